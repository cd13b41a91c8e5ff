//! Worded explanations as HTML.

use knapsack_messages::t;
use knapsack_wording::{Bar, Block, Table, TableCell, Tone};
use leptos::prelude::*;

/// The rows that a table shows on screen until all are asked for.
pub const FIRST_ROWS: usize = 150;

pub fn on_screen(blocks: Vec<Block>) -> AnyView {
    lay_out(blocks, FIRST_ROWS)
}

pub fn on_paper(blocks: Vec<Block>) -> AnyView {
    lay_out(blocks, usize::MAX)
}

fn lay_out(blocks: Vec<Block>, rows: usize) -> AnyView {
    let block = |block| match block {
        Block::Heading(text) => view! { <h3>{text}</h3> }.into_any(),
        Block::Paragraph(text) => view! { <p>{text}</p> }.into_any(),
        Block::Aside(text) => view! { <p class="hint">{text}</p> }.into_any(),
        Block::List(items) => {
            view! { <ul>{items.into_iter().map(|item| view! { <li>{item}</li> }).collect_view()}</ul> }
                .into_any()
        }
        Block::Table(content) => table(content, rows),
        Block::Picture(content, key) => {
            let entry = |(tone, meaning)| {
                view! {
                    <li>
                        <i class=tone_class(tone)></i>
                        {meaning}
                    </li>
                }
            };
            view! {
                <div class="picture">
                    <ul class="tones hint" aria-hidden="true">
                        {key.into_iter().map(entry).collect_view()}
                    </ul>
                    {table(content, rows)}
                </div>
            }
            .into_any()
        }
    };
    blocks.into_iter().filter(|block| !block.is_empty()).map(block).collect_view().into_any()
}

fn table(Table { caption, header, rows }: Table, first_rows: usize) -> AnyView {
    let (count, shown) = (rows.len(), RwSignal::new(first_rows));
    let title = |cell: &TableCell| {
        view! {
            <th scope="col" class:figure=!cell.is_words()>
                {cell.text().to_owned()}
            </th>
        }
    };
    let row = |cells: &Vec<TableCell>| view! { <tr>{cells.iter().enumerate().map(cell).collect_view()}</tr> };
    view! {
        <div class="scrolls" tabindex="0" role="group" aria-label=caption>
            <table class="findings">
                <thead>
                    <tr>{header.iter().map(title).collect_view()}</tr>
                </thead>
                <tbody>{move || rows.iter().take(shown.get()).map(row).collect_view()}</tbody>
            </table>
        </div>
        {(count > first_rows).then(|| show_all(shown, count))}
    }
    .into_any()
}

fn cell((column, cell): (usize, &TableCell)) -> AnyView {
    let text = cell.text().to_owned();
    match cell {
        _ if column == 0 => view! {
            <th scope="row">
                <bdi>{text}</bdi>
            </th>
        }
        .into_any(),
        TableCell::Text(_) => view! { <td>{text}</td> }.into_any(),
        TableCell::Number(_) => view! { <td class="number">{text}</td> }.into_any(),
        TableCell::Bar(_, Bar(parts)) => {
            let part = |&(tone, size): &(Tone, f64)| {
                (size > 0.0).then(
                    || view! { <i class=tone_class(tone) style=format!("width:{:.2}%", 100.0 * size)></i> },
                )
            };
            view! {
                <td class="with-bar">
                    <span class="bar">{parts.iter().map(part).collect_view()}</span>
                    {text}
                </td>
            }
            .into_any()
        }
        TableCell::Share(_, share) => {
            let width = format!("{:.0}%", 100.0 * share);
            view! {
                <td class="number">
                    {text}<span class="share">
                        <span style:width=width></span>
                    </span>
                </td>
            }
            .into_any()
        }
    }
}

fn tone_class(tone: Tone) -> &'static str {
    match tone {
        Tone::Strong => "tone-strong",
        Tone::Soft => "tone-soft",
        Tone::Muted => "tone-muted",
        Tone::Warning => "tone-warning",
        Tone::Mark => "tone-mark",
    }
}

/// A button that switches a long table between its first rows and all `count` of them.
pub fn show_all(shown: RwSignal<usize>, count: usize) -> AnyView {
    let is_all = move || shown.get() > FIRST_ROWS;
    view! {
        <button class="link" on:click=move |_| shown.set(if is_all() { FIRST_ROWS } else { usize::MAX })>
            {move || if is_all() { t!(questions_show_fewer) } else { t!(questions_show_all, count) }}
        </button>
    }
    .into_any()
}

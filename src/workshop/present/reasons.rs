//! The slides that explain the result, in the words that Decide uses.

use knapsack_messages::{isolated, t};
use knapsack_wording::{Block, Table};
use knapsack_worker::reasons::{Finding, Question, Topic};
use leptos::{ev, prelude::*};

use super::{
    clicker::{self, Clicker},
    pages::{self, LINE, PAGE, Pages},
};
use crate::{
    browser::{dom, format},
    decide::{Inquiry, on_screen},
};

/// The rounds of Equal Shares that are enough to show how it works.
const ROUNDS: usize = 5;

/// Why the project at this place is funded, or is not.
pub fn why(inquiry: Inquiry, place: usize, names_rules: RwSignal<bool>) -> impl IntoView {
    let pages = Pages::new();
    move || {
        let found = inquiry.read(|job, finding| {
            let (Finding::Why(reason, sum), Question::About(decision, Topic::Why(about))) =
                (finding, &job.question)
            else {
                return None;
            };
            let project = job.scenario.projects.get(place).filter(|_| *about == place)?;
            // The working of the rules that rate projects cannot be told without their terms.
            let sum = sum.as_ref().filter(|_| names_rules.get() || !decision.rule.is_indirect());
            let mut blocks = format::wording(&job.scenario).why(decision, reason, sum);
            if let Some(heading) = blocks.iter().position(|block| matches!(block, Block::Heading(_))) {
                // Its first sentence says where the worth comes from. The groups' scores had their own slide.
                let working = blocks.split_off(heading).into_iter().nth(1);
                blocks.extend(working);
            }
            Some((isolated(&project.name), blocks))
        });
        explanation(inquiry, found, pages, "slide-prose slide-why")
    }
}

/// The same over another slide, to which any step past its ends leads back.
pub fn over_slide(
    inquiry: Inquiry,
    place: usize,
    asked: RwSignal<Option<usize>>,
    names_rules: RwSignal<bool>,
) -> impl IntoView {
    let close = move || {
        asked.set(None);
        dom::focus_soon(format!(".slide [data-why='{place}']"));
    };
    clicker::on_step(move |_| {
        close();
        true
    });
    dom::on_window(ev::keydown, move |event| {
        if event.key() == "Escape" {
            // Or it would end the presentation.
            event.prevent_default();
            close();
        }
    });
    expect_context::<Clicker>().arrive(1);
    dom::focus_soon(".slide-back button");
    view! {
        <div>
            {why(inquiry, place, names_rules)} <p class="slide-back">
                <button on:click=move |_| close()>{t!(present_why_back)}</button>
            </p>
        </div>
    }
}

/// Everyone's share, and the first rounds.
pub fn shares(inquiry: Inquiry) -> impl IntoView {
    let pages = Pages::new();
    move || {
        let found = inquiry.read(|job, finding| {
            let (Finding::Rounds(rounds), Question::About(decision, _)) = (finding, &job.question) else {
                return None;
            };
            let (wording, (first, more)) =
                (format::wording(&job.scenario), rounds.split_at(ROUNDS.min(rounds.len())));
            let mut blocks = wording.shares(decision, first);
            blocks.retain(|block| matches!(block, Block::Picture(..)));
            blocks.insert(0, Block::Paragraph(wording.share_in_brief(decision.shares.as_ref()?)));
            blocks.extend(
                (!more.is_empty()).then(|| Block::Aside(t!(present_more_rounds, count = more.len()))),
            );
            Some((t!(shares_title), blocks))
        });
        explanation(inquiry, found, pages, "slide-prose")
    }
}

fn explanation(
    inquiry: Inquiry,
    found: Option<(String, Vec<Block>)>,
    pages: Pages,
    class: &'static str,
) -> AnyView {
    let is_busy = inquiry.is_busy();
    let Some((heading, blocks)) = found.filter(|_| !is_busy) else {
        return view! { <div aria-busy=is_busy.to_string()>{inquiry.stand_in()}</div> }.into_any();
    };
    let room = PAGE.saturating_sub(pages::letters(&heading)).max(PAGE / 2);
    let (blocks, weights) = in_pieces(blocks, room);
    let page = pages.turn(&pages::split(&weights, 0, room));
    view! {
        <h2>{page.heading(heading)}</h2>
        <div class=class class:opens=page.number == 0>
            {on_screen(page.of(&blocks).to_vec())}
        </div>
    }
    .into_any()
}

/// The blocks and the room that each takes, with any table that needs more than `room` cut between its rows.
fn in_pieces(blocks: Vec<Block>, room: usize) -> (Vec<Block>, Vec<usize>) {
    /// A table's titles and key.
    const HEAD: usize = 3 * LINE;
    let (mut pieces, mut weights) = (Vec::new(), Vec::new());
    for block in blocks {
        let table = match &block {
            Block::Table(table) | Block::Picture(table, _) => table,
            Block::Heading(text) | Block::Paragraph(text) | Block::Aside(text) => {
                weights.push(pages::small(text) + LINE / 2);
                pieces.push(block);
                continue;
            }
            Block::List(items) => {
                weights.push(items.iter().map(|item| pages::row(item, 0)).sum());
                pieces.push(block);
                continue;
            }
        };
        let rows: Vec<usize> = table
            .rows
            .iter()
            .map(|cells| cells.iter().map(|cell| pages::letters(cell.text())).sum::<usize>() + LINE)
            .collect();
        // It starts on the page of the sentence that speaks of it.
        let taken = weights.iter().sum::<usize>().min(room);
        for range in pages::split(&rows, taken, room - HEAD).into_iter().filter(|range| !range.is_empty()) {
            weights.push(HEAD + rows[range.clone()].iter().sum::<usize>());
            let (caption, header) = (table.caption.clone(), table.header.clone());
            let piece = Table { caption, header, rows: table.rows[range].to_vec() };
            pieces.push(match &block {
                Block::Picture(_, key) => Block::Picture(piece, key.clone()),
                _ => Block::Table(piece),
            });
        }
    }
    (pieces, weights)
}

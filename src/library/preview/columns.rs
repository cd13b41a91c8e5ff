//! The first rows of a table, under each column's role.

use knapsack_formats::internal::{Choice, Column, Role, Sample, Shape};
use knapsack_messages::t;
use leptos::prelude::*;

use super::{Label, Table, chosen};
use crate::browser::format;

const ROLES: [(Role, Label); 10] = [
    (Role::Name, || t!(preview_role_name)),
    (Role::Cost, || t!(preview_role_cost)),
    (Role::Scores, || t!(preview_role_scores)),
    (Role::Skip, || t!(preview_role_skip)),
    (Role::Group, || t!(preview_role_group)),
    (Role::Against, || t!(preview_role_against)),
    (Role::Id, || t!(preview_role_id)),
    (Role::Category, || t!(preview_role_category)),
    (Role::Description, || t!(preview_role_description)),
    (Role::Type, || t!(preview_role_type)),
];

#[component]
pub fn Columns(table: Table) -> impl IntoView {
    let layout = table.layout;
    let count = Memo::new(move |_| layout.with(|layout| layout.columns.len()));
    let shown = move || layout.with(|layout| layout.columns.first().map_or(0, |column| column.samples.len()));
    let rows = move || {
        let row = |row| {
            view! {
                <tr>
                    {layout
                        .with(|layout| layout.columns.iter().map(|column| cell(column, row)).collect_view())}
                </tr>
            }
        };
        (0..shown()).map(row).collect_view()
    };
    let more = move || layout.with(|layout| layout.rows).checked_sub(shown()).filter(|more| *more > 0);
    view! {
        <div
            class="scrolls fades"
            tabindex="0"
            role="group"
            aria-label=t!(preview_rows)
            hidden=move || count.get() == 0
        >
            <table class="preview-table">
                <thead>
                    <tr>
                        <For each=move || 0..count.get() key=|place| *place let:place>
                            <Head table place />
                        </For>
                    </tr>
                </thead>
                <tbody>{rows}</tbody>
            </table>
        </div>
        {move || more().map(|more| view! { <p class="hint">{t!(preview_more_rows, count = more)}</p> })}
    }
}

fn cell(column: &Column, row: usize) -> impl IntoView + use<> {
    let (class, text) = match column.samples.get(row) {
        Some(Sample::Number(number)) => ("number", format::exact(*number)),
        Some(Sample::Unreadable(text)) => ("number unreadable", format!("⚠ {text}")),
        Some(Sample::Text(text)) => (if column.role == Role::Skip { "skipped" } else { "" }, text.clone()),
        _ => ("", String::new()),
    };
    view! {
        <td class=class>
            <bdi>{text}</bdi>
        </td>
    }
}

#[component]
fn Head(table: Table, place: usize) -> impl IntoView {
    let column = Memo::new(move |_| table.layout.with(|layout| layout.columns.get(place).cloned()));
    let header =
        move || column.with(|column| column.as_ref().map(|column| column.header.clone())).unwrap_or_default();
    let has = move |role| column.with(|column| column.as_ref().is_some_and(|column| column.role == role));
    let choose = move |event| {
        if let Some(((role, _), column)) =
            chosen(&event).and_then(|at| ROLES.get(at)).zip(column.get_untracked())
        {
            table.choose(Choice::Role(column.index, *role));
        }
    };
    let is_form = move || table.layout.with(|layout| layout.shape == Shape::Respondents);
    let option = move |(role, name): (Role, Label)| {
        // A respondent's row has no column about a project.
        let is_unfit = move || is_form() && !matches!(role, Role::Scores | Role::Skip | Role::Group);
        let label =
            move || if is_form() && role == Role::Group { t!(preview_role_own_group) } else { name() };
        view! {
            <option prop:selected=move || has(role) hidden=is_unfit disabled=is_unfit>
                {label}
            </option>
        }
    };
    view! {
        <th scope="col" class:number=move || [Role::Cost, Role::Scores, Role::Type].into_iter().any(has)>
            <bdi>{header}</bdi>
            <select aria-label=move || t!(preview_role_of, header = header()) on:change=choose>
                {ROLES.map(option)}
            </select>
        </th>
    }
}

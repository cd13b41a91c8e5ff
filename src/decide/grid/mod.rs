//! The table of projects and scores, which works like a spreadsheet.

mod cursor;
mod paste;
mod row;
mod sort;

pub use cursor::{COST, Cursor, FIRST_SCORE, GridPlace, NAME};
use knapsack_engine::{Method, Scenario, ScoreMeaning};
use knapsack_formats::internal::typed;
use knapsack_messages::{sentences, t};
use knapsack_wording::Wording;
use leptos::{ev, prelude::*};
use row::{Layout, Row};
use sort::{Key, SortButton, Sorter};

use super::{Desk, groups::add_group, input::Entry, reasons};
use crate::{
    browser::{dom, format},
    document::{Field, Property, Store, rounding_notice},
    library::Opener,
    widgets::Notices,
    workshop,
};

/// Up to this many projects each has a row in the page, though only those in view have cells to type in.
const ALWAYS_LISTED: usize = 1_000;
/// On a phone, up to this many scores stand on lines below their project's name, with this many on a line.
const FOLDED_GROUPS: usize = 12;
const ON_A_LINE: usize = 4;
/// Up to this many projects need no scrolling within the page. With [`FOLDED_GROUPS`], all their cells are drawn.
const SHORT: usize = 12;

#[component]
pub fn GridCard() -> impl IntoView {
    let (store, desk, notices, cursor) = (Store::get(), Desk::get(), Notices::get(), Cursor::get());
    let add_project = move |_| match store.document().with_untracked(|document| document.room_for(1, 0)) {
        Ok(()) => {
            store.edit_document(|document| document.add_projects(1));
            cursor.go_to_soon(GridPlace { row: usize::MAX, column: NAME });
        }
        Err(limit) => notices.warn(limit),
    };
    let add_group = move |_| {
        if add_group(store, notices) {
            cursor.go_to_soon(GridPlace { row: 0, column: FIRST_SCORE + cursor.size.get_untracked().1 - 1 });
        }
    };
    view! {
        <section
            class="card grid-card"
            aria-labelledby="grid-title"
            aria-busy=move || desk.result.busy.get().to_string()
        >
            <div class="spread">
                <h2 id="grid-title">
                    {move || {
                        if desk.shows_uncertainty.get() { t!(grid_title_uncertainty) } else { t!(grid_title) }
                    }}
                </h2>
                <div class="buttons">
                    <button on:click=move |_| desk.groups_open.set(true)>{t!(groups_title)}</button>
                    <workshop::Collect />
                </div>
            </div>
            <Show
                when=move || !desk.shows_uncertainty.get()
                fallback=|| view! { <p class="hint">{t!(grid_holds_uncertainty)}</p> }
            >
                <p class="hint">
                    {move || what_cells_hold(&store.scenario())} " "
                    <button class="link" on:click=move |_| desk.settings_open.set(true)>
                        {t!(grid_change_scale)}
                    </button>
                </p>
            </Show>
            <Grid />
            <p class="hint" hidden=move || cursor.overflows.get() == (false, false)>
                {move || out_of_sight(cursor)}
            </p>
            <OffScale />
            <div class="buttons">
                <button id="add-project" on:click=add_project>
                    {t!(grid_add_project)}
                </button>
                <button on:click=add_group>{t!(groups_add)}</button>
                <reasons::AddCondition />
                <span class="hint wide-only">{t!(grid_or_paste)}</span>
                <label class="choice hint layer">
                    <input type="checkbox" bind:checked=desk.shows_uncertainty />
                    {t!(grid_enter_uncertainty)}
                </label>
            </div>
            <reasons::Conditions />
        </section>
    }
}

/// Some systems hide scroll bars, and a table may happen to be cut off between two rows.
fn out_of_sight(cursor: Cursor) -> String {
    let ((projects, groups), (down, across)) = (cursor.size.get(), cursor.overflows.get());
    let down = down.then(|| t!(grid_scroll_down, count = projects));
    sentences(down.into_iter().chain(across.then(|| t!(grid_scroll_across, count = groups))))
}

fn what_cells_hold(scenario: &Scenario) -> String {
    let range = match (scenario.scale, scenario.counted_turnout()) {
        (Some(scale), _) => {
            t!(grid_scale, worst = format::number(scale.worst), best = format::number(scale.best))
        }
        (None, Some(turnout)) => t!(grid_holds_votes, points = turnout.gave_points),
        (None, None) if scenario.turnout.is_some() => t!(grid_holds_shares),
        (None, None) => t!(grid_higher_is_better),
    };
    let meaning = match scenario.score_meaning {
        _ if scenario.counted_by.is_some() => t!(grid_means_support),
        ScoreMeaning::Benefit => t!(grid_means_benefit),
        ScoreMeaning::PerCost => t!(grid_means_per_cost),
    };
    sentences([range, meaning])
}

#[component]
fn Grid() -> impl IntoView {
    let (store, desk, notices, cursor) = (Store::get(), Desk::get(), Notices::get(), Cursor::get());
    let layout = Layout::new(store, desk, cursor);
    let sorter = Sorter::new(store, layout);
    let listed = Memo::new(move |_| {
        let count = cursor.size.get().0;
        if count <= ALWAYS_LISTED { 0..count } else { cursor.drawn.get().0 }
    });
    let ids = move || layout.projects.with(|ids| ids.get(listed.get()).unwrap_or_default().to_vec());
    Effect::new(move || {
        layout.projects.track();
        layout.groups.track();
        cursor.hold_focus(true);
    });
    dom::on_window(ev::resize, move |_| cursor.measure());
    Effect::new(move || {
        cursor.drawn.track();
        cursor.hold_focus(false);
    });
    let opener = Opener::get();
    let on_paste = move |event: web_sys::ClipboardEvent| {
        let text =
            event.clipboard_data().and_then(|data| data.get_data("text/plain").ok()).unwrap_or_default();
        let is_block = text.contains(['\t', '\n', '\r']);
        let at = GridPlace::containing(&event_target(&event))
            .filter(|at| is_block && at.column >= if at.row == 0 { FIRST_SCORE } else { NAME });
        let Some(at) = at.filter(|at| at.column < FIRST_SCORE + cursor.size.get_untracked().1) else {
            return;
        };
        event.prevent_default();
        event.stop_propagation();
        let block = typed::cells(&text);
        if paste::has_headings(&block, at) {
            return opener.open_pasted(text);
        }
        let costs = block.iter().filter_map(|cells| Some(cells.get(COST.checked_sub(at.column)?)?.as_str()));
        if let Some(notice) = rounding_notice(costs) {
            notices.inform(notice);
        }
        store.edit_document(|document| {
            if let Err(limit) =
                paste::fill(document, &block, at, layout.layer.get_untracked(), format::decimal_mark())
            {
                notices.warn(sentences([t!(grid_nothing_pasted), limit]));
            }
        });
    };
    // The dearest amount is the longest, unless one with decimals is.
    let cost_letters = Memo::new(move |_| {
        let scenario = store.scenario();
        let costs = || scenario.projects.iter().map(|project| project.cost);
        let longest = [costs().max(), costs().filter(|cost| cost.micros() % 1_000_000 != 0).max()];
        longest
            .into_iter()
            .flatten()
            .map(|cost| format::money(cost, &scenario.currency).chars().count())
            .max()
            .unwrap_or(0)
    });
    let heading = move |(_, id): (Property, String)| {
        let column = layout.column_of(id.clone());
        view! {
            <div role="columnheader" class="score" data-column=column aria-colindex=move || column.get() + 1>
                <Entry field=Field::of_group(Property::GroupName, &id) />
            </div>
        }
    };
    let worth_title = Memo::new(move |_| Wording::worth_title(Method::of(&store.scenario())));
    let worth_letters = Memo::new(move |_| layout.worth_letters());
    Effect::new(move || {
        cursor.size.track();
        cost_letters.track();
        worth_letters.track();
        dom::after_render(move || cursor.measure());
    });
    let letters = |status: String| format!("{status} {}", t!(grid_why)).chars().count();
    let status_letters = letters(t!(grid_funded)).max(letters(t!(status_not_funded)));
    view! {
        <p id="grid-keys" class="visually-hidden">
            {t!(grid_keys)}
        </p>
        <div
            node_ref=cursor.frame
            class="grid"
            class:has-votes=move || layout.votes_title.get().is_some()
            class:has-worth=layout.shows_worth
            class:folds=move || cursor.size.get().1 <= FOLDED_GROUPS
            class:fits=move || !cursor.overflows.get().1
            class:short=move || cursor.size.get().0 <= SHORT
            role="grid"
            tabindex="-1"
            aria-labelledby="grid-title"
            aria-describedby="grid-keys"
            aria-rowcount=move || cursor.size.get().0 + 1
            aria-colcount=move || cursor.size.get().1 + FIRST_SCORE + 1
            style=move || {
                let lines = cursor.size.get().1.div_ceil(ON_A_LINE);
                format!(
                    "--score-lines:{lines};--on-a-line:{};--groups:{};--skipped:{};--letters:{};--worth-letters:{};--status-letters:{status_letters}",
                    cursor.size.get().1.div_ceil(lines.max(1)).max(1),
                    cursor.size.get().1,
                    cursor.drawn.get().1.start,
                    cost_letters.get(),
                    worth_letters.get(),
                )
            }
            on:scroll=move |_| cursor.note_scroll()
            on:keydown=move |event| cursor.on_key(&event)
            on:paste=on_paste
            on:focusin=move |event| {
                _ = GridPlace::containing(&event_target(&event)).map(|cell| cursor.note_focus(Some(cell)));
            }
            on:focusout=move |event| {
                let left = event_target::<web_sys::Element>(&event);
                queue_microtask(move || {
                    if left.is_connected() && dom::find(".grid:focus-within").is_none() {
                        cursor.note_focus(None);
                    }
                });
            }
        >
            <div role="row" class="grid-row grid-head" data-row="0" aria-rowindex="1">
                <div class="lead">
                    <div role="columnheader" class="actions">
                        <span class="visually-hidden">{t!(row_actions)}</span>
                    </div>
                    <div
                        role="columnheader"
                        class="name"
                        data-column=NAME
                        aria-sort=move || sorter.direction(Key::Name)
                    >
                        <SortButton sorter key=Key::Name label=t!(col_project) />
                    </div>
                </div>
                <div
                    role="columnheader"
                    class="cost"
                    data-column=COST
                    aria-sort=move || sorter.direction(Key::Cost)
                >
                    <SortButton sorter key=Key::Cost label=t!(col_cost) />
                </div>
                <div class="scores">
                    <For each=move || layout.drawn_groups.get() key=|(_, id)| id.clone() children=heading />
                </div>
                <div
                    role="columnheader"
                    class="verdict"
                    data-column=move || FIRST_SCORE + cursor.size.get().1
                    aria-sort=move || sorter.direction(Key::Votes).or(sorter.direction(Key::Worth))
                >
                    {move || {
                        layout
                            .votes_title
                            .get()
                            .map(|label| view! { <SortButton sorter key=Key::Votes label /> })
                    }}
                    <Show when=move || {
                        layout.shows_worth.get()
                    }>{move || view! { <SortButton sorter key=Key::Worth label=worth_title.get() /> }}</Show>
                    <span>{t!(col_result)}</span>
                </div>
            </div>
            <div
                role="rowgroup"
                class="grid-body"
                style=move || format!("--rows:{};--above:{}", cursor.size.get().0, listed.get().start)
            >
                <For each=ids key=String::clone children=move |id| view! { <Row id layout /> } />
            </div>
        </div>
    }
}

/// A score beyond the scale is more often a slip than meant, but it can be read, so it only gets a remark.
#[component]
fn OffScale() -> impl IntoView {
    let store = Store::get();
    let first = Memo::new(move |_| {
        let scenario = store.scenario();
        let scale = scenario.scale?;
        scenario.projects.iter().enumerate().find_map(|(row, project)| {
            let (column, score) = project.scores.iter().find(|(_, score)| scale.share(*score).is_none())?;
            let field = Property::Score.label(&scenario, (row, column));
            Some(t!(grid_off_scale, field, score = format::number(score)))
        })
    });
    move || first.get().map(|remark| view! { <p class="callout warning">{remark}</p> })
}

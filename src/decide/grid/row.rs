//! One project's row.

use std::collections::HashMap;

use knapsack_engine::Method;
use knapsack_messages::t;
use leptos::prelude::*;

use super::cursor::{COST, Cursor, FIRST_SCORE, GridPlace, MENU, NAME};
use crate::{
    browser::format,
    decide::{Desk, input::Entry},
    document::{Field, Property, Store},
    widgets::{Menu, Notices},
};

/// What all rows need, worked out once.
#[derive(Clone, Copy)]
pub struct Layout {
    pub projects: Memo<Vec<String>>,
    pub groups: Memo<Vec<String>>,
    /// What the score columns hold.
    pub layer: Memo<Property>,
    pub drawn_groups: Memo<Vec<(Property, String)>>,
    places: Memo<HashMap<String, usize>>,
    /// By id, since the result may be of the scenario as it was a moment ago.
    verdicts: Memo<HashMap<String, Verdict>>,
    /// For an election, what its votes are called.
    pub votes_title: Memo<Option<String>>,
    /// Not where it would only repeat the votes.
    pub shows_worth: Memo<bool>,
}

#[derive(Clone, Copy, PartialEq)]
struct Verdict {
    worth: Option<f64>,
    /// The same for the whole column, so that its digits line up.
    decimals: usize,
    funded: bool,
}

impl Layout {
    pub fn new(store: Store, desk: Desk, cursor: Cursor) -> Self {
        let projects: Memo<Vec<String>> =
            Memo::new(move |_| store.scenario().projects.iter().map(|project| project.id.clone()).collect());
        let groups: Memo<Vec<String>> =
            Memo::new(move |_| store.scenario().groups.iter().map(|group| group.id.clone()).collect());
        let layer =
            Memo::new(
                move |_| if desk.shows_uncertainty.get() { Property::Uncertainty } else { Property::Score },
            );
        let drawn_groups = Memo::new(move |_| {
            groups.with(|ids| {
                ids.get(cursor.drawn.get().1)
                    .unwrap_or_default()
                    .iter()
                    .map(|id| (layer.get(), id.clone()))
                    .collect()
            })
        });
        let verdicts = Memo::new(move |_| {
            let answer = desk.result.answer.get();
            let Some((answer, Ok(decision))) = answer.as_ref().map(|answer| (answer, &answer.output)) else {
                return HashMap::new();
            };
            let largest =
                decision.worth.iter().flatten().fold(0.0, |largest: f64, worth| largest.max(worth.abs()));
            let decimals =
                if largest > 0.0 { (2.0 - largest.log10().floor()).clamp(0.0, 6.0) as usize } else { 0 };
            let decimals = if largest < 100.0 { decimals.max(2) } else { decimals };
            let verdicts = decision.worth.iter().zip(&decision.funded).map(|(&worth, &funded)| Verdict {
                worth,
                decimals,
                funded,
            });
            answer.job.scenario.projects.iter().map(|project| project.id.clone()).zip(verdicts).collect()
        });
        let places = Memo::new(move |_| projects.get().into_iter().zip(0..).collect());
        let votes_title = Memo::new(move |_| format::wording(&store.scenario()).votes_title());
        let shows_worth = Memo::new(move |_| {
            let scenario = store.scenario();
            !format::wording(&scenario).worth_is_votes(Method::of(&scenario))
        });
        Self { projects, groups, layer, drawn_groups, places, verdicts, votes_title, shows_worth }
    }

    pub fn worth_of(self, project: &str) -> Option<f64> {
        self.verdicts.with(|verdicts| verdicts.get(project)?.worth)
    }

    /// The length of the longest worth as it is written.
    pub fn worth_letters(self) -> usize {
        let verdicts = self.verdicts.read();
        let worths = || verdicts.values().filter_map(|verdict| verdict.worth);
        let decimals = verdicts.values().next().map_or(0, |verdict| verdict.decimals);
        let ends = [worths().fold(0.0, f64::min), worths().fold(0.0, f64::max)];
        ends.into_iter().map(|worth| format::fixed(worth, decimals).chars().count()).max().unwrap_or(0)
    }

    pub fn column_of(self, group: String) -> Memo<usize> {
        Memo::new(move |_| {
            FIRST_SCORE + self.groups.with(|ids| ids.iter().position(|id| *id == group).unwrap_or(0))
        })
    }
}

#[component]
pub fn Row(id: String, layout: Layout) -> impl IntoView {
    let (store, desk, cursor) = (Store::get(), Desk::get(), Cursor::get());
    let own = StoredValue::new(id.clone());
    let place =
        Memo::new(move |_| layout.places.with(|places| places.get(&*own.read_value()).copied().unwrap_or(0)));
    let name = Memo::new(move |_| {
        store.scenario().projects.get(place.get()).map(|project| project.name.clone()).unwrap_or_default()
    });
    let verdict =
        Memo::new(move |_| layout.verdicts.with(|verdicts| verdicts.get(&*own.read_value()).copied()));
    let funded = Memo::new(move |_| verdict.get().map(|verdict| verdict.funded));
    let is_drawn = Memo::new(move |_| cursor.drawn.with(|drawn| drawn.0.contains(&place.get())));
    let score = move |(layer, group): (Property, String)| {
        let column = layout.column_of(group.clone());
        let tint = Memo::new(move |_| {
            let scenario = Some(store.scenario()).filter(|_| !store.is_sealed.get())?;
            let score = scenario.projects.get(place.get())?.scores.get(column.get() - FIRST_SCORE)?;
            Some(scenario.scale.filter(|_| layer == Property::Score)?.share(score))
        });
        let entry = move || match store.is_sealed.get() {
            true => view! {
                <input
                    class="entry"
                    readonly
                    tabindex="-1"
                    placeholder="•••"
                    aria-label=t!(room_score_hidden)
                />
            }
            .into_any(),
            false => {
                view! { <Entry field=Field::of_cell(layer, &own.read_value(), &group) placeholder="–" /> }
                    .into_any()
            }
        };
        view! {
            <div
                role="gridcell"
                class="score"
                class:off-scale=move || tint.get() == Some(None)
                style=move || tint.get().flatten().map(|share| format!("--tint:{:.0}%", 30.0 * share * share))
                data-column=column
                aria-colindex=move || column.get() + 1
            >
                {entry}
            </div>
        }
    };
    let cells = move || {
        if !is_drawn.get() {
            return view! {
                <div class="lead">
                    <div role="rowheader" class="name">
                        {name}
                    </div>
                </div>
            }
            .into_any();
        }
        let field = |property| Field::of_project(property, &own.read_value());
        view! {
            <div class="lead">
                <div role="gridcell" class="actions" data-column=MENU>
                    <Actions id=own place name />
                </div>
                <div role="rowheader" class="name" data-column=NAME>
                    <Entry field=field(Property::ProjectName) placeholder=t!(details_name) />
                </div>
            </div>
            <div role="gridcell" class="cost" data-column=COST>
                <Entry field=field(Property::Cost) placeholder=t!(col_cost) />
            </div>
            <div class="scores">
                <For
                    each=move || layout.drawn_groups.get()
                    key=|(layer, id)| (*layer as u8, id.clone())
                    children=score
                />
            </div>
        }
        .into_any()
    };
    let worth =
        move || verdict.get().and_then(|verdict| Some(format::fixed(verdict.worth?, verdict.decimals)));
    let support = move || {
        layout.votes_title.get()?;
        let scenario = store.scenario();
        let support = Some(place.get()).filter(|&place| place < scenario.projects.len());
        let support = support.and_then(|place| format::wording(&scenario).support(place));
        Some(view! { <b class="votes">{support.unwrap_or("–".into())}</b> })
    };
    let result = move || match funded.get() {
        Some(true) => t!(grid_funded),
        Some(false) => t!(status_not_funded),
        None => String::new(),
    };
    view! {
        <div
            role="row"
            class="grid-row"
            class:dormant=move || !is_drawn.get()
            data-project=id
            data-funded=move || (funded.get() == Some(true)).to_string()
            data-row=move || place.get() + 1
            aria-rowindex=move || place.get() + 2
        >
            {cells}
            <div role="gridcell" class="verdict" data-column=move || FIRST_SCORE + cursor.size.get().1>
                {support}
                <b class="worth" class:fades=is_drawn hidden=move || !layout.shows_worth.get()>
                    {move || worth().unwrap_or("–".into())}
                </b>
                <button
                    class="link"
                    class:fades=is_drawn
                    tabindex="-1"
                    hidden=move || funded.get().is_none()
                    on:click=move |_| desk.why.set(Some(own.get_value()))
                >
                    {result}
                    " "
                    <u>{t!(grid_why)}</u>
                    <span class="visually-hidden">" " {name}</span>
                </button>
            </div>
        </div>
    }
}

#[component]
fn Actions(id: StoredValue<String>, place: Memo<usize>, name: Memo<String>) -> impl IntoView {
    let (store, desk, notices, cursor) = (Store::get(), Desk::get(), Notices::get(), Cursor::get());
    let shift = move |by: isize| {
        let (from, to) = (place.get_untracked(), place.get_untracked().saturating_add_signed(by));
        store.edit(|scenario| scenario.projects.swap(from, to));
        cursor.go_to_soon(GridPlace { row: to + 1, column: MENU });
    };
    let remove = move |_| {
        let row = place.get_untracked() + 1;
        notices.confirm(t!(row_removed, name = name.get_untracked()));
        store.edit(|scenario| scenario.remove_project(&id.read_value()));
        match cursor.size.get_untracked().0 {
            0 => crate::browser::dom::focus_soon("#add-project"),
            _ => cursor.go_to_soon(GridPlace { row, column: NAME }),
        }
    };
    view! {
        <Menu label="⋮" name=Signal::derive(move || t!(row_actions_for, name = name.get())) in_grid=true>
            <button on:click=move |_| desk.details.set(Some(id.get_value()))>{t!(grid_details)}</button>
            <button disabled=move || place.get() == 0 on:click=move |_| shift(-1)>
                {t!(row_move_up)}
            </button>
            <button disabled=move || { place.get() + 1 >= cursor.size.get().0 } on:click=move |_| shift(1)>
                {t!(row_move_down)}
            </button>
            <button class="danger" on:click=remove>
                {t!(row_remove)}
            </button>
        </Menu>
    }
}

//! The slide that introduces the projects.

use knapsack_engine::Project;
use knapsack_messages::{isolated, t};
use knapsack_workshop::dots;
use leptos::prelude::*;

use super::pages::{self, LINE, PAGE, Pages};
use crate::{
    browser::format,
    document::{Field, Property, Store},
    widgets::rich,
};

/// The letters of a description that fit one column. The rest follows under the same name.
const PIECE: usize = 600;

pub fn slide(store: Store) -> impl IntoView {
    let pages = Pages::new();
    move || {
        let scenario = store.scenario();
        let drafts = store.document().with(|document| document.drafts.clone());
        // Under an entry that is missing or cannot be read lies a stale amount.
        let money = |amount, is_known: bool| {
            if is_known { format::money(amount, &scenario.currency) } else { "?".into() }
        };
        let has_cost =
            |project: &Project| !drafts.contains_key(&Field::of_project(Property::Cost, &project.id));
        let common = common_description(&scenario.projects);
        let mut rows = Vec::new();
        for project in &scenario.projects {
            let description = if common.is_some() { "" } else { &project.description };
            rows.extend(pieces(description).into_iter().map(|piece| (project, piece)));
        }
        let weights: Vec<_> =
            rows.iter().map(|(project, piece)| pages::row(&project.name, 10) + pages::small(piece)).collect();
        let taken = 3 * LINE + pages::letters(&scenario.title) + pages::small(common.unwrap_or_default());
        let page = pages.turn(&pages::split(&weights, 0, PAGE.saturating_sub(taken)));
        let line = |&(project, piece): &(&Project, &str)| {
            view! {
                <li>
                    <bdi>{project.name.clone()}</bdi>
                    <span class="number">{money(project.cost, has_cost(project))}</span>
                    <p dir="auto">{piece.to_owned()}</p>
                </li>
            }
        };
        let budget = money(scenario.budget, !drafts.contains_key(&Field::of_scenario(Property::Budget)));
        let asked = scenario.projects.iter().all(has_cost).then(|| {
            let total = money(scenario.projects.iter().map(|project| project.cost).sum(), true);
            match dots::are_all_clouds(&scenario) {
                true => t!(present_clouds_cost, total),
                false => t!(present_total_cost, count = scenario.projects.len(), total),
            }
        });
        view! {
            <h2>{page.heading(isolated(&scenario.title))}</h2>
            <p>{rich(t!(present_budget, budget))} " " {asked}</p>
            <p class="hint" dir="auto">
                {common.map(str::to_owned)}
            </p>
            <ul class="slide-list in-columns">{page.of(&rows).iter().map(line).collect_view()}</ul>
        }
    }
}

/// A short description that several projects all have, and that is said once.
fn common_description(projects: &[Project]) -> Option<&str> {
    let [first, _, ..] = projects else { return None };
    let is_common = projects.iter().all(|project| project.description == first.description);
    (is_common && pages::letters(&first.description) <= 4 * LINE).then_some(&first.description)
}

/// At least one, cut between words where there are any.
fn pieces(mut text: &str) -> Vec<&str> {
    let mut pieces = Vec::new();
    while let Some((most, _)) = text.char_indices().nth(PIECE) {
        let end = text[..most].rfind(char::is_whitespace).filter(|end| *end > most / 2).unwrap_or(most);
        pieces.push(&text[..end]);
        text = &text[end..];
    }
    pieces.push(text);
    pieces
}

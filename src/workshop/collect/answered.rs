//! The ballots that are in, by group.

use knapsack_engine::{Ballot, Group, Project, Scenario, Scores};
use leptos::prelude::*;

use crate::{
    browser::{dom, format},
    document::Store,
    widgets::Notices,
};

pub fn ballots_of<'a>(scenario: &'a Scenario, group: &'a Group) -> impl Iterator<Item = &'a Ballot> {
    scenario.workshop.iter().flat_map(|workshop| &workshop.ballots).filter(|ballot| ballot.group == group.id)
}

/// The places of the groups whose scores were all entered without a ballot.
fn typed_in(scenario: &Scenario) -> Vec<usize> {
    let has_scores = |column| scenario.projects.iter().any(|project| project.scores.get(column).is_some());
    (0..scenario.groups.len())
        .filter(|&column| {
            ballots_of(scenario, &scenario.groups[column]).next().is_none() && has_scores(column)
        })
        .collect()
}

#[component]
pub fn Answered() -> impl IntoView {
    let (store, notices) = (Store::get(), Notices::get());
    let typed = Memo::new(move |_| typed_in(&store.scenario()));
    let clear = move |_| {
        let columns = typed.get_untracked();
        let blank = |row: &mut Scores| columns.iter().for_each(|&column| row.set(column, None));
        store.edit(|scenario| {
            scenario
                .projects
                .iter_mut()
                .flat_map(|project| [&mut project.scores, &mut project.uncertainty])
                .for_each(blank)
        });
        notices.confirm("The scores are cleared. Undo brings them back.");
        dom::focus_soon(".answered");
    };
    let groups = move || {
        store.scenario().groups.iter().map(|group| (group.id.clone(), group.name.clone())).collect::<Vec<_>>()
    };
    view! {
        <ul class="answered" tabindex="-1" aria-label="Who has answered">
            <For each=groups key=Clone::clone children=|(id, name)| view! { <GroupLine id name /> } />
        </ul>
        <div class="callout warning" hidden=move || typed.with(Vec::is_empty)>
            <p>
                {move || format!("The table already has scores for {} without a ballot. ", format::count(typed.get().len(), "group"))}
                "They count until that group’s first ballot replaces them."
            </p>
            <button on:click=clear>"Clear those scores"</button>
        </div>
    }
}

#[component]
fn GroupLine(id: String, name: String) -> impl IntoView {
    let (store, notices) = (Store::get(), Notices::get());
    let id = StoredValue::new(id);
    let ballots = Memo::new(move |_| {
        let scenario = store.scenario();
        let group = scenario.groups.iter().filter(|group| group.id == *id.read_value());
        group.flat_map(|group| ballots_of(&scenario, group)).cloned().collect::<Vec<_>>()
    });
    let line = move |(number, ballot): (usize, Ballot)| {
        let scenario = store.scenario();
        let score = |project: &Project| {
            let mark = ballot.marks.iter().find(|mark| mark.project == project.id);
            mark.map_or("–".into(), |mark| format::number(mark.score))
        };
        let scores: Vec<String> = scenario.projects.iter().take(12).map(score).collect();
        let more = if scenario.projects.len() > scores.len() { " …" } else { "" };
        let remove = move |_| {
            store.edit(|scenario| knapsack_workshop::remove(scenario, &ballot.group, ballot.id));
            notices.confirm("The ballot is removed. Undo brings it back.");
            dom::focus_soon(".answered");
        };
        view! {
            <li class="spread">
                <span>{format!("Ballot {number}: {}{more}", scores.join(" · "))}</span>
                <button class="link" aria-label=format!("Remove ballot {number}") on:click=remove>"Remove"</button>
            </li>
        }
    };
    let has_any = Memo::new(move |_| !ballots.with(Vec::is_empty));
    let content = move || {
        let name = view! { <bdi>{name.clone()}</bdi> };
        if !has_any.get() {
            return view! { <p>{name} " " <span class="hint">"no ballot yet"</span></p> }.into_any();
        }
        view! {
            <details>
                <summary>{name} " " <span>"✓ " {move || format::count(ballots.with(Vec::len), "ballot")}</span></summary>
                <ul class="hint">{move || (1..).zip(ballots.get()).map(line).collect_view()}</ul>
            </details>
        }
        .into_any()
    };
    view! { <li>{content}</li> }
}

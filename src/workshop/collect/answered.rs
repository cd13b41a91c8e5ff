//! The ballots that are in, by group.

use knapsack_engine::{
    Scenario,
    ballots::{BallotId, Kind, Standing},
};
use knapsack_messages::t;
use knapsack_workshop::Receipt;
use leptos::prelude::*;

use crate::{
    browser::{dom, format},
    document::{Document, Store},
    widgets::Notices,
    workshop::counting::TypedScores,
};

/// The scores that are shown of one ballot.
const SHOWN: usize = 12;

fn ballots_of(scenario: &Scenario, group: &str) -> u32 {
    scenario.ballot_count().map_or(0, |count| count.ballots_of(group))
}

#[component]
pub fn Answered() -> impl IntoView {
    let store = Store::get();
    let groups = move || {
        store.scenario().groups.iter().map(|group| (group.id.clone(), group.name.clone())).collect::<Vec<_>>()
    };
    view! {
        <ul class="answered" tabindex="-1" aria-label=t!(answered_list)>
            <For each=groups key=Clone::clone children=|(id, name)| view! { <GroupLine id name /> } />
        </ul>
        <TypedScores />
    }
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Line {
    id: BallotId,
    receipt: String,
    /// As cast, in the order of the table.
    scores: String,
    is_set_aside: bool,
}

fn lines(document: &Document, group: &str, is_sealed: bool) -> Vec<Line> {
    let (log, projects) = (&document.ballots, &document.scenario.projects);
    let line = |Standing { cast, is_set_aside }: Standing| {
        let marks = log.marks(&cast.answer);
        let score = |id: &String| marks.iter().find(|mark| mark.project == *id).map(|mark| mark.score);
        let write = |score| match log.question(&cast.answer).kind {
            Kind::Approval => "✓".into(),
            Kind::Ranking(_) => t!(answered_place, place = score),
            Kind::Scores(_) | Kind::Points => format::number(score),
        };
        let scores = projects.iter().take(SHOWN).map(|project| score(&project.id).map_or("–".into(), write));
        let scores = scores.chain((projects.len() > SHOWN).then(|| "…".into()));
        let scores: Vec<String> = scores.filter(|_| !is_sealed).collect();
        let receipt = Receipt { number: cast.id.number, revision: cast.revision }.to_string();
        Line { id: cast.id.clone(), receipt, scores: scores.join(" · "), is_set_aside }
    };
    log.standings().into_iter().filter(|standing| standing.cast.id.group == group).map(line).collect()
}

#[component]
fn GroupLine(id: String, name: String) -> impl IntoView {
    let (store, id, is_open) = (Store::get(), StoredValue::new(id), RwSignal::new(false));
    let counted = Memo::new(move |_| ballots_of(&store.scenario(), &id.read_value()));
    let listed = Memo::new(move |_| {
        let document = store.document().read();
        document
            .ballots
            .standings()
            .iter()
            .filter(|standing| standing.cast.id.group == *id.read_value())
            .count()
    });
    let state = move || {
        let uncounted = listed.get().saturating_sub(counted.get() as usize);
        let rest = (uncounted > 0).then(|| format!(" · {}", t!(answered_uncounted, count = uncounted)));
        t!(answered_ballots, count = counted.get()) + &rest.unwrap_or_default()
    };
    // A large room's lines are made only when they are looked at.
    let each = move || {
        if is_open.get() {
            lines(&store.document().read(), &id.read_value(), store.is_sealed.get())
        } else {
            Vec::new()
        }
    };
    let has_lines = Memo::new(move |_| listed.get() > 0);
    let content = move || {
        let name = view! { <bdi>{name.clone()}</bdi> };
        if !has_lines.get() {
            let state = move || if counted.get() == 0 { t!(answered_none) } else { state() };
            return view! { <p>{name} " " <span class="hint">{state}</span></p> }.into_any();
        }
        view! {
            <details on:toggle=move |event| {
                is_open.set(event_target::<web_sys::HtmlDetailsElement>(&event).open())
            }>
                <summary>{name} " " <span>{state}</span></summary>
                <ul class="hint">
                    <For each key=Line::clone children=|line| view! { <BallotLine line /> } />
                </ul>
            </details>
        }
        .into_any()
    };
    view! { <li>{content}</li> }
}

#[component]
fn BallotLine(line: Line) -> impl IntoView {
    let (store, notices) = (Store::get(), Notices::get());
    let Line { id, receipt, scores, is_set_aside } = line;
    let (label, name, done) = match is_set_aside {
        true => (t!(answered_restore), t!(answered_restore_ballot, receipt), t!(answered_restored, receipt)),
        false => (t!(answered_remove), t!(answered_remove_ballot, receipt), t!(answered_removed, receipt)),
    };
    let toggle = move |_| {
        store.record(|log, _| log.set_aside(&id, !is_set_aside));
        notices.confirm(done.clone());
        dom::focus_soon(".answered");
    };
    view! {
        <li class="spread">
            <span class:removed=is_set_aside>
                <b class="receipt">{receipt}</b>
                " "
                {scores}
            </span>
            <button class="link" aria-label=name on:click=toggle>
                {label}
            </button>
        </li>
    }
}

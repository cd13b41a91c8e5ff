//! A project that is scored with one tap.

use knapsack_engine::Scale;
use knapsack_messages::t;
use knapsack_workshop::{Answer, Item, Sureness};
use leptos::prelude::*;

use super::{sheet::about, voter::Voter, wording};
use crate::{
    browser::{dom, format},
    widgets::error,
};

/// The scores from worst to best, if the scale is a few whole steps. Any other gets a box to type in.
fn steps(scale: Scale) -> Option<Vec<f64>> {
    let span = scale.best - scale.worst;
    let is_short = scale.worst.fract() == 0.0 && span.fract() == 0.0 && (2.0..=11.0).contains(&span.abs());
    is_short
        .then(|| (0..=span.abs() as u8).map(|step| scale.worst + f64::from(step) * span.signum()).collect())
}

/// Whether the voter is asked how sure they are. It starts on if they have said so before.
pub fn sureness_switch(voter: Voter) -> RwSignal<bool> {
    let reply = voter.draft.read_untracked().reply(&voter.blank.read_untracked());
    RwSignal::new(reply.answers.iter().any(|(_, answer)| answer.sureness.is_some()))
}

pub fn preface(voter: Voter, asks_sureness: RwSignal<bool>) -> AnyView {
    let blank = voter.blank.read_untracked();
    let hint = match steps(blank.scale) {
        Some(_) => t!(ballot_cannot_judge_hint),
        None if blank.counts_dots => t!(ballot_missed_cloud_hint),
        None => t!(ballot_leave_empty_hint),
    };
    view! {
        <p class="hint">{hint}</p>
        <label class="choice hint">
            <input
                type="checkbox"
                prop:checked=asks_sureness
                on:change=move |event| asks_sureness.set(event_target_checked(&event))
            />
            {t!(ballot_ask_sureness)}
        </label>
    }
    .into_any()
}

/// One project's answer.
#[derive(Clone, Copy)]
struct Line {
    voter: Voter,
    number: usize,
    answer: Memo<Option<Answer>>,
}

impl Line {
    fn score(self) -> Option<f64> {
        self.answer.get()?.score
    }

    fn sureness(self) -> Option<Sureness> {
        self.answer.get()?.sureness
    }

    fn set(self, answer: Option<Answer>) {
        self.voter.change(&|draft, _| draft.set(self.number, answer));
    }

    /// None is "can't judge".
    fn set_score(self, score: Option<f64>) {
        self.set(Some(Answer { score, sureness: score.and(untrack(|| self.sureness())) }));
    }
}

pub fn card(voter: Voter, item: &Item, asks_sureness: RwSignal<bool>) -> AnyView {
    let (blank, number) = (voter.blank.read(), item.number);
    let line = Line { voter, number, answer: Memo::new(move |_| voter.draft.read().answer(number)) };
    let entry = match steps(blank.scale) {
        Some(steps) => keys(line, steps),
        None if blank.counts_dots => typed(line, t!(ballot_dots_in, name = item.name)),
        None => typed(line, t!(ballot_score_for, name = item.name)),
    };
    view! {
        <li>
            <fieldset class="ballot-item" class:is-typed=steps(blank.scale).is_none()>
                <legend class="about">{about(item, &blank)}</legend>
                {entry}
                {move || asks_sureness.get().then(|| how_sure(line))}
            </fieldset>
        </li>
    }
    .into_any()
}

fn keys(line: Line, steps: Vec<f64>) -> AnyView {
    let name = dom::unique_id();
    let key = |score: Option<f64>| {
        view! {
            <label class="key" class:worded=score.is_none()>
                <input
                    type="radio"
                    name=name.clone()
                    prop:checked=move || line.answer.get().is_some_and(|answer| answer.score == score)
                    on:change=move |_| line.set_score(score)
                />
                <span>{score.map_or_else(|| t!(ballot_cannot_judge), format::number)}</span>
            </label>
        }
    };
    let keys = steps.into_iter().map(Some).chain([None]).map(key).collect_view();
    view! { <div class="keys">{keys}</div> }.into_any()
}

fn typed(line: Line, label: String) -> AnyView {
    let scale = line.voter.blank.read().scale;
    let problem = RwSignal::new(None);
    let on_type = move |event: web_sys::Event| {
        let read = wording::read_score(&event_target_value(&event), &line.voter.blank.read_untracked());
        match read {
            Ok(Some(score)) => line.set_score(Some(score)),
            _ => line.set(None),
        }
        problem.set(read.err());
    };
    view! {
        <input
            class="typed-score"
            type="text"
            inputmode=if scale.worst.min(scale.best) < 0.0 { "text" } else { "decimal" }
            autocomplete="off"
            aria-label=label
            aria-invalid=move || problem.get().map(|_| "true")
            value=line.score().map(format::editable)
            on:input=on_type
        />
        {move || { problem.get().map(error) }}
    }
    .into_any()
}

fn how_sure(line: Line) -> AnyView {
    let level = move |level: Sureness| {
        let is_chosen = move || line.sureness() == Some(level);
        let toggle = move |_| {
            line.set(Some(Answer { score: line.score(), sureness: (!is_chosen()).then_some(level) }))
        };
        view! {
            <button
                disabled=move || line.score().is_none()
                aria-pressed=move || is_chosen().to_string()
                on:click=toggle
            >
                {wording::sureness(level)}
            </button>
        }
    };
    view! {
        <div class="sureness" role="group" aria-label=t!(ballot_how_sure)>
            {Sureness::ALL.map(level)}
        </div>
    }
    .into_any()
}

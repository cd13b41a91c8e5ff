//! The rule and what it funds.

mod grip;
mod problems;
mod remarks;
mod rule;
mod steady;
mod winners;

use std::{sync::Arc, time::Duration};

use knapsack_engine::{DecideError, Decision, Method};
use knapsack_messages::{list, sentences, t};
use knapsack_wording::{decide_error, unavailable};
use leptos::prelude::*;

use super::{Desk, LONGER_SECONDS, city, reasons};
use crate::{
    browser::{dom, format},
    document::Store,
    widgets::{Knapsack, Packing, retry},
};

const NOTICEABLE: Duration = Duration::from_millis(400);

fn funded_count(decision: &Decision) -> usize {
    decision.funded.iter().filter(|funded| **funded).count()
}

pub fn headline(decision: &Decision) -> String {
    t!(result_headline, funded = funded_count(decision), count = decision.funded.len())
}

#[component]
pub fn ResultCard() -> impl IntoView {
    let (store, desk) = (Store::get(), Desk::get());
    let result = desk.result;
    let is_ready = Memo::new(move |_| store.ready().is_some());
    let has_decision = Memo::new(move |_| {
        is_ready.get() && result.answer.read().as_ref().is_some_and(|answer| answer.output.is_ok())
    });
    let obstacle = move || {
        if !is_ready.get() {
            return view! { <problems::Problems /> }.into_any();
        }
        if let Some(error) = result.error.get() {
            return retry(error, move || result.retry());
        }
        let Some(answer) = result.answer.get() else {
            return view! { <p class="hint">{t!(result_working)}</p> }.into_any();
        };
        match &answer.output {
            Ok(_) => ().into_any(),
            Err(error @ DecideError::Unfinished) if answer.job.seconds < LONGER_SECONDS => {
                let longer = move |_| {
                    desk.patience_for.set_value(Arc::downgrade(&store.scenario()));
                    result.retry();
                    dom::focus_soon("#rule");
                };
                view! {
                    <div class="callout problem">
                        <p>{decide_error(error)}</p>
                        <button on:click=longer>{t!(result_longer)}</button>
                    </div>
                }
                .into_any()
            }
            Err(DecideError::Unavailable(lack)) => view! {
                <div class="callout warning">
                    <p>{unavailable(lack)}</p>
                    <button on:click=move |_| desk.groups_open.set(true)>{t!(result_enter_expertise)}</button>
                </div>
            }
            .into_any(),
            Err(error) => {
                view! { <reasons::NoResult scenario=answer.job.scenario.clone() error=error.clone() /> }
                    .into_any()
            }
        }
    };
    steady::keep_typing_in_place(move || {
        result.answer.track();
        is_ready.track();
    });
    let drag = grip::Drag::new();
    let body = move || match has_decision.get() {
        true => portfolio(desk, drag),
        false => view! { <div class="stack no-result">{obstacle}</div> }.into_any(),
    };
    let title = move || {
        let title = desk.worded(|_, decision| Some(headline(decision))).filter(|_| has_decision.get())?;
        Some(view! { <h2 class="headline fades">{title}</h2> })
    };
    view! {
        <section
            class="card stack result"
            aria-label=t!(result_label)
            aria-busy=move || result.busy.get().to_string()
        >
            <div class="result-top">{title} <rule::RuleChoice /></div>
            <div class="stack fades">{body}</div>
            <Counting />
            <city::CityMatch />
            <remarks::SpendRest />
            <Announcement />
        </section>
    }
}

/// How far a count of Equal Shares has come, once it takes long enough to notice.
#[component]
fn Counting() -> impl IntoView {
    let (store, result) = (Store::get(), Desk::get().result);
    let is_counting = Memo::new(move |_| result.busy.get() && store.scenario().counted_by.is_some());
    let is_slow = RwSignal::new(false);
    Effect::new(move |timer: Option<Option<TimeoutHandle>>| {
        timer.flatten().inspect(|timer| timer.clear());
        is_slow.set(false);
        is_counting
            .get()
            .then(|| set_timeout_with_handle(move || _ = is_slow.try_set(true), NOTICEABLE).ok())?
    });
    let cancel = move |_| {
        result.cancel();
        dom::focus_soon("#rule");
    };
    view! {
        <Show when=move || is_slow.get()>
            <div class="buttons counting">
                <progress aria-label=t!(result_counting) max="1" value=result.progress></progress>
                <button on:click=cancel>{t!(result_cancel)}</button>
            </div>
        </Show>
    }
}

/// It stays from one decision to the next, so that the blocks can move.
fn portfolio(desk: Desk, drag: grip::Drag) -> AnyView {
    let answer = desk.result.answer;
    let packing = move || {
        let answer = answer.get()?;
        Some(Packing::of(&answer.job.scenario, answer.output.as_ref().ok()?))
    };
    let warnings = move || {
        let answer = answer.get()?;
        let (scenario, decision) = (&answer.job.scenario, answer.output.as_ref().ok()?);
        let thin = format::wording(scenario).thinly_judged();
        let thin = thin.map(|text| view! { <p class="callout warning">{text}</p> });
        Some((remarks::overlooked(scenario, decision), thin))
    };
    let verdict = move || {
        let answer = answer.get()?;
        Some(remarks::verdict(&answer.job.scenario, answer.output.as_ref().ok()?))
    };
    let lesson = move || {
        desk.worded(|_, decision| match decision.method {
            Method::Knapsack(_) => Some("#/learn".to_owned()),
            method @ Method::City(_) => Some(format!("#/learn?step=rules&rule={method}")),
        })
    };
    let funds_none = move || desk.worded(|_, decision| Some(funded_count(decision))) == Some(0);
    let (ask_why, list_open) = (Callback::new(move |id| desk.why.set(Some(id))), RwSignal::new(false));
    view! {
        <Knapsack packing on_pick=ask_why takes_keys=true hint=t!(picture_hint) ruler=drag.ruler>
            <grip::Grip drag />
        </Knapsack>
        <div class="result-foot hint">
            <p>{verdict} " " <a href=lesson>{t!(result_learn)}</a></p>
            <button
                class="link"
                aria-haspopup="dialog"
                hidden=funds_none
                on:click=move |_| list_open.set(true)
            >
                {t!(picture_list)}
            </button>
        </div>
        {warnings}
        <winners::Winners open=list_open />
    }
    .into_any()
}

/// The result with the funded projects' names, or nothing while there is none.
fn announcement(desk: Desk) -> Option<String> {
    let answer = desk.result.answer.get()?;
    let (scenario, decision) = (&answer.job.scenario, answer.output.as_ref().ok()?);
    let marks = scenario.projects.iter().zip(&decision.funded);
    let names: Vec<String> =
        marks.filter(|(_, funded)| **funded).map(|(project, _)| project.name.clone()).collect();
    let left = format::money(decision.left.amount, &scenario.currency);
    let (funded, count) = (names.len(), decision.funded.len());
    let result = t!(result_announced, funded, count, left, projects = list(&names, 8));
    Some(sentences([format::wording(scenario).overlooked(decision).unwrap_or_default(), result]))
}

/// Tells a screen reader of a changed result, once the typing pauses.
#[component]
fn Announcement() -> impl IntoView {
    let desk = Desk::get();
    let said = RwSignal::new(String::new());
    let text = Memo::new(move |_| announcement(desk).unwrap_or_else(|| t!(result_none_announced)));
    Effect::new(move |timer: Option<Option<TimeoutHandle>>| {
        timer.flatten().inspect(|timer| timer.clear());
        let text = text.get();
        set_timeout_with_handle(move || _ = said.try_set(text), Duration::from_millis(800)).ok()
    });
    view! {
        <p class="visually-hidden" role="status">
            {said}
        </p>
    }
}

//! The rule and what it funds.

mod problems;
mod remarks;
mod rule;

use std::{sync::Arc, time::Duration};

use knapsack_engine::{DecideError, Decision, Method, Scenario};
use knapsack_messages::{list, sentences, t};
use knapsack_wording::{decide_error, unavailable};
use leptos::prelude::*;

use super::{Desk, LONGER_SECONDS, city, reasons};
use crate::{
    browser::{dom, format},
    document::Store,
    widgets::{BudgetBar, retry},
};

/// The funded projects listed here; the grid marks them all.
const LISTED: usize = 200;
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
    let body = move || {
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
            Ok(decision) => portfolio(&answer.job.scenario, decision).into_any(),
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
    view! {
        <section
            class="card stack result"
            aria-label=t!(result_label)
            aria-busy=move || result.busy.get().to_string()
        >
            <rule::RuleChoice />
            <city::CityMatch />
            <Counting />
            <div class="stack fades">{body}</div>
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

fn portfolio(scenario: &Scenario, decision: &Decision) -> impl IntoView + use<> {
    let money = |amount| format::money(amount, &scenario.currency);
    let funded: Vec<usize> = (0..scenario.projects.len()).filter(|&index| decision.funded[index]).collect();
    let item = |&index: &usize| {
        let project = &scenario.projects[index];
        let added =
            decision.added[index].then(|| view! { <span class="hint">" " {t!(result_from_rest)}</span> });
        view! {
            <li>
                <span>
                    <bdi>{project.name.clone()}</bdi>
                    {added}
                </span>
                <span class="number">{money(project.cost)}</span>
            </li>
        }
    };
    let more = (funded.len() > LISTED)
        .then(|| view! { <li class="hint">{t!(result_more, count = funded.len() - LISTED)}</li> });
    let lesson = match decision.method {
        Method::Knapsack(_) => "#/learn".to_owned(),
        method @ Method::City(_) => format!("#/learn?step=rules&rule={method}"),
    };
    view! {
        <h2 class="headline">{headline(decision)}</h2>
        <div class="field">
            <BudgetBar
                budget=scenario.budget
                costs=funded.iter().map(|&index| scenario.projects[index].cost).collect()
            />
            <p class="spread hint">
                <span>{t!(result_spent, amount = money(decision.cost))}</span>
                <span>{t!(result_left, amount = money(decision.left.amount))}</span>
            </p>
        </div>
        {remarks::overlooked(scenario, decision)}
        <ul class="funded" tabindex="0" aria-label=t!(result_funded_projects) hidden=funded.is_empty()>
            {funded.iter().take(LISTED).map(item).collect_view()}
            {more}
        </ul>
        {format::wording(scenario)
            .thinly_judged()
            .map(|text| view! { <p class="callout warning">{text}</p> })}
        <p class="hint">{remarks::verdict(scenario, decision)} " " <a href=lesson>{t!(result_learn)}</a></p>
    }
}

/// The result in one line, or nothing while there is none.
fn summary(desk: Desk) -> Option<String> {
    let answer = desk.result.answer.get()?;
    let decision = answer.output.as_ref().ok()?;
    let left = format::money(decision.left.amount, &answer.job.scenario.currency);
    let (funded, count, overlooks) =
        (funded_count(decision), decision.funded.len(), decision.overlooked.is_some());
    Some(if overlooks {
        t!(result_summary_overlooks, funded, count, left)
    } else {
        t!(result_summary, funded, count, left)
    })
}

/// The same with the funded projects' names.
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

/// On a phone the result's card is out of sight below the grid, so this line stands above it.
#[component]
pub fn Summary() -> impl IntoView {
    let desk = Desk::get();
    view! {
        <p class="summary fades" aria-hidden="true">
            {move || summary(desk).unwrap_or_else(|| t!(result_none_yet))}
        </p>
    }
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

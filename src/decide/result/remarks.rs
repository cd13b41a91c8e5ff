//! What a result means, and what became of the money that is left.

use knapsack_engine::{Constraint, Decision, Scenario, cities::CityMethod};
use knapsack_messages::{sentences, t};
use leptos::prelude::*;

use crate::{
    browser::{dom, format},
    decide::Desk,
    document::Store,
};

/// Why the result is what it is, and what to do if nothing has been entered yet.
pub fn verdict(scenario: &Scenario, decision: &Decision) -> String {
    let next_step = if scenario.projects.is_empty() {
        t!(verdict_add_project)
    } else if decision.worth.iter().all(Option::is_none) {
        t!(verdict_add_scores)
    } else {
        String::new()
    };
    let worths = if decision.method.is_knapsack() { t!(result_worth_meaning) } else { String::new() };
    sentences([worths, format::wording(scenario).verdict(decision), next_step])
}

/// Says that a favourite lost and why, with the choice that would fund it.
pub fn overlooked(scenario: &Scenario, decision: &Decision) -> Option<AnyView> {
    let (store, desk) = (Store::get(), Desk::get());
    let warning = format::wording(scenario).warning(decision)?;
    let id = scenario.projects[decision.overlooked_favourite()?].id.clone();
    let greedy_funds = decision.overlooked.as_ref()?.greedy_funds;
    let fund = move |_| {
        store.edit(|scenario| match greedy_funds {
            true => scenario.counted_by = Some(CityMethod::Greedy),
            false => scenario
                .constraints
                .extend(scenario.project_index(&id).map(|_| Constraint::MustFund(id.clone()))),
        });
        dom::focus_soon("#rule");
    };
    let callout = view! {
        <div class="callout warning">
            <p>{warning}</p>
            <div class="buttons">
                <button on:click=fund>
                    {if greedy_funds { t!(ways_use_greedy) } else { t!(ways_require) }}
                </button>
                <button class="link" on:click=move |_| desk.ways_open.set(true)>
                    {t!(ways_compare)}
                </button>
            </div>
        </div>
    };
    Some(callout.into_any())
}

/// Apart from the result's list, so that the box keeps the focus when ticking it changes the result.
#[component]
pub fn SpendRest() -> impl IntoView {
    let (store, desk) = (Store::get(), Desk::get());
    let state = Memo::new(move |_| {
        let answer = desk.result.answer.get()?;
        let (scenario, decision) = (&answer.job.scenario, answer.output.as_ref().ok()?);
        Some((
            format::wording(scenario).leftover(decision),
            scenario.spend_rest || decision.left.rest_would_fund,
        ))
    });
    let reason = move || state.get().and_then(|state| state.0);
    let is_offered = move || state.get().is_some_and(|state| state.1);
    view! {
        <div class="callout warning" hidden=move || reason().is_none() && !is_offered()>
            <p hidden=move || reason().is_none()>{reason}</p>
            <label class="choice" hidden=move || !is_offered()>
                <input
                    type="checkbox"
                    prop:checked=move || store.scenario().spend_rest
                    on:change=move |event| {
                        store.edit(|scenario| scenario.spend_rest = event_target_checked(&event))
                    }
                />
                {t!(leftover_spend)}
            </label>
        </div>
    }
}

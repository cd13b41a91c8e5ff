//! What a result means, and what became of the money that is left.

use knapsack_engine::{Decision, Money, Rule, Scenario};
use leptos::prelude::*;

use crate::{browser::format, decide::Desk, document::Store};

/// Why the result is what it is, in a sentence or two.
pub fn verdict(scenario: &Scenario, decision: &Decision) -> String {
    let total = format::precise(decision.objective);
    if scenario.projects.is_empty() {
        return "There are no projects yet. Add one with “+ Project”.".into();
    }
    if let Some(bound) = decision.bound {
        let bound = format::precise(bound);
        return format!(
            "Time ran out before this was proven best. It is worth {total}; no selection is worth more than {bound}."
        );
    }
    if !decision.funded.contains(&true) {
        return nothing_funded(scenario, decision).into();
    }
    let within = if scenario.constraints.is_empty() { "the budget" } else { "the budget and the conditions" };
    let mut text = format!("No other selection within {within} is worth more than this one's {total}.");
    match decision.tied {
        Some(true) => {
            text += &format!(
                " Another is worth just as much, so a lot chose between them (seed {}).",
                scenario.seed
            )
        }
        None => text += " Time ran out before it was known whether another is worth just as much.",
        Some(false) => {}
    }
    let unscored = decision
        .worth
        .iter()
        .zip(&decision.funded)
        .filter(|(worth, funded)| worth.is_none() && !**funded)
        .count();
    if unscored > 0 {
        text += &format!(" Left out for having no score: {}.", format::count(unscored, "project"));
    }
    text
}

fn nothing_funded(scenario: &Scenario, decision: &Decision) -> &'static str {
    let scored = || {
        scenario
            .projects
            .iter()
            .zip(&decision.worth)
            .filter_map(|(project, worth)| Some((project.cost, (*worth)?)))
    };
    if scored().next().is_none() {
        "No project has a score yet. Type scores into the table, or collect them by ballot."
    } else if scored().all(|(cost, _)| cost > scenario.budget) {
        if scenario.budget == Money::ZERO {
            "The budget is zero."
        } else {
            "Every scored project costs more than the whole budget."
        }
    } else if decision.left.blocked.is_empty() {
        "No affordable project has a worth above zero under this rule."
    } else {
        "The conditions keep out every affordable project that has a worth above zero."
    }
}

fn why_left(scenario: &Scenario, decision: &Decision) -> Option<String> {
    let names = |places: &[usize]| {
        format::list(
            &places.iter().map(|&place| format::name(&scenario.projects[place].name)).collect::<Vec<_>>(),
            2,
        )
    };
    let (left, amount) = (&decision.left, format::money(decision.left.amount, &scenario.currency));
    if !left.no_worth.is_empty() {
        let cause = match decision.rule {
            _ if scenario.spend_rest => {
                "spending the rest needs a mean score above zero, and must meet any conditions"
            }
            Rule::ZScore => "this rule funds only projects that are above average for their cost",
            Rule::YesNo => "this rule funds only projects that some group says yes to",
            _ => "this rule funds only projects with a worth above zero",
        };
        Some(format!(
            "The {amount} left is enough for one more, such as {}, but {cause}.",
            names(&left.no_worth[..1])
        ))
    } else if !left.blocked.is_empty() {
        Some(format!(
            "The {amount} left is enough for one more, but the conditions keep out {}.",
            names(&left.blocked)
        ))
    } else {
        None
    }
}

/// Apart from the result's list, so that the box keeps the focus when ticking it changes the result.
#[component]
pub fn SpendRest() -> impl IntoView {
    let (store, desk) = (Store::get(), Desk::get());
    let state = Memo::new(move |_| {
        let answer = desk.result.answer.get()?;
        let (scenario, decision) = (&answer.job.scenario, answer.output.as_ref().ok()?);
        Some((why_left(scenario, decision), scenario.spend_rest || decision.left.rest_would_fund))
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
                    on:change=move |event| store.edit(|scenario| scenario.spend_rest = event_target_checked(&event))
                />
                "Spend the rest on other projects, by their mean score"
            </label>
        </div>
    }
}

//! The funded projects as a list, since a narrow block has no room for its name.

use knapsack_engine::{Decision, Scenario};
use knapsack_messages::t;
use leptos::prelude::*;

use crate::{browser::format, decide::Desk, widgets::Dialog};

#[component]
pub fn Winners(open: RwSignal<bool>) -> impl IntoView {
    let answer = Desk::get().result.answer;
    let list = move || {
        let answer = answer.get()?;
        Some(list(&answer.job.scenario, answer.output.as_ref().ok()?))
    };
    view! {
        <Dialog open title=t!(result_funded_projects)>
            {list}
        </Dialog>
    }
}

fn list(scenario: &Scenario, decision: &Decision) -> AnyView {
    let money = |amount| format::money(amount, &scenario.currency);
    let item = |place: usize| {
        let project = &scenario.projects[place];
        view! {
            <li>
                <span>
                    <bdi>{project.name.clone()}</bdi>
                    " "
                    <span class="hint">{decision.added[place].then(|| t!(result_from_rest))}</span>
                </span>
                <span class="number">{money(project.cost)}</span>
            </li>
        }
    };
    let items = (0..scenario.projects.len()).filter(|&place| decision.funded[place]).map(item).collect_view();
    view! {
        <p class="spread hint">
            <span>{t!(result_spent, amount = money(decision.cost))}</span>
            <span>{t!(result_left, amount = money(decision.left.amount))}</span>
        </p>
        <ul class="funded" tabindex="0" aria-label=t!(result_funded_projects)>
            {items}
        </ul>
    }
    .into_any()
}

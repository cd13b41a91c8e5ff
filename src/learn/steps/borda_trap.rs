//! The example of the paper's Section 8, with its costs multiplied by ten.

use knapsack_engine::{Group, Money, Project, Rule, Scenario};
use leptos::prelude::*;

use super::{Attempt, Step};
use crate::{
    browser::format,
    learn::{decided, parts::Outcome},
    widgets::Slider,
};

pub const STEP: Step = Step {
    short_title: "The Borda trap",
    title: "The Borda trap",
    story: "Ranking is easier than scoring. In the Borda count, a group ranks the projects by value for money and \
            gives 2, 1 and 0 points. The points stand for value per coin, so a project's worth is its points times \
            its cost. Here everyone agrees and nobody errs. The budget is 10.",
    question: "The crossing is by far the most valuable project, and the cheapest. Does the Borda count fund it?",
    answers: &["Yes, since it ranks first", "No, it is left out"],
    right: 1,
    task: "Switch to the Borda count. Then try to rescue the crossing by raising its value to 100 or more.",
    moral: "A rank says that the crossing is better, but not how much better. Its 2 points times a cost of 1 lose \
            to the fountain's 1 point times 10, whatever its value. Rankings are safe only when costs are alike.",
    activity,
};

/// Name, value and cost.
fn projects(crossing: f64) -> [(&'static str, f64, u64); 3] {
    [("School crossing", crossing, 1), ("Fountain", 2.0, 10), ("Statue", 1.0, 9)]
}

fn activity(attempt: Attempt) -> AnyView {
    let (rule, crossing) = (RwSignal::new(Rule::Mean), RwSignal::new(10.0));
    attempt.done_when(move || rule.get() == Rule::Borda && crossing.get() >= 100.0);
    attempt.demonstrate(move || rule.set(Rule::Borda));
    let decision = decided(move || {
        let mut scenario = Scenario::new(Money::whole(10));
        (scenario.rule, scenario.groups) = (rule.get(), vec![Group::new("Everyone")]);
        let project = |(name, value, cost)| Project::new(name, Money::whole(cost)).scored([value]);
        scenario.projects = projects(crossing.get()).map(project).to_vec();
        scenario
    });
    let rows = move || {
        let decision = decision.get()?;
        let rows = projects(crossing.get()).into_iter().enumerate().map(|(index, (name, value, cost))| {
            let worth = decision.worth[index].unwrap_or_default();
            let working = (decision.rule == Rule::Borda)
                .then(|| format!("{} × {cost} = ", format::number(worth / cost as f64)));
            view! {
                <tr>
                    <th scope="row">{name}</th>
                    <td class="number">{format::number(value)}</td>
                    <td class="number">{cost}</td>
                    <td class="number">{working} {format::number(worth)}</td>
                    <Outcome funded=decision.funded[index] />
                </tr>
            }
        });
        Some(rows.collect_view())
    };
    let sentence = move || {
        let decision = decision.get()?;
        let funded = projects(crossing.get()).into_iter().zip(decision.funded).filter(|&(_, funded)| funded);
        let value = format::number(funded.map(|(project, _)| project.1).sum());
        Some(format!(
            "The {} funds a true value of {value}.",
            if decision.rule == Rule::Borda { "Borda count" } else { "mean" }
        ))
    };
    let choice = move |own: Rule| {
        view! { <button aria-pressed=move || (rule.get() == own).to_string() on:click=move |_| rule.set(own)>{own.short_name()}</button> }
    };
    let view = view! {
        <div class="buttons" role="group" aria-label="Rule">{[Rule::Mean, Rule::Borda].map(choice)}</div>
        <div class="scrolls" tabindex="0" role="group" aria-label="Projects">
            <table class="worked">
                <thead>
                    <tr>
                        <th scope="col">"Project"</th>
                        {["Value", "Cost", "Worth"].map(|name| view! { <th scope="col" class="number">{name}</th> })}
                        <th scope="col">"Result"</th>
                    </tr>
                </thead>
                <tbody>{rows}</tbody>
            </table>
        </div>
        <p class="finding" role="status">{sentence}</p>
        <Slider label="The crossing's value" range=(10.0, 1000.0, 10.0) value=crossing words=format::number />
    };
    view.into_any()
}

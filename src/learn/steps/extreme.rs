//! How three rules take one extreme score.

use knapsack_engine::{Money, Project, Rule, Scenario, worths};
use leptos::prelude::*;

use super::{Attempt, Step};
use crate::{
    browser::format,
    learn::{expert, parts::Strip},
    widgets::Slider,
};

pub const STEP: Step = Step {
    short_title: "One extreme score",
    title: "One extreme score",
    story: "A rule turns the groups' scores into one worth: its guess at the true value, by which the knapsack is \
            filled. The mean averages the scores, the median takes the middle one, and delegation asks only the \
            group that knows the project best. Five groups score a playground out of 100.",
    question: "The parents are the experts. The traders raise their score from 50 to 100. Which worth moves most?",
    answers: &["The mean", "The median", "Delegation"],
    right: 0,
    task: "Drag the traders' score to an extreme. The upright lines show where each number started.",
    moral: "The mean passes on a fifth of any change, however wild. The median hardly notices. Delegation \
            ignores everyone but the expert, and follows the expert anywhere: make the traders the experts to see it.",
    activity,
};

/// Name, expertise and score. The traders come last, with a score of their own.
const OTHERS: [(&str, f64, f64); 4] =
    [("Parents", 1.0, 45.0), ("Young people", 3.0, 55.0), ("Seniors", 5.0, 40.0), ("Commuters", 7.0, 50.0)];
const START: f64 = 50.0;

fn worth(rule: Rule, traders_score: f64, traders_know_best: bool) -> f64 {
    let groups = OTHERS.into_iter().chain([("Traders", 9.0, traders_score)]);
    let mut scenario = Scenario::new(Money::whole(1));
    let mut project = Project::new("Playground", Money::whole(1)).scored(groups.clone().map(|group| group.2));
    project.project_type = Some(if traders_know_best { 9.0 } else { 1.0 });
    scenario.projects = vec![project];
    scenario.groups = groups.map(|(name, expertise, _)| expert(name, expertise)).collect();
    worths(&scenario, rule).ok().and_then(|worths| worths[0]).unwrap_or_default()
}

fn activity(attempt: Attempt) -> AnyView {
    let (score, are_experts) = (RwSignal::new(START), RwSignal::new(false));
    attempt.done_when(move || (score.get() - START).abs() >= 40.0);
    attempt.demonstrate(move || score.set(100.0));
    let scores = move || {
        let dots =
            OTHERS.iter().map(|group| group.2).chain([score.get()]).map(|score| score / 100.0).collect();
        view! { <Strip name="All five scores" dots line=START / 100.0 words=String::new() /> }
    };
    let strip = move |rule: Rule| {
        let [before, now] = [START, score.get()].map(|score| worth(rule, score, are_experts.get()));
        let change = match now - before {
            change if change.abs() < 1e-9 => "unmoved".to_owned(),
            change => {
                format!("{} {}", if change > 0.0 { "up" } else { "down" }, format::number(change.abs()))
            }
        };
        let words = format!("{}, {change}", format::number(now));
        view! { <Strip name=rule.short_name() dots=vec![now / 100.0] line=before / 100.0 words /> }
    };
    let others = OTHERS.map(|(name, _, score)| format!("{} {score}", name.to_lowercase()));
    let view = view! {
        <p class="hint">"The other scores: " {format::list(&others, 4)} "."</p>
        <Slider label="The traders' score" range=(0.0, 100.0, 1.0) value=score words=format::number />
        <div class="strips solid">{scores}</div>
        <hr />
        <div class="strips solid" role="status">{move || [Rule::Mean, Rule::Median, Rule::Delegation].map(strip)}</div>
        <label class="choice" hidden=move || !attempt.is_done.get()>
            <input type="checkbox" on:change=move |event| are_experts.set(event_target_checked(&event)) />
            "The traders are the experts"
        </label>
    };
    view.into_any()
}

//! Information error, on a live simulation.

use std::sync::Arc;

use knapsack_engine::simulation::Results;
use leptos::prelude::*;

use super::{Attempt, Step, settings};
use crate::{
    browser::format,
    simulation::{Figure, Marks, Progress, Sentence, Simulation, cores, nearest, place},
    widgets::Slider,
};

pub const STEP: Step = Step {
    short_title: "The wrong expert",
    title: "What if you ask the wrong expert?",
    story: "Delegation needs to know who the expert is. If nobody knows, it asks a group at random. Minimum \
            variance is an average in which nearer groups count more; if nobody knows who is nearer, all count \
            the same. The chart shows the true value that each rule funds among 30 projects.",
    question: "For half of the projects, nobody knows who the expert is. Which rule does worst with a well-spread panel?",
    answers: &["The plain mean", "Minimum variance", "Delegation"],
    right: 2,
    task: "Raise the chance to 50% or more, and watch the curves.",
    moral: "Delegation stakes everything on one group, so it soon falls below the plain mean. Minimum variance at \
            worst becomes the mean. So weigh by expertise if you know it even roughly, and delegate only if you \
            are almost sure.",
    activity,
};

/// The point nearest β_opt for three groups.
const BETA: f64 = 3.5;

fn activity(attempt: Attempt) -> AnyView {
    let (chance, as_table) = (RwSignal::new(0.0), RwSignal::new(false));
    attempt.done_when(move || chance.get() >= 0.5);
    attempt.demonstrate(move || chance.set(0.5));
    let simulation = Simulation::follow(
        move || {
            let chance = chance.get().to_string();
            Some(settings(&[
                ("rules", "mean,min-variance,delegation"),
                ("samples", "5000"),
                ("info-error", &chance),
            ]))
        },
        cores,
    );
    let marks = Marks { marker: Some((BETA, "well spread".to_owned())), ..Marks::default() };
    let view = view! {
        <Slider label="Chance that the expert is unknown" range=(0.0, 1.0, 0.05) value=chance words=|chance| format::percent(chance, 0) />
        <Sentence simulation words={|results: Arc<Results>| standings(&results)} />
        <Figure simulation marks as_table />
        <Progress simulation as_table on_table=move |on| as_table.set(on) />
    };
    view.into_any()
}

fn standings(results: &Results) -> String {
    let ranking = results.variants.iter().flat_map(|variant| &variant.rankings[nearest(&results.xs, BETA)]);
    let names = ranking.map(|standing| {
        format!("{} {}", standing.rule.short_name(), format::fixed(standing.performance.mean, 1))
    });
    format!("At {}: {}.", place(&results.settings, BETA), format::list(&names.collect::<Vec<_>>(), 3))
}

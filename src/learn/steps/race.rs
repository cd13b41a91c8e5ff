//! Three rules on a live simulation, with a slider for one setting.

use std::sync::Arc;

use knapsack_engine::simulation::Results;
use knapsack_messages::{list, t};
use knapsack_wording::rule_short_name;
use leptos::prelude::*;

use super::{Attempt, settings};
use crate::{
    browser::format,
    simulation::{Figure, Marks, Progress, Sentence, Simulation, cores, nearest, place},
    widgets::Slider,
};

/// The point nearest β_opt for three groups.
const BETA: f64 = 3.5;

pub struct Race {
    /// The slider's setting, which starts at zero.
    pub setting: &'static str,
    pub label: String,
    pub range: (f64, f64, f64),
    pub words: fn(f64) -> String,
    /// The value from which the task is done.
    pub goal: f64,
    /// Further settings.
    pub fixed: &'static [(&'static str, &'static str)],
}

impl Race {
    pub fn view(self, attempt: Attempt) -> AnyView {
        let Self { setting, label, range, words, goal, fixed } = self;
        let (value, as_table) = (RwSignal::new(0.0), RwSignal::new(false));
        attempt.done_when(move || value.get() >= goal);
        attempt.demonstrate(move || value.set(goal));
        let simulation = Simulation::follow(
            move || {
                let value = value.get().to_string();
                let own = [("rules", "mean,min-variance,delegation"), ("samples", "5000"), (setting, &value)];
                Some(settings(&[&own, fixed].concat()))
            },
            cores,
        );
        let marks = Marks { marker: Some((BETA, t!(lesson_race_marker))), ..Marks::default() };
        let view = view! {
            <Slider label range value words />
            <Sentence simulation words={|results: Arc<Results>| standings(&results)} />
            <Figure simulation marks as_table />
            <Progress simulation as_table on_table=move |on| as_table.set(on) />
        };
        view.into_any()
    }
}

fn standings(results: &Results) -> String {
    let ranking = results.variants.iter().flat_map(|variant| &variant.rankings[nearest(&results.xs, BETA)]);
    let names = ranking.map(|standing| {
        t!(
            lesson_race_standing,
            rule = rule_short_name(standing.rule),
            value = format::fixed(standing.performance.mean, 1)
        )
    });
    t!(
        lesson_race_standings,
        place = place(&results.settings, BETA),
        standings = list(&names.collect::<Vec<_>>(), 3)
    )
}

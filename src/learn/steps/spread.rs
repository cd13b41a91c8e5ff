//! Finding β_opt, on the exact curve for two projects.

use knapsack_messages::{sentences, t};
use leptos::prelude::*;

use super::{Attempt, Step, settings};
use crate::{
    browser::format,
    simulation::{ExpertiseLine, Figure, Marks, Simulation, Symbols, TableButton, nearest},
    widgets::Slider,
};

pub const STEP: Step = Step {
    short_title: || t!(lesson_spread_short_title),
    title: || t!(lesson_spread_title),
    story: || t!(lesson_spread_story),
    question: || t!(lesson_spread_question),
    answers: &[|| t!(lesson_spread_answer_1), || t!(lesson_spread_answer_2), || t!(lesson_spread_answer_3)],
    right: 1,
    task: || t!(lesson_spread_task),
    moral: || t!(lesson_spread_moral),
    activity,
};

fn activity(attempt: Attempt) -> AnyView {
    let is_done = attempt.is_done;
    let beta = RwSignal::new(0.0);
    attempt.demonstrate(move || beta.set(3.3));
    // With values 0 and 1, performance is the chance of funding the better project.
    let exact = || {
        settings(&[
            ("method", "exact"),
            ("rules", "delegation"),
            ("beta", "0:10:0.1"),
            ("values", "0:1"),
            ("y", "share"),
        ])
    };
    let simulation = Simulation::follow(move || Some(exact()), || 1);
    let line = move || {
        let names = vec![t!(learn_group_parents), t!(learn_group_seniors), t!(learn_group_traders)];
        let groups = exact().expertise(0, beta.get());
        view! { <ExpertiseLine types=(0.0, 10.0) reach=(-5.0, 15.0) groups projects=Vec::new() names /> }
    };
    let sentence = move || {
        let results = simulation.results.get()?;
        let chance =
            |beta| Some(format::percent(results.curves.first()?.points[nearest(&results.xs, beta)].mean, 1));
        let mut said = vec![t!(lesson_spread_chance, chance = chance(beta.get())?)];
        if let Some(best) = results.variants.first()?.beta_opt.filter(|_| is_done.get()) {
            said.push(t!(lesson_spread_best_chance, beta = format::fixed(best, 1), chance = chance(best)?));
        }
        Some(sentences(said))
    };
    let marks = Signal::derive(move || Marks {
        marker: Some((beta.get(), t!(lesson_spread_marker))),
        optimum: true,
        y_title: Some(t!(lesson_spread_axis)),
        ..Marks::default()
    });
    let (as_table, is_over) = (RwSignal::new(false), Memo::new(move |_| is_done.get()));
    let curve = move || {
        view! {
            <Figure simulation marks as_table />
            <div>
                <TableButton as_table on_table=move |on| as_table.set(on) />
            </div>
            <Symbols />
        }
    };
    let view = view! {
        <div class="line-box">{line}</div>
        <Slider
            label=t!(axis_title_beta)
            range=(0.0, 10.0, 0.1)
            value=beta
            words=|beta| format::fixed(beta, 1)
        />
        <div class="spread">
            <p class="finding" role="status">
                {sentence}
            </p>
            <button class:primary=move || !is_done.get() on:click=move |_| is_done.set(true)>
                {t!(lesson_spread_check)}
            </button>
        </div>
        {move || is_over.get().then(curve)}
    };
    view.into_any()
}

//! Performance versus β for the open scenario.

use std::sync::Arc;

use knapsack_engine::{
    Method, Scenario, Way,
    simulation::{Axis, Note, Results, Settings},
};
use knapsack_messages::{sentences, t};
use knapsack_wording::{method_name, simulation::scenario_refusal};
use leptos::prelude::*;

use super::Desk;
use crate::{
    browser::format,
    document::Store,
    explore,
    simulation::{Figure, Marks, Progress, Sentence, Simulation, cores, nearest, of_best},
    widgets::Slider,
};

/// The rules that the paper recommends; the scenario's own is drawn with them.
const RULES: &str = "mean,median,min-variance,delegation";

#[component]
pub fn Performance() -> impl IntoView {
    let store = Store::get();
    let desk = Desk::get();
    let result = desk.result;
    // It follows the result and not the edits, so that it never holds the result up.
    let fitted = Memo::new(move |_| match result.answer.get() {
        Some(answer) => settings(&answer.job.scenario),
        None => store.ready().map_or(Err(t!(suits_waiting)), |scenario| settings(&scenario)),
    });
    let unmeasured = Memo::new(move |_| {
        let asks = |note: &Note| matches!(note, Note::OneGroup | Note::NoDisagreement);
        fitted.read().as_ref().ok()?.notes().into_iter().find(asks)
    });
    // Where nothing can be measured, errors are invented only once the user asks for that.
    let (invents, groups, error) = (RwSignal::new(false), RwSignal::new(3.0), RwSignal::new(0.2));
    let is_waiting = Memo::new(move |_| unmeasured.get().is_some() && !invents.get());
    let chosen = Memo::new(move |_| {
        let mut settings = fitted.get().ok().filter(|_| !is_waiting.get())?;
        if unmeasured.get().is_some() {
            let noise = noise_for(&store.scenario(), error.get());
            settings.set_all(&[("groups", &groups.get().to_string()), ("noise", &noise.to_string())]);
        }
        Some(settings)
    });
    // One core stays free for the result above, which matters more.
    let simulation = Simulation::follow(move || chosen.get(), || (cores() - 1).max(1));
    let marks = Signal::derive(move || {
        let beta = simulation.results.get().and_then(|results| results.settings.own_beta());
        let beta = beta.filter(|_| unmeasured.get().is_none());
        Marks { marker: beta.map(|beta| (beta, t!(suits_your_groups))), ..Marks::default() }
    });
    let method = Memo::new(move |_| Method::of(&store.scenario()));
    let reservation = Memo::new(move |_| desk.worded(|wording, decision| wording.reservation(decision)));
    let as_table = RwSignal::new(false);
    let refusal = Memo::new(move |_| fitted.read().as_ref().err().cloned());
    let dials = move || {
        view! {
            <div class="columns">
                <Slider label=t!(suits_groups) range=(1.0, 15.0, 1.0) value=groups words=format::number />
                <Slider
                    label=t!(suits_noise)
                    range=(0.0, 1.0, 0.05)
                    value=error
                    words=|share| t!(suits_noise_size, share = format::percent(share, 0))
                />
            </div>
        }
    };
    let offer = move || {
        let lack = match unmeasured.get() {
            Some(Note::OneGroup) => t!(suits_one_group),
            _ => t!(suits_no_disagreement),
        };
        view! {
            <p>{lack}</p>
            <div class="buttons">
                <button on:click=move |_| invents.set(true)>{t!(suits_invent)}</button>
            </div>
        }
    };
    let sentence = move |results: Arc<Results>| match unmeasured.get() {
        Some(_) => {
            t!(suits_invented)
        }
        // A share of the best possible would read as praise for a result that a favourite lost in.
        None => reservation.get().or_else(|| verdict(&results, method.get())).unwrap_or_default(),
    };
    let body = move || match refusal.get() {
        Some(refusal) => view! { <p class="hint">{refusal}</p> }.into_any(),
        None if is_waiting.get() => offer().into_any(),
        None => view! {
            <Sentence simulation words=sentence />
            {move || unmeasured.get().map(|_| dials())}
            <Figure simulation marks as_table />
            <p class="hint">{t!(suits_beta)}</p>
            <Progress simulation as_table on_table=move |on| as_table.set(on) />
        }
        .into_any(),
    };
    let address = move || chosen.get().map(explore::address);
    view! {
        <section
            class="card performance"
            aria-labelledby="performance-title"
            aria-busy=move || result.busy.get().to_string()
        >
            <div class="spread">
                <h2 id="performance-title">{t!(suits_title)}</h2>
                <a class="button" href=address hidden=move || chosen.read().is_none()>
                    {t!(suits_explore)}
                </a>
            </div>
            {body}
        </section>
    }
}

fn settings(scenario: &Scenario) -> Result<Settings, String> {
    let mut settings = Settings::for_scenario(scenario).map_err(scenario_refusal)?;
    if scenario.projects.iter().all(|project| project.scores.is_empty() || project.cost > scenario.budget) {
        return Err(t!(suits_nothing_fits));
    }
    // Every edit starts the run again, so a long list gets fewer samples. They vary less, too.
    let samples = match settings.values(Axis::Projects)[0] {
        ..=20.0 => 4000,
        ..=100.0 => 1000,
        _ => 200,
    };
    // Equal Shares counts each sample many times over.
    let samples = if Way::of(scenario) == Way::EqualShare { samples / 4 } else { samples };
    settings.set_all(&[
        ("rules", &format!("{RULES},{}", Method::of(scenario))),
        ("y", "share"),
        ("samples", &samples.to_string()),
    ]);
    Ok(settings)
}

/// The noise at which an error is about this share of a typical score, for a group in the middle of the line.
fn noise_for(scenario: &Scenario, share: f64) -> f64 {
    /// From there to a project's type, which lies anywhere from 0 to 10, as a root mean square.
    const TYPICAL_DISTANCE: f64 = 2.9;
    let scores = scenario.projects.iter().flat_map(|project| project.scores.iter());
    let (sum, count) = scores
        .fold((0.0, 0.0), |(sum, count), (_, score)| (sum + scenario.oriented(score).abs(), count + 1.0));
    share * sum / f64::max(count, 1.0) / TYPICAL_DISTANCE
}

/// How the scenario's rule compares with the best one, where the groups stand.
fn verdict(results: &Results, rule: Method) -> Option<String> {
    let ranking = &results.variants.first()?.standings[nearest(&results.xs, results.settings.own_beta()?)];
    let own = ranking.iter().find(|standing| standing.rule == rule)?;
    let (rule, share) = (method_name(rule), of_best(own.share));
    let comparison = match ranking.iter().find(|other| own.beaten_by.contains(&other.rule)) {
        Some(best) => {
            t!(suits_beaten, rule, share, better = method_name(best.rule), better_share = of_best(best.share))
        }
        None => t!(suits_unbeaten, rule, share),
    };
    Some(sentences([comparison, t!(suits_caveat)]))
}

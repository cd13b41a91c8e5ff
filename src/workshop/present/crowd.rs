//! The reveal of an experiment: each person alone against everyone together, and the way from one to the other.

use knapsack_engine::Scenario;
use knapsack_messages::{sentences, t};
use knapsack_worker::workshop::Compare;
use knapsack_workshop::{Crowd, Outcomes, Subsets, Trend, dots};
use leptos::prelude::*;

use super::results::with_outcomes;
use crate::browser::{Computed, format};

/// With more people than this, the marks are an even sample of them.
const MARKS: usize = 40;

fn with_crowd(outcomes: Computed<Compare>, draw: fn(&Crowd, bool) -> AnyView) -> AnyView {
    let draw = move |scenario: &Scenario, outcomes: &Outcomes| {
        let are_dots = dots::are_all_clouds(scenario);
        Some(match &outcomes.crowd {
            Some(crowd) => draw(crowd, are_dots),
            None => view! { <h2>{t!(crowd_none)}</h2> }.into_any(),
        })
    };
    with_outcomes(outcomes, Box::new(draw))
}

/// With no more decimals than it takes to show a difference that the words speak of.
fn amount(crowd: &Crowd, value: f64) -> String {
    format::number(if crowd.best >= 100.0 { (value * 10.0).round() / 10.0 } else { value })
}

/// Where a value lies between the ends of an axis, from 0 to 100.
fn height(value: f64, (low, high): (f64, f64)) -> f64 {
    if high > low { 100.0 * (value - low) / (high - low) } else { 100.0 }
}

pub fn alone(outcomes: Computed<Compare>) -> AnyView {
    with_crowd(outcomes, |crowd, dots| {
        let ([worse, same, better], tried) = (crowd.standings(), crowd.alone.len());
        let verdict = match crowd.trend() {
            _ if crowd.people == 1 => t!(crowd_one_ballot),
            Trend::Rises | Trend::RisesUnevenly => t!(crowd_wins),
            Trend::Level => t!(crowd_draws),
            Trend::Falls => t!(crowd_loses),
        };
        let standings = (crowd.people > 1).then(|| t!(crowd_standings, tried, worse, same, better));
        let axis = (crowd.alone[0].min(crowd.together()), crowd.best.max(crowd.alone[tried - 1]));
        let at = |value| format!("--at:{:.2}%", height(value, axis));
        let marks = tried.min(MARKS);
        let mark = |mark: usize| {
            let value = crowd.alone[mark * (tried - 1) / (marks - 1).max(1)];
            view! { <i class:level=crowd.against_together(value).is_ge() style=at(value)></i> }
        };
        // The axis does not start at zero, so its foot is named.
        let foot = (axis.0 < axis.1).then(|| amount(crowd, axis.0));
        let figure = |(class, label, value): (&'static str, String, f64)| {
            view! {
                <div class=class>
                    <dt>{label}</dt>
                    <dd>{amount(crowd, value)}</dd>
                </div>
            }
        };
        let figures = [
            ("alone", t!(crowd_alone), crowd.average_alone()),
            ("together", t!(crowd_together), crowd.together()),
            ("best", t!(present_best_possible), crowd.best),
        ];
        let notes = [
            Some(if tried > MARKS { t!(crowd_marks_sampled, dots, marks) } else { t!(crowd_marks, dots) }),
            Some(t!(crowd_together_means)),
            (tried < crowd.people).then(|| t!(crowd_sample, tried, people = crowd.people)),
            crowd.has_blanks.then(|| t!(crowd_blanks)),
        ];
        view! {
            <h2>{t!(crowd_title)}</h2>
            <p>
                <b>{verdict}</b>
                " "
                {standings}
            </p>
            <div class="crowd">
                <dl>{figures.map(figure)}</dl>
                <div class="crowd-people" aria-hidden="true">
                    <span>{foot}</span>
                    <hr class="alone" style=at(crowd.average_alone()) />
                    <hr class="together" style=at(crowd.together()) />
                    <hr class="best" style=at(crowd.best) />
                    {(0..marks).map(mark).collect_view()}
                </div>
            </div>
            <p class="hint">{sentences(notes.into_iter().flatten())}</p>
        }
        .into_any()
    })
}

pub fn curve(outcomes: Computed<Compare>) -> AnyView {
    with_crowd(outcomes, |crowd, dots| {
        let title = match crowd.trend() {
            _ if crowd.people == 1 => t!(crowd_one_ballot),
            Trend::Rises => t!(crowd_rises),
            Trend::RisesUnevenly => t!(crowd_rises_unevenly),
            Trend::Level => t!(crowd_level),
            Trend::Falls => t!(crowd_falls),
        };
        let [alone, together] = [crowd.average_alone(), crowd.together()].map(|value| amount(crowd, value));
        let values = || crowd.curve.iter().flat_map(|each| [each.mean, each.spread.0, each.spread.1]);
        let axis = (values().fold(crowd.best, f64::min), values().fold(crowd.best, f64::max));
        // Each size has a column of its own, one unit wide.
        let line = |of: fn(&Subsets) -> f64| -> Vec<String> {
            let point = |(column, each)| format!("{column}.5,{:.2}", 100.0 - height(of(each), axis));
            crowd.curve.iter().enumerate().map(point).collect()
        };
        let mut band = line(|each| each.spread.0);
        band.extend(line(|each| each.spread.1).into_iter().rev());
        let at = |value| format!("--at:{:.2}%", height(value, axis));
        let point = |each: &Subsets| {
            view! {
                <div style=at(each.mean)>
                    <dt>{format::number(each.size as f64)}</dt>
                    <dd>{amount(crowd, each.mean)}</dd>
                </div>
            }
        };
        let notes = [Some(t!(crowd_curve_note)), crowd.has_blanks.then(|| t!(crowd_blanks))];
        view! {
            <h2>{title}</h2>
            <p>{t!(crowd_from_to, dots, alone, together, people = crowd.people)}</p>
            <div class="crowd-curve">
                <svg
                    aria-hidden="true"
                    viewBox=format!("0 0 {} 100", crowd.curve.len())
                    preserveAspectRatio="none"
                >
                    <polygon points=band.join(" ") />
                    <polyline points=line(|each| each.mean).join(" ") />
                </svg>
                <p style=at(crowd.best)>{t!(crowd_best, value = amount(crowd, crowd.best))}</p>
                <dl>{crowd.curve.iter().map(point).collect_view()}</dl>
            </div>
            <p class="centred crowd-axis">{t!(crowd_axis)}</p>
            <p class="hint">{sentences(notes.into_iter().flatten())}</p>
        }
        .into_any()
    })
}

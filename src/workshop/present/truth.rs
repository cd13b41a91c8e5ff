//! The slides that end an experiment: the true values, and who came closest.

use knapsack_engine::{Scenario, sort_by_number};
use knapsack_messages::t;
use knapsack_worker::workshop::Compare;
use knapsack_workshop::Outcomes;
use leptos::prelude::*;

use super::{
    results::{grouped_by, our_decision, rule_names, with_outcomes},
    slides::{SCORE_ROWS, on_page, paged},
};
use crate::browser::{Computed, format};

/// First the true values, page by page, and then what each way of deciding achieved.
pub fn slide(outcomes: Computed<Compare>, page: usize) -> impl IntoView {
    with_outcomes(outcomes, move |scenario, outcomes| {
        if page < scenario.projects.len().div_ceil(SCORE_ROWS) {
            true_values(scenario, outcomes, page)
        } else {
            achieved(scenario, outcomes)
        }
    })
}

fn true_values(scenario: &Scenario, outcomes: &Outcomes, page: usize) -> Option<AnyView> {
    let (count, best) = (scenario.projects.len(), outcomes.best.as_ref()?);
    let ours = our_decision(scenario, outcomes);
    let mark = |funded: bool| {
        if funded {
            view! {
                "✓ "
                <span>{t!(present_funded)}</span>
            }
            .into_any()
        } else {
            "–".into_any()
        }
    };
    let row = |place: usize| {
        let (project, mean) = (&scenario.projects[place], outcomes.means.get(place).copied().flatten());
        view! {
            <tr>
                <th dir="auto">{project.name.clone()}</th>
                <td>{mean.map_or("–".into(), |mean| format::fixed(mean, 1))}</td>
                <td>
                    <b>{project.true_value.map(format::number)}</b>
                </td>
                <td>{mark(ours.is_some_and(|ours| ours.funded[place]))}</td>
                <td>{mark(best.funded[place])}</td>
            </tr>
        }
    };
    let headings = [
        t!(present_column_project),
        t!(present_column_average),
        t!(present_column_true_value),
        t!(present_column_our_choice),
        t!(present_best_possible),
    ];
    Some(
        view! {
            <h2>{paged(t!(present_true_values), count, SCORE_ROWS, page)}</h2>
            <table class="slide-table slide-truth" style="--columns:4">
                <thead>
                    <tr>{headings.map(|heading| view! { <th>{heading}</th> })}</tr>
                </thead>
                <tbody>{on_page(count, SCORE_ROWS, page).map(row).collect_view()}</tbody>
            </table>
        }
        .into_any(),
    )
}

fn achieved(scenario: &Scenario, outcomes: &Outcomes) -> Option<AnyView> {
    let value = |decision| Outcomes::true_value(scenario, decision);
    let best = value(outcomes.best.as_ref()?);
    let mut bars = vec![("best", t!(present_best_possible), best)];
    bars.extend(
        grouped_by(&outcomes.rules, value).iter().map(|(value, camp)| ("rules", rule_names(camp), *value)),
    );
    let alone = scenario.groups.iter().zip(&outcomes.groups);
    bars.extend(alone.filter_map(|(group, decision)| {
        Some(("alone", t!(present_group_alone, group = group.name), value(decision.as_ref()?)))
    }));
    sort_by_number(&mut bars, |bar| -bar.2);
    let title = match our_decision(scenario, outcomes) {
        Some(ours) => {
            t!(present_truly_worth, value = format::number(value(ours)), best = format::number(best))
        }
        None => t!(present_achieved),
    };
    let rows = bars.len();
    let bar = |(kind, label, value): (&'static str, String, f64)| {
        let share = if best > 0.0 { (value / best).clamp(0.0, 1.0) } else { 0.0 };
        view! {
            <tr class=kind>
                <th>{label}</th>
                <td>
                    <span style=format!("--share:{share:.4}")></span>
                    {format::number(value)}
                </td>
            </tr>
        }
    };
    Some(
        view! {
            <h2>{title}</h2>
            <table class="slide-rules slide-bars" style=format!("--rows:{rows}")>
                <tbody>{bars.into_iter().map(bar).collect_view()}</tbody>
            </table>
        }
        .into_any(),
    )
}

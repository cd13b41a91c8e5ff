//! The slides that end an experiment: the true values, and who came closest.

use knapsack_engine::{Decision, Scenario, sort_by_number};
use knapsack_messages::t;
use knapsack_worker::workshop::Compare;
use knapsack_workshop::Outcomes;
use leptos::prelude::*;

use super::{
    pages::{self, LINE, PAGE, Pages},
    results::with_outcomes,
    rules::{camps, our_decision, rule_names},
    scores::table_page,
};
use crate::browser::{Computed, format};

pub fn true_values(outcomes: Computed<Compare>) -> AnyView {
    let pages = Pages::new();
    let draw = move |scenario: &Scenario, outcomes: &Outcomes| {
        let (best, ours) = (outcomes.best.as_ref()?, our_decision(scenario, outcomes));
        let mark = |funded: bool| if funded { t!(present_funded) } else { "–".into() };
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
            t!(present_our_choice),
            t!(present_best_possible),
        ];
        let page = table_page(scenario, pages, 0);
        let view = view! {
            <h2>{page.heading(t!(present_true_values))}</h2>
            <table class="slide-table slide-truth" style="--columns:4">
                <thead>
                    <tr>{headings.map(|heading| view! { <th>{heading}</th> })}</tr>
                </thead>
                <tbody>{page.rows.clone().map(row).collect_view()}</tbody>
            </table>
        };
        Some(view.into_any())
    };
    with_outcomes(outcomes, Box::new(draw))
}

/// Its class, its label and its true value.
type Bar = (&'static str, String, f64);

/// Every rule by name, or else only how far the others range.
fn rule_bars(scenario: &Scenario, outcomes: &Outcomes, names_rules: bool) -> Vec<Bar> {
    let value = |decision: &Decision| Outcomes::true_value(scenario, decision);
    if names_rules {
        let camps = camps(&outcomes.rules, &|one, other| value(one) == value(other));
        return camps.iter().map(|camp| ("rules", rule_names(camp), value(camp[0]))).collect();
    }
    let ours = our_decision(scenario, outcomes).map(|ours| ours.method);
    let others = || outcomes.rules.iter().filter(|decision| Some(decision.method) != ours).map(value);
    match others().reduce(f64::max).zip(others().reduce(f64::min)) {
        None => Vec::new(),
        Some((most, least)) if most == least => vec![("rules", t!(present_others_all), most)],
        Some((most, least)) => {
            vec![("rules", t!(present_others_best), most), ("rules", t!(present_others_worst), least)]
        }
    }
}

pub fn achieved(outcomes: Computed<Compare>, names_rules: RwSignal<bool>) -> AnyView {
    let pages = Pages::new();
    let draw = move |scenario: &Scenario, outcomes: &Outcomes| {
        let value = |decision| Outcomes::true_value(scenario, decision);
        let (best, ours) = (value(outcomes.best.as_ref()?), our_decision(scenario, outcomes).map(value));
        let mut bars = vec![("best", t!(present_best_possible), best)];
        bars.extend(ours.map(|ours| ("ours", t!(present_our_choice), ours)));
        bars.extend(rule_bars(scenario, outcomes, names_rules.get()));
        let alone = scenario.groups.iter().zip(&outcomes.groups);
        bars.extend(alone.filter_map(|(group, decision)| {
            Some(("alone", t!(present_group_alone, group = group.name), value(decision.as_ref()?)))
        }));
        // The two that the heading speaks of stay on the first page.
        sort_by_number(&mut bars, |bar| if matches!(bar.0, "best" | "ours") { f64::MIN } else { -bar.2 });
        let title = match ours {
            Some(ours) => t!(present_truly_worth, value = format::number(ours), best = format::number(best)),
            None => t!(present_achieved),
        };
        // A label has half of the width, and its bar the other half.
        let weights: Vec<_> = bars.iter().map(|bar| pages::row(&bar.1, 0) * 2 - LINE / 2).collect();
        let page = pages.turn(&pages::split(&weights, 0, PAGE));
        let bar = |(kind, label, value): Bar| {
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
        let view = view! {
            <h2>{page.heading(title)}</h2>
            <table class="slide-rules slide-bars">
                <tbody>{page.of(&bars).iter().cloned().map(bar).collect_view()}</tbody>
            </table>
        };
        Some(view.into_any())
    };
    with_outcomes(outcomes, Box::new(draw))
}

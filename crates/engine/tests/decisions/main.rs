//! Decisions and their explanations, through the public interface.
#![allow(clippy::unwrap_used, clippy::panic)]

mod cities;
mod exact_shares;
mod explanations;
mod methods;
mod overlooked;
mod paper;
mod properties;
mod random;
mod real_scores;
mod reasons;
mod solving;

use knapsack_engine::{Decision, Group, Money, Project, Rule, Scenario, decide, worths};

const BLANK: f64 = f64::NAN;

/// Projects A, B, C… from their costs and scores, and as many groups G1, G2… as the longest row has.
fn table(budget: &str, rows: &[(&str, &[f64])]) -> Scenario {
    let mut scenario = Scenario::new(budget.parse().unwrap());
    let groups = rows.iter().map(|(_, scores)| scores.len()).max().unwrap_or(1);
    scenario.groups = (1..=groups).map(|number| Group::new(format!("G{number}"))).collect();
    for ((cost, scores), name) in rows.iter().zip('A'..) {
        let mut project = Project::new(name, cost.parse::<Money>().unwrap());
        project.scores = scores.iter().map(|&score| (!score.is_nan()).then_some(score)).collect();
        scenario.projects.push(project);
    }
    scenario
}

fn decided(scenario: &Scenario, rule: Rule) -> Decision {
    decide(scenario, rule, &mut || false).unwrap()
}

/// The ids of the funded projects, run together.
fn funded(scenario: &Scenario, rule: Rule) -> String {
    let marks = scenario.projects.iter().zip(decided(scenario, rule).funded);
    marks.filter(|(_, funded)| *funded).map(|(project, _)| &*project.id).collect()
}

fn close(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-9 * a.abs().max(b.abs()).max(1.0)
}

#[track_caller]
fn assert_worths(scenario: &Scenario, rule: Rule, expected: &[f64]) {
    let found = worths(scenario, rule).unwrap();
    let agree =
        |(found, &expected): (&Option<f64>, &f64)| found.map_or(expected.is_nan(), |w| close(w, expected));
    assert!(found.len() == expected.len() && found.iter().zip(expected).all(agree), "{rule}: {found:?}");
}

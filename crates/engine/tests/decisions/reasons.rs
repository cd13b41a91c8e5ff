//! Every reason is true: apply the stated change, solve again, and see the stated outcome.

use std::{collections::HashMap, mem::discriminant};

use knapsack_engine::{
    Constraint, Decision, Group, Money, Rule, Scenario, ScoreMeaning,
    explanation::{Cause, Change, Explainer, Reason},
};

use crate::{
    close, decided,
    random::{self, allowed, solve},
    table,
};

fn reasons(scenario: &Scenario, decision: &Decision) -> Vec<Reason> {
    let projects: Vec<usize> = (0..scenario.projects.len()).collect();
    Explainer::new(scenario, decision).unwrap().reasons(&projects, &mut || false)
}

/// Whether solving `changed` turns the decision into what `change` says.
pub(crate) fn leads_to(changed: &Scenario, decision: &Decision, change: &Change) -> bool {
    let other = solve(changed).unwrap();
    let expected = |i| change.added.contains(&i) || decision.funded[i] && !change.dropped.contains(&i);
    let by_rule: Vec<bool> =
        other.funded.iter().zip(&other.added).map(|(&funded, &added)| funded && !added).collect();
    (0..other.funded.len()).all(|i| other.funded[i] == expected(i))
        && change.added.iter().all(|&i| !decision.funded[i])
        && change.dropped.iter().all(|&i| decision.funded[i])
        && close(decision.objective + change.gain, random::total(&decision.worth, &by_rule))
}

fn with_conditions(scenario: &Scenario, keep: impl Fn(&usize) -> bool) -> Scenario {
    let mut changed = scenario.clone();
    changed.constraints =
        (0..scenario.constraints.len()).filter(keep).map(|i| scenario.constraints[i].clone()).collect();
    changed
}

fn is_true(scenario: &Scenario, decision: &Decision, reason: &Reason) -> bool {
    let index = reason.project;
    let (project, funded) = (&scenario.projects[index], decision.funded[index]);
    let mut reversed = scenario.clone();
    reversed
        .constraints
        .push(if funded { Constraint::Exclude } else { Constraint::MustFund }(project.id.clone()));
    let reverses = |change| leads_to(&reversed, decision, change);
    let can_reverse = |keep: &dyn Fn(&usize) -> bool| {
        allowed(&with_conditions(scenario, keep)).iter().any(|other| other[index] != funded)
    };
    let decide_alone = |conditions: &[usize]| {
        !can_reverse(&|i| conditions.contains(i))
            && conditions.iter().all(|spare| can_reverse(&|i| conditions.contains(i) && i != spare))
    };
    let funded_without = |conditions: &[usize]| {
        solve(&with_conditions(scenario, |i| !conditions.contains(i))).unwrap().funded[index]
    };
    match &reason.cause {
        Cause::Chosen(change) => funded && change.gain < 0.0 && reverses(change),
        Cause::WonLot(change) => {
            funded && change.gain == 0.0 && decision.tied == Some(true) && reverses(change)
        }
        Cause::Required(conditions) => funded && decide_alone(conditions),
        Cause::Free => funded && project.cost == Money::ZERO && scenario.rule.is_indirect(),
        Cause::Rest => {
            reversed = scenario.clone();
            reversed.spend_rest = false;
            funded && !solve(&reversed).unwrap().funded[index]
        }
        Cause::TooDear => !funded && project.cost > scenario.budget,
        Cause::Unscored => !funded && project.scores.is_empty(),
        Cause::NoWorth => !funded && decision.worth[index].unwrap() <= 0.0,
        Cause::RuledOut(conditions) => !funded && decide_alone(conditions),
        Cause::HeldBack(conditions, change) => !funded && funded_without(conditions) && reverses(change),
        Cause::LostLot(change) => {
            !funded && change.gain == 0.0 && decision.tied == Some(true) && reverses(change)
        }
        Cause::Outweighed(change) => {
            let all: Vec<usize> = (0..scenario.constraints.len()).collect();
            !funded && change.gain < 0.0 && reverses(change) && !funded_without(&all)
        }
        _ => false,
    }
}

#[test]
fn every_cause_is_true() {
    let mut seen = HashMap::new();
    for (scenario, decision) in random::decided(4000) {
        for reason in reasons(&scenario, &decision) {
            assert!(is_true(&scenario, &decision, &reason), "seed {}: {reason:?}", scenario.seed);
            *seen.entry(discriminant(&reason.cause)).or_insert(0) += 1;
        }
    }
    assert!(seen.len() == 12 && seen.values().all(|&count| count > 30), "{seen:?}");
}

/// The same knapsack, with the worths as one group's scores so that they stay when a cost changes.
fn with_worths_held(scenario: &Scenario, decision: &Decision) -> Scenario {
    let mut held = scenario.clone();
    (held.rule, held.score_meaning, held.spend_rest) = (Rule::Mean, ScoreMeaning::Benefit, false);
    held.groups = vec![Group::new("Worth")];
    for (project, &worth) in held.projects.iter_mut().zip(&decision.worth) {
        project.scores = [worth].into_iter().collect();
    }
    held
}

#[test]
fn a_project_is_funded_at_its_threshold_and_needs_the_lot_above_it() {
    let mut found = 0;
    for (scenario, decision) in random::decided(3000) {
        for Reason { project, threshold, .. } in reasons(&scenario, &decision) {
            let wins_at = |micros: u128| {
                let mut held = with_worths_held(&scenario, &decision);
                held.projects[project].cost = Money::from_micros(micros);
                solve(&held).is_some_and(|other| {
                    other.funded[project]
                        && other.objective > decision.objective
                        && !close(other.objective, decision.objective)
                })
            };
            let Some(threshold) = threshold else {
                let could_have =
                    !decision.funded[project] && decision.worth[project].is_some_and(|worth| worth > 0.0);
                assert!(!(could_have && wins_at(0)), "seed {}, project {project}", scenario.seed);
                continue;
            };
            let cost = threshold.cost.micros();
            assert!(wins_at(cost), "seed {}, project {project}", scenario.seed);
            if threshold.or_less {
                assert!(wins_at(cost / 2) && !wins_at(cost + 1), "seed {}, project {project}", scenario.seed);
            }
            found += 1;
        }
    }
    assert!(found > 1000, "{found}");
}

#[test]
fn reasons_are_unknown_and_not_guessed_once_time_is_up() {
    let costs: Vec<String> = (0..400).map(|n| (100 + n * 37 % 91).to_string()).collect();
    let scores: Vec<[f64; 1]> = (0..400).map(|n| [f64::from(1 + n * 53 % 97)]).collect();
    let rows: Vec<(&str, &[f64])> =
        costs.iter().zip(&scores).map(|(cost, score)| (&**cost, &score[..])).collect();
    let scenario = table("20000", &rows);
    let decision = decided(&scenario, Rule::Mean);
    let explainer = Explainer::new(&scenario, &decision).unwrap();
    let hurried = explainer.reasons(&(0..400).collect::<Vec<_>>(), &mut || true);
    assert_eq!(hurried[399].cause, Cause::Unknown);
    for reason in hurried.iter().filter(|reason| reason.cause != Cause::Unknown) {
        assert_eq!(reason.cause, explainer.reasons(&[reason.project], &mut || false)[0].cause);
    }
}

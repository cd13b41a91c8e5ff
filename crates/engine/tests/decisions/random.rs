//! Seeded scenarios that are small enough for brute force, and full of ties, blanks and conditions.

use knapsack_engine::{Constraint, Decision, Group, Money, Project, Rule, Scenario, ScoreMeaning, decide};
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus as Random;

pub(crate) fn scenario(seed: u64) -> Scenario {
    let random = &mut Random::seed_from_u64(seed);
    let (dearest, unit) = [(4, 1_000_000), (30, 1_000_000), (9_000_000, 10_000)][random.random_range(0..3)];
    let amount = |random: &mut Random, most: u128| Money::from_micros(random.random_range(0..=most) * unit);
    let (projects, groups) = (random.random_range(2..9), random.random_range(1..5));
    let mut scenario = Scenario::new(amount(random, dearest * 3));
    (scenario.seed, scenario.rule) = (seed, Rule::ALL[seed as usize % Rule::ALL.len()]);
    scenario.spend_rest = random.random_bool(0.25);
    scenario.score_meaning =
        if random.random_bool(0.3) { ScoreMeaning::PerCost } else { ScoreMeaning::Benefit };
    for number in 0..groups {
        let mut group = Group::new(format!("G{number}"));
        (group.expertise, group.weight) =
            (Some(random.random_range(0..11).into()), random.random_range(1..3).into());
        scenario.groups.push(group);
    }
    for number in 0..projects {
        let mut project = Project::new(format!("P{number}"), amount(random, dearest));
        project.project_type = Some(random.random_range(0..11).into());
        project.category = ["Parks", "Streets"][random.random_range(0..2)].into();
        project.scores =
            (0..groups).map(|_| random.random_bool(0.9).then(|| random.random_range(-1..5).into())).collect();
        scenario.projects.push(project);
    }
    for _ in 0..random.random_range(-2..5) {
        let [a, b, c] = [0; 3].map(|_| format!("P{}", random.random_range(0..projects)));
        scenario.constraints.push(match random.random_range(0..6) {
            0 => Constraint::MustFund(a),
            1 => Constraint::Exclude(a),
            2 => Constraint::AtMostOne(vec![a, b, c]),
            3 => Constraint::Requires { project: a, needs: b },
            4 => Constraint::Category {
                category: "Parks".into(),
                min: Some(amount(random, dearest)),
                max: None,
            },
            _ => Constraint::Category {
                category: "Streets".into(),
                min: None,
                max: Some(amount(random, dearest)),
            },
        });
    }
    scenario
}

pub(crate) fn solve(scenario: &Scenario) -> Option<Decision> {
    decide(scenario, scenario.rule, &mut || false).ok()
}

/// The scenarios among the first `count` whose conditions can be met.
pub(crate) fn decided(count: u64) -> impl Iterator<Item = (Scenario, Decision)> {
    (0..count).map(scenario).filter_map(|scenario| solve(&scenario).map(|decision| (scenario, decision)))
}

/// Every portfolio that keeps to the budget and the conditions, in the order in which the lot prefers them.
pub(crate) fn allowed(scenario: &Scenario) -> Vec<Vec<bool>> {
    let lot = knapsack_engine::lot_order(scenario);
    let portfolio = |bits: u32| {
        (0..lot.len())
            .map(|project| bits >> lot.iter().position(|&p| p == project).unwrap() & 1 == 1)
            .collect()
    };
    (0..1 << lot.len()).map(portfolio).filter(|funded: &Vec<bool>| allows(scenario, funded)).collect()
}

fn allows(scenario: &Scenario, funded: &[bool]) -> bool {
    let chosen =
        || scenario.projects.iter().zip(funded).filter(|(_, funded)| **funded).map(|(project, _)| project);
    let has = |id: &String| chosen().any(|project| project.id == *id);
    let meets = |constraint: &Constraint| match constraint {
        Constraint::MustFund(id) => has(id),
        Constraint::Exclude(id) => !has(id),
        Constraint::AtMostOne(ids) => chosen().filter(|project| ids.contains(&project.id)).count() <= 1,
        Constraint::Requires { project, needs } => !has(project) || has(needs),
        Constraint::Category { category, min, max } => {
            let spent: Money = chosen().filter(|project| project.category == *category).map(|p| p.cost).sum();
            min.is_none_or(|min| spent >= min) && max.is_none_or(|max| spent <= max)
        }
        _ => unreachable!(),
    };
    chosen().map(|project| project.cost).sum::<Money>() <= scenario.budget
        && scenario.constraints.iter().all(meets)
}

pub(crate) fn total(worths: &[Option<f64>], funded: &[bool]) -> f64 {
    worths.iter().zip(funded).filter(|(_, funded)| **funded).filter_map(|(worth, _)| *worth).sum()
}

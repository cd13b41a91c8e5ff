//! Equal Shares against a plain count in exact fractions, and what must not change it.

use knapsack_engine::{
    Decision, Group, Method, Money, Project, Scenario,
    cities::{CityMethod, Completion},
    lot_order,
};
use num_rational::BigRational as Fraction;
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus as Random;

use crate::random;

/// Small whole numbers, so that ties and wallets that are emptied exactly are common.
fn election(seed: u64) -> Scenario {
    let random = &mut Random::seed_from_u64(seed);
    let (dearest, best) = ([4, 12, 500][random.random_range(0..3)], [1, 1, 3, 10][random.random_range(0..4)]);
    let mut scenario = Scenario::new(Money::whole(random.random_range(0..=3 * dearest)));
    scenario.seed = seed;
    for number in 0..random.random_range(1..9) {
        scenario.groups.push(Group::new(format!("G{number}")));
        scenario.groups[number].weight = random.random_range(1..4).into();
    }
    for number in 0..random.random_range(2..10) {
        let mut project = Project::new(format!("P{number}"), Money::whole(random.random_range(0..=dearest)));
        let score = |_| random.random_bool(0.6).then(|| random.random_range(-1..=best).into());
        project.scores = scenario.groups.iter().map(score).collect();
        scenario.projects.push(project);
    }
    scenario
}

fn shared(scenario: &Scenario) -> Decision {
    Method::City(CityMethod::EqualShares).decide(scenario, &mut || false).unwrap()
}

fn rounds(scenario: &Scenario) -> Vec<String> {
    shared(scenario)
        .shares
        .unwrap()
        .rounds
        .iter()
        .map(|round| scenario.projects[round.project].id.clone())
        .collect()
}

/// The definition, word for word: every project is priced in every round.
fn plain_count(scenario: &Scenario) -> Vec<String> {
    let exact = |number: f64| Fraction::from_float(number).unwrap();
    let weights: Vec<Fraction> = scenario.groups.iter().map(|group| exact(group.weight)).collect();
    let mut money = vec![exact(scenario.budget.to_f64()) / weights.iter().sum::<Fraction>(); weights.len()];
    let (mut open, mut rounds) = (lot_order(scenario), Vec::new());
    loop {
        let offer = |(drawn, &place): (usize, &usize)| {
            let project = &scenario.projects[place];
            let supporters: Vec<_> =
                project.scores.iter().filter(|it| it.1 > 0.0).map(|it| (it.0, exact(it.1))).collect();
            let (cost, total) =
                (exact(project.cost.to_f64()), supporters.iter().map(|(at, s)| &weights[*at] * s).sum());
            let paid = |price: &Fraction| -> Fraction {
                supporters.iter().map(|(at, s)| &weights[*at] * (price * s).min(money[*at].clone())).sum()
            };
            // Between two prices at which someone runs out, what is paid grows in a straight line.
            let bends = supporters.iter().map(|(at, s)| &money[*at] / s);
            let high = bends.clone().filter(|price| paid(price) >= cost).min()?;
            if project.cost == Money::ZERO {
                return Some((Fraction::clone(&total), -cost, total, usize::MAX - drawn, exact(0.0), place));
            }
            let low = bends.chain([exact(0.0)]).filter(|price| paid(price) < cost).max()?;
            let price = &low + (&high - &low) * (&cost - paid(&low)) / (paid(&high) - paid(&low));
            Some((&cost / &price, -cost, total, usize::MAX - drawn, price, place))
        };
        let Some((.., price, winner)) = open.iter().enumerate().filter_map(offer).max() else {
            return rounds;
        };
        for (voter, score) in scenario.projects[winner].scores.iter().filter(|it| it.1 > 0.0) {
            money[voter] = (&money[voter] - &price * exact(score)).max(exact(0.0));
        }
        open.retain(|&project| project != winner);
        rounds.push(scenario.projects[winner].id.clone());
    }
}

#[test]
fn one_count_has_the_rounds_of_a_plain_count_in_exact_fractions() {
    let mut longest = 0;
    for seed in 0..400 {
        let mut scenario = election(seed);
        scenario.share_terms.completion = Completion::OneCount;
        let expected = plain_count(&scenario);
        assert_eq!(rounds(&scenario), expected, "seed {seed}");
        longest = longest.max(expected.len());
    }
    assert!(longest >= 6);
}

#[test]
fn no_method_overruns_the_budget_or_breaks_a_condition() {
    let mut decided = 0;
    for scenario in (0..400).map(random::scenario).chain((0..200).map(election)) {
        let allowed = random::allowed(&scenario);
        for method in CityMethod::ALL {
            let Ok(decision) = Method::City(method).decide(&scenario, &mut || false) else { continue };
            assert!(allowed.contains(&decision.funded), "{method:?}, seed {}", scenario.seed);
            decided += 1;
        }
    }
    assert!(decided > 1200, "{decided}");
}

#[test]
fn splitting_a_voter_into_two_halves_changes_nothing() {
    for seed in 0..300 {
        let (whole, mut split) = (election(seed), election(seed));
        let (voter, twin) = (seed as usize % whole.groups.len(), whole.groups.len());
        split.groups[voter].weight /= 2.0;
        split.groups.push(Group::new("Twin"));
        split.groups[twin].weight = split.groups[voter].weight;
        // It says yes to nothing, so that the two are not merged into one again before the count.
        split.groups[twin].cutoff = Some(99.0);
        split.projects.iter_mut().for_each(|project| project.scores.set(twin, project.scores.get(voter)));
        assert_eq!(rounds(&split), rounds(&whole), "seed {seed}");
    }
}

#[test]
fn reordering_voters_and_projects_changes_nothing() {
    for seed in 0..300 {
        let (before, mut after) = (election(seed), election(seed));
        after.projects.reverse();
        (1..after.groups.len())
            .for_each(|group| after.swap_groups(group, (seed as usize + group) % (group + 1)));
        assert_eq!(rounds(&after), rounds(&before), "seed {seed}");
    }
}

//! Favourites that lose to less liked projects.

use knapsack_engine::{Constraint, Method, Rule, Scenario, ScoreMeaning, Way, cities::CityMethod, worths};

use crate::{decided, random, table};

/// An invented workshop, in which nine less liked projects add up to more than either favourite with what fits beside it.
fn workshop() -> Scenario {
    let costs = ["62", "90", "45", "26", "4.5", "21", "9", "15", "6", "7.5", "3"];
    let scores = [9.25, 8.84, 7.65, 7.06, 6.75, 6.42, 5.81, 4.56, 4.21, 2.8, 1.48];
    table("150", &costs.into_iter().zip(scores.chunks(1)).collect::<Vec<_>>())
}

#[test]
fn the_result_stays_and_names_both_favourites_and_what_would_fund_the_first() {
    let decision = decided(&workshop(), Rule::Mean);
    assert_eq!(decision.funded, [[false; 2].as_slice(), &[true; 9]].concat());
    let overlooked = decision.overlooked.unwrap();
    assert_eq!((overlooked.favourites, overlooked.is_top), (vec![(0, 9.25), (1, 8.84)], true));
    assert_eq!(
        (overlooked.instead.len(), overlooked.instead[8], overlooked.greedy_funds),
        (9, (10, 1.48), true)
    );
    // The second does not fit beside the first, so it loses to a better liked project, which needs no warning.
    let by_support = Way::SupportFirst.decide(&workshop(), &mut || false).unwrap();
    assert_eq!((&by_support.funded[..2], by_support.overlooked), (&[true, false][..], None));
}

#[test]
fn a_favourite_that_cannot_be_funded_is_not_overlooked() {
    let mut scenario = workshop();
    scenario.constraints = vec![Constraint::Exclude("A".into())];
    assert_eq!(decided(&scenario, Rule::Mean).overlooked.unwrap().favourites, [(1, 8.84)]);
    scenario.constraints.push(Constraint::Requires { project: "B".into(), needs: "A".into() });
    assert_eq!(decided(&scenario, Rule::Mean).overlooked, None);
}

#[test]
fn every_overlooked_favourite_is_told_and_every_remedy_works() {
    let mut told = 0;
    for (mut scenario, decision) in random::decided(1500) {
        let mut plain = scenario.clone();
        plain.score_meaning = ScoreMeaning::Benefit;
        let means: Vec<f64> =
            worths(&plain, Rule::Mean).unwrap().iter().map(|mean| mean.unwrap_or(0.0)).collect();
        let top = (0..means.len())
            .find(|&one| (0..means.len()).all(|other| other == one || means[other] < means[one]));
        if let Some(top) = top.filter(|&top| !decision.funded[top]) {
            let is_required =
                |at: usize| scenario.constraints.contains(&Constraint::MustFund(format!("P{at}")));
            let winners =
                (0..means.len()).filter(|&at| decision.funded[at] && means[at] > 0.0 && !is_required(at));
            let is_due = winners.count() > 1 && random::allowed(&scenario).iter().any(|funded| funded[top]);
            let is_told = decision.overlooked.as_ref().is_some_and(|it| it.favourites[0].0 == top);
            assert_eq!(is_told, is_due, "seed {}", scenario.seed);
        }
        let Some(overlooked) = decision.overlooked else { continue };
        let favourite = overlooked.favourites[0].0;
        match overlooked.greedy_funds {
            true => scenario.counted_by = Some(CityMethod::Greedy),
            false => scenario.constraints.push(Constraint::MustFund(format!("P{favourite}"))),
        }
        assert!(Method::of(&scenario).decide(&scenario, &mut || false).unwrap().funded[favourite]);
        told += 1;
    }
    assert!(told > 30, "{told}");
}

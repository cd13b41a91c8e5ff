//! Whole decisions against brute force.

use knapsack_engine::{Money, worths};

use crate::{
    close,
    random::{self, allowed, solve, total},
};

#[test]
fn a_decision_equals_brute_force_with_its_lot_and_conditions() {
    let (mut impossible, mut tied) = (0, 0);
    for seed in 0..4000 {
        let mut scenario = random::scenario(seed);
        scenario.spend_rest = false;
        let (worths, allowed) = (worths(&scenario, scenario.rule).unwrap(), allowed(&scenario));
        let Some(decision) = solve(&scenario) else {
            assert!(allowed.is_empty(), "seed {seed}");
            impossible += 1;
            continue;
        };
        let best = allowed.iter().map(|funded| total(&worths, funded)).reduce(f64::max).unwrap();
        let expected = allowed.iter().find(|funded| close(total(&worths, funded), best)).unwrap();
        assert!(close(decision.objective, best) && allowed.contains(&decision.funded), "seed {seed}");
        for (index, project) in scenario.projects.iter().enumerate() {
            let may_be_gift = scenario.rule.is_indirect() && project.cost == Money::ZERO && !expected[index];
            assert!(decision.funded[index] == expected[index] || may_be_gift, "seed {seed}");
        }
        tied += usize::from(decision.tied == Some(true));
    }
    assert!(impossible > 100 && tied > 100, "{impossible}, {tied}");
}

#[test]
fn spending_the_rest_adds_the_best_that_is_allowed() {
    let mut spent = 0;
    for (mut scenario, _) in random::decided(1500) {
        scenario.spend_rest = false;
        let first = solve(&scenario).unwrap();
        scenario.spend_rest = true;
        let second = solve(&scenario).unwrap();
        let means = worths(&scenario, knapsack_engine::Rule::Mean).unwrap();
        let mut allowed = allowed(&scenario);
        allowed.retain(|funded| funded.iter().zip(&first.funded).all(|(now, before)| now >= before));
        let best = allowed.iter().map(|funded| total(&means, funded)).reduce(f64::max).unwrap();
        assert!(allowed.contains(&second.funded), "seed {}", scenario.seed);
        assert!(close(total(&means, &second.funded), best), "seed {}", scenario.seed);
        assert_eq!(first.left.rest_would_fund, first.funded != second.funded, "seed {}", scenario.seed);
        spent += usize::from(first.left.rest_would_fund);
    }
    assert!(spent > 50, "{spent}");
}

#[test]
fn the_order_of_the_rows_changes_nothing() {
    for (mut scenario, decision) in random::decided(1500) {
        scenario.projects.reverse();
        let mut reversed = solve(&scenario).unwrap();
        reversed.funded.reverse();
        assert_eq!(
            (reversed.funded, reversed.tied),
            (decision.funded, decision.tied),
            "seed {}",
            scenario.seed
        );
    }
}

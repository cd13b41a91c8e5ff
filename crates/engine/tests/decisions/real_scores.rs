//! What the paper leaves open: blanks, weights, uncertainty, free projects and money left over.

use knapsack_engine::{Constraint, DecideError, Rule, Scale, Scenario, ScoreMeaning, decide, lot_order};

use crate::{BLANK, assert_worths, decided, funded, table};

fn weighted(scores: &[f64], weights: &[f64]) -> Scenario {
    let mut scenario = table("1", &[("1", scores)]);
    scenario.groups.iter_mut().zip(weights).for_each(|(group, &weight)| group.weight = weight);
    scenario
}

fn experts(scores: &[f64], expertise: &[f64], project_type: f64) -> Scenario {
    let mut scenario = table("1", &[("1", scores)]);
    scenario.groups.iter_mut().zip(expertise).for_each(|(group, &at)| group.expertise = Some(at));
    scenario.projects[0].project_type = Some(project_type);
    scenario
}

#[test]
fn a_blank_is_not_zero_and_an_unscored_project_has_no_worth() {
    let scenario = table("9", &[("1", &[4.0, BLANK]), ("1", &[2.0, 6.0]), ("1", &[BLANK, BLANK])]);
    assert_worths(&scenario, Rule::Mean, &[4.0, 4.0, BLANK]);
    // One yes of one counts as two of two.
    assert_worths(&scenario, Rule::YesNo, &[2.0, 2.0, BLANK]);
    assert_eq!(funded(&scenario, Rule::Mean), "AB");
    assert_eq!(decided(&scenario, Rule::Mean).left.unscored, [2]);
}

#[test]
fn borda_stretches_the_points_of_a_group_that_scored_some() {
    let scenario = table(
        "1",
        &[("1", &[1.0, 5.0, 7.0]), ("1", &[2.0, 3.0, BLANK]), ("1", &[3.0]), ("1", &[4.0]), ("1", &[])],
    );
    // N_p = 4. G1 gives 0, 1, 2, 3; G2 gives 3 and 0; G3 gives 1.5. Each is 3 × the mean of its points.
    assert_worths(&scenario, Rule::Borda, &[4.5, 1.5, 6.0, 9.0, BLANK]);
}

#[test]
fn weights_move_the_mean_and_the_median() {
    assert_worths(&weighted(&[1.0, 2.0, 9.0], &[1.0, 1.0, 3.0]), Rule::Mean, &[6.0]);
    assert_worths(&weighted(&[1.0, 2.0, 9.0], &[1.0, 1.0, 3.0]), Rule::Median, &[9.0]);
    // 0.1 + 0.2 is exactly half, though not in binary.
    assert_worths(&weighted(&[1.0, 2.0, 9.0], &[0.1, 0.2, 0.3]), Rule::Median, &[5.5]);
}

#[test]
fn trimming_cuts_weight_and_may_cut_part_of_a_group() {
    // A third of 12 goes from each end: all of the first, 3 of the second's 5, and 4 of the third's 6.
    let scenario = weighted(&[1.0, 2.0, 8.0], &[1.0, 5.0, 6.0]);
    assert_worths(&scenario, Rule::Trimmed, &[(2.0 * 2.0 + 2.0 * 8.0) / 4.0]);
    assert_worths(&scenario, Rule::Winsorized, &[(6.0 * 2.0 + 6.0 * 8.0) / 12.0]);
}

#[test]
fn the_expertise_rules_ignore_weights() {
    let mut scenario = experts(&[2.0, 12.0], &[4.0, 7.0], 5.0);
    scenario.groups[1].weight = 100.0;
    assert_worths(&scenario, Rule::MinVariance, &[(2.0 + 12.0 / 4.0) / 1.25]);
    assert_worths(&scenario, Rule::Individual, &[2.0]);
    assert_worths(&scenario, Rule::Delegation, &[2.0]);
}

#[test]
fn stated_uncertainty_replaces_the_distance() {
    let mut scenario = experts(&[2.0, 12.0], &[4.0, 7.0], 5.0);
    scenario.projects[0].uncertainty.set(1, Some(0.5));
    assert_worths(&scenario, Rule::Delegation, &[12.0]);
    assert_worths(&scenario, Rule::MinVariance, &[(2.0 + 4.0 * 12.0) / 5.0]);
}

#[test]
fn groups_without_error_share_all_the_weight() {
    assert_worths(&experts(&[2.0, 90.0, 4.0], &[5.0, 5.1, 5.0], 5.0), Rule::MinVariance, &[3.0]);
}

#[test]
fn a_tie_between_groups_goes_to_the_first_and_a_blank_to_the_next() {
    for rule in [Rule::Individual, Rule::Delegation] {
        assert_worths(&experts(&[1.0, 2.0, 3.0], &[0.0, 5.3, 4.7], 5.0), rule, &[2.0]);
        assert_worths(&experts(&[1.0, 2.0, 3.0], &[0.0, 4.7, 5.3], 5.0), rule, &[2.0]);
        assert_worths(&experts(&[1.0, BLANK, 3.0], &[0.0, 5.0, 6.0], 5.0), rule, &[3.0]);
    }
}

#[test]
fn a_rule_that_lacks_expertise_says_what_to_enter() {
    let mut scenario = experts(&[1.0, 2.0], &[3.0], 5.0);
    for &rule in Rule::ALL {
        match decide(&scenario, rule, &mut || false) {
            Err(error) => assert!(rule.uses_expertise() && error.to_string().contains("“G2”"), "{error}"),
            Ok(_) => assert!(!rule.uses_expertise(), "{rule}"),
        }
    }
    scenario.projects[0].uncertainty.set(1, Some(1.0));
    assert!(Rule::Delegation.check(&scenario).is_ok() && Rule::Individual.check(&scenario).is_err());
}

#[test]
fn equal_qualities_have_fixed_scalings() {
    // In binary 0.3 / 3 is not 0.1.
    let scenario = table("1", &[("1", &[0.1]), ("3", &[0.3])]);
    assert_worths(&scenario, Rule::MinMax, &[0.5, 1.5]);
    assert_worths(&scenario, Rule::ZScore, &[0.0, 0.0]);
    assert_worths(&scenario, Rule::StdDev, &[1.0, 3.0]);
    assert_worths(&scenario, Rule::Borda, &[0.5, 1.5]);
    assert_worths(&table("1", &[("2", &[-4.0])]), Rule::StdDev, &[-2.0]);
}

#[test]
fn an_indirect_rule_funds_a_free_project_by_its_mean_score() {
    let scenario = table("2", &[("0", &[1.0]), ("0", &[-1.0]), ("2", &[8.0]), ("2", &[4.0])]);
    assert_worths(&scenario, Rule::Borda, &[0.0, 0.0, 2.0, 0.0]);
    assert_eq!(funded(&scenario, Rule::Borda), "AC");
    assert_eq!(decided(&scenario, Rule::Borda).objective, 2.0);
}

#[test]
fn spending_the_rest_goes_by_mean_score_and_keeps_the_conditions() {
    // Only A is above the mean of 4.
    let mut scenario = table("3", &[("1", &[10.0]), ("1", &[3.0]), ("1", &[2.0]), ("1", &[1.0])]);
    let before = decided(&scenario, Rule::ZScore);
    assert_eq!((&before.left.no_worth[..], before.left.rest_would_fund), (&[1, 2, 3][..], true));
    scenario.spend_rest = true;
    let after = decided(&scenario, Rule::ZScore);
    assert_eq!((after.added, after.objective), (vec![false, true, true, false], before.objective));
    scenario.constraints = vec![Constraint::AtMostOne(vec!["A".into(), "B".into()])];
    assert_eq!(funded(&scenario, Rule::ZScore), "ACD");
}

#[test]
fn a_condition_forces_in_a_project_of_negative_or_no_worth() {
    let mut scenario = table("9", &[("1", &[-2.0]), ("1", &[]), ("1", &[5.0])]);
    scenario.constraints = vec![
        Constraint::MustFund("B".into()),
        Constraint::Requires { project: "C".into(), needs: "A".into() },
    ];
    assert_eq!((&*funded(&scenario, Rule::Mean), decided(&scenario, Rule::Mean).objective), ("ABC", 3.0));
}

#[test]
fn a_reversed_scale_turns_scores_and_cutoffs_round() {
    let mut scenario = table("1", &[("10", &[1.0]), ("10", &[3.0]), ("10", &[4.0])]);
    scenario.scale = Some(Scale { worst: 5.0, best: 1.0 });
    assert_worths(&scenario, Rule::Mean, &[5.0, 3.0, 2.0]);
    assert_worths(&scenario, Rule::YesNo, &[10.0, 0.0, 0.0]);
    scenario.groups[0].cutoff = Some(4.0);
    scenario.score_meaning = ScoreMeaning::PerCost;
    assert_worths(&scenario, Rule::YesNo, &[10.0, 10.0, 0.0]);
    assert_worths(&scenario, Rule::Mean, &[50.0, 30.0, 20.0]);
}

#[test]
fn numbers_that_cannot_be_computed_with_are_refused_by_name() {
    for score in [f64::INFINITY, 1e300] {
        let refusal = decide(&table("1", &[("1", &[score])]), Rule::Mean, &mut || false);
        assert_eq!(refusal, Err(DecideError::OutOfRange("A".into())));
    }
    let refusal = decide(&weighted(&[1.0], &[0.0]), Rule::Mean, &mut || false);
    assert_eq!(refusal, Err(DecideError::OutOfRange("G1".into())));
}

#[test]
fn the_lot_never_changes_and_favours_nobody() {
    let mut scenario = table("1", &[("1", &[1.0][..]); 5]);
    // Computed in Python from the definition in docs/rules.md.
    assert_eq!(lot_order(&scenario), [3, 2, 4, 0, 1]);
    let mut wins = [0; 5];
    for seed in 0..5000 {
        scenario.seed = seed;
        wins[decided(&scenario, Rule::Mean).funded.iter().position(|&funded| funded).unwrap()] += 1;
    }
    // Each count has a standard deviation of √(5000 × 0.2 × 0.8) = 28.
    assert!(wins.iter().all(|count| (880..1120).contains(count)), "{wins:?}");
}

//! The decisions that the paper prints, and each rule worked by hand.

use knapsack_engine::{Money, Rule};

use crate::{assert_worths, decided, funded, table};

#[test]
fn figure_1_funds_the_first_four() {
    let scenario = table("15", &[("2", &[6.0]), ("3", &[5.0]), ("3", &[10.0]), ("4", &[9.0]), ("7", &[7.0])]);
    let decision = decided(&scenario, Rule::Mean);
    assert_eq!(decision.funded, [true, true, true, true, false]);
    assert_eq!((decision.objective, decision.cost), (30.0, Money::whole(12)));
    assert_eq!((decision.optimal, decision.tied), (true, Some(false)));
}

#[test]
fn table_2_gives_six_five_and_four_borda_points() {
    // Any scores in the order of the paper's points will do.
    let scenario = table(
        "1",
        &[
            ("1", &[9.0, 4.0, 2.0, 70.0, 1.0]),
            ("1", &[8.0, 5.0, 1.0, 3.0, 6.0]),
            ("1", &[1.0, 3.0, 7.0, 4.0, 2.0]),
        ],
    );
    assert_worths(&scenario, Rule::Borda, &[6.0, 5.0, 4.0]);
}

#[test]
fn section_8_shows_borda_failing_when_costs_differ() {
    let scenario = table("1", &[("0.1", &[10.0]), ("1", &[2.0]), ("0.9", &[1.0])]);
    assert_eq!(funded(&scenario, Rule::Borda), "B");
    assert_eq!(decided(&scenario, Rule::Mean).objective, 11.0);
}

#[test]
fn the_direct_rules_match_a_hand_calculation() {
    let mut scenario = table("1", &[("1", &[1.0, 2.0, 4.0, 9.0, 24.0])]);
    scenario.projects[0].project_type = Some(8.0);
    for (group, expertise) in scenario.groups.iter_mut().zip([0.0, 4.0, 6.5, 7.0, 10.0]) {
        group.expertise = Some(expertise);
    }
    // σ = 8, 4, 1.5, 1, 2, so σ^−2 = 9, 36, 256, 576, 144 in 576ths.
    let min_variance = (9.0 + 72.0 + 1024.0 + 5184.0 + 3456.0) / 1021.0;
    for (rule, worth) in [
        (Rule::Mean, 8.0),
        (Rule::Median, 4.0),
        (Rule::Trimmed, (2.0 + 4.0 + 9.0) / 3.0),
        (Rule::Winsorized, (2.0 + 2.0 + 4.0 + 9.0 + 9.0) / 5.0),
        (Rule::MinVariance, min_variance),
        (Rule::Individual, 2.0),
        (Rule::Delegation, 9.0),
    ] {
        assert_worths(&scenario, rule, &[worth]);
    }
}

#[test]
fn the_indirect_rules_match_a_hand_calculation() {
    // The qualities are −1, 1, 1 and 7: their mean is 2, and their standard deviation √(36 / 4) = 3.
    let scenario = table("1", &[("1", &[-1.0]), ("2", &[2.0]), ("3", &[3.0]), ("6", &[42.0])]);
    assert_worths(&scenario, Rule::Borda, &[0.0, 2.0 * 1.5, 3.0 * 1.5, 6.0 * 3.0]);
    assert_worths(&scenario, Rule::YesNo, &[0.0, 2.0, 3.0, 6.0]);
    assert_worths(&scenario, Rule::MinMax, &[0.0, 0.5, 0.75, 6.0]);
    assert_worths(&scenario, Rule::ZScore, &[-1.0, -2.0 / 3.0, -1.0, 10.0]);
    assert_worths(&scenario, Rule::StdDev, &[-1.0 / 3.0, 2.0 / 3.0, 1.0, 14.0]);
}

#[test]
fn trimming_takes_a_fifth_rounded_half_up_from_each_end() {
    let squares: Vec<f64> = (1..=8).map(|n| f64::from(n * n)).collect();
    // 2 × 0.2 rounds to 0; 3 × 0.2 and 7 × 0.2 to 1; 8 × 0.2 to 2.
    for (count, worth) in [(2, 2.5), (3, 4.0), (7, 90.0 / 5.0), (8, 86.0 / 4.0)] {
        assert_worths(&table("1", &[("1", &squares[..count])]), Rule::Trimmed, &[worth]);
    }
}

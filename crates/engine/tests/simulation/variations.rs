//! Each setting beyond the paper's figures, against a case worked by hand or a known limit.

use knapsack_engine::Rule;

use super::{assert_near, first, firsts, settings, simulate};

/// Φ(1), Φ(1/√2) and Φ(√2), from tables of the normal distribution.
const PHI: [f64; 3] = [0.841_345, 0.760_250, 0.921_350];
/// Two projects, of which the better is funded exactly when its worth is higher.
const PAIR: &str = "projects=2 values=100:101 beta=2 samples=40000";

fn assert_same_curves(flags: &str) {
    let results = simulate(&format!("samples=200 beta=1,6 {flags}"));
    assert!(results.curves[0].points[0].standard_error > 0.0);
    assert_eq!(results.curves[0].points, results.curves[1].points, "{flags}");
}

#[test]
fn trimming_runs_from_the_mean_to_the_median() {
    assert_same_curves("groups=7 trim=0 rules=mean,trimmed");
    assert_same_curves("groups=7 trim=0.5 rules=median,winsorized");
    // With five groups, α = 0.1 gives p = 0.5, which rounds up to 1.
    let sample = settings("groups=5 trim=0.1").sample(0, 4.0, 0);
    let mut scores = sample.projects[0].scores.clone();
    scores.sort_by(f64::total_cmp);
    let worth = sample.choices[Rule::Trimmed as usize].worths[0];
    assert!((worth - (scores[1] + scores[2] + scores[3]) / 3.0).abs() < 1e-9);
}

#[test]
fn the_weight_exponent_runs_from_the_mean_to_delegation() {
    assert_same_curves("weight-power=0 rules=mean,min-variance");
    // Where the next group is a fifth further off than the nearest, its weight is 1.2^−100, about 1e-8.
    let sample = settings("weight-power=100").sample(0, 6.0, 0);
    let [steep, delegated] =
        [Rule::MinVariance, Rule::Delegation].map(|rule| &sample.choices[rule as usize].worths);
    let is_clear = |&project: &usize| {
        [2.0, 8.0].iter().all(|midway| (sample.projects[project].project_type - midway).abs() > 0.3)
    };
    let clear: Vec<_> = (0..30).filter(is_clear).collect();
    assert!(
        clear.len() > 20 && clear.iter().all(|&project| (steep[project] - delegated[project]).abs() < 1e-6)
    );
}

#[test]
fn the_cutoff_decides_who_gets_a_yes() {
    // Only 26 to 30 are above 25. Below 1, all 30 tie and the lot funds half of 465.
    assert_eq!(first("rules=yes-no noise=0 beta=0 cutoff=25 samples=9").mean, 140.0);
    assert_near(first("rules=yes-no noise=0 beta=0 cutoff=0"), 232.5);
}

#[test]
fn spending_the_rest() {
    // With money for 24, z-score funds just the 15 above the mean. The rest buys 7 to 15, worth 99.
    let flags = "rules=z-score noise=0 beta=0 budget=0.8 samples=9";
    assert_eq!(first(flags).mean, 345.0);
    assert_eq!(first(&format!("{flags} spend-rest=yes")).mean, 345.0 + 99.0);
}

#[test]
fn the_type_range_scales_the_errors() {
    let plain = firsts(&simulate("beta=3 samples=500"));
    assert_eq!(firsts(&simulate("types=100:120 beta=6 noise=0.5 samples=500")), plain);
}

#[test]
fn an_off_centre_middle() {
    assert_eq!(settings("centre=2").expertise(0, 3.0), [-1.0, 2.0, 5.0]);
    // The group at 5 is then the most central, and is asked as if it were alone.
    let alone = first("method=exact rules=individual groups=1 beta=0");
    assert!((first("method=exact rules=individual centre=2 beta=3").mean - alone.mean).abs() < 1e-4);
    // All types near 0 and a group at 2: σ = 2 × 0.5, so the difference of two errors has deviation √2.
    assert_near(
        first(&format!("{PAIR} rules=mean groups=1 types=0:0.000001 centre=2 noise=0.5")),
        100.0 + PHI[1],
    );
}

#[test]
fn random_expertise_is_uniform_within_beta() {
    let settings = settings("expertise=random groups=100 projects=1 centre=4");
    let offsets: Vec<_> =
        (0..40).flat_map(|index| settings.sample(0, 3.0, index).expertise).map(|at| at - 4.0).collect();
    let moment = |power| offsets.iter().map(|offset| offset.powi(power)).sum::<f64>() / offsets.len() as f64;
    // Uniform on ±3 has mean 0 and variance 3; these allow four standard errors.
    assert!(offsets.iter().all(|offset| offset.abs() <= 3.0));
    assert!(moment(1).abs() < 0.11 && (moment(2) - 3.0).abs() < 0.17);
    assert_eq!(
        firsts(&simulate("expertise=random beta=0 samples=99")),
        firsts(&simulate("beta=0 samples=99"))
    );
}

#[test]
fn a_budget_that_grows_with_the_groups() {
    // 10% + 10% for each group funds the best 6, 12 and all 30 projects.
    let results =
        simulate("x=groups groups=1,3,20 budget=0.1 budget-per-group=0.1 noise=0 rules=mean samples=9");
    assert_eq!(results.variants[0].best, [165.0, 294.0, 465.0]);
    assert_eq!(
        results.curves[0].points.iter().map(|point| point.mean).collect::<Vec<_>>(),
        [165.0, 294.0, 465.0]
    );
}

#[test]
fn other_error_laws() {
    // σ = 1 for both of two groups: a mean has variance 1/2, and the difference of two has variance 1.
    for law in ["noise=0 error-floor=1", "error-power=0", "noise=0.25 error-floor=0.75 error-power=0"] {
        assert_near(first(&format!("{PAIR} rules=mean groups=2 {law}")), 100.0 + PHI[0]);
    }
    // One group 2 away from every type: σ = 2³ / 16 = 1/2.
    let cubic = "groups=1 types=0:0.000001 centre=2 noise=0.0625 error-power=3";
    assert_near(first(&format!("{PAIR} rules=mean {cubic}")), 100.0 + PHI[2]);
}

#[test]
fn information_error_mixes_the_expert_with_anyone() {
    // Every type is at the first of two groups. Asking the other, whose error is vast, is a coin toss: with r = 1/2
    // that happens to a project with chance 1/4, so the choice is sure in (3/4)² of the samples.
    let flags = "rules=delegation groups=2 types=0:0.00001 centre=1000 beta=1000 info-error=0.5";
    let found = first(&format!("method=exact {flags}")).mean;
    assert!((found - (2.0 - (1.0 - 0.5625) / 2.0)).abs() < 1e-3, "{found}");
}

#[test]
fn tangible_impacts_without_noise() {
    let impact = |flags: &str| simulate(&format!("noise=0 beta=0 rules=mean,individual {flags}"));
    // One project, always funded: the groups gain or lose δ/2 on average, or nothing.
    for (kind, value) in [("benefit", 102.0), ("harm", 98.0), ("zero-sum", 100.0), ("normal", 100.0)] {
        assert_near(
            firsts(&impact(&format!("projects=1 values=100:101 budget=1 impact={kind} impact-size=4")))[0],
            value,
        );
    }
    // The mean score is then the true value, so the mean funds the best possible in every sample.
    for kind in ["zero-sum", "benefit", "harm", "normal"] {
        let results = impact(&format!("impact={kind} impact-size=5 y=share samples=500"));
        let shares = firsts(&results);
        assert!((shares[0].mean - 1.0).abs() < 1e-6 && shares[1].mean < 0.995, "{kind}: {shares:?}");
    }
    // One of two groups is asked. It picks the worse project when it gains from that and loses from the other.
    let pair = "projects=2 values=100:101 groups=2 impact-size=1";
    assert_near(firsts(&impact(&format!("{pair} impact=zero-sum")))[1], 100.75);
    // With one group, the best possible is the larger of 100 + Z and 101 + Z′: 100 + Φ(1/√2) + √2 φ(1/√2).
    assert_near(
        firsts(&impact("projects=2 values=100:101 groups=1 impact=normal"))[0],
        100.0 + PHI[1] + 0.439_391,
    );
}

#[test]
fn tangible_impacts_with_noise() {
    // Zero-sum impacts cancel in the mean, which leaves the noise alone.
    let flags = "rules=mean groups=4 beta=3 samples=500";
    assert!((first(&format!("{flags} impact=zero-sum impact-size=8")).mean - first(flags).mean).abs() < 0.01);
}

#[test]
fn any_axis_passes_through_the_same_point() {
    let point = firsts(&simulate("beta=3 samples=100"));
    for axis in ["groups=3,4", "projects=30,31", "budget=0.5,0.6", "noise=1,2", "info-error=0,1"] {
        let results = simulate(&format!("x={} {axis} beta=3 samples=100", axis.split_once('=').unwrap().0));
        assert_eq!(firsts(&results), point, "{axis}");
        assert!(results.curves.iter().any(|curve| curve.points[0] != curve.points[1]), "{axis}");
    }
}

#[test]
fn the_share_of_the_best_possible() {
    let (value, share) = (first("beta=3 samples=100"), first("beta=3 samples=100 y=share"));
    assert!((share.mean * 345.0 - value.mean).abs() < 1e-9);
    assert!((share.standard_error * 345.0 - value.standard_error).abs() < 1e-9);
    assert_eq!(first("beta=3 samples=9 y=share budget=0").mean, 1.0);
}

#[test]
fn extreme_settings_give_finite_numbers() {
    for flags in [
        "noise=1e15 error-power=4 types=-1e15:1e15",
        "noise=1e-300 impact=benefit",
        "values=-9:-1",
        "values=1e-30:2e-30 noise=0",
        "values=1000000000:1000000029",
        "beta=1e15 weight-power=100",
        "projects=1 groups=101",
        "budget=1 impact=normal impact-size=1e15",
    ] {
        for costs in ["uniform", "decreasing"] {
            let csv = simulate(&format!("beta=2 samples=5 costs={costs} {flags}")).csv();
            assert!(!csv.contains("NaN") && !csv.contains(",inf,"), "{flags}: {csv}");
        }
    }
}

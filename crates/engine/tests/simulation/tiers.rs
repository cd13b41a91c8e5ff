//! Groups of several members, and the cutoff as an axis.

use knapsack_engine::simulation::Axis;

use super::{assert_near, first, firsts, settings, simulate};

#[test]
fn one_member_gives_the_numbers_of_no_tiers() {
    let flags = "beta=0,4 samples=50 impact=zero-sum info-error=0.3 expertise=random";
    for inner in ["mean", "median", "none"] {
        let tiers = simulate(&format!("{flags} members=1,2 member-spread=3 inner={inner}"));
        let alone: Vec<_> = tiers.curves.into_iter().filter(|curve| curve.variant == 0).collect();
        assert_eq!(alone, simulate(flags).curves, "{inner}");
    }
}

#[test]
fn a_mean_of_four_members_errs_half_as_much() {
    // The exact curve has no members, and values far above zero keep both worths positive.
    let flags = "rules=delegation beta=2 values=101:102";
    let halved = first(&format!("{flags} method=exact noise=0.5")).mean;
    assert_near(first(&format!("{flags} projects=2 members=4 samples=100000")), halved);
}

#[test]
fn a_thousand_members_each_have_draws_of_their_own() {
    for people in ["groups=1 members=1000", "groups=100 members=10"] {
        let settings = settings(&format!("{people} inner=none projects=1 rules=mean"));
        let samples = (0..3).map(|index| settings.sample(0, 0.0, index));
        // At β = 0 all have the same σ, which this divides out.
        let errors = samples.flat_map(|sample| {
            let project = sample.projects[0].clone();
            project.scores.into_iter().map(move |score| (score - 1.0) / (project.project_type - 5.0).abs())
        });
        let mut errors: Vec<f64> = errors.collect();
        errors.sort_by(f64::total_cmp);
        errors.dedup_by(|a, b| (*a - *b).abs() < 1e-10);
        assert!(errors.len() >= 2998, "{people}: {}", errors.len());
    }
}

#[test]
fn members_stand_about_their_group_and_share_its_gains() {
    let flags =
        "groups=2 members=3 member-spread=1 inner=none noise=0 impact=zero-sum impact-size=7 projects=1";
    let sample = settings(flags).sample(0, 3.0, 0);
    assert_eq!(sample.expertise, [1.0, 2.0, 3.0, 7.0, 8.0, 9.0]);
    let scores = &sample.projects[0].scores;
    assert!([[8.0; 3], [-6.0; 3]].iter().all(|group| scores.chunks(3).any(|it| it == group)), "{scores:?}");
}

#[test]
fn listed_inner_rules_are_variants_with_columns_of_their_own() {
    let flags = "x=members members=1,3 rules=median samples=40";
    let results = simulate(&format!("{flags} inner=none,median"));
    let labels: Vec<_> = results.variants.iter().map(|variant| &variant.label[..]).collect();
    assert_eq!(labels, ["group medians first", "all together"]);
    assert_eq!(results.curves[1].points, simulate(&format!("{flags} inner=none")).curves[0].points);
    let csv = results.csv();
    assert!(csv.lines().next().unwrap().ends_with(",seed,members,inner,member_spread"));
    assert!(csv.ends_with(",1,3,none,0\n"), "{csv}");
}

#[test]
fn the_cutoff_as_an_axis() {
    // Without noise a cutoff of 15 says yes to the best half, 25 to the best five, and 30 to none.
    let results = simulate("x=cutoff cutoff=15,25,30 rules=yes-no noise=0 samples=9");
    let means: Vec<_> = results.curves[0].points.iter().map(|point| point.mean).collect();
    assert_eq!(means, [345.0, 140.0, 0.0]);
    assert!(results.csv().ends_with(",1,30\n"));
    assert_eq!(
        firsts(&simulate("x=cutoff rules=yes-no samples=99")),
        [first("beta=3 rules=yes-no samples=99")]
    );

    let mut settings = settings("x=cutoff");
    assert_eq!(settings.values(Axis::Cutoff).len(), 31);
    settings.set("x", "beta").unwrap();
    assert_eq!(settings.get("cutoff").unwrap(), "auto");
}

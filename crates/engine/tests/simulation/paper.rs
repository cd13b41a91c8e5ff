//! The values that the paper prints, and what it says of its figures.

use knapsack_engine::{
    Rule,
    simulation::{Figure, Results},
};

use super::{assert_near, first, firsts, simulate};

fn means(results: &Results, rule: Rule) -> Vec<f64> {
    let curves = results.curves.iter().filter(|curve| curve.rule == rule);
    curves.flat_map(|curve| &curve.points).map(|point| point.mean).collect()
}

#[test]
fn the_best_possible() {
    for (costs, best) in [("uniform", 345.0), ("decreasing", 420.0), ("increasing", 232.0)] {
        let results = simulate(&format!("costs={costs} rules=mean beta=0 noise=0 samples=9"));
        assert_eq!(results.variants[0].best, [best]);
        assert_eq!(firsts(&results)[0].mean, best);
    }
}

#[test]
fn ranges_over_beta_in_figures_6_and_8() {
    for (figure, rule, low, high) in [
        ("6a", Rule::YesNo, 245.0, 269.0),
        ("6b", Rule::YesNo, 217.0, 275.0),
        ("6c", Rule::YesNo, 255.0, 296.0),
        ("6d", Rule::YesNo, 239.0, 352.0),
        ("6b", Rule::Borda, 404.0, 417.0),
        ("6b", Rule::ZScore, 189.0, 191.0),
        ("6d", Rule::ZScore, 189.0, 191.0),
        ("8a", Rule::YesNo, 267.0, 277.0),
        ("8b", Rule::YesNo, 277.0, 310.0),
    ] {
        let mut means =
            means(&simulate(&format!("figure={figure} rules={rule} beta=0:10 samples=50000")), rule);
        means.sort_by(f64::total_cmp);
        let found = [means[0], means[10]].map(f64::round);
        assert!(
            (found[0] - low).abs() <= 1.0 && (found[1] - high).abs() <= 1.0,
            "{figure} {rule}: {means:?}"
        );
    }
}

#[test]
fn minimum_variance_is_best_everywhere_in_figure_6() {
    for figure in ["6a", "6b", "6c", "6d"] {
        let results = simulate(&format!("figure={figure} beta=0:10 samples=3000"));
        for (point, ranking) in results.variants[0].rankings.iter().enumerate() {
            let standing = ranking.iter().find(|standing| standing.rule == Rule::MinVariance).unwrap();
            assert_eq!(standing.beaten_by, [], "{figure}, β = {point}");
            assert!(point == 0 || ranking[0].rule == Rule::MinVariance, "{figure}, β = {point}");
        }
    }
}

#[test]
fn values_in_figure_5() {
    let printed = |flags: &str| format!("{:.3}", first(&format!("method=exact beta=0 {flags}")).mean);
    assert_eq!(printed("rules=individual"), "1.626");
    assert_eq!(
        [3, 5, 7].map(|groups| printed(&format!("rules=mean groups={groups}"))),
        ["1.700", "1.744", "1.776"]
    );

    let results = simulate("figure=5 rules=delegation beta=0:10:0.1");
    for ((variant, curve), beta_opt) in
        results.variants.iter().zip(&results.curves).zip([10.0 / 3.0, 4.0, 30.0 / 7.0])
    {
        assert!((variant.beta_opt.unwrap() - beta_opt).abs() < 1e-12);
        let peak = results.xs.iter().zip(&curve.points).max_by(|a, b| a.1.mean.total_cmp(&b.1.mean)).unwrap();
        assert!((peak.0 - beta_opt).abs() < 0.15, "{peak:?}");
    }
}

#[test]
fn delegation_is_the_individual_rule_when_only_the_central_group_is_ever_nearest() {
    for flags in ["groups=3 beta=0,10,14", "groups=5 beta=0,20,21"] {
        for method in ["exact", "sampling"] {
            let results =
                simulate(&format!("method={method} rules=individual,delegation samples=200 {flags}"));
            for (a, b) in means(&results, Rule::Individual).iter().zip(means(&results, Rule::Delegation)) {
                assert!((a - b).abs() < 1e-9, "{method} {flags}");
            }
        }
    }
}

#[test]
fn sampling_agrees_with_the_formula_for_two_projects() {
    for flags in [
        "values=101:102",
        "values=100:104 groups=5 info-error=0.3 centre=4 weight-power=1 error-floor=0.5 error-power=0.8",
    ] {
        let flags = format!("rules=mean,median,min-variance,individual,delegation beta=0,3.5,8 {flags}");
        let sampled = simulate(&format!("{flags} projects=2 samples=100000"));
        let exact = simulate(&format!("{flags} method=exact"));
        assert_eq!(exact.curves.len(), 5);
        for (sampled, exact) in sampled.curves.iter().zip(&exact.curves) {
            sampled
                .points
                .iter()
                .zip(&exact.points)
                .for_each(|(&found, exact)| assert_near(found, exact.mean));
        }
    }
}

#[test]
fn minimum_variance_without_information_is_the_mean() {
    let results = simulate("figure=7b rules=mean,min-variance info-error=1 samples=100");
    assert_eq!(means(&results, Rule::MinVariance), means(&results, Rule::Mean));
}

#[test]
fn borda_beats_the_mean_with_large_errors_and_a_wide_spread() {
    let results = simulate("figure=8a rules=mean,borda beta=0,10");
    assert_eq!([0, 1].map(|point| results.winner(0, point).unwrap().rule), [Rule::Mean, Rule::Borda]);
}

#[test]
fn every_figure_has_the_papers_curves() {
    // Figure 5 has four rules with 3 groups, and delegation with 3, 5 and 7.
    let curves = [7, 12, 12, 12, 12, 6, 6, 12, 12, 60, 60];
    assert_eq!(Figure::ALL.len(), curves.len());
    for (figure, curves) in Figure::ALL.iter().zip(curves) {
        let results = simulate(&format!("figure={} samples=8", figure.id));
        assert_eq!((results.curves.len(), results.xs.len()), (curves, 21), "{}", figure.id);
    }
}

//! Sharing out the work, going on from it, and reading the results.

use knapsack_engine::{Rule, simulation::Run};

use super::{finish, firsts, results, settings, simulate, with};

#[test]
fn the_order_of_the_parts_changes_nothing() {
    let settings = settings("figure=6b groups=3,4 impact=normal samples=700");
    let mut run = Run::new(&settings);
    let units: Vec<_> = std::iter::from_fn(|| run.next_unit()).collect();
    assert!(units.len() > 3 && run.results().is_none() && run.progress() == 0.0);
    for unit in units.iter().rev() {
        // A worker gets its unit, and sends its part, through serde.
        let unit: knapsack_engine::simulation::Unit =
            serde_json::from_str(&serde_json::to_string(unit).unwrap()).unwrap();
        run.add(serde_json::from_str(&serde_json::to_string(&unit.compute()).unwrap()).unwrap());
    }
    assert_eq!((run.progress(), run.samples()), (1.0, 700));
    assert_eq!(run.results().unwrap(), results(&settings));
}

#[test]
fn more_samples_go_on_from_those_drawn() {
    let (few, many) = (settings("figure=6b samples=101"), settings("figure=6b samples=250 y=share"));
    let mut run = Run::new(&few);
    finish(&mut run);
    assert!(!run.continue_with(&with(many.clone(), "seed=2")));
    assert!(run.continue_with(&many));
    assert_eq!((run.samples(), run.is_done()), (101, false));
    assert_eq!(finish(&mut run), results(&many));
    assert!(!run.continue_with(&few));
}

#[test]
fn a_curve_depends_on_the_seed_and_not_on_its_company() {
    let all = simulate("figure=6b beta=2,5 samples=300");
    for curve in &all.curves {
        let alone = simulate(&format!("figure=6b beta=5 samples=300 rules={}", curve.rule));
        assert_eq!(firsts(&alone), [curve.points[1]]);
    }
    assert_ne!(simulate("figure=6b beta=2,5 samples=300 seed=2").curves, all.curves);
}

#[test]
fn stepping_through_shows_the_samples_of_the_run() {
    let settings = settings("figure=8b beta=4 samples=40");
    let results = results(&settings);
    let samples: Vec<_> = (0..40).map(|index| settings.sample(0, 4.0, index)).collect();
    assert_eq!((&samples[0].expertise[..], samples[0].best_value), (&[1.0, 5.0, 9.0][..], 420.0));
    let estimate = |values: Vec<f64>| {
        let mean = values.iter().sum::<f64>() / 40.0;
        (mean, (values.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / 39.0 / 40.0).sqrt())
    };
    let ranking = &results.variants[0].rankings[0];
    for standing in ranking {
        let value = |rule: Rule| samples.iter().map(move |sample| sample.choices[rule as usize].true_value);
        let leads = value(ranking[0].rule).zip(value(standing.rule)).map(|(first, this)| first - this);
        let expected = [estimate(value(standing.rule).collect()), estimate(leads.collect())];
        for (found, (mean, error)) in [standing.performance, standing.behind].into_iter().zip(expected) {
            assert!((found.mean - mean).abs() + (found.standard_error - error).abs() < 1e-9, "{standing:?}");
        }
    }
}

#[test]
fn pairing_tells_apart_rules_whose_bands_overlap() {
    let results = simulate("rules=mean,min-max beta=4 samples=2000");
    let [best, next] = &results.variants[0].rankings[0][..] else { unreachable!() };
    assert!(next.behind.mean < 1.96 * (best.performance.standard_error + next.performance.standard_error));
    assert_eq!(next.beaten_by, [Rule::MinMax]);
    // A handful of samples proves nothing, however large the lead.
    assert_eq!(simulate("rules=mean,yes-no beta=0 samples=5").winner(0, 0).unwrap().rivals, [Rule::YesNo]);
}

#[test]
fn the_map_names_a_winner_or_calls_it_too_close() {
    let results = simulate("rules=mean,median map=groups groups=1,5 beta=0,10 samples=2000");
    let cell = |variant, point| results.winner(variant, point).map(|winner| (winner.rule, winner.rivals));
    // With one group the two rules are the same.
    assert_eq!(cell(0, 1), Some((Rule::Mean, vec![Rule::Median])));
    assert_eq!(cell(1, 0), Some((Rule::Mean, vec![])));
    assert_eq!(cell(1, 1), Some((Rule::Median, vec![])));
    assert_eq!(cell(2, 0), None);
}

#[test]
fn csv_has_a_row_for_each_point() {
    let csv = simulate("rules=mean costs=decreasing noise=0 beta=0,2.5 samples=10 seed=7").csv();
    assert_eq!(
        csv.lines().collect::<Vec<_>>(),
        [
            "rule,groups,costs,noise,info_error,beta,performance,standard_error,samples,\
             projects,budget,best_possible,share,share_standard_error,unproven,seed",
            "mean,3,decreasing,0,0,0,420,0,10,30,0.5,420,1,0,0,7",
            "mean,3,decreasing,0,0,2.5,420,0,10,30,0.5,420,1,0,0,7",
        ]
    );
}

//! Settings as text.

use knapsack_engine::simulation::{Axis, Figure, Setting, Settings};
use proptest::{prelude::*, sample::select, test_runner::RngSeed};

use super::settings;

#[test]
fn lists_and_ranges() {
    assert_eq!(settings("beta=4,0:0.3:0.1,4").values(Axis::Beta), [0.0, 0.1, 0.2, 0.3, 4.0]);
    assert_eq!(settings("beta=0,2,4,6").get("beta").unwrap(), "0:6:2");
    assert_eq!(settings("beta=0:10:0.05").values(Axis::Beta).len(), 201);
}

#[test]
fn a_setting_overrides_the_figure_in_any_order() {
    assert_eq!(settings("groups=5 figure=6d").command(), "knapsack simulate --figure 6d --groups 5");
}

#[test]
fn a_bad_setting_is_named_and_the_rest_are_kept() {
    for (name, text, remedy) in [
        ("projects", "1001", "from 1 to 1000"),
        ("groups", "102", "from 1 to 101"),
        ("groups", "2.5", "whole number"),
        ("samples", "100000001", "from 1 to 100000000"),
        ("beta", "0:10:0.001", "201 points"),
        ("beta", "5:1", "first:last:step"),
        ("noise", "NaN", "write a number"),
        ("rules", "mean,mode", "no rule \"mode\""),
        ("costs", "flat", "uniform, decreasing, increasing"),
        ("types", "3:3", "the lower first"),
        ("map", "beta", "already the horizontal axis"),
        ("members", "334", "groups × members"),
        ("inner", "mode", "mean, median, none"),
        ("colour", "red", "no such setting"),
    ] {
        let mut loaded = Settings::default();
        let errors = loaded.set_all(&[(name, text), ("seed", "9")]);
        let message = errors[0].to_string();
        assert!(errors.len() == 1 && message.starts_with(name) && message.contains(remedy), "{message}");
        assert_eq!(loaded, settings("seed=9"));
    }
}

fn any_pair() -> impl Strategy<Value = (&'static str, &'static str)> {
    let numbers = ["0", "1", "3", "0.25", "1:2", "2,4", "0:1:0.25", "1:100", "-3", "auto", "yes", "no", ""];
    let words = [
        "exact",
        "sampling",
        "share",
        "decreasing",
        "harm",
        "random",
        "mean,borda",
        "all",
        "none",
        "all,greedy",
        "equal-shares",
        "mean,none",
    ];
    let axes = Axis::ALL.iter().map(|axis| axis.id());
    let texts =
        numbers.into_iter().chain(words).chain(axes).chain(Figure::ALL.iter().map(|figure| figure.id));
    let texts: Vec<_> = texts.collect();
    let pairs = Setting::ALL.iter().flat_map(|setting| texts.iter().map(|&text| (setting.name, text)));
    select(pairs.filter(|(name, text)| Settings::default().set(name, text).is_ok()).collect::<Vec<_>>())
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 1500, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn an_address_brings_back_any_settings(changes in prop::collection::vec(any_pair(), 0..14)) {
        let mut changed = Settings::default();
        changes.iter().for_each(|(name, text)| _ = changed.set(name, text));
        let pairs = changed.pairs();
        let mut loaded = Settings::default();
        let errors = loaded.set_all(&pairs.iter().map(|(name, text)| (*name, &text[..])).collect::<Vec<_>>());
        prop_assert_eq!(errors, []);
        prop_assert_eq!(loaded, changed);
    }
}

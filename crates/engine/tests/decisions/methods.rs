//! The level above the rules.

use knapsack_engine::{Method, Rule};

use crate::table;

#[test]
fn every_method_is_read_from_its_id() {
    for method in Method::all() {
        assert_eq!(method.to_string().parse(), Ok(method));
    }
    assert_eq!(Method::all().count(), 12 + 3);
    assert_eq!(" Z-Score ".parse(), Ok(Method::Knapsack(Rule::ZScore)));
    let refusal = "best".parse::<Method>().unwrap_err().to_string();
    assert!(refusal.starts_with("there is no rule \"best\"; choose one of mean, median,"), "{refusal}");
}

#[test]
fn a_scenarios_method_is_the_knapsack_under_its_rule() {
    // A has the higher mean, 4 against 3, and B the higher median, 3 against 1.
    let mut scenario = table("10", &[("10", &[1.0, 1.0, 10.0]), ("10", &[3.0, 3.0, 3.0])]);
    for (rule, funded) in [(Rule::Mean, [true, false]), (Rule::Median, [false, true])] {
        scenario.rule = rule;
        let decision = Method::of(&scenario).decide(&scenario, &mut || false).unwrap();
        assert_eq!((decision.method, decision.rule), (Method::Knapsack(rule), rule));
        assert_eq!(decision.funded, funded);
    }
}

//! An election with the city's own rule, threshold and caps.

use knapsack_engine::{
    Constraint, Method, Money, Rule, ScoreMeaning,
    cities::{CityMethod::*, Completion},
};
use knapsack_formats::{Opened, Options, json, open};

use crate::support::{assert_says, notices, refusal_of};

/// An invented town, in which A has 3 votes, B 2 and C 1. In `meta`, " / " is a line end.
fn town(meta: &str, as_city: bool) -> Opened {
    let text = format!(
        "META / budget;100 / vote_type;approval / {meta} / PROJECTS / project_id;cost;votes;category;neighborhood / \
         A;40;3;sport;North / B;30;2;sport;South / C;20;1;North;South / VOTES / voter_id;vote / 1;A,B,C / 2;A,B / 3;A"
    );
    let mut options = Options::default();
    options.as_city = as_city;
    open("town.pb", text.replace(" / ", "\n").as_bytes(), &options).unwrap()
}

fn funded(opened: &Opened) -> Vec<bool> {
    Method::of(&opened.scenario).decide(&opened.scenario, &mut || false).unwrap().funded
}

#[test]
fn each_name_of_a_rule_has_its_method() {
    let one = Some(Money::whole(1));
    for (name, method, completion, step) in [
        ("greedy", Greedy, Completion::Raise, None),
        ("greedy-threshold", Greedy, Completion::Raise, None),
        ("greedy-no-skip", GreedyStop, Completion::Raise, None),
        ("equalshares", EqualShares, Completion::OneCount, None),
        ("equalshares/add1", EqualShares, Completion::Raise, one),
        ("equalshares/add1-comparison", EqualShares, Completion::RaiseAndCompare, one),
        ("greedy-custom", Greedy, Completion::Raise, None),
        ("", Greedy, Completion::Raise, None),
    ] {
        let scenario = town(&format!("rule;{name} / comment;Special terms."), true).scenario;
        let terms = scenario.share_terms;
        assert_eq!(
            (scenario.counted_by, terms.completion, terms.step),
            (Some(method), completion, step),
            "{name}"
        );
        assert_eq!(scenario.score_meaning, ScoreMeaning::PerCost);
        assert_eq!(scenario.city_comment.is_empty(), name != "greedy-custom");
        assert_eq!(json::read(&json::write(&scenario)).unwrap().scenario, scenario);
    }
}

#[test]
fn without_being_asked_nothing_is_applied() {
    let scenario = town("rule;equalshares / min_project_score_threshold;2", false).scenario;
    assert_eq!((Method::of(&scenario), scenario.constraints), (Method::Knapsack(Rule::Mean), vec![]));
}

#[test]
fn a_threshold_is_a_condition_under_any_rule() {
    let mut opened = town("min_project_score_threshold;1,5", true);
    assert_eq!((&opened.scenario.constraints[..], &*notices(&opened)), (&[Constraint::Threshold(2)][..], ""));
    assert_eq!(funded(&opened), [true, true, false]);
    opened.scenario.counted_by = None;
    assert_eq!(funded(&opened), [true, true, false]);
    // An older copy must refuse the file, and not decide it without the threshold.
    opened.scenario.forget_log();
    let file = json::write(&opened.scenario);
    assert_says(&file, &[r#""version": 2"#, r#"{"kind": "threshold", "least": 2}"#]);
    assert_eq!(json::read(&file).unwrap().scenario, opened.scenario);
}

#[test]
fn caps_go_in_the_order_of_their_names() {
    assert_eq!(
        funded(&town("categories;North,sport / budget_per_category;20,69", true)),
        [true, false, true]
    );
    // The neighbourhood North holds A alone, though C is in a category of that name.
    assert_eq!(
        funded(&town("neighborhoods;North,South / budget_per_neighborhood;40,49", true)),
        [true, true, false]
    );
    assert_eq!(funded(&town("neighborhoods;North,South / budget_per_neighborhood;40,50", true)), [true; 3]);
}

#[test]
fn terms_that_cannot_be_read_are_named_and_not_guessed() {
    let opened = town("categories;sport / budget_per_category;20,69 / min_project_score_threshold;nan", true);
    assert_says(&notices(&opened), &["not applied: \"budget_per_category\"", "is given as \"nan\""]);
    assert_eq!(opened.scenario.constraints, []);
}

#[test]
fn the_ballots_count_where_the_files_own_totals_disagree() {
    let text = "META\nbudget;5\nvote_type;cumulative\nPROJECTS\nproject_id;cost;votes;score\nA;5;1;9\nB;5;7;3\n\
                VOTES\nvoter_id;vote;points\n1;A,B;2,3";
    let mut options = Options::default();
    options.as_city = true;
    let opened = open("town.pb", text.as_bytes(), &options).unwrap();
    assert_eq!(funded(&opened), [false, true]);
    let said = "disagrees with its ballots, which were counted instead, for:";
    assert_says(
        &notices(&opened),
        &[&format!("\"votes\" {said} \"B\"."), &format!("\"score\" {said} \"A\".")],
    );
}

#[test]
fn a_scenario_file_names_any_method_and_keeps_the_knapsacks_rule_beside_it() {
    let file =
        |keys: &str| format!(r#"{{"format": "collective-knapsack", "version": 1, "budget": 9, {keys}}}"#);
    let scenario = json::read(&file(r#""rule": "greedy-stop", "knapsack_rule": "borda""#)).unwrap().scenario;
    assert_eq!((scenario.counted_by, scenario.rule), (Some(GreedyStop), Rule::Borda));
    assert_eq!(json::read(&json::write(&scenario)).unwrap().scenario, scenario);
    for (keys, words) in
        [(r#""share_step": 0"#, "share_step"), (r#""completion": "add2""#, "add1-comparison")]
    {
        assert_says(&refusal_of("town.json", file(keys).as_bytes()), &[words]);
    }
}

//! The cities' methods, elections as the city ran them, and the warning.

use std::fs;

use serde_json::{Value, json};
use tempfile::TempDir;

use crate::{TABLE, decide, decide_text, scenario};

/// An invented town. Six support A, B and C, and four D.
fn town(meta: &str) -> String {
    let votes = ["A,B,C\n".repeat(6), "D\n".repeat(4)].concat();
    format!(
        "META\nbudget;100\nvote_type;approval\n{meta}\nPROJECTS\nproject_id;cost;selected\nA;45;0\nB;30;1\nC;25;1\nD;35;1\n\
         VOTES\nvote\n{votes}"
    )
}

fn each(results: &Value, key: &str) -> Value {
    results.as_array().unwrap().iter().map(|result| result[key].clone()).collect()
}

#[test]
fn a_list_of_rules_gives_a_result_for_each_and_all_stays_the_twelve() {
    let all = decide_text(town(""), "--rule all --json").json();
    assert_eq!(all["results"].as_array().unwrap().len() + all["unavailable"].as_array().unwrap().len(), 12);
    let more = decide_text(town(""), "--rule all,equal-shares,MEAN --json").json();
    assert_eq!(more["results"].as_array().unwrap()[..9], all["results"].as_array().unwrap()[..]);
    assert_eq!((&more["results"][9]["rule"], &more["results"][10]), (&json!("equal-shares"), &Value::Null));
}

#[test]
fn a_count_has_mean_scores_no_claim_to_be_best_and_its_rounds() {
    let results =
        decide_text(town(""), "--rule greedy,equal-shares --share-step 0.5 --score-meaning per-cost --json");
    let results = &results.json()["results"];
    assert_eq!(each(results, "funded"), json!([["A", "B", "C"], ["B", "C", "D"]]));
    assert_eq!(
        (each(results, "optimal"), each(results, "tied")),
        (json!([null, null]), json!([false, false]))
    );
    assert_eq!(results[1]["worth"], json!({"A": 0.6, "B": 0.6, "C": 0.6, "D": 0.4}));
    assert_eq!((&results[1]["objective"], &results[1]["share"]), (&json!(1.6), &json!(16.5)));
    assert_eq!(each(&results[1]["rounds"], "project"), json!(["C", "B", "D"]));
}

#[test]
fn equal_shares_is_explained_by_its_own_steps() {
    // The six have 96, and pay 55 for B and C.
    decide_text(town(""), "--rule equal-shares --share-step 1 --why A --explain=rounds,groups").says(&[
        "Divided among 10 voters, 100 gives each a share of 10. Shares of that size leave money unspent, so all were raised alike, to 16.",
        "Not funded. It costs 45, and its supporters (6 voters) had only 41 left of their shares.",
        "Of their 96, they had spent 55 on other projects that they support.",
        "2. B     30 from 6 voters, who had 71",
        "For this result: 4 voters. For that one: 6 voters. That one leaves out 4 voters.",
    ]);
}

#[test]
fn as_city_says_whether_the_count_matches_and_a_rule_overrides_the_rule_alone() {
    decide_text(town("rule;equalshares/add1"), "--as-city")
        .says(&["Our count matches the city’s: the same 3 projects win."]);
    decide_text(town("rule;greedy-custom\ncomment;Ask the mayor."), "--as-city").says(&[
        "is not the city’s whole rule",
        "Ask the mayor.",
        "Our count differs from the city’s on 2 projects.",
    ]);
    decide_text(town(""), "--as-city").says(&["The file does not say how the city counted."]);
    let file = town("rule;greedy\nmin_project_score_threshold;5\ncategories;\nbudget_per_category;");
    let result = decide_text(&file, "--as-city --rule mean --budget 200 --json").json()["results"][0].take();
    assert_eq!((&result["funded"], &result["worth"]["A"]), (&json!(["A", "B", "C"]), &json!(27.0)));
    assert_eq!(result["city"]["matches"], false);
    assert_eq!(
        decide_text(&file, "--budget 200 --json").json()["results"][0]["funded"],
        json!(["A", "B", "C", "D"])
    );
}

#[test]
fn what_cannot_be_counted_is_refused_with_a_remedy() {
    decide_text(TABLE, "--budget 100 --as-city").refuses(1, "is not a Pabulib election");
    decide_text(town(""), "--share-step 0").refuses(2, "write an amount above zero");
    decide_text(town(""), "--rule equal-shares --share-step 0.000001 --time-limit 0")
        .refuses(1, "there is no result");
    decide_text(TABLE, "--budget 100 --output out.pb").refuses(1, "holds ballots and projects");
    decide_text(town(""), "--rule all --output out.pb").refuses(1, "holds one result");
    let needs = scenario(json!([{"kind": "requires", "project": "Pool", "needs": "Flags"}]));
    decide_text(&needs, "--rule greedy").refuses(1, "- “Pool” is funded only if “Flags” is.");
    assert_eq!(
        each(&decide_text(&needs, "--rule mean,greedy --json").json()["unavailable"], "rule"),
        json!(["greedy"])
    );
}

#[test]
fn a_saved_election_counts_to_the_result_that_it_was_saved_with() {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("town.pb"), town("")).unwrap();
    decide(&folder.path().join("town.pb"), "--rule greedy-stop --budget 135 --output saved.pb")
        .says(&["4 of 4"]);
    decide(&folder.path().join("saved.pb"), "--as-city").says(&["no skipping", "the same 4 projects win"]);
}

#[test]
fn a_favourite_that_loses_is_told_and_nothing_reassures() {
    let warning = "The favourite, “Pool” (8), is not funded. The money goes to 2 less liked projects";
    let ran = decide_text(TABLE, "--budget 100 --explain --advise scores");
    ran.says(&[warning, "“Most support first” would fund “Pool”. To count in that way, use --rule greedy."]);
    ran.says(&["That one funds “Pool”.", "so their agreement is no evidence that it should lose."]);
    assert_eq!(ran.out.matches("What follows is no evidence that it should lose.").count(), 3);
    assert!(!ran.out.contains("No other selection") && !ran.out.contains("Everyone gets"), "{}", ran.out);
    let agreeing = decide_text(TABLE, "--budget 100 --rule mean,median");
    agreeing.says(&[&format!("mean, median: {warning}")]);
    assert!(!agreeing.out.contains("Not here"), "{}", agreeing.out);
    assert!(decide_text(TABLE, "--budget 100 --json").notes().starts_with(&format!("note: mean: {warning}")));
    assert!(decide_text(TABLE, "--budget 100 --rule all --json").errors.contains("agreement is no evidence"));
    let results =
        decide_text(TABLE, "--budget 100 --rule mean,greedy --json --explain=groups").json()["results"]
            .take();
    assert_eq!(
        (&results[0]["warning"]["favourites"], &results[1]["warning"]),
        (&json!(["Pool"]), &Value::Null)
    );
}

#[test]
fn spending_the_rest_does_not_bring_the_reassurance_back() {
    let table = "project,cost,A\nPool,80,9\nTrees,30,8\nBenches,30,7\nFlags,25,1\n";
    let ran = decide_text(table, "--budget 100 --rule z-score --spend-rest");
    ran.says(&[
        "The favourite, “Pool” (9), is not funded.",
        "Before the rest was spent, the funded projects’ worths added up to",
    ]);
    assert!(!ran.out.contains("no other"), "{}", ran.out);
}

#[test]
fn no_voters_and_vanishing_support_are_explained_in_numbers() {
    let file = |groups: Value, scores: Value| {
        json!({
            "format": "collective-knapsack", "version": 1, "budget": 1e15, "completion": "add1-comparison",
            "groups": groups, "projects": [{"name": "A", "cost": 1e15, "scores": scores}],
        })
    };
    decide_text(file(json!([]), json!({})), "--rule equal-shares --explain=rounds")
        .says(&["which 0 voters would prefer"]);
    decide_text(file(json!([{"name": "X"}, {"name": "Y"}]), json!({"X": 1e-300})), "--explain=groups")
        .says(&["X      100% of the money", "Y      0% of the money"]);
}

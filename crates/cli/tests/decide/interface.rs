//! Flags, output and exit statuses.

use std::fs;

use serde_json::json;
use tempfile::TempDir;

use crate::{TABLE, decide, decide_text, scenario};

#[test]
fn json_has_the_documented_shape() {
    let expected = json!({
        "budget": "100", "seed": 1,
        "results": [{"rule": "mean", "funded": ["Trees", "Benches"], "cost": "90", "objective": 10.5,
                     "optimal": true, "tied": false, "worth": {"Pool": 8.0, "Trees": 5.5, "Benches": 5.0, "Flags": 1.0}}],
        "unavailable": [],
    });
    assert_eq!(decide_text(TABLE, "--budget 100 --json").json(), expected);
}

#[test]
fn text_is_a_table_and_its_meaning() {
    decide_text(scenario(json!([])), "").says(&[
        "  Project    Cost  Worth  Result\n  Pool     80 EUR      8  Not funded\n  Trees    50 EUR    5.5  Funded\n",
        "2 of 4 projects funded: 90 EUR spent of 100 EUR, and 10 EUR left.",
        "The funded projects’ worths add up to 10.5, the most possible when counted in this way.",
    ]);
    decide_text(scenario(json!([])), "--budget 130")
        .says(&["No other selection within the budget is worth more than this one's 13.5."]);
}

#[test]
fn flags_override_the_file() {
    let funded = |flags: &str| {
        decide_text(scenario(json!([])), &format!("--json {flags}")).json()["results"][0]["funded"].clone()
    };
    assert_eq!(funded("--budget 130"), json!(["Pool", "Trees"]));
    // 8 × 80 + 1 × 20 beats 5.5 × 50 + 5 × 40.
    assert_eq!(funded("--score-meaning per-cost"), json!(["Pool", "Flags"]));
    // The worths become 2, 4.5, 5 and 9.
    assert_eq!(funded("--scale 10:0"), json!(["Benches", "Flags"]));
    assert_eq!(funded("--rule z-score --budget 190"), json!(["Pool", "Trees", "Benches"]));
    assert_eq!(
        funded("--rule z-score --budget 190 --spend-rest"),
        json!(["Pool", "Trees", "Benches", "Flags"])
    );
}

#[test]
fn the_seed_settles_a_tie() {
    let draw = |seed| {
        decide_text("project,A\nX,1\nY,1\n", &format!("--budget 1 --seed {seed} --json")).json()["results"][0]
            .clone()
    };
    let results: Vec<_> = (1..9).map(draw).collect();
    assert!(results.iter().all(|result| result["tied"] == true));
    assert!(["X", "Y"].iter().all(|id| results.iter().any(|result| result["funded"] == json!([id]))));
}

#[test]
fn all_rules_are_decided_or_listed_as_unavailable() {
    let all = decide_text(TABLE, "--budget 100 --rule all --json").json();
    assert_eq!(all["results"].as_array().unwrap().len(), 9);
    let unavailable: Vec<_> =
        all["unavailable"].as_array().unwrap().iter().map(|each| &each["rule"]).collect();
    assert_eq!(unavailable, ["min-variance", "individual", "delegation"]);
    decide_text(TABLE, "--budget 100 --rule individual").refuses(1, "Enter it for “Parents”");
}

#[test]
fn bad_input_ends_with_1_and_a_wrong_call_with_2() {
    decide_text(TABLE, "").refuses(1, "give one with --budget");
    decide_text("project,cost,A\nPark,tbc,3\nPool,5,4\n", "--budget 9").refuses(1, "tbc");
    decide(&TempDir::new().unwrap().path().join("absent.csv"), "").refuses(1, "absent.csv");
    decide_text(TABLE, "--budget 9 --why ool").refuses(1, "such as \"Pool\"");
    for (flags, words) in [
        ("--rule meen", "mean"),
        ("--budget -5", "negative"),
        ("--budget 1,200", "1250.50"),
        ("--scale 3:3", "differ"),
        ("--scale nan:3", "0:10"),
        ("--time-limit -1", "seconds"),
        ("--explain=gropus", "groups"),
        ("--output result.pdf", ".xlsx"),
    ] {
        decide_text(TABLE, flags).refuses(2, words);
    }
}

#[test]
fn a_conflict_names_its_conditions_and_the_money_that_is_missing() {
    let musts = json!([{"kind": "must-fund", "project": "Pool"}, {"kind": "exclude", "project": "Flags"},
                       {"kind": "must-fund", "project": "Benches"}]);
    decide_text(scenario(musts), "--json").refuses(
        1,
        "- “Pool” must be funded.\n- “Benches” must be funded.\n\nTogether they need 120 EUR, which is 20 EUR more",
    );
    let least = json!([{"kind": "category", "category": "Sport", "min": 90}]);
    decide_text(scenario(least), "").refuses(1, "All the projects in “Sport” cost only 80 EUR.");
}

#[test]
fn an_empty_result_says_why() {
    for (table, budget, sentence) in [
        ("project,cost,A\nX,5,3\n", 0, "The budget is zero."),
        ("project,cost,A\nX,5,3\n", 4, "Every scored project costs more than the whole budget."),
        ("project,cost,A\nX,5,-3\n", 5, "No affordable project has a worth above zero"),
    ] {
        decide_text(table, &format!("--budget {budget}")).says(&[sentence]);
    }
    let mut empty = scenario(json!([]));
    empty["projects"] = json!([{"name": "X", "cost": 1}]);
    decide_text(&empty, "--explain").says(&["No project has a score yet.", "No group scored it"]);
    empty["projects"] = json!([]);
    decide_text(&empty, "--explain --advise scores").says(&["There are no projects yet."]);
}

#[test]
fn output_saves_what_opens_again_and_never_replaces_the_input() {
    let folder = TempDir::new().unwrap();
    let input = folder.path().join("scores.csv");
    fs::write(&input, TABLE).unwrap();
    let expected = decide(&input, "--budget 100 --json").json();
    for name in ["result.csv", "result.xlsx", "scenario.json"] {
        assert_eq!(decide(&input, &format!("--budget 100 --json --output {name}")).json(), expected);
        assert_eq!(decide(&folder.path().join(name), "--budget 100 --json").json(), expected, "{name}");
    }
    assert!(fs::read_to_string(folder.path().join("result.csv")).unwrap().contains("Trees,50,6,5,5.5,yes"));
    decide(&input, "--budget 100 --output ./scores.csv").refuses(1, "this is the input");
    assert_eq!(fs::read_to_string(&input).unwrap(), TABLE);
}

#[test]
fn a_name_cannot_steer_the_terminal() {
    let mut named = scenario(json!([]));
    named["projects"][0]["name"] = "Po\u{1b}[2Jol".into();
    let ran = decide_text(named, "--explain");
    assert!(ran.out.contains("[2Jol") && !ran.out.contains('\u{1b}'));
}

#[test]
fn a_budget_that_may_not_be_what_was_meant_gets_a_note() {
    for (budget, note) in [
        ("70.000", "note: The budget was read as 70. If 70000 was meant, leave out the point.\n"),
        ("1.0000005", "note: Amounts are kept to six decimals, so the budget was rounded to 1.000001.\n"),
        ("70.50", ""),
        ("0.125", ""),
        ("1250.125", ""),
    ] {
        let ran = decide_text(TABLE, &format!("--budget {budget}"));
        assert_eq!((ran.status, &*ran.notes()), (0, note));
    }
}

//! Explanations, in sentences and as data.

use serde_json::json;

use crate::{TABLE, decide_text, scenario};

#[test]
fn an_outweighed_project_hears_what_would_go_and_at_what_cost_it_would_win() {
    // At 60 it fits beside Benches, and 8 + 5 beats 10.5.
    decide_text(scenario(json!([])), "--why pool").says(&[
        "Not funded. Its 80 EUR helps pay for “Trees” and “Benches” instead, which together scored higher.",
        "If it were funded, “Flags” would come in with it.",
        "That gives up a worth of 10.5 to gain 9, so the total would fall by 1.5 (14%).",
        "it would have been funded at 60 EUR or less, instead of 80 EUR.",
        "Its worth is 8: the average of its 2 scores.",
    ]);
    let mut reasons =
        decide_text(TABLE, "--budget 100 --why Pool --json").json()["results"][0]["reasons"].take();
    assert!(
        reasons[0].as_object_mut().unwrap().remove("text").unwrap()[0]
            .as_str()
            .unwrap()
            .starts_with("Not funded.")
    );
    let score = |group, score| json!({"group": group, "score": score, "value": score, "share": 0.5});
    assert_eq!(
        reasons,
        json!([{
            "project": "Pool", "funded": false, "cause": "outweighed",
            "otherwise": {"added": ["Pool", "Flags"], "dropped": ["Trees", "Benches"], "gain": -1.5},
            "threshold": {"cost": "60", "or_less": true},
            "arithmetic": {"scores": [score("Parents", 9.0), score("Seniors", 7.0)], "mean": 8.0, "factor": 1.0},
        }])
    );
}

#[test]
fn each_other_cause_has_its_sentence() {
    decide_text(TABLE, "--budget 70 --why Pool").says(&["It costs 10 more than the whole budget."]);
    decide_text(TABLE, "--budget 100 --scale 0:10 --rule yes-no --why Flags")
        .says(&["No group says yes to it"]);
    decide_text(TABLE, "--budget 190 --rule z-score --spend-rest --why Flags")
        .says(&["Funded from the rest."]);
    decide_text("project,A\nX,1\nY,1\n", "--budget 1 --seed 7 --explain=projects")
        .says(&["lots were drawn (seed 7), and it won", "lots were drawn (seed 7), and it lost"]);
    let rivals = json!([{"kind": "at-most-one", "projects": ["Trees", "Benches"]}]);
    decide_text(scenario(rivals), "--explain=projects,conditions").says(&[
        "It would be funded but for a condition: At most one of “Trees” and “Benches” may be funded.",
        // 1.5 of the 10.5 that is possible without it.
        "It costs 1.5 (14%) of worth: without it, “Pool” and “Flags” would go, and “Trees” and “Benches” would come in.",
    ]);
    let needs = json!([{"kind": "requires", "project": "Pool", "needs": "Trees"}, {"kind": "must-fund", "project": "Flags"}]);
    decide_text(scenario(needs), "--why Pool --why Flags").says(&[
        "A condition rules it out: “Pool” is funded only if “Trees” is.",
        "A condition calls for it: “Flags” must be funded.",
    ]);
}

#[test]
fn the_arithmetic_says_who_was_dropped_and_who_was_asked() {
    let table = "project,cost,A,B,C,D,E\nX,2,1,2,4,9,24\nY,1,3,3,3,3,3\n";
    for (rule, sentence) in [
        ("median", "Its worth is 4: the middle score, from “C”."),
        (
            "trimmed",
            "Its worth is 5: the average of its 5 scores, once the extremes are dropped: those of “A” and “E”.",
        ),
        (
            "winsorized",
            "Its worth is 5.2: the average of its 5 scores, once the extremes are pulled in: those of “A” and “E”.",
        ),
        // D and E rank it first for its cost.
        ("borda", "Its worth is 4: its cost times a rating of 2."),
    ] {
        decide_text(table, &format!("--budget 2 --rule {rule} --why X")).says(&[sentence]);
    }
    let mut sure = scenario(json!([]));
    for project in sure["projects"].as_array_mut().unwrap() {
        project["uncertainty"] = json!({"Parents": 2, "Seniors": 1});
    }
    decide_text(&sure, "--rule delegation --why Pool").says(&["Its worth is 7: the score of “Seniors”"]);
    decide_text(&sure, "--rule min-variance --why Pool").says(&["Its worth is 7.4", "20%", "80%"]);
}

#[test]
fn groups_closeness_and_rules_are_explained() {
    // Parents have 6/11 of the Trees' 50 and 2/10 of the Benches' 40: 35.3 of the 90.
    decide_text(TABLE, "--budget 100 --explain").says(&[
        "Parents  39% of the money, 50% of the say. Favourites that lost: “Pool”.",
        "“Benches”: scored 8 by “Seniors” but 2 by “Parents”. Funded.",
        "  Without  Would go               Would come in\n  Seniors  “Trees” and “Benches”  “Pool” and “Flags”\n",
        "  110 (10 more)  Nothing    “Flags”\n",
        "The decision was made again 1,000 times",
        "what most cities do",
    ]);
    let all = decide_text(TABLE, "--budget 100 --explain --json").json();
    let result = &all["results"][0];
    assert_eq!(all["results"].as_array().unwrap().len(), 1);
    // Parents get 6 + 2 of Pool and Flags' 10.
    assert_eq!(
        (&result["groups"]["fares"][0]["share"], &result["groups"]["fares"][0]["lost"]),
        (&json!(0.8), &json!(["Pool"]))
    );
    assert_eq!(
        result["closeness"]["without_group"][0]["change"],
        json!({"added": [], "dropped": [], "gain": 0.0})
    );
    assert_eq!(
        result["closeness"]["budgets"][2],
        json!({"budget": "110", "change": {"added": ["Flags"], "dropped": [], "gain": 1.0}})
    );
    assert_eq!(
        (&all["comparison"]["by_mean_score"], &all["comparison"]["rules"]),
        (&json!(["Pool", "Flags"]), &json!(9))
    );
}

#[test]
fn advice_has_its_reason_and_its_warning() {
    decide_text(TABLE, "--budget 100 --advise ranks").says(&[
        "Recommended: Borda count",
        "costs differ much",
        "before anyone sees",
    ]);
    let clashing = decide_text(TABLE, "--budget 100 --advise own-interests");
    clashing.says(&[
        "Recommended: Arithmetic mean",
        "every group's gain and loss",
        "100.0%",
        "a real difference of interest. The mean",
    ]);
    let advice = decide_text(TABLE, "--budget 100 --advise rough-expertise --json").json()["advice"].take();
    assert_eq!((&advice["rule"], &advice["samples"]), (&json!("min-variance"), &json!(4000)));
}

#[test]
fn rules_that_leave_money_are_set_apart_from_those_that_agree() {
    // Everything fits. z-score leaves out what is below average, and Borda and min-max give the last place nothing.
    let table = "project,cost,A\nX,1,9\nY,1,8\nZ,1,1\n";
    decide_text(table, "--budget 3 --rule all").says(&[
        "Yes: 1 project depends on it. 2 are funded under every rule.",
        "Apart from Borda count, Min-max and z-score, which leave money unspent, the rules agree on every project.",
    ]);
    assert!(!decide_text(table, "--budget 3 --rule all --spend-rest").out.contains("Apart from"));
}

#[test]
fn a_condition_is_not_left_to_take_the_blame_for_a_project_that_loses_anyway() {
    // Left alone, Trees and Benches win. The Pool does not fit beside Trees, and Trees do not fit beside the Pool.
    let why = |must, project| {
        let file = scenario(json!([{"kind": "must-fund", "project": must}]));
        decide_text(file, &format!("--why {project}")).out
    };
    let (pool, trees) = (why("Trees", "Pool"), why("Pool", "Trees"));
    assert!(
        pool.contains("“Trees” must be funded. With no conditions at all, it would not be funded either."),
        "{pool}"
    );
    assert!(trees.contains("A condition rules it out: “Pool” must be funded.\n"), "{trees}");
}

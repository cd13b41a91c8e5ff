//! Invented Pabulib elections, small enough to count by hand.

use knapsack_engine::{Constraint, Money, Rule, decide};
use knapsack_formats::{Opened, Options, ReadError, json, open};

use crate::support::*;

fn file(meta: &str, votes: &str) -> String {
    let projects = "project_id;name;cost;selected / 1;\"Park; \"\"East\"\"\";50;1 / b;Pool;70;0";
    format!("META / key;value / budget;100 / {meta} / PROJECTS / {projects} / VOTES / {votes}")
        .replace(" / ", "\r\n")
}

fn grouped(text: &str, column: Option<&str>) -> Result<Opened, ReadError> {
    let mut options = Options::default();
    options.group_by = column.map(String::from);
    open("city.pb", text.as_bytes(), &options)
}

fn scores(meta: &str, votes: &str) -> Vec<f64> {
    let scenario = grouped(&file(meta, votes), None).unwrap().scenario;
    scenario.projects.iter().map(|project| project.scores.get(0).unwrap()).collect()
}

#[test]
fn each_vote_type_gives_mean_points_per_voter() {
    assert_eq!(scores("vote_type;approval", "voter_id;vote / 1;1,b / 2;b"), [0.5, 1.0]);
    assert_eq!(scores("vote_type;choose-1", "voter_id;vote / 1;1 / 2;b / 3;b / 4;b"), [0.25, 0.75]);
    assert_eq!(scores("vote_type;cumulative", "voter_id;vote;points / 1;b,1;7,3 / 2;b;10"), [1.5, 8.5]);
    // The second voter leaves the park at the default: (−3 + 1) / 2.
    assert_eq!(
        scores("vote_type;scoring / default_score;1", "voter_id;vote;points / 1;1,b;-3,2.5 / 2;b;4"),
        [-1.0, 3.25]
    );
    // The longest ballot has two places, so a first place is worth 2 on the short one too: (0 + 2) / 2, (2 + 1) / 2.
    assert_eq!(scores("vote_type;ordinal", "voter_id;vote / 1;b / 2;1,b"), [1.0, 1.5]);
}

#[test]
fn a_repeated_id_counts_each_time() {
    assert_eq!(scores("vote_type;approval", "voter_id;vote / 1;b,b,1"), [1.0, 2.0]);
}

#[test]
fn an_empty_ballot_is_a_voter_and_no_project() {
    let opened =
        grouped(&file("vote_type;approval / rule;greedy", "voter_id;vote / 1;1 / 2;"), None).unwrap();
    assert_eq!(outline(&opened.scenario), "All voters / Park; \"East\" 50: 0.5 / Pool 70: 0");
    assert_eq!((opened.election.as_ref().unwrap().voters, notices(&opened)), (2, String::new()));
    let scenario = opened.scenario;
    assert_eq!((scenario.budget, scenario.city_method.as_deref()), (Money::whole(100), Some("greedy")));
    assert_eq!(
        scenario.projects.iter().map(|project| project.city_funded).collect::<Vec<_>>(),
        [Some(true), Some(false)]
    );
}

#[test]
fn voters_are_grouped_by_the_chosen_column() {
    let votes = "voter_id;vote;district;neighborhood;age / 1;1;X;North;17 / 2;1,b;X;North;18 / 3;b;Y;;29 / 4;b;Y;East;";
    let text = file("vote_type;approval", votes);
    let groups = |column| {
        let groups = grouped(&text, column).unwrap().scenario.groups;
        groups.iter().map(|group| format!("{} {}", group.name, group.weight)).collect::<Vec<_>>()
    };
    assert_eq!(groups(None), ["East 1", "North 2", "Unknown 1"]);
    assert_eq!(groups(Some("District")), ["X 2", "Y 2"]);
    assert_eq!(groups(Some("age")), ["0–17 1", "18–29 2", "Unknown 1"]);
    assert_eq!(groups(Some("none")), ["All voters 4"]);
    // North gives 1 and 0.5.
    assert_eq!(grouped(&text, None).unwrap().scenario.groups[1].cutoff, Some(0.75));
    assert_says(
        &grouped(&text, Some("sex")).unwrap_err().to_string(),
        &["\"sex\"", "district, neighborhood, age"],
    );
}

#[test]
fn a_column_that_is_blank_for_everyone_is_passed_over() {
    for (voter, group) in [("1;b;;X", "X"), ("1;b;;", "All voters")] {
        let text = file("vote_type;approval", &format!("voter_id;vote;neighborhood;district / {voter}"));
        assert_eq!(grouped(&text, None).unwrap().scenario.groups[0].name, group);
    }
}

#[test]
fn caps_that_are_not_applied_are_named() {
    let read = |meta| grouped(&file(meta, "voter_id;vote / 1;1"), None).unwrap();
    let capped = read("vote_type;approval / budget_per_neighborhood;60,40 / budget_per_category;70,30");
    assert_says(&notices(&capped), &["not applied: \"budget_per_category\", \"budget_per_neighborhood\"."]);
    assert_eq!(read("vote_type;approval / budget_per_category;").notices, []);
}

#[test]
fn doubts_are_reported() {
    let opened = grouped(&file("vote_type;approval / num_votes;3", "voter_id;vote / 1;1,z"), None).unwrap();
    assert_says(&notices(&opened), &["\"z\"", "announces 3 voters but holds 1"]);
}

#[test]
fn faults_are_refused_with_their_line() {
    let approval = file("vote_type;approval", "voter_id;vote / 1;1");
    for (text, parts) in [
        (file("vote_type;quadratic", "voter_id;vote / 1;1"), ["Line 4", "approval, choose-1"]),
        (
            file("vote_type;cumulative", "voter_id;vote;points / 1;1,b;3"),
            ["Line 11", "2 projects but gives 1"],
        ),
        (file("vote_type;cumulative", "voter_id;vote / 1;1"), ["Line 10", "\"points\""]),
        (approval.replace(";70;", ";tbc;"), ["Line 8, \"cost\"", "\"tbc\""]),
        (approval.replace("b;Pool", "1;Pool"), ["Line 8", "twice"]),
        (approval.replace("budget;100", "city;Anywhere"), ["\"budget\"", "missing"]),
        (approval[..approval.find("VOTES").unwrap()].into(), ["VOTES", "missing"]),
    ] {
        assert_says(&grouped(&text, None).unwrap_err().to_string(), &parts);
    }
}

#[test]
fn a_grouping_that_nobody_asked_for_never_refuses_a_file() {
    let read = |header: &str, cells: &dyn Fn(usize) -> String| {
        let voters: String = (0..1200).map(|voter| format!(" / {voter};1;{}", cells(voter))).collect();
        let opened =
            grouped(&file("vote_type;approval", &format!("voter_id;vote;{header}{voters}")), None).unwrap();
        let groups = opened.scenario.groups.iter().map(|group| format!("{} {}", group.name, group.weight));
        (groups.collect::<Vec<_>>().join(", "), notices(&opened))
    };
    let (groups, said) =
        read("district", &|voter| if voter < 100 { "North".into() } else { format!("North,{voter}") });
    assert_eq!(groups, "North 100, More than one 1100");
    assert_says(&said, &["\"district\" holds lists"]);

    let (groups, said) = read("neighborhood;district", &|voter| format!("Street {voter};{}", voter % 2));
    assert_eq!(groups, "0 600, 1 600");
    assert_says(&said, &["\"neighborhood\" has too many different values"]);

    let (groups, said) = read("district", &|voter| format!("Street {voter}"));
    assert_eq!(groups, "All voters 1200");
    assert_says(&said, &["\"district\" has too many different values"]);
}

#[test]
fn a_condition_on_any_of_a_projects_categories_binds_it() {
    let text = file("vote_type;approval", "voter_id;vote / 1;1,b / 2;b")
        .replace("selected", "category")
        .replace("50;1", "50;sports")
        .replace("70;0", "70;education, sport");
    let election = grouped(&text, None).unwrap().scenario;
    let funded_without = |category: &str| {
        let mut scenario = json::read(&json::write(&election)).unwrap().scenario;
        scenario.constraints =
            vec![Constraint::Category { category: category.into(), min: None, max: Some(Money::ZERO) }];
        decide(&scenario, Rule::Mean, &mut || false).unwrap().funded
    };
    assert_eq!(
        ["education", "sport", "sports"].map(funded_without),
        [[true, false], [true, false], [false, true]]
    );
}

#[test]
fn a_least_number_of_votes_is_reported_with_the_projects_below_it() {
    let said = |meta: &str, votes| notices(&grouped(&file(meta, votes), None).unwrap());
    let approval = |least| {
        said(
            &format!("vote_type;approval / min_project_score_threshold;{least}"),
            "voter_id;vote / 1;1,b / 2;1",
        )
    };
    assert_says(&approval("2"), &["at least 2 votes", "not applied", "fewer: \"Pool\"."]);
    assert_says(&approval("1"), &["at least 1 vote for", "no project has fewer"]);
    assert_says(&approval("10%"), &["\"10%\"", "not applied"]);
    let points =
        said("vote_type;cumulative / min_project_score_threshold;5", "voter_id;vote;points / 1;1,b;5,4");
    assert_says(&points, &["at least 5 points", "fewer: \"Pool\"."]);
}

#[test]
fn a_special_case_is_not_said_to_be_paid_from_other_funds() {
    let text = file("vote_type;approval", "voter_id;vote / 1;1").replace("70;0", "70;2");
    let said = notices(&grouped(&text, None).unwrap());
    assert_says(&said, &["special cases", "\"Pool\""]);
    assert!(!said.contains("funds"), "{said}");
}

#[test]
fn a_repeated_thing_counts_once_among_the_more() {
    let ballot = "c,d,e,f,g,h,i,j,k,l";
    let text = file("vote_type;approval", &format!("voter_id;vote / 1;{ballot} / 2;{ballot} / 3;l"));
    assert_says(&notices(&grouped(&text, None).unwrap()), &["\"j\" and 2 more."]);
}

#[test]
fn a_saved_election_still_knows_its_votes() {
    let text = file("vote_type;approval", "voter_id;vote;district / 1;1,b;X / 2;b;X / 3;b;X / 4;1;Y");
    let saved = json::write(&grouped(&text, None).unwrap().scenario);
    // Version 0.1 had only its note to tell an election by.
    let note = "A Pabulib election. A score is the share of voters who chose the project: 0.25 is a quarter.";
    let mut older = saved.replace("A Pabulib election.", note).into_bytes();
    replace(&mut older, r#""turnout": {"voters": 4},"#, "");
    for file in [saved.into_bytes(), older] {
        let mut scenario = open("saved.json", &file, &Options::default()).unwrap().scenario;
        assert_eq!(
            scenario.counted_turnout().map(|turnout| (turnout.voters, turnout.gave_points)),
            Some((4, false))
        );
        assert_eq!([0, 1].map(|project| scenario.votes_for(project)), [Some(2.0), Some(3.0)]);
        scenario.groups[0].weight = 1.0;
        assert_eq!(scenario.counted_turnout(), None);
    }
}

//! What scores' values mean, reviews with criteria, lists of votes, and changing each part of a reading.

use knapsack_engine::Scale;
use knapsack_formats::{
    internal::{Choice, Role, Shape, Values, preview},
    open,
};

use crate::support::*;

fn with(text: &str, choices: impl IntoIterator<Item = Choice>) -> String {
    outline(&table_with(text, &choosing(choices)).scenario)
}

/// The scores of one group that gave these answers.
fn scores(answers: &[&str]) -> Vec<f64> {
    let rows: String =
        answers.iter().enumerate().map(|(at, answer)| format!(" / P{at};5;{answer}")).collect();
    let projects = table(&format!("project;cost;A{rows}")).scenario.projects;
    projects.iter().map(|project| project.scores.get(0).unwrap_or(-1.0)).collect()
}

#[test]
fn the_usual_word_scales_run_from_one_to_five() {
    for scale in [
        ["Poor", "Fair", "Good", "Very good", "Excellent"],
        ["Strongly disagree", "Disagree", "Neither agree nor disagree", "Agree", "Strongly agree"],
        [
            "Not at all important",
            "Slightly important",
            "Moderately important",
            "Very important",
            "Extremely important",
        ],
        ["Very low", "Low", "Medium", "High", "Very high"],
        ["Zdecydowanie nie", "Raczej nie", "Ani tak, ani nie", "Raczej tak", "Zdecydowanie tak"],
        ["Nada importante", "Poco importante", "Neutral", "Importante", "Muy importante"],
        ["Discordo totalmente", "Discordo", "Neutro", "Concordo", "Concordo totalmente"],
        ["Pas du tout d'accord", "Plutôt pas d'accord", "Neutre", "Plutôt d'accord", "Tout à fait d'accord"],
        ["Sehr unwichtig", "Eher unwichtig", "Teils teils", "Eher wichtig", "Sehr wichtig"],
    ] {
        assert_eq!(scores(&scale), [1.0, 2.0, 3.0, 4.0, 5.0], "{scale:?}");
    }
    assert_eq!(scores(&["Low", "High", "Medium"]), [1.0, 3.0, 2.0]);
    assert_eq!(scores(&["Tak", "Nie", "Może", "Nie wiem", "COI"]), [1.0, 0.0, 0.5, -1.0, -1.0]);
}

#[test]
fn a_number_is_found_among_words_and_signs() {
    assert_eq!(
        scores(&["4 - Good", "Poor (2)", "3 stars", "★★★½", "⭐️⭐️", "5"]),
        [4.0, 2.0, 3.0, 3.5, 2.0, 5.0]
    );
    assert_eq!(scores(&["7/10", "4/5", "9 out of 10"]), [7.0, 8.0, 9.0]);
    for (cell, cause) in [("4-May", "date"), ("12/5", "not a number"), ("x", "not a number")] {
        assert_says(
            &refusal(&format!("project;cost;A / P;5;3 / Q;5;4 / R;5;{cell}")),
            &["Row 4, column C", cause],
        );
    }
}

#[test]
fn labels_can_show_that_lower_is_better() {
    let scenario = table("project,A / Park,1 - Excellent / Pool,4 - Poor").scenario;
    assert_eq!(scenario.scale, Some(Scale { worst: 5.0, best: 1.0 }));
}

#[test]
fn any_text_can_be_given_a_number_or_a_blank() {
    let text = "project,A,B / Park,Good,Meh / Pool,Poor,Good / Gym,Fair,Poor";
    assert_says(&refusal(text), &["Row 2, column C", "Meh"]);
    let words = [("meh", Some(2.5)), ("GOOD", Some(10.0)), ("Fair", None)]
        .map(|(text, it)| Choice::Word(text.into(), it));
    assert_eq!(with(text, words), "A,B / Park 1: 10,2.5 / Pool 1: 2,10 / Gym 1: _,2");
}

#[test]
fn words_beside_numbers_are_no_group() {
    let text = "project,cost,A,Priority,Eligible / Park,5,3,High,Yes / Pool,6,4,Low,No";
    assert_eq!((&*read(text), &*doubts(text)), ("A / Park 5: 3 / Pool 6: 4", ""));
}

#[test]
fn ranks_run_the_other_way_and_an_unranked_project_comes_last() {
    let full = table("project,A rank,B rank / Park,1,2 / Pool,2,1 / Gym,3,3").scenario;
    assert_eq!(full.scale, Some(Scale { worst: 3.0, best: 1.0 }));
    assert_eq!(
        read("project,A,B / Park,1st,2nd / Pool,2nd, / Gym,,1st"),
        "A,B / Park 1: 2,1 / Pool 1: 1,0 / Gym 1: 0,2"
    );
    assert_says(&doubts("project,A,B / P,1,2 / Q,2,4 / R,3,1 / S,4,3"), &["once each", "Taken: Scores"]);
}

const REVIEWS: &str = "Project,Judge,Impact,Design / Park,Ana,5,2 / Park,Bo,3,3 / Pool,Ana,1,4 / Pool,Bo,2,";

#[test]
fn criteria_are_averaged_or_weighted() {
    assert_eq!(read(REVIEWS), "Ana,Bo / Park 1: 3.5,3 / Pool 1: 2.5,2");
    // (2 × 5 + 2) / 3 = 4, and (2 × 1 + 4) / 3 = 2.
    let weighted = "Ana,Bo / Park 1: 4,3 / Pool 1: 2,2";
    assert_eq!(with(REVIEWS, [Choice::Weight("impact".into(), 2.0)]), weighted);
    assert_eq!(read(&REVIEWS.replace("Impact,Design", "Impact (60%),Design (30%)")), weighted);
    let unknown = previewed(REVIEWS, &choosing([Choice::Weight("pitch".into(), 2.0)]));
    assert_says(&unknown.finish().unwrap_err().to_string(), &["no criterion \"pitch\""]);
}

#[test]
fn an_overall_score_beats_the_criteria_and_confidence_never_counts() {
    let text = "Project,Judge,Impact,Overall,Confidence / Park,Ana,5,2,1 / Park,Bo,3,3,5 / Pool,Ana,1,4,2 / Pool,Bo,2,5,2";
    assert_eq!(read(text), "Ana,Bo / Park 1: 2,3 / Pool 1: 4,5");
    assert_eq!(with(text, [Choice::Role(3, Role::Skip)]), "Ana,Bo / Park 1: 5,3 / Pool 1: 1,2");
    assert_eq!(
        read(&text.replace("Overall", "General interest")),
        "Ana,Bo / Park 1: 3.5,3 / Pool 1: 2.5,3.5"
    );
}

#[test]
fn reviewers_addresses_are_not_kept() {
    let text = "Email,Project,Score / a@example.org,Park,3 / b@example.org,Park,4 / a@example.org,Pool,1 / b@example.org,Pool,2";
    assert_eq!(read(text), "Reviewer 1,Reviewer 2 / Park 1: 3,4 / Pool 1: 1,2");
}

#[test]
fn votes_add_up_and_those_against_count_only_if_asked() {
    assert_eq!(
        read("Title,Cost,Ward,Online votes,Paper votes / Park,5,17N,30,10 / Pool,6,4,20,"),
        "Votes / Park 5: 40 / Pool 6: 20"
    );
    let text = "Title,Cost,Votes for,Votes against / Park,5,40,5 / Pool,6,20,70";
    assert_eq!(read(text), "Votes for / Park 5: 40 / Pool 6: 20");
    assert_eq!(with(text, [Choice::Role(3, Role::Against)]), "Votes / Park 5: 35 / Pool 6: -50");
    // The districts stay groups.
    assert_eq!(
        read("Title,Cost,North,South,Total votes / Park,5,30,10,40 / Pool,6,5,20,25"),
        "North,South / Park 5: 30,10 / Pool 6: 5,20"
    );
}

#[test]
fn a_title_and_a_row_of_weights_are_used() {
    let scenario = table("Spring round / Project,Cost,A,B / Weight,,2,1 / Park,5,3,4").scenario;
    assert_eq!((&*scenario.title, &*outline(&scenario)), ("Spring round", "A,B / Park 5: 3,4"));
    assert_eq!([scenario.groups[0].weight, scenario.groups[1].weight], [2.0, 1.0]);
}

#[test]
fn the_shape_the_header_and_the_values_can_be_set() {
    let text = "Name,Park,Pool / Ana,1,2 / Bo,1,";
    assert_says(&doubts(text), &["What is each row?", "A project"]);
    assert_eq!(with(text, [Choice::Shape(Shape::Groups)]), "Ana,Bo / Park 1: 1,1 / Pool 1: 2,_");
    assert_eq!(with(text, [Choice::Shape(Shape::Respondents)]), "All voters / Park 1: 1 / Pool 1: 2");
    assert_eq!(with(text, [Choice::Values(Values::Votes)]), "Votes / Ana 1: 3 / Bo 1: 1");
    assert_eq!(with("project,cost,A / name,price,B / Park,5,3", [Choice::Header(2, 2)]), "B / Park 5: 3");
}

#[test]
fn a_guessed_code_page_can_be_overruled() {
    let bytes = b"name,cost,A\nK\xe8s,5,3\n";
    let names = ["windows-1250", "windows-1252"].map(|page| {
        open("t.csv", bytes, &choosing([Choice::Encoding(page.into())])).unwrap().scenario.projects[0]
            .name
            .clone()
    });
    assert_eq!(names, ["Kčs", "Kès"]);
    let unknown = preview("t.csv", bytes, &choosing([Choice::Encoding("klingon".into())]), &mut |_| {});
    assert_says(&unknown.finish().unwrap_err().to_string(), &["klingon"]);
}

#[test]
fn a_result_saved_by_version_0_1_keeps_groups_whose_names_now_hint_at_something() {
    let text = "project,cost,Ward,Votes against,Online,Confidence,Grant,funded / Park,5,90,1,,2,4000,undecided / Pool,6,3,1,1,3,9000,undecided";
    assert_eq!(
        read(text),
        "Ward,Votes against,Online,Confidence,Grant / Park 5: 90,1,_,2,4000 / Pool 6: 3,1,1,3,9000"
    );
}

#[test]
fn every_cell_that_cannot_be_read_is_listed_and_the_rest_is_read() {
    let preview = previewed("project,cost,A,B / Park,tbc,3,7 or 8 / Pool,6,?!,4", &options());
    assert_eq!(outline(&preview.opened.unwrap().scenario), "A,B / Park 0: 3,_ / Pool 6: _,4");
    let unread: Vec<_> = preview
        .layout
        .unwrap()
        .unread
        .into_iter()
        .map(|it| (it.project.unwrap(), it.group, it.text))
        .collect();
    let expected = [("Park", None, "tbc"), ("Pool", Some(0), "?!"), ("Park", Some(1), "7 or 8")];
    assert_eq!(unread, expected.map(|(project, group, text)| (project.into(), group, text.into())));
}

#[test]
fn a_review_with_a_declared_conflict_does_not_count() {
    let text = "Project,Judge,Conflict of interest?,Score / Park,Ana,No,3 / Park,Bo,Yes,5 / Pool,Ana,No,1 / Pool,Bo,,2";
    assert_eq!(read(text), "Ana,Bo / Park 1: 3,_ / Pool 1: 1,2");
    assert_eq!(with(text, [Choice::Role(2, Role::Skip)]), "Ana,Bo / Park 1: 3,5 / Pool 1: 1,2");
}

#[test]
fn slips_of_the_pen_are_pointed_out() {
    let opened = table("Project,Cost,A,B,C / P,5,4,3,5 / Q,6,444,2,1 / R,7,3,3,4 / S,8,2,5,4");
    assert_eq!(opened.scenario.groups.len(), 3);
    assert_says(&notices(&opened), &["444 in C3"]);
    let reviews = table("Project,Judge,Score / Repair cafe,Ana,3 / Repair cafe,Bo,4 / Repair caff,Cy,5");
    assert_says(&notices(&reviews), &["look alike", "Repair caff"]);
}

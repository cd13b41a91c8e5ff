//! A form's export: its rows as ballots, its costs from elsewhere, and later exports of it.

use knapsack_engine::{
    Scale,
    ballots::{Intake, Log, Responses},
};
use knapsack_formats::{
    Options,
    internal::{ALL, Choice, ProjectList},
    json,
};

use crate::support::*;

const FORM: &str = "Timestamp,Name,Email,Your neighbourhood,Rate each [Park],Rate each [Pool] / \
    2026-03-01 09:00:01,Ana,ana@example.org,North,5,1 / \
    2026-03-01 09:00:02,Bo,bo@example.org,South,2,4 / \
    2026-03-01 09:00:03,Cy,cy@example.org,north,4,";

fn with_costs(list: &str, choices: impl IntoIterator<Item = Choice>) -> Options {
    let (mut options, preview) = (choosing(choices), previewed(list, &options()));
    let list =
        ProjectList::of_table("costs".into(), &preview.opened.unwrap().scenario, &preview.layout.unwrap());
    options.choices.list = Some(list.unwrap());
    options
}

#[test]
fn each_row_is_a_ballot_and_nothing_that_names_a_person_is_kept() {
    let scenario = table(FORM).scenario;
    assert_eq!(outline(&scenario), "North,South / Park 1: 4.5,2 / Pool 1: 1,4");
    assert_eq!([scenario.groups[0].weight, scenario.groups[1].weight], [2.0, 1.0]);
    assert_eq!(scenario.ballot_count().unwrap().ballots(), 3);
    let saved = json::write(&scenario);
    assert!(!["Ana", "example.org", "2026", "09:00"].iter().any(|text| saved.contains(text)), "{saved}");
    assert_eq!(json::read(&saved).unwrap().scenario, scenario);
    // Not even as a hash, which anyone could try an address against.
    assert_eq!(json::write(&table(&FORM.replace("ana@", "dee@").replace("Ana", "Dee")).scenario), saved);

    let mut options = options();
    options.group_by = Some("none".into());
    assert_eq!(table_with(FORM, &options).scenario.groups.len(), 1);
}

#[test]
fn of_several_grids_none_is_taken_without_asking() {
    let text = "Timestamp,How useful? [Park],How useful? [Pool],How urgent? [Park],How urgent? [Pool] / 2026-03-01 09:00,5,1,2,4";
    assert_says(&refusal(text), &["Which one counts?", "How useful?", "How urgent?"]);
    for (question, scores) in [("urgent", "2 / Pool 1: 4"), (ALL, "3.5 / Pool 1: 2.5")] {
        let opened = table_with(text, &choosing([Choice::Question(question.into())]));
        assert_eq!(outline(&opened.scenario), format!("All voters / Park 1: {scores}"));
    }
}

#[test]
fn ticks_come_as_a_list_or_as_a_column_for_each_option() {
    let expected = "All voters / Park 1: 0.75 / Trees, shrubs 1: 0.5";
    let time = "2026-03-01 09:00";
    for text in [
        format!(
            "Timestamp;Which ideas? / {time};Park, Trees, shrubs / {time};Park / {time};Park, Trees, shrubs / {time};"
        ),
        format!(
            "Start Date;Which ideas?; / ;Park;Trees, shrubs / {time};Park;Trees, shrubs / {time};Park; / {time};Park;Trees, shrubs / {time};;"
        ),
        format!(
            "Timestamp;Pick [Park];Pick [Trees, shrubs] / {time};Yes;Yes / {time};Yes;No / {time};Yes;Yes / {time};No;No"
        ),
    ] {
        assert_eq!(read(&text), expected, "{text}");
    }
}

#[test]
fn a_ranking_gives_the_first_of_three_places_three_points() {
    for text in [
        "Voter,Put them in order / Ana,Park;Pool;Gym / Bo,Park;Gym;Pool",
        "Voter,Rank them [Gym],Rank them [Park],Rank them [Pool] / Ana,3,1,2 / Bo,2,1,3",
        "Voter,1st choice,2nd choice,3rd choice / Ana,Park,Pool,Gym / Bo,Park,Gym,Pool",
    ] {
        assert_eq!(read(text), "All voters / Gym 1: 1.5 / Park 1: 3 / Pool 1: 1.5", "{text}");
    }
}

#[test]
fn rows_that_are_no_responses_do_not_count() {
    let text = "StartDate,Status,Rate - Park,Rate - Pool / 2026-03-01 09:00,Survey Preview,1,1 / \
        2026-03-01 09:01,IP Address,5,2 / 2026-03-01 09:02,IP Address,4,3 / 2026-03-01 09:03,IP Address,, / ,,4.5,2.5";
    let opened = table(text);
    assert_eq!(outline(&opened.scenario), "All voters / Park 1: 4.5 / Pool 1: 2.5");
    assert_eq!(opened.scenario.ballot_count().unwrap().ballots(), 2);
    assert_says(&notices(&opened), &["preview", "did not answer"]);
}

#[test]
fn an_address_that_answered_twice_is_asked_about() {
    let text = FORM.replace("cy@", "ana@");
    assert_says(&doubts(&text), &["answered again", "All of them"]);
    assert_eq!(
        outline(&table_with(&text, &choosing([Choice::Once(true)])).scenario),
        "north,South / Park 1: 4,2 / Pool 1: _,4"
    );
}

#[test]
fn costs_are_matched_by_name_and_what_does_not_match_is_named() {
    let opened = table_with(FORM, &with_costs("Project,Cost / 2. POOL,€70 / Gym,€5 / park,€40", []));
    assert_eq!(
        (&*outline(&opened.scenario), &*opened.scenario.currency),
        ("North,South / Park 40: 4.5,2 / Pool 70: 1,4", "EUR")
    );
    assert_says(&notices(&opened), &["not in this table: \"Gym\""]);

    let near = table_with(FORM, &with_costs("Project,Cost / Park,40 / Swimming pool,70", []));
    assert_says(&notices(&near), &["\"Pool\" has no sure match", "Taken: Swimming pool"]);

    let list = "Project,Cost / Park,40 / Lido,70";
    assert_says(
        &previewed(FORM, &with_costs(list, [])).finish().unwrap_err().to_string(),
        &["cost of \"Pool\""],
    );
    let matched = |listed: Option<&str>| {
        outline(
            &table_with(FORM, &with_costs(list, [Choice::Match("Pool".into(), listed.map(Into::into))]))
                .scenario,
        )
    };
    assert_eq!(matched(Some("Lido")), "North,South / Park 40: 4.5,2 / Pool 70: 1,4");
    assert_eq!(matched(None), "North,South / Park 40: 4.5,2");
}

#[test]
fn a_listed_project_that_nobody_ticked_has_no_votes() {
    let opened = table_with(
        "Voter,Which ideas? / Ana,Park;Pool / Bo,Park",
        &with_costs("Project,Cost / Gym,5 / Park,6 / Pool,7", []),
    );
    assert_eq!(outline(&opened.scenario), "All voters / Park 6: 1 / Pool 7: 0.5 / Gym 5: 0");
}

#[test]
fn scores_that_join_a_scenario_of_another_scale_are_asked_about() {
    let mut scenario = table("project,cost / Park,5 / Pool,6").scenario;
    scenario.scale = Some(Scale { worst: 0.0, best: 10.0 });
    let mut options = options();
    options.choices.list = Some(ProjectList::of("Ours".into(), &scenario, true));
    let preview = previewed(FORM, &options);
    assert_says(&preview.layout.unwrap().doubts[0].told(), &["What scale", "From 1 to 5"]);
    let (mut responses, mut log) = (preview.responses.unwrap(), Log::default());
    scenario.groups = responses.fit(&scenario, &log);
    log.add_responses(&responses, None);
    scenario.recount(&log);
    // 1 to 5 becomes 0 to 10: 4.5 is 8.75.
    assert_eq!(outline(&scenario), "North,South / Park 5: 8.75,2.5 / Pool 6: 0,7.5");
}

/// Each row is a time of sending, or none, and two scores.
fn export(rows: &[(&str, u8, u8)]) -> Responses {
    let header = if rows[0].0.is_empty() { "Voter" } else { "Timestamp" };
    let row = |(at, (time, park, pool)): (usize, &(&str, u8, u8))| match *time {
        "" => format!(" / P{at},{park},{pool}"),
        time => format!(" / 2026-03-01 {time},{park},{pool}"),
    };
    let rows: String = rows.iter().enumerate().map(row).collect();
    previewed(&format!("{header},Rate [Park],Rate [Pool]{rows}"), &options()).responses.unwrap()
}

/// What the last export added as new, known, changed and withdrawn, and how many ballots then count.
fn added(exports: &[&[(&str, u8, u8)]], is_same_form: Option<bool>) -> ([usize; 4], usize) {
    let mut log = Log::default();
    let intakes: Vec<Intake> =
        exports.iter().map(|rows| log.add_responses(&export(rows), is_same_form)).collect();
    let Intake { new, known, changed, withdrawn, .. } = intakes[intakes.len() - 1];
    ([new, known, changed, withdrawn], log.standings().iter().filter(|it| !it.is_set_aside).count())
}

const FIRST: [(&str, u8, u8); 3] = [("9:01", 5, 1), ("9:02", 2, 4), ("9:03", 5, 1)];

#[test]
fn a_later_export_counts_nobody_twice() {
    let [ana, bo, cy] = FIRST;
    // A fourth person who answers as the first did is still a fourth.
    let later = [ana, bo, cy, ("9:04", 5, 1)];
    assert_eq!(added(&[&FIRST, &FIRST], None), ([0, 3, 0, 0], 3));
    assert_eq!(added(&[&FIRST, &later], None), ([1, 3, 0, 0], 4));
    assert_eq!(added(&[&FIRST, &[later[3], cy, bo, ana]], None), ([1, 3, 0, 0], 4), "newest first");
    assert_eq!(added(&[&later, &FIRST], None), ([0, 3, 0, 0], 4), "the older one again");
    assert_eq!(
        added(&[&FIRST, &[ana, ("9:02", 3, 3), cy]], None),
        ([0, 2, 1, 0], 3),
        "corrected in the sheet"
    );
    assert_eq!(added(&[&FIRST, &[ana, ("9:30", 3, 3), cy]], None), ([1, 2, 0, 1], 3), "edited by its sender");
    let edited = [ana, ("9:30", 3, 3), cy, ("9:31", 1, 1)];
    assert_eq!(added(&[&edited, &FIRST], None), ([0, 2, 0, 0], 4), "the older one, from before an edit");
    let rescored = FIRST.map(|(time, park, pool)| (time, park + 1, pool + 1));
    assert_eq!(added(&[&FIRST, &rescored], None), ([0, 0, 3, 0], 3), "its words were given other numbers");
    let as_workbook = [("09:01:00", 5, 1), ("09:02:00", 2, 4), ("09:03:00", 5, 1), ("09:04:00", 1, 1)];
    assert_eq!(added(&[&FIRST, &as_workbook], None), ([1, 3, 0, 0], 4));
    assert_eq!(
        added(&[&FIRST.map(|(_, a, b)| ("", a, b)), &later.map(|(_, a, b)| ("", a, b))], None),
        ([1, 3, 0, 0], 4)
    );
}

#[test]
fn other_peoples_responses_all_count_however_alike() {
    let others = [("11:01", 5, 1), ("11:02", 5, 1)];
    assert_eq!(added(&[&FIRST, &others], None), ([2, 0, 0, 0], 5));
    assert_eq!(added(&[&FIRST, &others, &FIRST], None), ([0, 3, 0, 0], 5));
    let undated = FIRST.map(|(_, a, b)| ("", a, b));
    assert_eq!(added(&[&undated, &undated], Some(false)), ([3, 0, 0, 0], 6));
}

#[test]
fn a_response_that_was_removed_stays_removed() {
    let mut log = Log::default();
    log.add_responses(&export(&FIRST), None);
    let id = log.standings()[1].cast.id.clone();
    log.set_aside(&id, true);
    assert_eq!(log.add_responses(&export(&FIRST), None).new, 0);
    assert!(log.is_set_aside(&id));
}

#[test]
fn a_form_that_was_removed_whole_can_be_added_again() {
    let mut log = Log::default();
    log.add_responses(&export(&FIRST), None);
    log.add_responses(&export(&[("11:01", 1, 1), ("11:02", 2, 2)]), None);
    log.set_form_aside(0);
    assert_eq!(log.forms(), [(1, 2)]);
    log.add_responses(&export(&FIRST), None);
    assert_eq!(log.forms(), [(1, 2), (2, 3)]);
}

#[test]
fn our_own_list_comes_back_whole_even_with_commas_and_no_currency() {
    let text = "Voter;Which ideas? / Ana;Mural, Station Road (2,500), Park (900) / Bo;Park (900)";
    assert_eq!(read(text), "All voters / Mural, Station Road 2500: 0.5 / Park 900: 1");
    let matched = table_with(
        "Voter;Rate [Park (9)];Rate [Pool (8)] / Ana;1;2",
        &with_costs("Project,Cost / Pool,8 / Park,9", []),
    );
    assert_eq!(notices(&matched), "");
}

#[test]
fn amounts_that_people_share_out_are_points_and_no_costs() {
    let text = "Voter,Amount [Park],Amount [Pool] / Ana,60,40 / Bo,100, / Cy,20,80";
    assert_eq!(read(text), "All voters / Park 1: 60 / Pool 1: 40");
    assert_says(&doubts(text), &["same sum"]);
}

#[test]
fn what_surrounds_an_export_is_no_part_of_it() {
    let monkey = "Respondent ID,Start Date,Rate each idea, / ,,Park,Pool / 1180001,03/01/2026 10:00,4,2";
    assert_eq!(
        read(&format!("Our survey / Exported,today /  / {monkey}")),
        "All voters / Park 1: 4 / Pool 1: 2"
    );
    let ticks = "Timestamp,Which ideas? / 2026-03-01 09:00,Park;Pool / 2026-03-01 09:01,Park / End of export";
    assert_eq!(read(ticks), "All voters / Park 1: 1 / Pool 1: 0.5");
    assert_says(&refusal("Timestamp,Which ideas? / 2026-03-01 09:00, / 2026-03-01 09:01,"), &["is missing"]);
}

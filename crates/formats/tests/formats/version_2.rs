//! The log of ballots in a file. Never change the fixtures: add new ones beside them.

use knapsack_engine::{Ballot, Mark, Scenario, ballots::Weighting};
use knapsack_formats::{Options, internal::regroup, json, link, open};

use crate::support::*;

const ELECTION: &str = "META\ndescription;An invented town\nbudget;100\nvote_type;ordinal\n\
    PROJECTS\nproject_id;name;cost\n1;Stadium;100\n2;Trees;40\n\
    VOTES\nvoter_id;vote;district;age\nv1;2,1;North;19\nv2;2,1;;80\nv3;gone,1;;\nv4;2,1;North;28\n";

fn text(name: &str) -> String {
    String::from_utf8(fixture(name)).unwrap()
}

fn read(name: &str) -> Scenario {
    let opened = json::read(&text(name)).unwrap();
    assert_eq!(opened.notices, []);
    opened.scenario
}

fn election(text: &str) -> Scenario {
    open("town.pb", text.as_bytes(), &Options::default()).unwrap().scenario
}

#[test]
fn a_workshop_opens_with_every_ballot_as_it_was_cast() {
    let scenario = read("version-2.json");
    let count = scenario.ballot_count().unwrap();
    assert_eq!((count.ballots(), count.set_aside, count.converted[0].1, count.retired[0].1), (3, 1, 1, 1));
    assert_eq!(count.orphaned, [("West".into(), 1)]);
    assert_eq!((scenario.log().len(), scenario.counting.weighting), (10, Some(Weighting::EachPerson)));
    // The scores in the file were worked out by hand: North gives the pool (80 + 60) / 2.
    assert_eq!(scenario.typed_over(), []);
    assert!(scenario.projects[0].is_cloud);
    assert_eq!(json::write(&scenario), text("version-2.json"));
    assert_eq!(link::decode(&link::encode(&scenario).unwrap()).unwrap().scenario, scenario);
}

#[test]
fn a_program_of_the_first_release_sees_and_changes_the_ballots_that_count() {
    let mut scenario = read("version-2.json");
    let ballots = &mut scenario.workshop.as_mut().unwrap().ballots;
    assert_eq!(ballots.iter().map(|ballot| ballot.id).collect::<Vec<_>>(), [1, 2, 4]);
    assert_eq!(ballots[0].marks, [Mark::new("Pool", 80.0, None), Mark::new("Trees", 30.0, Some(15.0))]);
    let mut added = Ballot::default();
    (added.id, added.group, added.marks) = (9, "South".into(), vec![Mark::new("Pool", 55.0, None)]);
    ballots.remove(1);
    ballots.push(added);
    assert_eq!(json::read(&json::write(&scenario)).unwrap().scenario.workshop, scenario.workshop);
}

#[test]
fn a_room_opens_with_its_senders_rounds_ticks_and_places() {
    let mut scenario = read("version-2-room.json");
    let count = scenario.ballot_count().unwrap();
    assert_eq!((count.ballots_of("North"), count.ballots_of("South"), scenario.log().round()), (0, 2, 2));
    // By hand: the pool has no tick, and the second of two places, so (0 + 5) / 2.
    assert_eq!(scenario.typed_over(), []);
    assert_eq!(json::write(&scenario), text("version-2-room.json"));

    let sent = &mut scenario.workshop.as_mut().unwrap().ballots[0];
    (sent.revision, sent.marks) = (2, vec![Mark::new("Pool", 9.0, None)]);
    assert_eq!(scenario.ballot_count().unwrap().ballots(), 2);
}

#[test]
fn what_version_1_can_hold_is_written_as_version_1() {
    let mut scenario = read("version-1.json");
    let before = scenario.clone();
    let mut log = scenario.take_log();
    scenario.put_log(log.clone());
    assert_eq!(scenario, before);
    assert!(json::write(&scenario).contains("\"version\": 1,"));

    let id = log.standings()[0].cast.id.clone();
    log.set_aside(&id, true);
    scenario.put_log(log);
    assert!(json::write(&scenario).contains("\"version\": 2,"));
}

#[test]
fn an_election_is_saved_with_its_voters_merged_and_can_be_regrouped() {
    assert_eq!(json::write(&election(ELECTION)), text("version-2-election.json"));
    let mut scenario = read("version-2-election.json");
    assert_eq!(scenario, election(ELECTION));
    let log = scenario.take_log();
    regroup(&mut scenario, &log, Some("age")).unwrap();
    assert_eq!(outline(&scenario), "18–29,75 and over,Unknown / Stadium 100: 1,1,1 / Trees 40: 2,2,0");
    assert_eq!(scenario.groups.iter().map(|group| group.weight).collect::<Vec<_>>(), [2.0, 1.0, 1.0]);
}

#[test]
fn nothing_is_kept_that_could_tell_who_a_voter_is() {
    let voter = |n: usize| {
        let remark = if n == 7 { "I live at 4 Mill Lane" } else { "" };
        format!(
            "id{n};1;Resident {};a@example.org;55501{n:02};{remark};{};4{}\n",
            n % 2,
            ["tenant", "owner"][n % 2],
            n % 5
        )
    };
    let start = ELECTION.split("voter_id").next().unwrap();
    let voters: String = (0..30).map(voter).collect();
    let scenario =
        election(&format!("{start}voter_id;vote;Full name;contact;numer;remark;home;age\n{voters}"));
    let log = scenario.log();
    assert_eq!(log.records().columns, ["home", "age"]);
    assert_eq!(log.records().profiles, [["owner", "30–44"], ["tenant", "30–44"]]);
    assert_eq!((log.len(), scenario.ballot_count().unwrap().ballots()), (1, 30));
}

#[test]
fn a_log_that_does_not_fit_together_is_refused_at_its_line() {
    for (name, sound, broken, line) in [
        ("version-2.json", r#""projects":[1],"values":[5.0]"#, r#""projects":[2],"values":[5.0]"#, 38),
        ("version-2.json", r#""values":[60.0]"#, r#""values":[]"#, 31),
        ("version-2.json", r#""values":[60.0]"#, r#""values":[1e300]"#, 31),
        ("version-2.json", "[null,1.5]", "[-1,1.5]", 30),
        ("version-2.json", r#""question":2"#, r#""question":3"#, 37),
        ("version-2.json", r#""projects": [0]}"#, r#""projects": [5]}"#, 27),
        ("version-2-room.json", "[2.0,1.0]", "[3.0,1.0]", 25),
        ("version-2-room.json", "00000001ffffffff", "somebody", 24),
        ("version-2-room.json", r#"{"round":2}"#, r#"{"round":0}"#, 26),
        ("version-2-election.json", "[[0,1]]", "[[3,1]]", 30),
        ("version-2-election.json", "[[0,1]]", "[[0,0]]", 30),
        ("version-2-election.json", r#"["", "75+"]"#, r#"[""]"#, 26),
    ] {
        let refusal = json::read(&text(name).replace(sound, broken)).unwrap_err().to_string();
        assert_says(&refusal, &[&format!("Line {line},"), "log of ballots"]);
    }
    let crowd = text("version-2-election.json").replace("[[0,1]]", "[[0,4000000000]]");
    assert_says(&json::read(&crowd).unwrap_err().to_string(), &["2,000,000"]);
}

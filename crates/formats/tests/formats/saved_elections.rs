//! Scenarios saved as Pabulib files.

use knapsack_engine::{
    Constraint, Group, Mark, Method, Money, Project, Scale, Scenario,
    ballots::{BallotId, Kind, Log, Terms},
};
use knapsack_formats::{
    Options,
    internal::{Written, election},
    open,
};

use crate::support::{assert_says, outline};

fn read(text: &str) -> Scenario {
    let mut options = Options::default();
    options.as_city = true;
    let opened = open("town.pb", text.as_bytes(), &options).unwrap();
    assert_eq!(opened.notices, []);
    opened.scenario
}

fn written(scenario: &Scenario) -> Written {
    election(scenario, Some(&Method::of(scenario).decide(scenario, &mut || false).unwrap())).unwrap()
}

fn town(vote_type: &str) -> Scenario {
    read(&format!(
        "META\nbudget;100\nvote_type;{vote_type}\nrule;equalshares/add1\nmin_project_score_threshold;1\n\
         categories;sport\nbudget_per_category;70\nPROJECTS\nproject_id;cost;category\nA;40;sport\nB;30;sport\nC;20;\n\
         VOTES\nvoter_id;vote;points;district\n1;C,A,B;1,5,2;North\n2;B;4;South\n3;B;4;South\n4;;;North"
    ))
}

#[test]
fn an_election_opens_again_with_its_votes_groups_and_terms() {
    for vote_type in ["approval", "ordinal", "cumulative"] {
        let before = town(vote_type);
        let file = written(&before);
        let after = read(&file.text);
        assert_eq!((after.log(), outline(&after), &*file.losses), (before.log(), outline(&before), ""));
        assert_eq!((after.counted_by, after.share_terms), (before.counted_by, before.share_terms));
        assert_eq!(after.constraints, before.constraints);
    }
}

#[test]
fn a_ranking_that_lost_a_project_keeps_its_points() {
    let mut scenario = town("ordinal");
    scenario.remove_project("A");
    let text = written(&scenario).text;
    assert_says(&text, &["vote_type;scoring\n", "\n1;North;C,B;3,1\n"]);
    assert_eq!(outline(&read(&text)), outline(&scenario));
}

fn workshop(scale: Scale) -> Scenario {
    let mut scenario = Scenario::new(Money::whole(100));
    (scenario.title, scenario.scale) = ("An invented\nworkshop".into(), Some(scale));
    scenario.groups = ["North", "South"].map(Group::new).into();
    scenario.projects = vec![
        Project::new("Pool; \"heated\"", Money::whole(80)),
        Project::new("Trees", "1.125".parse().unwrap()),
    ];
    let (mut log, ids) = (Log::default(), ["Pool; \"heated\"", "Trees"]);
    for (number, group, scores) in
        [(1, "North", &[5.0, 2.0][..]), (2, "North", &[4.0]), (3, "South", &[1.0, 3.5])]
    {
        let marks: Vec<Mark> =
            ids.iter().zip(scores).map(|(id, score)| Mark::new(*id, *score, None)).collect();
        log.cast(BallotId::new(number, group), 0, Kind::Scores(Terms::of(&scenario)), &ids, &marks);
    }
    scenario.recount(&log);
    scenario.put_log(log);
    scenario
}

#[test]
fn a_workshop_is_written_as_scores_with_what_was_lost() {
    let mut scenario = workshop(Scale { worst: 1.0, best: 5.0 });
    scenario.constraints = vec![Constraint::Exclude("Trees".into())];
    let Written { text, losses } = written(&scenario);
    let sections = "\nPROJECTS\nproject_id;cost;votes;score;name;selected\n1;80;3;10;\"Pool; \"\"heated\"\"\";1\n\
                    2;1.1250;2;5.5;Trees;0\nVOTES\nvoter_id;group;vote;points\n1;North;1,2;5,2\n2;North;1;4\n3;South;1,2;1,3.5\n";
    assert_says(&text, &["description;An invented workshop\n", "rule;unknown\n", sections]);
    assert_says(
        &losses,
        &["weights", "no blanks", "no scale", "conditions", "no name for this rule", "numbered anew"],
    );
    assert!(!losses.contains("typed") && !losses.contains("Expertise"), "{losses}");
    assert_eq!(outline(&read(&text)), "North,South / Pool; \"heated\" 80: 4.5,1 / Trees 1.125: 1,3.5");
}

#[test]
fn where_lower_is_better_the_scores_are_turned_round() {
    let Written { text, losses } = written(&workshop(Scale { worst: 5.0, best: 1.0 }));
    assert_says(&(text + &losses), &["\n1;North;1,2;1,4\n", "turned round"]);
}

#[test]
fn ticks_are_written_as_approvals() {
    let mut scenario = workshop(Scale { worst: 5.0, best: 1.0 });
    let (mut log, ids) = (Log::default(), ["Pool; \"heated\"", "Trees"]);
    for (number, ticked) in [(1, &ids[1..]), (2, &ids[..])] {
        let marks: Vec<Mark> = ticked.iter().map(|id| Mark::new(*id, 1.0, None)).collect();
        log.cast(BallotId::new(number, "North"), 0, Kind::Approval, &ids, &marks);
    }
    scenario.put_log(log);
    assert_says(
        &written(&scenario).text,
        &["vote_type;approval\n", "voter_id;group;vote\n1;North;2\n2;North;1,2\n"],
    );
}

#[test]
fn without_ballots_there_is_no_file() {
    let mut scenario = town("approval");
    scenario.forget_log();
    assert!(election(&scenario, None).is_none());
}

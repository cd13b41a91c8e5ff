//! Files and links that users hold must open for good. Never change these fixtures: add new ones beside them.

use knapsack_engine::{Constraint, Mark, Money, Rule, Scale, ScoreMeaning};
use knapsack_formats::{Options, link, open};

use crate::support::*;

#[test]
fn the_file_opens_with_everything_in_it() {
    let opened = open("version-1.json", &fixture("version-1.json"), &Options::default()).unwrap();
    assert_eq!(notices(&opened), "");
    let scenario = opened.scenario;
    assert_eq!(
        outline(&scenario),
        "Parents,Seniors / Plaça Łódź 60000.5: 1,2 / Skate park 35000: 3,_ / Trees 30000: 2,4 / Car park 5000: _,5"
    );
    assert_eq!(
        (&*scenario.title, &*scenario.currency, &*scenario.budget.to_string()),
        ("Version 1", "EUR", "100000.5")
    );
    assert_eq!((scenario.rule, scenario.seed, scenario.spend_rest), (Rule::Median, 7, true));
    assert_eq!(
        (scenario.score_meaning, scenario.scale),
        (ScoreMeaning::PerCost, Some(Scale { worst: 5.0, best: 1.0 }))
    );
    assert_eq!(scenario.city_method.as_deref(), Some("greedy"));

    let (parents, square) = (&scenario.groups[0], &scenario.projects[0]);
    assert_eq!(
        (&*parents.id, parents.expertise, parents.weight, parents.cutoff),
        ("g1", Some(2.0), 3.0, Some(2.5))
    );
    assert_eq!((&*square.id, &*square.category, &*square.description), ("p1", "Streets", "A square"));
    assert_eq!(
        (square.project_type, square.true_value, square.city_funded),
        (Some(2.0), Some(4.0), Some(true))
    );
    assert_eq!(square.uncertainty.iter().collect::<Vec<_>>(), [(0, 0.5)]);
    assert_eq!(
        scenario.constraints,
        [
            Constraint::MustFund("p1".into()),
            Constraint::Exclude("p4".into()),
            Constraint::AtMostOne(vec!["p2".into(), "Trees".into()]),
            Constraint::Requires { project: "Trees".into(), needs: "p1".into() },
            Constraint::Category {
                category: "Streets".into(),
                min: Some(Money::whole(20_000)),
                max: Some(Money::whole(90_000))
            },
        ]
    );

    let workshop = scenario.workshop.unwrap();
    assert_eq!((workshop.id, &*workshop.address), (4_000_000_001, "https://example.org/knapsack/"));
    assert_eq!(
        (workshop.projects.join(" "), workshop.groups.join(" ")),
        ("p1 p2 p3 Trees p4".into(), "g1 Seniors".into())
    );
    let ballots = workshop
        .ballots
        .iter()
        .map(|ballot| (ballot.id, ballot.revision, &*ballot.group, ballot.marks.len()));
    assert_eq!(ballots.collect::<Vec<_>>(), [(17, 1, "g1", 3), (18, 0, "Seniors", 3)]);
    assert_eq!(workshop.ballots[0].marks[0], Mark::new("p1", 1.0, Some(0.5)));
}

#[test]
fn the_link_holds_the_same_scenario() {
    let address = String::from_utf8(fixture("version-1.link")).unwrap();
    let linked = link::decode(address.strip_prefix("#/decide?scenario=").unwrap()).unwrap();
    assert_eq!(linked, open("version-1.json", &fixture("version-1.json"), &Options::default()).unwrap());
}

#[test]
fn scores_that_ballots_replaced_are_kept() {
    let opened = open("a.json", &fixture("version-1-replaced.json"), &Options::default()).unwrap();
    assert_eq!(opened.notices, []);
    assert_eq!(opened.scenario.workshop.unwrap().replaced, [("g1".into(), Mark::new("p1", 9.0, Some(0.5)))]);
}

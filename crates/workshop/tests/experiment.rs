//! The class experiment.

use knapsack_engine::{Ballot, Group, Mark, Money, Project, Rule, Scale, Scenario};
use knapsack_workshop::{Crowd, Outcomes, Trend, dots, outcomes, rehearsal};

#[test]
fn rules_and_groups_are_judged_by_true_value() {
    let mut scenario = Scenario::new(Money::whole(2));
    scenario.groups = ["X", "Y", "Z", "Absent"].map(Group::new).into();
    for (name, truth, scores) in
        [("A", 10.0, [9.0, 8.0, 1.0]), ("B", 7.0, [5.0, 6.0, 6.0]), ("C", 2.0, [1.0, 7.0, 30.0])]
    {
        let mut project = Project::new(name, Money::whole(1)).scored(scores);
        project.true_value = Some(truth);
        scenario.projects.push(project);
    }
    let found = outcomes(&scenario, || || false);
    let value = |decision| Outcomes::true_value(&scenario, decision);
    // Means are 6, 5.67 and 12.67, so A and C. X alone takes A and B, Y takes A and C, Z takes B and C.
    assert_eq!(found.rules.iter().find(|decision| decision.rule == Rule::Mean).map(value), Some(12.0));
    let alone: Vec<_> = found.groups.iter().map(|decision| decision.as_ref().map(value)).collect();
    assert_eq!(alone, [Some(17.0), Some(12.0), Some(9.0), None]);
    assert_eq!(found.best.as_ref().map(value), Some(17.0));

    // With X counting twice, A's mean is (2 × 9 + 8 + 1) / 4, and stays as typed though lower is now better.
    (scenario.groups[0].weight, scenario.scale) = (2.0, Some(Scale { worst: 30.0, best: 0.0 }));
    assert_eq!(outcomes(&scenario, || || false).means[0], Some(6.75));

    scenario.projects[0].true_value = None;
    assert_eq!(outcomes(&scenario, || || false).best, None);
}

#[test]
fn a_cloud_has_its_true_value_in_dots_and_none_hides_another() {
    for project in (0..20).flat_map(|seed| dots::experiment(seed).projects) {
        let cloud = dots::cloud(&project).unwrap();
        assert_eq!(Some(cloud.len() as f64), project.true_value);
        assert!((20..=100).contains(&cloud.len()));
        for (place, (x, y)) in cloud.iter().enumerate() {
            assert!(
                cloud[..place].iter().all(|other| (x - other.0).hypot(y - other.1) >= 2.0 * dots::RADIUS)
            );
        }
    }
}

const TRUTH: [f64; 3] = [10.0, 6.0, 1.0];

/// One of three projects can be bought. NaN is a blank.
fn class(ballots: &[[f64; 3]]) -> Scenario {
    let mut scenario = Scenario::new(Money::whole(1));
    scenario.groups = vec![Group::new("All")];
    for (name, truth) in ["A", "B", "C"].into_iter().zip(TRUTH) {
        let mut project = Project::new(name, Money::whole(1));
        project.true_value = Some(truth);
        scenario.projects.push(project);
    }
    for (id, scores) in (0..).zip(ballots) {
        let mut ballot = Ballot::default();
        (ballot.id, ballot.group) = (id, "All".into());
        let scored = ["A", "B", "C"].into_iter().zip(scores).filter(|(_, score)| !score.is_nan());
        ballot.marks = scored.map(|(project, score)| Mark::new(project, *score, None)).collect();
        scenario.workshop.get_or_insert_default().ballots.push(ballot);
    }
    scenario
}

fn crowd(ballots: &[[f64; 3]]) -> Option<Crowd> {
    outcomes(&class(ballots), || || false).crowd
}

fn means(crowd: &Crowd) -> Vec<(usize, f64)> {
    crowd.curve.iter().map(|subsets| (subsets.size, subsets.mean)).collect()
}

#[test]
fn three_people_worked_by_hand() {
    // Alone they buy A, B and C. The pairs' sums are (14, 9, 2), (14, 3, 8) and (10, 8, 8), so all buy A.
    let found = crowd(&[[9.0, 2.0, 1.0], [5.0, 7.0, 1.0], [5.0, 1.0, 7.0]]).unwrap();
    assert_eq!(found.alone, [1.0, 6.0, 10.0]);
    assert_eq!(means(&found), [(1, 17.0 / 3.0), (2, 10.0), (3, 10.0)]);
    assert_eq!((found.best, found.standings(), found.trend()), (10.0, [2, 1, 0], Trend::Rises));
    assert_eq!((found.curve[0].spread, found.has_blanks), ((1.0, 10.0), false));
}

#[test]
fn the_class_can_lose_or_gain_unevenly() {
    // One wild score takes every set that it is in to C.
    let found = crowd(&[[5.0, 2.0, 1.0], [5.0, 2.0, 1.0], [1.0, 2.0, 90.0]]).unwrap();
    assert_eq!(means(&found), [(1, 7.0), (2, 4.0), (3, 1.0)]);
    assert_eq!((found.standings(), found.trend()), ([0, 1, 2], Trend::Falls));

    // Alone: A, C and B. The pairs' sums are (11, 7, 8), (11, 7, 5) and (2, 14, 13), and everyone's (12, 14, 13).
    let found = crowd(&[[10.0, 0.0, 0.0], [1.0, 7.0, 8.0], [1.0, 7.0, 5.0]]).unwrap();
    assert_eq!(means(&found), [(1, 17.0 / 3.0), (2, 26.0 / 3.0), (3, 6.0)]);
    assert_eq!(found.trend(), Trend::RisesUnevenly);
}

#[test]
fn no_ballot_one_ballot_and_blanks() {
    let blank = f64::NAN;
    assert_eq!(crowd(&[]), None);
    assert_eq!(crowd(&[[blank; 3]]), None);
    let one = crowd(&[[1.0, 2.0, 1.0]]).unwrap();
    assert_eq!((means(&one), one.trend()), (vec![(1, 6.0)], Trend::Level));

    // A blank is no zero: A's mean is 8, which beats B's 5. And a ballot without scores is no person.
    let found = crowd(&[[8.0, 5.0, blank], [blank, 5.0, 1.0], [blank; 3]]).unwrap();
    assert_eq!((found.people, found.has_blanks), (2, true));
    assert_eq!(means(&found), [(1, 8.0), (2, 10.0)]);
}

#[test]
fn drawn_subsets_agree_with_all_subsets() {
    // Square roots, so that no two sums tie.
    let score =
        |person: usize, project: usize| ((person * 37 + project * 61) as f64).sqrt() * 7.3 % 1.0 + 0.1;
    let ballots: Vec<[f64; 3]> =
        (0..16).map(|person| [0, 1, 2].map(|project| score(person, project))).collect();
    let found = crowd(&ballots).unwrap();
    assert_eq!(found.curve.iter().map(|subsets| subsets.size).collect::<Vec<_>>(), [1, 2, 3, 4, 6, 10, 16]);
    for (size, mean) in means(&found) {
        let bought = |set: u32| {
            let sum = |project: usize| -> f64 {
                (0..16).filter(|person| set >> person & 1 == 1).map(|person| ballots[person][project]).sum()
            };
            TRUTH[(0..3).max_by(|&one, &other| sum(one).total_cmp(&sum(other))).unwrap()]
        };
        let all: Vec<f64> =
            (1..1_u32 << 16).filter(|set| set.count_ones() as usize == size).map(bought).collect();
        // Values lie within 4.5 of 5.5, so three standard errors of 1,000 draws are under 0.43.
        let allowed = if all.len() <= 1000 { 1e-9 } else { 0.43 };
        assert!((mean - all.iter().sum::<f64>() / all.len() as f64).abs() < allowed, "{size} people");
    }
    assert_eq!(crowd(&ballots), Some(found));
}

#[test]
fn the_work_is_bounded() {
    let ballots: Vec<_> = (0..6000).map(|person| [f64::from(person % 9), 3.5, 1.0]).collect();
    let found = crowd(&ballots).unwrap();
    assert_eq!((found.people, found.alone.len(), found.curve.len()), (6000, 5000, 7));
    // Five in nine take A, and the rest B. Together, A's mean of 4 wins.
    assert!((found.average_alone() - 74.0 / 9.0).abs() < 0.1);
    assert_eq!(means(&found)[6], (6000, 10.0));
    assert_eq!(outcomes(&class(&ballots), || || true).crowd, None);
}

#[test]
fn a_rehearsal_has_counted_guesses_and_stays_marked() {
    let mut scenario = rehearsal::experiment(7);
    assert_eq!(scenario, rehearsal::experiment(7));
    assert_eq!(scenario.ballot_count().unwrap().ballots(), 30);
    let ballots = scenario.workshop.clone().unwrap().ballots;
    let front = ballots.iter().filter(|ballot| ballot.group == scenario.groups[0].id);
    let sum: f64 = front.map(|ballot| ballot.marks[0].score).sum();
    assert!((scenario.projects[0].scores.get(0).unwrap() - sum / 10.0).abs() < 1e-9);

    (scenario.title, scenario.note) = Default::default();
    assert!(rehearsal::is_simulated(&scenario) && !rehearsal::is_simulated(&dots::experiment(7)));
    assert_eq!(rehearsal::real_ballots(&scenario), 0);
    let mut real = ballots[0].clone();
    real.id = 12_345;
    scenario.workshop.as_mut().unwrap().ballots.push(real);
    assert_eq!(rehearsal::real_ballots(&scenario), 1);
}

//! The class experiment.

use knapsack_engine::{Group, Money, Project, Rule, Scale, Scenario};
use knapsack_workshop::{Outcomes, dots, outcomes};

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

//! Simulating a user's own scenario.

use knapsack_engine::{
    Group, Money, Project, Scenario, ScoreMeaning,
    simulation::{Axis, Note, ScenarioRefusal, Settings},
};

use super::{firsts, results, with};

fn scenario<const GROUPS: usize>(budget: &str, projects: &[(&str, [f64; GROUPS])]) -> Scenario {
    let mut scenario = Scenario::new(budget.parse().unwrap());
    scenario.groups = (0..GROUPS).map(|group| Group::new(format!("Group {group}"))).collect();
    let project = |(index, (cost, scores)): (usize, &(&str, [f64; GROUPS]))| {
        Project::new(format!("Project {index}"), cost.parse().unwrap()).scored(*scores)
    };
    scenario.projects = projects.iter().enumerate().map(project).collect();
    scenario
}

/// Each rule's performance with no noise, then the best possible.
fn noiseless(scenario: &Scenario, rules: &str) -> Vec<f64> {
    let flags = format!("noise=0 beta=0 samples=20 rules={rules}");
    let results = results(&with(Settings::for_scenario(scenario).unwrap(), &flags));
    firsts(&results).iter().map(|point| point.mean).chain([results.variants[0].best[0]]).collect()
}

#[test]
fn the_papers_small_examples() {
    let figure_1 = scenario("15", &[("2", [6.0]), ("3", [5.0]), ("3", [10.0]), ("4", [9.0]), ("7", [7.0])]);
    assert_eq!(noiseless(&figure_1, "mean"), [30.0, 30.0]);
    let section_8 = scenario("1", &[("0.1", [10.0]), ("1", [2.0]), ("0.9", [1.0])]);
    assert_eq!(noiseless(&section_8, "mean,borda"), [11.0, 2.0, 11.0]);
}

#[test]
fn true_values_are_weighted_mean_scores() {
    // Means of 2 and 5. As value for money, the first is worth 2 × 9 and the second 5 × 2.
    let mut scenario = scenario("10", &[("9", [1.0, 5.0]), ("2", [6.0, 2.0])]);
    scenario.groups[0].weight = 3.0;
    assert_eq!(noiseless(&scenario, "mean"), [5.0, 5.0]);
    scenario.score_meaning = ScoreMeaning::PerCost;
    assert_eq!(noiseless(&scenario, "mean"), [18.0, 18.0]);
}

#[test]
fn stated_expertise_is_stretched_about_its_middle() {
    let mut scenario = scenario("1", &[("1", [1.0, 2.0, 4.0])]);
    for (group, position) in scenario.groups.iter_mut().zip([2.0, 6.0, 3.0]) {
        group.expertise = Some(position);
    }
    let settings = Settings::for_scenario(&scenario).unwrap();
    assert_eq!((settings.own_beta(), settings.notes()), (Some(2.0), vec![Note::DisagreementAsError]));
    assert_eq!(settings.expertise(0, 2.0), [2.0, 6.0, 3.0]);
    assert_eq!(settings.expertise(0, 4.0), [0.0, 8.0, 2.0]);

    scenario.groups[1].expertise = None;
    let settings = Settings::for_scenario(&scenario).unwrap();
    assert_eq!((settings.own_beta(), settings.expertise(0, 4.0)), (Some(0.0), vec![1.0, 5.0, 9.0]));
    assert!(settings.notes().contains(&Note::ExpertiseNotStated));
}

#[test]
fn the_noise_reproduces_the_observed_disagreement() {
    // The scores have variances 2 and 18, so 10 on average.
    let mut scenario = scenario("1", &[("1", [1.0, 3.0]), ("1", [2.0, 8.0])]);
    (scenario.groups[0].expertise, scenario.groups[1].expertise) = (Some(1.0), Some(7.0));
    scenario.projects[0].project_type = Some(3.0);
    let settings = Settings::for_scenario(&scenario).unwrap();
    // Mean squared distances: (4 + 16)/2 for the stated type, and (16 + 4)/2 + 100/12 for the drawn one.
    assert!((settings.values(Axis::Noise)[0] - f64::sqrt(20.0 / (20.0 + 100.0 / 12.0))).abs() < 1e-12);

    let projects = (0..4000).flat_map(|index| settings.sample(0, 3.0, index).projects);
    let variance =
        projects.map(|project| (project.scores[0] - project.scores[1]).powi(2) / 2.0).sum::<f64>() / 8000.0;
    assert!((variance - 10.0).abs() < 0.8, "{variance}");
}

#[test]
fn without_disagreement_the_user_sets_groups_and_noise() {
    let notes = |scenario| Settings::for_scenario(&scenario).unwrap().notes();
    assert_eq!(notes(scenario("1", &[("1", [0.1, 0.1, 0.1])]))[0], Note::NoDisagreement);
    let lone = scenario("1", &[("1", [1.0]), ("1", [2.0])]);
    assert_eq!(notes(lone.clone()), [Note::OneGroup]);
    let settings = with(Settings::for_scenario(&lone).unwrap(), "groups=5 noise=2");
    assert_eq!(settings.sample(0, 1.0, 0).projects[0].scores.len(), 5);
}

#[test]
fn past_the_limits_there_is_a_sentence() {
    let refusal = |scenario| Settings::for_scenario(&scenario).unwrap_err();
    assert_eq!(refusal(Scenario::new(Money::whole(1))), ScenarioRefusal::NoScores);
    assert_eq!(refusal(scenario("1", &[("1", [1.0]); 1001])), ScenarioRefusal::TooManyProjects(1001));
    assert_eq!(refusal(scenario("1", &[("1", [1.0; 102])])), ScenarioRefusal::TooManyGroups(102));
}

#[test]
fn free_projects_and_the_largest_amounts() {
    assert_eq!(noiseless(&scenario("0", &[("0", [3.0]), ("0", [-1.0])]), "mean,borda"), [3.0, 3.0, 3.0]);
    let vast = scenario("1000000000000000", &[("1000000000000000", [3.0]), ("0.000001", [2.0])]);
    assert_eq!(noiseless(&vast, "mean"), [3.0, 3.0]);
}

#[test]
fn a_knapsack_too_slow_to_prove_is_counted() {
    // Every group says yes to 60 projects with 13-digit costs: a subset sum with no short cut.
    let costs: Vec<_> = (1..=60u64)
        .map(|index| (index.pow(7) * 7919 % 9_000_000_000_007 + 1_000_000_000_000).to_string())
        .collect();
    let projects: Vec<_> = costs.iter().map(|cost| (&cost[..], [5.0, 6.0])).collect();
    let settings = with(
        Settings::for_scenario(&scenario("100000000000000", &projects)).unwrap(),
        "rules=yes-no beta=0 samples=11",
    );
    let found = results(&settings);
    assert_eq!(found.unproven, 11);
    assert!(firsts(&found)[0].mean > 5.5 * 10.0);
    assert_eq!(found, results(&settings));
}

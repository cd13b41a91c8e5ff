//! The cities' methods in a simulation.

use knapsack_engine::{
    Group, Method, Money, Project, Rule, Scale, Scenario,
    simulation::{Axis, Settings},
};

use super::{results, simulate, with};

/// The example of `docs/cities.md`: the north supports three projects, and the south a fourth.
fn north_and_south(worst: f64) -> Scenario {
    let mut scenario = Scenario::new(Money::whole(100));
    scenario.scale = Some(Scale { worst, best: worst + 1.0 });
    for (name, weight) in [("North", 6.0), ("South", 4.0)] {
        let mut group = Group::new(name);
        group.weight = weight;
        scenario.groups.push(group);
    }
    for (name, cost, scores) in
        [("A", 45, [1.0, 0.0]), ("B", 30, [1.0, 0.0]), ("C", 25, [1.0, 0.0]), ("D", 35, [0.0, 1.0])]
    {
        scenario
            .projects
            .push(Project::new(name, Money::whole(cost)).scored(scores.map(|score| worst + score)));
    }
    scenario
}

#[test]
fn each_sample_is_counted_as_a_real_decision_would_be() {
    for worst in [0.0, 3.0] {
        let scenario = north_and_south(worst);
        let flags = "rules=greedy,greedy-stop,equal-shares noise=0.3 beta=2 samples=60";
        let settings = with(Settings::for_scenario(&scenario).unwrap(), flags);
        for (line, &method) in results(&settings).lines().iter().zip(settings.methods()) {
            let mut total = 0.0;
            for sample in (0..60).map(|index| settings.sample(0, 2.0, index)) {
                let mut drawn = scenario.clone();
                drawn.scale = Some(Scale { worst, best: 1000.0 });
                for (project, sampled) in drawn.projects.iter_mut().zip(&sample.projects) {
                    *project =
                        Project::new(project.name.clone(), project.cost).scored(sampled.scores.clone());
                }
                let choice = sample.choice(method).unwrap();
                assert_eq!(choice.funded, method.decide(&drawn, &mut || false).unwrap().funded, "{method}");
                total += choice.true_value;
            }
            assert!((line.points[0].mean - total / 60.0).abs() < 1e-5, "{method}");
        }
    }
}

#[test]
fn they_change_nothing_that_is_said_of_the_papers_rules() {
    let flags = "costs=decreasing noise=4 beta=0,10 samples=100";
    let (alone, beside) = (simulate(flags), simulate(&format!("{flags} rules=equal-shares,all,greedy")));
    assert_eq!((&beside.curves, &beside.variants[0].rankings), (&alone.curves, &alone.variants[0].rankings));
    assert_eq!(beside.settings.rules(), Rule::ALL);
    assert_eq!(beside.settings.get("rules").unwrap(), "all,greedy,equal-shares");
    assert_eq!((beside.lines().len(), beside.csv().lines().count()), (14, 1 + 2 * 14));
}

#[test]
fn they_can_stand_alone_and_have_no_exact_curve() {
    let alone = simulate("rules=equal-shares noise=0 beta=0 samples=9");
    assert_eq!((alone.lines()[0].points[0].mean, alone.winner(0, 0)), (345.0, None));
    let exact = simulate("rules=mean,greedy method=exact beta=0");
    assert_eq!(
        exact.lines().iter().map(|line| line.method).collect::<Vec<_>>(),
        [Method::Knapsack(Rule::Mean)]
    );
    assert_eq!(exact.settings.notes().len(), 1);
}

#[test]
fn a_scenarios_cutoffs_run_over_its_own_scores() {
    // Its mean scores are 3.4 and 3.6.
    let settings = with(Settings::for_scenario(&north_and_south(3.0)).unwrap(), "x=cutoff");
    let cutoffs = settings.values(Axis::Cutoff);
    assert!(
        (3.39..=3.4).contains(&cutoffs[0]) && (3.6..=3.61).contains(cutoffs.last().unwrap()),
        "{cutoffs:?}"
    );
}

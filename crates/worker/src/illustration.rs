//! Invented scores, to show what each way of sharing does before anyone has voted.

use knapsack_engine::{Group, Rule, Scale, Scenario, sort_by_number};

/// The scenario's projects, budget and conditions, where three in five like the dearer half and the rest the cheaper.
///
/// Both like the dearer of their half best.
pub(crate) fn illustration(scenario: &Scenario) -> Scenario {
    let mut invented = Scenario::new(scenario.budget);
    (invented.rule, invented.seed, invented.scale) =
        (Rule::Mean, scenario.seed, Some(Scale { worst: 0.0, best: 10.0 }));
    (invented.projects, invented.constraints) = (scenario.projects.clone(), scenario.constraints.clone());
    invented.groups = [("dearer", 3.0), ("cheaper", 2.0)]
        .map(|(name, weight)| {
            let mut group = Group::new(name);
            group.weight = weight;
            group
        })
        .into();
    let mut by_cost: Vec<_> = invented.projects.iter_mut().collect();
    sort_by_number(&mut by_cost, |project| project.cost.to_f64());
    let count = by_cost.len();
    for (place, project) in by_cost.into_iter().enumerate() {
        let dearness = (place + 1) as f64 / count as f64;
        let scores =
            if place < count / 2 { [0.0, 6.0 + 4.0 * dearness] } else { [4.0 + 6.0 * dearness, 0.0] };
        (project.scores, project.uncertainty) = (scores.into_iter().map(Some).collect(), Default::default());
    }
    invented
}

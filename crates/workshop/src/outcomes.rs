//! What every rule would fund, and what that is truly worth where an experiment knows.

use knapsack_engine::{Decision, Group, Method, Rule, Scenario, ScoreMeaning, Scores, decide, worths};
use serde::{Deserialize, Serialize};

use crate::{Crowd, crowd::crowd};

/// The portfolios that a presentation compares.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Outcomes {
    /// Under each method that has a result.
    pub rules: Vec<Decision>,
    /// Each group's own choice, in the order of the groups, and none for a group without scores or a result.
    /// Empty unless every project has a true value.
    pub groups: Vec<Option<Decision>>,
    /// The choice of someone who knows the true values.
    pub best: Option<Decision>,
    /// Each project's mean score as typed, by the groups' weights. Empty unless every project has a true value.
    pub means: Vec<Option<f64>>,
    /// What the workshop's ballots buy alone and in subsets, if there are any and every project has a true value.
    pub crowd: Option<Crowd>,
}

/// Solves them all. `limit` gives each its own time limit, as the `stop` of [`decide`].
pub fn outcomes<Stop: FnMut() -> bool>(scenario: &Scenario, limit: impl Fn() -> Stop) -> Outcomes {
    let solve = |scenario: &Scenario, rule| decide(scenario, rule, &mut limit()).ok();
    let rules = Method::all().filter_map(|method| method.decide(scenario, &mut limit()).ok()).collect();
    let truth: Vec<_> = scenario.projects.iter().map(|project| project.true_value).collect();
    if truth.contains(&None) {
        return Outcomes { rules, groups: Vec::new(), best: None, means: Vec::new(), crowd: None };
    }
    let alone = |column| {
        let scores: Vec<_> = scenario.projects.iter().map(|project| project.scores.get(column)).collect();
        scores.iter().any(Option::is_some).then(|| solve(&scored_by_one(scenario, &scores), Rule::Mean))?
    };
    let knowing = at_face_value(scored_by_one(scenario, &truth));
    let best = solve(&knowing, Rule::Mean);
    let most = best.as_ref().map(|best| Outcomes::true_value(scenario, best));
    Outcomes {
        rules,
        crowd: most.and_then(|most| crowd(scenario, most, &mut limit())),
        groups: (0..scenario.groups.len()).map(alone).collect(),
        best,
        means: means(scenario),
    }
}

impl Outcomes {
    /// The sum of the true values of what a decision funds.
    pub fn true_value(scenario: &Scenario, decision: &Decision) -> f64 {
        let funded = scenario.projects.iter().zip(&decision.funded).filter(|(_, funded)| **funded);
        funded.filter_map(|(project, _)| project.true_value).sum()
    }
}

/// Each project's mean score as typed, by the groups' weights.
pub(crate) fn means(scenario: &Scenario) -> Vec<Option<f64>> {
    worths(&at_face_value(scenario.clone()), Rule::Mean).unwrap_or_default()
}

/// With scores taken as they stand: not turned round, nor multiplied by cost.
fn at_face_value(mut scenario: Scenario) -> Scenario {
    (scenario.scale, scenario.score_meaning, scenario.spend_rest) = (None, ScoreMeaning::Benefit, false);
    scenario
}

/// The same projects, with one group that gave these scores and blanks after them.
pub(crate) fn scored_by_one(scenario: &Scenario, scores: &[Option<f64>]) -> Scenario {
    let mut alone = scenario.clone();
    alone.groups = vec![Group::new("")];
    (alone.workshop, alone.counting) = Default::default();
    for (place, project) in alone.projects.iter_mut().enumerate() {
        project.scores = scores.get(place).copied().into_iter().collect();
        project.uncertainty = Scores::default();
    }
    alone
}

//! Setting a result beside what a city really funded.

use std::sync::Arc;

use knapsack_engine::{Money, Rule, Scenario, ScoreMeaning, decide, worths};
use serde::{Deserialize, Serialize};

use crate::{Context, Job, Request};

/// The time limit for the decision under the other meaning of a score.
const SECONDS: f64 = 5.0;

/// Compares a portfolio with the city's.
#[derive(Serialize, Deserialize)]
pub struct CompareWithCity {
    /// A past election.
    pub scenario: Arc<Scenario>,
    /// What its rule funds.
    pub funded: Vec<bool>,
}

/// What a portfolio adds up to.
#[derive(Serialize, Deserialize)]
pub struct Totals {
    /// The number of its projects.
    pub projects: usize,
    /// What they cost.
    pub cost: Money,
    /// The sum of their mean scores.
    pub score: f64,
    /// The mean of those scores, weighted by cost. Money that is not spent counts as a score of zero.
    pub score_per_money: f64,
    /// The number of projects that either it or the city funds, but not both.
    pub differences: usize,
}

/// The two portfolios, and a third.
#[derive(Serialize, Deserialize)]
pub struct Comparison {
    /// Each project's mean score.
    pub scores: Vec<Option<f64>>,
    /// What the city funded.
    pub city: Totals,
    /// What the rule funds.
    pub ours: Totals,
    /// What it would fund if a score had its other meaning, when that is proven in time.
    pub otherwise: Option<Totals>,
}

impl Job for CompareWithCity {
    const NAME: &'static str = "city";
    type Output = Option<Comparison>;

    fn run(self, context: &Context) -> Self::Output {
        let mut scenario = Scenario::clone(&self.scenario);
        scenario.score_meaning = ScoreMeaning::Benefit;
        let scores = worths(&scenario, Rule::Mean).ok()?;
        if self.scenario.score_meaning == ScoreMeaning::Benefit {
            scenario.score_meaning = ScoreMeaning::PerCost;
        }
        let otherwise = decide(&scenario, scenario.rule, &mut context.deadline(SECONDS)).ok();
        let city: Vec<bool> =
            scenario.projects.iter().map(|project| project.city_funded == Some(true)).collect();
        let totals = |funded: &[bool]| {
            let places = || (0..funded.len()).filter(|place| funded[*place]);
            let (cost, score) =
                (|place: usize| scenario.projects[place].cost, |place: usize| scores[place].unwrap_or(0.0));
            let weighted: f64 = places().map(|place| score(place) * cost(place).to_f64()).sum();
            Totals {
                projects: places().count(),
                cost: places().map(cost).sum(),
                score: places().map(score).sum(),
                score_per_money: if scenario.budget == Money::ZERO {
                    0.0
                } else {
                    weighted / scenario.budget.to_f64()
                },
                differences: funded.iter().zip(&city).filter(|(ours, theirs)| ours != theirs).count(),
            }
        };
        Some(Comparison {
            city: totals(&city),
            ours: totals(&self.funded),
            otherwise: otherwise.filter(|decision| decision.optimal).map(|decision| totals(&decision.funded)),
            scores,
        })
    }
}

/// Runs the request if it is one of this module's jobs.
pub fn answer(request: &Request) -> Option<Vec<u8>> {
    request.try_as::<CompareWithCity>()
}

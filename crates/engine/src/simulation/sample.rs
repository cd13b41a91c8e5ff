//! One sample, step by step.

use serde::{Deserialize, Serialize};

use crate::{Method, Rule};

/// Everything that happened in one sample of a run.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Sample {
    /// Each group's position on the line of types.
    pub expertise: Vec<f64>,
    /// The budget, in the unit of the costs.
    pub budget: f64,
    /// The paper's projects from worst to best, or a scenario's scored projects in their order.
    pub projects: Vec<SampledProject>,
    /// What every rule, ticked or not, made of this draw, in the order of [`Rule::ALL`].
    pub choices: Vec<Choice>,
    /// For each project, whether the best possible portfolio funds it.
    pub best: Vec<bool>,
    /// The true value of that portfolio.
    pub best_value: f64,
    /// Whether every portfolio is proven best. In a hard scenario, some may be only the best found.
    pub proven: bool,
    /// For each group, its members' positions.
    #[doc(hidden)]
    #[serde(default)]
    pub members: Vec<Vec<f64>>,
    /// What the cities' methods among those to compare made of it.
    #[serde(default)]
    pub(super) counts: Vec<Choice<Method>>,
}

impl Sample {
    /// What any rule funded, or a city's method that is among those to compare. Its worths are the mean scores.
    #[doc(hidden)]
    pub fn choice(&self, method: Method) -> Option<Choice<Method>> {
        let Method::Knapsack(rule) = method else {
            return self.counts.iter().find(|count| count.rule == method).cloned();
        };
        let Choice { worths, funded, true_value, .. } =
            self.choices.iter().find(|it| it.rule == rule)?.clone();
        Some(Choice { rule: method, worths, funded, true_value })
    }
}

/// A project in one sample.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SampledProject {
    /// What it costs.
    pub cost: f64,
    /// What it is really worth.
    pub true_value: f64,
    /// Its position on the line of types.
    pub project_type: f64,
    /// Each group's score.
    pub scores: Vec<f64>,
}

/// What one rule funded in one sample.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Choice<R = Rule> {
    /// The rule.
    pub rule: R,
    /// Each project's worth.
    pub worths: Vec<f64>,
    /// For each project, whether it is funded.
    pub funded: Vec<bool>,
    /// The true value of the funded projects.
    pub true_value: f64,
}

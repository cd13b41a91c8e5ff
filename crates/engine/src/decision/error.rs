//! Why there is no decision.

use serde::{Deserialize, Serialize};

use super::{Instance, money};
use crate::{
    Money, Unavailable,
    cities::CityMethod,
    knapsack::{Effort, NoPortfolio, conflict},
};

/// Why there is no decision.
#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
#[non_exhaustive]
pub enum DecideError {
    /// The rule lacks what it needs.
    #[error(transparent)]
    Unavailable(#[from] Unavailable),
    /// No portfolio meets all the conditions.
    #[error("The conditions cannot all be met.")]
    Conflict(Conflict),
    /// Time or memory ran out before any portfolio that meets the conditions was found.
    #[error(
        "The search hit its limit of time or memory before a selection that meets the conditions was found. Loosen a \
         condition, or try with more time."
    )]
    OutOfTime,
    /// A condition names a project, by this id, that the scenario does not have.
    #[error("A condition names the project “{0}”, which does not exist. Correct or remove the condition.")]
    UnknownProject(String),
    /// A number that belongs to the project or group of this name cannot be computed with.
    #[error(
        "“{0}” has a number out of range. Keep numbers within ±10^15, weights above 0 and uncertainty at 0 or more."
    )]
    OutOfRange(String),
    /// A city's method cannot keep to the condition at this place, which can call for a project.
    #[doc(hidden)]
    #[error(
        "This method funds one project after another, so it cannot keep to a project that needs another, or to a \
         minimum for a category. Remove that condition, or choose one of the knapsack's rules."
    )]
    Unsuited(CityMethod, usize),
    /// Time or memory ran out in a count of Equal Shares. Part of a count says nothing about its end.
    #[doc(hidden)]
    #[error(
        "The count hit its limit of time or memory, so there is no result. Set a larger step for the share, or try \
         with more time."
    )]
    Unfinished,
}

/// Conditions that cannot be met together within the budget, though they can once any one is dropped.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Conflict {
    /// Their places in [`crate::Scenario::constraints`].
    pub constraints: Vec<usize>,
    /// A budget at which they could be met, if more money would do. It is the least, unless that is very hard to find.
    pub budget_needed: Option<Money>,
    /// Whether no fewer conditions conflict. It is false only when the search ended early, and some may then be spare.
    pub smallest: bool,
}

impl Instance {
    pub(crate) fn error(&self, why: NoPortfolio, effort: &mut Effort) -> DecideError {
        if why == NoPortfolio::Stopped {
            return if self.method.is_knapsack() { DecideError::OutOfTime } else { DecideError::Unfinished };
        }
        let (constraints, smallest) = conflict::smallest(&self.problem, effort);
        let budget_needed = conflict::budget_needed(&self.problem, &constraints, effort).map(money);
        DecideError::Conflict(Conflict { constraints, budget_needed, smallest })
    }
}

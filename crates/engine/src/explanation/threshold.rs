//! The cost at which an unfunded project would have been funded.

use serde::{Deserialize, Serialize};

use super::Explainer;
use crate::{
    Money,
    decision::money,
    equality::TOLERANCE,
    knapsack::{self, Effort, NoPortfolio, Problem, SideConstraint},
};

/// A cost at which a project is funded without help from the lot, with all worths held as they are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Threshold {
    /// The cost.
    pub cost: Money,
    /// Whether every lower cost does it too, and no higher one. A least spend for its category can undo both.
    pub or_less: bool,
}

impl Explainer<'_> {
    /// Bisects on the cost. Each portfolio that is found moves the lower end up by the money that it leaves.
    pub(super) fn threshold(&self, project: usize, effort: &mut Effort) -> Option<Threshold> {
        let actual = &self.instance.problem;
        (self.decision.optimal && actual.worths[project] > 0.0 && !effort.stopped()).then_some(())?;
        let by_rule = self.projects().filter(|&i| self.decision.funded[i] && !self.decision.added[i]);
        let size = by_rule.map(|i| actual.worths[i].abs()).sum::<f64>() + actual.worths[project];
        // Twice the tolerance of a tie, so that the lot has no say.
        let floor = self.decision.objective + 2.0 * TOLERANCE * size;
        let mut problem = actual.clone();
        problem.constraints.push(SideConstraint::Fixed(project, true));
        let unit = actual.unit();

        let (mut enough, mut too_much) = (-unit, actual.costs[project]);
        // The best cost so far is often the answer, so every other question is about the one just above it.
        let mut next_above = true;
        while enough + unit < too_much {
            let steps = if next_above { 1 } else { (too_much - enough) / unit / 2 };
            problem.costs[project] = enough + steps * unit;
            next_above = !next_above;
            match knapsack::reach(&problem, floor, effort) {
                Ok(funded) => enough = problem.costs[project] + room(&problem, &funded, project),
                Err(NoPortfolio::Impossible) => too_much = problem.costs[project],
                Err(NoPortfolio::Stopped) => return None,
            }
        }
        let has_least = |constraint: &SideConstraint| {
            constraint.names(project) && matches!(constraint, SideConstraint::Spend { min, .. } if *min > 0)
        };
        (0..actual.costs[project])
            .contains(&enough)
            .then(|| Threshold { cost: money(enough), or_less: !actual.constraints.iter().any(has_least) })
    }
}

/// How much dearer a project of this portfolio could be.
fn room(problem: &Problem, funded: &[bool], project: usize) -> i128 {
    let in_categories = problem.constraints.iter().filter_map(|constraint| match constraint {
        SideConstraint::Spend { projects, max, .. } if constraint.names(project) => {
            Some(max - problem.spent_on(projects, funded))
        }
        SideConstraint::Spend { .. }
        | SideConstraint::Fixed(..)
        | SideConstraint::NoneOf(_)
        | SideConstraint::AtMostOne(_)
        | SideConstraint::Requires { .. } => None,
    });
    in_categories.fold(problem.budget - problem.cost(funded), i128::min)
}

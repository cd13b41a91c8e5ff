//! Funding a real scenario, and what that leaves.

use super::{
    Instance, Leftover, money,
    steps::{self, Funding, Steps},
};
use crate::{
    Method,
    cities::Shares,
    knapsack::{self, Effort, NoPortfolio, Portfolio, Problem, SideConstraint},
};

impl Instance {
    /// `problem` is this instance's own, or a variation on it. All its knapsacks or counts share one effort.
    pub(crate) fn fund(&self, problem: &Problem, effort: &mut Effort) -> Result<Funding, NoPortfolio> {
        Ok(self.fund_with_shares(problem, effort)?.0)
    }

    pub(super) fn fund_with_shares(
        &self,
        problem: &Problem,
        effort: &mut Effort,
    ) -> Result<(Funding, Option<Shares>), NoPortfolio> {
        match self.method {
            Method::Knapsack(rule) => {
                let steps = Steps { rule, spend_rest: self.spend_rest, matrix: &self.matrix };
                Ok((steps.fund(problem, &mut |problem, kept| self.solve(problem, kept, effort))?, None))
            }
            Method::City(method) => self.count(method, problem, effort),
        }
    }

    /// What is kept stays in the problem, since the constraints hold for all steps together.
    fn solve(
        &self,
        problem: &Problem,
        kept: &[usize],
        effort: &mut Effort,
    ) -> Result<Portfolio, NoPortfolio> {
        if kept.is_empty() {
            return knapsack::solve(problem, &self.lot, effort);
        }
        let mut problem = problem.clone();
        problem.constraints.extend(kept.iter().map(|&project| SideConstraint::Fixed(project, true)));
        knapsack::solve(&problem, &self.lot, effort)
    }

    pub(super) fn leftover(&self, funded: &[bool], effort: &mut Effort) -> Leftover {
        let amount = self.problem.budget - self.problem.cost(funded);
        let mut left = Leftover { amount: money(amount), ..Leftover::default() };
        let mut trial = funded.to_vec();
        let by_support = (!self.method.is_knapsack()).then(|| self.supports());
        let merit = by_support.as_ref().unwrap_or(&self.problem.worths);
        for project in (0..funded.len()).filter(|&i| !funded[i] && self.problem.costs[i] <= amount) {
            trial[project] = true;
            match self.worths[project] {
                None => left.unscored.push(project),
                Some(_)
                    if !self
                        .problem
                        .constraints
                        .iter()
                        .all(|constraint| self.problem.meets(constraint, &trial)) =>
                {
                    left.blocked.push(project);
                }
                Some(_) if merit[project] <= 0.0 => left.no_worth.push(project),
                Some(_) => left.rest_would_fund |= by_support.is_some(),
            }
            trial[project] = false;
        }
        if by_support.is_none() && !(self.spend_rest || left.no_worth.is_empty() && left.blocked.is_empty()) {
            let means = self.matrix.mean_worths();
            let solve = &mut |problem: &Problem, kept: &[usize]| self.solve(problem, kept, effort);
            left.rest_would_fund = left.no_worth.iter().any(|&project| means[project] > 0.0)
                || steps::add(&self.problem, funded, means, self.problem.budget, solve)
                    .is_some_and(|more| more.funded != funded);
        }
        left
    }
}

//! The knapsacks of one decision: the rule's own, then free projects, then the rest of the money.

use super::{Instance, Leftover, money};
use crate::knapsack::{self, Condition, Effort, NoPortfolio, Portfolio, Problem};

/// The fields mean what those of [`super::Decision`] do.
pub(crate) struct Funding {
    pub(crate) funded: Vec<bool>,
    pub(crate) added: Vec<bool>,
    pub(crate) objective: f64,
    pub(crate) bound: Option<f64>,
    pub(crate) tied: Option<bool>,
}

impl Funding {
    fn extend(&mut self, more: Option<Portfolio>) {
        let Some(more) = more else { return };
        self.funded = more.funded;
        self.tied = self.tied.zip(more.tied).map(|(first, second)| first || second);
        self.bound = self.bound.or(more.bound.map(|_| self.objective));
    }
}

impl Instance {
    /// `problem` is this instance's own, or a variation on it.
    pub(crate) fn fund(&self, problem: &Problem, effort: &mut Effort) -> Result<Funding, NoPortfolio> {
        let Portfolio { funded, bound, tied } = knapsack::solve(problem, &self.lot, effort)?;
        let objective = problem.worth(&funded);
        let mut funding = Funding { added: Vec::new(), funded, objective, bound, tied };
        if self.rule.is_indirect() {
            funding.extend(self.add_free(problem, &funding.funded, effort));
        }
        let by_rule = funding.funded.clone();
        if self.spend_rest {
            funding.extend(self.add(problem, &by_rule, self.mean_worths(), problem.budget, effort));
        }
        funding.added = funding.funded.iter().zip(by_rule).map(|(&now, before)| now && !before).collect();
        Ok(funding)
    }

    /// An indirect rule cannot rate a free project, and funds it if its mean score is positive.
    fn add_free(&self, problem: &Problem, funded: &[bool], effort: &mut Effort) -> Option<Portfolio> {
        let score = |(project, &cost)| if cost == 0 { self.matrix.mean_score(project) } else { None };
        let scores = problem.costs.iter().enumerate().map(|entry| score(entry).unwrap_or(0.0));
        self.add(problem, funded, scores.collect(), problem.cost(funded), effort)
    }

    /// A further knapsack that keeps what is funded, unless there is plainly nothing to add.
    fn add(
        &self,
        problem: &Problem,
        funded: &[bool],
        mut worths: Vec<f64>,
        budget: i128,
        effort: &mut Effort,
    ) -> Option<Portfolio> {
        let left = budget - problem.cost(funded);
        (0..funded.len()).find(|&i| !funded[i] && worths[i] > 0.0 && problem.costs[i] <= left)?;
        let mut conditions = problem.conditions.clone();
        for project in (0..funded.len()).filter(|&project| funded[project]) {
            worths[project] = 0.0;
            conditions.push(Condition::Fixed(project, true));
        }
        let problem = Problem { worths, costs: problem.costs.clone(), budget, conditions };
        let unproven = |_| Portfolio { funded: funded.to_vec(), bound: Some(f64::INFINITY), tied: None };
        Some(knapsack::solve(&problem, &self.lot, effort).unwrap_or_else(unproven))
    }

    pub(super) fn leftover(&self, funded: &[bool], effort: &mut Effort) -> Leftover {
        let amount = self.problem.budget - self.problem.cost(funded);
        let mut left = Leftover { amount: money(amount), ..Leftover::default() };
        let mut trial = funded.to_vec();
        for project in (0..funded.len()).filter(|&i| !funded[i] && self.problem.costs[i] <= amount) {
            trial[project] = true;
            match self.worths[project] {
                None => left.unscored.push(project),
                Some(_)
                    if !self
                        .problem
                        .conditions
                        .iter()
                        .all(|condition| self.problem.meets(condition, &trial)) =>
                {
                    left.blocked.push(project);
                }
                Some(worth) if worth <= 0.0 => left.no_worth.push(project),
                Some(_) => {}
            }
            trial[project] = false;
        }
        if !(self.spend_rest || left.no_worth.is_empty() && left.blocked.is_empty()) {
            let means = self.mean_worths();
            left.rest_would_fund = left.no_worth.iter().any(|&project| means[project] > 0.0)
                || self
                    .add(&self.problem, funded, means, self.problem.budget, effort)
                    .is_some_and(|more| more.funded != funded);
        }
        left
    }
}

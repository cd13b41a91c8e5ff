//! Choosing the tolls.

use super::{Link, Links};
use crate::knapsack::{
    Effort, Problem,
    ladder::float,
    spending::{Categories, Fixed, Spending},
};

impl Link {
    /// The change in its toll that a fractional portfolio calls for, at most a project's worth for a typical term.
    fn pull(&self, problem: &Problem, shares: &[f64]) -> f64 {
        let largest =
            self.terms.iter().map(|&(project, _)| problem.worths[project].abs()).fold(0.0, f64::max);
        if !self.is_money {
            return largest * self.excess(shares).min(1.0);
        }
        let typical = float(self.sum(|_, _| true).abs()) / self.terms.len() as f64;
        let size = if largest > 0.0 { largest } else { 1.0 };
        size / typical * (self.excess(shares) / typical).clamp(-1.0, 1.0)
    }
}

impl Links {
    /// Sets the tolls so that the fractional bound is low, by subgradient steps.
    pub(in crate::knapsack) fn set_tolls(
        &mut self,
        problem: &Problem,
        categories: &Categories,
        fixed: &Fixed,
        effort: &mut Effort,
    ) {
        const ROUNDS: usize = 200;
        if !self.any_live(fixed) {
            return;
        }
        let mut relax = |links: &Self| {
            let (worths, refund) = links.tolled(&problem.worths, fixed);
            let fractional = Spending::new(problem, categories, &worths, fixed)?.fractional()?;
            effort.spend(4 * worths.len()).then_some((fractional.bound + refund, fractional.shares))
        };
        let (mut lowest, mut best_tolls, mut step) = (f64::INFINITY, vec![0.0; self.0.len()], 0.25);
        for _ in 0..ROUNDS {
            let Some((bound, shares)) = relax(self) else { break };
            if bound < lowest {
                (lowest, best_tolls) = (bound, self.0.iter().map(|link| link.toll).collect());
            }
            let mut moved = false;
            for link in self.0.iter_mut().filter(|link| link.is_live(fixed)) {
                let toll = (link.toll + step * link.pull(problem, &shares)).max(0.0);
                moved |= toll != std::mem::replace(&mut link.toll, toll);
            }
            if !moved {
                break;
            }
            step *= 0.96;
        }
        for (link, toll) in self.0.iter_mut().zip(best_tolls) {
            link.toll = toll;
        }
        // A needless toll keeps the bound just above the optimum, where many portfolios tie, and so prevents the proof.
        for index in 0..self.0.len() {
            let toll = std::mem::take(&mut self.0[index].toll);
            if toll > 0.0 && relax(self).is_none_or(|(bound, _)| crate::equality::above(bound, lowest)) {
                self.0[index].toll = toll;
            }
        }
    }
}

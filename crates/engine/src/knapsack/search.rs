//! Branch and bound over the links between projects. Without links it is a single knapsack.

use super::{
    Condition, Effort, Problem, categories,
    goal::Goal,
    links::Links,
    spending::{Categories, Fixed, Spending},
};

/// The branches that are explored even after the time is up, in search of some portfolio to answer with.
const GRACE: usize = 200;

pub(super) struct Search<'a> {
    pub(super) problem: &'a Problem,
    /// What the conditions and the budget decide outright.
    pub(super) fixed: Fixed,
    /// The scale of a [`Goal`] here: a small part of the largest worth in play.
    pub(super) scale: f64,
    categories: Categories,
    links: Links,
}

impl<'a> Search<'a> {
    /// None if the conditions plainly contradict each other.
    pub(super) fn new(problem: &'a Problem, effort: &mut Effort) -> Option<Self> {
        let mut fixed: Fixed =
            problem.costs.iter().map(|&cost| (cost > problem.budget).then_some(false)).collect();
        for condition in &problem.conditions {
            if let Condition::Fixed(project, state) = *condition
                && *fixed[project].get_or_insert(state) != state
            {
                return None;
            }
        }
        let (categories, mut links) = (Categories::new(problem), Links::new(problem));
        links.propagate(&mut fixed).then_some(())?;
        links.set_tolls(problem, &categories, &fixed, effort);
        let in_play = problem.worths.iter().zip(&fixed).filter(|(_, fixed)| **fixed != Some(false));
        let sizes =
            in_play.map(|(&worth, _)| if problem.conditions.is_empty() { worth } else { worth.abs() });
        Some(Self { problem, scale: sizes.fold(0.0, f64::max) / 16.0, fixed, categories, links })
    }

    /// Offers `goal` the best portfolio that agrees with `fixed`.
    pub(super) fn run(&self, fixed: Fixed, goal: &mut Goal, effort: &mut Effort) {
        let mut branches = vec![(fixed, f64::INFINITY)];
        let mut grace = if goal.any { 1 } else { GRACE };
        while let Some((mut fixed, bound)) = branches.pop() {
            if bound < goal.floor || !self.links.propagate(&mut fixed) {
                continue;
            }
            if !effort.spend(2 * fixed.len()) {
                if grace == 0 || goal.found.is_some() {
                    goal.give_up(bound);
                    continue;
                }
                grace -= 1;
            }
            let Some((project, bound)) = self.explore(&fixed, goal, effort) else { continue };
            for state in [false, true] {
                fixed[project] = Some(state);
                branches.push((fixed.clone(), bound));
            }
        }
    }

    /// Solves a branch with tolls in place of links. If that does not finish it: a project to decide, and a bound.
    fn explore(&self, fixed: &Fixed, goal: &mut Goal, effort: &mut Effort) -> Option<(usize, f64)> {
        let (worths, refund) = self.links.tolled(&self.problem.worths, fixed);
        let spending = Spending::new(self.problem, &self.categories, &worths, fixed)?;
        let fractional =
            spending.fractional().filter(|fractional| fractional.bound + refund >= goal.floor)?;
        // A branch that will be split in any case is not worth an exact knapsack.
        if let Some(project) = self.links.broken_by(&fractional.shares, fixed) {
            return Some((project, fractional.bound + refund));
        }
        let mut relaxed = Goal::new(goal.floor - refund, goal.any, goal.scale);
        categories::spend(&spending, &fractional, &mut relaxed, effort);

        let next = relaxed.found.as_ref().and_then(|(funded, _)| self.links.to_decide(funded, fixed));
        if next.is_none() && !relaxed.settled() {
            goal.give_up(relaxed.ceiling + refund);
        }
        let (funded, worth) = relaxed.found?;
        if self.problem.allows(&funded) {
            // A total that the sums along the way put at the floor must not be lost to the order of adding.
            let true_worth = self.problem.worth(&funded);
            goal.offer(funded, if next.is_none() { true_worth.max(goal.floor) } else { true_worth });
        }
        let bound = if goal.any { fractional.bound } else { worth.max(relaxed.ceiling) };
        Some((next?, bound + refund))
    }

    /// Fixes the projects on which, by the fractional bound, all portfolios worth `floor` or more agree.
    pub(super) fn fix_by_bound(&self, fixed: &mut Fixed, floor: f64) {
        let (worths, refund) = self.links.tolled(&self.problem.worths, fixed);
        let Some(spending) = Spending::new(self.problem, &self.categories, &worths, fixed) else { return };
        let Some(fractional) = spending.fractional() else { return };
        let slack = fractional.bound + refund - floor;
        for item in &spending.items {
            let surplus = item.surplus(fractional.prices[self.categories.of[item.project]]);
            if surplus.abs() > slack {
                fixed[item.project] = Some(surplus > 0.0);
            }
        }
        self.links.propagate(fixed);
    }

    /// Whether the budget is all that still limits the open projects.
    pub(super) fn is_plain(&self, fixed: &Fixed) -> bool {
        !self.links.any_live(fixed)
            && fixed.iter().zip(&self.categories.of).all(|(fixed, &of)| fixed.is_some() || of == 0)
    }
}

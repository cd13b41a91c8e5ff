//! Depth-first branch and bound (Land and Doig 1960) on the constraints that [`Lagrangian`] relaxes. Without any, it
//! is a single knapsack.
//!
//! **Invariant:** every allowed portfolio that could reach the goal's floor agrees with a branch on the stack, whose
//! bound it does not exceed, unless it was given up. A split covers both choices of a project. A branch ends when its
//! bound is below the floor, or when its relaxed optimum keeps every constraint and has its true worth.

use super::{
    Effort, Problem, SideConstraint, categories,
    goal::Goal,
    lagrangian::Lagrangian,
    spending::{Categories, Fixed, Spending},
};

/// The branches that are explored even after the time is up, in search of some portfolio to answer with. It is a
/// choice between a late answer and none, and has no bearing on a search that ends in time.
const OVERTIME_BRANCHES: usize = 200;
/// Worths that cancel leave a total with no size to be relative to. Tolerances then apply to this share of the largest
/// worth, which makes the least gain 14 ε of it: still more than the rounding of a few terms.
const SCALE_SHARE: f64 = 1.0 / 16.0;

pub(super) struct Search<'a> {
    pub(super) problem: &'a Problem,
    /// What the constraints and the budget decide outright.
    pub(super) fixed: Fixed,
    /// The scale of a [`Goal`] here: a small part of the largest worth in play.
    pub(super) scale: f64,
    categories: Categories,
    lagrangian: Lagrangian,
}

/// How a branch that is not finished goes on.
struct Split {
    /// The project to decide.
    project: usize,
    /// Whether to try funding it first.
    first: bool,
    bound: f64,
}

impl<'a> Search<'a> {
    /// None if the constraints plainly contradict each other.
    pub(super) fn new(problem: &'a Problem, effort: &mut Effort) -> Option<Self> {
        let mut fixed: Fixed =
            problem.costs.iter().map(|&cost| (cost > problem.budget).then_some(false)).collect();
        for constraint in &problem.constraints {
            let (projects, state) = match constraint {
                SideConstraint::Fixed(project, state) => (std::slice::from_ref(project), *state),
                SideConstraint::NoneOf(projects) => (&projects[..], false),
                SideConstraint::AtMostOne(_)
                | SideConstraint::Requires { .. }
                | SideConstraint::Spend { .. } => continue,
            };
            if projects.iter().any(|&project| *fixed[project].get_or_insert(state) != state) {
                return None;
            }
        }
        let categories = Categories::new(problem);
        let mut lagrangian = Lagrangian::new(problem, &categories);
        if !lagrangian.propagate(&mut fixed) {
            return None;
        }
        lagrangian.set_multipliers(problem, &categories, &fixed, effort);
        let in_play = problem.worths.iter().zip(&fixed).filter(|(_, fixed)| **fixed != Some(false));
        let sizes =
            in_play.map(|(&worth, _)| if problem.constraints.is_empty() { worth } else { worth.abs() });
        Some(Self { problem, scale: sizes.fold(0.0, f64::max) * SCALE_SHARE, fixed, categories, lagrangian })
    }

    /// Offers `goal` the best portfolio that agrees with `fixed`.
    pub(super) fn run(&self, fixed: Fixed, goal: &mut Goal, effort: &mut Effort) {
        let mut branches = vec![(fixed, f64::INFINITY)];
        let mut overtime = if goal.any { 1 } else { OVERTIME_BRANCHES };
        while let Some((mut fixed, bound)) = branches.pop() {
            if bound < goal.floor || !self.lagrangian.propagate(&mut fixed) {
                continue;
            }
            // A limit on money has many projects to decide, most of which the bound settles.
            if self.lagrangian.any_on_money() && !self.fix_by_bound(&mut fixed, goal.floor.max(self.worst()))
            {
                continue;
            }
            if !effort.spend(2 * fixed.len()) {
                if overtime == 0 || goal.found.is_some() {
                    goal.give_up(bound);
                    continue;
                }
                overtime -= 1;
            }
            let Some(Split { project, first, bound }) = self.explore(&fixed, goal, effort) else { continue };
            for state in [!first, first] {
                fixed[project] = Some(state);
                branches.push((fixed.clone(), bound));
            }
        }
    }

    /// Solves a branch with multipliers in place of the relaxed constraints. If that does not finish it: how to split
    /// it.
    fn explore(&self, fixed: &Fixed, goal: &mut Goal, effort: &mut Effort) -> Option<Split> {
        let (worths, offset) = self.lagrangian.penalised(&self.problem.worths, fixed);
        let spending = Spending::new(self.problem, &self.categories, &worths, fixed)?;
        let fractional =
            spending.fractional().filter(|fractional| fractional.bound + offset >= goal.floor)?;
        let split = |project: usize, bound: f64| {
            let first = !self.lagrangian.any_on_money() || fractional.shares[project] > 0.5;
            Split { project, first, bound: bound + offset }
        };
        // A branch that will be split in any case is not worth an exact knapsack.
        if let Some(project) = self.lagrangian.broken_by(&fractional.shares, fixed) {
            return Some(split(project, fractional.bound));
        }
        let mut relaxed = Goal::new(goal.floor - offset, goal.any, goal.scale);
        categories::spend(&spending, &fractional, &mut relaxed, effort);

        let next = relaxed.found.as_ref().and_then(|(funded, _)| self.lagrangian.to_decide(funded, fixed));
        if next.is_none() && !relaxed.settled() {
            goal.give_up(relaxed.ceiling + offset);
        }
        let (funded, worth) = relaxed.found?;
        if self.problem.allows(&funded) {
            // A total that the sums along the way put at the floor must not be lost to the order of adding.
            let true_worth = self.problem.worth(&funded);
            goal.offer(funded, if next.is_none() { true_worth.max(goal.floor) } else { true_worth });
        }
        let bound = if goal.any { fractional.bound } else { worth.max(relaxed.ceiling) };
        Some(split(next?, bound))
    }

    /// Below the worth of any portfolio, so that a bound under it proves that the constraints conflict. Doubling the
    /// least total keeps rounding well clear of it.
    fn worst(&self) -> f64 {
        2.0 * self.problem.worths.iter().map(|worth| worth.min(0.0)).sum::<f64>() - self.scale
    }

    /// Reduced-cost fixing: fixes the projects on which, by the fractional bound, all portfolios worth `floor` or more
    /// agree. Returns false if there is no such portfolio.
    pub(super) fn fix_by_bound(&self, fixed: &mut Fixed, floor: f64) -> bool {
        let (worths, offset) = self.lagrangian.penalised(&self.problem.worths, fixed);
        let Some(spending) = Spending::new(self.problem, &self.categories, &worths, fixed) else {
            return false;
        };
        let Some(fractional) = spending.fractional() else { return false };
        let slack = fractional.bound + offset - floor;
        for item in &spending.items {
            let surplus = item.surplus(fractional.prices[self.categories.of[item.project]]);
            if surplus.abs() > slack {
                fixed[item.project] = Some(surplus > 0.0);
            }
        }
        self.lagrangian.propagate(fixed) && slack >= 0.0
    }

    /// Whether the budget is all that still limits the open projects.
    pub(super) fn is_plain(&self, fixed: &Fixed) -> bool {
        !self.lagrangian.any_live(fixed)
            && fixed.iter().zip(&self.categories.of).all(|(fixed, &of)| fixed.is_some() || of == 0)
    }
}

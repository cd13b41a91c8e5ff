//! Lagrangian relaxation (Fisher 1981) of the constraints that tie projects to each other: "at most one", "requires",
//! and the limits on a category that shares projects with another.
//!
//! Each is an inequality, sum ≤ most. The search leaves it out of the knapsack, and adds multiplier × (most − sum) to
//! the total instead.
//!
//! **Invariant:** multipliers are never negative, so that term is never negative for a portfolio that keeps the
//! inequality. Whatever they are, the best relaxed total therefore bounds the true one. They only decide how tightly.

mod subgradient;

use super::{
    Problem, SideConstraint,
    dantzig::float,
    spending::{Categories, Fixed},
};

/// The share of an inequality's whole penalty that is added to the offset if it is on money. Penalties that large
/// cancel in the total, and this margin of 45 ε keeps their rounding from making a bound too low.
const ROUNDING: f64 = 1e-14;

/// A sum over funded projects that may not exceed `most`. Each counts as +1 or −1, or as plus or minus its cost.
struct Inequality {
    terms: Vec<(usize, i128)>,
    most: i128,
    is_money: bool,
    multiplier: f64,
}

impl Inequality {
    fn counting(terms: Vec<(usize, i128)>, most: i128) -> Self {
        Self { terms, most, is_money: false, multiplier: 0.0 }
    }

    /// With a `sign` of 1 the projects may cost at most `limit`, and with −1 at least.
    fn spending(problem: &Problem, projects: &[usize], sign: i128, limit: i128) -> Self {
        let costs = projects.iter().map(|&project| (project, sign * problem.costs[project]));
        let terms = costs.filter(|&(_, cost)| cost != 0).collect();
        Self { terms, most: sign * limit, is_money: true, multiplier: 0.0 }
    }

    /// The sum if the projects for which `is_funded(project, weight)` holds are funded.
    fn sum(&self, is_funded: impl Fn(usize, i128) -> bool) -> i128 {
        let funded = self.terms.iter().filter(|&&(project, weight)| is_funded(project, weight));
        funded.map(|&(_, weight)| weight).sum()
    }

    /// By how much a fractional portfolio passes the limit.
    fn excess(&self, shares: &[f64]) -> f64 {
        let sum: f64 = self.terms.iter().map(|&(project, weight)| float(weight) * shares[project]).sum();
        sum - float(self.most)
    }

    /// Whether some choice of the open projects would break it.
    fn is_live(&self, fixed: &Fixed) -> bool {
        self.sum(|project, weight| fixed[project].unwrap_or(weight > 0)) > self.most
    }

    fn open_terms(&self, fixed: &Fixed) -> impl Iterator<Item = (usize, i128)> {
        self.terms.iter().copied().filter(|&(project, _)| fixed[project].is_none())
    }
}

pub(super) struct Lagrangian(Vec<Inequality>);

impl Lagrangian {
    pub(super) fn new(problem: &Problem, categories: &Categories) -> Self {
        let mut inequalities = Vec::new();
        for (index, constraint) in problem.constraints.iter().enumerate() {
            match constraint {
                SideConstraint::AtMostOne(projects) => {
                    inequalities.push(Inequality::counting(
                        projects.iter().map(|&project| (project, 1)).collect(),
                        1,
                    ));
                }
                SideConstraint::Requires { project, needs } if project != needs => {
                    inequalities.push(Inequality::counting(vec![(*needs, -1), (*project, 1)], 0));
                }
                SideConstraint::Spend { projects, min, max } if categories.overlapping.contains(&index) => {
                    inequalities
                        .extend((*min > 0).then(|| Inequality::spending(problem, projects, -1, *min)));
                    inequalities.extend(
                        (*max < problem.budget).then(|| Inequality::spending(problem, projects, 1, *max)),
                    );
                }
                SideConstraint::Requires { .. }
                | SideConstraint::Spend { .. }
                | SideConstraint::Fixed(..)
                | SideConstraint::NoneOf(_) => {}
            }
        }
        Self(inequalities)
    }

    pub(super) fn any_live(&self, fixed: &Fixed) -> bool {
        self.0.iter().any(|inequality| inequality.is_live(fixed))
    }

    pub(super) fn any_on_money(&self) -> bool {
        self.0.iter().any(|inequality| inequality.is_money)
    }

    /// Bound propagation: fixes the projects that the inequalities leave no choice about. False if one cannot be kept.
    pub(super) fn propagate(&self, fixed: &mut Fixed) -> bool {
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for inequality in &self.0 {
                let room =
                    inequality.most - inequality.sum(|project, weight| fixed[project].unwrap_or(weight < 0));
                if room < 0 {
                    return false;
                }
                for &(project, weight) in inequality.terms.iter().filter(|(_, weight)| weight.abs() > room) {
                    changed |= fixed[project].is_none();
                    fixed[project].get_or_insert(weight < 0);
                }
            }
        }
        true
    }

    /// The worths less multiplier × weight, and the offset, Σ multiplier × most, that is added to every total.
    pub(super) fn penalised(&self, worths: &[f64], fixed: &Fixed) -> (Vec<f64>, f64) {
        let (mut worths, mut offset) = (worths.to_vec(), 0.0);
        for inequality in
            self.0.iter().filter(|inequality| inequality.multiplier > 0.0 && inequality.is_live(fixed))
        {
            offset += inequality.multiplier * float(inequality.most);
            for &(project, weight) in &inequality.terms {
                worths[project] -= float(weight) * inequality.multiplier;
            }
            if inequality.is_money {
                offset += ROUNDING * inequality.multiplier * float(inequality.sum(|_, _| true).abs());
            }
        }
        (worths, offset)
    }

    /// A project to decide next, from an inequality that the portfolio breaks, or leaves slack though it has a
    /// multiplier. If there is none, the portfolio is allowed and its relaxed total is its true worth: complementary
    /// slackness.
    pub(super) fn to_decide(&self, funded: &[bool], fixed: &Fixed) -> Option<usize> {
        let is_unresolved = |inequality: &&Inequality| {
            let excess = inequality.sum(|project, _| funded[project]) - inequality.most;
            inequality.is_live(fixed)
                && (excess > 0 || (inequality.multiplier > 0.0 && (excess < 0 || inequality.is_money)))
        };
        let inequality =
            self.0.iter().filter(is_unresolved).max_by(|a, b| a.multiplier.total_cmp(&b.multiplier))?;
        if inequality.is_money {
            return dearest(inequality, fixed);
        }
        let involved = inequality.open_terms(fixed).find(|&(project, weight)| funded[project] || weight < 0);
        involved.or(inequality.open_terms(fixed).next()).map(|(project, _)| project)
    }

    /// An open project from an inequality that even the fractional portfolio breaks.
    pub(super) fn broken_by(&self, shares: &[f64], fixed: &Fixed) -> Option<usize> {
        let broken =
            self.0.iter().filter(|inequality| inequality.is_live(fixed) && inequality.excess(shares) > 0.0);
        let inequality = broken.max_by(|a, b| a.multiplier.total_cmp(&b.multiplier))?;
        if inequality.is_money {
            return dearest(inequality, fixed);
        }
        inequality
            .open_terms(fixed)
            .map(|(project, _)| project)
            .max_by(|&a, &b| shares[a].total_cmp(&shares[b]))
    }
}

/// Deciding it narrows the choice the most.
fn dearest(inequality: &Inequality, fixed: &Fixed) -> Option<usize> {
    inequality.open_terms(fixed).max_by_key(|(_, weight)| weight.abs()).map(|(project, _)| project)
}

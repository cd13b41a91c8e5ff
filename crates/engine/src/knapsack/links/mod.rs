//! The conditions that tie projects to each other: "at most one", "requires", and the limits on a category that
//! shares projects with another.
//!
//! The search leaves them out of the knapsack and charges a toll for leaning on them instead. Whatever the
//! tolls are, the best total with tolls is a bound on the true one (a Lagrangian relaxation).

mod tolls;

use super::{
    Condition, Problem,
    ladder::float,
    spending::{Categories, Fixed},
};

/// The share of a toll on money that is refunded on top, so that rounding cannot make a bound too low.
const ROUNDING: f64 = 1e-14;

/// A sum over funded projects that may not exceed `most`. Each counts as +1 or −1, or as plus or minus its cost.
struct Link {
    terms: Vec<(usize, i128)>,
    most: i128,
    is_money: bool,
    toll: f64,
}

impl Link {
    fn counting(terms: Vec<(usize, i128)>, most: i128) -> Self {
        Self { terms, most, is_money: false, toll: 0.0 }
    }

    /// With a `sign` of 1 the projects may cost at most `limit`, and with −1 at least.
    fn spending(problem: &Problem, projects: &[usize], sign: i128, limit: i128) -> Self {
        let costs = projects.iter().map(|&project| (project, sign * problem.costs[project]));
        let terms = costs.filter(|&(_, cost)| cost != 0).collect();
        Self { terms, most: sign * limit, is_money: true, toll: 0.0 }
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

pub(super) struct Links(Vec<Link>);

impl Links {
    pub(super) fn new(problem: &Problem, categories: &Categories) -> Self {
        let mut links = Vec::new();
        for (index, condition) in problem.conditions.iter().enumerate() {
            match condition {
                Condition::AtMostOne(projects) => {
                    links.push(Link::counting(projects.iter().map(|&project| (project, 1)).collect(), 1));
                }
                Condition::Requires { project, needs } if project != needs => {
                    links.push(Link::counting(vec![(*needs, -1), (*project, 1)], 0));
                }
                Condition::Spend { projects, min, max } if categories.overlapping.contains(&index) => {
                    links.extend((*min > 0).then(|| Link::spending(problem, projects, -1, *min)));
                    links.extend((*max < problem.budget).then(|| Link::spending(problem, projects, 1, *max)));
                }
                Condition::Requires { .. } | Condition::Spend { .. } | Condition::Fixed(..) => {}
            }
        }
        Self(links)
    }

    pub(super) fn any_live(&self, fixed: &Fixed) -> bool {
        self.0.iter().any(|link| link.is_live(fixed))
    }

    pub(super) fn any_on_money(&self) -> bool {
        self.0.iter().any(|link| link.is_money)
    }

    /// Fixes the projects that the links leave no choice about. Returns false if one cannot be kept.
    pub(super) fn propagate(&self, fixed: &mut Fixed) -> bool {
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for link in &self.0 {
                let room = link.most - link.sum(|project, weight| fixed[project].unwrap_or(weight < 0));
                if room < 0 {
                    return false;
                }
                for &(project, weight) in link.terms.iter().filter(|(_, weight)| weight.abs() > room) {
                    changed |= fixed[project].is_none();
                    fixed[project].get_or_insert(weight < 0);
                }
            }
        }
        true
    }

    /// The worths after tolls, and the refund that is added to every total.
    pub(super) fn tolled(&self, worths: &[f64], fixed: &Fixed) -> (Vec<f64>, f64) {
        let (mut worths, mut refund) = (worths.to_vec(), 0.0);
        for link in self.0.iter().filter(|link| link.toll > 0.0 && link.is_live(fixed)) {
            refund += link.toll * float(link.most);
            for &(project, weight) in &link.terms {
                worths[project] -= float(weight) * link.toll;
            }
            if link.is_money {
                refund += ROUNDING * link.toll * float(link.sum(|_, _| true).abs());
            }
        }
        (worths, refund)
    }

    /// A project to decide next, from a link that the portfolio breaks or is refunded for without using it.
    /// If there is none, the portfolio keeps every link and its total with tolls is its true worth.
    pub(super) fn to_decide(&self, funded: &[bool], fixed: &Fixed) -> Option<usize> {
        let is_unresolved = |link: &&Link| {
            let excess = link.sum(|project, _| funded[project]) - link.most;
            link.is_live(fixed) && (excess > 0 || (link.toll > 0.0 && (excess < 0 || link.is_money)))
        };
        let link = self.0.iter().filter(is_unresolved).max_by(|a, b| a.toll.total_cmp(&b.toll))?;
        if link.is_money {
            return dearest(link, fixed);
        }
        let leaning = link.open_terms(fixed).find(|&(project, weight)| funded[project] || weight < 0);
        leaning.or(link.open_terms(fixed).next()).map(|(project, _)| project)
    }

    /// An open project from a link that even the fractional portfolio breaks.
    pub(super) fn broken_by(&self, shares: &[f64], fixed: &Fixed) -> Option<usize> {
        let broken = self.0.iter().filter(|link| link.is_live(fixed) && link.excess(shares) > 0.0);
        let link = broken.max_by(|a, b| a.toll.total_cmp(&b.toll))?;
        if link.is_money {
            return dearest(link, fixed);
        }
        link.open_terms(fixed).map(|(project, _)| project).max_by(|&a, &b| shares[a].total_cmp(&shares[b]))
    }
}

/// Deciding it narrows the choice the most.
fn dearest(link: &Link, fixed: &Fixed) -> Option<usize> {
    link.open_terms(fixed).max_by_key(|(_, weight)| weight.abs()).map(|(project, _)| project)
}

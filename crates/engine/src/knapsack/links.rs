//! The conditions that tie projects to each other: "at most one" and "requires".
//!
//! The search leaves them out of the knapsack and charges a toll for leaning on them instead. Whatever the
//! tolls are, the best total with tolls is a bound on the true one (a Lagrangian relaxation).

use super::{
    Condition, Effort, Problem,
    spending::{Categories, Fixed, Spending},
};

/// A sum of funded projects, each counted as +1 or −1, that may not exceed `most`.
struct Link {
    terms: Vec<(usize, f64)>,
    most: f64,
    toll: f64,
}

impl Link {
    fn excess(&self, share: impl Fn(usize) -> f64) -> f64 {
        self.terms.iter().map(|&(project, sign)| sign * share(project)).sum::<f64>() - self.most
    }

    /// Whether some choice of the open projects would break it.
    fn is_live(&self, fixed: &Fixed) -> bool {
        let worst =
            self.terms.iter().map(|&(project, sign)| sign * f64::from(fixed[project].unwrap_or(sign > 0.0)));
        worst.sum::<f64>() > self.most
    }
}

pub(super) struct Links(Vec<Link>);

impl Links {
    pub(super) fn new(problem: &Problem) -> Self {
        let links = problem.conditions.iter().filter_map(|condition| match condition {
            Condition::AtMostOne(projects) => {
                Some((projects.iter().map(|&project| (project, 1.0)).collect(), 1.0))
            }
            Condition::Requires { project, needs } if project != needs => {
                Some((vec![(*needs, -1.0), (*project, 1.0)], 0.0))
            }
            _ => None,
        });
        Self(links.map(|(terms, most)| Link { terms, most, toll: 0.0 }).collect())
    }

    pub(super) fn any_live(&self, fixed: &Fixed) -> bool {
        self.0.iter().any(|link| link.is_live(fixed))
    }

    /// Fixes the projects that the links leave no choice about. Returns false if one cannot be kept.
    pub(super) fn propagate(&self, fixed: &mut Fixed) -> bool {
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for link in &self.0 {
                let least = link
                    .terms
                    .iter()
                    .map(|&(project, sign)| sign * f64::from(fixed[project].unwrap_or(sign < 0.0)));
                let room = link.most - least.sum::<f64>();
                if room < 0.0 {
                    return false;
                }
                for &(project, sign) in link.terms.iter().filter(|_| room == 0.0) {
                    changed |= fixed[project].is_none();
                    fixed[project].get_or_insert(sign < 0.0);
                }
            }
        }
        true
    }

    /// The worths after tolls, and the refund that is added to every total.
    pub(super) fn tolled(&self, worths: &[f64], fixed: &Fixed) -> (Vec<f64>, f64) {
        let (mut worths, mut refund) = (worths.to_vec(), 0.0);
        for link in self.0.iter().filter(|link| link.toll > 0.0 && link.is_live(fixed)) {
            refund += link.toll * link.most;
            for &(project, sign) in &link.terms {
                worths[project] -= sign * link.toll;
            }
        }
        (worths, refund)
    }

    /// A project to decide next, from a link that the portfolio breaks or is refunded for without using it.
    /// If there is none, the portfolio keeps every link and its total with tolls is its true worth.
    pub(super) fn to_decide(&self, funded: &[bool], fixed: &Fixed) -> Option<usize> {
        let excess = |link: &Link| link.excess(|project| f64::from(funded[project]));
        let unresolved = self.0.iter().filter(|link| {
            link.is_live(fixed) && (excess(link) > 0.0 || (excess(link) < 0.0 && link.toll > 0.0))
        });
        let link = unresolved.max_by(|a, b| a.toll.total_cmp(&b.toll))?;
        let open = || link.terms.iter().filter(|&&(project, _)| fixed[project].is_none());
        open()
            .find(|&&(project, sign)| funded[project] || sign < 0.0)
            .or(open().next())
            .map(|&(project, _)| project)
    }

    /// An open project from a link that even the fractional portfolio breaks.
    pub(super) fn broken_by(&self, shares: &[f64], fixed: &Fixed) -> Option<usize> {
        let broken =
            self.0.iter().filter(|link| link.is_live(fixed) && link.excess(|project| shares[project]) > 0.0);
        let link = broken.max_by(|a, b| a.toll.total_cmp(&b.toll))?;
        let open = link.terms.iter().filter(|&&(project, _)| fixed[project].is_none());
        open.max_by(|a, b| shares[a.0].total_cmp(&shares[b.0])).map(|&(project, _)| project)
    }

    /// Sets the tolls so that the fractional bound is low, by subgradient steps.
    pub(super) fn set_tolls(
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
        let size = |link: &Link| {
            link.terms.iter().map(|&(project, _)| problem.worths[project].abs()).fold(0.0, f64::max)
        };
        let (mut lowest, mut best_tolls, mut step) = (f64::INFINITY, vec![0.0; self.0.len()], 0.25);
        for _ in 0..ROUNDS {
            let Some((bound, shares)) = relax(self) else { break };
            if bound < lowest {
                (lowest, best_tolls) = (bound, self.0.iter().map(|link| link.toll).collect());
            }
            let mut moved = false;
            for link in self.0.iter_mut().filter(|link| link.is_live(fixed)) {
                let toll = (link.toll + step * size(link) * link.excess(|project| shares[project]).min(1.0))
                    .max(0.0);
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

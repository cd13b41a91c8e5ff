//! How each group fares, and where the groups disagree.

use serde::{Deserialize, Serialize};

use super::Explainer;
use crate::{
    equality::above,
    knapsack::{self, Effort, Problem},
    order,
    rules::Opinion,
};

/// A favourite is a project that the group says yes to, and that fewer than this many others beat in its scores.
const FAVOURITES: usize = 3;
/// At most a third of the projects, rounded up, and at most this many are marked for discussion.
const DISPUTES: usize = 5;

/// What a decision gives one group, by that group's own scores. A blank counts for nothing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Fare {
    /// The value of what is funded.
    pub received: f64,
    /// The value of the best portfolio within the budget, whatever the conditions; none if time or memory ran out.
    pub best: Option<f64>,
    /// Its favourites, best first: the three that it scored highest and any tied with them, if above its cutoff.
    pub favourites: Vec<usize>,
    /// Those of them that are not funded.
    pub lost: Vec<usize>,
}

impl Fare {
    /// What it receives as a share of its best, unless that is unknown or nothing.
    pub fn share(&self) -> Option<f64> {
        self.best.filter(|&best| best > 0.0).map(|best| self.received / best)
    }
}

/// A project on which the groups disagree.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Dispute {
    /// The project.
    pub project: usize,
    /// The standard deviation of its scores, with the groups' weights.
    pub spread: f64,
    /// The group that likes it most.
    pub keenest: usize,
    /// The group that likes it least.
    pub coolest: usize,
}

impl Explainer<'_> {
    /// How each group fares.
    pub fn fares(&self, stop: &mut dyn FnMut() -> bool) -> Vec<Fare> {
        let effort = &mut Effort::new(stop);
        (0..self.scenario.groups.len()).map(|group| self.fare(group, effort)).collect()
    }

    /// The few projects on which the groups disagree most, from the widest spread down.
    pub fn disputes(&self) -> Vec<Dispute> {
        let matrix = &self.instance.matrix;
        let spreads: Vec<f64> =
            self.projects().map(|project| matrix.spread(project).unwrap_or(0.0)).collect();
        let dispute = |project: usize| {
            let opinions = || matrix.rows[project].opinions.iter();
            Some(Dispute {
                project,
                spread: Some(spreads[project]).filter(|&spread| spread > 0.0)?,
                keenest: opinions().min_by(|a, b| b.score.total_cmp(&a.score))?.group,
                coolest: opinions().min_by(|a, b| a.score.total_cmp(&b.score))?.group,
            })
        };
        let widest_first = order::ascending(spreads.len(), &|project| -spreads[project]);
        widest_first.into_iter().take(spreads.len().div_ceil(3).min(DISPUTES)).filter_map(dispute).collect()
    }

    fn opinion(&self, project: usize, group: usize) -> Option<&Opinion> {
        self.instance.matrix.rows[project].opinion(group)
    }

    fn score(&self, project: usize, group: usize) -> f64 {
        self.opinion(project, group).map_or(0.0, |opinion| opinion.score)
    }

    pub(super) fn favourites(&self, group: usize) -> Vec<usize> {
        let liked =
            self.projects().filter(|&project| self.opinion(project, group).is_some_and(Opinion::says_yes));
        let mut favourites = order::sorted(liked, &|project| -self.score(project, group));
        if let Some(&last) = favourites.get(FAVOURITES - 1) {
            favourites.retain(|&project| !above(self.score(last, group), self.score(project, group)));
        }
        favourites
    }

    fn fare(&self, group: usize, effort: &mut Effort) -> Fare {
        let (matrix, actual) = (&self.instance.matrix, &self.instance.problem);
        let value = |project| {
            self.score(project, group) * if matrix.per_cost { matrix.rows[project].cost } else { 1.0 }
        };
        let own = Problem::new(self.projects().map(value).collect(), actual.costs.clone(), actual.budget);
        let best = effort.spend(8 * own.costs.len()).then(|| knapsack::best_within(&own, effort).ok());
        let favourites = self.favourites(group);
        Fare {
            received: own.worth(&self.decision.funded),
            best: best.flatten().filter(|(_, bound)| bound.is_none()).map(|(funded, _)| own.worth(&funded)),
            lost: favourites.iter().copied().filter(|&project| !self.decision.funded[project]).collect(),
            favourites,
        }
    }
}

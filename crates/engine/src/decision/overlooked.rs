//! Favourites that lost to less liked projects. It is the result that a room is least likely to accept untold.

use serde::{Deserialize, Serialize};

use super::{Decision, Instance};
use crate::{
    cities::{Purse, Ranking, unsuited},
    equality::above,
    knapsack::{self, Effort, SideConstraint},
};

/// A favourite is an affordable project that fewer than this many others beat in mean score.
const FAVOURITES: usize = 3;
/// How long to look for a way to fund one under the conditions, in questions to `stop`: about a hundredth of a second.
const PATIENCE: usize = 100;

/// Favourites that are not funded, though they would fit in place of several less liked projects.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Overlooked {
    /// They, from the best liked down, each with its mean score.
    pub favourites: Vec<(usize, f64)>,
    /// Whether the first is better liked than every other project.
    pub is_top: bool,
    /// The funded projects that are less liked than the first, in the same form. None of them had to be funded.
    pub instead: Vec<(usize, f64)>,
    /// Whether most support first funds the first. If not, a condition that it must be funded does.
    pub greedy_funds: bool,
}

impl Decision {
    /// The best liked of the favourites that lost to several less liked projects.
    #[doc(hidden)]
    pub fn overlooked_favourite(&self) -> Option<usize> {
        Some(self.overlooked.as_ref()?.favourites.first()?.0)
    }
}

impl Instance {
    pub(super) fn overlooked(&self, funded: &[bool]) -> Option<Overlooked> {
        let start = Purse::new(&self.problem)?;
        let ranking = Ranking::new(self, &self.problem);
        let in_running = |equals: &Vec<usize>| -> Vec<usize> {
            equals.iter().copied().filter(|&project| start.funded[project] || start.admits(project)).collect()
        };
        let places: Vec<Vec<usize>> =
            ranking.places.iter().map(in_running).filter(|it| !it.is_empty()).collect();
        let scored = |project: usize| (project, self.matrix.mean_score(project).unwrap_or(0.0));
        let mut asked = 0;
        let stop = &mut || {
            asked += 1;
            asked > PATIENCE
        };
        let effort = &mut Effort::new(stop);
        let (mut found, mut kept, mut better) = (None, start.clone(), 0);
        for (place, equals) in places.iter().enumerate() {
            let is_chosen = |project: &usize| funded[*project] && !start.funded[*project];
            equals.iter().filter(|project| is_chosen(project)).for_each(|&project| kept.fund(project));
            let less_liked: Vec<usize> =
                places[place + 1..].iter().flatten().copied().filter(is_chosen).collect();
            if better >= FAVOURITES || less_liked.len() < 2 {
                break;
            }
            for &project in equals.iter().filter(|&&at| !funded[at] && self.could_add(at, &kept, effort)) {
                let first = || Overlooked {
                    favourites: Vec::new(),
                    is_top: (0..funded.len())
                        .all(|other| other == project || above(scored(project).1, scored(other).1)),
                    instead: less_liked.iter().copied().map(scored).collect(),
                    greedy_funds: unsuited(&self.problem).is_none() && {
                        let mut purse = start.clone();
                        ranking.go_down(&mut purse, false);
                        purse.funded[project]
                    },
                };
                found.get_or_insert_with(first).favourites.push(scored(project));
            }
            better += equals.len();
        }
        found
    }

    /// Whether some portfolio funds the project beside all that is `kept`.
    fn could_add(&self, project: usize, kept: &Purse, effort: &mut Effort) -> bool {
        if !kept.admits(project) || unsuited(&self.problem).is_none() {
            return kept.admits(project);
        }
        let mut problem = self.problem.clone();
        let wanted = (0..kept.funded.len()).filter(|&other| kept.funded[other] || other == project);
        problem.constraints.extend(wanted.map(|other| SideConstraint::Fixed(other, true)));
        problem.worths.fill(0.0);
        effort.spend(problem.costs.len()) && knapsack::best_within(&problem, effort).is_ok()
    }
}

//! Most support first.

use serde::{Deserialize, Serialize};

use super::{Purse, exceeds};
use crate::{
    Money,
    decision::{Instance, money},
    knapsack::Problem,
    order,
};

/// The projects that have support and cost no more than the budget, from the highest mean score down.
pub(crate) struct Ranking {
    /// Each holds equally supported projects, in lot order.
    pub(crate) places: Vec<Vec<usize>>,
}

/// What happened when the count came to a project.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Turn {
    /// The project.
    pub project: usize,
    /// Its place by support, from 1. Equals share one.
    pub place: usize,
    /// What was left of the budget.
    pub left: Money,
    /// What became of it.
    pub end: TurnEnd,
    /// Whether it lost, and would not have with the first lot among its equals; or stopped the count in that way.
    pub by_lot: bool,
}

/// What became of a project at its turn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum TurnEnd {
    /// It is funded.
    Funded,
    /// It did not fit.
    NoRoom,
    /// It would have broken the condition at this place.
    Barred(usize),
    /// The count had stopped at this project.
    Stopped(usize),
}

impl Turn {
    pub(super) fn any_by_lot(turns: &[Self]) -> bool {
        turns.iter().any(|turn| turn.by_lot)
    }
}

impl Ranking {
    pub(crate) fn new(instance: &Instance, problem: &Problem) -> Self {
        Self::by(&instance.supports(), &instance.lot, problem)
    }

    pub(crate) fn by(support: &[f64], lot: &[usize], problem: &Problem) -> Self {
        let runs = |&drawn: &usize| support[lot[drawn]] > 0.0 && problem.costs[lot[drawn]] <= problem.budget;
        let mut order = order::sorted((0..lot.len()).filter(runs), &|drawn| -support[lot[drawn]]);
        let equals = order.chunk_by_mut(|&one, &next| !exceeds(support[lot[one]], support[lot[next]]));
        let in_lot_order = |equals: &mut [usize]| {
            order::sort_by_number(equals, |&drawn| drawn as f64);
            equals.iter().map(|&drawn| lot[drawn]).collect()
        };
        Self { places: equals.map(in_lot_order).collect() }
    }

    /// Funds each project that still fits, or only until one does not if it `stops`.
    pub(crate) fn go_down(&self, purse: &mut Purse, stops: bool) -> Vec<Turn> {
        let (mut turns, mut stopped_at, mut place) = (Vec::new(), None, 1);
        for equals in &self.places {
            let open = equals.iter().copied().filter(|&project| !purse.funded[project]);
            let is_running = stopped_at.is_none();
            let open: Vec<(usize, bool)> =
                open.map(|project| (project, is_running && purse.admits(project))).collect();
            let mut is_any_funded = false;
            for (project, fits_first) in open {
                let left = money(purse.left);
                let end = match (purse.barred_by(project), stopped_at) {
                    (Some(condition), _) => TurnEnd::Barred(condition),
                    (None, Some(other)) => TurnEnd::Stopped(other),
                    (None, None) if purse.fits(project) => TurnEnd::Funded,
                    (None, None) => TurnEnd::NoRoom,
                };
                let is_stop = stops && end == TurnEnd::NoRoom;
                if end == TurnEnd::Funded {
                    purse.fund(project);
                    is_any_funded = true;
                } else if is_stop {
                    stopped_at = Some(project);
                }
                // Had a project that stops the count come first, its equals would have gone without.
                let by_lot = end != TurnEnd::Funded && (fits_first || is_stop && is_any_funded);
                turns.push(Turn { project, place, left, end, by_lot });
            }
            place += equals.len();
        }
        turns
    }
}

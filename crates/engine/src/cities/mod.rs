//! The methods that cities use. They fund one project after another, and fill no knapsack.
//!
//! It may change in any version.

mod equal_shares;
mod greedy;
mod one_count;
mod purse;
mod terms;

pub(crate) use equal_shares::Electorate;
pub use equal_shares::{Ending, Holders, Shares};
pub(crate) use greedy::Ranking;
pub use greedy::{Turn, TurnEnd};
pub use one_count::Round;
pub(crate) use purse::{Purse, unsuited};
pub use terms::{CityMethod, CityRule, Completion, ShareTerms};

use crate::{
    decision::{Funding, Instance},
    knapsack::{Effort, NoPortfolio, Problem},
};

/// Numbers within this relative distance are equal here. It is part of the methods (`docs/cities.md`).
const TOLERANCE: f64 = 1e-9;

/// Whether `a` is above `b` by more than the tolerance. Neither is negative.
fn exceeds(a: f64, b: f64) -> bool {
    a * (1.0 - TOLERANCE) > b
}

impl Instance {
    /// Counts by a city's method. `problem` is this instance's own, or a variation on it.
    pub(crate) fn count(
        &self,
        method: CityMethod,
        problem: &Problem,
        effort: &mut Effort,
    ) -> Result<(Funding, Option<Shares>), NoPortfolio> {
        let start = Purse::new(problem).ok_or(NoPortfolio::Impossible)?;
        let ranking = Ranking::new(self, problem);
        let (mut purse, mut tied, shares) = match &self.electorate {
            Some(electorate) => {
                let shared = electorate.share_out(&start, self.share_terms, &self.lot, &ranking, effort);
                let (purse, tied, shares) = shared.ok_or(NoPortfolio::Stopped)?;
                (purse, tied, Some(shares))
            }
            None => {
                let mut purse = start;
                let turns = ranking.go_down(&mut purse, method == CityMethod::GreedyStop);
                (purse, Some(Turn::any_by_lot(&turns)), None)
            }
        };
        let by_method = purse.funded.clone();
        if self.spend_rest {
            let turns = ranking.go_down(&mut purse, false);
            tied = tied.map(|tied| tied || Turn::any_by_lot(&turns));
        }
        let added = purse.funded.iter().zip(&by_method).map(|(&now, &before)| now && !before).collect();
        Ok((
            Funding { funded: purse.funded, added, objective: problem.worth(&by_method), bound: None, tied },
            shares,
        ))
    }
}

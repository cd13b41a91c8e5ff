//! The exact 0/1 knapsack, with conditions and the lot.
//!
//! From the outside in: [`search`] branches on the links between projects, [`categories`] keeps to the limits
//! on spending, and [`pool`] fills a budget. That gives one best portfolio, and [`ties`] then finds the one
//! that the lot picks. All of them keep lists of the sums that can be reached, never a table as long as the
//! budget, so the size of the amounts does not matter.

mod categories;
pub(crate) mod conflict;
mod effort;
mod frontier;
mod goal;
mod ladder;
mod links;
mod lot_table;
#[cfg(test)]
mod plain;
mod pool;
mod problem;
mod search;
mod spending;
#[cfg(test)]
mod tests;
mod ties;

pub(crate) use effort::Effort;
use goal::Goal;
pub(crate) use ladder::common_unit;
pub(crate) use problem::{Condition, Problem};
use search::Search;

/// The best portfolio that was found.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Portfolio {
    pub(crate) funded: Vec<bool>,
    /// Unless it is proven best: a total worth that no portfolio exceeds.
    pub(crate) bound: Option<f64>,
    /// Whether the lot chose it, or none if the effort ran out before the lot was settled.
    pub(crate) tied: Option<bool>,
}

/// Why there is no portfolio. Neither can happen without conditions or a floor to reach.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NoPortfolio {
    Impossible,
    Stopped,
}

/// The best portfolio. `lot` lists every project once, and a tie goes against the last.
pub(crate) fn solve(problem: &Problem, lot: &[usize], effort: &mut Effort) -> Result<Portfolio, NoPortfolio> {
    let search = Search::new(problem, effort).ok_or(NoPortfolio::Impossible)?;
    let (mut funded, bound) = optimum(&search, effort)?;
    let tied = if bound.is_none() { ties::settle(&search, &mut funded, lot, true, effort) } else { None };
    Ok(Portfolio { funded, bound, tied })
}

/// Any one of the best portfolios, and a bound unless it is proven best.
pub(crate) fn best_within(
    problem: &Problem,
    effort: &mut Effort,
) -> Result<(Vec<bool>, Option<f64>), NoPortfolio> {
    optimum(&Search::new(problem, effort).ok_or(NoPortfolio::Impossible)?, effort)
}

/// Any portfolio that is worth `floor` or more.
pub(crate) fn reach(problem: &Problem, floor: f64, effort: &mut Effort) -> Result<Vec<bool>, NoPortfolio> {
    let search = Search::new(problem, effort).ok_or(NoPortfolio::Impossible)?;
    let mut goal = Goal::new(floor, true, search.scale);
    search.run(search.fixed.clone(), &mut goal, effort);
    let why_not = if goal.settled() { NoPortfolio::Impossible } else { NoPortfolio::Stopped };
    goal.found.map(|(funded, _)| funded).ok_or(why_not)
}

fn optimum(search: &Search, effort: &mut Effort) -> Result<(Vec<bool>, Option<f64>), NoPortfolio> {
    let mut goal = Goal::new(f64::NEG_INFINITY, false, search.scale);
    search.run(search.fixed.clone(), &mut goal, effort);
    let bound = (!goal.settled()).then_some(goal.ceiling);
    let why_not = if bound.is_none() { NoPortfolio::Impossible } else { NoPortfolio::Stopped };
    Ok((goal.found.ok_or(why_not)?.0, bound))
}

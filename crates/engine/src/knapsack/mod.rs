//! The exact 0/1 knapsack, with conditions and the lot.

mod effort;
mod plain;
mod problem;

pub(crate) use effort::Effort;
pub(crate) use problem::{Condition, Problem};

/// The best portfolio that was found.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Portfolio {
    pub(crate) funded: Vec<bool>,
    /// Unless it is proven best: a total worth that no portfolio exceeds.
    pub(crate) bound: Option<f64>,
    /// Whether the lot chose it, or none if the effort ran out before the lot was settled.
    pub(crate) tied: Option<bool>,
}

/// Why there is no portfolio. Neither can happen without conditions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NoPortfolio {
    Impossible,
    Stopped,
}

/// The best portfolio. `lot` lists every project once, and a tie goes against the last.
pub(crate) fn solve(problem: &Problem, lot: &[usize], effort: &mut Effort) -> Result<Portfolio, NoPortfolio> {
    effort.spend(1);
    Ok(plain::solve(problem, lot))
}

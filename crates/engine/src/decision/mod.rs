//! From a scenario to the projects that are funded.

mod error;
mod funding;
mod instance;
mod lot;
mod overlooked;
mod steps;

pub use error::{Conflict, DecideError};
pub(crate) use instance::{Instance, money, units};
pub use lot::lot_order;
pub use overlooked::Overlooked;
use serde::{Deserialize, Serialize};
pub(crate) use steps::{Funding, Steps};

use crate::{Method, Money, Rule, Scenario, cities::Shares, knapsack::Effort};

/// What a rule funds. Lists run over the scenario's projects, in their order.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Decision {
    /// The rule that decided.
    pub rule: Rule,
    /// The method that went from the worths to the projects that are funded. For a city's, `rule` is the mean, the
    /// worths are the mean scores, and `optimal` is false.
    #[doc(hidden)]
    pub method: Method,
    /// Each project's worth, or none if no group scored it.
    pub worth: Vec<Option<f64>>,
    /// Whether each project is funded, by the rule or by spending the rest.
    pub funded: Vec<bool>,
    /// Whether each project is funded only because the rest was spent.
    pub added: Vec<bool>,
    /// What the funded projects cost together.
    pub cost: Money,
    /// The total worth funded, leaving out what spending the rest added.
    pub objective: f64,
    /// Whether it is proven that no portfolio is better. It is false when time or memory ran out first.
    pub optimal: bool,
    /// Unless it is `optimal`, a total worth that no portfolio exceeds.
    pub bound: Option<f64>,
    /// Whether the lot chose among equally good portfolios, or none if the search ended before that.
    pub tied: Option<bool>,
    /// The money that is not spent, and why.
    pub left: Leftover,
    /// The favourites that lost to several less liked projects, if any did.
    #[doc(hidden)]
    pub overlooked: Option<Overlooked>,
    /// For Equal Shares, its steps.
    #[doc(hidden)]
    pub shares: Option<Shares>,
}

/// The money that is not spent. The lists hold the places of the unfunded projects that it could pay for.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Leftover {
    /// The budget less the cost.
    pub amount: Money,
    /// Those whose worth is zero or less.
    pub no_worth: Vec<usize>,
    /// Those that no group scored.
    pub unscored: Vec<usize>,
    /// Those that a condition keeps out.
    pub blocked: Vec<usize>,
    /// Whether turning on [`Scenario::spend_rest`] would fund something more.
    pub rest_would_fund: bool,
}

/// Applies a rule to the scores and fills the budget with the most worth.
///
/// The engine has no clock. It calls `stop` some thousands of times a second, and once that returns true it
/// answers with the best portfolio so far. Pass `&mut || false` to wait for the proof.
///
/// ```
/// use std::time::{Duration, Instant};
///
/// use knapsack_engine::{Constraint, DecideError, Group, Money, Project, Rule, Scenario, decide};
///
/// let mut scenario = Scenario::new(Money::whole(100));
/// scenario.groups = vec![Group::new("Parents")];
/// scenario.projects = vec![
///     Project::new("Pool", Money::whole(80)).scored([9.0]),
///     Project::new("Trees", Money::whole(50)).scored([6.0]),
/// ];
/// let end = Instant::now() + Duration::from_secs(10);
/// let decision = decide(&scenario, Rule::Mean, &mut || Instant::now() >= end)?;
/// assert_eq!((decision.funded, decision.optimal), (vec![true, false], true));
///
/// scenario.constraints = vec![Constraint::MustFund("Pool".into()), Constraint::MustFund("Trees".into())];
/// let Err(DecideError::Conflict(conflict)) = decide(&scenario, Rule::Mean, &mut || false) else {
///     unreachable!()
/// };
/// assert_eq!(conflict.budget_needed, Some(Money::whole(130)));
/// # Ok::<(), DecideError>(())
/// ```
///
/// # Errors
/// Those of [`worths`]. With conditions, also [`DecideError::Conflict`] if they cannot all be met, and
/// [`DecideError::OutOfTime`] if the search ends before any portfolio meets them.
pub fn decide(
    scenario: &Scenario,
    rule: Rule,
    stop: &mut dyn FnMut() -> bool,
) -> Result<Decision, DecideError> {
    Method::Knapsack(rule).decide(scenario, stop)
}

pub(crate) fn by_method(
    scenario: &Scenario,
    method: Method,
    effort: &mut Effort,
) -> Result<Decision, DecideError> {
    let instance = Instance::new(scenario, method)?;
    let (funding, shares) =
        instance.fund_with_shares(&instance.problem, effort).map_err(|why| instance.error(why, effort))?;
    let left = instance.leftover(&funding.funded, effort);
    Ok(Decision {
        rule: instance.rule,
        method,
        shares,
        overlooked: instance.overlooked(&funding.funded),
        cost: money(instance.problem.cost(&funding.funded)),
        worth: instance.worths,
        funded: funding.funded,
        added: funding.added,
        objective: funding.objective,
        optimal: method.is_knapsack() && funding.bound.is_none(),
        bound: funding.bound,
        tied: funding.tied,
        left,
    })
}

/// Each project's worth under a rule, or none if no group scored it. It solves nothing, and so is quick.
///
/// ```
/// use knapsack_engine::{Group, Money, Project, Rule, Scenario, worths};
///
/// let mut scenario = Scenario::new(Money::whole(100));
/// scenario.groups = vec![Group::new("Parents"), Group::new("Seniors"), Group::new("Youth")];
/// scenario.projects = vec![
///     Project::new("Pool", Money::whole(80)).scored([1.0, 2.0, 9.0]),
///     Project::new("Trees", Money::whole(50)),
/// ];
/// assert_eq!(worths(&scenario, Rule::Mean)?, [Some(4.0), None]);
/// assert_eq!(worths(&scenario, Rule::Median)?, [Some(2.0), None]);
/// # Ok::<(), knapsack_engine::DecideError>(())
/// ```
///
/// # Errors
/// [`DecideError::OutOfRange`] for a number that cannot be computed with, [`DecideError::Unavailable`] if the rule
/// lacks what it needs, and [`DecideError::UnknownProject`] if a condition names no project.
pub fn worths(scenario: &Scenario, rule: Rule) -> Result<Vec<Option<f64>>, DecideError> {
    Ok(Instance::new(scenario, Method::Knapsack(rule))?.worths)
}

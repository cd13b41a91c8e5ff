//! The model behind Collective Knapsack: scenarios, rules, the knapsack and the simulation.
//!
//! Two groups score three invented projects, and the mean decides:
//!
//! ```
//! use knapsack_engine::{Group, Money, Project, Rule, Scenario, decide};
//!
//! let mut scenario = Scenario::new(Money::whole(100));
//! scenario.groups = vec![Group::new("Parents"), Group::new("Seniors")];
//! scenario.projects = vec![
//!     Project::new("Pool", Money::whole(80)).scored([9.0, 7.0]),
//!     Project::new("Trees", Money::whole(50)).scored([6.0, 5.0]),
//!     Project::new("Benches", Money::whole(40)).scored([2.0, 8.0]),
//! ];
//!
//! let decision = decide(&scenario, Rule::Mean, &mut || false)?;
//! assert_eq!(decision.funded, [false, true, true]);
//! assert_eq!(decision.objective, 5.5 + 5.0);
//! # Ok::<(), knapsack_engine::DecideError>(())
//! ```
//!
//! [`explanation`] says why each project fared as it did, and [`simulation`] measures how well the rules do.

#![warn(clippy::missing_errors_doc, clippy::missing_panics_doc)]
#![cfg_attr(
    not(test),
    warn(
        clippy::cast_possible_truncation,
        clippy::cast_possible_wrap,
        clippy::cast_sign_loss,
        clippy::wildcard_enum_match_arm
    )
)]

#[doc(hidden)]
pub mod ballots;
#[doc(hidden)]
pub mod cities;
mod decision;
mod equality;
pub mod explanation;
mod knapsack;
pub mod limits;
mod method;
mod money;
mod order;
mod rules;
mod scenario;
pub mod simulation;

#[doc(hidden)]
pub use decision::Overlooked;
pub use decision::{Conflict, DecideError, Decision, Leftover, decide, lot_order, worths};
#[doc(hidden)]
pub use method::{Method, Way};
pub use money::{Money, MoneyError};
#[doc(hidden)]
pub use order::sort_by_number;
#[doc(hidden)]
pub use rules::ExhaustiveRule;
pub use rules::{Missing, Rule, Unavailable, UnknownRule};
#[doc(hidden)]
pub use scenario::Turnout;
pub use scenario::{
    Ballot, Constraint, Group, Mark, Project, Scale, Scenario, ScoreMeaning, Scores, Workshop,
};

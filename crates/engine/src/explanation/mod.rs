//! The reasons behind a decision, as data. Projects, groups and conditions are named by their place in the scenario.
//!
//! Most reasons are found by trial: change one thing, solve again, and report the [`Change`]. A trial that runs
//! out of time or memory is reported as unknown, never guessed.
//!
//! ```
//! use knapsack_engine::explanation::{Cause, Explainer};
//! use knapsack_engine::{Group, Money, Project, Rule, Scenario, decide};
//!
//! let mut scenario = Scenario::new(Money::whole(100));
//! scenario.groups = vec![Group::new("Parents")];
//! scenario.projects = vec![
//!     Project::new("Pool", Money::whole(80)).scored([8.0]),
//!     Project::new("Trees", Money::whole(50)).scored([6.0]),
//!     Project::new("Benches", Money::whole(40)).scored([5.0]),
//! ];
//! let decision = decide(&scenario, Rule::Mean, &mut || false)?;
//!
//! let pool = Explainer::new(&scenario, &decision)?.reasons(&[0], &mut || false).remove(0);
//! let Cause::Outweighed(change) = pool.cause else { unreachable!() };
//! assert_eq!((change.dropped, change.gain), (vec![1, 2], 8.0 - 11.0));
//! assert_eq!(pool.threshold.map(|threshold| threshold.cost), Some(Money::whole(60)));
//! # Ok::<(), knapsack_engine::DecideError>(())
//! ```

mod advice;
mod arithmetic;
mod chances;
mod closeness;
mod comparison;
mod counted;
mod groups;
mod portions;
mod reason;
mod threshold;
mod trials;

pub use advice::{Advice, Knowledge, advise};
pub use arithmetic::{Arithmetic, Contribution};
pub use chances::{Chances, NoChances, Outlook};
pub use closeness::Closeness;
pub use comparison::Comparison;
#[doc(hidden)]
pub use counted::{Backing, Counted};
pub use groups::{Dispute, Fare};
#[doc(hidden)]
pub use portions::{Portion, Portions, Rival};
pub use reason::{Cause, Reason};
pub use threshold::Threshold;
pub use trials::{Change, ConditionCosts, Outcome};

use crate::{DecideError, Decision, Scenario, decision::Instance};

/// Answers questions about one decision. Each `stop` works as in [`crate::decide`].
pub struct Explainer<'a> {
    scenario: &'a Scenario,
    decision: &'a Decision,
    instance: Instance,
}

impl<'a> Explainer<'a> {
    /// Prepares the questions. It solves nothing.
    ///
    /// # Errors
    /// Those of [`crate::worths`], which cannot occur if the decision was made for this very scenario.
    ///
    /// # Panics
    /// If the decision was made for another number of projects, and so is not this scenario's.
    pub fn new(scenario: &'a Scenario, decision: &'a Decision) -> Result<Self, DecideError> {
        assert_eq!(decision.funded.len(), scenario.projects.len(), "the decision is another scenario's");
        Ok(Self { scenario, decision, instance: Instance::new(scenario, decision.method)? })
    }

    fn projects(&self) -> std::ops::Range<usize> {
        0..self.scenario.projects.len()
    }
}

//! Ballots as they were cast, whether in a room, on a form or in an election, and the scores derived from them.
//!
//! The [`Log`] holds facts, and only grows. [`Counting`] holds the choices about them, which can be undone. A [`Count`]
//! follows from the two, and [`Scenario::recount`](crate::Scenario::recount) brings the scenario's scores in step with it.
//!
//! It may change in any version.

mod count;
mod counting;
mod log;
mod question;
mod released;
mod responses;
mod rounds;
mod scores;
mod tally;
mod task;
mod voters;

pub use count::{Count, GroupCount};
pub use counting::{Counting, Grouping, Weighting};
pub use log::{Addition, Answer, BallotId, Cast, Entry, Log, Records, Standing};
pub use question::{Kind, Question, Terms};
pub use responses::{Intake, Response, Responses};
pub use tally::points;
pub use task::Task;
pub(crate) use voters::{Support, Voters, support};

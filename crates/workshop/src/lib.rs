//! Ballots and the class experiment. Internal to the site: only the ballots' formats are a stable interface.
//!
//! A [`Blank`] goes out to a group, a voter fills in a [`Draft`], and its [`Reply`] comes back to be counted.

mod blank;
mod crowd;
pub mod dots;
mod draft;
mod envelope;
pub mod json;
mod outcomes;
mod receipt;
mod receive;
mod refusal;
pub mod rehearsal;
mod reply;
pub mod room;

pub use blank::{Blank, Item, issue};
pub use crowd::{Crowd, Subsets, Trend};
pub use draft::Draft;
pub use envelope::checksum;
pub use outcomes::{Outcomes, outcomes};
pub use receipt::Receipt;
pub use receive::{Fate, Received, receive, typed_groups};
pub use refusal::Refusal;
pub use reply::{Answer, Marking, Reply, Sureness};

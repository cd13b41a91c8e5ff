//! The twelve rules that turn scores into worths.

mod catalogue;

pub use catalogue::{Rule, UnknownRule};

//! The data file: SQLite, behind one thread that commits in batches.

pub(crate) mod ballots;
mod file;
pub(crate) mod rooms;
pub(crate) mod texts;
pub(crate) mod tickets;
mod writer;

pub(crate) use file::{empty_log, kept_key, open};
pub(crate) use writer::Writer;

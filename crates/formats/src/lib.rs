//! Bytes to scenarios and back.

mod currency;
mod error;
pub mod json;
mod limits;
pub mod link;
mod names;
mod notice;
mod numeral;
mod open;
mod records;
pub mod typed;

pub use error::{Place, Problem, ReadError};
pub use limits::Limit;
pub use notice::{Listing, Notice};
pub use open::{Opened, Options, open, open_path};

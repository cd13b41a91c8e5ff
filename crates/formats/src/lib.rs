//! Bytes to scenarios and back: scenario files, score tables, Pabulib elections and links.
//!
//! ```
//! use knapsack_engine::Money;
//! use knapsack_formats::{Options, open};
//!
//! let mut options = Options::default();
//! options.budget = Some(Money::whole(15_000));
//! let opened = open("scores.csv", b"name;cost;Parents\nPark;12.000;3\nPool;1.250,50;4,5", &options)?;
//! assert_eq!(opened.scenario.projects[1].cost.to_string(), "1250.5");
//! # Ok::<(), knapsack_formats::ReadError>(())
//! ```

mod currency;
mod error;
pub mod export;
pub mod json;
mod limits;
pub mod link;
mod names;
mod notice;
mod numeral;
mod open;
mod pabulib;
mod records;
mod sheet;
mod table;
mod text;
pub mod typed;
mod workbook;

pub use error::{Place, Problem, ReadError};
pub use limits::Limit;
pub use notice::{Listing, Notice};
pub use open::{Opened, Options, Preview, open, open_path, preview};
pub use pabulib::Election;
pub use table::{Column, Layout, Role, Sample};

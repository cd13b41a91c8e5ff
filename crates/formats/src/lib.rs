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

#![warn(clippy::missing_errors_doc, clippy::missing_panics_doc)]

mod currency;
mod error;
pub mod export;
mod fault;
pub mod json;
mod limits;
pub mod link;
mod listing;
mod names;
mod notice;
mod numeral;
mod open;
mod pabulib;
mod records;
mod sheet;
mod table;
mod text;
mod typed;
mod workbook;

pub use error::{Place, Problem, ReadError};
pub use limits::Limit;
pub use listing::Listing;
pub use notice::Notice;
pub use open::{Opened, Options, open, open_path};
pub use pabulib::Election;
pub use typed::{CellError, DecimalMark};

/// What only the page and the command need. It may change in any version.
#[doc(hidden)]
pub mod internal {
    pub use crate::{
        error::column_letters,
        export::{
            election::{Written, election},
            workbook::template,
        },
        fault::{Expected, Fault, OtherFormat},
        json::log::{read_log, write_log},
        listing::Listed,
        notice::Remark,
        open::{Preview, preview, preview_path},
        pabulib::regroup,
        table::{
            ALL, Choice, Choices, Column, Layout, NONE, ProjectList, Role, Sample, Setting, Shape, Unread,
            Values, Word,
        },
    };

    /// What a person types or pastes.
    pub mod typed {
        pub use crate::typed::{amount, cells, number, rounded_amount};
    }
}

//! How a table was taken, for a preview.

use serde::{Deserialize, Serialize};

use super::{Field, Role};
use crate::{ReadError, error::excerpt, sheet::Row};

/// The rows that a preview shows.
const SHOWN: usize = 6;

/// How a table was taken.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Layout {
    /// A workbook's sheets that hold something.
    pub sheets: Vec<String>,
    /// The one of them that was read.
    pub sheet: String,
    /// Whether rows and columns were swapped.
    pub swapped: bool,
    /// The columns, from left to right.
    pub columns: Vec<Column>,
    /// The number of rows that are projects or reviews.
    pub rows: usize,
    /// Whether neither the table nor the options state a budget.
    pub lacks_budget: bool,
    /// The places of the projects whose cost is blank, each with the refusal that says where.
    pub lacks_costs: Vec<(usize, ReadError)>,
}

/// One column of a table.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Column {
    /// Its key in [`Options::roles`](crate::Options::roles).
    pub index: u32,
    /// Its header.
    pub header: String,
    /// What it was taken to hold.
    pub role: Role,
    /// Its cells in the first few rows.
    pub samples: Vec<Sample>,
}

/// One cell of a table.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Sample {
    /// The start of a text. It is empty for a blank.
    Text(String),
    /// The number that was read.
    Number(f64),
    /// What stands where a number should.
    Unreadable(String),
}

impl Layout {
    pub(super) fn show(&mut self, fields: &[Field], rows: &[Row]) {
        let sample = |field: &Field, row: &Row| match row.get(field.index) {
            Some(cell) if field.role.is_numeric() => match field.number(cell) {
                Ok(number) => number.map_or(Sample::Text(String::new()), Sample::Number),
                Err(_) => Sample::Unreadable(excerpt(&cell.text)),
            },
            cell => Sample::Text(cell.map(|cell| excerpt(&cell.text)).unwrap_or_default()),
        };
        let column = |field: &Field| Column {
            index: field.index,
            header: excerpt(&field.header),
            role: field.role,
            samples: rows.iter().take(SHOWN).map(|row| sample(field, row)).collect(),
        };
        (self.columns, self.rows) = (fields.iter().map(column).collect(), rows.len());
    }
}

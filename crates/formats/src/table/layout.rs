//! The reading of a table, for the page to show and the command to state.

use serde::{Deserialize, Serialize};

use super::{Field, Role, Setting, Shape, Values, scorer::Scorer};
use crate::{ReadError, error::excerpt, fault::Fault, sheet::Row};

/// The rows that a preview shows.
const SHOWN: usize = 6;

/// How a table was read. Its sentences are in the language that was spoken while reading.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Layout {
    /// A workbook's sheets that hold something.
    pub sheets: Vec<String>,
    /// What each row is.
    pub shape: Shape,
    /// The columns, from left to right.
    pub columns: Vec<Column>,
    /// The number of rows that are projects, reviews or responses.
    pub rows: usize,
    /// What the scores' values mean.
    pub values: Values,
    /// Whether the cells name projects, and so can only be ticks or places.
    pub(super) names_projects: bool,
    /// The lowest and the highest value.
    pub range: Option<(f64, f64)>,
    /// The texts that stand for scores or could not be read.
    pub words: Vec<Word>,
    /// The criteria that are averaged, each with its weight.
    pub criteria: Vec<(String, f64)>,
    /// Whether any costs were found.
    pub has_costs: bool,
    /// Whether neither the table nor the options state a budget.
    pub lacks_budget: bool,
    /// The cells that could not be read, and the costs that are missing.
    pub unread: Vec<Unread>,
    /// The reading, in a few short sentences.
    pub statement: Vec<String>,
    /// Where the evidence was weak.
    pub doubts: Vec<Setting>,
    /// The other parts of the reading that can be changed.
    pub settings: Vec<Setting>,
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

/// A text among the scores.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Word {
    /// As the table first has it.
    pub text: String,
    /// Nothing for a blank.
    pub number: Option<f64>,
    /// Whether the reader or the user knows what it means.
    pub is_known: bool,
}

/// A cost or a score that is yet to be entered.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Unread {
    /// The project's id, unless the cell is part of a ballot.
    pub project: Option<String>,
    /// The place of the group whose score it is. Nothing for a cost.
    pub group: Option<usize>,
    /// What the cell holds.
    pub text: String,
    /// Where it is, and the remedy.
    pub error: ReadError,
}

impl Unread {
    /// Whether it is a cost that is not given at all.
    pub fn is_blank(&self) -> bool {
        self.text.is_empty() && !matches!(self.error.fault.as_deref(), Some(Fault::TwoSheets { .. }))
    }
}

impl Layout {
    pub(super) fn show(&mut self, fields: &[Field], rows: &[Row], scorer: &Scorer) {
        let sample = |field: &Field, row: &Row| {
            let Some(cell) = row.get(field.index) else { return Sample::Text(String::new()) };
            let number = match field.role {
                Role::Cost => field.amount(cell).map(|amount| amount.map(|amount| amount.money.to_f64())),
                Role::Type => field.number(cell),
                Role::Scores | Role::Against if !field.names_projects => scorer.read(field, cell),
                _ => return Sample::Text(excerpt(&cell.text)),
            };
            match number {
                Ok(number) => number.map_or(Sample::Text(String::new()), Sample::Number),
                Err(_) => Sample::Unreadable(excerpt(&cell.text)),
            }
        };
        let column = |field: &Field| Column {
            index: field.index,
            header: excerpt(field.item.as_ref().unwrap_or(&field.header)),
            role: field.role,
            samples: rows.iter().take(SHOWN).map(|row| sample(field, row)).collect(),
        };
        (self.columns, self.rows) = (fields.iter().map(column).collect(), rows.len());
    }
}

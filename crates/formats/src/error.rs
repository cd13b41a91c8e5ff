//! Why an input cannot be read, and where.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::{Limit, fault::Fault, typed::CellError};

/// A refusal. It displays as a sentence with the place, the cause and the remedy.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, thiserror::Error)]
#[non_exhaustive]
pub struct ReadError {
    /// Where the trouble is.
    pub place: Place,
    /// What it is.
    pub problem: Problem,
    /// The problem as data, where [`Problem`] holds English.
    #[doc(hidden)]
    pub fault: Option<Box<Fault>>,
}

/// A place in an input. Lines, rows and columns count from 1.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Place {
    /// The input as a whole.
    Whole,
    /// A line of text.
    Line(usize),
    /// A line of text, and the key or column meant.
    Field(usize, String),
    /// A table's row.
    Row(usize),
    /// A table's cell: its row, its column, and that column's header.
    Cell(usize, usize, String),
}

/// A reason to refuse an input.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each variant's message says what it is")]
pub enum Problem {
    #[error("{0}")]
    PastLimit(Limit),
    #[error("the file cannot be read: {0}")]
    Io(String),
    #[error("the file is empty; choose one that holds projects and scores")]
    Empty,
    #[error("this is {0}, which cannot be opened; save the scores as CSV or xlsx")]
    OtherFormat(String),
    #[error("\"{0}\" cannot be read: {1}")]
    Value(String, CellError),
    #[error("{0} is missing; add it")]
    Missing(String),
    #[error("{0} appears twice; remove or rename one")]
    Twice(String),
    #[error("{found} does not fit here; write {expected}")]
    Unexpected { found: String, expected: String },
    #[error("there is no {kind} \"{name}\"; add it, or correct the spelling")]
    Unknown { kind: String, name: String },

    #[error("this is not valid JSON ({0}); correct it there, or get a whole copy of the file")]
    Json(String),
    #[error("this is not a scenario file: it lacks \"format\": \"collective-knapsack\"")]
    NotAScenario,
    #[error(
        "this was saved in format version {0} by a newer Collective Knapsack, and this one reads up to version 2; \
         update the app to open it"
    )]
    NewerVersion(u64),
    #[error("the link is damaged or was cut short; copy the whole link again, or ask for the file")]
    DamagedLink,

    #[error("the workbook is damaged or cut short ({0}); save it again, or as CSV")]
    DamagedWorkbook(String),
    #[error("the workbook is protected by a password; save a copy without one")]
    Password,
    #[error(
        "no header row was found; start with one such as \"project, cost, Parents, Seniors\", and separate \
         columns by commas, semicolons or tabs"
    )]
    NoHeader,
    #[error("there are no projects below the header; add one row for each")]
    NoProjects,
    #[error("the table has no budget; give one")]
    NoBudget,
    #[error(
        "it has {} but the header has {expected}; put quotes round any name or number that contains the separator",
        counted(*found, "cell")
    )]
    RowLength { found: usize, expected: usize },
    #[error("the cost is blank; enter one (0 if the project is free), or remove the row")]
    NoCost,
    #[error("it is in {0} but other costs are in {1}; convert them to one currency")]
    MixedCurrencies(String, String),
    #[error(
        "\"{0}\" has another cost in row {1}; give it one cost, or give the two projects different names"
    )]
    TwoCosts(String, usize),
    #[error(
        "each row is one review, but it is not clear which column holds the score; head that one \"score\""
    )]
    WhichScore,
    #[error("the columns \"{0}\" and \"{1}\" have the same role; give one of them another")]
    SameRole(String, String),
    #[doc(hidden)]
    #[error("{0} Keep only one in the file: {1}")]
    Undecided(String, String),

    #[error("voters cannot be grouped by \"{0}\"; choose one of: {1}")]
    NoSuchColumn(String, String),
    #[error("only a Pabulib election or a form has voters to group; leave the grouping out")]
    NoVoters,
    #[error(
        "the ballot names {} but gives {}; give one for each",
        counted(*projects, "project"),
        counted(*points, "number")
    )]
    PointCount { projects: usize, points: usize },
}

/// `1 cell`, `3 cells`.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

impl Problem {
    pub(crate) fn at(self, place: Place) -> ReadError {
        ReadError { place, problem: self, fault: None }
    }

    pub(crate) fn value(text: &str, error: CellError) -> Self {
        Self::Value(excerpt(text), error)
    }
}

impl From<Problem> for ReadError {
    fn from(problem: Problem) -> Self {
        problem.at(Place::Whole)
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut problem = self.problem.to_string();
        match &self.place {
            Place::Whole => {
                if let Some(first) = problem.get_mut(..1) {
                    first.make_ascii_uppercase();
                }
            }
            Place::Line(line) => write!(f, "Line {line}: ")?,
            Place::Field(line, field) => write!(f, "Line {line}, {field}: ")?,
            Place::Row(row) => write!(f, "Row {row}: ")?,
            Place::Cell(row, column, header) => {
                write!(f, "Row {row}, column {} (\"{header}\"): ", column_letters(*column))?;
            }
        }
        write!(f, "{problem}.")
    }
}

/// A column's name in a spreadsheet: A for 1, AA for 27.
pub fn column_letters(column: usize) -> String {
    match column.checked_sub(1) {
        Some(index) => format!("{}{}", column_letters(index / 26), char::from(b'A' + (index % 26) as u8)),
        None => String::new(),
    }
}

/// The start of a user's text, fit to quote on one line of a terminal.
pub(crate) fn excerpt(text: &str) -> String {
    let mut letters = text.chars().map(|letter| if letter.is_control() { ' ' } else { letter });
    let start: String = letters.by_ref().take(60).collect();
    if letters.next().is_some() { start + "…" } else { start }
}

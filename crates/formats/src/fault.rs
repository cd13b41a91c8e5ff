//! As data, the refusals that a [`Problem`] holds partly in English.
//!
//! The page and the command word a [`Fault`] in the user's language. The [`Problem`] is made from it here.

use serde::{Deserialize, Serialize};

use crate::{Place, Problem, ReadError, error::excerpt};

/// What is wrong with an input. A user's texts in it are cut to a length fit to quote.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[expect(missing_docs, reason = "the problem that is made from each variant says what it is")]
pub enum Fault {
    OtherFormat(OtherFormat),
    Json {
        line: usize,
        character: usize,
        is_cut_short: bool,
    },
    Unexpected {
        found: String,
        expected: Expected,
    },

    MissingKey(String),
    MissingNameOrId,
    MissingName,
    MissingNameColumn,
    MissingScorer,
    MissingSection(String),
    MissingMetaKey(String),
    MissingColumn(String),
    MissingId,

    KeyTwice,
    GroupTwice(String),
    IdTwice(String),

    UnknownGroup(String),
    UnknownProject(String),
    UnknownSheet(String),
    UnknownColumn(String),
    UnknownQuestion(String),
    UnknownCriterion(String),
    UnknownEncoding(String),

    NoAnswers,
    NotAForm,
    NoPrice(String),
    ListWithoutCosts(String),
    NothingMatches(String),
    NotListed {
        name: String,
        list: String,
    },
    TwoSheets {
        name: String,
        sheet: String,
    },
    /// A question that the reader cannot answer, and its answers, in the language that was spoken while reading.
    Undecided(String, Vec<String>),
}

/// A kind of file that holds no scores.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, thiserror::Error)]
#[expect(missing_docs, reason = "each variant's message says what it is")]
pub enum OtherFormat {
    #[error("a PDF document")]
    Pdf,
    #[error("a picture")]
    Picture,
    #[error("a compressed archive")]
    Gzip,
    #[error("an archive, or a document of another kind")]
    Zip,
    #[error("a formatted document")]
    RichText,
    #[error("an Office document but no workbook")]
    Office,
    #[error("a web page or XML")]
    Markup,
    #[error("UTF-32 text")]
    Utf32,
    #[error("not text or a workbook but some other data")]
    Binary,
}

/// What should stand in a value's place.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, thiserror::Error)]
#[expect(missing_docs, reason = "each variant's message says what it is")]
pub enum Expected {
    /// One of a few keywords.
    #[error("{}", alternatives(.0))]
    Either(Vec<String>),
    /// One of many.
    #[error("one of {}", .0.join(", "))]
    OneOf(Vec<String>),
    #[error("text in quotes")]
    Text,
    #[error("a number, such as 7.5")]
    Number,
    #[error("digits with at most a decimal point, such as \"1250.50\"")]
    Amount,
    #[error("a whole number, such as 1")]
    Whole,
    #[error("a number above 0")]
    Positive,
    #[error("an uncertainty of 0 or more")]
    Uncertainty,
    #[error("a list in [ ]")]
    List,
    #[error("keys and values in {{ }}")]
    Object,
    #[error("valid text in keys")]
    ValidKeys,
    #[error("it as it was saved, to fit the rest of the log of ballots")]
    Logged,
    #[error("two different ends")]
    DifferentEnds,
    #[error("the project's id, as several have this name")]
    ProjectId,
    #[error("one election, with VOTES last")]
    OneElection,
}

impl Expected {
    pub(crate) fn either<'a>(keywords: impl IntoIterator<Item = &'a str>) -> Self {
        Self::Either(keywords.into_iter().map(String::from).collect())
    }

    pub(crate) fn one_of<'a>(keywords: impl IntoIterator<Item = &'a str>) -> Self {
        Self::OneOf(keywords.into_iter().map(String::from).collect())
    }
}

fn alternatives(keywords: &[String]) -> String {
    match keywords.split_last() {
        Some((last, others)) if !others.is_empty() => format!("{} or {last}", others.join(", ")),
        _ => keywords.concat(),
    }
}

impl Fault {
    pub(crate) fn unexpected(found: &str, expected: Expected) -> Self {
        Self::Unexpected { found: excerpt(found), expected }
    }

    pub(crate) fn at(self, place: Place) -> ReadError {
        ReadError { place, problem: self.problem(), fault: Some(Box::new(self)) }
    }

    fn problem(&self) -> Problem {
        let unknown = |kind: &str, name: &str| Problem::Unknown { kind: kind.into(), name: name.into() };
        match self {
            Self::OtherFormat(kind) => Problem::OtherFormat(kind.to_string()),
            // The cause is the parser's to give.
            Self::Json { .. } => Problem::Json(String::new()),
            Self::Unexpected { found, expected } => {
                Problem::Unexpected { found: found.clone(), expected: expected.to_string() }
            }

            Self::MissingKey(key) => Problem::Missing(format!("\"{key}\"")),
            Self::MissingNameOrId => Problem::Missing("the project's \"name\" or \"id\"".into()),
            Self::MissingName => Problem::Missing("the project's name".into()),
            Self::MissingNameColumn => Problem::Missing("a column with the projects' names".into()),
            Self::MissingScorer => Problem::Missing("who gave this score".into()),
            Self::MissingSection(name) => Problem::Missing(format!("the {name} section of a Pabulib file")),
            Self::MissingMetaKey(key) => Problem::Missing(format!("\"{key}\" in the META section")),
            Self::MissingColumn(name) => Problem::Missing(format!("the column \"{name}\"")),
            Self::MissingId => Problem::Missing("the id".into()),

            Self::KeyTwice => Problem::Twice("this key".into()),
            Self::GroupTwice(name) => Problem::Twice(format!("the group \"{name}\"")),
            Self::IdTwice(id) => Problem::Twice(format!("the id \"{id}\"")),

            Self::UnknownGroup(name) => unknown("group", name),
            Self::UnknownProject(name) => unknown("project", name),
            Self::UnknownSheet(name) => unknown("sheet", name),
            Self::UnknownColumn(name) => unknown("column", name),
            Self::UnknownQuestion(name) => unknown("question", name),
            Self::UnknownCriterion(name) => unknown("criterion", name),
            Self::UnknownEncoding(name) => unknown("encoding", name),

            Self::NoAnswers => Problem::Missing("a question about the projects, with its answers,".into()),
            Self::NotAForm => Problem::Missing("a row for each respondent".into()),
            Self::NoPrice(name) => Problem::Missing(format!("the cost in the name \"{name}\"")),
            Self::ListWithoutCosts(list) => Problem::Missing(format!("a column of costs in \"{list}\"")),
            Self::NothingMatches(list) => Problem::Missing(format!("any of these projects in \"{list}\"")),
            Self::NotListed { name, list } => {
                Problem::Missing(format!("the cost of \"{name}\" in \"{list}\""))
            }
            Self::TwoSheets { name, sheet } => Problem::Unexpected {
                found: format!("the cost of \"{name}\" on the sheet \"{sheet}\""),
                expected: "the same on every sheet".into(),
            },
            Self::Undecided(question, answers) => Problem::Undecided(question.clone(), alternatives(answers)),
        }
    }
}

impl From<Fault> for ReadError {
    fn from(fault: Fault) -> Self {
        fault.at(Place::Whole)
    }
}

impl From<OtherFormat> for ReadError {
    fn from(kind: OtherFormat) -> Self {
        Fault::OtherFormat(kind).into()
    }
}

//! What kinds of value a column holds.

use std::collections::HashMap;

use super::{
    numbers::{is_date, rough},
    verbal::Family,
    written::Written,
};
use crate::{
    numeral::is_blank,
    sheet::{FilledCell, Kind},
};

/// A column's kind is judged by this many of its cells.
pub(super) const JUDGED: usize = 300;

/// How many of a column's first cells are of each kind. Blanks and abstentions are not counted.
#[derive(Clone, Copy, Default)]
pub(super) struct Profile {
    pub(super) filled: usize,
    pub(super) numbers: usize,
    /// Cells such as "7 or 8", which must not make a group's column pass for text.
    pub(super) attempts: usize,
    /// Numbers with a label that is of no known scale.
    pub(super) coded: usize,
    pub(super) phrases: usize,
    /// Those of the phrases that are neither yes and no nor high and low.
    pub(super) graded: usize,
    pub(super) yes_no: usize,
    pub(super) dates: usize,
    pub(super) emails: usize,
    pub(super) low: f64,
    pub(super) high: f64,
    /// The highest but one.
    pub(super) second: f64,
}

impl Profile {
    pub(super) fn of(cells: &[&FilledCell]) -> Self {
        let mut profile = Self { low: f64::INFINITY, high: f64::NEG_INFINITY, ..Self::default() };
        let mut known = HashMap::new();
        for cell in cells.iter().filter(|cell| !is_blank(&cell.text)).take(JUDGED) {
            let number = rough(cell);
            let is_date = number.is_none() && is_date(cell);
            let written = (number.is_none() && !is_date && cell.kind == Kind::Text)
                .then(|| *known.entry(&cell.text).or_insert_with(|| Written::parse(&cell.text)))
                .flatten();
            match (written, number.or(written.and_then(Written::number))) {
                (Some(Written::Abstention), _) => continue,
                (Some(Written::Labelled(_, None)), _) => profile.coded += 1,
                (Some(Written::Phrase(phrase)), _) => {
                    profile.phrases += 1;
                    profile.graded += usize::from(phrase.family == Family::Graded);
                    profile.yes_no += usize::from(phrase.family == Family::YesNo);
                }
                (_, Some(number)) => {
                    profile.numbers += 1;
                    profile.second = profile.second.max(number.min(profile.high));
                    (profile.low, profile.high) = (profile.low.min(number), profile.high.max(number));
                }
                _ if is_date => profile.dates += 1,
                _ if is_email(&cell.text) => profile.emails += 1,
                _ => profile.attempts += usize::from(is_attempt(cell)),
            }
            profile.filled += 1;
        }
        profile
    }
}

pub(super) fn is_email(text: &str) -> bool {
    !text.contains(' ')
        && text.split_once('@').is_some_and(|(name, host)| !name.is_empty() && host.contains('.'))
}

fn is_attempt(cell: &FilledCell) -> bool {
    let starts_well = cell.text.starts_with(|first: char| first.is_ascii_digit() || first == '=');
    cell.kind == Kind::Formula
        || (cell.text.len() <= 10 && starts_well && cell.text.matches(['-', '/', '.', ':']).count() <= 1)
}

//! Which group a voter belongs to.

use knapsack_engine::Group;

use super::{Columns, cell};
use crate::{Problem, ReadError, error::excerpt, records::Record};

/// The columns that are tried, in this order, when the user names none.
pub(super) const USUAL: [&str; 2] = ["neighborhood", "district"];
/// In place of a column: one group of all.
pub(super) const NONE: &str = "none";

const UNKNOWN: &str = "Unknown";
const SEVERAL: &str = "More than one";

/// Each band's first age and name.
const AGES: [(f64, &str); 6] = [
    (1.0, "0–17"),
    (18.0, "18–29"),
    (30.0, "30–44"),
    (45.0, "45–59"),
    (60.0, "60–74"),
    (75.0, "75 and over"),
];

/// How the voters are to be grouped.
#[derive(Clone, Copy)]
pub(super) struct Wish<'a> {
    pub(super) column: &'a str,
    /// Whether all voters with a list in that column, such as `North,Harbour`, form one group.
    pub(super) merges_lists: bool,
}

pub(super) struct Grouping {
    /// The columns that describe voters.
    pub(super) choices: Vec<String>,
    /// The chosen one, and its place.
    pub(super) column: Option<(String, usize)>,
    merges_lists: bool,
}

impl Grouping {
    pub(super) fn new(columns: &Columns, wish: Wish) -> Result<Self, ReadError> {
        let describes = |name: &&String| !["", "voter_id", "vote", "points"].contains(&name.as_str());
        let choices: Vec<String> = columns.0.iter().filter(describes).cloned().collect();
        let find = |name: &str| {
            let spelling = |name: &str| name.trim().to_lowercase().replace("neighbour", "neighbor");
            let found = choices.iter().find(|choice| spelling(choice) == spelling(name))?;
            Some((found.clone(), columns.find(found)?))
        };
        let column = match wish.column {
            wanted if wanted.eq_ignore_ascii_case(NONE) => None,
            wanted => Some(find(wanted).ok_or_else(|| {
                let choices: Vec<String> =
                    choices.iter().map(|choice| excerpt(choice)).chain([NONE.into()]).collect();
                Problem::NoSuchColumn(excerpt(wanted), choices.join(", "))
            })?),
        };
        Ok(Self { choices, column, merges_lists: wish.merges_lists })
    }

    pub(super) fn of<'r>(&self, voter: &Record<'r>) -> &'r str {
        let Some((name, place)) = &self.column else { return "All voters" };
        let value = cell(voter, Some(*place));
        match (name == "age").then(|| value.parse::<f64>()) {
            Some(Ok(age)) => AGES
                .iter()
                .rfind(|(first, _)| (*first..120.0).contains(&age))
                .map_or(UNKNOWN, |(_, band)| band),
            _ if value.is_empty() => UNKNOWN,
            _ if self.merges_lists && value.contains(',') => SEVERAL,
            _ => value,
        }
    }
}

/// Whether the column was blank for every voter.
pub(super) fn is_blank(groups: &[Group]) -> bool {
    matches!(groups, [only] if only.name == UNKNOWN)
}

/// Sorts "2" before "10", and the unknown last.
pub(super) fn sort_key(name: &str) -> (bool, bool, u64, String) {
    let digits = name.split(|letter: char| !letter.is_ascii_digit()).next().unwrap_or_default();
    (name == UNKNOWN, name == SEVERAL, digits.parse().unwrap_or(u64::MAX), name.to_lowercase() + name)
}

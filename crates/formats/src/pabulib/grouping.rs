//! Which group a voter belongs to.

use super::{Columns, cell};
use crate::{Problem, ReadError, error::excerpt, records::Record};

pub(super) const UNKNOWN: &str = "Unknown";

/// Each band's first age and name.
const AGES: [(f64, &str); 6] = [
    (1.0, "0–17"),
    (18.0, "18–29"),
    (30.0, "30–44"),
    (45.0, "45–59"),
    (60.0, "60–74"),
    (75.0, "75 and over"),
];

pub(super) struct Grouping {
    /// The columns that describe voters.
    pub(super) choices: Vec<String>,
    /// The chosen one, and its place.
    pub(super) column: Option<(String, usize)>,
}

impl Grouping {
    pub(super) fn new(columns: &Columns, wanted: Option<&str>) -> Result<Self, ReadError> {
        let describes = |name: &&String| !["", "voter_id", "vote", "points"].contains(&name.as_str());
        let choices: Vec<String> = columns.0.iter().filter(describes).cloned().collect();
        let find = |name: &str| {
            let spelling = |name: &str| name.trim().to_lowercase().replace("neighbour", "neighbor");
            let found = choices.iter().find(|choice| spelling(choice) == spelling(name))?;
            Some((found.clone(), columns.find(found)?))
        };
        let column = match wanted {
            None => find("neighborhood").or_else(|| find("district")),
            Some(wanted) if wanted.eq_ignore_ascii_case("none") => None,
            Some(wanted) => Some(find(wanted).ok_or_else(|| {
                let choices: Vec<String> =
                    choices.iter().map(|choice| excerpt(choice)).chain(["none".into()]).collect();
                Problem::NoSuchColumn(excerpt(wanted), choices.join(", "))
            })?),
        };
        Ok(Self { choices, column })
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
            _ => value,
        }
    }
}

/// Sorts "2" before "10", and the unknown last.
pub(super) fn sort_key(name: &str) -> (bool, u64, String) {
    let digits = name.split(|letter: char| !letter.is_ascii_digit()).next().unwrap_or_default();
    (name == UNKNOWN, digits.parse().unwrap_or(u64::MAX), name.to_lowercase() + name)
}

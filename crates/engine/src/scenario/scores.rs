//! One project's row of numbers.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

/// A number or a blank for each group, by the group's place in the list.
///
/// Places never set are blank. Clones share their memory until one is changed, which keeps undo cheap.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Scores(Arc<Vec<Option<f64>>>);

impl Scores {
    /// The number for a group, unless it is blank.
    pub fn get(&self, group: usize) -> Option<f64> {
        self.0.get(group).copied().flatten()
    }

    /// Sets or blanks a group's number.
    pub fn set(&mut self, group: usize, number: Option<f64>) {
        if self.get(group) != number {
            self.rearrange(group + 1, |row| row[group] = number);
        }
    }

    /// The groups that are not blank, with their numbers.
    pub fn iter(&self) -> impl Iterator<Item = (usize, f64)> + Clone + '_ {
        self.0.iter().enumerate().filter_map(|(group, number)| Some((group, (*number)?)))
    }

    /// Whether every group is blank.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Changes the row, padded to `length`. Trailing blanks are dropped, so that equal rows compare equal.
    pub(super) fn rearrange(&mut self, length: usize, change: impl FnOnce(&mut Vec<Option<f64>>)) {
        let row = Arc::make_mut(&mut self.0);
        row.resize(row.len().max(length), None);
        change(row);
        while row.last() == Some(&None) {
            row.pop();
        }
    }
}

impl FromIterator<Option<f64>> for Scores {
    fn from_iter<I: IntoIterator<Item = Option<f64>>>(numbers: I) -> Self {
        let mut scores = Self::default();
        scores.rearrange(0, |row| row.extend(numbers));
        scores
    }
}

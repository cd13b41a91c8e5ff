//! Which project and which reviewer each row is about.

use std::{borrow::Cow, collections::HashMap};

use super::{Field, Role, field::with};
use crate::{Limit, ReadError, names::spelling, sheet::Row};

/// Distinct things, numbered in the order in which they are first met.
pub(super) struct Numbering {
    /// Each row's thing.
    pub(super) of_row: Vec<usize>,
    /// Each thing's first row.
    pub(super) first_rows: Vec<usize>,
}

impl Numbering {
    pub(super) fn new<T: std::hash::Hash + Eq>(
        things: impl Iterator<Item = T>,
        limit: Limit,
    ) -> Result<Self, ReadError> {
        let (mut numbers, mut numbering) =
            (HashMap::new(), Self { of_row: Vec::new(), first_rows: Vec::new() });
        for (row, thing) in things.enumerate() {
            let number = *numbers.entry(thing).or_insert(numbering.first_rows.len());
            if number == numbering.first_rows.len() {
                numbering.first_rows.push(row);
                limit.check(number + 1)?;
            }
            numbering.of_row.push(number);
        }
        Ok(numbering)
    }
}

/// Which project and, in a long table, which group each row is about.
pub(super) struct Index {
    pub(super) projects: Numbering,
    pub(super) groups: Option<Numbering>,
}

impl Index {
    /// Counts projects and groups against the limits, before any number is read.
    pub(super) fn new(
        fields: &[Field],
        rows: &[Row],
        is_long: bool,
        columns: usize,
    ) -> Result<Self, ReadError> {
        let [name, id, group] =
            [Role::Name, Role::Id, Role::Group].map(|role| with(fields, role).map(|it| it.index));
        // Where no name has two ids, the id alone tells the project, however each judge spelled its name.
        let mut ids = HashMap::new();
        let trusts_ids = is_long
            && id.is_some()
            && rows.iter().all(|row| {
                !row.text(id).is_empty() && *ids.entry(row.text(name)).or_insert(row.text(id)) == row.text(id)
            });
        let mut above = ("", "");
        let keys = rows.iter().enumerate().map(|(at, row)| -> (usize, Cow<str>, Cow<str>) {
            let key = (row.text(id), if trusts_ids { "" } else { row.text(name) });
            // A long table may name a project only in the first of its rows.
            if key != ("", "") || !is_long {
                above = key;
            }
            (if is_long { 0 } else { at }, spelling(above.0), spelling(above.1))
        });
        let projects = Numbering::new(keys, Limit::Projects)?;
        let groups = rows.iter().map(|row| spelling(row.text(group)).to_lowercase());
        let groups = group.map(|_| Numbering::new(groups, Limit::Groups)).transpose()?;
        Limit::check_shape(
            projects.first_rows.len(),
            groups.as_ref().map_or(columns, |it| it.first_rows.len()),
        )?;
        Ok(Self { projects, groups })
    }
}

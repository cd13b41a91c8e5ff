//! Finding the header among the titles above a table.

use std::collections::{BTreeMap, BTreeSet};

use super::{
    numbers::is_number,
    words::{Heading, heading},
};
use crate::{
    numeral::is_blank,
    sheet::{Row, Sheet},
};

/// How many rows from the top the header is looked for.
const DEPTH: usize = 60;

pub(super) struct Header<'a> {
    pub(super) row: Row<'a>,
    /// The index of its last row: a header may take two.
    pub(super) last: u32,
    pub(super) texts: BTreeMap<u32, &'a str>,
    /// How many kinds of telling word it has.
    pub(super) known: usize,
}

impl<'a> Header<'a> {
    pub(super) fn find(sheet: &'a Sheet) -> Option<Self> {
        let mut best: Option<((usize, usize), Row)> = None;
        let mut data_rows = 0;
        for row in sheet.rows().take(DEPTH) {
            let filled = row.0.iter().filter(|cell| !is_blank(&cell.text)).count();
            let has_numbers = row.0.iter().any(is_number);
            let known = known(row);
            // Groups may be numbered, as in "project, 1, 2, 3", but "Budget, 5000, EUR" is no header.
            let names_projects = || {
                let mut headings = row.0.iter().filter_map(|cell| heading(&cell.text));
                headings.any(|heading| heading >= Heading::Reviewer)
            };
            let is_candidate = if has_numbers {
                // Under a header as wide, it is a project whose cells happen to hold such words.
                filled > best.map_or(2, |((known, filled), _)| if known > 1 { filled } else { 2 })
                    && (names_projects() || (best.is_none() && sheet.swapped && known > 0))
            } else {
                (filled > 1 || row.first().column == 1) && (known > 0 || data_rows < 3)
            };
            if is_candidate && best.is_none_or(|(merit, _)| (known, filled) > merit) {
                best = Some(((known, filled), row));
            } else if has_numbers && filled > 1 {
                if best.is_some_and(|((known, filled), _)| known > 1 || filled > 2) {
                    break;
                }
                data_rows += 1;
            }
        }
        let ((known, _), row) = best?;
        let texts = row.0.iter().map(|cell| (cell.column, &*cell.text)).collect();
        let mut header = Self { row, last: row.index(), texts, known };
        header.take_second_row(sheet);
        Some(header)
    }

    /// Under a merged "Scores", the groups' names stand in a row of their own.
    fn take_second_row(&mut self, sheet: &'a Sheet) {
        let Some(next) = sheet.rows().find(|row| row.index() > self.last) else { return };
        let fills_gaps = next.0.iter().any(|cell| !self.texts.contains_key(&cell.column));
        if fills_gaps && next.first().column > self.row.first().column && !next.0.iter().any(is_number) {
            self.texts.extend(next.0.iter().map(|cell| (cell.column, &*cell.text)));
            self.last = next.index();
        }
    }

    /// Whether the first column reads like a header and this row does not.
    pub(super) fn runs_down(&self, sheet: &Sheet) -> bool {
        let headings: Vec<_> = self.texts.values().map(|text| heading(text)).collect();
        if headings.iter().skip(1).flatten().any(|heading| *heading != Heading::Total) {
            return false;
        }
        let corner = heading(&self.row.first().text);
        let mut below = sheet.rows().filter(|row| row.index() > self.last && row.0.len() > 2);
        let is_cost = |row: Row| {
            heading(&row.first().text) == Some(Heading::Cost) && !row.first().text.contains("otal")
        };
        corner != Some(Heading::Cost)
            && (matches!(corner, Some(Heading::Reviewer | Heading::Group)) || below.any(is_cost))
    }
}

fn known(row: Row) -> usize {
    let headings = row.0.iter().filter_map(|cell| heading(&cell.text));
    let telling =
        |heading: &Heading| *heading >= Heading::Score || matches!(heading, Heading::Cost | Heading::Budget);
    headings.filter(telling).collect::<BTreeSet<_>>().len()
}

//! The filled cells of a table, wherever it came from. Empty cells take no room, however many a file declares.

use crate::{Limit, Place, Problem, ReadError, error::excerpt, numeral::trim};

/// As many columns as a spreadsheet has.
const COLUMNS: u32 = 16_384;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Kind {
    /// Anything written, numbers in any notation included.
    Text,
    /// A workbook's own number, which needs no notation.
    Number,
    Date,
    /// A formula that failed or was never computed.
    Formula,
}

#[derive(Debug)]
pub(crate) struct FilledCell {
    /// From 0, as is `column`.
    pub(crate) row: u32,
    pub(crate) column: u32,
    pub(crate) kind: Kind,
    /// Trimmed, and never empty.
    pub(crate) text: Box<str>,
}

/// The cells of one row: at least one, from left to right.
#[derive(Clone, Copy)]
pub(crate) struct Row<'a>(pub(crate) &'a [FilledCell]);

impl<'a> Row<'a> {
    pub(crate) fn first(self) -> &'a FilledCell {
        &self.0[0]
    }

    pub(crate) fn index(self) -> u32 {
        self.first().row
    }

    pub(crate) fn get(self, column: u32) -> Option<&'a FilledCell> {
        self.0.binary_search_by_key(&column, |cell| cell.column).ok().map(|found| &self.0[found])
    }

    pub(crate) fn text(self, column: Option<u32>) -> &'a str {
        column.and_then(|column| self.get(column)).map_or("", |cell| &cell.text)
    }
}

#[derive(Default)]
pub(crate) struct Sheet {
    cells: Vec<FilledCell>,
    bytes: usize,
    /// For separated values, each row's index and its number of cells, empty ones included.
    pub(crate) lengths: Vec<(u32, usize)>,
    /// For separated values, what separates them.
    pub(crate) separator: Option<u8>,
    /// Whether the source has more cells than were asked for.
    pub(crate) partial: bool,
    pub(crate) swapped: bool,
}

impl Sheet {
    pub(crate) fn add(&mut self, (row, column): (u32, u32), kind: Kind, text: &str) -> Result<(), ReadError> {
        let text = trim(text);
        if text.is_empty() {
            return Ok(());
        }
        if column >= COLUMNS {
            return Err(Problem::PastLimit(Limit::Groups).into());
        }
        // A workbook stores a text once, however many cells show it.
        self.bytes += text.len();
        Limit::Unpacked.check(self.bytes)?;
        self.cells.push(FilledCell { row, column, kind, text: text.into() });
        Ok(())
    }

    pub(crate) fn len(&self) -> usize {
        self.cells.len()
    }

    /// Puts the cells in reading order, which a workbook need not keep.
    pub(crate) fn sort(&mut self) {
        self.cells.sort_by_key(|cell| (cell.row, cell.column));
        self.cells.dedup_by_key(|cell| (cell.row, cell.column));
    }

    pub(crate) fn retain(&mut self, keep: impl FnMut(&FilledCell) -> bool) {
        self.cells.retain(keep);
    }

    pub(crate) fn append(&mut self, other: Self) {
        self.cells.extend(other.cells);
        self.sort();
    }

    pub(crate) fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        self.cells.chunk_by(|one, next| one.row == next.row).map(Row)
    }

    pub(crate) fn length(&self, row: u32) -> Option<usize> {
        self.lengths.binary_search_by_key(&row, |(row, _)| *row).ok().map(|found| self.lengths[found].1)
    }

    /// Turns rows into columns, leaving out those before `first_row`.
    pub(crate) fn swap(&mut self, first_row: u32) {
        self.cells.retain(|cell| cell.row >= first_row);
        for cell in &mut self.cells {
            (cell.row, cell.column) = (cell.column, cell.row);
        }
        self.sort();
        self.lengths.clear();
        self.swapped = true;
    }

    /// Where the user finds a cell.
    pub(crate) fn place(&self, row: u32, column: u32, header: &str) -> Place {
        let (row, column) = if self.swapped { (column, row) } else { (row, column) };
        Place::Cell(row as usize + 1, column as usize + 1, excerpt(header))
    }
}

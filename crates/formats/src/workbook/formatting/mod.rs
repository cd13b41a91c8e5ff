//! Which rows and columns of a sheet are hidden, and which cells are merged. The cell readers tell neither in full.

mod ods;
#[cfg(test)]
mod tests;
mod xls;
mod xlsx;

use std::{
    borrow::Cow,
    io::{BufReader, Read},
    ops::RangeInclusive,
};

use calamine::Sheets;
use quick_xml::{
    escape::unescape,
    events::{BytesStart, Event},
};

use super::{Workbook, damaged};
use crate::ReadError;

/// The size of a spreadsheet. No range reaches past it.
const ROWS: u32 = 1_048_576;
const COLUMNS: u32 = 16_384;

/// Indices are from 0. No range is empty, and one may reach far past the filled cells.
#[derive(Debug, Default, PartialEq)]
pub(crate) struct Formatting {
    /// Sorted, and neither overlapping nor touching, as are `hidden_columns`.
    pub(crate) hidden_rows: Vec<RangeInclusive<u32>>,
    pub(crate) hidden_columns: Vec<RangeInclusive<u32>>,
    /// Rows and columns, sorted by their first cell. Only in a damaged file do they overlap.
    pub(crate) merged: Vec<(RangeInclusive<u32>, RangeInclusive<u32>)>,
}

impl Workbook<'_> {
    pub(crate) fn formatting(&mut self, sheet_name: &str) -> Result<Formatting, ReadError> {
        let found = match &self.sheets {
            Sheets::Ods(_) => ods::read(self.bytes, sheet_name)?,
            Sheets::Xls(workbook) => xls::read(self.bytes, workbook, sheet_name)?,
            _ => xlsx::read(self.bytes, sheet_name)?,
        };
        found.map(Formatting::tidied).ok_or_else(|| damaged("a sheet is missing"))
    }
}

impl Formatting {
    fn tidied(self) -> Self {
        let merged = self.merged.into_iter();
        let mut merged: Vec<_> = merged
            .filter_map(|(rows, columns)| within(rows, ROWS).zip(within(columns, COLUMNS)))
            .filter(|(rows, columns)| rows.start() < rows.end() || columns.start() < columns.end())
            .collect();
        merged.sort_by_key(|(rows, columns)| (*rows.start(), *columns.start()));
        Self {
            hidden_rows: joined(self.hidden_rows, ROWS),
            hidden_columns: joined(self.hidden_columns, COLUMNS),
            merged,
        }
    }
}

fn within(range: RangeInclusive<u32>, size: u32) -> Option<RangeInclusive<u32>> {
    Some(*range.start()..=(size - 1).min(*range.end())).filter(|range| !range.is_empty())
}

fn joined(ranges: Vec<RangeInclusive<u32>>, size: u32) -> Vec<RangeInclusive<u32>> {
    let mut ranges: Vec<_> = ranges.into_iter().filter_map(|range| within(range, size)).collect();
    ranges.sort_unstable_by_key(|range| *range.start());
    ranges.dedup_by(|next, kept| {
        let touches = *next.start() <= kept.end() + 1;
        if touches {
            *kept = *kept.start()..=*kept.end().max(next.end());
        }
        touches
    });
    ranges
}

/// Shows `visit` each opening tag and its depth, without holding the document.
fn each_tag(part: impl Read, mut visit: impl FnMut(&BytesStart, usize)) -> Result<(), ReadError> {
    let mut xml = quick_xml::Reader::from_reader(BufReader::new(part));
    // As lenient as the cell readers.
    xml.config_mut().check_end_names = false;
    let (mut buffer, mut depth) = (Vec::new(), 0_usize);
    loop {
        buffer.clear();
        match xml.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(tag) => {
                visit(&tag, depth);
                depth += 1;
            }
            Event::Empty(tag) => visit(&tag, depth),
            Event::End(_) => depth = depth.saturating_sub(1),
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}

/// The attribute of this name, under any prefix.
fn attribute<'a>(tag: &'a BytesStart, name: &str) -> Option<Cow<'a, str>> {
    let mut attributes = tag.attributes();
    let mut attributes = attributes.with_checks(false).map_while(Result::ok);
    let found = attributes
        .find(|found| found.key.local_name().as_ref() == name && found.key.as_namespace_binding().is_none());
    match found?.value {
        Cow::Borrowed(value) => unescape(value).ok(),
        Cow::Owned(value) => Some(unescape(&value).ok()?.into_owned().into()),
    }
}

/// A count or a position from 1. One that is too large for its type is past the sheet's edge anyway.
fn number(tag: &BytesStart, name: &str) -> Option<u32> {
    let stated: u64 = attribute(tag, name)?.trim().parse().ok()?;
    Some(stated.try_into().unwrap_or(u32::MAX))
}

use std::{io::Cursor, ops::RangeInclusive};

use quick_xml::events::BytesStart;
use zip::ZipArchive;

use super::{Formatting, attribute, each_tag, number};
use crate::{ReadError, workbook::damaged};

pub(super) fn read(bytes: &[u8], sheet_name: &str) -> Result<Option<Formatting>, ReadError> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let content = archive.by_name("content.xml").map_err(damaged)?;
    let mut found = None;
    // The depth of the sheet that the tags are in and whether it is the one, and of a table within that.
    let (mut sheet, mut inner) = (None, None);
    each_tag(content, |tag, depth| {
        sheet = sheet.filter(|(outer, _)| depth > *outer);
        inner = inner.filter(|outer| depth > *outer);
        match (tag.name().0 == "table:table", sheet, inner, &mut found) {
            (true, None, ..) => {
                let is_wanted = attribute(tag, "name").as_deref() == Some(sheet_name);
                sheet = Some((depth, is_wanted));
                if is_wanted {
                    found = Some(Table { spare: bytes.len() as u64, ..Table::default() });
                }
            }
            (true, _, None, _) => inner = Some(depth),
            (false, Some((_, true)), None, Some(table)) => table.add(tag),
            _ => {}
        }
    })?;
    Ok(found.map(|table| table.formatting))
}

#[derive(Default)]
struct Table {
    formatting: Formatting,
    next_column: u32,
    next_row: u32,
    next_cell: u32,
    /// The first of the rows that the last row tag stands for.
    row: u32,
    /// How many more merges may come from repeats, of which one tag can ask for billions.
    spare: u64,
}

impl Table {
    fn add(&mut self, tag: &BytesStart) {
        match tag.name().0 {
            "table:table-column" => {
                let columns = advance(&mut self.next_column, count(tag, "number-columns-repeated"));
                self.formatting.hidden_columns.extend(is_hidden(tag).then_some(columns));
            }
            "table:table-row" => {
                (self.row, self.next_cell) = (self.next_row, 0);
                let rows = advance(&mut self.next_row, count(tag, "number-rows-repeated"));
                self.formatting.hidden_rows.extend(is_hidden(tag).then_some(rows));
            }
            name @ ("table:table-cell" | "table:covered-table-cell") => {
                let column = self.next_cell;
                advance(&mut self.next_cell, count(tag, "number-columns-repeated"));
                if name == "table:table-cell" && tag.attributes_raw().contains("-spanned") {
                    self.merge(
                        column,
                        count(tag, "number-rows-spanned"),
                        count(tag, "number-columns-spanned"),
                    );
                }
            }
            _ => {}
        }
    }

    /// Adds the last cell's merge, and those of its repeats if there is room for them all.
    fn merge(&mut self, column: u32, height: u32, width: u32) {
        if (height, width) == (1, 1) {
            return;
        }
        // Repeats along the merge would overlap it.
        let down = if height == 1 { self.next_row - self.row } else { 1 };
        let across = if width == 1 { self.next_cell - column } else { 1 };
        let left = self.spare.checked_sub((u64::from(down) * u64::from(across)).saturating_sub(1));
        let (down, across) = if left.is_some() { (down, across) } else { (1, 1) };
        self.spare = left.unwrap_or(self.spare);
        for row in (0..down).map(|step| self.row + step) {
            let merge = |step| (span(row, height), span(column + step, width));
            self.formatting.merged.extend((0..across).map(merge));
        }
    }
}

fn is_hidden(tag: &BytesStart) -> bool {
    attribute(tag, "visibility").is_some_and(|value| matches!(&*value, "collapse" | "filter"))
}

fn count(tag: &BytesStart, name: &str) -> u32 {
    number(tag, name).unwrap_or(1).max(1)
}

fn span(first: u32, count: u32) -> RangeInclusive<u32> {
    first..=first.saturating_add(count - 1)
}

/// The next `count` indices.
fn advance(next: &mut u32, count: u32) -> RangeInclusive<u32> {
    let range = span(*next, count);
    *next = next.saturating_add(count);
    range
}

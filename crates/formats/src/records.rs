//! Separated values, including the ones whose quotes are not valid CSV.

use std::{borrow::Cow, io::Cursor};

use csv::{Reader, ReaderBuilder, StringRecord};

/// The text with every kind of line end as `\n`.
pub(crate) fn unix_lines(text: &str) -> Cow<'_, str> {
    if !text.contains('\r') {
        return text.into();
    }
    let mut pieces = text.split('\r').peekable();
    let mut lines = String::with_capacity(text.len());
    while let Some(piece) = pieces.next() {
        lines.push_str(piece);
        // "\r\r\n" is a Windows line end that was converted once too often.
        if pieces.peek().is_some_and(|next| !next.is_empty() && !next.starts_with('\n')) {
            lines.push('\n');
        }
    }
    lines.into()
}

/// The records of a text with `\n` line ends. Empty lines are passed over, but counted.
pub(crate) struct Records<'a> {
    reader: Reader<Cursor<Cow<'a, [u8]>>>,
    cells: StringRecord,
    row: usize,
}

pub(crate) struct Record<'a> {
    /// As a spreadsheet would number it.
    pub(crate) row: usize,
    /// As a text editor would.
    pub(crate) line: usize,
    /// The share of the text that came before.
    pub(crate) progress: f32,
    pub(crate) cells: &'a StringRecord,
}

impl<'a> Records<'a> {
    pub(crate) fn new(text: &'a str, separator: u8) -> Self {
        let source = Cursor::new(mend_quotes(text.as_bytes(), separator));
        let reader =
            ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(source);
        Self { reader, cells: StringRecord::new(), row: 0 }
    }

    pub(crate) fn next(&mut self) -> Option<Record<'_>> {
        let start = self.reader.position().clone();
        // Valid UTF-8 in memory, read with any number of fields, leaves the reader nothing to fail on.
        self.reader.read_record(&mut self.cells).ok().filter(|found| *found)?;
        let text = self.reader.get_ref().get_ref();
        let offset = usize::try_from(start.byte()).ok()?;
        let empty_lines = text.get(offset..)?.iter().take_while(|byte| **byte == b'\n').count();
        self.row += empty_lines + 1;
        let line = usize::try_from(start.line()).ok()? + empty_lines;
        Some(Record { row: self.row, line, progress: offset as f32 / text.len() as f32, cells: &self.cells })
    }
}

/// Makes quoting valid. A cell such as `"Green" streets` keeps its quotes as text, and a quote that is never
/// closed does not swallow the rows after it.
fn mend_quotes(text: &[u8], separator: u8) -> Cow<'_, [u8]> {
    if !text.contains(&b'"') {
        return text.into();
    }
    let ends_cell = |byte: &u8| *byte == separator || *byte == b'\n';
    let spaces = |text: &[u8]| text.iter().take_while(|byte| **byte == b' ').count();
    let mut mended = Vec::with_capacity(text.len());
    let mut rest = text;
    while !rest.is_empty() {
        let cell = &rest[spaces(rest)..];
        let quoted = quoted_length(cell).map(|length| (length, length + spaces(&cell[length..])));
        let end = match quoted {
            Some((length, end)) if cell.get(end).is_none_or(ends_cell) => {
                mended.extend(&cell[..length]);
                end
            }
            _ => {
                let end = cell.iter().position(ends_cell).unwrap_or(cell.len());
                // Behind a space, a quote is ordinary text.
                mended.extend(cell.starts_with(b"\"").then_some(b' '));
                mended.extend(&cell[..end]);
                end
            }
        };
        mended.extend(cell.get(end));
        rest = cell.get(end + 1..).unwrap_or_default();
    }
    mended.into()
}

/// The length of the quoted text at the start, with both its quotes.
fn quoted_length(text: &[u8]) -> Option<usize> {
    let mut length = text.starts_with(b"\"").then_some(1)?;
    loop {
        length += text[length..].iter().position(|byte| *byte == b'"')? + 1;
        if text.get(length) != Some(&b'"') {
            return Some(length);
        }
        length += 1;
    }
}

/// The items of a cell that holds several, such as `North, Harbour`.
pub(crate) fn list(cell: &str) -> impl Iterator<Item = &str> + Clone {
    cell.split(',').map(crate::numeral::trim).filter(|item| !item.is_empty())
}

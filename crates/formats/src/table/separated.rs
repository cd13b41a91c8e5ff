//! Text as a sheet: finding what separates its cells.

use super::header::Header;
use crate::{
    ReadError,
    records::Records,
    sheet::{Kind, Sheet},
};

/// The last wins a tie: a tab is never there by chance, and a comma often is.
const SEPARATORS: [u8; 4] = *b"|,;\t";

/// The separator that Excel's `sep=;` line names, or else the one that gives the most convincing table.
pub(super) fn separator(text: &str) -> u8 {
    if let Some(stated) = stated(text.lines().next().unwrap_or_default()) {
        return stated;
    }
    let merit = |separator: &u8| {
        let sheet = sheet(text, *separator, 20_000).ok()?;
        let header = Header::find(&sheet)?;
        let length = sheet.length(header.row.index())?;
        let even_rows = sheet.lengths.iter().filter(|(_, other)| *other == length).count();
        // A form's tick lists have separators of their own, but not as many in every row.
        let is_perfect = length > 2 && even_rows == sheet.lengths.len();
        Some((is_perfect, header.known, even_rows * 2 > sheet.lengths.len(), length))
    };
    SEPARATORS.into_iter().max_by_key(merit).filter(|best| merit(best).is_some()).unwrap_or(b',')
}

fn stated(line: &str) -> Option<u8> {
    match line.trim_matches('"').as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', separator] if separator.is_ascii() => Some(*separator),
        _ => None,
    }
}

/// About the first `most` cells.
pub(super) fn sheet(text: &str, separator: u8, most: usize) -> Result<Sheet, ReadError> {
    let start = &text[..text.floor_char_boundary(most.saturating_mul(16))];
    let mut sheet = Sheet::default();
    (sheet.separator, sheet.partial) = (Some(separator), start.len() < text.len());
    let mut records = Records::new(start, separator);
    if stated(text.lines().next().unwrap_or_default()).is_some() {
        records.next();
    }
    while let Some(record) = records.next() {
        if sheet.len() >= most {
            sheet.partial = true;
            break;
        }
        let is_rule = |cell: &str| cell.trim().trim_matches(':').bytes().all(|byte| byte == b'-');
        // Markdown draws a line under its header.
        if separator == b'|' && record.cells.iter().all(is_rule) {
            continue;
        }
        let (row, before) = (record.row as u32 - 1, sheet.len());
        for (column, text) in (0..).zip(record.cells) {
            sheet.add((row, column), Kind::Text, unguarded(text))?;
        }
        if sheet.len() > before {
            sheet.lengths.push((row, record.cells.len()));
        }
    }
    Ok(sheet)
}

/// Whether a spreadsheet would run this text, or would once the apostrophes before it are gone.
pub(crate) fn is_formula(text: &str) -> bool {
    text.trim_start_matches('\'').starts_with(['=', '+', '-', '@', '\t', '\r'])
}

/// Undoes the two ways in which programs keep a cell as text: `'=1+1` and `="007"`.
fn unguarded(text: &str) -> &str {
    let after_apostrophe = text.strip_prefix('\'').filter(|rest| is_formula(rest));
    after_apostrophe.or_else(|| text.strip_prefix("=\"")?.strip_suffix('"')).unwrap_or(text)
}

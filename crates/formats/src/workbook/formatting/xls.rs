use std::{io::Cursor, ops::RangeInclusive};

use calamine::{Reader, Xls};

use super::Formatting;
use crate::{
    ReadError,
    workbook::xls::{
        MERGED_CELLS, SHEET_OFFSET, START_OF_SHEET, double_word, records, word, workbook_stream,
    },
};

const END_OF_SHEET: u16 = 0x000a;
const ROW: u16 = 0x0208;
const COLUMNS: u16 = 0x007d;
const HIDDEN_ROW: u16 = 0x20;
const HIDDEN_COLUMNS: u16 = 0x01;

pub(super) fn read(
    bytes: &[u8],
    workbook: &Xls<Cursor<&[u8]>>,
    sheet_name: &str,
) -> Result<Option<Formatting>, ReadError> {
    let stream = workbook_stream(bytes)?;
    // The cell reader lists the sheets in the order of these records, and has decoded their names.
    let index = workbook.sheets_metadata().iter().rposition(|sheet| sheet.name == sheet_name);
    let mut offsets = records(&stream, 0).filter(|(_, kind, _)| *kind == SHEET_OFFSET);
    let start = index.and_then(|index| offsets.nth(index)).and_then(|(.., content)| double_word(content, 0));
    let Some(start) = start else { return Ok(None) };
    let (mut formatting, mut depth) = (Formatting::default(), 0_usize);
    for (_, kind, content) in records(&stream, start) {
        let has = |at, flag| word(content, at).is_some_and(|flags| flags & flag != 0);
        match kind {
            START_OF_SHEET => depth += 1,
            END_OF_SHEET if depth <= 1 => break,
            END_OF_SHEET => depth -= 1,
            // A chart is a sheet within the sheet.
            _ if depth > 1 => {}
            ROW if has(12, HIDDEN_ROW) => formatting.hidden_rows.extend(range(content, 0, 0)),
            COLUMNS if has(8, HIDDEN_COLUMNS) => formatting.hidden_columns.extend(range(content, 0, 2)),
            MERGED_CELLS => {
                let areas = content.get(2..).unwrap_or_default().chunks_exact(8);
                let areas = areas.take(word(content, 0).unwrap_or(0).into());
                formatting.merged.extend(areas.filter_map(|area| range(area, 0, 2).zip(range(area, 4, 6))));
            }
            _ => {}
        }
    }
    Ok(Some(formatting))
}

fn range(bytes: &[u8], first: usize, last: usize) -> Option<RangeInclusive<u32>> {
    Some(word(bytes, first)?.into()..=word(bytes, last)?.into())
}

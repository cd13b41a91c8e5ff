//! A workbook's sheet as the user sees it: without what is hidden, and with a merged cell's value in all its places.

use std::ops::RangeInclusive;

use knapsack_messages::{list, t};

use super::{
    Choice, Report, Setting,
    header::{Header, is_value},
};
use crate::{
    Limit, Options, ReadError,
    error::column_letters,
    sheet::{Row, Sheet},
    workbook::Formatting,
};

/// The widest merged score that is spread over its columns.
const WIDEST: u32 = 50;

pub(super) fn apply(
    sheet: &mut Sheet,
    formatting: &Formatting,
    options: &Options,
    report: &mut Report,
) -> Result<(), ReadError> {
    unmerge(sheet, formatting, options, report)?;
    hide(sheet, formatting, options, report);
    Ok(())
}

fn is_in(ranges: &[RangeInclusive<u32>], index: u32) -> bool {
    ranges
        .get(ranges.partition_point(|range| *range.end() < index))
        .is_some_and(|range| range.contains(&index))
}

fn hide(sheet: &mut Sheet, formatting: &Formatting, options: &Options, report: &mut Report) {
    let rows = sheet.rows().map(Row::index).filter(|row| is_in(&formatting.hidden_rows, *row));
    let rows: Vec<String> = rows.map(|row| (row + 1).to_string()).collect();
    let columns = sheet.rows().flat_map(|row| row.0).map(|cell| cell.column);
    let mut columns: Vec<u32> = columns.filter(|column| is_in(&formatting.hidden_columns, *column)).collect();
    columns.sort_unstable();
    columns.dedup();
    if rows.is_empty() && columns.is_empty() {
        return;
    }
    let is_read = options.choices.reads_hidden;
    let answers = [(t!(answer_leave_out), Choice::Hidden(false)), (t!(answer_read), Choice::Hidden(true))];
    report.layout.settings.push(Setting::new(t!(setting_hidden), answers).taking(&Choice::Hidden(is_read)));
    if is_read {
        return;
    }
    if !rows.is_empty() {
        report.note(
            t!(reading_hidden_rows, count = rows.len(), list = list(&rows, 8)),
            Some(Choice::Hidden(true)),
        );
    }
    if !columns.is_empty() {
        let letters: Vec<String> =
            columns.iter().map(|column| column_letters(*column as usize + 1)).collect();
        report.note(
            t!(reading_hidden_columns, count = letters.len(), list = list(&letters, 8)),
            Some(Choice::Hidden(true)),
        );
    }
    sheet.retain(|cell| {
        !is_in(&formatting.hidden_rows, cell.row) && !is_in(&formatting.hidden_columns, cell.column)
    });
}

/// Only below the header, which has its own way with spans, and only in rows that have a score of their own.
fn unmerge(
    sheet: &mut Sheet,
    formatting: &Formatting,
    options: &Options,
    report: &mut Report,
) -> Result<(), ReadError> {
    let Some(header) = Header::of(sheet, options.choices.header).filter(|_| !formatting.merged.is_empty())
    else {
        return Ok(());
    };
    let rows: Vec<Row> =
        sheet.rows().filter(|row| row.index() > header.last && row.0.iter().any(is_value)).collect();
    let (mut copies, mut places) = (Vec::new(), Vec::new());
    for (down, across) in &formatting.merged {
        let from = rows.partition_point(|row| row.index() < *down.start());
        let first = rows.get(from).filter(|row| row.index() == *down.start());
        let Some(cell) = first.and_then(|row| row.get(*across.start())) else { continue };
        let right = if is_value(cell) { *across.end().min(&(cell.column + WIDEST)) } else { cell.column };
        let before = copies.len();
        for row in rows[from..].iter().take_while(|row| down.contains(&row.index())) {
            let empty = (cell.column..=right).filter(|column| row.get(*column).is_none());
            copies.extend(empty.map(|column| ((row.index(), column), cell)));
            // Merges may overlap in a damaged file.
            Limit::Cells.check(copies.len())?;
        }
        places.extend(
            (copies.len() > before)
                .then(|| format!("{}{}", column_letters(cell.column as usize + 1), cell.row + 1)),
        );
    }
    let mut added = Sheet::default();
    copies.into_iter().try_for_each(|(place, cell)| added.add(place, cell.kind, &cell.text))?;
    if !places.is_empty() {
        report.note(t!(reading_merged, list = list(&places, 4)), None);
        sheet.append(added);
    }
    Ok(())
}

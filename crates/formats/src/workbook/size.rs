//! Measures a workbook before it is built: a file of a few kilobytes can describe gigabytes.

use std::io::{self, BufReader, Cursor, Read};

use quick_xml::events::{BytesStart, Event};
use zip::{ZipArchive, result::ZipError};

use super::damaged;
use crate::{Limit, Problem, ReadError};

pub(super) type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

/// The xls and ods readers fill the rectangle round each sheet's cells. This is their most, in cells.
const AREA: u64 = 6_500_000;

pub(super) fn check_area(area: u64) -> Result<(), ReadError> {
    if area > AREA { Err(Problem::PastLimit(Limit::Unpacked).into()) } else { Ok(()) }
}

/// Checks the sizes that the archive states, and then that they are true.
pub(super) fn check_archive(archive: &mut Archive) -> Result<(), ReadError> {
    let mut total = 0_u64;
    for index in 0..archive.len() {
        total = total.saturating_add(archive.by_index_raw(index).map_err(damaged)?.size());
    }
    Limit::Unpacked.check(total)?;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(|error| match error {
            ZipError::UnsupportedArchive(ZipError::PASSWORD_REQUIRED) => Problem::Password.into(),
            other => damaged(other),
        })?;
        let stated = part.size();
        if io::copy(&mut part.take(stated + 1), &mut io::sink()).map_err(damaged)? != stated {
            return Err(damaged("a part is not of its stated size"));
        }
    }
    Ok(())
}

/// An ods sheet can repeat any row or cell by a count.
pub(super) fn check_ods(archive: &mut Archive) -> Result<(), ReadError> {
    let mut manifest = String::new();
    if let Ok(mut part) = archive.by_name("META-INF/manifest.xml") {
        part.read_to_string(&mut manifest).map_err(damaged)?;
    }
    if manifest.contains("encryption-data") {
        return Err(Problem::Password.into());
    }
    let content = archive.by_name("content.xml").map_err(damaged)?;
    let mut xml = quick_xml::Reader::from_reader(BufReader::new(content));
    let mut buffer = Vec::new();
    let (mut earlier_sheets, mut bytes) = (0, 0_u64);
    let (mut rows, mut columns, mut height, mut width) = (0, 0, 0, 0);
    let (mut row_repeats, mut copies) = (1, 1);
    loop {
        buffer.clear();
        let event = xml.read_event_into(&mut buffer).map_err(damaged)?;
        let length = match &event {
            Event::Eof => return Ok(()),
            Event::Text(text) => text.len(),
            Event::Start(tag) | Event::Empty(tag) => match tag.name().0 {
                "table:table" => {
                    earlier_sheets += height * width;
                    (rows, height, width, copies) = (0, 0, 0, 1);
                    0
                }
                "table:table-row" => {
                    row_repeats = count(tag, "table:number-rows-repeated");
                    (rows, columns, copies) = (rows + row_repeats, 0, 0);
                    0
                }
                "table:table-cell" | "table:covered-table-cell" => {
                    let repeats = count(tag, "table:number-columns-repeated");
                    (columns, copies) = (columns + repeats, 0);
                    let attributes = tag.attributes_raw();
                    if attributes.contains("value") || attributes.contains("table:formula") {
                        (height, width, copies) = (rows, columns.max(width), repeats * row_repeats);
                        check_area(height.saturating_mul(width).saturating_add(earlier_sheets))?;
                    }
                    attributes.len()
                }
                "text:s" => count(tag, "text:c") as usize,
                _ => 0,
            },
            _ => 0,
        };
        bytes = bytes.saturating_add(copies.saturating_mul(length as u64));
        Limit::Unpacked.check(bytes)?;
    }
}

fn count(tag: &BytesStart, attribute: &str) -> u64 {
    let stated = tag.try_get_attribute(attribute).ok().flatten();
    stated.map_or(1, |stated| stated.value.parse().unwrap_or(u32::MAX).into())
}

use std::{
    io::{self, Cursor},
    ops::RangeInclusive,
};

use quick_xml::events::BytesStart;
use zip::ZipArchive;

use super::{Formatting, attribute, each_tag, number};
use crate::{
    ReadError,
    workbook::{damaged, size::Archive},
};

pub(super) fn read(bytes: &[u8], sheet_name: &str) -> Result<Option<Formatting>, ReadError> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let Some(path) = sheet_path(&mut archive, sheet_name)? else { return Ok(None) };
    let (mut formatting, mut row) = (Formatting::default(), 0_u32);
    if is_plain(&mut archive, &path) {
        return Ok(Some(formatting));
    }
    each_tag_in(&mut archive, &path, |tag, _| match tag.local_name().as_ref() {
        "row" => {
            // A row without a number follows the one before it.
            row = number(tag, "r").unwrap_or(row.saturating_add(1));
            if is_hidden(tag) {
                formatting.hidden_rows.extend(from_zero(row, row));
            }
        }
        "col" if is_hidden(tag) => {
            if let Some(first) = number(tag, "min") {
                formatting.hidden_columns.extend(from_zero(first, number(tag, "max").unwrap_or(first)));
            }
        }
        "mergeCell" => formatting.merged.extend(attribute(tag, "ref").and_then(|text| area(&text))),
        _ => {}
    })?;
    Ok(Some(formatting))
}

/// Most sheets have neither word, and looking for them is far quicker than parsing a million cells.
fn is_plain(archive: &mut Archive, path: &str) -> bool {
    let text = archive.by_name(path).ok().and_then(|part| io::read_to_string(part).ok());
    text.is_some_and(|text| !text.contains("hidden") && !text.contains("mergeCell"))
}

fn is_hidden(tag: &BytesStart) -> bool {
    attribute(tag, "hidden").is_some_and(|value| matches!(value.trim(), "1" | "true"))
}

/// The indices between two positions from 1, in either order.
fn from_zero(one: u32, other: u32) -> Option<RangeInclusive<u32>> {
    Some(one.min(other).checked_sub(1)?..=one.max(other) - 1)
}

/// The rows and columns of `B2:D3`.
fn area(text: &str) -> Option<(RangeInclusive<u32>, RangeInclusive<u32>)> {
    let (one, other) = text.split_once(':')?;
    let (one, other) = (corner(one)?, corner(other)?);
    from_zero(one.0, other.0).zip(from_zero(one.1, other.1))
}

fn corner(text: &str) -> Option<(u32, u32)> {
    let (letters, digits) = text.split_at(text.find(|letter: char| letter.is_ascii_digit())?);
    let column = letters.chars().filter(|letter| *letter != '$').try_fold(0_u32, |column, letter| {
        column.checked_mul(26)?.checked_add(letter.to_digit(36)?.checked_sub(9)?)
    })?;
    Some((digits.parse().ok()?, column))
}

/// A part's name says nothing about its sheet: only the relationships do.
fn sheet_path(archive: &mut Archive, sheet_name: &str) -> Result<Option<String>, ReadError> {
    let is_workbook = |tag: &BytesStart| {
        attribute(tag, "Type").is_some_and(|kind| kind.ends_with("/relationships/officeDocument"))
    };
    let Some(workbook) = related(archive, "", is_workbook)? else { return Ok(None) };
    let mut id = None;
    each_tag_in(archive, &workbook, |tag, _| {
        let is_sheet = tag.local_name().as_ref() == "sheet";
        if id.is_none() && is_sheet && attribute(tag, "name").as_deref() == Some(sheet_name) {
            id = attribute(tag, "id").map(String::from);
        }
    })?;
    let Some(id) = id else { return Ok(None) };
    related(archive, &workbook, |tag| attribute(tag, "Id").as_deref() == Some(&id))
}

/// The path that the chosen relationship of the part `from` leads to.
fn related(
    archive: &mut Archive,
    from: &str,
    is_chosen: impl Fn(&BytesStart) -> bool,
) -> Result<Option<String>, ReadError> {
    let (folder, name) = from.split_at(from.rfind('/').map_or(0, |slash| slash + 1));
    let mut target = None;
    each_tag_in(archive, &format!("{folder}_rels/{name}.rels"), |tag, _| {
        if tag.local_name().as_ref() == "Relationship" && is_chosen(tag) {
            target = attribute(tag, "Target").map(String::from);
        }
    })?;
    Ok(target.map(|path| path.strip_prefix('/').map_or_else(|| format!("{folder}{path}"), String::from)))
}

fn each_tag_in(
    archive: &mut Archive,
    path: &str,
    visit: impl FnMut(&BytesStart, usize),
) -> Result<(), ReadError> {
    // Some programs name the parts in another case, or with backslashes.
    let plain = |name: &[u8]| String::from_utf8_lossy(name).replace('\\', "/").to_ascii_lowercase();
    let wanted = plain(path.as_bytes());
    let index = archive.index_for_name(path).or_else(|| {
        (0..archive.len())
            .find(|index| archive.by_index_raw(*index).is_ok_and(|part| plain(part.name_raw()) == wanted))
    });
    let index = index.ok_or_else(|| damaged("a part is missing"))?;
    each_tag(archive.by_index(index).map_err(damaged)?, visit)
}

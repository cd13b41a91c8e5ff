//! The sheets of xlsx, xls and ods workbooks.

mod formatting;
mod size;
mod xls;

use std::{fmt::Display, io::Cursor, panic::catch_unwind};

use calamine::{CellErrorType, Data, Ods, Reader, SheetType, SheetVisible, Sheets, Xls, XlsError, Xlsx};
use zip::ZipArchive;

pub(crate) use self::formatting::Formatting;
use crate::{
    Problem, ReadError,
    error::excerpt,
    fault::OtherFormat,
    sheet::{Kind, Sheet},
};

pub(crate) struct Workbook<'a> {
    sheets: Sheets<Cursor<&'a [u8]>>,
    bytes: &'a [u8],
}

fn damaged(error: impl Display) -> ReadError {
    Problem::DamagedWorkbook(excerpt(&error.to_string())).into()
}

impl<'a> Workbook<'a> {
    /// The workbook, or `None` if the bytes do not start like one.
    pub(crate) fn open(bytes: &'a [u8]) -> Result<Option<Self>, ReadError> {
        let sheets = if bytes.starts_with(b"PK\x03\x04") {
            let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
            size::check_archive(&mut archive)?;
            let has = |name| archive.index_for_name(name).is_some();
            if has("content.xml") {
                size::check_ods(&mut archive)?;
                Sheets::Ods(Ods::new(Cursor::new(bytes)).map_err(damaged)?)
            } else if has("[Content_Types].xml") && !has("word/document.xml") && !has("xl/workbook.bin") {
                Sheets::Xlsx(Xlsx::new(Cursor::new(bytes)).map_err(damaged)?)
            } else {
                return Err(OtherFormat::Zip.into());
            }
        } else if bytes.starts_with(b"\xd0\xcf\x11\xe0") {
            xls::check(bytes)?;
            // The check does not reach into formulas, which this reader parses on trust too.
            let read =
                catch_unwind(|| Xls::new(Cursor::new(bytes))).map_err(|_| damaged("a formula is garbled"))?;
            Sheets::Xls(read.map_err(|error| match error {
                XlsError::Password => Problem::Password.into(),
                other => damaged(other),
            })?)
        } else {
            return Ok(None);
        };
        Ok(Some(Self { sheets, bytes }))
    }

    /// The sheets that hold cells and that the user can see.
    pub(crate) fn names(&self) -> Vec<String> {
        let sheets = self.sheets.sheets_metadata().iter();
        let shown = sheets
            .filter(|sheet| sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible);
        shown.map(|sheet| sheet.name.clone()).collect()
    }

    /// A sheet's first `most` cells.
    pub(crate) fn sheet(&mut self, name: &str, most: usize) -> Result<Sheet, ReadError> {
        let mut sheet = Sheet::default();
        if let Sheets::Xlsx(workbook) = &mut self.sheets {
            // Cell by cell, because two far corners would make a range of billions.
            let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
            while sheet.len() < most
                && let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)?
            {
                match Data::from(cell.value) {
                    Data::Empty if cell.formula.is_some() => sheet.add(cell.pos, Kind::Formula, "=…")?,
                    value => add(&mut sheet, cell.pos, &value)?,
                }
            }
        } else {
            let range = self.sheets.worksheet_range(name).map_err(damaged)?;
            let (top, left) = range.start().unwrap_or_default();
            for (row, column, value) in range.used_cells().take(most) {
                add(&mut sheet, (top + row as u32, left + column as u32), value)?;
            }
        }
        sheet.partial = sheet.len() >= most;
        sheet.sort();
        Ok(sheet)
    }
}

fn add(sheet: &mut Sheet, place: (u32, u32), value: &Data) -> Result<(), ReadError> {
    let (kind, text) = match value {
        Data::Int(_) | Data::Float(_) => (Kind::Number, value.to_string()),
        Data::DateTime(date) if (0.0..2e6).contains(&date.as_f64()) => {
            let (year, month, day, hour, minute, second, _) = date.to_ymd_hms_milli();
            let iso = format!("{year}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}");
            (Kind::Date, date_text(&iso))
        }
        Data::DateTimeIso(iso) => (Kind::Date, date_text(iso)),
        Data::DateTime(_) | Data::DurationIso(_) => (Kind::Date, value.to_string()),
        Data::Error(error) if *error != CellErrorType::NA => (Kind::Formula, value.to_string()),
        _ => (Kind::Text, value.to_string()),
    };
    sheet.add(place, kind, &text)
}

/// The day, and the time to the second unless it is midnight, which is how a day alone is stored.
fn date_text(iso: &str) -> String {
    let Some((day, time)) = iso.split_once('T') else { return iso.into() };
    match time.get(..8).unwrap_or(time) {
        "00:00:00" => day.into(),
        time => format!("{day} {time}"),
    }
}

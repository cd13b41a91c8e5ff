//! `formatting.xls` and `formatting.ods` hold the same invented sheets as `xlsx()`. They were written by xlwt and odfpy.

use std::io::{Cursor, Read, Write};

use rust_xlsxwriter::{ExcelDateTime, FilterCondition, Format};
use zip::{ZipArchive, ZipWriter, write::SimpleFileOptions};

use super::{COLUMNS, Formatting, ROWS, Workbook};

const XLS: &[u8] = include_bytes!("../../../tests/files/formatting.xls");
const ODS: &[u8] = include_bytes!("../../../tests/files/formatting.ods");
const SHEET: &str = "R&D è";

fn xlsx() -> Vec<u8> {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let (plain, dated) = (Format::new(), Format::new().set_num_format("yyyy-mm-dd hh:mm:ss"));
    let sheet = workbook.add_worksheet().set_name("Dates").unwrap();
    for (row, date) in (0..).zip(["2026-03-01T09:00:05", "2026-03-02T00:00:00", "2026-03-03T23:59:59"]) {
        sheet
            .write_datetime_with_format(row, 0, ExcelDateTime::parse_from_str(date).unwrap(), &dated)
            .unwrap();
    }
    let sheet = workbook.add_worksheet().set_name(SHEET).unwrap();
    sheet.merge_range(0, 1, 0, 3, "Scores", &plain).unwrap().merge_range(7, 0, 8, 1, "Note", &plain).unwrap();
    sheet.write_column(1, 0, ["name", "Park", "Park", "Park", "Pool", "Park"]).unwrap();
    sheet.autofilter(1, 0, 6, 0).unwrap();
    sheet.filter_column(0, &FilterCondition::new().add_list_filter("Park")).unwrap();
    sheet.set_row_hidden(2).unwrap().set_row_hidden(3).unwrap();
    sheet.set_column_range_hidden(2, 3).unwrap().set_column_hidden(27).unwrap();
    let sheet = workbook.add_worksheet().set_name("Last").unwrap();
    sheet.write(0, 0, "Gym").unwrap().set_row_hidden(0).unwrap();
    workbook.save_to_buffer().unwrap()
}

fn formatting(bytes: &[u8], sheet: &str) -> Formatting {
    Workbook::open(bytes).unwrap().unwrap().formatting(sheet).unwrap()
}

/// An archive with each part's name and text changed.
fn changed(bytes: &[u8], change: impl Fn(&mut String, &mut String)) -> Vec<u8> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).unwrap();
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for index in 0..archive.len() {
        let (mut part, mut text) = (archive.by_index(index).unwrap(), String::new());
        part.read_to_string(&mut text).unwrap();
        let mut name = String::from_utf8_lossy(part.name_raw()).into_owned();
        change(&mut name, &mut text);
        writer.start_file(name, SimpleFileOptions::default()).unwrap();
        writer.write_all(text.as_bytes()).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

fn with_part(bytes: &[u8], part: &str, content: &str) -> Vec<u8> {
    changed(bytes, |name, text| {
        if name == part {
            *text = content.into();
        }
    })
}

fn of_xlsx_sheet(xml: &str) -> Formatting {
    formatting(&with_part(&xlsx(), "xl/worksheets/sheet2.xml", xml), SHEET)
}

fn of_ods_table(xml: &str) -> Formatting {
    let table = format!(r#"<table:table table:name="A">{xml}</table:table>"#);
    formatting(&with_part(ODS, "content.xml", &table), "A")
}

fn expected() -> Formatting {
    Formatting {
        hidden_rows: vec![2..=3, 5..=5],
        hidden_columns: vec![2..=3, 27..=27],
        merged: vec![(0..=0, 1..=3), (7..=8, 0..=1)],
    }
}

#[test]
fn each_kind_gives_each_sheet_its_own() {
    for bytes in [&xlsx(), XLS, ODS] {
        assert_eq!(formatting(bytes, "Dates"), Formatting::default());
        assert_eq!(formatting(bytes, SHEET), expected());
        assert_eq!(
            formatting(bytes, "Last"),
            Formatting { hidden_rows: vec![0..=0], ..Formatting::default() }
        );
        assert!(Workbook::open(bytes).unwrap().unwrap().formatting("Other").is_err());
    }
}

#[test]
fn a_date_keeps_its_time_of_day() {
    for bytes in [&xlsx(), XLS, ODS] {
        let sheet = Workbook::open(bytes).unwrap().unwrap().sheet("Dates", 9).unwrap();
        let texts: Vec<&str> = sheet.rows().map(|row| &*row.first().text).collect();
        assert_eq!(texts, ["2026-03-01 09:00:05", "2026-03-02", "2026-03-03 23:59:59"]);
    }
}

#[test]
fn an_xlsx_sheet_is_found_through_the_relationships() {
    let moved = changed(&xlsx(), |name, text| {
        *name = name.replace("xl/worksheets/sheet2.xml", "Other\\Place.xml").replace("xl/", "book/");
        *text = text.replace("\"worksheets/sheet2.xml", "\"/other/place.xml").replace("xl/", "book/");
        *text = text.replace("xmlns:r=", "xmlns:rel=").replace(" r:id=", " rel:id=");
    });
    assert_eq!(formatting(&moved, SHEET), expected());
}

#[test]
fn xlsx_tags_may_have_prefixes_and_rows_no_numbers() {
    let found = of_xlsx_sheet(
        r#"<x:worksheet><x:cols><x:col min="2" max="2" hidden="true"/><x:col min="3" max="3" hidden="0"/></x:cols>
        <x:sheetData><x:row/><x:row hidden="1"/><x:row xmlns:r="5" r="7" hidden="false"/><x:row hidden='1'></x:row>
        </x:sheetData><x:mergeCells><x:mergeCell ref="ab3:$Z$2"/></x:mergeCells></x:worksheet>"#,
    );
    let merged = vec![(1..=2, 25..=27)];
    assert_eq!(found, Formatting { hidden_rows: vec![1..=1, 7..=7], hidden_columns: vec![1..=1], merged });
}

#[test]
fn xlsx_ranges_are_sorted_joined_and_kept_on_the_sheet() {
    let found = of_xlsx_sheet(
        r#"<worksheet><col min="9" max="99999999999" hidden="1"/><col min="2" max="5" hidden="1"/>
        <col min="3" max="4" hidden="1"/><col min="0" max="0" hidden="1"/><col hidden="1"/>
        <row r="0" hidden="1"/><row r="4294967295" hidden="1"/><row hidden="1"/>
        <mergeCell ref="A1:ZZZZ4000000000"/><mergeCell ref="A1:ZZZZZZZZZ2"/><mergeCell ref="A0:B2"/>
        <mergeCell ref="1:2"/><mergeCell ref="é1:B2"/><mergeCell ref="C3:C3"/><mergeCell/></worksheet>"#,
    );
    let (hidden_columns, merged) = (vec![1..=4, 8..=COLUMNS - 1], vec![(0..=ROWS - 1, 0..=COLUMNS - 1)]);
    assert_eq!(found, Formatting { hidden_rows: vec![], hidden_columns, merged });
}

#[test]
fn ods_merges_are_repeated_with_their_rows_and_cells() {
    let found = of_ods_table(
        r#"<table:table-row-group><table:table-row table:number-rows-repeated="2">
        <table:table-cell table:number-columns-spanned="2"/><table:covered-table-cell/>
        </table:table-row></table:table-row-group><table:table-row><table:covered-table-cell/>
        <table:table-cell table:number-columns-repeated="2" table:number-rows-spanned="3"/></table:table-row>"#,
    );
    assert_eq!(found.merged, [(0..=0, 0..=1), (1..=1, 0..=1), (2..=4, 1..=1), (2..=4, 2..=2)]);
}

#[test]
fn ods_repeats_take_no_room() {
    let row = r#"<table:table-row table:number-rows-repeated="4000000000" table:visibility="filter">
        <table:table-cell table:number-columns-spanned="4000000000"/></table:table-row>"#;
    let column =
        r#"<table:table-column table:number-columns-repeated="4000000000" table:visibility="collapse"/>"#;
    let (rows, columns) = (0..=ROWS - 1, 0..=COLUMNS - 1);
    let merged = vec![(0..=0, columns.clone())];
    assert_eq!(
        of_ods_table(&(column.repeat(3) + &row.repeat(3))),
        Formatting { hidden_rows: vec![rows], hidden_columns: vec![columns], merged }
    );
}

#[test]
fn a_table_within_an_ods_cell_is_not_the_sheet() {
    let found = of_ods_table(
        r#"<table:table-row><table:table-cell><table:table table:name="A">
        <table:table-column table:visibility="collapse"/></table:table></table:table-cell></table:table-row>
        <table:table-row table:visibility="collapse"/>"#,
    );
    assert_eq!(found, Formatting { hidden_rows: vec![1..=1], ..Formatting::default() });
}

//! The three `scores.*` workbooks hold the same invented sheets. They were written by openpyxl, xlwt and odfpy.

use knapsack_formats::{internal::preview, open};
use rust_xlsxwriter::{ExcelDateTime, Format, Workbook, Worksheet};

use crate::support::*;

pub(crate) const WORKBOOKS: [&str; 3] = ["scores.xlsx", "scores.xls", "scores.ods"];

#[test]
fn each_kind_is_read_from_the_sheet_that_holds_scores() {
    for name in WORKBOOKS {
        // The content tells the kind, whatever the name.
        let opened = open("renamed.csv", &fixture(name), &options()).unwrap();
        assert_eq!(
            outline(&opened.scenario),
            "Parents,Seniors / Plaça 1250.5: 7.125,_ / Pool 12000: 4,9",
            "{name}"
        );
        assert_says(&notices(&opened), &["The sheet \"Scores\"", "\"Read me\"", "\"Total\""]);
    }
}

#[test]
fn another_sheet_can_be_chosen() {
    let mut options = options();
    options.sheet = Some("Last year".into());
    for name in WORKBOOKS {
        let preview = preview(name, &fixture(name), &options, &mut |_| {});
        assert_eq!(preview.layout.unwrap().sheets, ["Read me", "Scores", "Last year"]);
        assert_eq!(outline(&preview.opened.unwrap().scenario), "Parents / Gym 300: 2");
    }
}

/// A table whose last cell, C3, is left to `finish`.
fn workbook(finish: impl FnOnce(&mut Worksheet)) -> Vec<u8> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_row(0, 0, ["name", "cost", "A"]).unwrap().write_column(1, 0, ["Park", "Pool"]).unwrap();
    finish(sheet.write_row(1, 1, [0.1 + 0.2, 3.0]).unwrap().write(2, 1, 20).unwrap());
    workbook.save_to_buffer().unwrap()
}

#[test]
fn a_formula_counts_by_its_result_and_float_noise_is_dropped() {
    let bytes =
        workbook(|sheet| _ = sheet.write_formula(2, 2, "=C2*2").unwrap().set_formula_result(2, 2, "6"));
    let opened = open("table.xlsx", &bytes, &options()).unwrap();
    assert_eq!((&*outline(&opened.scenario), &*notices(&opened)), ("A / Park 0.3: 3 / Pool 20: 6", ""));
}

#[test]
fn a_failed_formula_or_a_date_is_no_score() {
    let failed =
        workbook(|sheet| _ = sheet.write_formula(2, 2, "=1/0").unwrap().set_formula_result(2, 2, "#DIV/0!"));
    assert_says(&refusal_of("table.xlsx", &failed), &["Row 3, column C", "formula"]);
    // A German Excel turns "4.5" into the fourth of May.
    let (day, format) =
        (ExcelDateTime::from_ymd(2026, 5, 4).unwrap(), Format::new().set_num_format("dd. mmm"));
    let dated = workbook(|sheet| _ = sheet.write_datetime_with_format(2, 2, day, &format).unwrap());
    assert_says(&refusal_of("table.xlsx", &dated), &["Row 3, column C", "date"]);
}

#[test]
fn an_xls_text_that_runs_past_its_record_is_found_before_it_is_parsed() {
    let mut bytes = fixture("scores.xls");
    // The two bytes of a text's length come three before its letters.
    let text = bytes.windows(3).rposition(|letters| letters == b"Gym").unwrap();
    bytes[text - 3] = 200;
    assert_says(&refusal_of("scores.xls", &bytes), &["damaged", "stated length"]);
}

#[test]
fn other_archives_are_refused_by_kind() {
    assert_says(&refusal_of("photos.zip", &archive(&[("a.txt", b"a")])), &["an archive"]);
    assert_says(&refusal_of("scores.xlsx", &fixture("scores.xlsx")[..900]), &["damaged or cut short"]);
}

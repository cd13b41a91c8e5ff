//! Separated values and workbooks.
#![no_main]

use std::io::{Cursor, Write};

use knapsack_engine::{Money, Project, Scenario};
use knapsack_formats::{
    Options,
    internal::{Choice, ProjectList, Role, Shape, Values},
    open,
};
use knapsack_fuzz::{check, options};
use zip::{CompressionMethod, ZipArchive, ZipWriter, write::SimpleFileOptions};

const XLSX: &[u8] = include_bytes!("../../../crates/formats/tests/files/scores.xlsx");
const ODS: &[u8] = include_bytes!("../../../crates/formats/tests/files/scores.ods");

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // An archive's checksums would stop nearly every change, so a sheet's XML is put into a sound one.
    let workbook = if bytes.starts_with(b"<worksheet") {
        Some(with_part(XLSX, "xl/worksheets/sheet2.xml", bytes))
    } else if bytes.starts_with(b"<office:") {
        Some(with_part(ODS, "content.xml", bytes))
    } else {
        None
    };
    check(open("table.csv", workbook.as_deref().unwrap_or(bytes), &chosen(bytes.len())));
});

/// A user may overrule the reader, so half of the inputs are read in a way that it would not have guessed.
fn chosen(length: usize) -> Options {
    let mut options = options();
    match length % 16 {
        0 => options.choose(Choice::Shape(Shape::Respondents)),
        1 => options.choose(Choice::Shape(Shape::Reviews)),
        2 => options.choose(Choice::Shape(Shape::Groups)),
        3 => options.choose(Choice::Values(Values::Ranks)),
        4 => options.choose(Choice::Values(Values::Votes)),
        5 => options.choose(Choice::Role(1, Role::Scores)),
        6 => options.choose(Choice::Header(1, 3)),
        7 => {
            let mut scenario = Scenario::new(Money::ZERO);
            scenario.projects =
                ["Bench", "Mural", "Pond", "Stage"].map(|name| Project::new(name, Money::whole(5))).into();
            options.choices.list = Some(ProjectList::of("costs".into(), &scenario, false));
        }
        _ => {}
    }
    options
}

fn with_part(original: &[u8], name: &str, content: &[u8]) -> Vec<u8> {
    let mut archive = ZipArchive::new(Cursor::new(original)).unwrap();
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    let replaced = archive.index_for_name(name).unwrap();
    for index in (0..archive.len()).filter(|index| *index != replaced) {
        writer.raw_copy_file(archive.by_index_raw(index).unwrap()).unwrap();
    }
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    writer.start_file(name, stored).unwrap();
    writer.write_all(content).unwrap();
    writer.finish().unwrap().into_inner()
}

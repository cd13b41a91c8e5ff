//! Separated values and workbooks.
#![no_main]

use std::io::{Cursor, Write};

use knapsack_formats::open;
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
    check(open("table.csv", workbook.as_deref().unwrap_or(bytes), &options()));
});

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

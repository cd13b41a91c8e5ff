//! One table, saved again as other systems and locales save it.

use encoding_rs::{ISO_8859_7, MACINTOSH, SHIFT_JIS, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};
use knapsack_formats::{Opened, open};

use crate::support::*;

fn opened(bytes: &[u8]) -> Opened {
    open("table.txt", bytes, &options()).unwrap()
}

#[test]
fn every_mix_of_encoding_separator_line_end_quoting_and_notation_gives_the_same() {
    let encodings: [fn(&str) -> Vec<u8>; 6] = [
        |text| text.into(),
        |text| format!("\u{feff}{text}").into(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect(),
        |text| text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| WINDOWS_1252.encode(text).0.into(),
    ];
    let notations = [
        ["18000.5", "4.5", "1200000"],
        ["18000,5", "4,5", "1200000"],
        ["18,000.50", "4.50", "1,200,000.00"],
        ["18.000,50 €", "4,50", "1.200.000,00 €"],
        ["18\u{a0}000,50", "4,5", "1\u{a0}200\u{a0}000"],
        ["18’000.50", "4.5", "1’200’000"],
    ];
    for [cost, score, large] in notations {
        let rows = [
            ["project", "cost", "Jeunes", "Aînés"],
            ["Café, théâtre", cost, score, ""],
            ["École", large, "7", "2"],
        ];
        for (separator, always_quoted) in
            [",", ";", "\t", "|"].into_iter().flat_map(|each| [(each, false), (each, true)])
        {
            let cell = |text: &str| {
                if always_quoted || text.contains(separator) { format!("\"{text}\"") } else { text.into() }
            };
            for (end, encode) in
                ["\n", "\r\n", "\r"].into_iter().flat_map(|end| encodings.map(|encode| (end, encode)))
            {
                let text = rows.map(|row| row.map(cell).join(separator) + end).concat();
                assert_eq!(
                    outline(&opened(&encode(&text)).scenario),
                    "Jeunes,Aînés / Café, théâtre 18000.5: 4.5,_ / École 1200000: 7,2",
                    "{text:?}"
                );
            }
        }
    }
}

#[test]
fn a_guessed_code_page_is_right_and_named() {
    for (encoding, end, name) in [
        (WINDOWS_1250, "\r\n", "Łąka kwietna i ścieżka rowerowa"),
        (WINDOWS_1251, "\r\n", "Детская площадка во дворе"),
        (ISO_8859_7, "\r\n", "Παιδική χαρά στην πλατεία"),
        (SHIFT_JIS, "\r\n", "駅前公園の遊具を新しくして、ベンチと花壇を増やす"),
        (MACINTOSH, "\r", "Café für Schüler"),
    ] {
        let opened = opened(&encoding.encode(&format!("name;cost;A{end}{name};5;3{end}")).0);
        assert_eq!(opened.scenario.projects[0].name, name);
        assert_says(&notices(&opened), &["The text was read as", "UTF-8"]);
    }
}

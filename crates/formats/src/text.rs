//! Bytes as text, whatever their encoding.

use std::{borrow::Cow, ops::RangeInclusive};

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, MACINTOSH, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use knapsack_messages::t;

use crate::{
    Notice, ReadError,
    error::excerpt,
    fault::{Fault, OtherFormat},
    table::{Choice, Report, Setting},
};

/// How much of a file its encoding is judged by.
const SAMPLE: usize = 64 * 1024;

/// The code pages that are offered in place of a guess.
const USUAL: [&str; 12] = [
    "UTF-8",
    "windows-1252",
    "windows-1250",
    "ISO-8859-2",
    "windows-1251",
    "windows-1253",
    "windows-1254",
    "windows-1257",
    "macintosh",
    "Shift_JIS",
    "GBK",
    "EUC-KR",
];

/// `chosen` names the code page, which a byte-order mark still overrules.
pub(crate) fn decode<'a>(
    bytes: &'a [u8],
    chosen: Option<&str>,
    report: &mut Report,
) -> Result<Cow<'a, str>, ReadError> {
    if bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0\xfe\xff") {
        return Err(OtherFormat::Utf32.into());
    }
    let named = |name: &str| {
        Encoding::for_label_no_replacement(name.as_bytes())
            .ok_or_else(|| Fault::UnknownEncoding(excerpt(name)))
    };
    let chosen = chosen.map(named).transpose()?;
    let marked = Encoding::for_bom(bytes).map(|(encoding, _)| encoding);
    let encoding = marked.or(chosen).or_else(|| unmarked_utf16(bytes)).unwrap_or_else(|| guess(bytes));
    let (text, _, damaged) = encoding.decode(bytes);
    let start = trim(&text).chars().take(1000);
    if start.filter(|letter| letter.is_control() && !letter.is_whitespace()).count() > 8 {
        return Err(OtherFormat::Binary.into());
    }
    let is_unicode = [UTF_8, UTF_16LE, UTF_16BE].contains(&encoding);
    if damaged {
        report.remarks.push(Notice::DamagedLetters.into());
    } else if !is_unicode && chosen.is_none() {
        report.remarks.push(Notice::Encoding(encoding.name().into()).into());
    }
    if marked.is_none() && (damaged || !is_unicode || chosen.is_some()) {
        let names = USUAL.into_iter().chain((!USUAL.contains(&encoding.name())).then(|| encoding.name()));
        let answers = names.map(|name| (name.to_owned(), Choice::Encoding(name.into())));
        let setting = Setting::new(t!(setting_encoding), answers);
        report.layout.settings.push(setting.taking(&Choice::Encoding(encoding.name().into())));
    }
    Ok(text)
}

/// Takes off a second byte-order mark, and the padding or end-of-file mark that old programs leave.
pub(crate) fn trim(text: &str) -> &str {
    text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\u{1a}'])
}

/// Digits and separators are ASCII in any language, so UTF-16 has many zeros on one side only.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = bytes.chunks_exact(2).take(SAMPLE);
    let zeros = |side: usize| pairs.clone().filter(|pair| pair[side] == 0 && pair[1 - side] != 0).count();
    [(1, UTF_16LE), (0, UTF_16BE)]
        .into_iter()
        .find(|(side, _)| zeros(*side) * 5 > pairs.len() && zeros(1 - side) * 10 < zeros(*side))
        .map(|(_, encoding)| encoding)
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    if Encoding::utf8_valid_up_to(bytes) == bytes.len() {
        return UTF_8;
    }
    let rest = &bytes[Encoding::ascii_valid_up_to(bytes).saturating_sub(100)..];
    let sample = &rest[..rest.len().min(SAMPLE)];
    let (mut sound, mut broken) = (0, 0);
    for chunk in sample.utf8_chunks() {
        sound += chunk.valid().chars().filter(|letter| !letter.is_ascii()).count();
        broken += chunk.invalid().len();
    }
    if sound > broken {
        return UTF_8;
    }
    // Only the old Mac ended lines so, and the detector does not know its encoding.
    // It keeps its small accented letters where Windows keeps punctuation.
    let count = |letters: RangeInclusive<u8>| sample.iter().filter(|byte| letters.contains(byte)).count();
    if sample.contains(&b'\r') && !sample.contains(&b'\n') && count(0x81..=0x9f) > count(0xe0..=0xfc) {
        return MACINTOSH;
    }
    // The detector looks for letters, and takes a pound sign before a number for a Polish one.
    let is_sign = |pair: &[u8]| {
        pair[0].is_ascii() || pair[0] == 0x80 || (pair[0] == 0xa3 && !pair[1].is_ascii_alphabetic())
    };
    if sample.contains(&0xa3) && sample.windows(2).all(is_sign) {
        return WINDOWS_1252;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, sample.len() == rest.len());
    detector.guess(None, Utf8Detection::Deny)
}

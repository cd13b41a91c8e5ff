//! Checks an xls file, which has no checksum, for the sizes and lengths that its reader takes on trust.

use std::{
    collections::HashSet,
    io::{Cursor, Read},
};

use super::{damaged, size::check_area};
use crate::{Limit, Problem, ReadError, fault::OtherFormat};

pub(super) const START_OF_SHEET: u16 = 0x0809;
pub(super) const SHEET_OFFSET: u16 = 0x0085;
const PASSWORD: u16 = 0x002f;
const CONTINUED: u16 = 0x003c;
pub(super) const MERGED_CELLS: u16 = 0x00e5;
const SHARED_TEXTS: u16 = 0x00fc;
const SHARED_TEXT_CELL: u16 = 0x00fd;
const ROW_OF_NUMBERS: u16 = 0x00bd;
/// Each of these begins with its row and column.
const CELLS: [u16; 8] = [0x0006, ROW_OF_NUMBERS, 0x00d6, SHARED_TEXT_CELL, 0x0203, 0x0204, 0x0205, 0x027e];

pub(super) fn word(bytes: &[u8], at: usize) -> Option<u16> {
    Some(u16::from_le_bytes(*bytes.get(at..)?.first_chunk()?))
}

pub(super) fn double_word(bytes: &[u8], at: usize) -> Option<usize> {
    u32::from_le_bytes(*bytes.get(at..)?.first_chunk()?).try_into().ok()
}

/// Each record's offset, kind and content.
pub(super) fn records(stream: &[u8], mut at: usize) -> impl Iterator<Item = (usize, u16, &[u8])> {
    std::iter::from_fn(move || {
        let content = stream.get(at + 4..at + 4 + usize::from(word(stream, at + 2)?))?;
        let record = (at, word(stream, at)?, content);
        at += 4 + content.len();
        Some(record)
    })
}

pub(super) fn workbook_stream(bytes: &[u8]) -> Result<Vec<u8>, ReadError> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    if file.exists("EncryptedPackage") {
        return Err(Problem::Password.into());
    }
    let Some(name) = ["Workbook", "Book"].into_iter().find(|name| file.exists(name)) else {
        return Err(OtherFormat::Office.into());
    };
    let mut stream = Vec::new();
    let part = file.open_stream(name).map_err(damaged)?;
    part.take(bytes.len() as u64).read_to_end(&mut stream).map_err(damaged)?;
    Ok(stream)
}

pub(super) fn check(bytes: &[u8]) -> Result<(), ReadError> {
    let stream = workbook_stream(bytes)?;
    let faulty = || damaged("a record is not of its stated length");
    let starts = records(&stream, 0).filter(|(_, kind, _)| *kind == START_OF_SHEET);
    let mut starts: HashSet<usize> = starts.map(|(at, ..)| at).collect();
    let (mut text_lengths, mut letters) = (Vec::new(), 0_usize);
    let (mut earlier_sheets, mut height, mut width) = (0, 0, 0);
    for (at, kind, content) in records(&stream, 0) {
        let is_sound = match kind {
            PASSWORD => return Err(Problem::Password.into()),
            START_OF_SHEET => {
                (earlier_sheets, height, width) = (earlier_sheets + height * width, 0, 0);
                true
            }
            SHEET_OFFSET => double_word(content, 0).is_some_and(|offset| starts.remove(&offset)),
            MERGED_CELLS => word(content, 0).is_some_and(|count| content.len() >= 2 + 8 * usize::from(count)),
            SHARED_TEXTS => {
                let more = records(&stream, at).skip(1).take_while(|(_, kind, _)| *kind == CONTINUED);
                text_lengths = shared_texts(content, more.map(|(.., piece)| piece)).ok_or_else(faulty)?;
                true
            }
            SHARED_TEXT_CELL => {
                // The reader copies the text into every cell that shows it.
                letters +=
                    double_word(content, 6).and_then(|text| text_lengths.get(text)).ok_or_else(faulty)?;
                Limit::Unpacked.check(letters)?;
                true
            }
            ROW_OF_NUMBERS => {
                let columns = word(content, 2).zip(word(content, content.len().saturating_sub(2)));
                columns.is_some_and(|(first, last)| first <= last && last < u16::MAX)
            }
            _ => true,
        };
        if !is_sound {
            return Err(faulty());
        }
        if let (true, Some(row), Some(column)) = (CELLS.contains(&kind), word(content, 0), word(content, 2)) {
            let span = if kind == ROW_OF_NUMBERS { content.len() as u64 / 6 } else { 1 };
            (height, width) = (height.max(u64::from(row) + 1), width.max(u64::from(column) + span));
            check_area(earlier_sheets + height * width)?;
        }
    }
    Ok(())
}

/// The length of each shared text, unless one runs past the end. A text may go on in the next piece.
fn shared_texts<'a>(first: &'a [u8], mut more: impl Iterator<Item = &'a [u8]>) -> Option<Vec<usize>> {
    const WIDE: u8 = 1;
    const PHONETIC: u8 = 4;
    const FORMATTED: u8 = 8;
    let (mut rest, mut lengths) = (first.get(8..)?, Vec::new());
    loop {
        if rest.is_empty() {
            let Some(piece) = more.next() else { return Some(lengths) };
            rest = piece;
        }
        let (mut letters, mut flags) = (usize::from(word(rest, 0)?), *rest.get(2)?);
        lengths.push(letters);
        let (mut header, mut trailer) = (3, 0_usize);
        if flags & FORMATTED != 0 {
            (header, trailer) = (5, 4 * usize::from(word(rest, 3)?));
        }
        if flags & PHONETIC != 0 {
            (header, trailer) = (header + 4, trailer.checked_add(double_word(rest, header)?)?);
        }
        rest = &rest[header..];
        loop {
            let size = 1 + usize::from(flags & WIDE);
            let here = letters.min(rest.len() / size);
            (rest, letters) = (&rest[here * size..], letters - here);
            if letters == 0 {
                break;
            }
            (flags, rest) = more.next()?.split_first().map(|(flags, rest)| (*flags, rest))?;
        }
        while trailer > rest.len() {
            (trailer, rest) = (trailer - rest.len(), more.next()?);
        }
        rest = &rest[trailer..];
    }
}

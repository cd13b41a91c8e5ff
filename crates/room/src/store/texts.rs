//! The two texts that a room shows to phones: the blank ballot and the result.

use rusqlite::OptionalExtension;

use super::rooms::{Status, Tables};
use crate::refusal::Refusal;

pub(super) const TABLE: &str = "CREATE TABLE texts_# (kind INTEGER PRIMARY KEY, body TEXT NOT NULL) STRICT";

/// The numbers are stored.
#[derive(Clone, Copy)]
pub(crate) enum Kind {
    Form = 0,
    Result = 1,
}

impl Kind {
    pub(crate) fn version(self, status: &Status) -> i64 {
        match self {
            Self::Form => status.form,
            Self::Result => status.result,
        }
    }
}

/// Empty if there is none.
pub(crate) fn get(room: &Tables, kind: Kind) -> Result<String, Refusal> {
    let mut select = room.prepare("SELECT body FROM texts_# WHERE kind = ?")?;
    Ok(select.query_row([kind as u8], |row| row.get(0)).optional()?.unwrap_or_default())
}

/// An empty text takes the last one back.
pub(crate) fn put(room: &mut Tables, kind: Kind, text: &str) -> Result<(), Refusal> {
    // A new version makes every phone fetch the text again.
    if get(room, kind)? == text {
        return Ok(());
    }
    room.prepare("REPLACE INTO texts_# VALUES (?, ?)")?.execute((kind as u8, text))?;
    room.status.edits += 1;
    let version = if text.is_empty() { 0 } else { room.status.edits };
    match kind {
        Kind::Form => room.status.form = version,
        Kind::Result => room.status.result = version,
    }
    Ok(())
}

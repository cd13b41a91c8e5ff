//! The list of rooms, and the way to each room's own tables.
//!
//! Rooms share no table, because SQLite can leave a copy of a moved row in the unused part of a page. Dropping a
//! table overwrites its pages whole.

use rusqlite::{CachedStatement, Connection, OptionalExtension, Row, params};

use super::{ballots, texts, tickets};
use crate::refusal::Refusal;
use crate::secrets::{self, Hash};

pub(super) const LIST: &str = "
    CREATE TABLE rooms (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        code TEXT NOT NULL UNIQUE,
        key_hash BLOB NOT NULL,
        last_used INTEGER NOT NULL,
        open INTEGER NOT NULL DEFAULT 1,
        form INTEGER NOT NULL DEFAULT 0,
        result INTEGER NOT NULL DEFAULT 0,
        edits INTEGER NOT NULL DEFAULT 0,
        ballots INTEGER NOT NULL DEFAULT 0,
        latest INTEGER NOT NULL DEFAULT 0,
        tickets INTEGER NOT NULL DEFAULT 0
    ) STRICT";

/// What never changes about a room.
pub(crate) struct Identity {
    /// Never given twice, unlike a code, so a late job cannot reach another room.
    pub(crate) id: i64,
    pub(crate) code: String,
    pub(crate) key_hash: Hash,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Status {
    /// When its key was last used, in Unix seconds.
    pub(crate) last_used: i64,
    pub(crate) open: bool,
    /// The values of `edits` when the two texts were set, or 0 for none.
    pub(crate) form: i64,
    pub(crate) result: i64,
    pub(super) edits: i64,
    pub(crate) ballots: u32,
    /// The newest position in the feed.
    pub(crate) latest: i64,
    pub(crate) tickets: u32,
}

fn read(row: &Row) -> rusqlite::Result<(Identity, Status)> {
    let identity = Identity { id: row.get("id")?, code: row.get("code")?, key_hash: row.get("key_hash")? };
    let status = Status {
        last_used: row.get("last_used")?,
        open: row.get("open")?,
        form: row.get("form")?,
        result: row.get("result")?,
        edits: row.get("edits")?,
        ballots: row.get("ballots")?,
        latest: row.get("latest")?,
        tickets: row.get("tickets")?,
    };
    Ok((identity, status))
}

pub(crate) fn all(db: &Connection) -> rusqlite::Result<Vec<(Identity, Status)>> {
    db.prepare("SELECT * FROM rooms")?.query_map([], read)?.collect()
}

pub(crate) fn create(
    db: &Connection,
    key_hash: Hash,
    now: i64,
    most: u32,
) -> Result<(Identity, Status), Refusal> {
    if db.query_row("SELECT count(*) FROM rooms", [], |row| row.get::<_, u32>(0))? >= most {
        return Err(Refusal::TooManyRooms);
    }
    let insert = "INSERT INTO rooms (code, key_hash, last_used) VALUES (?, ?, ?) ON CONFLICT DO NOTHING";
    while db.execute(insert, params![secrets::new_code()?, key_hash, now])? == 0 {}
    let id = db.last_insert_rowid();
    for tables in [ballots::TABLE, texts::TABLE, tickets::TABLE] {
        db.execute_batch(&for_room(tables, id))?;
    }
    Ok(db.query_row("SELECT * FROM rooms WHERE id = ?", [id], read)?)
}

pub(crate) fn erase(db: &Connection, id: i64) -> Result<(), Refusal> {
    if db.execute("DELETE FROM rooms WHERE id = ?", [id])? == 0 {
        return Err(Refusal::NoRoom);
    }
    Ok(db.execute_batch(&for_room("DROP TABLE ballots_#; DROP TABLE texts_#; DROP TABLE tickets_#", id))?)
}

fn for_room(sql: &str, id: i64) -> String {
    sql.replace('#', &id.to_string())
}

/// One room within a transaction.
pub(crate) struct Tables<'a> {
    db: &'a Connection,
    id: i64,
    pub(super) code: String,
    /// Changes to this are stored with the rest.
    pub(crate) status: Status,
}

impl Tables<'_> {
    /// In `sql`, `#` stands for the room's id.
    pub(super) fn prepare(&self, sql: &str) -> rusqlite::Result<CachedStatement<'_>> {
        self.db.prepare_cached(&for_room(sql, self.id))
    }
}

/// Runs `work` on a room, and also gives the status that it left.
pub(crate) fn within<T>(
    db: &Connection,
    id: i64,
    work: impl FnOnce(&mut Tables) -> Result<T, Refusal>,
) -> Result<(T, Status), Refusal> {
    let found = db.prepare_cached("SELECT * FROM rooms WHERE id = ?")?.query_row([id], read).optional()?;
    let (identity, before) = found.ok_or(Refusal::NoRoom)?;
    let mut tables = Tables { db, id, code: identity.code, status: before };
    let value = work(&mut tables)?;
    if tables.status != before {
        let Status { last_used, open, form, result, edits, ballots, latest, tickets } = tables.status;
        db.prepare_cached(
            "UPDATE rooms SET (last_used, open, form, result, edits, ballots, latest, tickets)
             = (?, ?, ?, ?, ?, ?, ?, ?) WHERE id = ?",
        )?
        .execute(params![last_used, open, form, result, edits, ballots, latest, tickets, id])?;
    }
    Ok((value, tables.status))
}

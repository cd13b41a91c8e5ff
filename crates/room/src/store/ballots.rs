//! A room's ballots, one for each sender, and the feed of their changes.

use std::ops::Not;

use rusqlite::params;
use serde::Serialize;

use super::rooms::Tables;
use super::tickets::{self, Claim};
use crate::refusal::Refusal;
use crate::secrets;

pub(super) const TABLE: &str = "
    CREATE TABLE ballots_# (
        position INTEGER PRIMARY KEY,
        voter TEXT NOT NULL UNIQUE,
        revision INTEGER NOT NULL,
        body TEXT NOT NULL
    ) STRICT";

const MAX_BALLOTS: u32 = 20_000;
const PAGE_BALLOTS: usize = 500;
/// A page ends with the ballot that takes it past this.
const PAGE_BYTES: usize = 1 << 20;

pub(crate) enum Sender {
    Secret(String),
    Ticket(Claim),
}

/// Writes first and judges after: the constraint says whether the ballot is new, and a refusal undoes the write.
pub(crate) fn put(room: &mut Tables, sender: &Sender, revision: u32, body: &str) -> Result<(), Refusal> {
    let voter = match sender {
        Sender::Secret(secret) => secrets::fingerprint(&room.code, secret),
        Sender::Ticket(claim) => tickets::spend(room, claim)?,
    };
    let position = room.status.latest + 1;
    let ballot = params![position, voter, revision, body];
    let insert = "INSERT INTO ballots_# VALUES (?1, ?2, ?3, ?4) ON CONFLICT (voter) DO NOTHING";
    let correct =
        "UPDATE ballots_# SET position = ?1, revision = ?3, body = ?4 WHERE voter = ?2 AND revision < ?3";
    let is_new = room.prepare(insert)?.execute(ballot)? == 1;
    if !is_new && room.prepare(correct)?.execute(ballot)? == 0 {
        // A retry of what is already here, which is confirmed even after the close.
        return Ok(());
    }
    if !room.status.open {
        return Err(Refusal::Closed);
    }
    if is_new {
        if room.status.tickets > 0 && matches!(sender, Sender::Secret(_)) {
            return Err(Refusal::TicketNeeded);
        }
        if room.status.ballots >= MAX_BALLOTS {
            return Err(Refusal::RoomFull);
        }
        room.status.ballots += 1;
    }
    room.status.latest = position;
    Ok(())
}

/// Makes a sender's ballot, if there is one, appear in the feed again.
pub(super) fn repeat(room: &mut Tables, voter: &str) -> Result<(), Refusal> {
    let position = room.status.latest + 1;
    if room.prepare("UPDATE ballots_# SET position = ? WHERE voter = ?")?.execute((position, voter))? == 1 {
        room.status.latest = position;
    }
    Ok(())
}

#[derive(Serialize)]
pub(crate) struct Page {
    ballots: Vec<Entry>,
    next: i64,
}

#[derive(Serialize)]
struct Entry {
    voter: String,
    revision: u32,
    body: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    label: Option<String>,
    #[serde(skip_serializing_if = "Not::not")]
    void: bool,
}

pub(crate) fn page(room: &Tables, after: i64) -> Result<Page, Refusal> {
    let mut select = room.prepare(
        "SELECT position, voter, revision, body, label, void IS 1
         FROM ballots_# LEFT JOIN tickets_# USING (voter) WHERE position > ? ORDER BY position",
    )?;
    let mut rows = select.query([after])?;
    let mut page = Page { ballots: Vec::new(), next: after };
    let mut bytes = 0;
    while page.ballots.len() < PAGE_BALLOTS
        && bytes < PAGE_BYTES
        && let Some(row) = rows.next()?
    {
        let (position, voter, revision, body, label, void) = row.try_into()?;
        let entry = Entry { voter, revision, body, label, void };
        bytes += entry.body.len();
        page.ballots.push(entry);
        page.next = position;
    }
    Ok(page)
}

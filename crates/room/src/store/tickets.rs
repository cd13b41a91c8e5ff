//! A room's tickets. Each carries one ballot, from the device that used it first.

use rusqlite::{OptionalExtension, Row};
use serde::Serialize;

use super::ballots;
use super::rooms::Tables;
use crate::refusal::Refusal;
use crate::secrets;

pub(super) const TABLE: &str = "
    CREATE TABLE tickets_# (
        number INTEGER PRIMARY KEY,
        voter TEXT NOT NULL UNIQUE,
        ticket TEXT NOT NULL,
        label TEXT NOT NULL,
        holder TEXT,
        void INTEGER NOT NULL DEFAULT 0
    ) STRICT";

const MAX_TICKETS: u32 = 20_000;

#[derive(Serialize)]
pub(crate) struct Ticket {
    ticket: String,
    pub(crate) label: String,
    voter: String,
    used: bool,
    void: bool,
    /// The fingerprint of the holder that used it.
    #[serde(skip)]
    holder: Option<String>,
}

/// A ticket, and the secret of the device that shows it. A device that gives none has the empty one.
pub(crate) struct Claim {
    pub(crate) ticket: String,
    pub(crate) holder: String,
}

impl Claim {
    fn holder_fingerprint(&self) -> String {
        secrets::fingerprint(&self.ticket, &self.holder)
    }
}

fn read(row: &Row) -> rusqlite::Result<Ticket> {
    let (_, voter, ticket, label, holder, void): (i64, _, _, _, Option<String>, _) = row.try_into()?;
    Ok(Ticket { ticket, label, voter, used: holder.is_some(), void, holder })
}

fn find(room: &Tables, ticket: &str) -> Result<Ticket, Refusal> {
    let voter = secrets::fingerprint(&room.code, ticket);
    let found =
        room.prepare("SELECT * FROM tickets_# WHERE voter = ?")?.query_row([voter], read).optional()?;
    found.ok_or(Refusal::NoTicket)
}

pub(crate) fn all(room: &Tables) -> Result<Vec<Ticket>, Refusal> {
    let mut select = room.prepare("SELECT * FROM tickets_# ORDER BY number")?;
    Ok(select.query_map([], read)?.collect::<Result<_, _>>()?)
}

pub(crate) fn make(room: &mut Tables, label: &str, count: u32) -> Result<Vec<Ticket>, Refusal> {
    room.status.tickets = room.status.tickets.saturating_add(count);
    if room.status.tickets > MAX_TICKETS {
        return Err(Refusal::RoomFull);
    }
    let mut insert =
        room.prepare("INSERT INTO tickets_# (voter, ticket, label) VALUES (?, ?, ?) ON CONFLICT DO NOTHING")?;
    let mut made = Vec::new();
    while made.len() < count as usize {
        let ticket = secrets::new_ticket()?;
        let voter = secrets::fingerprint(&room.code, &ticket);
        if insert.execute([&voter, &ticket, label])? == 1 {
            made.push(Ticket {
                ticket,
                label: label.to_owned(),
                voter,
                used: false,
                void: false,
                holder: None,
            });
        }
    }
    Ok(made)
}

/// The ticket, if this holder may vote with it.
pub(crate) fn check(room: &Tables, claim: &Claim) -> Result<Ticket, Refusal> {
    let ticket = find(room, &claim.ticket)?;
    if ticket.void {
        return Err(Refusal::TicketVoid);
    }
    if ticket.holder.as_ref().is_some_and(|holder| *holder != claim.holder_fingerprint()) {
        return Err(Refusal::TicketUsed);
    }
    Ok(ticket)
}

/// Binds the ticket to its holder, and gives its `voter`.
pub(super) fn spend(room: &Tables, claim: &Claim) -> Result<String, Refusal> {
    let ticket = check(room, claim)?;
    room.prepare("UPDATE tickets_# SET holder = ? WHERE voter = ? AND holder IS NULL")?
        .execute([&claim.holder_fingerprint(), &ticket.voter])?;
    Ok(ticket.voter)
}

pub(crate) fn void(room: &mut Tables, ticket: &str) -> Result<(), Refusal> {
    let ticket = find(room, ticket)?;
    if ticket.void {
        return Ok(());
    }
    room.prepare("UPDATE tickets_# SET void = 1 WHERE voter = ?")?.execute([&ticket.voter])?;
    ballots::repeat(room, &ticket.voter)
}

//! One voter's place in a room, as their phone keeps it.

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::number_of;
use crate::{Blank, Draft, Receipt, Reply, checksum, json};

const VERSION: u32 = 1;

/// The serde names are those of the stored record, and so stay for good. The draft is stored apart.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Seat {
    version: u32,
    room: String,
    /// 32 hex digits, drawn by the phone.
    pub secret: String,
    /// Where the room has tickets.
    pub ticket: Option<String>,
    /// The number of the group that the voter picked, or that the ticket is for.
    pub group: Option<usize>,
    /// The outbox: the ballot that the voter last sent.
    pub sent: Option<Sent>,
    /// The highest revision that the server has said is on its disk.
    pub stored: Option<u32>,
    /// Whether the voter has gone back to their answers since sending.
    pub is_changing: bool,
}

/// A ballot on its way, or one that has arrived.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sent {
    /// Counts corrections.
    pub revision: u32,
    /// As for handing in.
    pub code: String,
    /// The number of the group that it was sent for.
    pub group: usize,
    /// The round that it was sent in.
    pub round: u32,
    /// A checksum of what it answered.
    asked: u32,
}

fn fingerprint(blank: &Blank) -> u32 {
    checksum(blank.outline().link("").as_bytes())
}

impl Sent {
    /// Whether the projects, their costs or the question have changed since.
    pub fn is_outdated_by(&self, blank: &Blank) -> bool {
        self.asked != fingerprint(blank)
    }
}

impl Seat {
    /// `secret` is random.
    pub fn new(room: &str, ticket: Option<String>, secret: u128) -> Self {
        let (room, secret) = (room.to_owned(), format!("{secret:032x}"));
        Self {
            version: VERSION,
            room,
            secret,
            ticket,
            group: None,
            sent: None,
            stored: None,
            is_changing: false,
        }
    }

    /// Reads a stored record, unless it is damaged or from a later version.
    pub fn read(record: &str) -> Option<Self> {
        json::read(record).filter(|seat: &Self| seat.version == VERSION)
    }

    /// The record to store.
    pub fn write(&self) -> String {
        json::write(self)
    }

    /// What the server knows this voter by.
    pub fn voter(&self) -> &str {
        self.ticket.as_ref().unwrap_or(&self.secret)
    }

    /// As the server will name it to the facilitator, so that a ballot that is also handed in counts once.
    fn sender(&self) -> u64 {
        let hash = Sha256::digest(format!("{}:{}", self.room, self.voter()));
        hash[..8].iter().fold(0, |sender, byte| sender << 8 | u64::from(*byte))
    }

    /// Puts the draft in the outbox, as a new revision.
    pub fn send(&mut self, draft: &Draft, blank: &Blank) {
        // Nobody is asked again if their group was removed and only one is left.
        let picked = self.group.filter(|_| self.ticket.is_some() || blank.groups.len() > 1);
        let (sender, group) = (self.sender(), picked.unwrap_or(blank.group));
        let revision = self.sent.as_ref().map_or(0, |sent| sent.revision.saturating_add(1));
        let reply =
            Reply { id: number_of(sender), sender: Some(sender), group, revision, ..draft.reply(blank) };
        self.sent =
            Some(Sent { revision, code: reply.code(), group, round: blank.round, asked: fingerprint(blank) });
        self.is_changing = false;
    }

    /// What is in the outbox, unless the server has it.
    pub fn pending(&self) -> Option<&Sent> {
        self.sent.as_ref().filter(|sent| self.stored < Some(sent.revision))
    }

    /// Of the ballot that was last sent.
    pub fn receipt(&self) -> Option<Receipt> {
        Some(Receipt { number: number_of(self.sender()), revision: self.sent.as_ref()?.revision })
    }
}

//! A live room, as the phones and the facilitator's page see it. The server between them only carries texts.

mod announcement;
mod delivery;
mod moves;
mod seat;

pub use announcement::Announcement;
pub use delivery::{Delivery, deliver, void};
pub use moves::{Move, moves};
pub use seat::{Seat, Sent};

use crate::Receipt;

/// A room's code or a ticket as it was typed, without spaces and dashes and in capitals.
pub fn tidied(typed: &str) -> String {
    typed.chars().filter(char::is_ascii_alphanumeric).map(|sign| sign.to_ascii_uppercase()).collect()
}

/// The same in two halves, to be read from a wall.
pub fn spaced(code: &str) -> String {
    let (first, second) = code.split_at_checked(code.len() / 2).unwrap_or((code, ""));
    format!("{first} {second}")
}

/// The number on a sender's receipt.
fn number_of(sender: u64) -> u32 {
    (sender >> 32) as u32
}

/// A sender is the first half of the server's `voter`, which is too long to be matched by trying.
fn sender_of(voter: &str) -> Option<u64> {
    u64::from_str_radix(voter.get(..16)?, 16).ok()
}

/// The receipt of what the server calls `voter`.
pub fn receipt_of(voter: &str, revision: u32) -> Receipt {
    Receipt { number: sender_of(voter).map_or(0, number_of), revision }
}

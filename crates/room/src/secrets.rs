//! Codes, tickets and keys: how they are made, read and hashed.

use sha2::{Digest, Sha256};

/// No vowels, so no words, and no signs that look alike.
const SIGNS: &[u8; 27] = b"23456789BCDFGHJKMNPQRSTVWXZ";
const CODE_LENGTH: usize = 6;
const TICKET_LENGTH: usize = 10;

/// Secrets are compared by their hashes, so the time that it takes says nothing about them.
pub(crate) type Hash = [u8; 32];

pub(crate) fn hash(text: &str) -> Hash {
    Sha256::digest(text).into()
}

/// 128 bits of the hash of `SCOPE:SECRET`, in hex. With a room's code as the scope, this is the feed's `voter`.
pub(crate) fn fingerprint(scope: &str, secret: &str) -> String {
    hex::encode(&hash(&format!("{scope}:{secret}"))[..16])
}

pub(crate) fn new_key() -> Result<String, getrandom::Error> {
    let mut bytes = [0; 16];
    getrandom::fill(&mut bytes)?;
    Ok(hex::encode(bytes))
}

pub(crate) fn new_code() -> Result<String, getrandom::Error> {
    new_signs(CODE_LENGTH)
}

pub(crate) fn new_ticket() -> Result<String, getrandom::Error> {
    new_signs(TICKET_LENGTH)
}

/// The last digits of 64 random bits in base 27. With ten of them, the bias is about one part in 90,000.
fn new_signs(length: usize) -> Result<String, getrandom::Error> {
    let base = SIGNS.len() as u64;
    let digits = std::iter::successors(Some(getrandom::u64()?), |rest| Some(rest / base));
    Ok(digits.take(length).map(|rest| char::from(SIGNS[(rest % base) as usize])).collect())
}

/// A phone's secret or a ticket's holder, in lower case.
pub(crate) fn read_hex(text: &str) -> Option<String> {
    (text.len() == 32 && text.bytes().all(|sign| sign.is_ascii_hexdigit())).then(|| text.to_ascii_lowercase())
}

/// A ticket, in upper case.
pub(crate) fn read_ticket(text: &str) -> Option<String> {
    let ticket = text.to_ascii_uppercase();
    (ticket.len() == TICKET_LENGTH && ticket.bytes().all(|sign| SIGNS.contains(&sign))).then_some(ticket)
}

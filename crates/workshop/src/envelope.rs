//! The bytes inside a ballot's link or code: a version, the deflated content, and a CRC-32 of both.

use crc::{CRC_32_ISO_HDLC, Crc, NoTable};
use miniz_oxide::{
    deflate::compress_to_vec,
    inflate::{TINFLStatus, decompress_to_vec_with_limit},
};
use serde::{Deserialize, Serialize, de::DeserializeOwned};

use crate::Refusal;

/// Holds scores for one group. It is written wherever it is enough, so that a site that was published earlier reads it.
pub(crate) const FIRST: u8 = 1;
/// Adds ticks, places and what a live room needs, which version 0.1 must refuse and not take for scores.
pub(crate) const SECOND: u8 = 2;
/// As for any link, once unpacked.
pub(crate) const LARGEST: usize = 5_000_000;

/// Without a table, which would be 16 KB of the ballot's download.
static CRC: Crc<u32, NoTable> = Crc::<u32, NoTable>::new(&CRC_32_ISO_HDLC);

/// The usual CRC-32.
pub fn checksum(bytes: &[u8]) -> u32 {
    CRC.checksum(bytes)
}

pub(crate) fn seal(version: u8, content: &impl Serialize) -> Vec<u8> {
    // Writing plain data to memory cannot fail, and an empty content would be refused as damaged.
    let mut bytes = compress_to_vec(&postcard::to_stdvec(content).unwrap_or_default(), 9);
    bytes.insert(0, version);
    bytes.extend(checksum(&bytes).to_le_bytes());
    bytes
}

/// What follows the content that both versions share.
#[derive(Debug, PartialEq)]
pub(crate) enum Tail<T> {
    /// A byte, if there is one. Version 0.1 ignores it, and so takes ballots that have it.
    First(Option<u8>),
    Second(T),
}

/// The content and its tail, if they unpack to no more than `largest` bytes.
pub(crate) fn open<T: DeserializeOwned, More: DeserializeOwned>(
    bytes: &[u8],
    largest: usize,
) -> Result<(T, Tail<More>), Refusal> {
    let (sealed, sum) = bytes.split_last_chunk().ok_or(Refusal::Damaged)?;
    let (version, packed) = match sealed {
        _ if checksum(sealed) != u32::from_le_bytes(*sum) => return Err(Refusal::Damaged),
        [version @ (FIRST | SECOND), packed @ ..] => (*version, packed),
        [version, ..] if *version > SECOND => return Err(Refusal::Newer(*version)),
        _ => return Err(Refusal::Damaged),
    };
    let content = decompress_to_vec_with_limit(packed, largest).map_err(|error| match error.status {
        TINFLStatus::HasMoreOutput => Refusal::TooLarge,
        _ => Refusal::Damaged,
    })?;
    let (content, rest) = postcard::take_from_bytes(&content).map_err(|_| Refusal::Damaged)?;
    let tail = match version {
        FIRST => Tail::First(rest.first().copied()),
        _ => Tail::Second(postcard::from_bytes(rest).map_err(|_| Refusal::Damaged)?),
    };
    Ok((content, tail))
}

/// How many of these bytes are an envelope, if they start with one. Its checksum tells.
pub(crate) fn length_within(bytes: &[u8]) -> Option<usize> {
    let mut sum = CRC.digest();
    let is_end = |five: &[u8]| {
        sum.update(&five[..1]);
        sum.clone().finalize().to_le_bytes() == five[1..]
    };
    bytes.windows(5).position(is_end).map(|start| start + 5)
}

/// A float with its bytes reversed: round numbers then start with zeros, which postcard leaves out.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) struct Short(u64);

impl Short {
    pub(crate) fn new(number: f64) -> Self {
        Self(number.to_bits().swap_bytes())
    }

    pub(crate) fn get(self) -> Result<f64, Refusal> {
        let number = f64::from_bits(self.0.swap_bytes());
        if number.abs() <= knapsack_engine::limits::NUMBER { Ok(number) } else { Err(Refusal::Damaged) }
    }
}

#[test]
fn a_later_version_is_named() {
    let mut bytes = vec![3, 7, 7];
    bytes.extend(checksum(&bytes).to_le_bytes());
    assert_eq!(open::<u8, u8>(&bytes, LARGEST), Err(Refusal::Newer(3)));
}

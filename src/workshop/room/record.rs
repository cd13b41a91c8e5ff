//! What this browser keeps of its rooms. A room's key stays here, and never goes into a file or a link.

use knapsack_workshop::json;
use serde::{Deserialize, Serialize};

pub const KEY: &str = "collective-knapsack/rooms";
const VERSION: u32 = 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Vote {
    Open,
    /// The scores stay hidden until the server has closed and its last ballots are in.
    Closing,
    Closed,
}

/// A room as the facilitator wants it. The server is brought in step whenever it answers.
///
/// The serde names are those of the stored record, and so stay for good.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Record {
    /// The id of its scenario on this device.
    pub scenario: String,
    pub code: String,
    pub key: String,
    /// Where phones find the site.
    pub address: String,
    pub vote: Vote,
    /// The outline of every ballot that was handed out, as a link.
    pub published: Vec<String>,
    /// What the phones are told, or nothing.
    pub result: String,
    /// The length of the log when the room opened, until the facilitator has said what becomes of those ballots.
    pub earlier: usize,
}

#[derive(Serialize, Deserialize)]
struct Stored {
    version: u32,
    rooms: Vec<Record>,
}

pub fn read(text: &str) -> Option<Vec<Record>> {
    let stored: Stored = json::read(text)?;
    (stored.version == VERSION).then_some(stored.rooms)
}

pub fn write(rooms: Vec<Record>) -> String {
    json::write(&Stored { version: VERSION, rooms })
}

#[test]
fn version_1_opens() {
    let text = r#"{"version":1,"rooms":[{"scenario":"0a","code":"KTR7MP","key":"k","address":"http://hall.test/","vote":"closing","published":[],"result":"","earlier":0}]}"#;
    assert_eq!(read(text).map(write).as_deref(), Some(text));
    assert_eq!(read(&text.replace(":1", ":2")), None);
}

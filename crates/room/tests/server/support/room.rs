//! What a phone and a facilitator do in a room.

use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use super::{Answer, Request, Server};

pub(crate) struct Room {
    pub(super) port: u16,
    pub(crate) code: String,
    pub(crate) key: String,
}

pub(crate) fn secret(phone: usize) -> String {
    format!("abcdef{phone:026x}")
}

/// As the phone computes it.
pub(crate) fn voter(room: &Room, sender: &str) -> String {
    hex::encode(&Sha256::digest(format!("{}:{sender}", room.code))[..16])
}

impl Room {
    /// The same room after a restart.
    pub(crate) fn on(self, server: &Server) -> Self {
        Self { port: server.port, ..self }
    }

    pub(crate) fn guest(&self, method: &str, rest: &str) -> Request {
        Request::new(self.port, method, &format!("/api/rooms/{}{rest}", self.code))
    }

    pub(crate) fn keyed(&self, method: &str, rest: &str) -> Request {
        self.guest(method, rest).key(&self.key)
    }

    pub(crate) fn ballot(&self, sender: &str, revision: u32) -> Request {
        self.guest("PUT", &format!("/ballots/{sender}?revision={revision}"))
    }

    pub(crate) fn vote(&self, phone: usize, revision: u32, body: &str) -> Answer {
        self.ballot(&secret(phone), revision).body(body).send()
    }

    pub(crate) fn state(&self) -> Value {
        self.guest("GET", "/state").send().is("200").json()
    }

    pub(crate) fn summary(&self) -> Value {
        self.keyed("GET", "").send().is("200").json()
    }

    pub(crate) fn page(&self, after: &Value) -> Value {
        self.keyed("GET", &format!("/ballots?after={after}&wait=0")).send().is("200").json()
    }

    /// The whole feed.
    pub(crate) fn ballots(&self) -> Vec<Value> {
        let (mut ballots, mut after) = (Vec::new(), json!(0));
        loop {
            let page = self.page(&after);
            if page["ballots"] == json!([]) {
                return ballots;
            }
            ballots.extend_from_slice(page["ballots"].as_array().unwrap());
            after = page["next"].clone();
        }
    }

    pub(crate) fn bodies(&self) -> Vec<String> {
        self.ballots().iter().map(|ballot| ballot["body"].as_str().unwrap().to_owned()).collect()
    }

    pub(crate) fn order(&self, label: &str, count: u64) -> Answer {
        self.keyed("POST", "/tickets").body(json!({ "label": label, "count": count }).to_string()).send()
    }

    pub(crate) fn tickets(&self, label: &str, count: u64) -> Vec<String> {
        let made = self.order(label, count).is("201").json();
        made["tickets"]
            .as_array()
            .unwrap()
            .iter()
            .map(|made| made["ticket"].as_str().unwrap().into())
            .collect()
    }
}

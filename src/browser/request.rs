//! Requests to the room's server, which is the one that served this page.

use js_sys::{Array, JSON, Reflect};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = knapsackHost)]
    async fn request(method: &str, path: &str, headers: &str, body: Option<&str>, seconds: u32) -> JsValue;
}

/// Long enough for a crowded Wi-Fi, and short enough that a voter is not left waiting on a dead one.
const PATIENCE: u32 = 8;

/// Why a request failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    /// No answer came, or none from a room's server.
    Unreachable,
    NoRoom,
    NoForm,
    WrongKey,
    Closed,
    TooLarge,
    SlowDown,
    RoomFull,
    TooManyRooms,
    DiskFull,
    TicketNeeded,
    NoTicket,
    TicketVoid,
    TicketUsed,
}

impl Failure {
    fn of(answer: &str) -> Self {
        let id = JSON::parse(answer).and_then(|json| Reflect::get(&json, &"error".into()));
        match id.ok().and_then(|id| id.as_string()).unwrap_or_default().as_str() {
            "no-room" => Self::NoRoom,
            "no-form" => Self::NoForm,
            "key" => Self::WrongKey,
            "closed" => Self::Closed,
            "too-large" => Self::TooLarge,
            "slow-down" => Self::SlowDown,
            "room-full" => Self::RoomFull,
            "too-many-rooms" => Self::TooManyRooms,
            "disk-full" => Self::DiskFull,
            "ticket-needed" => Self::TicketNeeded,
            "no-ticket" => Self::NoTicket,
            "ticket-void" => Self::TicketVoid,
            "ticket-used" => Self::TicketUsed,
            _ => Self::Unreachable,
        }
    }
}

pub struct Request {
    method: &'static str,
    path: String,
    headers: String,
    body: Option<String>,
    seconds: u32,
}

impl Request {
    /// `path` follows `api/`.
    pub fn new(method: &'static str, path: &str) -> Self {
        Self { method, path: format!("api/{path}"), headers: String::new(), body: None, seconds: PATIENCE }
    }

    pub fn header(mut self, name: &str, value: &str) -> Self {
        self.headers += &format!("{name}: {value}\n");
        self
    }

    pub fn key(self, key: &str) -> Self {
        self.header("Authorization", &format!("Bearer {key}"))
    }

    pub fn body(self, body: String) -> Self {
        Self { body: Some(body), ..self }
    }

    pub fn waiting(self, seconds: u32) -> Self {
        Self { seconds, ..self }
    }

    async fn send(self, expected: &[u16]) -> Result<String, Failure> {
        let answer =
            request(self.method, &self.path, &self.headers, self.body.as_deref(), self.seconds).await;
        let answer: Array = answer.unchecked_into();
        let (status, text) =
            (answer.get(0).as_f64().unwrap_or(0.0), answer.get(1).as_string().unwrap_or_default());
        if expected.iter().any(|it| f64::from(*it) == status) { Ok(text) } else { Err(Failure::of(&text)) }
    }

    pub async fn text(self) -> Result<String, Failure> {
        self.send(&[200, 201]).await
    }

    pub async fn json<T: serde::de::DeserializeOwned>(self) -> Result<T, Failure> {
        knapsack_workshop::json::read(&self.text().await?).ok_or(Failure::Unreachable)
    }

    /// Succeeds on 204 alone, which no sign-in page of a Wi-Fi answers.
    pub async fn done(self) -> Result<(), Failure> {
        self.send(&[204]).await.map(drop)
    }
}

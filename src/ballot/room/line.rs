//! A phone's line to the room. It holds no connection: it sends its outbox until that is on disk, and asks for news.

use std::time::Duration;

use knapsack_workshop::{
    Blank,
    room::{Announcement, Seat},
};
use leptos::{prelude::*, task::spawn_local_scoped_with_cancellation};
use serde::Deserialize;

use crate::browser::{
    alarm::Alarm,
    dom,
    kept::Kept,
    request::{Failure, Request},
};

/// Seconds between two questions for news, and the longest pause after failures.
const NEWS: f64 = 3.0;
const LONGEST: f64 = 15.0;
/// In effect until the alarm rings.
const IDLE: f64 = 3600.0;

/// What the server says of the room. `form` and `result` change whenever those texts do, and are 0 without one.
#[derive(Clone, Copy, Default, PartialEq, Deserialize)]
pub struct State {
    pub open: bool,
    pub tickets: bool,
    form: f64,
    result: f64,
}

#[derive(Clone, Copy)]
pub struct Line {
    code: StoredValue<String>,
    /// Where this voter's records start in the storage.
    pub key: StoredValue<String>,
    record: Kept,
    form: Kept,
    announcement: Kept,
    pub seat: Memo<Seat>,
    pub blank: Memo<Option<Blank>>,
    /// None until the server has answered.
    pub state: RwSignal<Option<State>>,
    pub result: Memo<Option<Announcement>>,
    /// Why the last question for news failed, and why the last sending did.
    pub trouble: RwSignal<Option<Failure>>,
    pub refusal: RwSignal<Option<Failure>>,
    alarm: Alarm,
}

pub fn room_key(code: &str) -> String {
    format!("collective-knapsack/room/{code}")
}

impl Line {
    pub fn new(code: &str, ticket: Option<String>) -> Self {
        let key = format!("{}/{}", room_key(code), ticket.as_deref().unwrap_or("seat"));
        let (record, form) = (Kept::new(key.clone()), Kept::new(format!("{}/form", room_key(code))));
        let announcement = Kept::new(format!("{}/result", room_key(code)));
        let stored = record.read(Seat::read).ok().flatten();
        let first = stored.unwrap_or_else(|| Seat::new(code, ticket, dom::secret()));
        record.set(first.write());
        let line = Self {
            code: StoredValue::new(code.to_owned()),
            key: StoredValue::new(key),
            record,
            form,
            announcement,
            seat: Memo::new(move |before: Option<&Seat>| {
                record
                    .get()
                    .and_then(|text| Seat::read(&text))
                    .unwrap_or_else(|| before.unwrap_or(&first).clone())
            }),
            blank: Memo::new(move |_| Blank::find(&form.get()?).ok()),
            state: RwSignal::new(None),
            result: Memo::new(move |_| Announcement::read(&announcement.get()?)),
            trouble: RwSignal::new(None),
            refusal: RwSignal::new(None),
            alarm: Alarm::new(),
        };
        spawn_local_scoped_with_cancellation(line.keep_up());
        line
    }

    pub fn change(self, change: &dyn Fn(&mut Seat)) {
        self.record.latest();
        let mut seat = self.seat.get_untracked();
        change(&mut seat);
        self.record.set(seat.write());
    }

    /// Sends and asks now, without waiting for the pause to end.
    pub fn hurry(self) {
        self.alarm.ring();
    }

    fn request(self, method: &'static str, path: &str) -> Request {
        let (request, seat) = (
            Request::new(method, &format!("rooms/{}/{path}", self.code.read_value())),
            self.seat.get_untracked(),
        );
        // The secret shows that a ticket is this phone's.
        if seat.ticket.is_some() { request.header("Knapsack-Holder", &seat.secret) } else { request }
    }

    async fn keep_up(self) {
        let mut failures = 0;
        loop {
            self.refusal.set(self.send().await.err());
            let trouble = self.ask().await.err();
            self.trouble.set(trouble);
            let is_pending = self.seat.read_untracked().pending().is_some();
            let has_failed = trouble.is_some() || self.refusal.get_untracked().is_some();
            failures = if has_failed { failures + 1 } else { 0 };
            let seconds = match trouble {
                // Asking on for a wrong code would use up the guesses of everyone behind this address.
                Some(Failure::NoRoom | Failure::NoTicket) => IDLE,
                _ if document().hidden() && !is_pending => IDLE,
                Some(Failure::Unreachable | Failure::SlowDown) => 1.5_f64.powi(failures).min(LONGEST),
                _ => NEWS,
            };
            // By chance, so that a hall's phones do not all come back at once.
            self.alarm.sleep(Duration::from_secs_f64(seconds * (0.5 + js_sys::Math::random()))).await;
        }
    }

    async fn send(self) -> Result<(), Failure> {
        self.record.latest();
        let seat = self.seat.get_untracked();
        let Some(sent) = seat.pending() else { return Ok(()) };
        let path = format!("ballots/{}?revision={}", seat.voter(), sent.revision);
        self.request("PUT", &path).body(sent.code.clone()).done().await?;
        self.change(&|seat| seat.stored = seat.stored.max(Some(sent.revision)));
        Ok(())
    }

    async fn ask(self) -> Result<(), Failure> {
        let state: State = self.request("GET", "state").json().await?;
        let known = self.state.get_untracked().unwrap_or_default();
        if state.form != known.form {
            let (text, is_first) = (self.request("GET", "form").text().await?, self.form.latest().is_none());
            // An answer from anything else on the network must not replace a good ballot.
            Blank::find(&text).map_err(|_| Failure::Unreachable)?;
            self.form.set(text);
            if is_first {
                let _ = self.request("POST", "visits").done().await;
            }
        }
        if self.state.get_untracked().is_none_or(|known| state.result != known.result) {
            let text =
                if state.result != 0.0 { self.request("GET", "result").text().await? } else { String::new() };
            self.announcement.set(text);
        }
        self.state.set(Some(state));
        self.check_ticket().await
    }

    /// Takes its group, and finds out whether it is still good.
    async fn check_ticket(self) -> Result<(), Failure> {
        #[derive(Deserialize)]
        struct Ticket {
            label: String,
        }
        let Some(ticket) = self.seat.get_untracked().ticket else { return Ok(()) };
        let Ticket { label } = self.request("GET", &format!("tickets/{ticket}")).json().await?;
        if self.seat.read_untracked().group != label.parse().ok() {
            self.change(&|seat| seat.group = label.parse().ok());
        }
        Ok(())
    }
}

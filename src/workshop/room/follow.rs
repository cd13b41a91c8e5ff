//! The two loops that run while the open scenario has a room: one brings the server in step, and one takes ballots in.

use std::time::Duration;

use knapsack_workshop::{
    Blank,
    room::{Delivery, deliver, receipt_of},
};
use leptos::{prelude::*, task::spawn_local_scoped_with_cancellation};
use serde::Deserialize;

use super::{Room, Status, record::Vote};
use crate::{
    browser::{dom, request::Failure},
    workshop::{
        issuing::{keep_issuing, obstacle},
        wording,
    },
};

const STEP: Duration = Duration::from_secs(1);
/// Between two lots of ballots, so that a crowd's come in few lots and leave the page time to answer.
const BREATH: Duration = Duration::from_millis(200);
/// For a room that the server does not know, as each try counts as a wrong guess.
const RARELY: Duration = Duration::from_secs(20);
/// The server answers a wait for ballots within 25.
const WAIT_SECONDS: u32 = 35;

pub fn start(room: Room) {
    let code = Memo::new(move |_| room.code());
    // Running again ends the loops of the room before.
    Effect::new(move || {
        room.cursor.set_value(0);
        room.status.set(Status::default());
        room.refused.set(Vec::new());
        room.trouble.set(None);
        if code.get().is_some() {
            keep_issuing(room.store);
            spawn_local_scoped_with_cancellation(keep_in_step(room));
            spawn_local_scoped_with_cancellation(keep_taking(room));
        }
    });
}

fn pause_after(trouble: Option<Failure>) -> Duration {
    if matches!(trouble, Some(Failure::NoRoom | Failure::WrongKey | Failure::SlowDown)) {
        RARELY
    } else {
        STEP
    }
}

/// What this page has told the server.
#[derive(Default)]
struct Told {
    form: Option<Blank>,
    result: Option<String>,
    /// The ballot as it was a step ago.
    seen: Option<Blank>,
}

async fn keep_in_step(room: Room) {
    let mut told = Told::default();
    loop {
        let trouble = step(room, &mut told).await.err();
        if trouble != room.trouble.get_untracked() {
            room.trouble.set(trouble);
        }
        room.alarm.sleep(pause_after(trouble)).await;
    }
}

async fn step(room: Room, told: &mut Told) -> Result<(), Failure> {
    let status: Status = room.request("GET", "").json().await?;
    if status != room.status.get_untracked() {
        room.status.set(status);
    }
    // A ballot that is too large must not keep the vote from closing.
    let published = publish(room, told).await;
    room.records.latest();
    let Some(record) = room.record.get_untracked() else { return Ok(()) };
    if status.open != (record.vote == Vote::Open) {
        room.request("POST", if status.open { "/close" } else { "/open" }).done().await?;
    }
    if record.vote == Vote::Closing {
        drain(room).await?;
        room.change(&|room| {
            if room.vote == Vote::Closing {
                room.vote = Vote::Closed;
            }
        });
    }
    if told.result.as_ref() != Some(&record.result) {
        room.request("PUT", "/result").body(record.result.clone()).done().await?;
        told.result = Some(record.result);
    }
    published
}

/// Hands out the ballot once it has stood still for a step, so that phones do not see a cost being typed.
async fn publish(room: Room, told: &mut Told) -> Result<(), Failure> {
    let document = room.store.document().get_untracked();
    let is_ready = untrack(|| obstacle(room.store)).is_none();
    let blank = Blank::for_room(&document.scenario, document.ballots.round()).filter(|_| is_ready);
    let seen = std::mem::replace(&mut told.seen, blank.clone());
    let Some(blank) = blank.filter(|blank| told.form.as_ref() != Some(blank)) else { return Ok(()) };
    if told.form.as_ref().is_some_and(|form| form.round == blank.round) && seen.as_ref() != Some(&blank) {
        return Ok(());
    }
    // Noted first, as an answer to it may come at once.
    let outline = blank.outline().link("");
    if room.record.read_untracked().as_ref().is_some_and(|record| !record.published.contains(&outline)) {
        room.change(&|record| record.published.push(outline.clone()));
    }
    room.request("PUT", "/form").body(blank.link("")).done().await?;
    told.form = Some(blank);
    Ok(())
}

async fn keep_taking(room: Room) {
    loop {
        // A browser has six connections to a host, which hidden tabs must not use up by waiting.
        let waits = !document().hidden();
        let pause = match take_page(room, waits).await {
            Ok(count) if waits || count > 0 => BREATH,
            taken => pause_after(taken.err()),
        };
        dom::sleep(pause).await;
    }
}

/// Takes in all that the server has.
pub async fn drain(room: Room) -> Result<(), Failure> {
    while take_page(room, false).await? > 0 {}
    Ok(())
}

/// Tells how many ballots came.
async fn take_page(room: Room, waits: bool) -> Result<usize, Failure> {
    #[derive(Deserialize)]
    struct Page {
        ballots: Vec<Delivery>,
        next: u64,
    }
    let code = untrack(|| room.code());
    let path = format!("/ballots?after={}{}", room.cursor.get_value(), if waits { "" } else { "&wait=0" });
    let Page { ballots, next } = room.request("GET", &path).waiting(WAIT_SECONDS).json().await?;
    // Another scenario may have been opened meanwhile.
    if code != untrack(|| room.code()) {
        return Err(Failure::Unreachable);
    }
    if !ballots.is_empty() {
        count(room, &ballots);
    }
    room.cursor.set_value(next);
    Ok(ballots.len())
}

fn count(room: Room, deliveries: &[Delivery]) {
    room.records.latest();
    let outlines = room.record.get_untracked().map(|record| record.published).unwrap_or_default();
    let published: Vec<Blank> = outlines.iter().filter_map(|link| Blank::find(link).ok()).collect();
    let mut refused = room.refused.get_untracked();
    let ((), replaced) = room.store.record(|log, scenario| {
        for delivery in deliveries {
            let Delivery { voter, revision, .. } = delivery;
            refused.retain(|(other, ..)| other != voter);
            if let Err(refusal) = deliver(log, scenario, &published, delivery) {
                refused.push((voter.clone(), receipt_of(voter, *revision), refusal));
            }
        }
    });
    if refused != *room.refused.read_untracked() {
        room.refused.set(refused);
    }
    if replaced > 0 {
        room.notices.confirm(wording::replaced(replaced));
    }
}

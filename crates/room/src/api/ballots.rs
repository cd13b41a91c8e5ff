//! Ballots come in from phones, and go out to the facilitator by long polling.

use std::time::Duration;

use axum::Json;
use axum::body::Body;
use axum::extract::{Path, Query, State};
use axum::http::{HeaderMap, StatusCode};
use serde::Deserialize;

use super::access::{Facilitator, Guest};
use super::body::Text;
use super::{Shared, tickets};
use crate::refusal::Refusal;
use crate::secrets;
use crate::store::ballots::{self, Page, Sender};

const MAX_BYTES: usize = 64 << 10;
/// Proxies commonly give up on an answer after 30 or 60 seconds.
const MAX_WAIT_SECONDS: u64 = 25;

#[derive(Deserialize)]
pub(super) struct Revision {
    revision: u32,
}

pub(super) async fn put(
    guest: Guest,
    State(server): State<Shared>,
    Path((_, voter)): Path<(String, String)>,
    Query(Revision { revision }): Query<Revision>,
    headers: HeaderMap,
    body: Body,
) -> Result<StatusCode, Refusal> {
    let sender = match (secrets::read_hex(&voter), secrets::read_ticket(&voter)) {
        (Some(secret), _) => Sender::Secret(secret),
        (_, Some(ticket)) => Sender::Ticket(tickets::claim(ticket, &headers)?),
        _ => return Err(Refusal::BadRequest("Send a ballot under a secret of 32 hex digits, or a ticket.")),
    };
    let may_be_a_guess = matches!(sender, Sender::Ticket(_));
    let text = Text::read(body, MAX_BYTES).await?;
    let store = guest.room.run(move |room| ballots::put(room, &sender, revision, text.as_str()));
    if may_be_a_guess {
        server.guesses.pace(guest.address, store).await?;
    } else {
        store.await?;
    }
    Ok(StatusCode::NO_CONTENT)
}

#[derive(Deserialize)]
pub(super) struct Poll {
    #[serde(default)]
    after: u64,
    wait: Option<u64>,
}

pub(super) async fn feed(
    Facilitator(room): Facilitator,
    Query(poll): Query<Poll>,
) -> Result<Json<Page>, Refusal> {
    // A reader that is ahead has met a restored copy of the data file, and must start again.
    let latest = room.status()?.latest;
    let after = i64::try_from(poll.after).ok().filter(|after| *after <= latest).unwrap_or(0);
    let wait = Duration::from_secs(poll.wait.unwrap_or(MAX_WAIT_SECONDS).min(MAX_WAIT_SECONDS));
    // With no news the page is empty.
    let _ = tokio::time::timeout(wait, room.news_after(after)).await;
    room.run(move |room| ballots::page(room, after)).await.map(Json)
}

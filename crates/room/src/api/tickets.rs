//! The facilitator makes, lists and voids tickets, and a phone checks its own.

use axum::Json;
use axum::body::Body;
use axum::extract::{Path, State};
use axum::http::{HeaderMap, StatusCode};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::Shared;
use super::access::{Facilitator, Guest};
use super::body::Text;
use crate::refusal::Refusal;
use crate::secrets;
use crate::store::tickets::{self, Claim, Ticket};

const MAX_LABEL_BYTES: usize = 64;
const MAX_ORDER_BYTES: usize = 4 << 10;

#[derive(Deserialize)]
struct Order {
    #[serde(default)]
    label: String,
    count: u32,
}

#[derive(Serialize)]
pub(super) struct List {
    tickets: Vec<Ticket>,
}

pub(super) async fn make(
    Facilitator(room): Facilitator,
    body: Body,
) -> Result<(StatusCode, Json<List>), Refusal> {
    let order = match serde_json::from_str::<Order>(Text::read(body, MAX_ORDER_BYTES).await?.as_str()) {
        Ok(order) if order.count > 0 && order.label.len() <= MAX_LABEL_BYTES => order,
        _ => {
            return Err(Refusal::BadRequest("Send JSON with a label of up to 64 bytes, and a count from 1."));
        }
    };
    let tickets = room.run(move |room| tickets::make(room, &order.label, order.count)).await?;
    Ok((StatusCode::CREATED, Json(List { tickets })))
}

pub(super) async fn list(Facilitator(room): Facilitator) -> Result<Json<List>, Refusal> {
    Ok(Json(List { tickets: room.run(|room| tickets::all(room)).await? }))
}

pub(super) async fn void(
    Facilitator(room): Facilitator,
    Path((_, ticket)): Path<(String, String)>,
) -> Result<StatusCode, Refusal> {
    room.run(move |room| tickets::void(room, &ticket.to_ascii_uppercase())).await?;
    Ok(StatusCode::NO_CONTENT)
}

pub(super) async fn check(
    guest: Guest,
    State(server): State<Shared>,
    Path((_, ticket)): Path<(String, String)>,
    headers: HeaderMap,
) -> Result<Json<Value>, Refusal> {
    let claim = claim(ticket.to_ascii_uppercase(), &headers)?;
    let look_up = guest.room.run(move |room| tickets::check(room, &claim));
    let ticket = server.guesses.pace(guest.address, look_up).await?;
    Ok(Json(json!({ "label": ticket.label })))
}

pub(super) fn claim(ticket: String, headers: &HeaderMap) -> Result<Claim, Refusal> {
    let Some(holder) = headers.get("knapsack-holder") else {
        return Ok(Claim { ticket, holder: String::new() });
    };
    match holder.to_str().ok().and_then(secrets::read_hex) {
        Some(holder) => Ok(Claim { ticket, holder }),
        None => Err(Refusal::BadRequest("Send Knapsack-Holder as 32 hex digits.")),
    }
}

//! Requests about a room as a whole.

use std::sync::atomic::Ordering::Relaxed;

use axum::Json;
use axum::extract::State;
use axum::http::StatusCode;
use axum::response::IntoResponse;
use serde_json::{Value, json};

use super::Shared;
use super::access::{Facilitator, Guest, Host};
use crate::refusal::Refusal;
use crate::secrets;

pub(super) async fn create(_: Host, State(server): State<Shared>) -> Result<impl IntoResponse, Refusal> {
    let key = secrets::new_key()?;
    let room = server.rooms.create(secrets::hash(&key)).await?;
    Ok((StatusCode::CREATED, Json(json!({ "room": room.identity.code, "key": key }))))
}

pub(super) async fn summary(
    Facilitator(room): Facilitator,
    State(server): State<Shared>,
) -> Result<Json<Value>, Refusal> {
    let status = room.status()?;
    Ok(Json(json!({
        "open": status.open,
        "visits": room.visits.load(Relaxed),
        "ballots": status.ballots,
        "tickets": status.tickets > 0,
        "result": status.result,
        "expires": server.rooms.expiry(&status),
    })))
}

pub(super) async fn state(guest: Guest) -> Result<impl IntoResponse, Refusal> {
    let status = guest.room.status()?;
    let state = json!({
        "open": status.open,
        "form": status.form,
        "result": status.result,
        "tickets": status.tickets > 0,
    });
    Ok((guest.pass, Json(state)))
}

pub(super) async fn visit(guest: Guest) -> impl IntoResponse {
    guest.room.visits.fetch_add(1, Relaxed);
    (guest.pass, StatusCode::NO_CONTENT)
}

pub(super) async fn set_open(Facilitator(room): Facilitator, open: bool) -> Result<StatusCode, Refusal> {
    room.run(move |room| {
        room.status.open = open;
        Ok(StatusCode::NO_CONTENT)
    })
    .await
}

pub(super) async fn erase(
    Facilitator(room): Facilitator,
    State(server): State<Shared>,
) -> Result<StatusCode, Refusal> {
    server.rooms.erase(room).await?;
    Ok(StatusCode::NO_CONTENT)
}

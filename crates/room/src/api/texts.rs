//! The form and the result: the facilitator puts them, and phones get them.

use axum::body::Body;
use axum::http::{HeaderMap, StatusCode};
use axum::routing::{MethodRouter, get};

use super::Shared;
use super::access::{Facilitator, Guest};
use super::body::Text;
use crate::refusal::Refusal;
use crate::store::texts::{self, Kind};

const MAX_BYTES: usize = 1 << 20;

pub(super) fn routes(kind: Kind, if_none: Refusal) -> MethodRouter<Shared> {
    let read = move |guest: Guest, headers: HeaderMap| async move {
        let content = guest.room.text(kind).await?.ok_or(if_none)?;
        Ok::<_, Refusal>((guest.pass, content.answer(&headers)))
    };
    let write = move |Facilitator(room), body: Body| async move {
        let text = Text::read(body, MAX_BYTES).await?;
        room.run(move |room| texts::put(room, kind, text.as_str())).await?;
        Ok::<_, Refusal>(StatusCode::NO_CONTENT)
    };
    get(read).put(write)
}

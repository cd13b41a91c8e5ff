//! Every way in which a request can fail. No message repeats anything from the request.

use axum::Json;
use axum::http::StatusCode;
use axum::http::header::{RETRY_AFTER, WWW_AUTHENTICATE};
use axum::response::{IntoResponse, Response};
use rusqlite::ErrorCode;
use serde_json::json;

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub(crate) enum Refusal {
    #[error("No room has this code. Check it; the room may also have been erased, or have expired.")]
    NoRoom,
    #[error("This room has no ballot form yet. Wait for the facilitator, then try again.")]
    NoForm,
    #[error("This room has no published result. Wait for the facilitator, then try again.")]
    NoResult,
    #[error("This needs a key. Send it as 'Authorization: Bearer KEY'.")]
    MissingKey,
    #[error("This key does not open this. Use the link that the server printed, or the room's own key.")]
    WrongKey,
    #[error("The vote is closed. Ask the facilitator to open it again.")]
    Closed,
    #[error("The body is larger than {0} bytes. Send a shorter one.")]
    TooLarge(usize),
    #[error("The body did not arrive in time. Check the connection, then send it again.")]
    TooSlow,
    #[error("{0}")]
    BadRequest(&'static str),
    #[error(
        "This is wrong, as were many other codes, tickets or keys from this network. Check it, then try again."
    )]
    TooManyGuesses,
    #[error("The server is receiving too much at once. Wait a moment, then send it again.")]
    Busy,
    #[error("A room holds at most 20,000 ballots and 20,000 tickets. Open another room.")]
    RoomFull,
    #[error("The server has as many rooms as it may. Erase one, or start it with a higher --max-rooms.")]
    TooManyRooms,
    #[error(
        "The server cannot store this. Free some space on its disk, erase a room, \
         or start it with a higher --max-megabytes. What it has confirmed is safe."
    )]
    DiskFull,
    #[error("This vote needs a ticket. Ask the facilitator for one.")]
    TicketNeeded,
    #[error("This room has no such ticket. Check it, or ask the facilitator for another.")]
    NoTicket,
    #[error("This ticket was made void. Ask the facilitator for another.")]
    TicketVoid,
    #[error("This ticket was used on another device. Use that device, or ask the facilitator for another.")]
    TicketUsed,
    #[error("There is nothing at this address. Check it.")]
    NotFound,
    #[error("The server failed. Try again; if it goes on, look at the server's output and restart it.")]
    Fault,
}

impl Refusal {
    fn status_and_id(self) -> (StatusCode, &'static str) {
        match self {
            Self::NoRoom => (StatusCode::NOT_FOUND, "no-room"),
            Self::NoForm => (StatusCode::NOT_FOUND, "no-form"),
            Self::NoResult => (StatusCode::NOT_FOUND, "no-result"),
            Self::MissingKey => (StatusCode::UNAUTHORIZED, "key"),
            Self::WrongKey => (StatusCode::FORBIDDEN, "key"),
            Self::Closed => (StatusCode::CONFLICT, "closed"),
            Self::TooLarge(_) => (StatusCode::PAYLOAD_TOO_LARGE, "too-large"),
            Self::TooSlow => (StatusCode::REQUEST_TIMEOUT, "too-slow"),
            Self::BadRequest(_) => (StatusCode::BAD_REQUEST, "bad-request"),
            Self::TooManyGuesses | Self::Busy => (StatusCode::TOO_MANY_REQUESTS, "slow-down"),
            Self::RoomFull => (StatusCode::INSUFFICIENT_STORAGE, "room-full"),
            Self::TooManyRooms => (StatusCode::INSUFFICIENT_STORAGE, "too-many-rooms"),
            Self::DiskFull => (StatusCode::INSUFFICIENT_STORAGE, "disk-full"),
            Self::TicketNeeded => (StatusCode::FORBIDDEN, "ticket-needed"),
            Self::NoTicket => (StatusCode::NOT_FOUND, "no-ticket"),
            Self::TicketVoid => (StatusCode::GONE, "ticket-void"),
            Self::TicketUsed => (StatusCode::FORBIDDEN, "ticket-used"),
            Self::NotFound => (StatusCode::NOT_FOUND, "not-found"),
            Self::Fault => (StatusCode::INTERNAL_SERVER_ERROR, "fault"),
        }
    }
}

impl IntoResponse for Refusal {
    fn into_response(self) -> Response {
        let (status, id) = self.status_and_id();
        let advice = match self {
            Self::MissingKey => Some([(WWW_AUTHENTICATE, "Bearer")]),
            Self::TooManyGuesses | Self::Busy => Some([(RETRY_AFTER, "2")]),
            _ => None,
        };
        (status, advice, Json(json!({ "error": id, "message": self.to_string() }))).into_response()
    }
}

impl From<rusqlite::Error> for Refusal {
    fn from(error: rusqlite::Error) -> Self {
        match error.sqlite_error_code() {
            // A quota, or a limit on a file's size, shows as a failed write.
            Some(ErrorCode::DiskFull | ErrorCode::SystemIoFailure) => Self::DiskFull,
            _ => Self::Fault,
        }
    }
}

impl From<getrandom::Error> for Refusal {
    fn from(_: getrandom::Error) -> Self {
        Self::Fault
    }
}

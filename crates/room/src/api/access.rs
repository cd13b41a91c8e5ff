//! Who is asking. A handler takes one of the three as an argument, and so cannot forget the check.

use std::net::IpAddr;
use std::sync::Arc;

use axum::extract::{FromRequestParts, Path};
use axum::http::HeaderName;
use axum::http::header::{AUTHORIZATION, COOKIE, SET_COOKIE};
use axum::http::request::Parts;
use serde::Deserialize;

use super::{MALFORMED, Shared};
use crate::refusal::Refusal;
use crate::room::Room;
use crate::secrets::{self, Hash};

/// Has the host key.
pub(super) struct Host;

impl FromRequestParts<Shared> for Host {
    type Rejection = Refusal;

    async fn from_request_parts(request: &mut Parts, server: &Shared) -> Result<Self, Refusal> {
        if key_hash(request)? == server.host_key_hash {
            return Ok(Self);
        }
        server.guesses.pace(address(request)?, async { Err(Refusal::WrongKey) }).await
    }
}

/// Has this room's key.
pub(super) struct Facilitator(pub(super) Arc<Room>);

impl FromRequestParts<Shared> for Facilitator {
    type Rejection = Refusal;

    async fn from_request_parts(request: &mut Parts, server: &Shared) -> Result<Self, Refusal> {
        let key_hash = key_hash(request)?;
        let refusal = match server.rooms.find(&code(request).await?) {
            Ok(room) if room.identity.key_hash == key_hash => {
                server.rooms.renew(&room).await;
                return Ok(Self(room));
            }
            Ok(_) => Refusal::WrongKey,
            Err(refusal) => refusal,
        };
        // Which of the two it is tells whether the code is right.
        server.guesses.pace(address(request)?, async { Err(refusal) }).await
    }
}

/// Has this room's code.
pub(super) struct Guest {
    pub(super) room: Arc<Room>,
    pub(super) address: IpAddr,
    /// Hands out the room's pass, unless the request had it.
    ///
    /// The pass is a cookie that proves that the code is no guess, so a phone that has joined does not queue behind a
    /// guesser at the same address, and learns at once that a room is gone. It is the same for everyone in the room.
    /// Without a `Path`, browsers send it to this room's addresses alone, under any sub-path.
    pub(super) pass: Option<[(HeaderName, String); 1]>,
}

impl FromRequestParts<Shared> for Guest {
    type Rejection = Refusal;

    async fn from_request_parts(request: &mut Parts, server: &Shared) -> Result<Self, Refusal> {
        let (code, address) = (code(request).await?, address(request)?);
        let pass = format!("knapsack-pass={}", secrets::fingerprint(&server.pass_key, &code));
        if has_cookie(request, &pass) {
            return Ok(Self { room: server.rooms.find(&code)?, address, pass: None });
        }
        let room = server.guesses.pace(address, async { server.rooms.find(&code) }).await?;
        Ok(Self { room, address, pass: Some([(SET_COOKIE, format!("{pass}; HttpOnly; SameSite=Strict"))]) })
    }
}

async fn code(request: &mut Parts) -> Result<String, Refusal> {
    #[derive(Deserialize)]
    struct InPath {
        code: String,
    }
    let Path(InPath { code }) = Path::from_request_parts(request, &()).await.map_err(|_| MALFORMED)?;
    Ok(code.to_ascii_uppercase())
}

fn address(request: &Parts) -> Result<IpAddr, Refusal> {
    request.extensions.get().copied().ok_or(Refusal::Fault)
}

fn key_hash(request: &Parts) -> Result<Hash, Refusal> {
    match request.headers.get(AUTHORIZATION).and_then(|header| header.to_str().ok()?.split_once(' ')) {
        Some((scheme, key)) if scheme.eq_ignore_ascii_case("bearer") => Ok(secrets::hash(key.trim())),
        _ => Err(Refusal::MissingKey),
    }
}

fn has_cookie(request: &Parts, wanted: &str) -> bool {
    let wanted = secrets::hash(wanted);
    // Another program's cookies for the same host need not be ASCII.
    request.headers.get_all(COOKIE).iter().any(|list| {
        String::from_utf8_lossy(list.as_bytes())
            .split(';')
            .any(|cookie| secrets::hash(cookie.trim()) == wanted)
    })
}

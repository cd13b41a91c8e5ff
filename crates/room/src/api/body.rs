//! Reads a request's body, within bounds on its size, its time and the memory of all bodies together.

use std::time::Duration;

use axum::body::{Body, HttpBody};
use http_body_util::BodyExt;
use tokio::sync::{Semaphore, SemaphorePermit};
use tokio::time::{Instant, timeout_at};

use crate::refusal::Refusal;

/// A body has this long, and a second more for every `SLOWEST` bytes that have arrived.
const PATIENCE: Duration = Duration::from_secs(10);
const SLOWEST: usize = 8 << 10;
/// This much of each body is outside the shared bound, so that large ones cannot keep an ordinary ballot out.
const OWN_BYTES: usize = 8 << 10;
static SHARED_BYTES: Semaphore = Semaphore::const_new(32 << 20);

/// It counts against the shared bound until it is dropped.
pub(super) struct Text {
    text: String,
    _share: SemaphorePermit<'static>,
}

impl Text {
    pub(super) async fn read(mut body: Body, limit: usize) -> Result<Self, Refusal> {
        if body.size_hint().lower() > limit as u64 {
            return Err(Refusal::TooLarge(limit));
        }
        let start = Instant::now();
        let mut bytes = Vec::new();
        let mut share = take(0)?;
        loop {
            let deadline = start + PATIENCE + Duration::from_secs((bytes.len() / SLOWEST) as u64);
            let Some(frame) = timeout_at(deadline, body.frame()).await.map_err(|_| Refusal::TooSlow)? else {
                break;
            };
            let frame = frame.map_err(|_| Refusal::BadRequest("The body broke off. Send it again."))?;
            let Some(data) = frame.data_ref() else { continue };
            let length = bytes.len() + data.len();
            if length > limit {
                return Err(Refusal::TooLarge(limit));
            }
            share.merge(take(length.saturating_sub(OWN_BYTES) - share.num_permits())?);
            bytes.extend_from_slice(data);
        }
        let text =
            String::from_utf8(bytes).map_err(|_| Refusal::BadRequest("Send the body as UTF-8 text."))?;
        Ok(Self { text, _share: share })
    }

    pub(super) fn as_str(&self) -> &str {
        &self.text
    }
}

fn take(bytes: usize) -> Result<SemaphorePermit<'static>, Refusal> {
    u32::try_from(bytes).ok().and_then(|bytes| SHARED_BYTES.try_acquire_many(bytes).ok()).ok_or(Refusal::Busy)
}

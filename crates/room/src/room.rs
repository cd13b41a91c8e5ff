//! One room, with a copy in memory of what phones keep asking for.

use std::sync::Arc;
use std::sync::atomic::AtomicU64;

use tokio::sync::{Mutex, watch};

use crate::content::{Content, PLAIN_TEXT};
use crate::refusal::Refusal;
use crate::store::Writer;
use crate::store::rooms::{self, Identity, Status, Tables};
use crate::store::texts::{self, Kind};

pub(crate) struct Room {
    pub(crate) identity: Identity,
    pub(crate) visits: AtomicU64,
    writer: Writer,
    /// As of the last commit. `None` once the room is erased.
    status: watch::Sender<Option<Status>>,
    /// For each kind of text, the version that was last read.
    texts: [Mutex<Option<(i64, Content)>>; 2],
}

impl Room {
    pub(crate) fn new(writer: Writer, identity: Identity, status: Status) -> Arc<Self> {
        let status = watch::Sender::new(Some(status));
        Arc::new(Self { identity, visits: AtomicU64::new(0), writer, status, texts: Default::default() })
    }

    pub(crate) fn status(&self) -> Result<Status, Refusal> {
        self.status.borrow().ok_or(Refusal::NoRoom)
    }

    /// Runs `work` on the room's tables, and answers once that is on disk.
    pub(crate) async fn run<T: Send + 'static>(
        &self,
        work: impl Fn(&mut Tables) -> Result<T, Refusal> + Send + 'static,
    ) -> Result<T, Refusal> {
        let (id, published) = (self.identity.id, self.status.clone());
        let publish = move |_: &_, (value, status)| {
            published.send_replace(Some(status));
            Ok(value)
        };
        self.writer.run(move |db| rooms::within(db, id, &work), publish).await
    }

    /// Waits until the feed has gone past `position`, or the room is erased.
    pub(crate) async fn news_after(&self, position: i64) {
        let mut status = self.status.subscribe();
        // It fails only without a sender, and `self` is one.
        let _ = status.wait_for(|status| status.is_none_or(|status| status.latest > position)).await;
    }

    pub(crate) fn mark_erased(&self) {
        self.status.send_replace(None);
    }

    pub(crate) async fn text(&self, kind: Kind) -> Result<Option<Content>, Refusal> {
        // Held while reading, so that a crowd causes one read.
        let mut kept = self.texts[kind as usize].lock().await;
        let version = kind.version(&self.status()?);
        if version == 0 {
            return Ok(None);
        }
        if kept.as_ref().is_none_or(|(kept, _)| *kept != version) {
            let (version, text) =
                self.run(move |room| Ok((kind.version(&room.status), texts::get(room, kind)?))).await?;
            let compress = tokio::task::spawn_blocking(|| Content::new(PLAIN_TEXT, text.into()));
            let content = compress.await.map_err(|_| Refusal::Fault)?;
            *kept = (version != 0).then_some((version, content));
        }
        Ok(kept.as_ref().map(|(_, content)| content.clone()))
    }

    /// Lets go of the texts, so that only rooms in use take up memory.
    pub(crate) async fn forget_texts(&self) {
        for kept in &self.texts {
            *kept.lock().await = None;
        }
    }
}

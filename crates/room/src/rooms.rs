//! All the rooms, from their making to their erasure.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{SystemTime, UNIX_EPOCH};

use crate::refusal::Refusal;
use crate::room::Room;
use crate::secrets::Hash;
use crate::store::rooms::{Identity, Status};
use crate::store::{self, Writer};

/// Using a room's key is noted at most this often, in seconds, so that reading seldom writes.
const BETWEEN_RENEWALS: i64 = 60;

#[derive(Clone)]
pub(crate) struct Rooms {
    writer: Writer,
    by_code: Arc<Mutex<HashMap<String, Arc<Room>>>>,
    most: u32,
    /// In seconds.
    lifetime: i64,
}

impl Rooms {
    pub(crate) fn new(writer: Writer, stored: Vec<(Identity, Status)>, most: u32, days: u32) -> Self {
        let rooms = Self { writer, by_code: Arc::default(), most, lifetime: i64::from(days) * 86_400 };
        for (identity, status) in stored {
            rooms.add(identity, status);
        }
        rooms
    }

    fn by_code(&self) -> MutexGuard<'_, HashMap<String, Arc<Room>>> {
        self.by_code.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn add(&self, identity: Identity, status: Status) -> Arc<Room> {
        let room = Room::new(self.writer.clone(), identity, status);
        self.by_code().insert(room.identity.code.clone(), room.clone());
        room
    }

    /// `code` is in upper case.
    pub(crate) fn find(&self, code: &str) -> Result<Arc<Room>, Refusal> {
        self.by_code().get(code).cloned().ok_or(Refusal::NoRoom)
    }

    pub(crate) async fn create(&self, key_hash: Hash) -> Result<Arc<Room>, Refusal> {
        let (rooms, most) = (self.clone(), self.most);
        let create = move |db: &_| store::rooms::create(db, key_hash, now(), most);
        self.writer.run(create, move |_, (identity, status)| Ok(rooms.add(identity, status))).await
    }

    pub(crate) async fn erase(&self, room: Arc<Room>) -> Result<(), Refusal> {
        let (rooms, id) = (self.clone(), room.identity.id);
        let forget = move |db: &_, ()| {
            rooms.by_code().remove(&room.identity.code);
            room.mark_erased();
            Ok(store::empty_log(db)?)
        };
        self.writer.run(move |db| store::rooms::erase(db, id), forget).await
    }

    pub(crate) fn expiry(&self, status: &Status) -> i64 {
        status.last_used.saturating_add(self.lifetime)
    }

    /// Starts the room's lifetime again.
    pub(crate) async fn renew(&self, room: &Room) {
        let now = now();
        if room.status().is_ok_and(|status| now - status.last_used >= BETWEEN_RENEWALS) {
            // A full disk must not keep the facilitator from reading.
            let renewal = room.run(move |room| {
                room.status.last_used = now;
                Ok(())
            });
            let _ = renewal.await;
        }
    }

    /// Erases the rooms that have expired. Whatever fails here is tried again the next time.
    pub(crate) async fn tidy(&self) {
        let rooms: Vec<_> = self.by_code().values().cloned().collect();
        for room in rooms {
            room.forget_texts().await;
            if room.status().is_ok_and(|status| self.expiry(&status) <= now()) {
                let _ = self.erase(room).await;
            }
        }
        // This completes an erasure that a crash or a full disk cut short.
        let _ = self.writer.run(|_| Ok(()), |db, ()| Ok(store::empty_log(db)?)).await;
    }
}

fn now() -> i64 {
    SystemTime::now().duration_since(UNIX_EPOCH).map_or(0, |time| time.as_secs().cast_signed())
}

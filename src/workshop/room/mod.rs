//! The facilitator's side of a live room. The server only carries texts; all counting happens here.

mod controls;
mod earlier;
mod follow;
mod moved;
mod panel;
mod reach;
mod record;
mod tickets;
mod wall;

pub use controls::{Actions, RoomBanner, VoteCard, closing, troubles};
use knapsack_messages::t;
use knapsack_workshop::{Receipt, Refusal};
use leptos::{prelude::*, task::spawn_local};
pub use moved::{Moved, MovedCard};
pub use panel::RoomPanel;
use record::{Record, Vote};
use serde::Deserialize;
pub use wall::Wall;

use crate::{
    browser::{
        alarm::Alarm,
        dom,
        kept::Kept,
        request::{Failure, Request},
        route::{Route, site_address},
    },
    document::Store,
    library::Library,
    widgets::Notices,
};

const HOST_KEY: &str = "collective-knapsack/host-key";

/// What the server says of a room.
#[derive(Clone, Copy, Default, PartialEq, Deserialize)]
pub struct Status {
    open: bool,
    /// How many phones have joined since the server started.
    visits: u32,
    ballots: u32,
    pub tickets: bool,
}

impl Status {
    fn has_reached_a_phone(self) -> bool {
        self.visits > 0 || self.ballots > 0
    }
}

/// The room of the open scenario, whichever page is shown.
#[derive(Clone, Copy)]
pub struct Room {
    store: Store,
    notices: Notices,
    scenario_id: RwSignal<String>,
    host_key: Kept,
    records: Kept,
    record: Memo<Option<Record>>,
    /// Whether the room's server sent this page.
    pub is_served: bool,
    /// Whether this browser has a room, or may open one.
    pub is_offered: Memo<bool>,
    pub status: RwSignal<Status>,
    /// Why the server is not in step, or did not open a room.
    trouble: RwSignal<Option<Failure>>,
    is_opening: RwSignal<bool>,
    /// What came in but cannot be counted, by its sender.
    refused: RwSignal<Vec<(String, Receipt, Refusal)>>,
    /// How far the server's ballots have been read. A new page starts from 0, so a failed save can skip none.
    cursor: StoredValue<u64>,
    alarm: Alarm,
    /// Asks the presentation to open at the room's slide.
    pub wall_calls: Trigger,
}

impl Room {
    pub fn provide() {
        let (store, route, scenario_id) = (Store::get(), Route::get(), Library::get().open_id);
        let (host_key, records) = (Kept::new(HOST_KEY.into()), Kept::new(record::KEY.into()));
        let record = Memo::new(move |_| {
            record::read(&records.get()?)?.into_iter().find(|room| room.scenario == *scenario_id.read())
        });
        let is_served = dom::find("meta[name=knapsack-room]").is_some();
        let has_link = untrack(|| route.setting("host")).is_some();
        let is_host = RwSignal::new(is_served && (host_key.latest().is_some() || has_link));
        let room = Self {
            store,
            notices: Notices::get(),
            scenario_id,
            host_key,
            records,
            record,
            is_served,
            is_offered: Memo::new(move |_| is_host.get() || record.read().is_some()),
            status: RwSignal::default(),
            trouble: RwSignal::default(),
            is_opening: RwSignal::default(),
            refused: RwSignal::default(),
            cursor: StoredValue::default(),
            alarm: Alarm::new(),
            wall_calls: Trigger::new(),
        };
        Effect::new(move || {
            if let Some(key) = route.setting("host").filter(|_| route.page() == "decide") {
                // Off the screen at once, as that may be a wall.
                route.replace("#/decide");
                host_key.set(key);
                room.trouble.set(None);
            }
        });
        // The key outlives its server, and the plain site may be served at the same address another day.
        Effect::new(move || {
            if host_key.get().is_some() {
                spawn_local(
                    async move { is_host.set(room.as_host("GET", "addresses").text().await.is_ok()) },
                );
            }
        });
        let is_sealed = Memo::new(move |_| room.vote().is_some_and(|vote| vote != Vote::Closed));
        store.is_sealed.set(is_sealed.get_untracked());
        Effect::new(move || store.is_sealed.set(is_sealed.get()));
        follow::start(room);
        provide_context(room);
    }

    pub fn get() -> Self {
        expect_context()
    }

    pub fn exists(self) -> bool {
        self.record.read().is_some()
    }

    fn vote(self) -> Option<Vote> {
        Some(self.record.read().as_ref()?.vote)
    }

    fn code(self) -> Option<String> {
        Some(self.record.read().as_ref()?.code.clone())
    }

    /// Where phones find the site.
    pub fn address(self) -> Option<String> {
        Some(self.record.read().as_ref()?.address.clone())
    }

    /// What the code on the wall holds.
    pub fn join_link(self) -> Option<String> {
        Some(format!("{}v/{}", self.address()?, self.code()?))
    }

    /// The address to be typed into a phone.
    fn typed_address(self) -> String {
        let address = self.address().unwrap_or_default();
        format!("{}vote", address.strip_prefix("http://").unwrap_or(&address))
    }

    fn change_all(self, change: &dyn Fn(&mut Vec<Record>)) {
        let mut rooms = self.records.read(record::read).ok().flatten().unwrap_or_default();
        change(&mut rooms);
        self.records.set(record::write(rooms));
    }

    fn change(self, change: &dyn Fn(&mut Record)) {
        let id = self.scenario_id.get_untracked();
        self.change_all(&|rooms| rooms.iter_mut().filter(|room| room.scenario == id).for_each(change));
        self.alarm.ring();
    }

    /// A request with the room's key. `path` follows its code.
    fn request(self, method: &'static str, path: &str) -> Request {
        let record = self.record.read_untracked();
        let (code, key) = record.as_ref().map_or(("", ""), |room| (&room.code, &room.key));
        Request::new(method, &format!("rooms/{code}{path}")).key(key)
    }

    fn as_host(self, method: &'static str, path: &str) -> Request {
        Request::new(method, path).key(&self.host_key.latest().unwrap_or_default())
    }

    /// Opens a room for the open scenario, unless it has one.
    pub fn open(self) {
        #[derive(Deserialize)]
        struct Made {
            room: String,
            key: String,
        }
        if self.record.read_untracked().is_some() || self.is_opening.get_untracked() {
            return;
        }
        self.is_opening.set(true);
        let (scenario, earlier) =
            (self.scenario_id.get_untracked(), self.store.document().read_untracked().ballots.len());
        spawn_local(async move {
            let address =
                reach::addresses(self).await.into_iter().next().map_or_else(site_address, |it| it.url);
            let made = self.as_host("POST", "rooms").json().await.map(|Made { room: code, key }| {
                let (published, result) = Default::default();
                let record =
                    Record { scenario, code, key, address, vote: Vote::Open, published, result, earlier };
                self.change_all(&|rooms| rooms.push(record.clone()));
            });
            self.trouble.set(made.err());
            self.is_opening.set(false);
        });
    }

    /// Closes the vote, if it is open.
    pub fn close(self) {
        self.change(&|room| {
            if room.vote == Vote::Open {
                room.vote = Vote::Closing;
            }
        });
    }

    fn reopen(self) {
        self.change(&|room| (room.vote, room.result) = (Vote::Open, String::new()));
    }

    fn begin_round(self) {
        self.store.record(|log, _| log.begin_round(log.round().saturating_add(1)));
        self.reopen();
    }

    /// Lets go of the room. The ballots that were counted stay with the scenario.
    fn forget(self, code: &str) {
        self.change_all(&|rooms| rooms.retain(|room| room.code != code));
    }

    /// Takes in the last ballots, and then has the server erase them all.
    async fn erase(self) -> Result<(), Failure> {
        let Some(code) = untrack(|| self.code()) else { return Ok(()) };
        let erasing = self.request("DELETE", "");
        self.close();
        self.request("POST", "/close").done().await?;
        follow::drain(self).await?;
        erasing.done().await?;
        self.forget(&code);
        self.notices.confirm(t!(room_erased));
        Ok(())
    }
}

/// The cause and the remedy.
fn explain(failure: Failure) -> String {
    match failure {
        Failure::NoRoom => t!(room_is_gone),
        Failure::WrongKey | Failure::SlowDown => t!(room_wrong_key),
        Failure::TooLarge => t!(room_too_large),
        Failure::TooManyRooms => t!(room_too_many),
        Failure::DiskFull => t!(room_disk_full),
        Failure::RoomFull => t!(room_full),
        _ => t!(room_unreachable),
    }
}

//! The scenarios on this device, and which of them is open.

mod autosave;
mod safety;

use knapsack_engine::Ballot;
use leptos::prelude::*;

use super::{
    examples::EXAMPLES,
    record::{Record, Summary, Unreadable},
    shelf::{self, Slot, Trouble},
};
use crate::{
    document::{Document, Store},
    widgets::Notices,
};

/// Marks the copy that is kept when two tabs change a scenario at once.
const OTHER_VERSION: &str = "other version";

/// A scenario on this device.
#[derive(Clone, PartialEq)]
pub struct Entry {
    pub id: String,
    pub summary: Result<Summary, Unreadable>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Status {
    /// There is nothing of the user's to store yet.
    Untouched,
    Waiting,
    Stored,
    Failed(Trouble),
}

#[derive(Clone, Copy)]
pub struct Library {
    store: Store,
    notices: Notices,
    open: StoredValue<Slot>,
    /// Scenarios that could not be stored, and are held here while another is open.
    parked: StoredValue<Vec<Slot>>,
    timer: StoredValue<Option<TimeoutHandle>>,
    pub(super) open_id: RwSignal<String>,
    pub(super) status: RwSignal<Status>,
    /// The records that were found unreadable. They are left as they are.
    pub(super) unreadable: RwSignal<Vec<(String, Unreadable)>>,
    pub(super) list_open: RwSignal<bool>,
    /// Whether the browser has promised not to erase the storage.
    pub(super) is_lasting: RwSignal<bool>,
    /// The ballots in the last file that was made.
    filed: RwSignal<Vec<Ballot>>,
    changed: Trigger,
}

impl Library {
    pub(super) fn provide(store: Store) -> Self {
        let library = Self {
            store,
            notices: Notices::get(),
            open: StoredValue::new(Slot::new(store.document().get_untracked())),
            parked: StoredValue::default(),
            timer: StoredValue::default(),
            open_id: RwSignal::default(),
            status: RwSignal::new(Status::Untouched),
            unreadable: RwSignal::default(),
            list_open: RwSignal::new(false),
            is_lasting: RwSignal::new(false),
            filed: RwSignal::default(),
            changed: Trigger::new(),
        };
        let entries = library.entries();
        library
            .unreadable
            .set(entries.into_iter().filter_map(|entry| Some((entry.id, entry.summary.err()?))).collect());
        if !shelf::shown().is_some_and(|id| library.open(&id)) {
            library.open_latest();
        }
        library.watch();
        library.seek_persistence();
        provide_context(library);
        library
    }

    pub fn get() -> Self {
        expect_context()
    }

    /// Opens a document as a new scenario on this device. Earlier work stays.
    pub fn start(self, document: Document) {
        self.leave();
        match Slot::untouched(&document) {
            Some(slot) => self.show(slot, Status::Stored),
            None => {
                self.show(Slot::new(document), Status::Waiting);
                self.write();
            }
        }
    }

    /// Opens the scenario that handed out ballots with this id: the open one if it did, or else the latest.
    pub fn open_workshop(self, id: u32) -> bool {
        let is_it = |summary: &Summary| summary.workshop == Some(id);
        self.flush();
        is_it(&self.open.with_value(Slot::summary))
            || self
                .entries()
                .iter()
                .any(|entry| entry.summary.as_ref().is_ok_and(is_it) && self.open(&entry.id))
    }

    /// Every scenario on this device, the latest first.
    pub(super) fn entries(self) -> Vec<Entry> {
        let mut held = self.parked.get_value();
        if self.status.get_untracked() != Status::Stored {
            held.push(self.open.get_value());
        }
        let stored = |id: String| {
            let known = self
                .unreadable
                .with_untracked(|all| all.iter().find(|(other, _)| *other == id).map(|(_, why)| *why));
            let text = shelf::text(&id)?;
            Some(Entry { id, summary: known.map_or_else(|| Record::read(&text)?.summary(), Err) })
        };
        let ids = shelf::ids().into_iter().filter(|id| held.iter().all(|slot| slot.id != *id));
        let mut entries: Vec<Entry> = ids.filter_map(stored).collect();
        entries.extend(held.iter().map(|slot| Entry { id: slot.id.clone(), summary: Ok(slot.summary()) }));
        let time =
            |entry: &Entry| entry.summary.as_ref().map_or(0.0, |summary| summary.saved.unwrap_or(f64::MAX));
        entries.sort_by(|one, other| time(other).total_cmp(&time(one)));
        entries
    }

    pub(super) fn track_entries(self) {
        self.changed.track();
    }

    pub(super) fn open(self, id: &str) -> bool {
        let Some(slot) = self.slot(id) else { return false };
        if !self.is_open(id) {
            let was_parked = self.unpark(id);
            self.leave();
            self.show(slot, Status::Stored);
            if was_parked {
                self.write();
            }
        }
        true
    }

    pub(super) fn duplicate(self, id: &str) {
        if let Some(slot) = self.slot(id) {
            self.put_away(slot.copy("copy"));
        }
    }

    pub(super) fn rename(self, id: &str, title: String) {
        if self.is_open(id) {
            self.store.edit(|scenario| scenario.title = title);
            self.flush();
        } else if let Some(mut slot) = self.slot(id) {
            self.unpark(id);
            slot.document.scenario_mut().title = title;
            slot.revision += 1;
            self.put_away(slot);
        }
    }

    pub(super) fn delete(self, id: &str) {
        self.flush();
        self.unpark(id);
        shelf::remove(id);
        self.unreadable.update(|all| all.retain(|(other, _)| other != id));
        if self.is_open(id) {
            // Nothing of it is left to keep.
            self.status.set(Status::Stored);
            self.open_latest();
        } else if matches!(self.status.get_untracked(), Status::Failed(_)) {
            self.write();
        }
        // There may now be room for these.
        self.parked
            .try_update_value(std::mem::take)
            .into_iter()
            .flatten()
            .for_each(|slot| self.put_away(slot));
        self.changed.notify();
    }

    /// The scenario with this id, from wherever its newest form is.
    pub(super) fn slot(self, id: &str) -> Option<Slot> {
        self.flush();
        if self.is_open(id) {
            return Some(self.open.get_value());
        }
        let parked = self.parked.with_value(|parked| parked.iter().find(|slot| slot.id == id).cloned());
        parked.or_else(|| Slot::load(id)?.inspect_err(|why| self.note_unreadable(id, *why)).ok())
    }

    fn note_unreadable(self, id: &str, why: Unreadable) {
        self.unreadable.update(|all| {
            all.retain(|(other, _)| other != id);
            all.push((id.to_owned(), why));
        });
        self.changed.notify();
    }

    fn is_open(self, id: &str) -> bool {
        self.open.with_value(|slot| slot.id == id)
    }

    fn open_latest(self) {
        if !self
            .entries()
            .iter()
            .any(|entry| !self.is_open(&entry.id) && entry.summary.is_ok() && self.open(&entry.id))
        {
            let example = (EXAMPLES[0].make)().map_or_else(Document::empty, Document::from);
            let status =
                if shelf::is_blocked() { Status::Failed(Trouble::Blocked) } else { Status::Untouched };
            self.show(Slot::new(example), status);
        }
    }

    fn show(self, slot: Slot, status: Status) {
        shelf::note_shown(&slot.id);
        self.open_id.set(slot.id.clone());
        self.status.set(status);
        self.store.replace(slot.document.clone());
        self.open.set_value(slot);
        self.changed.notify();
    }

    fn unsaved(self) -> Vec<Slot> {
        self.flush();
        let failed = matches!(self.status.get_untracked(), Status::Failed(_)).then(|| self.open.get_value());
        self.parked.get_value().into_iter().chain(failed).collect()
    }

    /// Makes sure of the open scenario before another takes its place.
    fn leave(self) {
        self.parked.set_value(self.unsaved());
    }

    fn unpark(self, id: &str) -> bool {
        let place = self.parked.with_value(|parked| parked.iter().position(|slot| slot.id == id));
        place.inspect(|place| self.parked.update_value(|parked| _ = parked.remove(*place))).is_some()
    }

    /// Stores a scenario that is not open, or else holds it in memory.
    fn put_away(self, slot: Slot) {
        let mut slot = if slot.is_overtaken() { slot.copy(OTHER_VERSION) } else { slot };
        if slot.write().is_err() {
            self.parked.update_value(|parked| parked.push(slot));
        }
        self.changed.notify();
    }
}

//! Stores every edit, and keeps this tab in step with the others.
//!
//! A tab writes only over the record that it last saw. Where two tabs change one scenario at once, the one that
//! notices keeps its version as a copy.

use std::{sync::Arc, time::Duration};

use leptos::{ev, prelude::*};
use web_sys::StorageEvent;

use super::{Library, OTHER_VERSION, Status};
use crate::library::shelf::{self, Slot};

/// Up to this many projects × groups are stored at each keystroke; more, once the typing pauses.
const STORED_AT_ONCE: usize = 1000;
const PAUSE: Duration = Duration::from_millis(600);

impl Library {
    pub(super) fn watch(self) {
        Effect::new(move || {
            self.store.document().track();
            self.schedule();
        });
        window_event_listener(ev::storage, move |event| self.follow(&event));
        // A phone may end a hidden page without another word.
        for event in ["visibilitychange", "pagehide"] {
            window_event_listener_untyped(event, move |_| self.flush());
        }
        // A page that comes back from the browser's history has missed what other tabs did meanwhile.
        window_event_listener_untyped("pageshow", move |_| {
            shelf::text(&self.open_id.get_untracked()).into_iter().for_each(|record| self.receive(record));
        });
        window_event_listener_untyped("beforeunload", move |event| {
            self.flush();
            if untrack(|| self.has_unsaved_edits()) {
                event.prevent_default();
            }
        });
    }

    fn is_edited(self) -> bool {
        let (now, open) = (self.store.document().read_untracked(), self.open.read_value());
        !Arc::ptr_eq(&now.scenario, &open.document.scenario) || now.drafts != open.document.drafts
    }

    fn schedule(self) {
        let scenario = untrack(|| self.store.scenario());
        if scenario.projects.len() * (scenario.groups.len() + 1) <= STORED_AT_ONCE {
            self.flush();
        } else if self.is_edited() {
            if !matches!(self.status.get_untracked(), Status::Failed(_)) {
                self.status.set(Status::Waiting);
            }
            self.timer.get_value().inspect(|timer| timer.clear());
            self.timer.set_value(set_timeout_with_handle(move || self.flush(), PAUSE).ok());
        }
    }

    /// Stores the open scenario now, if it was edited.
    pub(super) fn flush(self) {
        if self.is_edited() {
            self.take_edits();
            self.write();
        } else if self.status.get_untracked() == Status::Waiting {
            // The edit was undone before it was stored.
            self.write();
        }
    }

    fn take_edits(self) {
        self.open.update_value(|slot| {
            slot.document = self.store.document().get_untracked();
            slot.revision = slot.revision.saturating_add(1);
        });
    }

    pub(super) fn write(self) {
        if self.open.with_value(Slot::is_overtaken) {
            return self.part_ways();
        }
        let written = self.open.write_value().write();
        self.status.set(written.map_or_else(Status::Failed, |()| Status::Stored));
        self.changed.notify();
    }

    /// Goes on in a copy, and leaves the first scenario to the other tab.
    fn part_ways(self) {
        self.take_edits();
        let copy = self.open.with_value(|slot| slot.copy(OTHER_VERSION));
        let title = copy.document.scenario.title.clone();
        self.notices.inform(format!(
            "Another tab changed this scenario at the same time. Both versions are kept: this one is now “{title}”."
        ));
        shelf::note_shown(&copy.id);
        self.open_id.set(copy.id.clone());
        self.open.set_value(copy);
        self.store.edit(|scenario| scenario.title = title);
        self.flush();
    }

    fn follow(self, event: &StorageEvent) {
        self.changed.notify();
        // An event without a key says that the whole storage was cleared.
        if event.key().is_some_and(|key| !key.strip_prefix(shelf::PREFIX).is_some_and(|id| self.is_open(id)))
        {
            return;
        }
        match event.new_value() {
            Some(record) => self.receive(record),
            None if self.status.get_untracked() == Status::Stored => {
                self.status.set(Status::Untouched);
                self.notices
                    .inform("This scenario was deleted in another tab. Edit it here to keep it after all.");
            }
            None => {}
        }
    }

    /// Takes up what another tab made of the open scenario, unless that would lose an edit made here.
    fn receive(self, record: String) {
        if self.open.with_value(|slot| slot.has_seen(&record)) {
            return;
        }
        let id = self.open_id.get_untracked();
        let has_own_edits = self.is_edited() || matches!(self.status.get_untracked(), Status::Failed(_));
        match Slot::of_record(&id, record) {
            Ok(theirs) if !has_own_edits && !self.open.with_value(|ours| ours.is_lost_to(&theirs)) => {
                self.show(theirs, Status::Stored);
            }
            theirs => {
                theirs.err().into_iter().for_each(|why| self.note_unreadable(&id, why));
                self.part_ways();
            }
        }
    }
}

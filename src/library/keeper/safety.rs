//! What is done about work that the browser does not hold, or may erase.

use knapsack_engine::Ballot;
use leptos::{prelude::*, task::spawn_local};

use super::{Library, Status};
use crate::{browser::persistence, document::Document, library::saving::save_file};

impl Library {
    /// Asks the browser to keep the storage, once the user has made something of their own to keep.
    pub(super) fn seek_persistence(self) {
        let note = move |is_granted: bool| self.is_lasting.update(|is_lasting| *is_lasting |= is_granted);
        spawn_local(async move { note(persistence::is_granted().await) });
        Effect::new(move |has_asked: Option<bool>| {
            if has_asked == Some(true) {
                return true;
            }
            let is_due = self.status.get() == Status::Stored && self.open.read_value().revision > 0;
            if is_due {
                spawn_local(async move { note(persistence::request().await) });
            }
            is_due
        });
    }

    pub(in crate::library) fn download(self, document: &Document) {
        save_file(self.notices, document);
        if let Some(workshop) = &document.scenario.workshop {
            self.filed.set(workshop.ballots.clone());
        }
    }

    pub(in crate::library) fn download_open(self) {
        self.download(&self.store.document().get_untracked());
    }

    /// Whether the last file that was made holds each of these ballots.
    pub(in crate::library) fn is_filed(self, ballots: &[Ballot]) -> bool {
        self.filed.with(|filed| ballots.iter().all(|ballot| filed.contains(ballot)))
    }

    /// The edited scenarios that are neither open nor stored.
    pub(in crate::library) fn count_parked_edits(self) -> usize {
        self.changed.track();
        self.parked.read_value().iter().filter(|slot| slot.revision > 0).count()
    }

    /// Whether closing the tab would lose an edit.
    pub(in crate::library) fn has_unsaved_edits(self) -> bool {
        let has_failed = matches!(self.status.get(), Status::Failed(_));
        self.count_parked_edits() > 0 || (has_failed && self.open.read_value().revision > 0)
    }

    /// The list is a part of the Decide page.
    pub(in crate::library) fn show_list(self) {
        self.list_open.set(true);
        let _ = window().location().set_hash("#/decide");
    }
}

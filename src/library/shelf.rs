//! The browser's storage, which other tabs write to as well.

use js_sys::Date;
use leptos::prelude::window;

use super::record::{Record, Summary, Unreadable};
use crate::{
    browser::dom::{self, storage},
    document::Document,
};

pub const PREFIX: &str = "collective-knapsack/scenario/";
/// In the tab's own storage: the id of the scenario that it shows.
const SHOWN: &str = "collective-knapsack/open";
/// Browsers keep about five million letters for a site, and a score takes at least seven.
const MOST_SCORES: usize = 750_000;

/// Why a scenario could not be stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trouble {
    Blocked,
    Full,
    TooLarge,
}

pub fn is_blocked() -> bool {
    storage().is_none()
}

pub fn ids() -> Vec<String> {
    let Some(storage) = storage() else { return Vec::new() };
    let keys = (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?);
    keys.filter_map(|key| key.strip_prefix(PREFIX).map(String::from)).collect()
}

pub fn text(id: &str) -> Option<String> {
    storage()?.get_item(&format!("{PREFIX}{id}")).ok()?
}

pub fn remove(id: &str) {
    let _ = storage().map(|storage| storage.remove_item(&format!("{PREFIX}{id}")));
}

pub fn shown() -> Option<String> {
    window().session_storage().ok()??.get_item(SHOWN).ok()?
}

pub fn note_shown(id: &str) {
    // Without the note, a reload opens the latest scenario, which is most often the same.
    let _ = window().session_storage().ok().flatten().map(|storage| storage.set_item(SHOWN, id));
}

pub fn count_scores(document: &Document) -> usize {
    document.scenario.projects.iter().map(|project| project.scores.iter().count()).sum()
}

/// A document, and what this tab knows of its place in the storage.
#[derive(Clone)]
pub struct Slot {
    pub id: String,
    pub document: Document,
    pub revision: u32,
    /// The record as this tab last read or wrote it.
    seen: Option<String>,
    /// Whether it was this tab that wrote that record.
    is_own: bool,
}

impl Slot {
    pub fn new(document: Document) -> Self {
        Self {
            id: format!("{:08x}{:08x}", dom::random(), dom::random()),
            document,
            revision: 0,
            seen: None,
            is_own: false,
        }
    }

    pub fn load(id: &str) -> Option<Result<Self, Unreadable>> {
        text(id).map(|text| Self::of_record(id, text))
    }

    pub fn of_record(id: &str, text: String) -> Result<Self, Unreadable> {
        let record = Record::read(&text)?;
        Ok(Self {
            id: id.to_owned(),
            revision: record.revision,
            document: record.document()?,
            seen: Some(text),
            is_own: false,
        })
    }

    /// A stored copy of this document that was never edited, as when a link is opened twice.
    pub fn untouched(document: &Document) -> Option<Self> {
        let file = knapsack_formats::json::write(
            &Some(document).filter(|it| count_scores(it) <= MOST_SCORES)?.scenario,
        );
        let is_copy = |text: &str| {
            Record::read(text).is_ok_and(|record| record.revision == 0 && record.file() == file.trim())
        };
        let copies = ids().into_iter().filter(|id| text(id).is_some_and(|text| is_copy(&text)));
        copies.filter_map(|id| Self::load(&id)?.ok()).find(|slot| slot.document.drafts == document.drafts)
    }

    pub fn summary(&self) -> Summary {
        let scenario = &self.document.scenario;
        let workshop = scenario.workshop.as_ref().map(|workshop| workshop.id);
        Summary { title: scenario.title.clone(), projects: scenario.projects.len(), workshop, saved: None }
    }

    pub fn has_seen(&self, record: &str) -> bool {
        self.seen.as_deref() == Some(record)
    }

    /// Whether another tab has written a record that this one has not seen.
    pub fn is_overtaken(&self) -> bool {
        text(&self.id).is_some_and(|stored| !self.has_seen(&stored))
    }

    /// Whether another tab's record was written in ignorance of this tab's, and so replaced it.
    pub fn is_lost_to(&self, other: &Self) -> bool {
        self.is_own && other.revision <= self.revision
    }

    /// The same document in a place of its own, under a title that tells it from the first.
    pub fn copy(&self, remark: &str) -> Self {
        let mut copy = Self { revision: 1, ..Self::new(self.document.clone()) };
        let title = &mut copy.document.scenario_mut().title;
        *title = format!("{title} ({remark})").trim_start().to_owned();
        copy
    }

    pub fn write(&mut self) -> Result<(), Trouble> {
        let storage = storage().ok_or(Trouble::Blocked)?;
        if count_scores(&self.document) > MOST_SCORES {
            return Err(Trouble::TooLarge);
        }
        let record = Record::write(&self.document, self.revision, Date::now());
        storage.set_item(&format!("{PREFIX}{}", self.id), &record).map_err(|error| {
            let name = js_sys::Reflect::get(&error, &"name".into()).ok().and_then(|name| name.as_string());
            match name.as_deref() {
                Some("SecurityError") => Trouble::Blocked,
                _ if record.len() > 5_200_000 => Trouble::TooLarge,
                _ => Trouble::Full,
            }
        })?;
        (self.seen, self.is_own) = (Some(record), true);
        Ok(())
    }
}

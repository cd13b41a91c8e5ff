//! Reading what is stored, in IndexedDB or where version 0.1 left it, and telling what two tabs made of it.

use serde::{Deserialize, Serialize};

use super::{
    device::{self, Local},
    record::{Record, Summary, Unreadable, check_version, with_member},
};
use crate::document::Document;

/// The records of version 0.1. One stays until its scenario is deleted, as a tab of that version may still show it.
pub const OLD: Local = Local("collective-knapsack/scenario/");
/// Starts the stamp of a record that is as version 0.1 wrote it.
pub const OLD_STAMP: &str = "0.1-";

/// A stored state of a scenario, from which a tab went on.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Base {
    pub stamp: String,
    pub revision: u32,
    /// The length of its log of ballots.
    pub entries: usize,
}

impl Base {
    pub fn of(document: &Document, stamp: String) -> Self {
        Self { stamp, revision: document.revision, entries: document.ballots.len() }
    }

    /// Whether a document that went on from here has had neither an edit nor a ballot.
    pub fn holds(&self, document: &Document) -> bool {
        (self.revision, self.entries) == (document.revision, document.ballots.len())
    }
}

pub fn ids() -> Vec<String> {
    let mut ids = device::ids();
    ids.extend(OLD.names().into_iter().filter(|id| device::stamp(id).is_none()));
    ids
}

pub fn old_stamp(text: &str) -> String {
    format!("{OLD_STAMP}{:08x}", knapsack_workshop::checksum(text.as_bytes()))
}

pub fn stamp(id: &str) -> Option<String> {
    device::stamp(id).or_else(|| Some(old_stamp(&OLD.get(id)?)))
}

pub fn old_record(text: &str) -> Result<Record<'_>, Unreadable> {
    check_version(text, 1)?;
    Record::read(text)
}

fn with_record<T>(
    id: &str,
    read: impl FnOnce(Record) -> Result<T, Unreadable>,
) -> Option<Result<T, Unreadable>> {
    Some(match device::record(id) {
        Some(text) => Record::read(&text).and_then(read),
        None => old_record(&OLD.get(id)?).and_then(read),
    })
}

pub fn summary(id: &str) -> Option<Result<Summary, Unreadable>> {
    with_record(id, |record| record.summary())
}

pub fn load(id: &str) -> Option<Result<(Document, Base), Unreadable>> {
    let (stamp, document) =
        (stamp(id)?, with_record(id, |record| record.document(device::ballots(id).as_deref()))?);
    Some(document.map(|document| {
        let base = Base::of(&document, stamp);
        (document, base)
    }))
}

/// The id of a stored copy of this document that was never edited, as when a link is opened twice.
pub fn untouched(document: &Document) -> Option<String> {
    let file = knapsack_formats::json::write(&document.scenario);
    let has_file = |id: &String| {
        with_record(id, |record| Ok(record.revision == 0 && record.file() == file.trim())) == Some(Ok(true))
    };
    let is_copy =
        |id: &String| load(id).and_then(Result::ok).is_some_and(|(copy, _)| copy.has_content_of(document));
    ids().into_iter().filter(has_file).find(is_copy)
}

/// All that is stored of a scenario, as one text.
pub fn text(id: &str) -> Option<String> {
    match (device::record(id), device::ballots(id)) {
        (Some(record), Some(ballots)) => Some(with_member(&record, "ballot_log", &ballots)),
        (record, _) => record.or_else(|| OLD.get(id)),
    }
}

pub fn remove(id: &str) {
    OLD.remove(id);
    device::remove(id);
}

/// What becomes of a scenario that two tabs took further. Each outcome has the ballots of both.
pub enum Merged {
    /// They made no edit, or the same.
    Ours(Document),
    /// We made no edit.
    Theirs(Document),
    /// Both made edits. This is our version.
    Apart(Document),
}

pub fn merge(base: Option<&Base>, ours: &Document, theirs: &Document) -> Merged {
    let mut ballots = theirs.ballots.clone();
    ballots.merge(&ours.ballots, base.map_or(0, |base| base.entries));
    let is_edited = |document: &Document| base.is_none_or(|base| base.revision != document.revision);
    let (ours_merged, theirs_merged) = (ours.with_ballots(ballots.clone()), theirs.with_ballots(ballots));
    if !is_edited(theirs) {
        Merged::Ours(ours_merged)
    } else if !is_edited(ours) {
        Merged::Theirs(theirs_merged)
    } else if ours_merged.has_content_of(&theirs_merged) {
        Merged::Ours(Document { revision: theirs.revision, ..ours_merged })
    } else {
        Merged::Apart(ours_merged)
    }
}

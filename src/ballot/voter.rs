//! The voter's draft, kept on the device as it changes.

use knapsack_messages::t;
use knapsack_workshop::{Blank, Draft};
use leptos::prelude::*;

use crate::browser::{dom, kept::Kept};

#[derive(Clone, Copy)]
pub struct Voter {
    /// In a live room its projects may change, but not its task or its scale.
    pub blank: Memo<Blank>,
    pub draft: Memo<Draft>,
    kept: Kept,
    /// What went wrong with the stored draft.
    remark: StoredValue<Option<String>>,
}

impl Voter {
    /// `key` is the name that the draft is stored under.
    pub fn new(blank: Memo<Blank>, key: String) -> Self {
        let kept = Kept::new(key);
        let stored = kept.read(Draft::read);
        let mut remark = stored.is_err().then(|| t!(ballot_draft_unreadable));
        let mut first = stored.ok().flatten().unwrap_or_else(|| Draft::new(dom::random()));
        if first.open(&blank.read_untracked()) {
            remark = Some(t!(ballot_question_changed));
        }
        kept.set(first.write());
        let draft = Memo::new(move |before: Option<&Draft>| {
            kept.get()
                .and_then(|record| Draft::read(&record))
                .unwrap_or_else(|| before.unwrap_or(&first).clone())
        });
        Self { blank, draft, kept, remark: StoredValue::new(remark) }
    }

    pub fn change(self, change: &dyn Fn(&mut Draft, &Blank)) {
        self.kept.latest();
        let mut draft = self.draft.get_untracked();
        change(&mut draft, &self.blank.read_untracked());
        self.kept.set(draft.write());
    }

    pub fn trouble(self) -> Option<String> {
        if self.kept.is_failing.get() { Some(t!(ballot_not_kept)) } else { self.remark.get_value() }
    }

    /// How many of the ballot's projects have a score, a tick or a place.
    pub fn marked(self) -> usize {
        let draft = self.draft.read();
        self.blank.read().items.iter().filter(|item| draft.is_marked(item.number)).count()
    }
}

//! Holds the open document. Its scenario changes by edits that can be undone; its ballots are outside that history.

use std::{collections::BTreeMap, sync::Arc};

use knapsack_engine::{Scenario, ballots::Log};
use knapsack_worker::Ballots;
use leptos::prelude::*;

use super::{Document, Field, FieldDraft};
use crate::browser::format;

#[derive(Clone, Copy)]
pub struct Store {
    document: RwSignal<Document>,
    /// Changes only when the scenario does, not with a draft.
    scenario: Memo<Arc<Scenario>>,
    ballots: Memo<Ballots>,
    is_ready: Memo<bool>,
    /// While a live room votes, no page shows a score or a result.
    pub is_sealed: RwSignal<bool>,
    history: RwSignal<History>,
    /// The field whose keystrokes are gathering into one step of the history.
    typing: StoredValue<Option<Field>>,
}

#[derive(Default)]
struct History {
    past: Vec<Step>,
    future: Vec<Step>,
}

/// All that undoing can take back.
struct Step {
    scenario: Arc<Scenario>,
    drafts: BTreeMap<Field, FieldDraft>,
}

impl From<Document> for Step {
    fn from(document: Document) -> Self {
        Self { scenario: document.scenario, drafts: document.drafts }
    }
}

impl Store {
    pub fn provide() -> Self {
        let document = RwSignal::new(Document::empty());
        let log = Memo::new(move |_| document.with(|document| document.ballots.clone()));
        let store = Self {
            document,
            ballots: Memo::new(move |_| log.with(Ballots::new)),
            scenario: Memo::new_with_compare(
                move |_| document.with(|document| document.scenario.clone()),
                |old, new| !old.zip(new).is_some_and(|(old, new)| Arc::ptr_eq(old, new)),
            ),
            is_ready: Memo::new(move |_| document.with(|document| document.problems().next().is_none())),
            is_sealed: RwSignal::new(false),
            history: RwSignal::default(),
            typing: StoredValue::new(None),
        };
        provide_context(store);
        store
    }

    pub fn get() -> Self {
        expect_context()
    }

    pub fn document(self) -> ReadSignal<Document> {
        self.document.read_only()
    }

    /// The scenario, for showing names and settings. Compute results from [`Store::ready`] only.
    pub fn scenario(self) -> Arc<Scenario> {
        self.scenario.get()
    }

    /// The scenario, unless something typed into it cannot be read or it is sealed.
    pub fn ready(self) -> Option<Arc<Scenario>> {
        (self.is_ready.get() && !self.is_sealed.get()).then(|| self.scenario())
    }

    /// The scenario's ballots, for a worker.
    pub fn ballots(self) -> Ballots {
        self.ballots.get()
    }

    /// Shows another document, with a history of its own.
    pub fn replace(self, document: Document) {
        self.stop_typing();
        self.history.set(History::default());
        self.document.set(document);
    }

    /// Shows the same document with what another tab has added, and keeps the history.
    pub fn go_on_from(self, document: Document) {
        self.document.set(document);
    }

    /// Adds to the log of ballots, which no undoing takes back. Also tells how many typed scores gave way.
    pub fn record<T>(self, add: impl FnOnce(&mut Log, &Scenario) -> T) -> (T, usize) {
        let mut document = self.document.get_untracked();
        let added = add(&mut document.ballots, &document.scenario);
        let replaced = document.recount();
        self.document.set(document);
        (added, replaced)
    }

    /// Changes the scenario, as one step of the history.
    pub fn edit(self, change: impl FnOnce(&mut Scenario)) {
        self.edit_document(|document| change(document.scenario_mut()));
    }

    pub fn edit_document(self, change: impl FnOnce(&mut Document)) {
        self.stop_typing();
        let mut document = self.document.get_untracked();
        change(&mut document);
        document.prune();
        self.commit(document);
    }

    /// Changes the scenario and every step of its history alike, for what undoing must not take back.
    pub fn edit_throughout(self, change: impl Fn(&mut Scenario)) {
        self.history.update(|history| {
            history
                .past
                .iter_mut()
                .chain(&mut history.future)
                .for_each(|step| change(Arc::make_mut(&mut step.scenario)));
        });
        let mut document = self.document.get_untracked();
        change(document.scenario_mut());
        self.show_edited(document);
    }

    /// Reads what a field holds after a keystroke or a drag.
    pub fn type_into(self, field: &Field, text: &str) {
        let mut document = self.document.get_untracked();
        document.enter(field, text, format::decimal_mark());
        if self.is_typing(field) {
            self.show_edited(document);
        } else if self.commit(document) {
            self.typing.set_value(Some(field.clone()));
        }
    }

    pub fn is_typing(self, field: &Field) -> bool {
        self.typing.with_value(|typing| typing.as_ref() == Some(field))
    }

    pub fn stop_typing(self) {
        self.typing.set_value(None);
    }

    /// Makes `document` the next step, unless it changes nothing.
    fn commit(self, document: Document) -> bool {
        let before = self.document.get_untracked();
        if document.scenario == before.scenario && document.drafts == before.drafts {
            return false;
        }
        // Each step holds a copy of the list of projects, so a long list gets fewer steps.
        let most = (200_000 / before.scenario.projects.len().max(1)).min(500);
        self.history.update(|history| {
            history.future.clear();
            history.past.push(before.into());
            history.past.drain(..history.past.len().saturating_sub(most));
        });
        self.show_edited(document);
        true
    }

    fn show_edited(self, mut document: Document) {
        document.revision = document.revision.wrapping_add(1);
        document.recount();
        self.document.set(document);
    }

    pub fn can_undo(self) -> bool {
        self.history.with(|history| !history.past.is_empty())
    }

    pub fn can_redo(self) -> bool {
        self.history.with(|history| !history.future.is_empty())
    }

    pub fn undo(self) {
        self.travel(|history| (&mut history.past, &mut history.future));
    }

    pub fn redo(self) {
        self.travel(|history| (&mut history.future, &mut history.past));
    }

    fn travel(self, direction: fn(&mut History) -> (&mut Vec<Step>, &mut Vec<Step>)) {
        self.stop_typing();
        self.history.update(|history| {
            let (from, to) = direction(history);
            if let Some(Step { scenario, drafts }) = from.pop() {
                let now = self.document.get_untracked();
                self.show_edited(Document {
                    scenario,
                    drafts,
                    ballots: now.ballots.clone(),
                    revision: now.revision,
                });
                to.push(now.into());
            }
        });
    }
}

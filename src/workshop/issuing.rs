//! Getting the open scenario ready for ballots, whether they are handed out from a dialog or from a slide.

use leptos::prelude::*;

use crate::{
    browser::dom,
    document::{Property, Store},
};

/// Numbers the projects and groups for ballots, and goes on doing so while the calling component lives.
pub fn keep_issuing(store: Store) {
    let id = dom::random();
    Effect::new(move || {
        let before = store.scenario();
        let mut after = (*before).clone();
        knapsack_workshop::issue(&mut after, id);
        if let Some(issued) = after.workshop.filter(|issued| before.workshop.as_ref() != Some(issued)) {
            // Ballots on paper cannot be undone, so no step of the history may forget their numbers.
            store.edit_throughout(|scenario| {
                let workshop = scenario.workshop.get_or_insert_default();
                workshop.id = issued.id;
                workshop.projects.clone_from(&issued.projects);
                workshop.groups.clone_from(&issued.groups);
            });
        }
    });
}

/// What keeps ballots from being handed out.
#[derive(Clone, Copy, PartialEq)]
pub enum Obstacle {
    Empty,
    Unfinished,
    NoScale,
}

pub fn obstacle(store: Store) -> Option<Obstacle> {
    use Property::*;
    store.document().with(|document| {
        if document.scenario.projects.is_empty() || document.scenario.groups.is_empty() {
            Some(Obstacle::Empty)
        } else if document
            .drafts
            .keys()
            .any(|field| matches!(field.property, Cost | Budget | Worst | Best | GroupName))
        {
            Some(Obstacle::Unfinished)
        } else {
            document.scenario.scale.is_none().then_some(Obstacle::NoScale)
        }
    })
}

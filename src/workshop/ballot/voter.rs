//! The voter's draft, kept on the device as it changes.

use knapsack_workshop::{Blank, Draft};
use leptos::prelude::*;

use crate::browser::dom::{self, storage};

#[derive(Clone, Copy)]
pub struct Voter {
    pub blank: StoredValue<Blank>,
    pub draft: RwSignal<Draft>,
    /// What went wrong with the device's storage.
    pub trouble: RwSignal<Option<&'static str>>,
}

impl Voter {
    pub fn new(blank: Blank) -> Self {
        let key = Draft::key(&blank);
        let trouble = RwSignal::new(None);
        let stored = storage().and_then(|storage| {
            let record = storage.get_item(&key).ok()??;
            Draft::read(&record).or_else(|| {
                let _ = storage.set_item(&format!("{key}/unreadable"), &record);
                trouble.set(Some(
                    "Your earlier answers on this device could not be read, so this ballot starts empty.",
                ));
                None
            })
        });
        let draft = RwSignal::new(stored.unwrap_or_else(|| Draft::new(dom::random())));
        Effect::new(move || {
            let record = draft.with(Draft::write);
            if storage().is_none_or(|storage| storage.set_item(&key, &record).is_err()) {
                trouble.set(Some("This device will not keep your answers. Do not reload or close the page before you hand in."));
            }
        });
        Self { blank: StoredValue::new(blank), draft, trouble }
    }

    pub fn go_to(self, step: usize) {
        self.draft.update(|draft| draft.step = step);
        window().scroll_to_with_x_and_y(0.0, 0.0);
        dom::focus_soon(".ballot h1");
    }
}

//! How far the learner is, kept on this device.

use std::collections::BTreeMap;

use leptos::prelude::*;
use serde::{Deserialize, Serialize};

use super::{lesson::Attempt, steps::STEPS};
use crate::browser::kept::Kept;

const KEY: &str = "collective-knapsack/lesson";

/// Steps go by their names in the address, which never change.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Stored {
    step: String,
    predictions: BTreeMap<String, usize>,
    done: Vec<String>,
}

/// A step's name in the address, from its place. The rules follow the last.
pub fn name(step: usize) -> String {
    if step < STEPS.len() { (step + 1).to_string() } else { "rules".to_owned() }
}

pub fn named(text: &str) -> Option<usize> {
    let numbered = text.parse::<usize>().ok().and_then(|number| number.checked_sub(1));
    if text == "rules" { Some(STEPS.len()) } else { numbered.filter(|&step| step < STEPS.len()) }
}

#[derive(Clone, Copy, Default)]
pub struct Progress {
    pub attempts: [Attempt; STEPS.len()],
    /// The step that was open last.
    pub step: RwSignal<usize>,
}

impl Progress {
    /// As it was left, and stored again whenever it changes.
    pub fn restore() -> Self {
        let (progress, kept) = (Self::default(), Kept::new(KEY.to_owned()));
        let stored: Stored =
            kept.read(|text| serde_json::from_str(text).ok()).ok().flatten().unwrap_or_default();
        progress.step.set(named(&stored.step).unwrap_or(0));
        for (index, attempt) in progress.attempts.iter().enumerate() {
            let prediction = stored.predictions.get(&name(index)).copied();
            attempt.prediction.set(prediction.filter(|&place| place < STEPS[index].answers.len()));
            attempt.is_done.set(stored.done.contains(&name(index)));
        }
        let text = Memo::new(move |_| serde_json::to_string(&progress.stored()).unwrap_or_default());
        Effect::watch(move || text.get(), move |text, _, _| kept.set(text.clone()), false);
        progress
    }

    fn stored(self) -> Stored {
        let steps = || self.attempts.iter().enumerate().map(|(index, attempt)| (name(index), attempt));
        Stored {
            step: name(self.step.get()),
            predictions: steps()
                .filter_map(|(name, attempt)| Some((name, attempt.prediction.get()?)))
                .collect(),
            done: steps().filter(|(_, attempt)| attempt.is_done.get()).map(|(name, _)| name).collect(),
        }
    }

    pub fn has_begun(self) -> bool {
        self.attempts.iter().any(|attempt| attempt.is_done.get() || attempt.prediction.get().is_some())
    }

    pub fn forget(self) {
        for attempt in self.attempts {
            attempt.prediction.set(None);
            attempt.is_done.set(false);
        }
    }
}

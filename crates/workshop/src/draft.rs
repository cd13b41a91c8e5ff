//! A ballot while it is being filled in, as the voter's device keeps it.

use std::collections::BTreeMap;

use knapsack_engine::ScoreMeaning;
use serde::{Deserialize, Serialize};

use crate::{Answer, Blank, Marking, Reply, json};

const VERSION: u32 = 1;

/// The serde names are those of the stored record, and so stay for good.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Draft {
    version: u32,
    id: u32,
    revision: u32,
    /// Whether this revision's code has been on screen, so that a change makes a correction.
    shown: bool,
    /// By the project's number. A project that is absent has not been answered yet.
    answers: BTreeMap<Number, Answer>,
    /// Past the number of projects once the voter has finished. Version 0.1 showed a project at each step before that.
    pub step: usize,
    /// Whether the answers are to the question of value for money. Version 0.1 did not note it.
    per_cost: Option<bool>,
}

/// A project's number, as the text that a key in JSON must be.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
struct Number(usize);

impl TryFrom<String> for Number {
    type Error = std::num::ParseIntError;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        text.parse().map(Self)
    }
}

impl From<Number> for String {
    fn from(number: Number) -> Self {
        number.0.to_string()
    }
}

impl Draft {
    /// `id` is random, and tells this voter's ballot from the others of the group.
    pub fn new(id: u32) -> Self {
        Self {
            version: VERSION,
            id,
            revision: 0,
            shown: false,
            answers: BTreeMap::new(),
            step: 0,
            per_cost: None,
        }
    }

    /// The name that a blank's draft is stored under.
    pub fn key(blank: &Blank) -> String {
        format!("collective-knapsack/ballot/{}/{}/{}", blank.workshop, blank.group, Self::terms(blank))
    }

    /// Tells drafts apart whose marks would mean nothing on each other's blanks.
    pub fn terms(blank: &Blank) -> String {
        match Marking::of(blank.task) {
            Marking::Scores => format!("{}:{}", blank.scale.worst, blank.scale.best),
            Marking::Ticks => "ticks".into(),
            Marking::Places => "places".into(),
        }
    }

    /// Reads a stored record, unless it is damaged or from a later version.
    pub fn read(record: &str) -> Option<Self> {
        json::read(record).filter(|draft: &Self| draft.version == VERSION)
    }

    /// The record to store.
    pub fn write(&self) -> String {
        json::write(self)
    }

    /// Notes a blank's question. If the answers were to another, it goes back to the start for the voter to look them
    /// over, and tells so. The ballot keeps its id, and so replaces any that was handed in.
    pub fn open(&mut self, blank: &Blank) -> bool {
        let per_cost = blank.meaning == ScoreMeaning::PerCost;
        let has_changed = self.per_cost.replace(per_cost) == Some(!per_cost) && !self.answers.is_empty();
        if has_changed {
            self.step = 0;
            self.note_changed();
        }
        has_changed
    }

    /// What the voter has said about a project so far.
    pub fn answer(&self, number: usize) -> Option<Answer> {
        self.answers.get(&Number(number)).copied()
    }

    /// Records an answer, or takes it back.
    pub fn set(&mut self, number: usize, answer: Option<Answer>) {
        let before = match answer {
            Some(answer) => self.answers.insert(Number(number), answer),
            None => self.answers.remove(&Number(number)),
        };
        if before != answer {
            self.note_changed();
        }
    }

    /// Whether a project has a score, a tick or a place.
    pub fn is_marked(&self, number: usize) -> bool {
        self.answer(number).is_some_and(|answer| answer.score.is_some())
    }

    /// Ticks a project, or gives it the next place; or takes that back.
    pub fn toggle(&mut self, number: usize, marking: Marking) {
        let last = self.answers.values().filter_map(|answer| answer.score).fold(0.0, f64::max);
        let score = Some(if marking == Marking::Places { last + 1.0 } else { 1.0 });
        self.set(number, (!self.is_marked(number)).then_some(Answer { score, sureness: None }));
    }

    /// A project's place among those of the blank, counted from 1. Places close up when one is taken back or removed.
    pub fn place(&self, number: usize, blank: &Blank) -> Option<usize> {
        let own = self.answer(number)?.score?;
        let stored = blank.items.iter().filter_map(|item| self.answer(item.number)?.score);
        Some(1 + stored.filter(|other| *other < own).count())
    }

    /// Lets a project change places with the one above it.
    pub fn move_up(&mut self, number: usize, blank: &Blank) {
        let Some(place) = self.place(number, blank) else { return };
        let Some(above) = blank.items.iter().find(|item| self.place(item.number, blank) == Some(place - 1))
        else {
            return;
        };
        let (lower, higher) = (self.answer(number), self.answer(above.number));
        self.set(number, higher);
        self.set(above.number, lower);
    }

    fn note_changed(&mut self) {
        if self.shown {
            (self.revision, self.shown) = (self.revision.saturating_add(1), false);
        }
    }

    /// Call when the code is shown.
    pub fn note_shown(&mut self) {
        self.shown = true;
    }

    /// Whether an earlier code of this ballot may have been handed in.
    pub fn is_correction(&self) -> bool {
        self.revision > 0
    }

    /// The ballot as it stands. What is unanswered counts as "can't judge".
    pub fn reply(&self, blank: &Blank) -> Reply {
        let marking = Marking::of(blank.task);
        let answer = |number: usize| match marking {
            Marking::Places => {
                Answer { score: self.place(number, blank).map(|it| it as f64), sureness: None }
            }
            Marking::Scores | Marking::Ticks => self.answer(number).unwrap_or_default(),
        };
        Reply {
            workshop: blank.workshop,
            group: blank.group,
            scale: blank.scale,
            meaning: Some(blank.meaning),
            id: self.id,
            revision: self.revision,
            answers: blank.items.iter().map(|item| (item.number, answer(item.number))).collect(),
            marking,
            sender: None,
        }
    }
}

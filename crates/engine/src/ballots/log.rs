//! The log of ballots.

use std::{
    collections::{HashMap, HashSet},
    sync::Arc,
};

use serde::{Deserialize, Serialize};

use super::{Kind, Question};
use crate::Mark;

/// Every ballot as it was cast, and each time that one was set aside or restored. Clones share their memory.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Log(Arc<Records>);

/// What a [`Log`] holds. Whoever makes one by hand must keep every place within its list.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Records {
    /// The id of every project that was on a ballot.
    pub projects: Vec<String>,
    /// Every question that was answered.
    pub questions: Vec<Question>,
    /// The names of the columns that describe anonymous voters, such as their district.
    pub columns: Vec<String>,
    /// Each combination of values in those columns that some voter has.
    pub profiles: Vec<Vec<String>>,
    /// What happened, in order.
    pub entries: Vec<Entry>,
}

/// One thing that happened.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Entry {
    /// A ballot or its correction came in.
    Cast(Cast),
    /// Anonymous voters gave the same answer. Each pair is a profile's place and its number of voters.
    Alike(Answer, Vec<(u32, u32)>),
    /// A ballot is not to count, nor is any correction of it.
    SetAside(BallotId),
    /// It is to count after all.
    Restored(BallotId),
    /// The round with this number began.
    Round(u32),
}

impl Entry {
    pub(super) fn cast(&self) -> Option<&Cast> {
        if let Self::Cast(cast) = self { Some(cast) } else { None }
    }
}

/// What a ballot and its corrections share.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct BallotId {
    /// Drawn at random by the voter's device.
    pub number: u32,
    /// The id of the group that it was given for.
    pub group: String,
    /// Who sent it to a live room, or answered a form. One sender has one ballot, whichever group a correction names.
    pub sender: Option<u64>,
}

/// The part of a [`BallotId`] that tells ballots apart.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Identity<'a> {
    Sender(u64),
    Numbered(u32, &'a str),
}

impl BallotId {
    /// Of a ballot that was handed in, not sent.
    pub fn new(number: u32, group: impl Into<String>) -> Self {
        Self { number, group: group.into(), sender: None }
    }

    pub(super) fn identity(&self) -> Identity<'_> {
        self.sender.map_or(Identity::Numbered(self.number, &self.group), Identity::Sender)
    }
}

/// One version of one ballot.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cast {
    /// Which ballot it is.
    pub id: BallotId,
    /// Counts corrections.
    pub revision: u32,
    /// What it says.
    pub answer: Answer,
}

/// What a voter marked.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Answer {
    /// The question's place in the log.
    pub question: usize,
    /// The marked projects' places in the log, in the voter's order.
    pub projects: Vec<u32>,
    /// The score, points or place of each. Empty for votes, and for places that run 1, 2, 3.
    pub values: Vec<f64>,
    /// The standard deviation that the voter gave each. Empty if they gave none.
    pub uncertainty: Vec<Option<f64>>,
}

/// A ballot's latest version, and whether it was set aside.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Standing<'a> {
    /// The version that counts, if any does.
    pub cast: &'a Cast,
    /// Whether it was set aside, and not restored since.
    pub is_set_aside: bool,
}

/// What a ballot added to the log.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Addition {
    /// It is the first of its id.
    New,
    /// It replaces an earlier version.
    Corrected,
    /// Nothing: it is the latest version already.
    Duplicate,
    /// Nothing that counts: a later version is in.
    Outdated,
}

impl PartialEq for Log {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.0 == other.0
    }
}

impl From<Records> for Log {
    fn from(records: Records) -> Self {
        Self(Arc::new(records))
    }
}

impl Log {
    /// All that it holds.
    pub fn records(&self) -> &Records {
        &self.0
    }

    /// The number of entries. As a log only grows, that tells its states apart.
    pub fn len(&self) -> usize {
        self.0.entries.len()
    }

    /// Whether nothing has happened yet.
    pub fn is_empty(&self) -> bool {
        self.0.entries.is_empty()
    }

    /// Whether it holds anonymous voters, as an election does.
    pub fn has_voters(&self) -> bool {
        !self.0.profiles.is_empty()
    }

    /// The question that an answer in this log is to.
    pub fn question(&self, answer: &Answer) -> &Question {
        &self.0.questions[answer.question]
    }

    /// The marks of a ballot in this log, as cast: scores, ones for ticks, or places.
    pub fn marks(&self, answer: &Answer) -> Vec<Mark> {
        let mark = |(place, (&project, &score)): (usize, (&u32, &f64))| {
            let uncertainty = answer.uncertainty.get(place).copied().flatten();
            Mark::new(&self.0.projects[project as usize], score, uncertainty)
        };
        answer.projects.iter().zip(&answer.values).enumerate().map(mark).collect()
    }

    /// Each ballot that has an id, in the order in which they first came in.
    pub fn standings(&self) -> Vec<Standing<'_>> {
        let mut places: HashMap<Identity, usize> = HashMap::new();
        let mut casts: Vec<&Cast> = Vec::new();
        // A ballot can be set aside before it comes, as when its ticket is voided.
        let mut set_aside: HashSet<Identity> = HashSet::new();
        for entry in &self.0.entries {
            match entry {
                Entry::Cast(cast) => match *places.entry(cast.id.identity()).or_insert(casts.len()) {
                    place if place == casts.len() => casts.push(cast),
                    place if casts[place].revision > cast.revision => {}
                    place => casts[place] = cast,
                },
                Entry::SetAside(id) => _ = set_aside.insert(id.identity()),
                Entry::Restored(id) => _ = set_aside.remove(&id.identity()),
                Entry::Alike(..) | Entry::Round(_) => {}
            }
        }
        let is_set_aside = |cast: &Cast| set_aside.contains(&cast.id.identity());
        casts.into_iter().map(|cast| Standing { cast, is_set_aside: is_set_aside(cast) }).collect()
    }

    /// Whether a ballot was set aside, and not restored since.
    pub fn is_set_aside(&self, id: &BallotId) -> bool {
        let said = self.0.entries.iter().rev().find_map(|entry| match entry {
            Entry::SetAside(other) if other.identity() == id.identity() => Some(true),
            Entry::Restored(other) if other.identity() == id.identity() => Some(false),
            Entry::Cast(_) | Entry::Alike(..) | Entry::SetAside(_) | Entry::Restored(_) | Entry::Round(_) => {
                None
            }
        });
        said.unwrap_or(false)
    }

    /// Sets a ballot aside, or restores it.
    pub fn set_aside(&mut self, id: &BallotId, is_set_aside: bool) {
        if self.is_set_aside(id) != is_set_aside {
            let entry = if is_set_aside { Entry::SetAside } else { Entry::Restored };
            self.push(entry(id.clone()));
        }
    }

    pub(super) fn push(&mut self, entry: Entry) {
        self.records_mut().entries.push(entry);
    }

    pub(super) fn records_mut(&mut self) -> &mut Records {
        Arc::make_mut(&mut self.0)
    }

    /// Adds a ballot of this kind that listed the projects with the ids `asked`, unless it adds nothing.
    pub fn cast(
        &mut self,
        id: BallotId,
        revision: u32,
        kind: Kind,
        asked: &[&str],
        marks: &[Mark],
    ) -> Addition {
        let identity = id.identity();
        let casts = self.0.entries.iter().filter_map(Entry::cast);
        let versions: Vec<&Cast> = casts.filter(|cast| cast.id.identity() == identity).collect();
        let latest = versions.iter().max_by_key(|cast| cast.revision);
        let same =
            versions.iter().find(|cast| cast.revision == revision && self.marks(&cast.answer) == marks);
        let addition = match (latest, same) {
            (None, _) => Addition::New,
            (Some(latest), Some(same)) if std::ptr::eq(*latest, *same) => return Addition::Duplicate,
            (Some(latest), same) if same.is_some() || latest.revision > revision => {
                return Addition::Outdated;
            }
            (Some(_), _) => Addition::Corrected,
        };
        self.records_mut().push_cast(id, revision, kind, asked, marks);
        addition
    }

    /// Adds what another log has from its entry `start` on, as when two tabs took in ballots at once.
    pub fn merge(&mut self, other: &Self, start: usize) {
        for entry in other.0.entries.iter().skip(start) {
            match entry {
                Entry::Cast(Cast { id, revision, answer }) => {
                    let question = other.question(answer);
                    let asked: Vec<&str> =
                        question.projects.iter().map(|&place| &*other.0.projects[place as usize]).collect();
                    self.cast(id.clone(), *revision, question.kind, &asked, &other.marks(answer));
                }
                Entry::SetAside(id) => self.set_aside(id, true),
                Entry::Restored(id) => self.set_aside(id, false),
                Entry::Round(number) => self.begin_round(*number),
                // They come with the file that a scenario starts from, so both logs have them.
                Entry::Alike(..) => {}
            }
        }
    }
}

impl Records {
    fn push_cast(&mut self, id: BallotId, revision: u32, kind: Kind, asked: &[&str], marks: &[Mark]) {
        let mut places: HashMap<String, u32> = self.projects.iter().cloned().zip(0..).collect();
        let mut place_of = |id: &str| {
            let next = u32::try_from(places.len()).unwrap_or(u32::MAX);
            *places.entry(id.to_owned()).or_insert_with(|| {
                self.projects.push(id.to_owned());
                next
            })
        };
        let mut question =
            Question { kind, projects: asked.iter().map(|id| place_of(id)).collect(), unmarked: 0.0 };
        crate::sort_by_number(&mut question.projects, |&place| place.into());
        question.projects.dedup();
        let mut answer = Answer::of(marks, place_of);
        answer.question = self.place_of(question);
        self.entries.push(Entry::Cast(Cast { id, revision, answer }));
    }

    /// Lists the question if it is new.
    pub(super) fn place_of(&mut self, question: Question) -> usize {
        self.questions.iter().position(|known| *known == question).unwrap_or_else(|| {
            self.questions.push(question);
            self.questions.len() - 1
        })
    }
}

impl Answer {
    /// An answer to the log's first question.
    pub(super) fn of(marks: &[Mark], mut place_of: impl FnMut(&str) -> u32) -> Self {
        let mut uncertainty: Vec<_> = marks.iter().map(|mark| mark.uncertainty).collect();
        if uncertainty.iter().all(Option::is_none) {
            uncertainty.clear();
        }
        Self {
            question: 0,
            projects: marks.iter().map(|mark| place_of(&mark.project)).collect(),
            values: marks.iter().map(|mark| mark.score).collect(),
            uncertainty,
        }
    }
}

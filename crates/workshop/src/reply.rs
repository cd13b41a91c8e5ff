//! A ballot as it is handed in.

use data_encoding::BASE32_NOPAD;
use knapsack_engine::{Scale, ScoreMeaning, ballots::Task};
use serde::{Deserialize, Serialize};

use crate::{
    Receipt, Refusal, blank,
    envelope::{self, FIRST, SECOND, Short, Tail},
};

/// Capitals and digits follow it, which no messenger reformats and which survive a change of case.
const PREFIX: &str = "KNAP-";
/// A code that a mail program has wrapped is put together from at most this many lines.
const LINES: usize = 40;

/// How sure a voter is. The names and their order are part of stored drafts and of codes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Sureness {
    /// Give or take 5% of the scale.
    Sure,
    /// Give or take 15%.
    Fairly,
    /// Give or take 30%, as much as a score picked at random is off.
    Guessing,
}

impl Sureness {
    /// From the surest down.
    pub const ALL: [Self; 3] = [Self::Sure, Self::Fairly, Self::Guessing];

    pub(crate) fn uncertainty(self, scale: Scale) -> f64 {
        [5.0, 15.0, 30.0][self as usize] * (scale.best - scale.worst).abs() / 100.0
    }
}

/// What a voter says about one project.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Answer {
    /// Or what [`Marking`] puts in its place. None for "can't judge", and for no tick or place.
    pub score: Option<f64>,
    /// None where the voter did not say.
    pub sureness: Option<Sureness>,
}

/// What an [`Answer`]'s score stands for. The order is part of codes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Marking {
    /// A score on the scale.
    Scores,
    /// A tick, as 1.
    Ticks,
    /// A place, counted from 1.
    Places,
}

impl Marking {
    /// The one that a task asks for.
    pub fn of(task: Task) -> Self {
        match task {
            Task::Score => Self::Scores,
            Task::Tick(_) | Task::Spend => Self::Ticks,
            Task::Rank => Self::Places,
        }
    }
}

/// A filled ballot.
#[derive(Clone, Debug, PartialEq)]
pub struct Reply {
    /// As on the blank.
    pub workshop: u32,
    /// As on the blank.
    pub group: usize,
    /// As on the blank.
    pub scale: Scale,
    /// As on the blank. A code from version 0.1 does not say.
    pub meaning: Option<ScoreMeaning>,
    /// A random number that a corrected ballot shares with the first.
    pub id: u32,
    /// Counts corrections.
    pub revision: u32,
    /// Every project on the blank, by its number.
    pub answers: Vec<(usize, Answer)>,
    /// What the answers' scores stand for.
    pub marking: Marking,
    /// Of a live room's ballot, so that it counts once if it is also handed in.
    pub sender: Option<u64>,
}

/// Format 1. Its fields and their order stay for good. Like is kept with like, which compresses best.
#[derive(Serialize, Deserialize)]
struct Wire {
    workshop: u32,
    group: usize,
    scale: (Short, Short),
    id: u32,
    revision: u32,
    /// Each project's number less that of the one before.
    steps: Vec<usize>,
    scores: Vec<Option<Short>>,
    sureness: Vec<Option<Sureness>>,
}

/// What format 2 adds. Its fields and their order stay for good.
#[derive(Serialize, Deserialize)]
struct More {
    per_cost: bool,
    marking: Marking,
    sender: Option<u64>,
}

impl Reply {
    /// The code to send.
    pub fn code(&self) -> String {
        let numbers = || self.answers.iter().map(|(number, _)| *number);
        let wire = Wire {
            workshop: self.workshop,
            group: self.group,
            scale: (Short::new(self.scale.worst), Short::new(self.scale.best)),
            id: self.id,
            revision: self.revision,
            steps: numbers()
                .zip([0].into_iter().chain(numbers()))
                .map(|(number, before)| number.saturating_sub(before))
                .collect(),
            scores: self.answers.iter().map(|(_, answer)| answer.score.map(Short::new)).collect(),
            sureness: self.answers.iter().map(|(_, answer)| answer.sureness).collect(),
        };
        let Self { marking, sender, .. } = *self;
        let per_cost = self.meaning == Some(ScoreMeaning::PerCost);
        let sealed = match self.meaning {
            _ if marking != Marking::Scores || sender.is_some() => {
                envelope::seal(SECOND, &(wire, More { per_cost, marking, sender }))
            }
            Some(_) => envelope::seal(FIRST, &(wire, per_cost)),
            None => envelope::seal(FIRST, &wire),
        };
        format!("{PREFIX}{}", BASE32_NOPAD.encode(&sealed))
    }

    /// What the voter and the facilitator both see of it.
    pub fn receipt(&self) -> Receipt {
        Receipt { number: self.id, revision: self.revision }
    }

    /// The link that hands it in on the site at `address`.
    pub fn link(&self, address: &str) -> String {
        format!("{address}#/hand-in?code={}", self.code())
    }

    /// Reads every code or link in a text, such as a copied chat. A text without any gives one refusal.
    pub fn find_all(text: &str) -> Vec<Result<Self, Refusal>> {
        let found: Vec<_> = text.to_ascii_uppercase().split(PREFIX).skip(1).map(Self::read_start).collect();
        match found.is_empty() {
            true if text.contains(blank::MARKER) => vec![Err(Refusal::NotFilledIn)],
            true => vec![Err(Refusal::Absent)],
            false => found,
        }
    }

    /// The checksum tells where a wrapped code ends.
    fn read_start(text: &str) -> Result<Self, Refusal> {
        let mut code = String::new();
        for line in text.split_whitespace().take(LINES) {
            let end = line.find(|letter: char| !letter.is_ascii_alphanumeric());
            code += &line[..end.unwrap_or(line.len())];
            match Self::read(&code, envelope::LARGEST) {
                Err(Refusal::Damaged) if end.is_none() && code.len() < envelope::LARGEST => {}
                Err(Refusal::Damaged) => break,
                result => return result,
            }
        }
        Self::read(Self::without_tail(&code).ok_or(Refusal::Damaged)?, envelope::LARGEST)
    }

    /// A code that was pasted right in front of other text has that text's first letters at its end.
    fn without_tail(code: &str) -> Option<&str> {
        let letters = code.split(['0', '1', '8', '9']).next()?;
        let padded = letters.to_owned() + &"A".repeat(letters.len().next_multiple_of(8) - letters.len());
        let bytes = BASE32_NOPAD.decode(padded.as_bytes()).ok()?;
        code.get(..BASE32_NOPAD.encode_len(envelope::length_within(&bytes)?))
    }

    /// Reads a text that is one code and nothing else, for a ballot of at most this many projects.
    pub(crate) fn read_sent(text: &str, projects: usize) -> Result<Self, Refusal> {
        // A number, a score and a sureness take at most 10, 11 and 2 bytes, and all the rest under 100.
        Self::read(text.strip_prefix(PREFIX).ok_or(Refusal::Absent)?, 100 + 23 * projects)
    }

    /// Whether every mark is one that its marking has.
    pub fn is_on_scale(&self) -> bool {
        let mut marks = self.answers.iter().filter_map(|(_, answer)| answer.score);
        match self.marking {
            Marking::Scores => marks.all(|score| self.scale.share(score).is_some()),
            Marking::Ticks => marks.all(|tick| tick == 1.0),
            Marking::Places => {
                let mut is_free = vec![true; marks.clone().count()];
                marks.all(|place| {
                    let slot = is_free.get_mut((place as usize).wrapping_sub(1));
                    place.fract() == 0.0 && slot.is_some_and(std::mem::take)
                })
            }
        }
    }

    fn read(code: &str, largest: usize) -> Result<Self, Refusal> {
        let bytes = BASE32_NOPAD.decode(code.as_bytes()).map_err(|_| Refusal::Damaged)?;
        let (wire, tail): (Wire, _) = envelope::open(&bytes, largest)?;
        let (per_cost, marking, sender) = match tail {
            Tail::First(byte) => (byte.map(|byte| byte == 1), Marking::Scores, None),
            Tail::Second(More { per_cost, marking, sender }) => (Some(per_cost), marking, sender),
        };
        let scale = Scale { worst: wire.scale.0.get()?, best: wire.scale.1.get()? };
        let repeats_a_project = wire.steps.iter().skip(1).any(|step| *step == 0);
        if repeats_a_project
            || scale.worst == scale.best
            || wire.scores.len() != wire.steps.len()
            || wire.sureness.len() != wire.steps.len()
        {
            return Err(Refusal::Damaged);
        }
        let (mut number, mut answers) = (0usize, Vec::new());
        for ((step, score), sureness) in wire.steps.into_iter().zip(wire.scores).zip(wire.sureness) {
            number = number.checked_add(step).ok_or(Refusal::Damaged)?;
            answers.push((number, Answer { score: score.map(Short::get).transpose()?, sureness }));
        }
        let reply = Self {
            workshop: wire.workshop,
            group: wire.group,
            scale,
            meaning: per_cost.map(|it| if it { ScoreMeaning::PerCost } else { ScoreMeaning::Benefit }),
            id: wire.id,
            revision: wire.revision,
            answers,
            marking,
            sender,
        };
        if reply.is_on_scale() { Ok(reply) } else { Err(Refusal::OffScale) }
    }
}

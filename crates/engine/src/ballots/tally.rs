//! The arithmetic that turns one group's ballots into its scores.

use serde::{Deserialize, Serialize};

use super::{Answer, Kind, Question, question::Conversion};

/// What one group's ballots say about one project that was on them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Verdict {
    /// How many judged it.
    pub(super) ballots: u32,
    pub(super) score: Option<f64>,
    pub(super) uncertainty: Option<f64>,
}

/// A score, and its standard deviation if the voter gave one.
type Judgement = (f64, Option<f64>);

/// Ballots of scores, by project. A project that none of them listed has no list.
pub(super) struct Scored(Vec<Option<Vec<Judgement>>>);

impl Scored {
    pub(super) fn new(projects: usize) -> Self {
        Self(vec![None; projects])
    }

    pub(super) fn add(&mut self, question: &Question, answer: &Answer, conversion: Conversion) {
        for &project in &question.projects {
            self.0[project as usize].get_or_insert_default();
        }
        for (place, (&project, &score)) in answer.projects.iter().zip(&answer.values).enumerate() {
            let uncertainty = answer.uncertainty.get(place).copied().flatten();
            let mark = (conversion.score(score), uncertainty.map(|size| conversion.uncertainty(size)));
            self.0[project as usize].get_or_insert_default().push(mark);
        }
    }

    pub(super) fn verdicts(&self) -> Vec<Option<Verdict>> {
        self.0.iter().map(|marks| marks.as_deref().map(average)).collect()
    }
}

/// The mean score, with its standard error if any voter said how sure they are.
///
/// One voter's variance is the mean of the stated ones, or the variance between the scores if that is larger:
/// people who are all sure and yet disagree do not make a sure group.
fn average(marks: &[Judgement]) -> Verdict {
    if marks.is_empty() {
        return Verdict::default();
    }
    let count = marks.len() as f64;
    let mean = marks.iter().map(|(score, _)| score).sum::<f64>() / count;
    let observed =
        marks.iter().map(|(score, _)| (score - mean).powi(2)).sum::<f64>() / (count - 1.0).max(1.0);
    let stated: Vec<f64> = marks.iter().filter_map(|(_, deviation)| Some((*deviation)?.powi(2))).collect();
    let variance =
        (!stated.is_empty()).then(|| observed.max(stated.iter().sum::<f64>() / stated.len() as f64));
    Verdict {
        ballots: u32::try_from(marks.len()).unwrap_or(u32::MAX),
        score: Some(mean),
        uncertainty: variance.map(|variance| (variance / count).sqrt()),
    }
}

/// The place in the log of each project that an anonymous voter marked, with the points that the mark gives.
pub fn points(kind: Kind, answer: &Answer) -> impl Iterator<Item = (usize, f64)> {
    answer.projects.iter().enumerate().map(move |(above, &project)| {
        let stated = answer.values.get(above).copied();
        let points = match kind {
            Kind::Approval => 1.0,
            Kind::Points | Kind::Scores(_) => stated.unwrap_or(1.0),
            Kind::Ranking(first) => f64::from(first) + 1.0 - stated.unwrap_or((above + 1) as f64),
        };
        (project as usize, points)
    })
}

/// Votes, points or places, by project. Every voter judges every project, if only by leaving it out.
#[derive(Clone)]
pub(super) struct Voted {
    pub(super) voters: u32,
    given: Vec<Given>,
}

#[derive(Clone, Copy, Default)]
struct Given {
    points: f64,
    /// How many voters marked it.
    voters: u32,
    /// The entry that last marked it, counted from 1: a ballot may name a project twice.
    entry: usize,
}

impl Voted {
    pub(super) fn new(projects: usize) -> Self {
        Self { voters: 0, given: vec![Given::default(); projects] }
    }

    /// Adds `voters` who gave the answer of the log's entry at `place`. Call it once for an entry.
    pub(super) fn add(&mut self, place: usize, kind: Kind, answer: &Answer, voters: u32) {
        self.voters = self.voters.saturating_add(voters);
        for (project, points) in points(kind, answer) {
            let given = &mut self.given[project];
            given.points += points * f64::from(voters);
            if std::mem::replace(&mut given.entry, place + 1) != place + 1 {
                given.voters = given.voters.saturating_add(voters);
            }
        }
    }

    /// The mean points for each voter.
    pub(super) fn verdicts(&self, unmarked: f64) -> Vec<Option<Verdict>> {
        let verdict = |given: &Given| {
            let points = given.points + f64::from(self.voters - given.voters) * unmarked;
            Some(Verdict {
                ballots: self.voters,
                score: Some(points / f64::from(self.voters)),
                uncertainty: None,
            })
        };
        self.given.iter().map(verdict).collect()
    }

    /// The mean of those over the projects. It starts from the sum of the points, so that a score equal to the mean
    /// is not above it by a rounding error.
    pub(super) fn mean(&self, unmarked: f64) -> f64 {
        let sum = |of: fn(&Given) -> f64| self.given.iter().map(of).sum::<f64>();
        let marks = f64::from(self.voters) * self.given.len() as f64;
        (sum(|given| given.points) + (marks - sum(|given| given.voters.into())) * unmarked) / marks
    }
}

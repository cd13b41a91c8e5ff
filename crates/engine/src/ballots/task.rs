//! What voters are asked to do, and how ticks and places become scores.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use super::{Answer, Kind, Log, tally::points};
use crate::Scale;

/// What the ballots that are handed out ask of a voter. The order is part of ballot links.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Task {
    /// Score each project.
    #[default]
    Score,
    /// Tick up to this many.
    Tick(u32),
    /// Tick projects that fit the budget together.
    Spend,
    /// Put projects in order, from the best down.
    Rank,
}

impl Log {
    /// A ballot as scores. Ticks and places are spread over `scale`, or from 0 to 1 without one.
    ///
    /// A tick is the best score. Place k among n listed projects is (n − k + 1) / n of the way from worst to best.
    /// A listed project without a mark gets the worst: leaving it out is a judgement, as in an election.
    pub(super) fn as_scores<'a>(&self, answer: &'a Answer, scale: Option<Scale>) -> Cow<'a, Answer> {
        let question = self.question(answer);
        let most = match question.kind {
            Kind::Scores(_) | Kind::Points => return Cow::Borrowed(answer),
            Kind::Approval => 1.0,
            Kind::Ranking(first) => f64::from(first),
        };
        let Scale { worst, best } = scale.unwrap_or(Scale { worst: 0.0, best: 1.0 });
        let mut values = vec![worst; question.projects.len()];
        for (project, points) in points(question.kind, answer) {
            if let Ok(place) = question.projects.binary_search_by_key(&project, |&listed| listed as usize) {
                values[place] = worst + (best - worst) * points / most;
            }
        }
        let projects = question.projects.clone();
        Cow::Owned(Answer { question: answer.question, projects, values, uncertainty: Vec::new() })
    }
}

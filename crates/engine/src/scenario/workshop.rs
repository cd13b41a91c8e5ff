//! Ballots collected in a room.

use serde::{Deserialize, Serialize};

/// What a scenario remembers about its ballots.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Workshop {
    /// A random number on every ballot, which tells this scenario's ballots from others.
    pub id: u32,
    /// Where the app is published, for ballot links. Empty for the page's own address.
    pub address: String,
    /// The id of every project ever put on a ballot. It only grows, so a ballot can name a project by its place here.
    pub projects: Vec<String>,
    /// The same for groups.
    pub groups: Vec<String>,
    /// The ballots handed in.
    pub ballots: Vec<Ballot>,
    /// Scores whose place ballots took, each with its group's id. They come back when the group's last ballot goes.
    pub replaced: Vec<(String, Mark)>,
}

/// One person's or table's scores, given for one group.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Ballot {
    /// A random number that a corrected ballot shares with the first.
    pub id: u32,
    /// Counts corrections.
    pub revision: u32,
    /// The group's id.
    pub group: String,
    /// The projects that were judged.
    pub marks: Vec<Mark>,
}

/// One project's score on a ballot.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Mark {
    /// The project's id.
    pub project: String,
    /// The score, on the scenario's scale.
    pub score: f64,
    /// Its standard deviation, if the voter said how sure they are.
    pub uncertainty: Option<f64>,
}

impl Mark {
    /// A score for the project with this id.
    pub fn new(project: impl Into<String>, score: f64, uncertainty: Option<f64>) -> Self {
        Self { project: project.into(), score, uncertainty }
    }
}

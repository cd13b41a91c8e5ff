//! Opening a file of any kind.

use std::{fs::File, io::Read, path::Path};

use knapsack_engine::{Money, Scale, Scenario};
use serde::{Deserialize, Serialize};

use crate::{Limit, Notice, Problem, ReadError, json};

/// What the user says about a file. Each setting overrides the file, or what would be guessed from it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Options {
    /// The budget. A score table usually has none of its own.
    pub budget: Option<Money>,
    /// The range of the scores.
    pub scale: Option<Scale>,
    /// The voter column that forms an election's groups, or `none` for one group of all.
    pub group_by: Option<String>,
}

/// A file that was read.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Opened {
    /// What it holds.
    pub scenario: Scenario,
    /// What the user should be told about how it was read.
    pub notices: Vec<Notice>,
    /// For a Pabulib file, its voters.
    pub election: Option<()>,
}

/// Reads a file.
pub fn open(_name: &str, bytes: &[u8], options: &Options) -> Result<Opened, ReadError> {
    let mut opened = json::read(&String::from_utf8_lossy(bytes))?;
    opened.scenario.budget = options.budget.unwrap_or(opened.scenario.budget);
    opened.scenario.scale = options.scale.or(opened.scenario.scale);
    Ok(opened)
}

/// Like [`open`], from disk. A file past the size limit is refused without being loaded.
pub fn open_path(path: &Path, options: &Options) -> Result<Opened, ReadError> {
    let failed = |error: std::io::Error| Problem::Io(error.to_string());
    let file = File::open(path).map_err(failed)?;
    Limit::File.check(file.metadata().map_err(failed)?.len())?;
    let mut bytes = Vec::new();
    // A pipe does not know its length.
    file.take(Limit::File.most() as u64 + 1).read_to_end(&mut bytes).map_err(failed)?;
    open(&path.file_name().unwrap_or_default().to_string_lossy(), &bytes, options)
}

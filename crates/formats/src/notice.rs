//! What a reader chose or left out, and the user should know.

use serde::{Deserialize, Serialize};

use crate::error::excerpt;

/// A remark on an input that was read. It displays as a sentence.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each variant's message says what it is")]
pub enum Notice {
    #[error("Amounts are kept to six decimals, so these were rounded: {0}.")]
    Rounded(Listing),
    #[error("These keys are not part of the format, and were ignored: {0}. Check their spelling.")]
    UnknownKeys(Listing),
    #[error("Names that appear more than once were kept as separate entries: {0}.")]
    SameName(Listing),
    #[error("Some scores lie outside the scale, for: {0}. Check the scale.")]
    OffScale(Listing),
    #[error("The text was read as {0}. If letters look wrong, save the file as UTF-8.")]
    Encoding(String),
    #[error("Some letters are damaged, and show as \u{fffd}. Save the file again as UTF-8.")]
    DamagedLetters,

    #[error("The sheet \"{0}\" was read. Not read: {1}.")]
    Sheet(String, Listing),
    #[error("The projects run across the top, so rows and columns were swapped.")]
    Swapped,
    #[error("Skipped, as titles, totals or remarks and not projects: {0}.")]
    SkippedRows(Listing),
    #[error("Skipped, as not a group's scores: {0}.")]
    SkippedColumns(Listing),
    #[error("Read as a group's scores, though it may be something else: {0}. If so, leave it out.")]
    DoubtfulGroups(Listing),
    #[error(
        "\"{0}\" was read as a project, but its cost is the sum of the others. If it is a total, remove it."
    )]
    DoubtfulProject(String),
    #[error("The column \"{0}\" was taken as the cost.")]
    CostColumn(String),
    #[error(
        "No column is headed \"project\", so the numbers under \"{0}\" were taken as the projects' names."
    )]
    NameColumn(String),
    #[error("These look alike but were kept apart: {0}. If they are the same, spell them in one way.")]
    Lookalikes(Listing),
    #[error("No column is headed \"cost\", so each project costs 1 and the budget is how many to fund.")]
    NoCosts,
    #[error("The budget of {0} was taken from row {1}.")]
    Budget(String, usize),
    #[error(
        "Some numbers could be read in two ways. Taken: {0}. If that is wrong, change the number notation."
    )]
    Notation(Listing),
    #[error(
        "These rows have more or fewer cells than the header; check that none has slipped a column: {0}."
    )]
    UnevenRows(Listing),
    #[error("No column holds scores as numbers, so the projects are not scored yet.")]
    NoScores,
    #[error("Where a group scored a project more than once, the mean was taken: {0}.")]
    Averaged(Listing),

    #[error("The file announces {stated} {what} but holds {found}. It may have been cut short or edited.")]
    Count { what: String, stated: usize, found: usize },
    #[error("Votes for projects that the file does not list were ignored: {0}.")]
    UnlistedProjects(Listing),
    #[error("These cost nothing, which in older files marks a withdrawn project: {0}.")]
    FreeProjects(Listing),
    #[error("These cost 999,999,999, which marks a withdrawn project: {0}.")]
    Withdrawn(Listing),
    #[error("The city paid for these from other funds, so they do not count as funded by it here: {0}.")]
    OtherFunds(Listing),
    #[error("The file's own caps on spending are not applied: {0}. To keep to them, add conditions.")]
    Caps(Listing),
}

/// The first few of many things, and their number.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Listing {
    first: Vec<String>,
    more: usize,
}

impl Listing {
    const SHOWN: usize = 8;

    pub(crate) fn push(&mut self, item: String) {
        if self.first.contains(&item) {
            return;
        }
        if self.first.len() < Self::SHOWN { self.first.push(item) } else { self.more += 1 }
    }

    pub(crate) fn quote(&mut self, name: &str) {
        self.push(format!("\"{}\"", excerpt(name)));
    }

    /// Adds a notice about these things, if there are any.
    pub(crate) fn report(self, notice: fn(Self) -> Notice, notices: &mut Vec<Notice>) {
        if !self.first.is_empty() {
            notices.push(notice(self));
        }
    }
}

impl std::fmt::Display for Listing {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.first.join(", "))?;
        if self.more > 0 { write!(f, " and {} more", self.more) } else { Ok(()) }
    }
}

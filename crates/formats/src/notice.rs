//! What a reader chose or left out, and the user should know.

use serde::{Deserialize, Serialize};

use crate::{
    Listing,
    error::counted,
    table::{Choice, Setting},
};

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

    #[error(
        "The file announces {} but holds {found}. It may have been cut short or edited.",
        counted(*stated, what.trim_end_matches('s'))
    )]
    Count { what: String, stated: usize, found: usize },
    #[error("Votes for projects that the file does not list were ignored: {0}.")]
    UnlistedProjects(Listing),
    #[error("These cost nothing, which in older files marks a withdrawn project: {0}.")]
    FreeProjects(Listing),
    #[error("These cost 999,999,999, which marks a withdrawn project: {0}.")]
    Withdrawn(Listing),
    #[error(
        "The file marks these as special cases, not as plain winners, so they do not count as the city's choice \
         here: {0}. Its \"comment\" may say why."
    )]
    OtherFunds(Listing),
    #[error("The file's own caps on spending are not applied: {0}. To keep to them, add conditions.")]
    Caps(Listing),
    #[error(
        "The city required {0} for a project to be eligible. That is not applied here, so these may be funded though \
         they have fewer: {1}. To keep them out, add conditions."
    )]
    BelowThreshold(String, Listing),
    #[error(
        "The city required {0} for a project to be eligible. That is not applied here, but no project has fewer."
    )]
    Threshold(String),
    #[error(
        "The least number of votes for a project to be eligible is given as \"{0}\". That is not applied here."
    )]
    UnreadableThreshold(String),
    #[error(
        "The column \"{0}\" holds lists, in too many combinations for each to be a group. Voters with a list form the \
         group \"More than one\"."
    )]
    MergedLists(String),
    #[error("The column \"{0}\" has too many different values to group the voters by, and was passed over.")]
    TooManyGroups(String),
    #[error("These were read as lists of several categories: {0}.")]
    CategoryLists(Listing),
    #[doc(hidden)]
    #[error(
        "The file's own column \"{0}\" disagrees with its ballots, which were counted instead, for: {1}."
    )]
    StatedSupport(String, Listing),
    #[doc(hidden)]
    #[error("{0}")]
    Worded(String),
}

/// A [`Notice`] wholly as data, which the page and the command word in the user's language.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[expect(missing_docs, reason = "the notice that is made from each variant says what it is")]
pub enum Remark {
    /// A notice that holds no English.
    Plain(Notice),
    ProjectCount {
        stated: usize,
        found: usize,
    },
    VoterCount {
        stated: usize,
        found: usize,
    },
    Threshold {
        least: f64,
        in_points: bool,
        below: Listing,
    },
    /// About a table's reading, in the language that was spoken then. It may name a choice that would read it otherwise.
    Worded {
        text: String,
        otherwise: Option<Choice>,
    },
    /// One of the layout's doubts.
    Doubt(Setting),
}

impl Remark {
    /// Whether it matters in a table that only lends its costs.
    pub fn bears_on_costs(&self) -> bool {
        match self {
            Self::Plain(Notice::NoScores | Notice::SkippedColumns(_) | Notice::Budget(..)) => false,
            Self::Doubt(doubt) => doubt.is_about_costs(),
            _ => true,
        }
    }

    pub(crate) fn notice(&self) -> Notice {
        match *self {
            Self::Plain(ref notice) => notice.clone(),
            Self::Worded { ref text, .. } => Notice::Worded(text.clone()),
            Self::Doubt(ref doubt) => Notice::Worded(doubt.told()),
            Self::ProjectCount { stated, found } => Notice::Count { what: "projects".into(), stated, found },
            Self::VoterCount { stated, found } => Notice::Count { what: "voters".into(), stated, found },
            Self::Threshold { least, in_points, ref below } => {
                let noun = if in_points { "point" } else { "vote" };
                let required = format!("at least {least} {noun}{}", if least == 1.0 { "" } else { "s" });
                if below.is_empty() {
                    Notice::Threshold(required)
                } else {
                    Notice::BelowThreshold(required, below.clone())
                }
            }
        }
    }
}

impl From<Notice> for Remark {
    fn from(notice: Notice) -> Self {
        Self::Plain(notice)
    }
}

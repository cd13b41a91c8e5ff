//! Conditions on a portfolio.

use serde::{Deserialize, Serialize};

use crate::Money;

/// A condition that the portfolio must meet. Projects are named by id.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Constraint {
    /// This project is funded.
    MustFund(String),
    /// This project is not funded.
    Exclude(String),
    /// No two of these are funded.
    AtMostOne(Vec<String>),
    /// One project is funded only together with another.
    Requires {
        /// The dependent project.
        project: String,
        /// What it depends on.
        needs: String,
    },
    /// The spending on a category lies within bounds.
    Category {
        /// The category's name.
        category: String,
        /// The least to spend.
        min: Option<Money>,
        /// The most to spend.
        max: Option<Money>,
    },
    /// No project with fewer votes or points is funded. Those are the sum of each group's weight × its score.
    #[doc(hidden)]
    Threshold(u64),
}

impl Constraint {
    /// Takes a removed project out, and tells whether the condition still says anything.
    pub(super) fn survives_without(&mut self, id: &str) -> bool {
        match self {
            Self::MustFund(project) | Self::Exclude(project) => project != id,
            Self::AtMostOne(projects) => {
                let before = projects.len();
                projects.retain(|project| project != id);
                projects.len() == before || projects.len() > 1
            }
            Self::Requires { project, needs } => project != id && needs != id,
            Self::Category { .. } | Self::Threshold(_) => true,
        }
    }
}

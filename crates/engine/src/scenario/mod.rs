//! A decision as people state it: budget, projects, groups and scores.

mod categories;
mod constraint;
mod edit;
mod scores;
mod turnout;
mod workshop;

pub use constraint::Constraint;
pub use scores::Scores;
use serde::{Deserialize, Serialize};
pub use turnout::Turnout;
pub use workshop::{Ballot, Mark, Workshop};

use crate::{
    Money, Rule,
    ballots::Counting,
    cities::{CityMethod, ShareTerms},
};

/// Everything that a decision depends on.
///
/// Its serde form carries it between threads and is not a file format; `knapsack-formats` has those.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Scenario {
    /// What people call this decision.
    pub title: String,
    /// A remark on where it comes from, such as that it is invented.
    pub note: String,
    /// A code such as `EUR`, any other unit, or nothing.
    pub currency: String,
    /// The most that may be spent.
    pub budget: Money,
    /// The chosen rule.
    pub rule: Rule,
    /// The city's method that is chosen in place of the knapsack, and so of the rule.
    #[doc(hidden)]
    pub counted_by: Option<CityMethod>,
    /// The settings of Equal Shares.
    #[doc(hidden)]
    pub share_terms: ShareTerms,
    /// The seed of the lot that settles ties.
    pub seed: u64,
    /// What a score says about a project.
    pub score_meaning: ScoreMeaning,
    /// The range of the scores, if they have one.
    pub scale: Option<Scale>,
    /// Whether money that the rule leaves goes to other projects, by their mean score.
    pub spend_rest: bool,
    /// The stakeholder groups.
    pub groups: Vec<Group>,
    /// The projects.
    pub projects: Vec<Project>,
    /// Conditions that the portfolio must meet.
    pub constraints: Vec<Constraint>,
    /// For a past election, the name of the method that the city used.
    pub city_method: Option<String>,
    /// For a past election whose method had special terms, what its file says about them.
    #[doc(hidden)]
    pub city_comment: String,
    /// For a past election, how many voted.
    #[doc(hidden)]
    pub turnout: Option<Turnout>,
    /// The ballots, once any have been handed out.
    pub workshop: Option<Workshop>,
    /// The rest of what is known about its ballots.
    #[doc(hidden)]
    pub counting: Counting,
}

impl Scenario {
    /// A scenario with no projects or groups yet.
    pub fn new(budget: Money) -> Self {
        Self {
            title: String::new(),
            note: String::new(),
            currency: String::new(),
            budget,
            rule: Rule::Mean,
            counted_by: None,
            share_terms: ShareTerms::default(),
            seed: 1,
            score_meaning: ScoreMeaning::Benefit,
            scale: None,
            spend_rest: false,
            groups: Vec::new(),
            projects: Vec::new(),
            constraints: Vec::new(),
            city_method: None,
            city_comment: String::new(),
            turnout: None,
            workshop: None,
            counting: Counting::default(),
        }
    }

    /// Where the project with this id stands in the list.
    pub fn project_index(&self, id: &str) -> Option<usize> {
        self.projects.iter().position(|project| project.id == id)
    }

    /// Where the group with this id stands in the list.
    pub fn group_index(&self, id: &str) -> Option<usize> {
        self.groups.iter().position(|group| group.id == id)
    }

    /// A typed score, turned round if need be so that more is better.
    pub fn oriented(&self, score: f64) -> f64 {
        match self.scale {
            Some(Scale { worst, best }) if best < worst => best + worst - score,
            _ => score,
        }
    }

    /// The oriented score that gives no support: the scale's worst, or zero.
    pub(crate) fn worst(&self) -> f64 {
        self.scale.map_or(0.0, |scale| scale.worst.min(scale.best))
    }

    /// The typed score that `group` must beat to say yes.
    pub fn cutoff(&self, group: &Group) -> f64 {
        group.cutoff.or(self.scale.map(|scale| scale.worst.midpoint(scale.best))).unwrap_or(0.0)
    }
}

/// What a score says about a project.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum ScoreMeaning {
    /// Its whole value, as in the paper.
    #[default]
    Benefit,
    /// Its value for money, so that the value is score × cost.
    PerCost,
}

/// The range of the scores. `best` may be the lower number.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scale {
    /// The worst score.
    pub worst: f64,
    /// The best score.
    pub best: f64,
}

impl Scale {
    /// How good a score is, from 0 to 1, unless it is outside the scale.
    pub fn share(self, score: f64) -> Option<f64> {
        Some((score - self.worst) / (self.best - self.worst)).filter(|share| (0.0..=1.0).contains(share))
    }
}

/// A stakeholder group.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Group {
    /// Unique, and kept through renaming, so that ballots stay valid.
    pub id: String,
    /// Unique too, because files list scores by it.
    pub name: String,
    /// Its position e_j on the line of project types.
    pub expertise: Option<f64>,
    /// How much it counts, such as its population. Above zero.
    pub weight: f64,
    /// See [`Scenario::cutoff`].
    pub cutoff: Option<f64>,
}

impl Group {
    /// A group of weight 1 whose id is its name.
    pub fn new(name: impl Into<String>) -> Self {
        let name = name.into();
        Self { id: name.clone(), name, expertise: None, weight: 1.0, cutoff: None }
    }
}

/// A project, funded whole or not at all.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Project {
    /// Unique, and kept through renaming. The lot, constraints and ballots refer to it.
    pub id: String,
    /// What people call it.
    pub name: String,
    /// What it costs.
    pub cost: Money,
    /// Its type t_i: a position on the same line as the groups' expertise.
    pub project_type: Option<f64>,
    /// Its category, several as in [`Project::categories`], or nothing.
    pub category: String,
    /// More about it, or nothing.
    pub description: String,
    /// Each group's score, as typed.
    pub scores: Scores,
    /// The standard deviation that each group states for its score.
    pub uncertainty: Scores,
    /// What it is really worth, where an experiment knows.
    pub true_value: Option<f64>,
    /// For a past election, whether the city funded it from this budget.
    pub city_funded: Option<bool>,
    /// Whether the class experiment shows it as a cloud of as many dots as its true value.
    #[doc(hidden)]
    pub is_cloud: bool,
}

impl Project {
    /// An unscored project whose id is its name.
    pub fn new(name: impl Into<String>, cost: Money) -> Self {
        let name = name.into();
        Self {
            id: name.clone(),
            name,
            cost,
            project_type: None,
            category: String::new(),
            description: String::new(),
            scores: Scores::default(),
            uncertainty: Scores::default(),
            true_value: None,
            city_funded: None,
            is_cloud: false,
        }
    }

    /// The same project with these scores, in the order of the groups.
    #[must_use]
    pub fn scored(mut self, scores: impl IntoIterator<Item = f64>) -> Self {
        self.scores = scores.into_iter().map(Some).collect();
        self
    }
}

//! The result, as the facilitator sends it to the phones.

use knapsack_engine::{Money, Scenario};
use serde::{Deserialize, Serialize};

use crate::{json, typed_groups};

/// The serde names are what phones read, and so stay for good.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Announcement {
    /// How many ballots were counted.
    pub ballots: u32,
    /// Whether scores that the facilitator entered count as well.
    pub has_typed: bool,
    /// The names of the funded projects that fewer than half of the ballots judged.
    pub thinly_judged: Vec<String>,
    /// As they were when it was sent.
    pub currency: String,
    budget: String,
    /// Each project's name and cost, and whether it is funded.
    projects: Vec<(String, String, bool)>,
}

impl Announcement {
    /// `funded` is in the order of the projects.
    pub fn new(scenario: &Scenario, funded: &[bool]) -> Self {
        let projects = scenario.projects.iter().zip(funded);
        let thin =
            scenario.thinly_judged().into_iter().filter(|(project, _)| funded.get(*project) == Some(&true));
        Self {
            thinly_judged: thin.map(|(project, _)| scenario.projects[project].name.clone()).collect(),
            currency: scenario.currency.clone(),
            budget: scenario.budget.to_string(),
            ballots: scenario.ballot_count().map_or(0, |count| count.ballots()),
            has_typed: !(typed_groups(scenario).is_empty() && scenario.typed_over().is_empty()),
            projects: projects
                .map(|(each, funded)| (each.name.clone(), each.cost.to_string(), *funded))
                .collect(),
        }
    }

    /// Nothing if the text is no result.
    pub fn read(text: &str) -> Option<Self> {
        let is_sound = |read: &Self| {
            let mut amounts = read.projects.iter().map(|(_, cost, _)| cost).chain([&read.budget]);
            amounts.all(|amount| amount.parse::<Money>().is_ok())
        };
        json::read(text).filter(is_sound)
    }

    /// The text to send.
    pub fn write(&self) -> String {
        json::write(self)
    }

    /// The budget that it was decided for.
    pub fn budget(&self) -> Money {
        self.budget.parse().unwrap_or_default()
    }

    /// The names and costs of the winners, or of the losers.
    pub fn projects(&self, are_funded: bool) -> Vec<(String, Money)> {
        let chosen = self.projects.iter().filter(|(_, _, is_funded)| *is_funded == are_funded);
        chosen.filter_map(|(name, cost, _)| Some((name.clone(), cost.parse().ok()?))).collect()
    }
}

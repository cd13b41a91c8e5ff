//! The ways to decide.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

use crate::{
    DecideError, Decision, Rule, Scenario, ScoreMeaning, UnknownRule, cities::CityMethod, decision,
    knapsack::Effort,
};

/// A way to get from a scenario to the projects that are funded. A [`Rule`] only gives each project a worth.
///
/// It is exhaustive on purpose, and code that holds for the knapsack alone matches on it without a wildcard. So a
/// new method does not compile until each such place says what it does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Method {
    /// The portfolio with the most worth under a rule.
    Knapsack(Rule),
    /// One project after another.
    City(CityMethod),
}

impl Method {
    /// The method that a scenario asks for.
    pub fn of(scenario: &Scenario) -> Self {
        scenario.counted_by.map_or(Self::Knapsack(scenario.rule), Self::City)
    }

    /// Has the scenario ask for it.
    pub fn apply(self, scenario: &mut Scenario) {
        match self {
            Self::Knapsack(rule) => (scenario.rule, scenario.counted_by) = (rule, None),
            Self::City(method) => scenario.counted_by = Some(method),
        }
    }

    /// Every method, with the paper's rules first.
    pub fn all() -> impl Iterator<Item = Self> {
        Rule::ALL.iter().copied().map(Self::Knapsack).chain(CityMethod::ALL.map(Self::City))
    }

    /// The id used in files, addresses and flags. A knapsack goes by its rule's.
    pub const fn id(self) -> &'static str {
        match self {
            Self::Knapsack(rule) => rule.id(),
            Self::City(method) => method.id(),
        }
    }

    /// The rule whose worths fill its knapsack, if it fills one.
    pub const fn rule(self) -> Option<Rule> {
        match self {
            Self::Knapsack(rule) => Some(rule),
            Self::City(_) => None,
        }
    }

    /// Whether it fills a knapsack, and so has a total that is proven best or not.
    pub const fn is_knapsack(self) -> bool {
        matches!(self, Self::Knapsack(_))
    }

    /// Whether it takes the scenario's scores as value for money, and multiplies them by cost.
    pub fn is_per_cost(self, scenario: &Scenario) -> bool {
        self.is_knapsack() && scenario.score_meaning == ScoreMeaning::PerCost
    }

    /// Decides a scenario. `stop` works as in [`crate::decide`].
    ///
    /// # Errors
    /// Those of [`crate::decide`]. For a city's method also [`DecideError::Unsuited`] and [`DecideError::Unfinished`].
    pub fn decide(
        self,
        scenario: &Scenario,
        stop: &mut dyn FnMut() -> bool,
    ) -> Result<Decision, DecideError> {
        self.decide_reporting(scenario, stop, &mut |_| {})
    }

    /// The same, and `progress` hears what share of a count of Equal Shares is done.
    ///
    /// # Errors
    /// Those of [`Method::decide`].
    pub fn decide_reporting(
        self,
        scenario: &Scenario,
        stop: &mut dyn FnMut() -> bool,
        progress: &mut dyn FnMut(f64),
    ) -> Result<Decision, DecideError> {
        decision::by_method(scenario, self, &mut Effort::reporting(stop, progress))
    }
}

/// An answer to "How should the money be shared out?", which is a method together with what a score means.
///
/// The order is part of ballot links.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Way {
    /// The knapsack, with each score a project's whole benefit.
    MostGood,
    /// The knapsack, with each score multiplied by its cost.
    ForTheMoney,
    /// Down the list by mean score.
    SupportFirst,
    /// Equal Shares.
    EqualShare,
}

impl Way {
    /// Every one.
    pub const ALL: [Self; 4] = [Self::MostGood, Self::ForTheMoney, Self::SupportFirst, Self::EqualShare];

    /// The scenario's answer.
    pub fn of(scenario: &Scenario) -> Self {
        match (scenario.counted_by, scenario.score_meaning) {
            (None, ScoreMeaning::Benefit) => Self::MostGood,
            (None, ScoreMeaning::PerCost) => Self::ForTheMoney,
            (Some(CityMethod::Greedy | CityMethod::GreedyStop), _) => Self::SupportFirst,
            (Some(CityMethod::EqualShares), _) => Self::EqualShare,
        }
    }

    /// What a score must mean, unless that makes no difference.
    pub const fn meaning(self) -> Option<ScoreMeaning> {
        match self {
            Self::MostGood => Some(ScoreMeaning::Benefit),
            Self::ForTheMoney => Some(ScoreMeaning::PerCost),
            Self::SupportFirst | Self::EqualShare => None,
        }
    }

    /// Makes it the scenario's answer, and changes no more than that takes.
    pub fn apply(self, scenario: &mut Scenario) {
        scenario.counted_by = match self {
            _ if Self::of(scenario) == self => return,
            Self::MostGood | Self::ForTheMoney => None,
            Self::SupportFirst => Some(CityMethod::Greedy),
            Self::EqualShare => Some(CityMethod::EqualShares),
        };
        scenario.score_meaning = self.meaning().unwrap_or(scenario.score_meaning);
    }

    /// What the scenario would fund in this way.
    ///
    /// # Errors
    /// Those of [`Method::decide`].
    pub fn decide(
        self,
        scenario: &Scenario,
        stop: &mut dyn FnMut() -> bool,
    ) -> Result<Decision, DecideError> {
        let mut scenario = scenario.clone();
        self.apply(&mut scenario);
        Method::of(&scenario).decide(&scenario, stop)
    }
}

impl From<Rule> for Method {
    fn from(rule: Rule) -> Self {
        Self::Knapsack(rule)
    }
}

impl FromStr for Method {
    type Err = UnknownRule;

    fn from_str(id: &str) -> Result<Self, UnknownRule> {
        Self::all()
            .find(|method| method.id().eq_ignore_ascii_case(id.trim()))
            .ok_or_else(|| UnknownRule::new(id))
    }
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.id())
    }
}

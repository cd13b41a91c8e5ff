//! The cities' methods and their settings.

use serde::{Deserialize, Serialize};

use crate::{Method, Money, Scenario};

/// A method that cities use. Each takes a score as support for the project at its price.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum CityMethod {
    /// Go down the projects by mean score, and skip what no longer fits.
    Greedy,
    /// The same, but stop at the first that does not fit.
    GreedyStop,
    /// Every voter gets an equal part of the budget, which goes only to projects that they support.
    EqualShares,
}

impl CityMethod {
    /// Every one.
    pub const ALL: [Self; 3] = [Self::Greedy, Self::GreedyStop, Self::EqualShares];

    /// The id used in files and flags.
    pub const fn id(self) -> &'static str {
        match self {
            Self::Greedy => "greedy",
            Self::GreedyStop => "greedy-stop",
            Self::EqualShares => "equal-shares",
        }
    }
}

/// How Equal Shares uses up the budget.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct ShareTerms {
    /// What follows the first count.
    pub completion: Completion,
    /// How much higher each count's share is. Unless it is above zero, a hundredth of the first share.
    pub step: Option<Money>,
}

/// What follows the first count of Equal Shares, which leaves much unspent.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Completion {
    /// Count again with ever higher shares, and keep the last result that fits the budget.
    #[default]
    Raise,
    /// The same, but take the result of [`CityMethod::Greedy`] if more voters prefer that.
    RaiseAndCompare,
    /// Nothing.
    OneCount,
}

impl Completion {
    /// Every one.
    pub const ALL: [Self; 3] = [Self::Raise, Self::RaiseAndCompare, Self::OneCount];

    /// The id used in files.
    pub const fn id(self) -> &'static str {
        match self {
            Self::Raise => "add1",
            Self::RaiseAndCompare => "add1-comparison",
            Self::OneCount => "none",
        }
    }
}

/// A rule as a Pabulib file names it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CityRule {
    /// The method that counts as it does, or comes nearest.
    pub method: CityMethod,
    /// Its settings.
    pub terms: ShareTerms,
    /// Whether the name says all that the city did.
    pub is_defined: bool,
}

impl CityRule {
    /// The names that say all, each with its meaning. Of two with one meaning, the first is the usual one.
    pub const DEFINED: [(&str, CityMethod, Completion); 6] = [
        ("greedy", CityMethod::Greedy, Completion::Raise),
        ("greedy-threshold", CityMethod::Greedy, Completion::Raise),
        ("greedy-no-skip", CityMethod::GreedyStop, Completion::Raise),
        ("equalshares", CityMethod::EqualShares, Completion::OneCount),
        ("equalshares/add1", CityMethod::EqualShares, Completion::Raise),
        ("equalshares/add1-comparison", CityMethod::EqualShares, Completion::RaiseAndCompare),
    ];

    /// Any other name is taken as the most common method.
    pub fn named(name: &str) -> Self {
        let found = Self::DEFINED.into_iter().find(|(known, ..)| known.eq_ignore_ascii_case(name));
        let (_, method, completion) = found.unwrap_or(Self::DEFINED[0]);
        let has_step = method == CityMethod::EqualShares && completion != Completion::OneCount;
        let terms = ShareTerms { completion, step: has_step.then_some(Money::whole(1)) };
        Self { method, terms, is_defined: found.is_some() }
    }

    /// The rule of the city whose election this is.
    pub fn of(scenario: &Scenario) -> Option<Self> {
        scenario.city_method.as_deref().map(Self::named)
    }

    /// Has the scenario counted by it.
    pub fn apply(self, scenario: &mut Scenario) {
        (scenario.counted_by, scenario.share_terms) = (Some(self.method), self.terms);
        scenario.spend_rest = false;
    }

    /// Whether this method, with the scenario's settings, counts as it does.
    pub fn is_met_by(self, method: Method, scenario: &Scenario) -> bool {
        method == Method::City(self.method)
            && (self.method != CityMethod::EqualShares || scenario.share_terms == self.terms)
            && (self.method == CityMethod::Greedy || !scenario.spend_rest)
    }
}

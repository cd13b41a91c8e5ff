//! Why a setting was refused.

use super::{MOST_MEMBERS, MOST_POINTS, Setting};
use crate::UnknownRule;

/// A setting that was refused, and why.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{name} cannot be \"{text}\": {fault}")]
#[non_exhaustive]
pub struct SettingError {
    /// The setting's name.
    pub name: String,
    /// What was given, cut short if it is long.
    pub text: String,
    /// What is wrong, with the remedy.
    pub fault: SettingFault,
}

impl SettingError {
    pub(super) fn new(name: &str, text: &str, fault: SettingFault) -> Self {
        let cut = |text: &str| match text.char_indices().nth(40) {
            Some((end, _)) => format!("{}…", &text[..end]),
            None => text.to_owned(),
        };
        Self { name: cut(name), text: cut(text), fault }
    }
}

/// What is wrong with a setting.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum SettingFault {
    /// No setting has that name.
    #[error("there is no such setting; use one of {}", names())]
    Unknown,
    /// It is not a number.
    #[error("write a number, such as 2 or 0.5")]
    NotANumber,
    /// It has decimals, but counts something.
    #[error("write a whole number")]
    NotWhole,
    /// It is not a seed.
    #[error("write a whole number from 0 to {}", u64::MAX)]
    NotASeed,
    /// It is past a limit.
    #[error("it is past the limit; choose a number from {least} to {most}")]
    OutOfRange {
        /// The least that is accepted.
        least: f64,
        /// The most that is accepted.
        most: f64,
    },
    /// It is not two rising numbers.
    #[error("write two numbers, the lower first, such as 1:2")]
    NotASpan,
    /// It is not a rising range.
    #[error("write a range as first:last:step with a step above 0, such as 0:10:0.5")]
    NotARange,
    /// It lists too many values.
    #[error("that is past the limit of {MOST_POINTS} points on an axis; take a larger step")]
    TooManyPoints,
    /// The lists beside the horizontal axis have too many combinations.
    #[error("the lists would make more than {MOST_POINTS} combinations; shorten one of them")]
    TooManyVariants,
    /// A map has two axes, and a third setting has several values.
    #[error("a map varies only its two axes; give one value, or set map to none")]
    ListBesideMap,
    /// Both axes of a map are the same.
    #[error("that is already the horizontal axis; choose another setting")]
    SameAxis,
    /// It is none of these.
    #[error("choose one of {}", .0.join(", "))]
    NotAChoice(Vec<&'static str>),
    /// It names no rule.
    #[error(transparent)]
    Rule(#[from] UnknownRule),
    /// The scenario that is being simulated settles it.
    #[error("the scenario settles that; change the scenario, or leave this setting out")]
    SetByScenario,
    /// The formula for two projects does not cover it.
    #[error("the exact method is for two projects of equal cost; set method to sampling to vary that")]
    NotExact,
    /// The groups would have too many members between them.
    #[error("groups × members would be past the limit of {MOST_MEMBERS}; take fewer of either")]
    TooManyMembers,
}

fn names() -> String {
    Setting::ALL.iter().map(|setting| setting.name).collect::<Vec<_>>().join(", ")
}

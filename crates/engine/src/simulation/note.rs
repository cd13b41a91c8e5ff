//! What a simulation assumes or leaves out.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::Rule;

/// Something to say beside a simulation's result. It prints as a sentence.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Note {
    /// The noise was fitted to the disagreement between the groups.
    DisagreementAsError,
    /// There is one group, so the user should set the number of groups and the noise.
    OneGroup,
    /// The noise could not be fitted, so the user should set it.
    NoDisagreement,
    /// The groups' expertise is missing, incomplete or equal.
    ExpertiseNotStated,
    /// The scenario's constraints are not simulated.
    ConstraintsLeftOut,
    /// The exact method has no formula for this rule at some or all points.
    NoFormula(Rule),
    /// Some groups left scores blank, and the simulated groups do not.
    BlanksFilled,
    /// Equal Shares is simulated with a share for each group, where the scenario has ballots.
    GroupsAsVoters,
    /// The exact method has no formula for the cities' methods.
    NoFormulaForCities,
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::DisagreementAsError => {
                "This takes each project's mean score as its true value and treats all disagreement as error, \
                 though some of it is a real difference of interest."
            }
            Self::OneGroup => {
                "With one group there is no disagreement to measure. The noise here is invented, so the curves say nothing \
                 about this scenario's result: choose the number of groups and the noise."
            }
            Self::NoDisagreement => {
                "These scores give no measure of the groups' errors. The noise here is invented, so the curves say nothing \
                 about this scenario's result: choose the number of groups and the noise."
            }
            Self::ExpertiseNotStated => {
                "The groups' expertise is not stated, or is the same for all, so they count as knowing the same: no spread, β = 0."
            }
            Self::BlanksFilled => {
                "Every simulated group scores every project, where these groups left blanks, so the rules do better here \
                 than they can on these scores."
            }
            Self::GroupsAsVoters => {
                "Here Equal Shares takes each group as one voter, where the real count gives each ballot a share."
            }
            Self::NoFormulaForCities => "The cities' methods have no exact curve; sample them instead.",
            Self::ConstraintsLeftOut => "The simulation leaves out the conditions on what may be funded.",
            Self::NoFormula(Rule::Median) => "The median has an exact curve only for an odd number of groups.",
            Self::NoFormula(rule) => return write!(f, "{} has no exact curve; sample it instead.", rule.name()),
        })
    }
}

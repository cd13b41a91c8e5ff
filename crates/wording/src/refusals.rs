//! Why the engine gives no answer.
//!
//! Its enums may grow, so each match needs a last arm. The lint fails once a known case would fall into it.
#![warn(clippy::wildcard_enum_match_arm)]

use knapsack_engine::{DecideError, Method, Missing, MoneyError, Unavailable, explanation::NoChances};
use knapsack_formats::CellError;
use knapsack_messages::{sentences, t};

use crate::{cell_error, method_name, rule_name};

/// Why there is no decision. [`Wording::no_result`](crate::Wording::no_result) also lists the conditions that conflict.
pub fn decide_error(error: &DecideError) -> String {
    match error {
        DecideError::Unavailable(lack) => unavailable(lack),
        DecideError::Conflict(_) => t!(refusal_conflict),
        DecideError::OutOfTime => t!(refusal_limit),
        DecideError::UnknownProject(id) => t!(refusal_unknown_project, id),
        DecideError::OutOfRange(name) => t!(refusal_out_of_range, name),
        DecideError::Unsuited(method, _) => sentences([
            t!(refusal_unsuited, rule = method_name(Method::City(*method))),
            t!(refusal_unsuited_remedy),
        ]),
        DecideError::Unfinished => t!(refusal_unfinished),
        other => other.to_string(),
    }
}

/// What must be entered before a rule can be used.
pub fn unavailable(lack: &Unavailable) -> String {
    let rule = rule_name(lack.rule);
    match &lack.missing {
        Missing::Expertise { group } => t!(refusal_needs_expertise, rule, group),
        Missing::Uncertainty { project, group, project_type, expertise } => match (project_type, expertise) {
            (true, true) => t!(refusal_unsure_without_both, rule, project, group),
            (true, false) => t!(refusal_unsure_without_type, rule, project, group),
            (false, _) => t!(refusal_unsure_without_expertise, rule, project, group),
        },
        _ => lack.to_string(),
    }
}

/// Why a text is no amount, as a sentence.
pub fn money_error(error: MoneyError) -> String {
    cell_error(&CellError::Amount(error))
}

/// Why the projects' chances cannot be told.
pub(crate) fn no_chances(why_not: NoChances) -> String {
    match why_not {
        NoChances::NoUncertainty => t!(refusal_no_uncertainty),
        NoChances::OutOfTime => t!(refusal_too_few_draws),
        other => other.to_string(),
    }
}

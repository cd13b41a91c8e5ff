//! What must be said beside a simulation's result.

use knapsack_engine::{Rule, simulation::Note};
use knapsack_messages::t;

use crate::rule_name;

/// A note, in a sentence or two.
pub fn note(note: Note) -> String {
    match note {
        Note::DisagreementAsError => t!(simulation_note_disagreement_as_error),
        Note::OneGroup => t!(simulation_note_one_group),
        Note::NoDisagreement => t!(simulation_note_no_disagreement),
        Note::ExpertiseNotStated => t!(simulation_note_expertise_not_stated),
        Note::BlanksFilled => t!(simulation_note_blanks_filled),
        Note::GroupsAsVoters => t!(simulation_note_groups_as_voters),
        Note::NoFormulaForCities => t!(simulation_note_no_formula_for_cities),
        Note::ConstraintsLeftOut => t!(simulation_note_conditions_left_out),
        Note::NoFormula(Rule::Median) => t!(simulation_note_median_needs_odd),
        Note::NoFormula(rule) => t!(simulation_note_no_formula, rule = rule_name(rule)),
        other => other.to_string(),
    }
}

//! Why a file, a link or a typed cell cannot be read.
//!
//! The readers' public enums may grow, so a match on one needs a wildcard. The lint keeps it from hiding a variant.
#![deny(clippy::wildcard_enum_match_arm)]

use knapsack_engine::MoneyError;
use knapsack_formats::{
    CellError, Limit, Place, Problem, ReadError,
    internal::{Expected, Fault, OtherFormat, column_letters},
    json,
};
use knapsack_messages::{alternatives, series, t};

/// A refusal as a sentence, with the place, the cause and the remedy.
pub fn read_error(error: &ReadError) -> String {
    if let Some(data) = &error.fault {
        return fault(data, &error.place);
    }
    let place = place(&error.place);
    match &error.problem {
        Problem::PastLimit(limit) => past_limit(*limit),
        Problem::Io(cause) => t!(unreadable_io, cause),
        Problem::Empty => t!(unreadable_empty),
        Problem::Value(text, cause) => value(&place, text, *cause),
        Problem::NotAScenario => t!(unreadable_not_a_scenario),
        Problem::NewerVersion(version) => {
            t!(unreadable_newer_version, version = version.to_string(), newest = json::VERSION)
        }
        Problem::DamagedLink => t!(unreadable_damaged_link),
        Problem::DamagedWorkbook(_) => t!(unreadable_damaged_workbook),
        Problem::Password => t!(unreadable_password),
        Problem::NoHeader => t!(unreadable_no_header),
        Problem::NoProjects => t!(unreadable_no_projects),
        Problem::NoBudget => t!(unreadable_no_budget),
        Problem::RowLength { found, expected } => t!(unreadable_row_length, place, found, expected),
        Problem::NoCost => t!(unreadable_no_cost, place),
        Problem::MixedCurrencies(currency, others) => {
            t!(unreadable_mixed_currencies, place, currency, others)
        }
        Problem::TwoCosts(name, row) => t!(unreadable_two_costs, place, name, row = row.to_string()),
        Problem::WhichScore => t!(unreadable_which_score),
        Problem::SameRole(first, second) => t!(unreadable_same_role, first, second),
        Problem::NoSuchColumn(name, choices) => t!(unreadable_no_such_column, name, choices),
        Problem::NoVoters => t!(unreadable_no_voters),
        Problem::PointCount { projects, points } => t!(unreadable_point_count, place, projects, points),
        // The readers give these only with a fault.
        Problem::OtherFormat(_)
        | Problem::Json(_)
        | Problem::Unexpected { .. }
        | Problem::Missing(_)
        | Problem::Twice(_)
        | Problem::Undecided(..)
        | Problem::Unknown { .. } => error.to_string(),
        _ => error.to_string(),
    }
}

/// Why what was typed is no number or amount, as a sentence.
pub fn cell_error(error: &CellError) -> String {
    match error {
        CellError::NotANumber => t!(unreadable_typed_not_a_number),
        CellError::TooLarge => t!(unreadable_typed_too_large),
        CellError::Amount(MoneyError::NotANumber) => t!(unreadable_typed_not_an_amount),
        CellError::Amount(MoneyError::Negative) => t!(unreadable_typed_negative_amount),
        CellError::Amount(MoneyError::TooLarge) => t!(unreadable_typed_amount_too_large),
        CellError::Date => t!(unreadable_typed_date),
        CellError::Formula => t!(unreadable_typed_formula),
        CellError::MixedNotation => t!(unreadable_typed_mixed_notation),
        CellError::MixedPercent => t!(unreadable_typed_mixed_percent),
        CellError::Amount(_) => error.to_string(),
        _ => error.to_string(),
    }
}

fn value(place: &str, text: &str, error: CellError) -> String {
    match error {
        CellError::NotANumber => t!(unreadable_value_not_a_number, place, text),
        CellError::TooLarge => t!(unreadable_value_too_large, place, text),
        CellError::Amount(MoneyError::NotANumber) => t!(unreadable_value_not_an_amount, place, text),
        CellError::Amount(MoneyError::Negative) => t!(unreadable_value_negative_amount, place, text),
        CellError::Amount(MoneyError::TooLarge) => t!(unreadable_value_amount_too_large, place, text),
        CellError::Date => t!(unreadable_value_date, place, text),
        CellError::Formula => t!(unreadable_value_formula, place, text),
        CellError::MixedNotation => t!(unreadable_value_mixed_notation, place, text),
        CellError::MixedPercent => t!(unreadable_value_mixed_percent, place, text),
        CellError::Amount(_) => error.to_string(),
        _ => error.to_string(),
    }
}

fn place(place: &Place) -> String {
    match place {
        Place::Whole => t!(unreadable_place_file),
        Place::Line(line) => t!(unreadable_place_line, line = line.to_string()),
        Place::Field(line, quoted_key) => {
            t!(unreadable_place_key, line = line.to_string(), key = quoted_key.trim_matches('"'))
        }
        Place::Row(row) => t!(unreadable_place_row, row = row.to_string()),
        Place::Cell(row, column, header) => {
            t!(unreadable_place_cell, row = row.to_string(), column = column_letters(*column), header)
        }
        _ => t!(unreadable_place_file),
    }
}

fn past_limit(limit: Limit) -> String {
    let (most, megabytes) = (limit.most(), limit.most() / 1_000_000);
    match limit {
        Limit::File => t!(unreadable_limit_file, megabytes),
        Limit::Unpacked => t!(unreadable_limit_unpacked, megabytes),
        Limit::Link => t!(unreadable_limit_link, megabytes),
        Limit::Projects => t!(unreadable_limit_projects, most),
        Limit::Groups => t!(unreadable_limit_groups, most),
        Limit::Cells => t!(unreadable_limit_cells, most),
        Limit::Voters => t!(unreadable_limit_voters, most),
        _ => limit.to_string(),
    }
}

fn fault(fault: &Fault, at: &Place) -> String {
    let place = place(at);
    match fault {
        Fault::OtherFormat(kind) => other_format(*kind),
        Fault::Json { line, character, is_cut_short } => {
            let place =
                t!(unreadable_place_character, line = line.to_string(), character = character.to_string());
            if *is_cut_short {
                t!(unreadable_json_cut_short, place)
            } else {
                t!(unreadable_json_invalid, place)
            }
        }
        Fault::Unexpected { found, expected } => unexpected(&place, found, expected),
        Fault::MissingKey(key) => t!(unreadable_missing_key, place, key),
        Fault::MissingNameOrId => t!(unreadable_missing_name_or_id, place),
        Fault::MissingName => t!(unreadable_missing_name, place),
        Fault::MissingNameColumn => t!(unreadable_missing_name_column),
        Fault::MissingScorer => t!(unreadable_missing_scorer, place),
        Fault::MissingSection(section) => t!(unreadable_missing_section, section),
        Fault::MissingMetaKey(key) => t!(unreadable_missing_meta_key, key),
        Fault::MissingColumn(name) => t!(unreadable_missing_column, place, name),
        Fault::MissingId => t!(unreadable_missing_id, place),
        Fault::KeyTwice => t!(unreadable_key_twice, place),
        Fault::GroupTwice(name) => t!(unreadable_group_twice, place, name),
        Fault::IdTwice(id) => t!(unreadable_id_twice, place, id),
        Fault::UnknownGroup(name) => t!(unreadable_unknown_group, place, name),
        Fault::UnknownProject(name) => t!(unreadable_unknown_project, place, name),
        Fault::UnknownSheet(name) => t!(unreadable_unknown_sheet, name),
        Fault::UnknownColumn(name) => t!(unreadable_unknown_column, name),
        Fault::UnknownQuestion(name) => t!(unreadable_unknown_question, name),
        Fault::UnknownCriterion(name) => t!(unreadable_unknown_criterion, name),
        Fault::UnknownEncoding(name) => t!(unreadable_unknown_encoding, name),
        Fault::NoAnswers => t!(unreadable_no_answers),
        Fault::NotAForm => t!(unreadable_not_a_form),
        Fault::NoPrice(name) => t!(unreadable_no_price, name),
        Fault::ListWithoutCosts(list) => t!(unreadable_list_without_costs, list),
        Fault::NothingMatches(list) => t!(unreadable_nothing_matches, list),
        Fault::NotListed { name, list } => t!(unreadable_not_listed, name, list),
        Fault::TwoSheets { name, sheet } => t!(unreadable_two_sheets, name, sheet),
        Fault::Undecided(question, _) => question.clone(),
    }
}

fn other_format(kind: OtherFormat) -> String {
    match kind {
        OtherFormat::Pdf => t!(unreadable_is_pdf),
        OtherFormat::Picture => t!(unreadable_is_picture),
        OtherFormat::Gzip => t!(unreadable_is_gzip),
        OtherFormat::Zip => t!(unreadable_is_zip),
        OtherFormat::RichText => t!(unreadable_is_rich_text),
        OtherFormat::Office => t!(unreadable_is_office),
        OtherFormat::Markup => t!(unreadable_is_markup),
        OtherFormat::Utf32 => t!(unreadable_is_utf32),
        OtherFormat::Binary => t!(unreadable_is_binary),
    }
}

fn unexpected(place: &str, found: &str, expected: &Expected) -> String {
    match expected {
        Expected::Either(choices) => {
            t!(unreadable_expected_either, place, found, choices = alternatives(choices))
        }
        Expected::OneOf(choices) => t!(unreadable_expected_one_of, place, found, choices = series(choices)),
        Expected::Text => t!(unreadable_expected_text, place, found),
        Expected::Number => t!(unreadable_expected_number, place, found),
        Expected::Amount => t!(unreadable_expected_amount, place, found),
        Expected::Whole => t!(unreadable_expected_whole, place, found),
        Expected::Positive => t!(unreadable_expected_positive, place, found),
        Expected::Uncertainty => t!(unreadable_expected_uncertainty, place, found),
        Expected::List => t!(unreadable_expected_list, place, found),
        Expected::Object => t!(unreadable_expected_object, place, found),
        Expected::ValidKeys => t!(unreadable_expected_valid_keys, place, found),
        Expected::Logged => t!(unreadable_expected_logged, place, found),
        Expected::DifferentEnds => t!(unreadable_expected_different_ends, place, found),
        Expected::ProjectId => t!(unreadable_expected_project_id, place, found),
        Expected::OneElection => t!(unreadable_expected_one_election, place, found),
    }
}

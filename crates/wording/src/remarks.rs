//! What a reader chose or left out, and the user should know.
//!
//! [`Notice`] may grow, so a match on it needs a wildcard. The lint keeps that from hiding a variant.
#![deny(clippy::wildcard_enum_match_arm)]

use knapsack_engine::ballots::Intake;
use knapsack_formats::{
    Listing, Notice,
    internal::{Listed, Remark},
};
use knapsack_messages::{sentences, series, t};

/// One of an opened file's `remarks`, in sentences.
pub fn notice(remark: &Remark) -> String {
    match remark {
        Remark::Plain(notice) => plain(notice),
        Remark::Worded { text, .. } => text.clone(),
        Remark::Doubt(doubt) => doubt.told(),
        Remark::ProjectCount { stated, found } => t!(remark_project_count, stated, found),
        Remark::VoterCount { stated, found } => t!(remark_voter_count, stated, found),
        Remark::Threshold { least, in_points, below } => {
            let required =
                if *in_points { t!(remark_least_points, least) } else { t!(remark_least_votes, least) };
            let effect = if below.first().is_empty() {
                t!(remark_none_below)
            } else {
                t!(remark_some_below, list = listing(below))
            };
            sentences([required, effect])
        }
    }
}

fn plain(notice: &Notice) -> String {
    match notice {
        Notice::Rounded(items) => t!(remark_rounded, list = listing(items)),
        Notice::UnknownKeys(items) => t!(remark_unknown_keys, list = listing(items)),
        Notice::SameName(items) => t!(remark_same_name, list = listing(items)),
        Notice::OffScale(items) => t!(remark_off_scale, list = listing(items)),
        Notice::Encoding(encoding) => t!(remark_encoding, encoding),
        Notice::DamagedLetters => t!(remark_damaged_letters),
        Notice::Sheet(name, items) => t!(remark_sheet, name, list = listing(items)),
        Notice::Swapped => t!(remark_swapped),
        Notice::SkippedRows(items) => t!(remark_skipped_rows, list = listing(items)),
        Notice::SkippedColumns(items) => t!(remark_skipped_columns, list = listing(items)),
        Notice::DoubtfulGroups(items) => t!(remark_doubtful_groups, list = listing(items)),
        Notice::DoubtfulProject(name) => t!(remark_doubtful_project, name),
        Notice::CostColumn(name) => t!(remark_cost_column, name),
        Notice::NameColumn(name) => t!(remark_name_column, name),
        Notice::Lookalikes(items) => t!(remark_lookalikes, list = listing(items)),
        Notice::NoCosts => t!(remark_no_costs),
        Notice::Budget(amount, row) => t!(remark_budget, amount, row = row.to_string()),
        Notice::Notation(items) => t!(remark_notation, list = listing(items)),
        Notice::UnevenRows(items) => t!(remark_uneven_rows, list = listing(items)),
        Notice::NoScores => t!(remark_no_scores),
        Notice::Averaged(items) => t!(remark_averaged, list = listing(items)),
        Notice::UnlistedProjects(items) => t!(remark_unlisted_projects, list = listing(items)),
        Notice::FreeProjects(items) => t!(remark_free_projects, list = listing(items)),
        Notice::Withdrawn(items) => t!(remark_withdrawn, list = listing(items)),
        Notice::OtherFunds(items) => t!(remark_other_funds, list = listing(items)),
        Notice::Caps(items) => t!(remark_caps, list = listing(items)),
        Notice::UnreadableThreshold(text) => t!(remark_unreadable_threshold, text),
        Notice::MergedLists(name) => t!(remark_merged_lists, name, group = t!(voters_several)),
        Notice::TooManyGroups(name) => t!(remark_too_many_groups, name),
        Notice::CategoryLists(items) => t!(remark_category_lists, list = listing(items)),
        Notice::StatedSupport(column, items) => t!(remark_stated_support, column, list = listing(items)),
        // These have remarks of their own.
        Notice::Worded(_) | Notice::Count { .. } | Notice::Threshold(_) | Notice::BelowThreshold(..) => {
            notice.to_string()
        }
        _ => notice.to_string(),
    }
}

fn listing(listing: &Listing) -> String {
    let item = |item: &Listed| match item {
        Listed::Name(name) => t!(remark_item_name, name),
        Listed::Number(number) => number.clone(),
        Listed::InColumn { text, column, taken } => t!(remark_item_in_column, text, column, taken),
        Listed::UnderKey { text, key, taken } => t!(remark_item_under_key, text, key, taken),
    };
    let names = series(&listing.first().iter().map(item).collect::<Vec<_>>());
    match listing.more() {
        0 => names,
        count => t!(list_more, names, count),
    }
}

/// What a form's export adds to a scenario.
pub fn intake(intake: Intake) -> String {
    let rest = [
        (intake.known > 0).then(|| t!(forms_known, count = intake.known)),
        (intake.changed > 0).then(|| t!(forms_changed, count = intake.changed)),
        (intake.outdated > 0).then(|| t!(forms_outdated, count = intake.outdated)),
        (intake.withdrawn > 0).then(|| t!(forms_withdrawn, count = intake.withdrawn)),
    ];
    sentences([t!(forms_new, count = intake.new)].into_iter().chain(rest.into_iter().flatten()))
}

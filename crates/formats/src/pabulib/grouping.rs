//! Forming groups from an election's voters.

use knapsack_engine::{
    Group, Scenario,
    ballots::{Grouping, Log},
};
use knapsack_messages::t;

use super::profiles::{Profiles, Spread};
use crate::{
    Limit, Notice, ReadError,
    error::excerpt,
    names::{sort_key, tell_apart},
};

/// The columns that are tried, in this order, when the user names none.
const USUAL: [&str; 2] = ["neighborhood", "district"];
/// The value that stands for the last band of ages.
pub(super) const OLDEST: &str = "75+";

/// The first of the usual columns that makes a usable grouping, if any does.
pub(super) fn usual(
    profiles: &Profiles,
    spreads: &[Spread],
    projects: usize,
    notices: &mut Vec<Notice>,
) -> Option<usize> {
    for name in USUAL {
        let Some(column) = profiles.find(name) else { continue };
        if Limit::check_shape(projects, spreads[column].groups).is_err() {
            notices.push(Notice::TooManyGroups(excerpt(name)));
        } else if !spreads[column].is_blank {
            return Some(column);
        }
    }
    None
}

/// Makes a group of each value in one of the log's columns, or one group of all, in place of the present groups.
///
/// The log must have been taken out of the scenario. A group's weight is its number of voters, and its cutoff its mean score.
///
/// # Errors
/// If the groups would pass a limit. The scenario is then unchanged.
pub fn regroup(scenario: &mut Scenario, log: &Log, column: Option<&str>) -> Result<(), ReadError> {
    let mut grouping = Grouping { column: column.map(String::from), ids: Vec::new() };
    let mut values = grouping.values(log);
    values.sort_unstable();
    values.dedup();
    Limit::check_shape(scenario.projects.len(), values.len())?;
    values.sort_by_cached_key(|value| (value.is_empty(), *value == Grouping::LISTS, sort_key(value)));
    let mut names: Vec<String> = values.iter().map(|value| name(value, column)).collect();
    tell_apart(&mut names.iter_mut().collect::<Vec<_>>());
    let named = values.iter().zip(&names).filter(|(value, name)| *value != name);
    grouping.ids = named.map(|(value, name)| ((*value).to_owned(), name.clone())).collect();

    scenario.clear_scores();
    scenario.groups = names.into_iter().map(Group::new).collect();
    scenario.counting.grouping = grouping;
    scenario.recount(log);
    let Some(count) = scenario.ballot_count() else { return Ok(()) };
    for (group, counted) in scenario.groups.iter_mut().zip(&count.groups) {
        (group.weight, group.cutoff) = (counted.ballots.into(), counted.mean_points);
    }
    Ok(())
}

/// What a group is called at first. Its voters are found by the value, so the name can be in any language.
fn name(value: &str, column: Option<&str>) -> String {
    match (value, column) {
        (_, None) => t!(voters_all),
        ("", _) => t!(voters_unknown),
        (Grouping::LISTS, _) => t!(voters_several),
        (OLDEST, Some("age")) => t!(voters_oldest),
        _ => value.to_owned(),
    }
}

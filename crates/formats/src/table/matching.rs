//! Matching a table's projects with those of a list, by name.

use std::collections::{BTreeMap, HashMap};

use knapsack_engine::Project;

use super::{numbers::priced, words::words};
use crate::names::letters;

/// Names are compared pair by pair only if no more than this many are left on each side.
pub(super) const MOST_COMPARED: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Match {
    /// The place in the list of the project of that name, or of the one that the user chose.
    Same(usize),
    /// That of the only one with a like name.
    Near(usize),
    Unmatched,
    /// The user said so.
    LeftOut,
    /// The user said that it is none of the list's.
    Own,
}

impl Match {
    pub(super) fn place(self) -> Option<usize> {
        if let Self::Same(place) | Self::Near(place) = self { Some(place) } else { None }
    }
}

/// A name's letters, without a price after it or a number before it.
pub(super) fn bare(name: &str) -> String {
    let name = priced(name).map_or(name, |(name, _)| name);
    let rest = name.trim_start_matches(|letter: char| letter.is_ascii_digit() || letter == '#');
    let numbered =
        rest.trim_start().strip_prefix(['.', ')', ':', '-', '–']).filter(|rest| rest.starts_with(' '));
    letters(numbered.filter(|_| rest.len() < name.len()).unwrap_or(name))
}

/// Whether two names differ by no more than a slip of the pen.
pub(super) fn is_slip(one: &str, other: &str) -> bool {
    let digits = |name: &str| name.chars().filter(char::is_ascii_digit).collect::<String>();
    let (one, other) = (bare(one), bare(other));
    one.len().max(other.len()) <= 200
        && digits(&one) == digits(&other)
        && strsim::normalized_damerau_levenshtein(&one, &other) >= 0.8
}

fn is_near(one: &str, other: &str) -> bool {
    let (words_of_one, words_of_other) = (words(one), words(other));
    let holds =
        |long: &[String], short: &[String]| !short.is_empty() && short.iter().all(|word| long.contains(word));
    is_slip(one, other) || holds(&words_of_one, &words_of_other) || holds(&words_of_other, &words_of_one)
}

/// As our own list for a form has it, whatever the currency: `Park (2,500)` is `park2500`.
fn with_amount(project: &Project) -> String {
    let Some((name, amount)) = project.name.rsplit_once(" (") else { return String::new() };
    letters(name) + &amount.replace(|letter: char| !letter.is_ascii_digit(), "")
}

/// Each project's match. No listed project is matched twice. `chosen` holds the user's, by name.
pub(super) fn matches(
    projects: &[Project],
    list: &[Project],
    chosen: &BTreeMap<String, Option<String>>,
) -> Vec<Match> {
    let (mut found, mut is_taken) = (vec![Match::Unmatched; projects.len()], vec![false; list.len()]);
    let chosen: HashMap<String, &Option<String>> =
        chosen.iter().map(|(name, listed)| (letters(name), listed)).collect();
    for (project, found) in projects.iter().zip(&mut found).filter(|_| !chosen.is_empty()) {
        let free = |name: &String| {
            (0..list.len()).find(|&at| !is_taken[at] && letters(&list[at].name) == letters(name))
        };
        *found = match chosen.get(&letters(&project.name)) {
            Some(Some(name)) => free(name).map_or(Match::Own, Match::Same),
            Some(None) => Match::LeftOut,
            None => continue,
        };
        found.place().into_iter().for_each(|at| is_taken[at] = true);
    }
    type Key = fn(&Project) -> String;
    let by_name: [Key; 3] = [|it| it.name.clone(), |it| letters(&it.name), |it| bare(&it.name)];
    let otherwise: [(Key, Key); 3] = [
        (with_amount, |it| letters(&format!("{}{}", it.name, it.cost))),
        (|it| letters(&it.name), |it| letters(&it.id)),
        (|it| letters(&it.id), |it| letters(&it.name)),
    ];
    for (key, listed_key) in by_name.map(|key| (key, key)).into_iter().chain(otherwise) {
        let mut places: HashMap<String, Vec<usize>> = HashMap::new();
        (0..list.len())
            .rev()
            .filter(|at| !is_taken[*at])
            .for_each(|at| places.entry(listed_key(&list[at])).or_default().push(at));
        places.remove("");
        for (project, found) in
            projects.iter().zip(&mut found).filter(|(_, found)| **found == Match::Unmatched)
        {
            let Some(alike) = places.get_mut(&key(project)) else { continue };
            let is_only = alike.len() == 1;
            if let Some(at) = alike.pop() {
                (*found, is_taken[at]) = (if is_only { Match::Same(at) } else { Match::Near(at) }, true);
            }
        }
    }
    let left: Vec<usize> = (0..projects.len()).filter(|at| found[*at] == Match::Unmatched).collect();
    let free: Vec<usize> = (0..list.len()).filter(|at| !is_taken[*at]).collect();
    if left.len().max(free.len()) <= MOST_COMPARED {
        let pairs = left.iter().flat_map(|&own| free.iter().map(move |&listed| (own, listed)));
        let near: Vec<(usize, usize)> =
            pairs.filter(|&(own, listed)| is_near(&projects[own].name, &list[listed].name)).collect();
        let is_only = |pair: &&(usize, usize)| {
            !near.iter().any(|other| other != *pair && (other.0 == pair.0 || other.1 == pair.1))
        };
        near.iter().filter(is_only).for_each(|&(own, listed)| found[own] = Match::Near(listed));
    }
    found
}

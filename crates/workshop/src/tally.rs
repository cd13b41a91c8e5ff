//! Counting ballots into a scenario's scores.

use std::collections::{HashMap, HashSet};

use knapsack_engine::{Ballot, Mark, Scenario};

use crate::{Refusal, Reply};

/// What became of an accepted ballot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Counted {
    /// It is counted for the first time.
    New,
    /// It replaces its earlier version.
    Corrected,
    /// It was counted already, and nothing changes.
    Duplicate,
    /// A correction of it was counted already, and nothing changes.
    Outdated,
}

/// The answer to a ballot that is accepted.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Receipt {
    /// What became of it.
    pub counted: Counted,
    /// Its group's name today.
    pub group: String,
    /// How many of today's projects were not on it.
    pub missed: usize,
}

/// Counts a ballot, or leaves the scenario as it is.
pub fn receive(scenario: &mut Scenario, reply: &Reply) -> Result<Receipt, Refusal> {
    let workshop = scenario
        .workshop
        .as_ref()
        .filter(|workshop| workshop.id == reply.workshop)
        .ok_or(Refusal::Foreign)?;
    // A number that was never issued here comes from a copy of this scenario that has gone its own way.
    let group = workshop.groups.get(reply.group).ok_or(Refusal::Foreign)?.clone();
    let column = scenario.group_index(&group).ok_or(Refusal::GroupRemoved)?;
    if scenario.scale != Some(reply.scale) {
        return Err(Refusal::OtherScale { worst: reply.scale.worst, best: reply.scale.best });
    }
    let present: HashSet<&String> = scenario.projects.iter().map(|project| &project.id).collect();
    let mut ballot = Ballot::default();
    (ballot.id, ballot.revision, ballot.group) = (reply.id, reply.revision, group.clone());
    let mut asked = HashSet::new();
    for (number, answer) in &reply.answers {
        let project = workshop.projects.get(*number).ok_or(Refusal::Foreign)?;
        if present.contains(project) {
            asked.insert(project.clone());
            let uncertainty = answer.sureness.map(|sureness| sureness.uncertainty(reply.scale));
            ballot.marks.extend(answer.score.map(|score| Mark::new(project, score, uncertainty)));
        }
    }
    let earlier =
        workshop.ballots.iter().position(|earlier| earlier.id == ballot.id && earlier.group == group);
    let counted = match earlier.map(|place| &workshop.ballots[place]) {
        None if ballot.marks.is_empty() => return Err(Refusal::NoScores),
        None => Counted::New,
        Some(earlier) if earlier.revision > ballot.revision => Counted::Outdated,
        Some(earlier) if earlier.revision == ballot.revision && earlier.marks == ballot.marks => {
            Counted::Duplicate
        }
        Some(_) => Counted::Corrected,
    };
    let receipt =
        Receipt { counted, group: scenario.groups[column].name.clone(), missed: present.len() - asked.len() };
    if matches!(counted, Counted::New | Counted::Corrected) {
        let ballots = &mut scenario.workshop.get_or_insert_default().ballots;
        match earlier {
            Some(place) => asked.extend(projects_of(std::mem::replace(&mut ballots[place], ballot))),
            None => ballots.push(ballot),
        }
        recount(scenario, &group, &asked);
    }
    Ok(receipt)
}

/// Takes a group's ballot out, and counts the others again.
pub fn remove(scenario: &mut Scenario, group: &str, id: u32) {
    let Some(workshop) = &mut scenario.workshop else { return };
    let removed = workshop.ballots.extract_if(.., |ballot| ballot.id == id && ballot.group == group);
    let projects = removed.flat_map(projects_of).collect();
    recount(scenario, group, &projects);
}

fn projects_of(ballot: Ballot) -> impl Iterator<Item = String> {
    ballot.marks.into_iter().map(|mark| mark.project)
}

/// Only these projects, so that a score typed for one that no ballot asked about stays.
fn recount(scenario: &mut Scenario, group: &str, projects: &HashSet<String>) {
    let Some(column) = scenario.group_index(group) else { return };
    let ballots = scenario
        .workshop
        .iter()
        .flat_map(|workshop| &workshop.ballots)
        .filter(|ballot| ballot.group == group);
    let mut marks: HashMap<&String, Vec<&Mark>> = HashMap::new();
    for mark in ballots.flat_map(|ballot| &ballot.marks) {
        marks.entry(&mark.project).or_default().push(mark);
    }
    for project in scenario.projects.iter_mut().filter(|project| projects.contains(&project.id)) {
        let (score, uncertainty) = marks.get(&project.id).map(|marks| average(marks)).unzip();
        project.scores.set(column, score);
        project.uncertainty.set(column, uncertainty.flatten());
    }
}

/// The mean score, with its standard error if any voter said how sure they are.
///
/// One voter's variance is the mean of the stated ones, or the variance between the scores if that is larger:
/// people who are all sure and yet disagree do not make a sure group.
fn average(marks: &[&Mark]) -> (f64, Option<f64>) {
    let count = marks.len() as f64;
    let mean = marks.iter().map(|mark| mark.score).sum::<f64>() / count;
    let observed = marks.iter().map(|mark| (mark.score - mean).powi(2)).sum::<f64>() / (count - 1.0).max(1.0);
    let stated: Vec<f64> =
        marks.iter().filter_map(|mark| mark.uncertainty).map(|deviation| deviation.powi(2)).collect();
    let variance =
        (!stated.is_empty()).then(|| observed.max(stated.iter().sum::<f64>() / stated.len() as f64));
    (mean, variance.map(|variance| (variance / count).sqrt()))
}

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
    /// How many scores that came from no ballot it took the place of.
    pub replaced: usize,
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
    let name = scenario.groups[column].name.clone();
    let mut receipt = Receipt { counted, group: name, missed: present.len() - asked.len(), replaced: 0 };
    if matches!(counted, Counted::New | Counted::Corrected) {
        receipt.replaced = set_aside(scenario, column, &asked);
        let ballots = &mut scenario.workshop.get_or_insert_default().ballots;
        match earlier {
            Some(place) => asked.extend(projects_of(std::mem::replace(&mut ballots[place], ballot))),
            None => ballots.push(ballot),
        }
        recount(scenario, &group, &asked);
    }
    Ok(receipt)
}

/// Keeps a group's scores for these projects that came from no ballot, and tells how many there are.
fn set_aside(scenario: &mut Scenario, column: usize, projects: &HashSet<String>) -> usize {
    let (group, workshop) = (&scenario.groups[column].id, scenario.workshop.get_or_insert_default());
    let ballots = workshop.ballots.iter().filter(|ballot| ballot.group == *group);
    let voted_on: HashSet<&String> =
        ballots.flat_map(|ballot| &ballot.marks).map(|mark| &mark.project).collect();
    let typed: Vec<Mark> = (scenario.projects.iter())
        .filter(|project| projects.contains(&project.id) && !voted_on.contains(&project.id))
        .filter_map(|project| {
            Some(Mark::new(&project.id, project.scores.get(column)?, project.uncertainty.get(column)))
        })
        .collect();
    let ids: HashSet<&String> = typed.iter().map(|mark| &mark.project).collect();
    workshop.replaced.retain(|(other, mark)| other != group || !ids.contains(&mark.project));
    let count = typed.len();
    workshop.replaced.extend(typed.into_iter().map(|mark| (group.clone(), mark)));
    count
}

/// Takes a group's ballot out, and counts the others again. After its last, the scores that they replaced are back.
pub fn remove(scenario: &mut Scenario, group: &str, id: u32) {
    let Some(workshop) = &mut scenario.workshop else { return };
    let removed = workshop.ballots.extract_if(.., |ballot| ballot.id == id && ballot.group == group);
    let projects = removed.flat_map(projects_of).collect();
    let was_last = workshop.ballots.iter().all(|ballot| ballot.group != group);
    let back = workshop.replaced.extract_if(.., |(other, _)| was_last && other == group);
    let back: HashMap<String, Mark> = back.map(|(_, mark)| (mark.project.clone(), mark)).collect();
    recount(scenario, group, &projects);
    let Some(column) = scenario.group_index(group) else { return };
    // A score that was typed since is newer than the one that was kept.
    for project in scenario.projects.iter_mut().filter(|project| project.scores.get(column).is_none()) {
        if let Some(mark) = back.get(&project.id) {
            project.scores.set(column, Some(mark.score));
            project.uncertainty.set(column, mark.uncertainty);
        }
    }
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

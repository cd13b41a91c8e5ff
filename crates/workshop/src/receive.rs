//! Taking a filled ballot into the log.

use std::collections::HashSet;

use knapsack_engine::{
    Mark, Scenario,
    ballots::{Addition, BallotId, Kind, Log, Terms},
};

use crate::{Blank, Marking, Receipt, Refusal, Reply};

/// What became of a ballot that belongs here.
#[derive(Clone, Debug, PartialEq)]
pub struct Received {
    /// As on the voter's device.
    pub receipt: Receipt,
    /// What it added to the log.
    pub addition: Addition,
    /// Whether it counts.
    pub fate: Fate,
    /// How many of today's projects were not on it.
    pub missed: usize,
    /// Whether it ticks more than a ballot allows today. It may have been right when it was handed out.
    pub is_past_limit: bool,
}

/// Whether a ballot in the log counts.
#[derive(Clone, Debug, PartialEq)]
pub enum Fate {
    /// It does, for the group of this name, though it was given on these terms if they are not today's.
    Counted(String, Option<Terms>),
    /// It was set aside before, and stays so.
    SetAside,
    /// All ballots on its terms were set aside.
    Retired,
    /// Its group has been removed.
    Orphaned,
}

/// Adds a ballot to the log as it was cast.
///
/// # Errors
/// If it is for another scenario or has no score. The log is then unchanged.
pub fn receive(log: &mut Log, scenario: &Scenario, reply: &Reply) -> Result<Received, Refusal> {
    let workshop = scenario.workshop.as_ref().filter(|workshop| workshop.id == reply.workshop);
    let workshop = workshop.ok_or(Refusal::Foreign)?;
    // A number that was never issued here comes from a copy of this scenario that has gone its own way.
    let group = workshop.groups.get(reply.group).ok_or(Refusal::Foreign)?;
    let (mut asked, mut marks) = (Vec::new(), Vec::new());
    for (number, answer) in &reply.answers {
        let project = workshop.projects.get(*number).ok_or(Refusal::Foreign)?;
        asked.push(project.as_str());
        let uncertainty = answer.sureness.map(|sureness| sureness.uncertainty(reply.scale));
        marks.extend(answer.score.map(|score| Mark::new(project, score, uncertainty)));
    }
    // A correction may take back every score.
    if marks.is_empty() && reply.revision == 0 {
        return Err(Refusal::NoScores);
    }
    let id = BallotId { number: reply.id, group: group.clone(), sender: reply.sender };
    let meaning = reply.meaning.unwrap_or(scenario.score_meaning);
    let kind = match reply.marking {
        Marking::Scores => Kind::Scores(Terms { scale: Some(reply.scale), meaning }),
        Marking::Ticks => Kind::Approval,
        Marking::Places => Kind::Ranking(u32::try_from(asked.len()).unwrap_or(u32::MAX)),
    };
    let terms = kind.terms().unwrap_or(Terms::of(scenario));
    let fate = match scenario.group_index(group) {
        _ if log.is_set_aside(&id) => Fate::SetAside,
        _ if scenario.counting.is_retired(terms, scenario) => Fate::Retired,
        None => Fate::Orphaned,
        Some(column) => Fate::Counted(
            scenario.groups[column].name.clone(),
            (terms != Terms::of(scenario)).then_some(terms),
        ),
    };
    let addition = log.cast(id, reply.revision, kind, &asked, &marks);
    let asked: HashSet<&str> = asked.into_iter().collect();
    let missed = scenario.projects.iter().filter(|project| !asked.contains(&*project.id)).count();
    let today = || Blank::new(scenario, group);
    let is_past_limit =
        reply.marking == Marking::Ticks && today().is_some_and(|blank| blank.allows(reply).is_err());
    Ok(Received { receipt: reply.receipt(), addition, fate, missed, is_past_limit })
}

/// The places of the groups whose scores were all entered without a ballot.
pub fn typed_groups(scenario: &Scenario) -> Vec<usize> {
    let count = scenario.ballot_count();
    let has_ballots =
        |column: usize| count.as_ref().is_some_and(|it| it.ballots_of(&scenario.groups[column].id) > 0);
    let has_scores = |column| scenario.projects.iter().any(|project| project.scores.get(column).is_some());
    (0..scenario.groups.len()).filter(|&column| !has_ballots(column) && has_scores(column)).collect()
}

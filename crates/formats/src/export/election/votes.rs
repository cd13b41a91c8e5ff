//! The ballots that count, in the one kind that a Pabulib file can hold.

use std::collections::HashMap;

use knapsack_engine::{
    Scenario,
    ballots::{Entry, Kind, Log, Standing, points},
};

use crate::Limit;

/// The voter column that holds each ballot's group, unless the election's own columns do.
const GROUP: &str = "group";

pub(super) struct Votes {
    pub(super) vote_type: &'static str,
    /// What a project gets from a voter who left it out.
    pub(super) unmarked: f64,
    pub(super) columns: Vec<String>,
    pub(super) grouped_by: Option<String>,
    pub(super) ballots: Vec<Ballot>,
    /// Whether a ballot of scores left a project blank.
    pub(super) has_blanks: bool,
}

/// Voters who are alike in every column.
pub(super) struct Ballot {
    pub(super) voters: u32,
    pub(super) profile: Vec<String>,
    /// The projects' places, with their points.
    pub(super) marks: Vec<(usize, f64)>,
}

impl Votes {
    /// None if no ballot counts, or there are more than a file may hold.
    pub(super) fn of(scenario: &Scenario, log: &Log) -> Option<Self> {
        let records = log.records();
        let places: HashMap<&String, usize> =
            scenario.projects.iter().map(|project| &project.id).zip(0..).collect();
        let scored = scenario.workshop.as_ref().map_or(&[][..], |workshop| &workshop.ballots);
        let mut votes = Self {
            vote_type: "scoring",
            unmarked: 0.0,
            columns: records.columns.clone(),
            grouped_by: scenario.counting.grouping.column.clone(),
            ballots: Vec::new(),
            has_blanks: false,
        };
        if !scored.is_empty() {
            (votes.columns, votes.grouped_by) = (vec![GROUP.into()], Some(GROUP.into()));
        }
        let name_of = |group: usize| vec![scenario.groups[group].name.clone()];
        let groups = scenario.groups_of_profiles(log);
        let (mut kinds, mut has_gaps, mut longest) = (Vec::new(), false, 0);
        for entry in &records.entries {
            let Entry::Alike(answer, voters) = entry else { continue };
            let question = log.question(answer);
            let kept = |(place, points): (usize, f64)| Some((*places.get(&records.projects[place])?, points));
            let marks: Vec<_> = points(question.kind, answer).filter_map(kept).collect();
            for &(profile, voters) in voters {
                let Some(group) = groups[profile as usize] else { continue };
                let own = || records.profiles[profile as usize].clone();
                let profile = if scored.is_empty() { own() } else { name_of(group) };
                votes.ballots.push(Ballot { voters, profile, marks: marks.clone() });
                has_gaps |= marks.len() < answer.projects.len() || !answer.values.is_empty();
                longest = longest.max(marks.len());
            }
            votes.unmarked = question.unmarked;
            kinds.extend(Some(question.kind).filter(|kind| !kinds.contains(kind)));
        }
        // A ranking's points follow from its order only while no project has gone from it.
        votes.vote_type = match kinds[..] {
            [Kind::Approval] if scored.is_empty() => "approval",
            [Kind::Ranking(first)] if scored.is_empty() && !has_gaps && first as usize == longest => {
                "ordinal"
            }
            _ => "scoring",
        };
        let is_ticked =
            |each: &Standing| each.is_set_aside || log.question(&each.cast.answer).kind == Kind::Approval;
        let are_ticks = kinds.is_empty() && log.standings().iter().all(is_ticked);
        if are_ticks {
            votes.vote_type = "approval";
        }
        let no_tick = scenario.scale.map_or(0.0, |scale| scenario.oriented(scale.worst));
        for ballot in scored {
            let Some(group) = scenario.group_index(&ballot.group) else { continue };
            let marks = ballot.marks.iter();
            let marks =
                marks.filter_map(|mark| Some((*places.get(&mark.project)?, scenario.oriented(mark.score))));
            let mut marks: Vec<_> = marks.collect();
            votes.has_blanks |= marks.len() < places.len();
            if are_ticks {
                let ticked = marks.iter().filter(|(_, score)| *score > no_tick);
                marks = ticked.map(|&(project, _)| (project, 1.0)).collect();
            }
            votes.ballots.push(Ballot { voters: 1, profile: name_of(group), marks });
        }
        let voters = votes.voters();
        (voters > 0 && !places.is_empty() && Limit::Voters.check(voters).is_ok()).then_some(votes)
    }

    pub(super) fn voters(&self) -> u64 {
        self.ballots.iter().map(|ballot| u64::from(ballot.voters)).sum()
    }

    /// For each project, its marks and its points.
    pub(super) fn totals(&self, projects: usize) -> Vec<(u64, f64)> {
        let mut totals = vec![(0, 0.0); projects];
        let voters = self.voters() as f64;
        for ballot in &self.ballots {
            for &(project, points) in &ballot.marks {
                totals[project].0 += u64::from(ballot.voters);
                totals[project].1 += points * f64::from(ballot.voters);
            }
        }
        for (marks, points) in &mut totals {
            *points = ((*points + (voters - *marks as f64).max(0.0) * self.unmarked) * 1e6).round() / 1e6;
        }
        totals
    }
}

//! Each voter's support for each project, for whatever looks at people and not at a group's mean.

use std::collections::HashMap;

use super::{Entry, Log, tally::points};
use crate::{Scenario, equality::above, sort_by_number};

/// More would not fit in a browser's memory. Only a default score for all that voters left out leads there.
const MOST_SUPPORTS: usize = 20_000_000;

/// Everyone who has a say. Each ballot is a voter, and so is each group without ballots.
#[derive(Clone, Debug, Default)]
pub(crate) struct Voters {
    /// Each different answer, in the order of the projects, without those that it neither supports nor says yes to.
    pub(crate) answers: Vec<Vec<Support>>,
    /// In the order of the groups.
    pub(crate) blocs: Vec<Bloc>,
}

/// What one answer says about one project.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Support {
    pub(crate) project: usize,
    /// See [`support`].
    pub(crate) amount: f64,
    pub(crate) is_yes: bool,
}

/// Voters of one group who gave the same answer.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Bloc {
    pub(crate) answer: usize,
    pub(crate) group: usize,
    /// None, for a group that is a voter itself.
    pub(crate) ballots: u32,
    /// Their part of the group's weight.
    pub(crate) weight: f64,
}

/// How far a score, with more being better, lies above the worst; or zero.
pub(crate) fn support(score: f64, worst: f64) -> f64 {
    if above(score, worst) { score - worst } else { 0.0 }
}

impl Voters {
    /// None if they would take too much memory.
    pub(crate) fn of(scenario: &Scenario) -> Option<Self> {
        let log = scenario.log();
        let mut roll = Roll {
            scenario,
            typed: scenario.typed_by_group(),
            places: HashMap::new(),
            answers: Vec::new(),
            supports: 0,
            groups: vec![Vec::new(); scenario.groups.len()],
        };
        let projects: HashMap<&str, usize> =
            scenario.projects.iter().map(|each| &*each.id).zip(0..).collect();
        roll.add_ballots(&log, &projects)?;
        roll.add_anonymous(&log, &projects)?;
        let mut blocs = Vec::new();
        for (group, voters) in std::mem::take(&mut roll.groups).into_iter().enumerate() {
            let weight = scenario.groups[group].weight;
            if voters.is_empty() {
                let scores = scenario.projects.iter().map(|project| project.scores.get(group)).enumerate();
                let supports =
                    scores.filter_map(|(project, score)| Some(roll.scored(group, project, score?)));
                blocs.push(Bloc { answer: roll.place(supports.collect())?, group, ballots: 0, weight });
            }
            let each = weight / voters.iter().map(|&(_, ballots)| f64::from(ballots)).sum::<f64>();
            for (answer, ballots) in voters {
                blocs.push(Bloc { answer, group, ballots, weight: each * f64::from(ballots) });
            }
        }
        Some(Self { answers: roll.answers, blocs })
    }

    /// The weight behind each answer.
    pub(crate) fn weights(&self) -> Vec<f64> {
        let mut weights = vec![0.0; self.answers.len()];
        self.blocs.iter().for_each(|bloc| weights[bloc.answer] += bloc.weight);
        weights
    }

    /// For each answer, how many of the projects that it says yes to are funded.
    pub(crate) fn satisfied(&self, funded: &[bool]) -> Vec<usize> {
        let count =
            |answer: &Vec<Support>| answer.iter().filter(|it| it.is_yes && funded[it.project]).count();
        self.answers.iter().map(count).collect()
    }

    /// The weight of those who prefer the first result, and of those who prefer the second.
    pub(crate) fn preferring(&self, first: &[bool], second: &[bool]) -> [f64; 2] {
        let (first, second, mut sides) = (self.satisfied(first), self.satisfied(second), [0.0; 2]);
        for bloc in self.blocs.iter().filter(|bloc| first[bloc.answer] != second[bloc.answer]) {
            sides[usize::from(first[bloc.answer] < second[bloc.answer])] += bloc.weight;
        }
        sides
    }
}

/// The voters, while they are being listed.
struct Roll<'a> {
    scenario: &'a Scenario,
    /// For each group, the scores that were typed over its ballots. They stand for every ballot of the group.
    typed: Vec<Vec<(usize, Option<f64>)>>,
    places: HashMap<Vec<u64>, usize>,
    answers: Vec<Vec<Support>>,
    supports: usize,
    /// For each group, its answers with their numbers of ballots.
    groups: Vec<Vec<(usize, u32)>>,
}

impl Roll<'_> {
    fn scored(&self, group: usize, project: usize, score: f64) -> Support {
        let scenario = self.scenario;
        let [score, cutoff] =
            [score, scenario.cutoff(&scenario.groups[group])].map(|it| scenario.oriented(it));
        Support { project, amount: support(score, scenario.worst()), is_yes: above(score, cutoff) }
    }

    /// The place of an answer, which equal ones share.
    fn place(&mut self, mut answer: Vec<Support>) -> Option<usize> {
        answer.retain(|support| support.amount > 0.0 || support.is_yes);
        if !answer.is_sorted_by_key(|support| support.project) {
            sort_by_number(&mut answer, |support| support.project as f64);
        }
        let key =
            answer.iter().flat_map(|it| [2 * it.project as u64 + u64::from(it.is_yes), it.amount.to_bits()]);
        let place = *self.places.entry(key.collect()).or_insert(self.answers.len());
        if place == self.answers.len() {
            self.supports += answer.len();
            self.answers.push(answer);
        }
        (self.supports <= MOST_SUPPORTS).then_some(place)
    }

    /// The same for a ballot of this group.
    fn place_in(&mut self, group: usize, mut answer: Vec<Support>) -> Option<usize> {
        let typed = &self.typed[group];
        answer.retain(|support| typed.binary_search_by_key(&support.project, |cell| cell.0).is_err());
        answer.extend(typed.iter().filter_map(|&(project, score)| Some(self.scored(group, project, score?))));
        self.place(answer)
    }

    fn add_ballots(&mut self, log: &Log, projects: &HashMap<&str, usize>) -> Option<()> {
        for ballot in self.scenario.list_of(log) {
            let Some(group) = self.scenario.group_index(&ballot.group) else { continue };
            let mut last_on = vec![None; projects.len()];
            for mark in &ballot.marks {
                projects
                    .get(&*mark.project)
                    .into_iter()
                    .for_each(|&project| last_on[project] = Some(mark.score));
            }
            let scores = last_on.into_iter().enumerate();
            let answer =
                scores.filter_map(|(project, score)| Some(self.scored(group, project, score?))).collect();
            let place = self.place_in(group, answer)?;
            self.groups[group].push((place, 1));
        }
        Some(())
    }

    fn add_anonymous(&mut self, log: &Log, projects: &HashMap<&str, usize>) -> Option<()> {
        let scenario = self.scenario;
        let rows: Vec<Option<usize>> =
            log.records().projects.iter().map(|id| projects.get(id.as_str()).copied()).collect();
        let groups = scenario.groups_of_profiles(log);
        let support = |project: usize, points: f64| {
            let amount = support(scenario.oriented(points), scenario.worst());
            Support { project, amount, is_yes: amount > 0.0 }
        };
        let mut given: Vec<Option<f64>> = vec![None; rows.len()];
        for entry in &log.records().entries {
            let Entry::Alike(answer, voters) = entry else { continue };
            let question = log.question(answer);
            for (place, points) in points(question.kind, answer) {
                *given[place].get_or_insert(0.0) += points;
            }
            let is_sparse = support(0, question.unmarked).amount == 0.0;
            let mut supports = Vec::new();
            for &place in if is_sparse { &answer.projects } else { &question.projects } {
                let points = given[place as usize].take().unwrap_or(question.unmarked);
                supports.extend(rows[place as usize].map(|project| support(project, points)));
            }
            let mut as_cast = None;
            for &(profile, ballots) in voters.iter().filter(|(_, ballots)| *ballots > 0) {
                let Some(group) = groups[profile as usize] else { continue };
                let place = match as_cast {
                    _ if !self.typed[group].is_empty() => self.place_in(group, supports.clone())?,
                    Some(place) => place,
                    None => *as_cast.insert(self.place(supports.clone())?),
                };
                self.groups[group].push((place, ballots));
            }
        }
        Some(())
    }
}

impl Scenario {
    /// The place of the group that each profile's anonymous voters count for, if they count.
    #[doc(hidden)]
    pub fn groups_of_profiles(&self, log: &Log) -> Vec<Option<usize>> {
        let mut places: HashMap<&str, usize> = self.groups.iter().map(|group| &*group.id).zip(0..).collect();
        // A group's ballots of scores take the place of its anonymous voters.
        self.list_of(log).iter().for_each(|ballot| _ = places.remove(&*ballot.group));
        let grouping = &self.counting.grouping;
        grouping.values(log).into_iter().map(|value| places.get(grouping.id_of(value)).copied()).collect()
    }
}

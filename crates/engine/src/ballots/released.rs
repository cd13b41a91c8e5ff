//! The log, and the plain list of ballots in [`Workshop`](crate::Workshop) that version 0.1 made public.
//!
//! That list stays whole for the programs that read or fill it, and a scenario carries a log only where the list cannot
//! say it all. A program that edits a scenario often takes the ballots out of it, so that no edit copies them.

use std::{
    collections::{HashMap, HashSet},
    sync::Arc,
};

use super::{
    Answer, BallotId, Cast, Count, Entry, Kind, Log, Question, Records, Standing, Terms, count::common_scale,
    question::Conversion,
};
use crate::{Ballot, Mark, Scenario};

fn id_of(ballot: &Ballot) -> BallotId {
    BallotId::new(ballot.id, &ballot.group)
}

impl Scenario {
    /// Its ballots, with whatever was added to the workshop's list or removed from it. Empty while they are taken out.
    #[doc(hidden)]
    pub fn log(&self) -> Log {
        let listed = self.workshop.as_ref().map_or(&[][..], |workshop| &workshop.ballots);
        let mut log = self.counting.log.clone();
        if log.is_empty() {
            return self.log_of(listed);
        }
        let counted = self.list_of(&log);
        let known: HashSet<_> = counted.iter().map(|ballot| (id_of(ballot), ballot.revision)).collect();
        let added: Vec<Ballot> = listed
            .iter()
            .filter(|ballot| !known.contains(&(id_of(ballot), ballot.revision)))
            .cloned()
            .collect();
        let kept: HashSet<BallotId> = listed.iter().map(id_of).collect();
        let corrected: HashSet<BallotId> = added.iter().map(id_of).collect();
        for Standing { cast, .. } in self.counting.log.standings() {
            let id = BallotId::new(cast.id.number, &cast.id.group);
            // The list names no sender, so a correction that was made there cannot replace a sent ballot by itself.
            let is_gone = !kept.contains(&id) || (cast.id.sender.is_some() && corrected.contains(&id));
            if is_gone && known.contains(&(id, cast.revision)) {
                log.set_aside(&cast.id, true);
            }
        }
        log.merge(&self.log_of(&added), 0);
        log
    }

    /// Takes the ballots out, and leaves only their count. The scores stay as they are.
    #[doc(hidden)]
    pub fn take_log(&mut self) -> Log {
        let log = self.log();
        self.workshop.iter_mut().for_each(|workshop| workshop.ballots = Vec::new());
        self.counting.log = Log::default();
        self.resume(&log);
        log
    }

    /// Takes the scores to be those of this log, as when the two were stored apart.
    #[doc(hidden)]
    pub fn resume(&mut self, log: &Log) {
        self.counting.count = (!log.is_empty()).then(|| Arc::new(Count::new(self, log)));
    }

    /// Puts the ballots in. The scores stay as they are.
    #[doc(hidden)]
    pub fn put_log(&mut self, log: Log) {
        let list = self.list_of(&log);
        // A log without entries is not saved, whatever projects and questions it names.
        let is_all_listed = log.is_empty() || (!log.has_voters() && self.log_of(&list) == log);
        if self.workshop.is_some() || !list.is_empty() {
            self.workshop.get_or_insert_default().ballots = list;
        }
        self.counting.log = if is_all_listed { Log::default() } else { log };
        self.counting.count = None;
    }

    /// Whether it has ballots that the workshop's list cannot hold.
    #[doc(hidden)]
    pub fn carries_log(&self) -> bool {
        !self.counting.log.is_empty()
    }

    /// Forgets all that only the log can hold, such as an election's voters. The scores stay.
    #[doc(hidden)]
    pub fn forget_log(&mut self) {
        let weighting = self.counting.weighting;
        self.counting = Default::default();
        self.counting.weighting = weighting;
    }

    /// The ballots that count, on today's scale and about today's projects.
    pub(super) fn list_of(&self, log: &Log) -> Vec<Ballot> {
        let projects: HashSet<&String> = self.projects.iter().map(|project| &project.id).collect();
        let groups: HashSet<&String> = self.groups.iter().map(|group| &group.id).collect();
        let scale = common_scale(self, log);
        let mut list = Vec::new();
        for standing in log.standings() {
            let Cast { id, revision, answer } = standing.cast;
            let terms = log.question(answer).kind.terms().unwrap_or(Terms::of(self));
            if standing.is_set_aside || self.counting.is_retired(terms, self) || !groups.contains(&id.group) {
                continue;
            }
            let conversion = Conversion::new(terms.scale, scale);
            let convert = |Mark { project, score, uncertainty }| {
                Mark::new(
                    project,
                    conversion.score(score),
                    uncertainty.map(|size| conversion.uncertainty(size)),
                )
            };
            let marks = log.marks(&log.as_scores(answer, scale)).into_iter();
            let marks = marks.filter(|mark| projects.contains(&mark.project));
            let (group, marks) = (id.group.clone(), marks.map(convert).collect());
            list.push(Ballot { id: id.number, revision: *revision, group, marks });
        }
        list
    }

    /// The list does not say what its ballots asked, so that is taken to be what a ballot would ask today.
    fn log_of(&self, list: &[Ballot]) -> Log {
        let Some(workshop) = self.workshop.as_ref().filter(|_| !list.is_empty()) else {
            return Log::default();
        };
        let present: HashSet<&String> = self.projects.iter().map(|project| &project.id).collect();
        let issued = workshop.projects.iter().filter(|id| present.contains(id));
        let marked = list.iter().flat_map(|ballot| &ballot.marks).map(|mark| &mark.project);
        let mut records = Records::default();
        let mut seen = HashSet::new();
        records.projects = issued.chain(marked).filter(|id| seen.insert(*id)).cloned().collect();
        let places: HashMap<&str, u32> = records.projects.iter().map(String::as_str).zip(0..).collect();
        let cast = |ballot: &Ballot| {
            let answer = Answer::of(&ballot.marks, |id| places[id]);
            Entry::Cast(Cast { id: id_of(ballot), revision: ballot.revision, answer })
        };
        records.entries = list.iter().map(cast).collect();
        let projects = (0..).take(places.len()).collect();
        records.questions = vec![Question { kind: Kind::Scores(Terms::of(self)), projects, unmarked: 0.0 }];
        records.into()
    }
}

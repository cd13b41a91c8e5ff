//! Voting again after a discussion. A ballot stands from round to round until its voter changes it.

use std::collections::HashSet;

use super::{BallotId, Entry, Log, Records};

impl Log {
    /// The place of the entry that began the present round, with its number.
    fn round_start(&self) -> Option<(usize, u32)> {
        self.records().entries.iter().enumerate().rev().find_map(|(place, entry)| match entry {
            Entry::Round(number) => Some((place, *number)),
            Entry::Cast(_) | Entry::Alike(..) | Entry::SetAside(_) | Entry::Restored(_) => None,
        })
    }

    /// The present round, counted from 1.
    pub fn round(&self) -> u32 {
        self.round_start().map_or(1, |(_, number)| number)
    }

    /// Begins the round with this number, unless it has begun, as when two tabs begin it at once.
    pub fn begin_round(&mut self, number: u32) {
        if number > self.round() {
            self.push(Entry::Round(number));
        }
    }

    /// The ballots as they stood when the present round began, without those set aside since. None in the first.
    pub fn before_this_round(&self) -> Option<Self> {
        let (start, _) = self.round_start()?;
        let mut records: Records = self.records().clone();
        let later = records.entries.split_off(start);
        let is_verdict = |entry: &Entry| matches!(entry, Entry::SetAside(_) | Entry::Restored(_));
        records.entries.extend(later.into_iter().filter(is_verdict));
        Some(records.into())
    }

    /// The ballots that a live room brought within the first `entries` entries, but for those set aside.
    pub fn sent_within(&self, entries: usize) -> Vec<BallotId> {
        let casts = self.records().entries.iter().take(entries).filter_map(Entry::cast);
        let senders: HashSet<u64> = casts.filter_map(|cast| cast.id.sender).collect();
        let standing =
            self.standings().into_iter().filter(|each| !each.is_set_aside).map(|each| &each.cast.id);
        standing.filter(|id| id.sender.is_some_and(|sender| senders.contains(&sender))).cloned().collect()
    }

    /// How many voters have sent a ballot in the present round, but for those set aside.
    pub fn voters_this_round(&self) -> usize {
        let start = self.round_start().map_or(0, |(place, _)| place);
        let casts = self.records().entries[start..].iter().filter_map(Entry::cast);
        let senders: HashSet<_> = casts.map(|cast| cast.id.identity()).collect();
        let standings = self.standings();
        standings
            .iter()
            .filter(|each| !each.is_set_aside && senders.contains(&each.cast.id.identity()))
            .count()
    }
}

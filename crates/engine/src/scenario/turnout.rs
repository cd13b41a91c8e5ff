//! An election's scores, read back as the votes that they came from.

use serde::{Deserialize, Serialize};

use super::Scenario;

/// Says that the groups' weights are numbers of voters, and that the scores are what each voter gave on average.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[doc(hidden)]
pub struct Turnout {
    /// The number of voters.
    pub voters: u32,
    /// Whether they gave points, and not just votes.
    pub gave_points: bool,
}

#[doc(hidden)]
impl Scenario {
    /// The turnout, unless the weights no longer count the voters, or a scale has made the scores something else.
    pub fn counted_turnout(&self) -> Option<Turnout> {
        let weights = || self.groups.iter().map(|group| group.weight).sum::<f64>();
        self.turnout.filter(|turnout| {
            turnout.voters > 0 && self.scale.is_none() && weights() == f64::from(turnout.voters)
        })
    }

    /// The votes or points that a group gave a project, unless that is blank. See [`Scenario::counted_turnout`].
    pub fn votes_from(&self, project: usize, group: usize) -> Option<f64> {
        let votes = self.projects[project].scores.get(group)? * self.groups[group].weight;
        // Dividing by the voters and multiplying again may miss the whole number.
        Some((votes * 1e6).round() / 1e6)
    }

    /// The same from all groups.
    pub fn votes_for(&self, project: usize) -> Option<f64> {
        (0..self.groups.len())
            .filter_map(|group| self.votes_from(project, group))
            .reduce(|sum, votes| sum + votes)
    }
}

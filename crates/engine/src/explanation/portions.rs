//! Who gets what, under any method.

use serde::{Deserialize, Serialize};

use super::Explainer;
use crate::{Way, ballots::Voters, cities::Holders};

/// What a result gives the voters. All numbers of voters are weights.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Portions {
    /// Who the voters are.
    pub holders: Holders,
    /// Those for whom nothing that they said yes to is funded.
    pub left_out: f64,
    /// One for each group.
    pub groups: Vec<Portion>,
    /// The results of the other ways to share the money out, where they have one.
    pub rivals: Vec<Rival>,
}

/// What a result gives one group.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Portion {
    /// Its part of what is spent, when each project's cost is divided among the voters by weight × support.
    pub money: f64,
    /// Its voters who are left out.
    pub left_out: f64,
    /// Its favourites that are not funded, as in [`super::Fare::lost`].
    pub lost: Vec<usize>,
}

/// Another way's result, beside the decision.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Rival {
    /// The way.
    pub way: Way,
    /// Whether it funds the same projects.
    pub is_same: bool,
    /// Whether it funds the first favourite that the decision overlooks.
    pub funds_favourite: bool,
    /// Those for whom the decision funds more of what they said yes to, and those for whom the other does.
    pub preferring: [f64; 2],
    /// Those whom the other leaves out.
    pub left_out: f64,
}

impl Explainer<'_> {
    /// Who gets what, unless the ballots would take too much memory. A rival that `stop` cuts short is left out.
    #[doc(hidden)]
    pub fn portions(&self, stop: &mut dyn FnMut() -> bool) -> Option<Portions> {
        let (scenario, funded) = (self.scenario, &self.decision.funded);
        let voters = match &self.instance.electorate {
            Some(electorate) => &electorate.voters,
            None => &Voters::of(scenario)?,
        };
        let mut groups = vec![Portion::default(); scenario.groups.len()];
        let (totals, satisfied) = (self.total_support(voters), voters.satisfied(funded));
        for bloc in &voters.blocs {
            for support in
                voters.answers[bloc.answer].iter().filter(|it| funded[it.project] && totals[it.project] > 0.0)
            {
                let part = bloc.weight * support.amount / totals[support.project];
                groups[bloc.group].money += part * self.instance.matrix.rows[support.project].cost;
            }
            groups[bloc.group].left_out += if satisfied[bloc.answer] == 0 { bloc.weight } else { 0.0 };
        }
        for (group, portion) in groups.iter_mut().enumerate() {
            portion.lost = self.favourites(group).into_iter().filter(|&project| !funded[project]).collect();
        }
        let mut decided = scenario.clone();
        self.decision.method.apply(&mut decided);
        let rival = |way: Way| {
            let other = way.decide(&decided, stop).ok().filter(|other| other.tied.is_some())?.funded;
            let satisfied = voters.satisfied(&other);
            let left_out = voters.blocs.iter().filter(|bloc| satisfied[bloc.answer] == 0);
            Some(Rival {
                way,
                is_same: other == *funded,
                funds_favourite: self.decision.overlooked_favourite().is_some_and(|project| other[project]),
                preferring: voters.preferring(funded, &other),
                left_out: left_out.fold(0.0, |sum, bloc| sum + bloc.weight),
            })
        };
        Some(Portions {
            holders: voters.holders(),
            left_out: groups.iter().fold(0.0, |sum, group| sum + group.left_out),
            groups,
            rivals: Way::ALL.into_iter().filter(|&way| way != Way::of(&decided)).filter_map(rival).collect(),
        })
    }

    /// Each project's sum of weight × support.
    fn total_support(&self, voters: &Voters) -> Vec<f64> {
        let mut totals = vec![0.0; self.projects().len()];
        for (answer, weight) in voters.answers.iter().zip(voters.weights()) {
            answer.iter().for_each(|support| totals[support.project] += weight * support.amount);
        }
        totals
    }
}

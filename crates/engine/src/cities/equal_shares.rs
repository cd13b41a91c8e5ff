//! Equal Shares (Peters, Pierczyński and Skowron, 2021), with cost utilities and the completion called Add1.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{
    Completion, Purse, Ranking, Round, ShareTerms, Turn, exceeds,
    one_count::{Candidate, Count, count},
};
use crate::{Money, ballots::Voters, decision::money, knapsack::Effort};

/// The share is raised to at most this many times the first.
const CEILING: f64 = 20.0;
/// Unless a step is set, the first share is this many steps.
const STEPS: f64 = 100.0;

/// How Equal Shares came to its result.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shares {
    /// Who had a share.
    pub holders: Holders,
    /// What was shared out: the budget, less the projects that must be funded.
    pub pot: Money,
    /// The pot divided by the total weight.
    pub first: f64,
    /// How much higher each count's share was.
    pub step: f64,
    /// What each unit of weight started with in the count that stands.
    pub share: f64,
    /// Why that count stands.
    pub ending: Ending,
    /// Its rounds.
    pub rounds: Vec<Round>,
    /// If it was compared with most support first: the weight of those who prefer it, and of those who prefer that.
    pub preferring: Option<[f64; 2]>,
}

impl Shares {
    /// Whether the result of most support first took its place.
    pub fn gave_way(&self) -> bool {
        self.preferring.is_some_and(|[own, other]| exceeds(other, own))
    }
}

/// Why the share was raised no further.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ending {
    /// There is only one count.
    OneCount,
    /// A step more costs more than the budget.
    Budget,
    /// Every supported project is funded.
    AllFunded,
    /// It has reached twenty times the first.
    Ceiling,
}

/// Who the voters are.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Holders {
    /// How many are ballots.
    pub ballots: u32,
    /// How many are groups without ballots.
    pub groups: usize,
    /// Their total weight.
    pub weight: f64,
    /// The weight of each, if all have the same.
    pub each: Option<f64>,
}

impl Voters {
    pub(crate) fn holders(&self) -> Holders {
        let each = || self.blocs.iter().map(|bloc| bloc.weight / f64::from(bloc.ballots.max(1)));
        let most = each().fold(0.0, f64::max);
        Holders {
            ballots: self.blocs.iter().fold(0, |sum, bloc| sum.saturating_add(bloc.ballots)),
            groups: self.blocs.iter().filter(|bloc| bloc.ballots == 0).count(),
            weight: self.blocs.iter().map(|bloc| bloc.weight).sum(),
            each: (most > 0.0 && each().all(|weight| !exceeds(most, weight))).then_some(most),
        }
    }
}

/// The voters, looked up by project.
pub(crate) struct Electorate {
    pub(crate) voters: Voters,
    /// The weight behind each answer.
    pub(crate) weights: Vec<f64>,
    /// For each project, the place of each answer that supports it, and by how much.
    pub(crate) supporters: Vec<Vec<(usize, f64)>>,
}

/// The count that stands.
struct Standing<'a> {
    count: Count<'a>,
    share: f64,
    ending: Ending,
}

impl Electorate {
    pub(crate) fn new(voters: Voters, projects: usize) -> Arc<Self> {
        let mut supporters = vec![Vec::new(); projects];
        for (answer, supports) in voters.answers.iter().enumerate() {
            for support in supports.iter().filter(|support| support.amount > 0.0) {
                supporters[support.project].push((answer, support.amount));
            }
        }
        Arc::new(Self { weights: voters.weights(), voters, supporters })
    }

    /// The result, whether the lot decided it, and the steps. None if the effort runs out before there is one.
    pub(super) fn share_out<'a>(
        &self,
        start: &Purse<'a>,
        terms: ShareTerms,
        lot: &[usize],
        ranking: &Ranking,
        effort: &mut Effort,
    ) -> Option<(Purse<'a>, Option<bool>, Shares)> {
        let (holders, pot) = (self.voters.holders(), money(start.left));
        let first = if holders.weight > 0.0 { (pot.to_f64() / holders.weight).min(f64::MAX) } else { 0.0 };
        let step = terms.step.filter(|&step| step > Money::ZERO).map_or(first / STEPS, Money::to_f64);
        let raise = (terms.completion != Completion::OneCount).then_some(step);
        let mut candidates = self.candidates(start, lot);
        let Standing { count, share, ending } = self.raise(start, &candidates, first, raise, effort)?;
        let mut tied = Some(false);
        if count.drew_lots {
            // Most lots only settle which of two winners is paid for first, so see what the opposite lot gives.
            candidates.reverse();
            let opposite = self.raise(start, &candidates, first, raise, effort);
            tied = opposite.map(|opposite| opposite.count.purse.funded != count.purse.funded);
        }
        let mut shares =
            Shares { holders, pot, first, step, share, ending, rounds: count.rounds, preferring: None };
        if terms.completion == Completion::RaiseAndCompare {
            let mut by_support = start.clone();
            let turns = ranking.go_down(&mut by_support, false);
            shares.preferring = Some(self.voters.preferring(&count.purse.funded, &by_support.funded));
            if shares.gave_way() {
                return Some((by_support, Some(Turn::any_by_lot(&turns)), shares));
            }
        }
        Some((count.purse, tied, shares))
    }

    /// Only the result, under the usual terms. `pot` is in the unit of the purse's costs, and need not be whole.
    pub(crate) fn spend(&self, purse: &mut Purse, pot: f64, lot: &[usize]) {
        let first = pot * money(1).to_f64() / self.weights.iter().sum::<f64>();
        let candidates = self.candidates(purse, lot);
        let step = Some(first / STEPS);
        if let Some(standing) = self.raise(purse, &candidates, first, step, &mut Effort::new(&mut || false)) {
            *purse = standing.count.purse;
        }
    }

    /// The projects that are not passed over from the start, in lot order.
    fn candidates(&self, start: &Purse, lot: &[usize]) -> Vec<Candidate<'_>> {
        let (costs, budget) = (&start.problem.costs, start.problem.budget);
        let runs = |&&at: &&usize| !start.funded[at] && costs[at] <= budget && start.barred_by(at).is_none();
        let candidate =
            |&at: &usize| Candidate::new(at, money(costs[at]).to_f64(), &self.supporters[at], &self.weights);
        lot.iter().filter(runs).filter_map(candidate).collect()
    }

    /// Tries every share in turn, because a result does not grow steadily with it. The count's `drew_lots` covers all.
    fn raise<'a>(
        &self,
        start: &Purse<'a>,
        candidates: &[Candidate],
        first: f64,
        step: Option<f64>,
        effort: &mut Effort,
    ) -> Option<Standing<'a>> {
        let at = |share: f64, must_fit: bool, effort: &mut Effort| {
            count(start.clone(), candidates.to_vec(), &self.weights, share, must_fit, effort)
        };
        let mut standing =
            Standing { count: at(first, true, effort)?, share: first, ending: Ending::OneCount };
        let Some(step) = step else { return Some(standing) };
        let (unspent_at_first, mut steps) = (standing.count.purse.left as f64, 0.0);
        standing.ending = loop {
            steps += 1.0;
            let share = first + steps * step;
            if standing.count.rounds.len() == candidates.len() {
                break Ending::AllFunded;
            } else if step == 0.0 || !share.is_finite() || exceeds(share, CEILING * first) {
                break Ending::Ceiling;
            }
            let mut next = at(share, false, effort)?;
            next.drew_lots |= standing.count.drew_lots;
            if next.purse.left < 0 {
                standing.count.drew_lots = next.drew_lots;
                break Ending::Budget;
            }
            let used_up = 1.0 - next.purse.left as f64 / unspent_at_first;
            effort.report(used_up.max((share / first - 1.0) / (CEILING - 1.0)));
            (standing.count, standing.share) = (next, share);
        };
        Some(standing)
    }
}

//! One count of Equal Shares, from one share.
//!
//! **Invariant:** a candidate's price is never above the true one, since money only leaves the wallets. So its effective
//! support is never below the true one, and only those that seem to lead need to be priced again.

use std::collections::BinaryHeap;

use serde::{Deserialize, Serialize};

use super::{Purse, exceeds};
use crate::knapsack::Effort;

/// A project that its supporters paid for.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Round {
    /// The project.
    pub project: usize,
    /// What a unit of weight paid for each unit of its support, or all that it had if that was less.
    pub price: f64,
    /// The cost divided by the price: the support that could pay in full.
    pub effective: f64,
}

/// A project that may be funded.
#[derive(Clone)]
pub(super) struct Candidate<'a> {
    pub(super) round: Round,
    cost: f64,
    /// The sum of weight × support.
    total: f64,
    /// The place of each answer that supports it, and by how much.
    supporters: &'a [(usize, f64)],
}

/// The money that each unit of weight behind an answer has, and that weight.
#[derive(Clone, Copy)]
struct Wallet {
    money: f64,
    weight: f64,
}

pub(super) struct Count<'a> {
    pub(super) purse: Purse<'a>,
    pub(super) rounds: Vec<Round>,
    pub(super) drew_lots: bool,
}

enum Pricing {
    Exact,
    /// It cannot win this round, and its price is not yet exact.
    Behind,
    Unaffordable,
}

impl<'a> Candidate<'a> {
    /// None if nobody supports it.
    pub(super) fn new(
        project: usize,
        cost: f64,
        supporters: &'a [(usize, f64)],
        weights: &[f64],
    ) -> Option<Self> {
        let total: f64 = supporters.iter().map(|&(answer, support)| weights[answer] * support).sum();
        let round = Round { project, price: cost / total, effective: total };
        (total > 0.0).then_some(Self { round, cost, total, supporters })
    }

    /// Raises the price until it brings in the cost, or until the effective support is below `floor`.
    ///
    /// What a price brings in is concave and piecewise linear. So Newton's method never overshoots, and ends exactly.
    fn reprice(&mut self, wallets: &[Wallet], floor: f64, effort: &mut Effort) -> Option<Pricing> {
        while self.cost > 0.0 {
            effort.spend(self.supporters.len() / 4 + 1).then_some(())?;
            let (mut from_emptied, mut paying_in_full) = (0.0, 0.0);
            for &(answer, support) in self.supporters {
                let Wallet { money, weight } = wallets[answer];
                // As a factor, so that there is no branch to mispredict.
                let is_emptied = f64::from(u8::from(money < self.round.price * support));
                from_emptied += is_emptied * weight * money;
                paying_in_full += (1.0 - is_emptied) * weight * support;
            }
            if paying_in_full == 0.0 {
                if exceeds(self.cost, from_emptied) {
                    return Some(Pricing::Unaffordable);
                }
                let paying = self.supporters.iter().filter(|&&(answer, _)| wallets[answer].weight > 0.0);
                self.set_price(
                    paying.map(|&(answer, support)| wallets[answer].money / support).fold(0.0, f64::max),
                );
                break;
            }
            let price = (self.cost - from_emptied) / paying_in_full;
            if price <= self.round.price {
                break;
            }
            self.set_price(price);
            if exceeds(floor, self.round.effective) {
                return Some(Pricing::Behind);
            }
        }
        Some(Pricing::Exact)
    }

    fn set_price(&mut self, price: f64) {
        (self.round.price, self.round.effective) = (price, self.cost / price);
    }
}

/// Counts until no project can be paid for, or the budget is overrun. None if the effort runs out.
///
/// The candidates are in lot order. A count that `must_fit` passes over what only the tolerance would let in.
pub(super) fn count<'a>(
    mut purse: Purse<'a>,
    mut candidates: Vec<Candidate>,
    weights: &[f64],
    share: f64,
    must_fit: bool,
    effort: &mut Effort,
) -> Option<Count<'a>> {
    effort.spend(weights.len() / 4 + 8 * purse.funded.len() + 16).then_some(())?;
    let mut wallets: Vec<Wallet> = weights.iter().map(|&weight| Wallet { money: share, weight }).collect();
    // The bits of positive numbers are in their order.
    let entry = |candidates: &[Candidate], index: usize| (candidates[index].round.effective.to_bits(), index);
    let mut queue: BinaryHeap<(u64, usize)> =
        (0..candidates.len()).map(|at| entry(&candidates, at)).collect();
    let (mut rounds, mut drew_lots) = (Vec::new(), false);
    while purse.left >= 0 {
        let (mut priced, mut best) = (Vec::new(), 0.0);
        while let Some(&(_, index)) = queue.peek().filter(|(bits, _)| !exceeds(best, f64::from_bits(*bits))) {
            queue.pop();
            let project = candidates[index].round.project;
            if purse.barred_by(project).is_some() || must_fit && !purse.fits(project) {
                continue;
            }
            let next = queue.peek().map_or(0.0, |(bits, _)| f64::from_bits(*bits));
            match candidates[index].reprice(&wallets, next.max(best), effort)? {
                Pricing::Exact => {
                    best = candidates[index].round.effective.max(best);
                    priced.push(index);
                }
                Pricing::Behind => queue.push(entry(&candidates, index)),
                Pricing::Unaffordable => {}
            }
        }
        effort.spend(8 * priced.len()).then_some(())?;
        let leaders = leaders(&priced, &candidates, best, &purse);
        let Some(&winner) = leaders.iter().min() else { break };
        drew_lots |= leaders.len() > 1;
        queue.extend(priced.into_iter().filter(|&index| index != winner).map(|at| entry(&candidates, at)));
        let Candidate { round, supporters, .. } = candidates[winner];
        for &(answer, support) in supporters {
            wallets[answer].money = (wallets[answer].money - round.price * support).max(0.0);
        }
        purse.fund(round.project);
        rounds.push(round);
    }
    Some(Count { purse, rounds, drew_lots })
}

/// Those of the best effective support; of them the cheapest; of them the most supported.
fn leaders(priced: &[usize], candidates: &[Candidate], best: f64, purse: &Purse) -> Vec<usize> {
    let mut leaders = priced.to_vec();
    leaders.retain(|&index| !exceeds(best, candidates[index].round.effective));
    let cost = |index: usize| purse.problem.costs[candidates[index].round.project];
    let cheapest = leaders.iter().map(|&index| cost(index)).min();
    leaders.retain(|&index| Some(cost(index)) == cheapest);
    let most = leaders.iter().map(|&index| candidates[index].total).fold(0.0, f64::max);
    leaders.retain(|&index| !exceeds(most, candidates[index].total));
    leaders
}

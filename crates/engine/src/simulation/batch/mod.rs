//! Samples in single precision, one in each lane of a SIMD vector.
//!
//! This is the fast twin of [`super::plain`], and the tests hold it to that sample by sample. [`draws`] are made
//! once for all points. At each point the groups give [`scores`], the rules make [`ratings`] of them, and a
//! [`knapsack`] is filled for each rule.

mod direct;
mod draws;
mod indirect;
mod knapsack;
mod lanes;
mod ratings;
mod scores;
#[cfg(test)]
mod tests;

use std::ops::Range;

use draws::BatchDraws;
use knapsack::{PaidCosts, Solver, Worths};
pub(super) use lanes::LANES;
use lanes::{Ints, Reals, bits, from_bits};
use ratings::Ratings;

use super::{
    casts::single,
    counting::Votes,
    model::{Model, NORMAL_REACH},
    tally::{Tally, ticks},
};
use crate::{Rule, knapsack::Problem, rules::cut};

/// Sizes within this factor of 1 leave single precision room for their products and quotients: three of
/// them multiply to 1e36, and it reaches 3e38.
const ROOM: f64 = 1e12;
/// Scores may be this many times their spread, which leaves 14 of single precision's 24 bits to tell them apart.
const MOST_OFFSET: f64 = 1024.0;
/// Below this, double precision holds every sum of costs exactly.
const EXACT_COSTS: i128 = 1 << 53;

/// Whether single precision can hold a model's scores and tell them apart.
pub(super) fn suits(model: &Model) -> bool {
    let (low, high) = model.settings.types;
    let stated = (0..model.projects()).filter_map(|project| model.stated_type(project));
    let farthest = stated.chain([high]).map(|at| (at - low).abs()).fold(0.0, f64::max)
        + (model.centre - low).abs()
        + model.beta
        + model.members.offsets[0].abs();
    let least = model.merits.iter().copied().fold(f64::INFINITY, f64::min);
    let most = model.merits.iter().copied().fold(f64::NEG_INFINITY, f64::max);
    let size = least.abs().max(most.abs()) + NORMAL_REACH * (model.sigma(farthest) + model.impact_size());
    let spread = most - least + model.sigma(farthest) + model.impact_size();
    let law = [farthest, libm::pow(farthest, model.settings.error_power), model.noise];
    law.iter().chain([&size]).all(|&number| number == 0.0 || (1.0 / ROOM..ROOM).contains(&number))
        && spread > size / MOST_OFFSET
        && model.whole_costs.iter().sum::<i128>() < EXACT_COSTS
}

#[expect(
    clippy::cast_possible_truncation,
    reason = "`suits` keeps all costs together, and so the budget, below 2^53"
)]
fn narrow(amount: i128) -> i64 {
    amount as i64
}

/// A tally of these samples for each model. The models have the same projects, groups, members and inner rule.
pub(super) fn tallies(models: &[Model], samples: Range<u64>) -> Vec<Tally> {
    let mut tallies: Vec<_> = models.iter().map(|model| Tally::new(model.tick())).collect();
    let mut batch = Batch::new(&models[0]);
    let mut truths: Vec<Truth> = Vec::new();
    for (index, model) in models.iter().enumerate() {
        let same = index.checked_sub(1).filter(|&last| models[last].whole_budget == model.whole_budget);
        truths.push(same.map_or_else(|| Truth::new(model), |last| truths[last]));
    }
    // A sample always has the same neighbours, so even a knapsack that is cut short cannot depend on the units.
    for first in (samples.start - samples.start % LANES as u64..samples.end).step_by(LANES) {
        let wanted =
            Ints::from(std::array::from_fn(|lane| -i32::from(samples.contains(&(first + lane as u64)))));
        batch.draw(&models[0], first);
        for ((model, truth), tally) in models.iter().zip(&truths).zip(&mut tallies) {
            let unproven = batch.decide(model, *truth) & wanted.to_bitmask();
            batch.results.iter_mut().for_each(|results| *results &= wanted);
            tally.record::<LANES>(bytemuck::cast_slice(&batch.results), wanted.to_bitmask().count_ones());
            tally.unproven += u64::from(unproven.count_ones());
        }
    }
    tallies
}

/// The best possible at a point.
#[derive(Clone, Copy)]
enum Truth {
    /// The same in every sample: its true value in ticks, and whether that is proven.
    Fixed(i32, bool),
    /// Tangible impacts change it.
    Drawn,
}

impl Truth {
    fn new(model: &Model) -> Self {
        if model.impact_size() > 0.0 {
            return Self::Drawn;
        }
        let values = (0..model.projects()).map(|project| model.merits[project] * model.value_factor(project));
        let problem = Problem::new(values.collect(), model.whole_costs.clone(), model.whole_budget);
        let (funded, proven) = super::plain::best(model, &problem);
        let tick = model.tick();
        let ticks =
            problem.worths.iter().zip(funded).map(|(value, funded)| i32::from(funded) * ticks(*value, tick));
        Self::Fixed(ticks.sum(), proven)
    }
}

/// The working space for some points with the same projects and groups.
struct Batch {
    draws: BatchDraws,
    costs: PaidCosts,
    ratings: Ratings,
    solver: Solver,
    /// Each project's true value in ticks, and the score that a faultless group would give for that.
    true_values: Vec<Ints>,
    true_scores: Vec<Reals>,
    /// For each project, all bits set in the lanes that fund it.
    funded: Vec<Ints>,
    /// The true value that each rule funds, then the best possible, in ticks.
    results: Vec<Ints>,
}

impl Batch {
    fn new(model: &Model) -> Self {
        let draws = BatchDraws::new(model);
        let costs = draws.order.iter().map(|&project| narrow(model.whole_costs[project]));
        let costs = PaidCosts::new(costs.filter(|&cost| cost > 0).collect());
        Self {
            ratings: Ratings::new(model, &costs),
            solver: Solver::new(&costs, model.work_limit()),
            true_values: vec![],
            true_scores: vec![],
            funded: vec![Ints::ZERO; model.projects()],
            results: vec![],
            draws,
            costs,
        }
    }

    fn draw(&mut self, model: &Model, first: u64) {
        self.draws.draw(model, first);
        if self.true_values.is_empty() || model.impact_size() > 0.0 {
            let tick = model.tick();
            let of_project = |&project: &usize| {
                let scores = self.draws.samples.each_ref().map(|draws| draws.true_score(model, project));
                let values = scores.map(|score| ticks(score * model.value_factor(project), tick));
                (Ints::from(values), Reals::from(scores.map(single)))
            };
            (self.true_values, self.true_scores) = self.draws.order.iter().map(of_project).unzip();
        }
    }

    /// Fills `results`, and returns a bit for each lane in which some knapsack is not proven best.
    fn decide(&mut self, model: &Model, truth: Truth) -> u32 {
        let rules = model.settings.rules();
        let mut unproven = 0;
        self.ratings.rate(model, &self.draws, &self.costs);
        self.results.clear();
        for (column, &rule) in rules.iter().enumerate() {
            let same_rule = same_rule(model, rule)
                .and_then(|same_rule| rules[..column].iter().position(|&rule| rule == same_rule));
            if same_rule.is_none() {
                unproven |= self.fund(model, Some(rule));
            }
            self.results
                .push(same_rule.map_or_else(|| self.funded_value(), |same_rule| self.results[same_rule]));
        }
        if model.settings.cities().next().is_some() {
            self.count(model);
        }
        let best = match truth {
            Truth::Fixed(best, proven) => {
                unproven |= if proven { 0 } else { u32::MAX };
                Ints::splat(best)
            }
            Truth::Drawn => {
                unproven |= self.fund(model, None);
                self.funded_value()
            }
        };
        self.results.push(best);
        unproven
    }

    /// Funds by a rule, in the steps of [`crate::decision::Steps`], or by the truth. Returns the unproven lanes.
    fn fund(&mut self, model: &Model, rule: Option<Rule>) -> u32 {
        let Self { draws, costs, solver, ratings, .. } = self;
        let paid = costs.real.len();
        let (funded, free) = self.funded.split_at_mut(paid);
        let means = ratings.of(Rule::Mean);
        let ratings = rule.map_or(&self.true_scores[..], |rule| ratings.of(rule));
        let indirect = rule.is_some_and(Rule::is_indirect);
        let spend_rest = rule.is_some() && model.settings.spend_rest;

        let mut budgets = [narrow(model.whole_budget); LANES];
        let worths = Worths { ratings: &ratings[..paid], by_cost: indirect || model.per_cost };
        let mut unproven = solver.fill(costs, worths, &budgets, &draws.lots, funded);
        if spend_rest {
            for (funded, cost) in funded.iter().zip(&costs.whole) {
                budgets
                    .iter_mut()
                    .zip(funded.as_array())
                    .for_each(|(left, &mask)| *left -= i64::from(mask) & cost);
            }
            let rest: Vec<_> =
                means.iter().zip(&*funded).map(|(&mean, &funded)| from_bits(!funded) & mean).collect();
            let mut added = funded.to_vec();
            let worths = Worths { ratings: &rest, by_cost: model.per_cost };
            unproven |= solver.fill(costs, worths, &budgets, &draws.lots, &mut added);
            funded.iter_mut().zip(added).for_each(|(funded, added)| *funded |= added);
        }
        for (funded, project) in free.iter_mut().zip(paid..) {
            let liked = |ratings: &[Reals], counts: bool| {
                if counts { bits(ratings[project].simd_gt(Reals::ZERO)) } else { Ints::ZERO }
            };
            *funded = liked(ratings, !indirect) | liked(means, indirect || spend_rest);
        }
        unproven
    }

    /// Adds a result for each of the cities' methods, which take one lane at a time.
    fn count(&mut self, model: &Model) {
        let first = self.results.len();
        self.results.resize(model.settings.methods().len(), Ints::ZERO);
        let positions = &self.draws.positions;
        for (lane, draws) in self.draws.samples.iter().enumerate() {
            let groups = self.ratings.scores.cells.chunks(model.projects());
            let scores =
                groups.flat_map(|cells| positions.iter().map(|&at| f64::from(cells[at].as_array()[lane])));
            let votes = Votes::new(model, scores.collect(), &draws.lot);
            for (method, result) in model.settings.cities().zip(&mut self.results[first..]) {
                let funded = votes.funded(method).into_iter().zip(positions).filter(|&(funded, _)| funded);
                result.as_mut_array()[lane] =
                    funded.map(|(_, &at)| self.true_values[at].as_array()[lane]).sum();
            }
        }
    }

    fn funded_value(&self) -> Ints {
        self.funded
            .iter()
            .zip(&self.true_values)
            .fold(Ints::ZERO, |sum, (&funded, &value)| sum + (funded & value))
    }
}

/// An earlier rule that, for these groups, is the same rule by definition.
fn same_rule(model: &Model, rule: Rule) -> Option<Rule> {
    if !matches!(rule, Rule::Trimmed | Rule::Winsorized) {
        return None;
    }
    match cut(model.groups(), model.settings.trim) {
        0 => Some(Rule::Mean),
        cut => (model.groups() - 2 * cut <= 2 && model.weighs_groups_alike()).then_some(Rule::Median),
    }
}

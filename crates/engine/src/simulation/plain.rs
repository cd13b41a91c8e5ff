//! One sample by the book: the rules and the knapsack of a real decision, on simulated scores.
//!
//! This is what stepping through a sample shows, and what the tests hold the batched code to.

use std::ops::Range;

use super::{
    Choice, Sample, SampledProject,
    draws::Draws,
    model::Model,
    tally::{Tally, ticks},
};
use crate::{
    Rule,
    equality::first_least,
    knapsack::{self, Effort, Problem},
    rules::{Cell, Matrix, Row},
};

/// What a knapsack funds, and whether that is proven best. `patience` limits the work, in the solver's rounds,
/// which are the same on every machine.
pub(super) fn solve(problem: &Problem, lot: &[usize], patience: Option<u32>) -> (Vec<bool>, bool) {
    match knapsack::solve(problem, lot, &mut Effort::new(&mut stop_after(patience))) {
        Ok(portfolio) => (portfolio.funded, portfolio.bound.is_none()),
        Err(_) => (vec![false; lot.len()], false),
    }
}

/// Any best portfolio, for a knapsack that serves many samples and so deserves more patience.
pub(super) fn best(model: &Model, problem: &Problem) -> (Vec<bool>, bool) {
    let mut stop = stop_after(model.patience().map(|patience| 20 * patience));
    match knapsack::best_within(problem, &mut Effort::new(&mut stop)) {
        Ok((funded, bound)) => (funded, bound.is_none()),
        Err(_) => (vec![false; problem.costs.len()], false),
    }
}

fn stop_after(patience: Option<u32>) -> impl FnMut() -> bool {
    let mut rounds = 0u64;
    move || {
        rounds += 1;
        patience.is_some_and(|patience| rounds >= patience.into())
    }
}

/// A tally of samples for a model whose numbers are too large, small or close for the batched code.
pub(super) fn tally(model: &Model, samples: Range<u64>) -> Tally {
    let tick = model.tick();
    let mut tally = Tally::new(tick);
    let mut draws = Draws::default();
    for index in samples {
        draws.draw(model, index);
        let sample = sample(model, &draws, model.settings.rules());
        let values = sample.choices.iter().map(|choice| choice.true_value).chain([sample.best_value]);
        tally.record(&values.map(|value| [ticks(value, tick)]).collect::<Vec<_>>(), 1);
        tally.unproven += u64::from(!sample.proven);
    }
    tally
}

pub(super) fn sample(model: &Model, draws: &Draws, rules: &[Rule]) -> Sample {
    let expertise = draws.expertise(model);
    let (low, high) = model.settings.types;
    let mut projects = Vec::new();
    let mut rows = Vec::new();
    for (project, &cost) in model.costs.iter().enumerate() {
        let drawn_type = low + (high - low) * f64::from(draws.types[project]);
        let project_type = model.stated_type(project).unwrap_or(drawn_type);
        let cell = |(group, position): (usize, &f64)| {
            let place = group * model.projects() + project;
            let sigma = model.sigma((project_type - position).abs());
            let impact = model.impact_size() * draws.impacts.get(place).map_or(0.0, |&gain| f64::from(gain));
            let score = model.merits[project] + impact + sigma * f64::from(draws.errors[place]);
            Cell { group, score, sigma, cutoff: model.cutoffs[group] }
        };
        let cells: Vec<_> = expertise.iter().enumerate().map(cell).collect();
        let scores = cells.iter().map(|cell| cell.score).collect();
        projects.push(SampledProject {
            cost,
            true_value: draws.true_score(model, project) * model.value_factor(project),
            project_type,
            scores,
        });
        rows.push(Row { cost, cells });
    }
    let off_centre =
        expertise.iter().map(|position| (position - model.settings.middle_type()).abs()).collect();
    let matrix = Matrix { rows, weights: model.weights.clone(), off_centre, per_cost: model.per_cost };
    let true_values: Vec<_> = projects.iter().map(|project| project.true_value).collect();
    let mut sample = Sample {
        expertise,
        budget: model.budget,
        projects,
        choices: vec![],
        best: vec![],
        best_value: 0.0,
        proven: true,
    };
    let mut case = Case { model, draws, matrix, proven: true };
    sample.best = case.add(&vec![false; model.projects()], &true_values);
    sample.best_value = total(&true_values, &sample.best);
    for &rule in rules {
        let worths = case.worths(rule, &sample);
        let funded = case.fund(rule, &worths);
        sample.choices.push(Choice { rule, true_value: total(&true_values, &funded), worths, funded });
    }
    Sample { proven: case.proven, ..sample }
}

fn total(values: &[f64], funded: &[bool]) -> f64 {
    values.iter().zip(funded).filter(|(_, funded)| **funded).fold(0.0, |sum, (value, _)| sum + value)
}

struct Case<'a> {
    model: &'a Model<'a>,
    draws: &'a Draws,
    matrix: Matrix,
    /// Whether every knapsack so far is proven best.
    proven: bool,
}

impl Case<'_> {
    fn defined_worths(&self, rule: Rule) -> Vec<f64> {
        self.matrix
            .worths(rule, self.model.parameters())
            .into_iter()
            .map(|worth| worth.unwrap_or(0.0))
            .collect()
    }

    fn worths(&self, rule: Rule, sample: &Sample) -> Vec<f64> {
        let mut worths = self.defined_worths(rule);
        let means = self.model.doubts(rule).then(|| self.defined_worths(Rule::Mean));
        for (index, (worth, project)) in worths.iter_mut().zip(&sample.projects).enumerate() {
            let doubt = self.draws.doubts.get(index).filter(|doubt| doubt.0 < self.model.info_error as f32);
            if rule == Rule::Delegation {
                // By distance, which still tells the groups apart when their errors are equal.
                let distances =
                    sample.expertise.iter().map(|position| (project.project_type - position).abs());
                let group = doubt.map_or_else(|| first_least(distances), |doubt| doubt.1);
                *worth = project.scores[group] * self.model.value_factor(index);
            } else if let Some((_, means)) = doubt.zip(means.as_ref()) {
                *worth = means[index];
            }
        }
        worths
    }

    fn fund(&mut self, rule: Rule, worths: &[f64]) -> Vec<bool> {
        let free_and_liked = |(project, &cost): (usize, &i128)| {
            rule.is_indirect() && cost == 0 && self.matrix.mean_score(project).is_some_and(|mean| mean > 0.0)
        };
        let free: Vec<_> = self.model.whole_costs.iter().enumerate().map(free_and_liked).collect();
        let funded = self.add(&free, worths);
        if self.model.settings.spend_rest {
            self.add(&funded, &self.defined_worths(Rule::Mean))
        } else {
            funded
        }
    }

    /// What is `funded`, and the best use of the rest of the money.
    fn add(&mut self, funded: &[bool], worths: &[f64]) -> Vec<bool> {
        let worths = worths.iter().zip(funded).map(|(&worth, &funded)| if funded { 0.0 } else { worth });
        let mut problem =
            Problem::new(worths.collect(), self.model.whole_costs.clone(), self.model.whole_budget);
        problem.budget -= problem.cost(funded);
        let (added, proven) = solve(&problem, &self.draws.lot, self.model.patience());
        self.proven &= proven;
        added.iter().zip(funded).map(|(added, funded)| added | funded).collect()
    }
}

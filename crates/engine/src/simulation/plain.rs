//! One sample by the book: the rules and the knapsack of a real decision, on simulated scores.
//!
//! This is what stepping through a sample shows, and what the tests hold the batched code to.

use std::ops::Range;

use super::{
    Choice, Sample, SampledProject, Settings,
    casts::single,
    counting::Votes,
    draws::Draws,
    model::Model,
    settings::Inner,
    tally::{Tally, ticks},
};
use crate::{
    Method, Rule,
    decision::Steps,
    equality::first_least,
    knapsack::{self, Effort, NoPortfolio, Portfolio, Problem},
    rules::{Matrix, Opinion, Row, or_zero},
};

impl Settings {
    /// The sample with this `index` (from 0) of a run, in a variant (0 if there are no lists) and at any value `x`
    /// of the horizontal axis. The draws depend on the seed and the index, so they stay put while `x` moves.
    pub fn sample(&self, variant: usize, x: f64, index: u64) -> Sample {
        let model = Model::new(self, self.point(variant, x));
        let mut draws = Draws::default();
        draws.draw(&model, index);
        sample(&model, &draws, Rule::ALL)
    }

    /// The groups' positions on the line of types. If they are drawn at random, see [`Sample::expertise`].
    pub fn expertise(&self, variant: usize, x: f64) -> Vec<f64> {
        Model::new(self, self.point(variant, x)).expertise
    }
}

/// What a knapsack funds, and whether that is proven best. `work_limit` is in the solver's rounds,
/// which are the same on every machine.
pub(super) fn solve(problem: &Problem, lot: &[usize], work_limit: Option<u32>) -> (Vec<bool>, bool) {
    match knapsack::solve(problem, lot, &mut Effort::new(&mut stop_after(work_limit))) {
        Ok(portfolio) => (portfolio.funded, portfolio.bound.is_none()),
        Err(_) => (vec![false; lot.len()], false),
    }
}

/// Any best portfolio, for a knapsack that serves many samples and so deserves twenty times the work.
pub(super) fn best(model: &Model, problem: &Problem) -> (Vec<bool>, bool) {
    let mut stop = stop_after(model.work_limit().map(|work_limit| 20 * work_limit));
    match knapsack::best_within(problem, &mut Effort::new(&mut stop)) {
        Ok((funded, bound)) => (funded, bound.is_none()),
        Err(_) => (vec![false; problem.costs.len()], false),
    }
}

fn stop_after(work_limit: Option<u32>) -> impl FnMut() -> bool {
    let mut rounds = 0u64;
    move || {
        rounds += 1;
        work_limit.is_some_and(|work_limit| rounds >= work_limit.into())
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
        let counted = sample.counts.iter().map(|count| count.true_value);
        let values =
            sample.choices.iter().map(|choice| choice.true_value).chain(counted).chain([sample.best_value]);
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
        let opinion = |(group, position): (usize, &f64)| {
            let place = group * model.projects() + project;
            let sigma = model.sigma((project_type - position).abs());
            let impact = model.impact_size() * draws.impacts.get(place).map_or(0.0, |&gain| f64::from(gain));
            let error = draws.error(model, (group, *position), (project, project_type));
            let score = model.merits[project] + impact + error;
            Opinion { group, score, sigma, cutoff: model.cutoffs[group] }
        };
        let opinions: Vec<_> = expertise.iter().enumerate().map(opinion).collect();
        let scores = opinions.iter().map(|opinion| opinion.score).collect();
        projects.push(SampledProject {
            cost,
            true_value: draws.true_score(model, project) * model.value_factor(project),
            project_type,
            scores,
        });
        rows.push(Row { cost, opinions });
    }
    let off_centre =
        expertise.iter().map(|position| (position - model.settings.middle_type()).abs()).collect();
    let matrix = Matrix {
        rows,
        weights: model.weights.clone(),
        off_centre,
        per_cost: model.per_cost,
        is_ranked: false,
    };
    let true_values: Vec<_> = projects.iter().map(|project| project.true_value).collect();
    let mut sample = Sample {
        members: members(model, &expertise),
        counts: counts(model, draws, &projects),
        expertise,
        budget: model.budget,
        projects,
        choices: vec![],
        best: vec![],
        best_value: 0.0,
        proven: true,
    };
    let mut case = Case { model, draws, matrix, proven: true };
    (sample.best, case.proven) = solve(&case.problem(&true_values), &draws.lot, model.work_limit());
    sample.best_value = total(&true_values, &sample.best);
    for &rule in rules {
        let worths = case.worths(rule, &sample);
        let funded = case.fund(rule, &worths);
        sample.choices.push(Choice { rule, true_value: total(&true_values, &funded), worths, funded });
    }
    Sample { proven: case.proven, ..sample }
}

fn members(model: &Model, expertise: &[f64]) -> Vec<Vec<f64>> {
    let offsets = &model.members.offsets;
    match model.members.inner {
        Inner::None => expertise.chunks(offsets.len()).map(<[f64]>::to_vec).collect(),
        Inner::Mean | Inner::Median => {
            expertise.iter().map(|group| offsets.iter().map(|offset| group + offset).collect()).collect()
        }
    }
}

/// What each of the settings' city methods funds.
fn counts(model: &Model, draws: &Draws, projects: &[SampledProject]) -> Vec<Choice<Method>> {
    if model.settings.cities().next().is_none() {
        return Vec::new();
    }
    let scores =
        (0..model.groups()).flat_map(|group| projects.iter().map(move |project| project.scores[group]));
    let votes = Votes::new(model, scores.collect(), &draws.lot);
    let true_values: Vec<_> = projects.iter().map(|project| project.true_value).collect();
    let choice = |method| {
        let (funded, worths) = (votes.funded(method), votes.problem.worths.clone());
        Choice { rule: Method::City(method), true_value: total(&true_values, &funded), worths, funded }
    };
    model.settings.cities().map(choice).collect()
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
    /// A rule's worths, but for the projects whose expert nobody knows.
    fn worths(&self, rule: Rule, sample: &Sample) -> Vec<f64> {
        let mut worths = or_zero(&self.matrix.worths(rule, self.model.parameters()));
        match rule {
            Rule::MinVariance if self.model.info_error > 0.0 => {
                for (project, mean) in self.matrix.mean_worths().into_iter().enumerate() {
                    if self.asked_at_random(project).is_some() {
                        worths[project] = mean;
                    }
                }
            }
            Rule::Delegation => {
                for (index, (worth, project)) in worths.iter_mut().zip(&sample.projects).enumerate() {
                    // By distance, which still tells the groups apart when their errors are equal.
                    let distances =
                        sample.expertise.iter().map(|position| (project.project_type - position).abs());
                    let group = self.asked_at_random(index).unwrap_or_else(|| first_least(distances));
                    *worth = project.scores[group] * self.model.value_factor(index);
                }
            }
            Rule::Mean
            | Rule::Median
            | Rule::Trimmed
            | Rule::Winsorized
            | Rule::MinVariance
            | Rule::Individual
            | Rule::Borda
            | Rule::YesNo
            | Rule::MinMax
            | Rule::ZScore
            | Rule::StdDev => {}
        }
        worths
    }

    /// The group that delegation asks, if nobody knows who the expert for a project is.
    fn asked_at_random(&self, project: usize) -> Option<usize> {
        let &(draw, group) = self.draws.doubts.get(project)?;
        (draw < single(self.model.info_error)).then_some(group)
    }

    fn problem(&self, worths: &[f64]) -> Problem {
        Problem::new(worths.to_vec(), self.model.whole_costs.clone(), self.model.whole_budget)
    }

    fn fund(&mut self, rule: Rule, worths: &[f64]) -> Vec<bool> {
        let steps = Steps { rule, spend_rest: self.model.settings.spend_rest, matrix: &self.matrix };
        let funding = steps.fund(&self.problem(worths), &mut |problem, kept| self.solve(problem, kept));
        self.proven &= funding.as_ref().is_ok_and(|funding| funding.bound.is_none());
        funding.map_or_else(|_| vec![false; worths.len()], |funding| funding.funded)
    }

    /// There are no constraints, so what is kept only lowers the budget. Each knapsack has a work limit of its own.
    fn solve(&self, problem: &Problem, kept: &[usize]) -> Result<Portfolio, NoPortfolio> {
        let spent: i128 = kept.iter().map(|&project| problem.costs[project]).sum();
        let rest = Problem { budget: problem.budget - spent, ..problem.clone() };
        let stop = &mut stop_after(self.model.work_limit());
        let mut portfolio = knapsack::solve(&rest, &self.draws.lot, &mut Effort::new(stop))?;
        for &project in kept {
            portfolio.funded[project] = true;
        }
        Ok(portfolio)
    }
}

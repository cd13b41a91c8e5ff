//! Cutting a simulation into units of work, and adding up what they find.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::{
    Axis, Results, Settings,
    batch::{self, LANES},
    casts::to_count,
    model::Model,
    plain,
    settings::{Costs, Point},
    tally::Tally,
    two_projects,
};
use crate::cities::CityMethod;

/// Rough nanoseconds of work in the first unit, which should show curves at once, and in the largest.
const FIRST_EFFORT: f64 = 3e6;
const MOST_EFFORT: f64 = 40e6;
/// Bounds a unit's memory and the size of its part.
const MOST_POINTS_IN_UNIT: usize = 512;

/// A simulation in progress. Its memory does not grow with the number of samples.
#[derive(Clone, Debug)]
pub struct Run {
    settings: Settings,
    /// For each variant, each point of the horizontal axis.
    tallies: Vec<Tally>,
    /// The samples being handed out, and the first point that does not have them yet.
    round: Range<u64>,
    next_point: usize,
    effort: f64,
}

/// Some samples at some points: a few hundredths of a second of work, which needs nothing but itself.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Unit {
    settings: Settings,
    points: Range<usize>,
    samples: Range<u64>,
}

/// What a [`Unit`] found.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Part {
    first_point: usize,
    tallies: Vec<Tally>,
}

impl Run {
    /// A run with nothing drawn yet.
    pub fn new(settings: &Settings) -> Self {
        let points = settings.variant_count() * settings.values(settings.x()).len();
        Self {
            settings: settings.clone(),
            tallies: vec![Tally::default(); points],
            round: 0..0,
            next_point: points,
            effort: FIRST_EFFORT,
        }
    }

    /// What it simulates.
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// Goes on under new settings if the samples drawn so far still count: when only `samples`, `y` or `panels`
    /// differ, and no more samples were handed out than are now wanted. Otherwise it changes nothing and says no.
    pub fn continue_with(&mut self, settings: &Settings) -> bool {
        let mut kept = self.settings.clone();
        (kept.samples, kept.share, kept.panels) = (settings.samples, settings.share, settings.panels);
        let continues = kept == *settings && self.round.end <= settings.samples;
        if continues {
            self.settings = kept;
        }
        continues
    }

    /// More work, or nothing once all of it has been handed out. To pause, stop asking.
    pub fn next_unit(&mut self) -> Option<Unit> {
        let batch_effort = batch_effort(&self.settings);
        if self.next_point == self.tallies.len() {
            let first = self.round.end;
            if first >= self.wanted() {
                return None;
            }
            let batches = to_count(self.effort / batch_effort / self.tallies.len() as f64).max(1) as u64;
            self.round = first..(first + batches * LANES as u64).min(self.wanted());
            self.next_point = 0;
            self.effort = (self.effort * 1.5).min(MOST_EFFORT);
        }
        let count = to_count(MOST_EFFORT / batch_effort).clamp(1, MOST_POINTS_IN_UNIT);
        let points = self.next_point..(self.next_point + count).min(self.tallies.len());
        self.next_point = points.end;
        Some(Unit { settings: self.settings.clone(), points, samples: self.round.clone() })
    }

    /// Counts a part. Each unit of this run, and of no other, must be counted once.
    pub fn add(&mut self, part: Part) {
        for (tally, more) in self.tallies.iter_mut().skip(part.first_point).zip(part.tallies) {
            tally.merge(more);
        }
    }

    /// The samples that every point has so far; 0 for the exact method.
    pub fn samples(&self) -> u64 {
        if self.settings.is_exact() { 0 } else { self.least_count() }
    }

    /// The share of the work that is done, from 0 to 1.
    pub fn progress(&self) -> f64 {
        let done: u64 = self.tallies.iter().map(|tally| tally.samples).sum();
        done as f64 / (self.wanted() as f64 * self.tallies.len() as f64)
    }

    /// Whether every unit has been counted.
    pub fn is_done(&self) -> bool {
        self.least_count() >= self.wanted()
    }

    /// The numbers so far, once every point has some.
    pub fn results(&self) -> Option<Results> {
        (self.least_count() > 0).then(|| Results::new(&self.settings, &self.tallies, self.samples()))
    }

    fn least_count(&self) -> u64 {
        self.tallies.iter().map(|tally| tally.samples).min().unwrap_or(0)
    }

    /// An integral counts as one sample.
    fn wanted(&self) -> u64 {
        if self.settings.is_exact() { 1 } else { self.settings.samples }
    }
}

/// Rough nanoseconds for one batch at one point. It only sizes units, and no result depends on it.
fn batch_effort(settings: &Settings) -> f64 {
    let (projects, rules) = (settings.most(Axis::Projects), settings.rules().len() as f64);
    let members = if settings.is_exact() { 1.0 } else { settings.most(Axis::Members) };
    let groups = settings.most(Axis::Groups) * members;
    if settings.is_exact() {
        return 2e5 * groups * rules.max(1.0);
    }
    let knapsack = match (&settings.own, settings.costs) {
        (Some(_), _) => 200.0 + 40.0 * projects,
        (None, Costs::Uniform) => 15.0,
        (None, Costs::Decreasing) => 2.5 * projects,
        (None, Costs::Increasing) => 6.0 * projects,
    };
    let sharing_draws = if matches!(settings.x(), Axis::Projects | Axis::Groups | Axis::Members) {
        1
    } else {
        settings.values(settings.x()).len()
    };
    let count = |method| match method {
        CityMethod::Greedy | CityMethod::GreedyStop => 800.0 + 40.0 * groups,
        CityMethod::EqualShares => 10_000.0 + 2_000.0 * groups,
    };
    let counts: f64 = settings.cities().map(count).sum();
    projects * (groups * (40.0 + 150.0 / sharing_draws as f64) + knapsack * rules + counts) + 1e3
}

impl Unit {
    /// Does the work.
    pub fn compute(&self) -> Part {
        let xs = self.settings.values(self.settings.x());
        let points = self.points.clone().map(|index| {
            let variant = index / xs.len();
            (variant, self.settings.point(variant, xs[index % xs.len()]))
        });
        let tallies = if self.settings.is_exact() {
            points.map(|(variant, point)| two_projects::tally(&self.settings, variant, point)).collect()
        } else {
            self.sample(&points.map(|(_, point)| point).collect::<Vec<_>>())
        };
        Part { first_point: self.points.start, tallies }
    }

    fn sample(&self, points: &[Point]) -> Vec<Tally> {
        let mut tallies = Vec::with_capacity(points.len());
        // Neighbouring points with the same projects and people share each batch's draws.
        let shape = |point: &Point| {
            ([Axis::Projects, Axis::Groups, Axis::Members].map(|axis| point[axis]), point.inner)
        };
        for points in points.chunk_by(|a, b| shape(a) == shape(b)) {
            let models: Vec<_> = points.iter().map(|&point| Model::new(&self.settings, point)).collect();
            for models in models.chunk_by(|a, b| batch::suits(a) == batch::suits(b)) {
                if batch::suits(&models[0]) {
                    tallies.append(&mut batch::tallies(models, self.samples.clone()));
                } else {
                    tallies.extend(models.iter().map(|model| plain::tally(model, self.samples.clone())));
                }
            }
        }
        tallies
    }
}

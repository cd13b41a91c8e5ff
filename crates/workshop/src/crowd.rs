//! What single ballots, and subsets of the ballots, would have bought in true value.
//!
//! Any set of people decides in the same way: each project gets the mean of the scores that they gave it, and the
//! knapsack is filled. A project that none of them scored is not bought.

use std::{cmp::Ordering, collections::HashMap};

use knapsack_engine::{Rule, Scenario, decide, sort_by_number};
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;
use serde::{Deserialize, Serialize};

use crate::{Outcomes, outcomes::scored_by_one};

/// As many numbers of people as can be labelled on a phone.
const SIZES: usize = 7;
/// The subsets of one size, times the projects. For the eight clouds that is 1,000 subsets, whose mean is good to about
/// half a dot.
const WORK: usize = 8000;
/// However many or few the projects are.
const LEAST_DRAWS: usize = 30;
const MOST_DRAWS: usize = 1000;
/// Single ballots get this many times the draws, so that a lecture hall's are all tried.
const SINGLES: usize = 5;
/// Means that differ by less than this share of the best possible are called level.
const LEVEL: f64 = 0.001;
/// A fall of less than this share of the best possible can come from the draw alone.
const DIP: f64 = 0.005;

/// People alone, in subsets, and all together.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Crowd {
    /// The ballots that have a score.
    pub people: usize,
    /// Whether any of them left a project out.
    pub has_blanks: bool,
    /// What each bought alone, from the least up. A random sample where there are too many.
    pub alone: Vec<f64>,
    /// From one person up to everyone.
    pub curve: Vec<Subsets>,
    /// What someone who knows the true values buys.
    pub best: f64,
}

/// The true value that subsets of one size bought.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Subsets {
    /// The people in each.
    pub size: usize,
    /// Over all such subsets if they are few, and else over a random draw.
    pub mean: f64,
    /// At least eight in ten bought from the first to the second.
    pub spread: (f64, f64),
}

/// What the curve shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trend {
    /// It ends above its start, and never clearly falls.
    Rises,
    /// It ends above its start, but falls on the way.
    RisesUnevenly,
    /// It ends where it started.
    Level,
    /// It ends below its start.
    Falls,
}

impl Crowd {
    /// What one person buys on average.
    pub fn average_alone(&self) -> f64 {
        self.curve[0].mean
    }

    /// What everyone buys together.
    pub fn together(&self) -> f64 {
        self.curve[self.curve.len() - 1].mean
    }

    /// How a true value compares with what everyone buys together, but for the rounding of sums.
    pub fn against_together(&self, value: f64) -> Ordering {
        let gap = value - self.together();
        if gap.abs() <= 1e-9 * self.best.abs() { Ordering::Equal } else { gap.total_cmp(&0.0) }
    }

    /// How many of those in `alone` did worse than everyone together, as well, and better.
    pub fn standings(&self) -> [usize; 3] {
        [Ordering::Less, Ordering::Equal, Ordering::Greater]
            .map(|side| self.alone.iter().filter(|value| self.against_together(**value) == side).count())
    }

    /// Whether more people did better.
    pub fn trend(&self) -> Trend {
        let gain = self.together() - self.average_alone();
        let mut peak = f64::MIN;
        let dips = self.curve.iter().any(|subsets| {
            peak = peak.max(subsets.mean);
            peak - subsets.mean > DIP * self.best.abs()
        });
        match gain {
            _ if gain.abs() <= LEVEL * self.best.abs() => Trend::Level,
            ..0.0 => Trend::Falls,
            _ if dips => Trend::RisesUnevenly,
            _ => Trend::Rises,
        }
    }
}

/// Tries the workshop's ballots alone and in subsets, drawn with the scenario's seed.
///
/// Nothing without a scored ballot, if some subset has no result, or once `stop` is true.
pub(crate) fn crowd(scenario: &Scenario, best: f64, stop: &mut dyn FnMut() -> bool) -> Option<Crowd> {
    let ballots = scores_by_ballot(scenario);
    let (people, projects) = (ballots.len(), scenario.projects.len());
    if people == 0 {
        return None;
    }
    let mut judge = scored_by_one(scenario, &[]);
    let random = &mut Xoshiro256PlusPlus::seed_from_u64(scenario.seed);
    let draws = (WORK / projects).clamp(LEAST_DRAWS, MOST_DRAWS);
    let (mut alone, mut curve) = (Vec::new(), Vec::new());
    for size in sizes(people) {
        let mut values = Vec::new();
        let mut buy = |subset: &[usize]| {
            let mut sums = vec![(0.0, 0.0); projects];
            for &(place, score) in subset.iter().flat_map(|&ballot| &ballots[ballot]) {
                sums[place] = (sums[place].0 + score, sums[place].1 + 1.0);
            }
            for (project, (sum, count)) in judge.projects.iter_mut().zip(sums) {
                project.scores.set(0, (count > 0.0).then(|| sum / count));
            }
            let decision = decide(&judge, Rule::Mean, stop).ok().filter(|_| !stop())?;
            values.push(Outcomes::true_value(&judge, &decision));
            Some(())
        };
        let draws = if size == 1 { SINGLES * draws } else { draws };
        let mut order: Vec<usize> = (0..people).collect();
        if has_few_subsets(people, size, draws) {
            order.truncate(size);
            buy(&order)?;
            while advance(&mut order, people) {
                buy(&order)?;
            }
        } else if size == 1 {
            // Without replacement, so that nobody is counted twice.
            draw(&mut order, draws, random).chunks(1).try_for_each(buy)?;
        } else {
            (0..draws).try_for_each(|_| buy(draw(&mut order, size, random)))?;
        }
        sort_by_number(&mut values, |value| *value);
        let (count, tenth) = (values.len(), values.len() / 10);
        let mean = values.iter().sum::<f64>() / count as f64;
        curve.push(Subsets { size, mean, spread: (values[tenth], values[count - 1 - tenth]) });
        if size == 1 {
            alone = values;
        }
    }
    let has_blanks = ballots.iter().any(|scores| scores.len() < projects);
    Some(Crowd { people, has_blanks, alone, curve, best })
}

/// Each ballot's scores, with the places of their projects. Ballots without any are left out.
fn scores_by_ballot(scenario: &Scenario) -> Vec<Vec<(usize, f64)>> {
    let places: HashMap<&str, usize> =
        scenario.projects.iter().map(|project| &*project.id).zip(0..).collect();
    let ballots = scenario.workshop.iter().flat_map(|workshop| &workshop.ballots);
    ballots
        .map(|ballot| ballot.marks.iter().filter_map(|mark| Some((*places.get(&*mark.project)?, mark.score))))
        .map(Vec::from_iter)
        .filter(|scores| !scores.is_empty())
        .collect()
}

/// From one to everyone in about equal ratios, as most of the gain comes with the first few people.
fn sizes(people: usize) -> Vec<usize> {
    let mut sizes = vec![1];
    for step in 1..SIZES.min(people) {
        let even = (people as f64).powf(step as f64 / (SIZES - 1) as f64).round() as usize;
        sizes.push(even.max(sizes[step - 1] + 1));
    }
    sizes
}

/// Whether `people` choose `size` is at most `most`.
fn has_few_subsets(people: usize, size: usize, most: usize) -> bool {
    let mut count = 1;
    (0..size.min(people - size) as u64).all(|taken| {
        count = count * (people as u64 - taken) / (taken + 1);
        count <= most as u64
    })
}

/// Makes it the next subset in lexicographic order, unless it is the last.
fn advance(subset: &mut [usize], people: usize) -> bool {
    let size = subset.len();
    let Some(place) = (0..size).rfind(|&place| subset[place] < people - size + place) else { return false };
    for (next, member) in (subset[place] + 1..).zip(&mut subset[place..]) {
        *member = next;
    }
    true
}

/// `size` of them at random, by a partial Fisher–Yates shuffle.
fn draw<'a>(order: &'a mut [usize], size: usize, random: &mut Xoshiro256PlusPlus) -> &'a [usize] {
    for place in 0..size {
        // As `u32`, so that the browser and the tests draw the same.
        order.swap(place, random.random_range(place as u32..order.len() as u32) as usize);
    }
    &order[..size]
}

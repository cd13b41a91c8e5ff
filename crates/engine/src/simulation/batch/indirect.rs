//! The batched form of the five indirect rules. Each adds to a project's rating, up to a factor common to all.

use super::{
    lanes::{LANES, Reals, Tags, sort, sorting_network, sum},
    scores::Scores,
};
use crate::simulation::model::Model;

/// A quality this close to another, as a share of the largest, differs from it by rounding alone.
const QUALITY_TOLERANCE: f32 = 3e-7;

/// Adds the weight of the groups that say yes.
pub(super) fn yes_no(model: &Model, scores: &Scores, ratings: &mut [Reals]) {
    for ((scores, weight), &cutoff) in scores.groups().zip(&model.cutoffs) {
        let cutoff = Reals::splat(cutoff as f32);
        ratings.iter_mut().zip(scores).for_each(|(rating, score)| *rating += score.simd_gt(cutoff) & weight);
    }
}

/// Adds one group's part of `min-max`, `z-score` and `std-dev`.
pub(super) fn add_scalings(
    qualities: &[Reals],
    weight: Reals,
    [min_max, z_score, std_dev]: &mut [&mut Vec<Reals>; 3],
) {
    let (low, high, total) = qualities
        .iter()
        .fold((Reals::INFINITY, Reals::NEG_INFINITY, Reals::ZERO), |(low, high, total), &quality| {
            (low.fast_min(quality), high.fast_max(quality), total + quality)
        });
    let count = Reals::splat(qualities.len() as f32);
    let (mean, size) = (total / count, low.abs().fast_max(high.abs()));
    let rounding = size * QUALITY_TOLERANCE;
    let all_equal = (high - low).simd_le(rounding);
    // Squares are taken in units of the range, where they neither overflow nor vanish.
    let per_range = !all_equal & (Reals::ONE / (high - low));
    let squares = sum(qualities.iter().map(|&quality| (quality - mean) * per_range).map(|z| z * z));
    let per_deviation = !all_equal & (weight * per_range / (squares / count).sqrt());
    let per_range = weight * per_range;
    let ratings = min_max.iter_mut().zip(z_score.iter_mut()).zip(std_dev.iter_mut());
    for (&quality, ((min_max, z_score), std_dev)) in qualities.iter().zip(ratings) {
        let off_mean = quality - mean;
        *min_max += (quality - low) * per_range;
        *z_score += (off_mean.abs().simd_gt(rounding) & off_mean) * per_deviation;
        *std_dev += quality * per_deviation;
    }
    if all_equal.any() {
        let sign = (mean.simd_gt(Reals::ZERO) & weight) - (mean.simd_lt(Reals::ZERO) & weight);
        min_max.iter_mut().for_each(|rating| *rating += all_equal & (weight * 0.5));
        std_dev.iter_mut().for_each(|rating| *rating += all_equal & sign);
    }
}

/// The Borda count.
pub(super) struct Borda {
    network: Vec<(u16, u16)>,
    tags: Tags,
    ranked: Vec<Reals>,
    peers: Vec<(f32, usize)>,
}

impl Borda {
    pub(super) fn new(projects: usize) -> Self {
        let ranked = vec![Reals::ZERO; projects];
        Self { network: sorting_network(projects), tags: Tags::new(projects), ranked, peers: vec![] }
    }

    /// Adds one group's points.
    pub(super) fn add(&mut self, qualities: &[Reals], weight: f32, ratings: &mut [Reals]) {
        let tags = self.tags;
        for (project, (ranked, &quality)) in self.ranked.iter_mut().zip(qualities).enumerate() {
            *ranked = tags.tag(quality, project);
        }
        sort(&mut self.ranked, &self.network);
        let (mut previous, mut close) = (Reals::INFINITY, Reals::ZERO);
        for &ranked in &self.ranked {
            close |= tags.number(ranked).simd_eq(previous);
            previous = tags.number(ranked);
        }
        let close = close.to_bitmask();
        for lane in 0..LANES {
            if close >> lane & 1 == 1 {
                self.add_with_ties(lane, qualities, weight, ratings);
                continue;
            }
            for (points, ranked) in (0..).zip(&self.ranked) {
                ratings[tags.index(ranked.as_array()[lane])].as_mut_array()[lane] += weight * points as f32;
            }
        }
    }

    /// The tags hid the last bits of the qualities, so those that looked alike are ranked again in full.
    fn add_with_ties(&mut self, lane: usize, qualities: &[Reals], weight: f32, ratings: &mut [Reals]) {
        let tags = self.tags;
        let mut below = 0;
        let looks = |ranked: &Reals| tags.number(Reals::splat(ranked.as_array()[lane])).as_array()[0];
        for alike in self.ranked.chunk_by(|a, b| looks(a) == looks(b)) {
            let projects = alike.iter().map(|ranked| tags.index(ranked.as_array()[lane]));
            self.peers.clear();
            self.peers.extend(projects.map(|project| (qualities[project].as_array()[lane], project)));
            self.peers.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
            for equal in self.peers.chunk_by(|a, b| a.0 == b.0) {
                let points = below as f32 + (equal.len() - 1) as f32 / 2.0;
                equal
                    .iter()
                    .for_each(|&(_, project)| ratings[project].as_mut_array()[lane] += weight * points);
                below += equal.len();
            }
        }
    }
}

//! The five rules in which each group first rates the projects against each other.

use super::{
    Matrix,
    definition::{Indirect, Scaling},
};
use crate::{
    equality::{cancelling_sum, equal},
    order,
};

/// The rating in every opinion. A free project has no quality, and its ratings are zero.
pub(super) fn ratings(matrix: &Matrix, rule: Indirect) -> Vec<Vec<f64>> {
    let mut columns = vec![Vec::new(); matrix.weights.len()];
    let mut projects = 0;
    for row in matrix.rows.iter().filter(|row| row.cost > 0.0 && !row.opinions.is_empty()) {
        projects += 1;
        for opinion in &row.opinions {
            columns[opinion.group].push(match rule {
                Indirect::YesNo => f64::from(opinion.says_yes()),
                Indirect::Borda if matrix.is_ranked => opinion.score,
                Indirect::Borda | Indirect::Scaled(_) if matrix.per_cost => opinion.score,
                Indirect::Borda | Indirect::Scaled(_) => opinion.score / row.cost,
            });
        }
    }
    for qualities in &mut columns {
        match rule {
            Indirect::Borda => borda(qualities, projects),
            Indirect::YesNo => {}
            Indirect::Scaled(scaling) => scale(qualities, scaling),
        }
    }
    let mut columns: Vec<_> = columns.into_iter().map(Vec::into_iter).collect();
    let mut next =
        |group: usize, cost: f64| if cost > 0.0 { columns[group].next().unwrap_or(0.0) } else { 0.0 };
    matrix
        .rows
        .iter()
        .map(|row| row.opinions.iter().map(|opinion| next(opinion.group, row.cost)).collect())
        .collect()
}

/// Points by rank, stretched to run from 0 to N_p − 1. Equal qualities share the mean of their points.
fn borda(qualities: &mut [f64], projects: usize) {
    let top = projects as f64 - 1.0;
    if let [only] = qualities {
        *only = top / 2.0;
        return;
    }
    let ranked = order::ascending(qualities.len(), &|index| qualities[index]);
    let mut first = 0;
    while let Some(&lowest) = ranked.get(first) {
        let peers =
            ranked[first + 1..].iter().take_while(|&&index| equal(qualities[index], qualities[lowest]));
        let last = first + peers.count();
        let points = (first + last) as f64 / 2.0 * top / (ranked.len() - 1) as f64;
        for &index in &ranked[first..=last] {
            qualities[index] = points;
        }
        first = last + 1;
    }
}

/// `min-max`, `z-score` or `std-dev`, over one group's qualities.
fn scale(qualities: &mut [f64], scaling: Scaling) {
    let low = qualities.iter().copied().fold(f64::INFINITY, f64::min);
    let high = qualities.iter().copied().fold(f64::NEG_INFINITY, f64::max);
    let count = qualities.len() as f64;
    let mean = cancelling_sum(qualities.iter().copied()) / count;
    // Squares are taken in units of the range, where they neither overflow nor vanish.
    let range = high - low;
    let squares: f64 = qualities.iter().map(|quality| (quality - mean) / range).map(|z| z * z).sum();
    let deviation = range * (squares / count).sqrt();
    let from = |origin: f64, quality: f64| if equal(quality, origin) { 0.0 } else { quality - origin };
    for quality in qualities {
        *quality = match (scaling, equal(low, high)) {
            (Scaling::MinMax, true) => 0.5,
            (Scaling::MinMax, false) => from(low, *quality) / range,
            (Scaling::ZScore, true) => 0.0,
            (Scaling::ZScore, false) => from(mean, *quality) / deviation,
            (Scaling::StdDev, true) => f64::from(*quality > 0.0) - f64::from(*quality < 0.0),
            (Scaling::StdDev, false) => *quality / deviation,
        };
    }
}

//! Sums over samples. They are whole numbers, so the order of adding them cannot change a result.

use serde::{Deserialize, Serialize};

/// A mean over samples.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Estimate {
    /// The mean.
    pub mean: f64,
    /// Its standard error; 0 for the exact method, and with one sample.
    pub standard_error: f64,
}

/// A true value as a whole number of ticks.
#[expect(clippy::cast_possible_truncation, reason = "`Model::tick` keeps every value below 2^29 ticks")]
pub(super) fn ticks(value: f64, tick: f64) -> i32 {
    (value / tick).round() as i32
}

/// What is known about one point of a chart. Its columns are the methods, then the best possible.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Tally {
    pub(super) samples: u64,
    pub(super) unproven: u64,
    /// The true value that one count stands for.
    tick: f64,
    sums: Vec<i128>,
    /// The sum of products for each pair of columns, as a lower triangle.
    products: Vec<i128>,
    /// Each column's value if it was integrated, not sampled.
    exact: Vec<Option<f64>>,
}

impl Tally {
    pub(super) fn new(tick: f64) -> Self {
        Self { tick, ..Self::default() }
    }

    /// Integrals count as one sample.
    pub(super) fn exact(exact: Vec<Option<f64>>) -> Self {
        Self { samples: 1, exact, ..Self::default() }
    }

    /// Counts a batch. Results are below 2^29 in size, and zero in the lanes that hold none of the `samples`.
    pub(super) fn record<const LANES: usize>(&mut self, columns: &[[i32; LANES]], samples: u32) {
        self.sums.resize(columns.len(), 0);
        self.products.resize(columns.len() * (columns.len() + 1) / 2, 0);
        self.samples += u64::from(samples);
        let mut products = self.products.iter_mut();
        for (index, (column, sum)) in columns.iter().zip(&mut self.sums).enumerate() {
            let column = column.map(i64::from);
            *sum += i128::from(column.iter().sum::<i64>());
            for (other, product) in columns[..=index].iter().zip(&mut products) {
                *product += i128::from(column.iter().zip(other).map(|(a, &b)| a * i64::from(b)).sum::<i64>());
            }
        }
    }

    pub(super) fn merge(&mut self, other: Self) {
        if self.samples == 0 {
            *self = other;
            return;
        }
        self.samples += other.samples;
        self.unproven += other.unproven;
        let theirs = other.sums.iter().chain(&other.products);
        self.sums.iter_mut().chain(&mut self.products).zip(theirs).for_each(|(sum, more)| *sum += more);
    }

    /// A column's mean, unless it has none.
    pub(super) fn mean(&self, column: usize) -> Option<f64> {
        match self.exact.get(column) {
            Some(&exact) => exact,
            None => Some(*self.sums.get(column)? as f64 / self.samples as f64 * self.tick),
        }
    }

    /// The mean of column `a` less `factor` times column `b`, sample by sample.
    pub(super) fn difference(&self, a: usize, factor: f64, b: usize) -> Option<Estimate> {
        let mean = self.mean(a)? - factor * self.mean(b)?;
        if self.samples < 2 || !self.exact.is_empty() {
            return Some(Estimate { mean, standard_error: 0.0 });
        }
        let scatter = |a: usize, b: usize| {
            let product = self.products[a.max(b) * (a.max(b) + 1) / 2 + a.min(b)];
            (i128::from(self.samples) * product - self.sums[a] * self.sums[b]) as f64
        };
        let scatter = scatter(a, a) - 2.0 * factor * scatter(a, b) + factor * factor * scatter(b, b);
        let count = self.samples as f64;
        Some(Estimate { mean, standard_error: (scatter.max(0.0) / (count - 1.0)).sqrt() / count * self.tick })
    }
}

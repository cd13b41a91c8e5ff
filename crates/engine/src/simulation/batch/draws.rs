//! The draws of a batch, with one sample in each lane.

use super::{
    knapsack::Lots,
    lanes::{LANES, Reals},
};
use crate::simulation::{casts::single, draws::Draws, model::Model};

/// The fields of [`Draws`], with the projects in the batch's order: those that cost something come first.
pub(super) struct BatchDraws {
    /// The model's index of each project.
    pub(super) order: Vec<usize>,
    pub(super) samples: [Draws; LANES],
    /// Each project's type, measured from the low end of the range.
    pub(super) types: Vec<Reals>,
    pub(super) lots: Lots,
    pub(super) errors: Vec<Reals>,
    pub(super) impacts: Vec<Reals>,
    pub(super) doubts: Vec<Reals>,
    pub(super) asked: Vec<Reals>,
    pub(super) places: Vec<Reals>,
    /// The inverse of `order`.
    pub(super) positions: Vec<usize>,
}

impl BatchDraws {
    pub(super) fn new(model: &Model) -> Self {
        let (paid, free): (Vec<_>, Vec<_>) =
            (0..model.projects()).partition(|&project| model.whole_costs[project] > 0);
        let lots = Lots::new(paid.len());
        let order = [paid, free].concat();
        let mut positions = vec![0; order.len()];
        order.iter().enumerate().for_each(|(position, &project)| positions[project] = position);
        Self {
            order,
            samples: Default::default(),
            types: vec![],
            lots,
            errors: vec![],
            impacts: vec![],
            doubts: vec![],
            asked: vec![],
            places: vec![],
            positions,
        }
    }

    /// Replaces the draws with those of the samples from `first` on.
    pub(super) fn draw(&mut self, model: &Model, first: u64) {
        for (lane, draws) in self.samples.iter_mut().enumerate() {
            draws.draw(model, first + lane as u64);
            self.lots.set(lane, draws.lot.iter().map(|&project| self.positions[project]));
        }
        let (samples, order) = (&self.samples, &self.order[..]);
        let (low, high) = model.settings.types;
        gather(&mut self.types, samples, order, order.len(), |draws, project| {
            let drawn = (high - low) * f64::from(draws.types[project]);
            single(model.stated_type(project).map_or(drawn, |stated| stated - low))
        });
        let Draws { errors, impacts, doubts, places, .. } = &samples[0];
        gather(&mut self.errors, samples, order, errors.len(), |draws, cell| draws.errors[cell]);
        gather(&mut self.impacts, samples, order, impacts.len(), |draws, cell| draws.impacts[cell]);
        gather(&mut self.doubts, samples, order, doubts.len(), |draws, project| draws.doubts[project].0);
        gather(&mut self.asked, samples, order, doubts.len(), |draws, project| {
            draws.doubts[project].1 as f32
        });
        gather(&mut self.places, samples, &[0], places.len(), |draws, group| draws.places[group]);
    }
}

/// Fills `vectors` with `count` numbers of each sample, in rows that are each rearranged to `order`.
fn gather(
    vectors: &mut Vec<Reals>,
    samples: &[Draws; LANES],
    order: &[usize],
    count: usize,
    number: impl Fn(&Draws, usize) -> f32,
) {
    vectors.resize(count, Reals::ZERO);
    for (lane, draws) in samples.iter().enumerate() {
        for (row, vectors) in vectors.chunks_mut(order.len()).enumerate() {
            for (vector, index) in vectors.iter_mut().zip(order) {
                vector.as_mut_array()[lane] = number(draws, row * order.len() + index);
            }
        }
    }
}

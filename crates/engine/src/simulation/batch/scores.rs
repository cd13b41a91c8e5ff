//! What the groups say at one point of a chart.

use super::{
    draws::BatchDraws,
    lanes::{Reals, raised, sort, sorting_network, sum},
};
use crate::simulation::{
    casts::single,
    model::{Model, power_of_two_above},
    settings::Inner,
};

/// A batch's scores. Lists of cells hold every project for the first group, then for the next.
#[derive(Default)]
pub(super) struct BatchScores {
    pub(super) projects: usize,
    pub(super) cells: Vec<Reals>,
    /// The perception error σ of each cell.
    pub(super) sigmas: Vec<Reals>,
    /// Each group's position, measured from the low end of the types.
    pub(super) expertise: Vec<Reals>,
    /// The groups' weights, scaled so that the largest is near 1.
    pub(super) weights: Vec<f32>,
    merits: Vec<Reals>,
    /// Sorts a group's members, once a median is wanted of them.
    network: Option<Vec<(u16, u16)>>,
}

impl BatchScores {
    pub(super) fn give(&mut self, model: &Model, draws: &BatchDraws) {
        let settings = model.settings;
        self.projects = model.projects();
        self.cells.resize(self.projects * model.groups(), Reals::ZERO);
        self.sigmas.resize(self.projects * model.groups(), Reals::ZERO);
        self.merits.clear();
        self.merits.extend(draws.order.iter().map(|&project| Reals::splat(single(model.merits[project]))));

        let unit = power_of_two_above(model.weights.iter().copied().fold(0.0, f64::max));
        self.weights.clear();
        self.weights.extend(model.weights.iter().map(|weight| single(weight / unit)));

        let from_low = |position: f64| Reals::splat(single(position - settings.types.0));
        self.expertise.clear();
        if draws.places.is_empty() {
            self.expertise.extend(model.expertise.iter().copied().map(from_low));
        } else {
            for &place in &draws.places {
                let group = from_low(model.centre) + place * single(model.beta);
                self.expertise.extend(model.members.seats().iter().map(|&offset| group + single(offset)));
            }
        }

        let [floor, noise] = [settings.error_floor, model.noise].map(|number| Reals::splat(single(number)));
        let power = single(settings.error_power);
        let sigma_at = |distance: Reals| floor + noise * raised(distance.abs(), power);
        for (sigmas, &position) in self.sigmas.chunks_mut(self.projects).zip(&self.expertise) {
            for (sigma, &project_type) in sigmas.iter_mut().zip(&draws.types) {
                *sigma = sigma_at(project_type - position);
            }
        }
        if model.members.inner == Inner::None {
            self.score_alone(draws);
        } else {
            self.score_as_groups(model, draws, sigma_at);
        }
        let size = Reals::splat(single(model.impact_size()));
        self.cells.iter_mut().zip(&draws.impacts).for_each(|(score, &impact)| *score += size * impact);
    }

    fn score_alone(&mut self, draws: &BatchDraws) {
        let errors = self.sigmas.chunks(self.projects).zip(draws.errors.chunks(self.projects));
        for (scores, (sigmas, errors)) in self.cells.chunks_mut(self.projects).zip(errors) {
            for ((score, &merit), (&sigma, &error)) in
                scores.iter_mut().zip(&self.merits).zip(sigmas.iter().zip(errors))
            {
                *score = merit + sigma * error;
            }
        }
    }

    /// Each group's score is the mean or the median of its members'.
    fn score_as_groups(&mut self, model: &Model, draws: &BatchDraws, sigma_at: impl Fn(Reals) -> Reals) {
        let (projects, count) = (self.projects, model.members.count());
        let offsets: Vec<f32> = model.members.offsets.iter().copied().map(single).collect();
        let mut errors = vec![Reals::ZERO; count];
        let groups = self.expertise.iter().zip(draws.errors.chunks(count * projects));
        for (scores, (&position, drawn)) in self.cells.chunks_mut(projects).zip(groups) {
            for (project, score) in scores.iter_mut().enumerate() {
                for (member, (error, &offset)) in errors.iter_mut().zip(&offsets).enumerate() {
                    *error = sigma_at(draws.types[project] - position - offset)
                        * drawn[member * projects + project];
                }
                let agreed = if model.members.inner == Inner::Median {
                    sort(&mut errors, self.network.get_or_insert_with(|| sorting_network(count)));
                    (errors[(count - 1) / 2] + errors[count / 2]) * 0.5
                } else {
                    sum(errors.iter().copied()) / count as f32
                };
                *score = self.merits[project] + agreed;
            }
        }
    }

    /// Each group's scores, with its weight.
    pub(super) fn groups(&self) -> impl Iterator<Item = (&[Reals], Reals)> {
        self.cells.chunks(self.projects).zip(self.weights.iter().copied().map(Reals::splat))
    }
}

//! The random numbers of one sample.
//!
//! They depend only on the seed and the sample's index, never on who draws them or in what order. Each kind has a
//! stream of its own, so turning one feature on leaves the other draws as they were.

use rand::{Rng, RngExt, SeedableRng};
use rand_distr::StandardNormal;
use rand_xoshiro::{SplitMix64, Xoshiro256PlusPlus};

use super::{
    Axis,
    casts::single,
    model::{Model, NORMAL_REACH},
    settings::{Impact, Inner},
};

/// The streams of a sample. Each group's errors have one more, after these, under each member's key.
enum Stream {
    Types,
    Lot,
    Doubts,
    Impacts,
    Places,
    Errors,
}

/// What chance decides in one sample, before any setting such as β gives it a size.
#[derive(Default)]
pub(super) struct Draws {
    /// Each project's type, from 0 to 1 along the range.
    pub(super) types: Vec<f32>,
    /// The projects in lot order.
    pub(super) lot: Vec<usize>,
    /// Standard normal errors: every project's for the first group's first member, then for the next member.
    pub(super) errors: Vec<f32>,
    /// Tangible impacts in units of δ: every project's for the first seat, then for the next; empty if there are none.
    pub(super) impacts: Vec<f32>,
    /// For each project, a number from 0 to 1 and a group. If the number is below r, nobody knows who the expert
    /// is, and delegation asks that group. Empty if r is always 0.
    pub(super) doubts: Vec<(f32, usize)>,
    /// Each group's place from −1 to 1 about the centre; empty unless expertise is drawn at random.
    pub(super) places: Vec<f32>,
}

impl Draws {
    /// Replaces these draws with those of sample `index`.
    pub(super) fn draw(&mut self, model: &Model, index: u64) {
        let (settings, projects, seats) = (model.settings, model.projects(), model.members.seats().len());
        let (groups, members) = (model.groups() / seats, model.members.count());
        // A key has eight bits of streams, of which at most 5 + 101 are used. Each further member takes the seed's
        // next key, so that adding one leaves the others' draws as they were.
        let keyed =
            |key: u64, stream: usize| Xoshiro256PlusPlus::seed_from_u64(key ^ (index << 8 | stream as u64));
        let mut keys = SplitMix64::seed_from_u64(settings.seed);
        let key = keys.next_u64();
        let stream = |stream: usize| keyed(key, stream);

        let mut rng = stream(Stream::Types as usize);
        refill(&mut self.types, projects, || rng.random());

        self.lot.clear();
        self.lot.extend(0..projects);
        shuffle(&mut self.lot, &mut stream(Stream::Lot as usize));

        self.errors.clear();
        for group in 0..groups {
            let mut keys = keys.clone();
            for key in std::iter::once(key).chain(std::iter::repeat_with(|| keys.next_u64())).take(members) {
                let mut rng = keyed(key, Stream::Errors as usize + group);
                self.errors.extend((0..projects).map(|_| normal(&mut rng)));
            }
        }

        if model.info_error > 0.0 || settings.values(Axis::InfoError) != [0.0] {
            let mut rng = stream(Stream::Doubts as usize);
            refill(&mut self.doubts, projects, || (rng.random(), below(model.groups(), &mut rng)));
        }
        if settings.random_expertise {
            let mut rng = stream(Stream::Places as usize);
            refill(&mut self.places, groups, || 2.0 * rng.random::<f32>() - 1.0);
        }
        if settings.impact != Impact::None {
            self.draw_impacts(settings.impact, groups, &mut stream(Stream::Impacts as usize));
            if seats > 1 {
                // They fall on a whole group.
                self.impacts = self.impacts.chunks(projects).flat_map(|group| group.repeat(seats)).collect();
            }
        }
    }

    fn draw_impacts(&mut self, kind: Impact, groups: usize, rng: &mut Xoshiro256PlusPlus) {
        let projects = self.types.len();
        self.impacts.resize(projects * groups, 0.0);
        let mut sides = vec![0.0; groups];
        sides[..groups / 2].fill(1.0);
        sides[groups - groups / 2..].fill(-1.0);
        for project in 0..projects {
            if kind == Impact::ZeroSum {
                shuffle(&mut sides, rng);
            }
            for (group, &side) in sides.iter().enumerate() {
                self.impacts[group * projects + project] = match kind {
                    Impact::None | Impact::ZeroSum => side,
                    Impact::Benefit => f32::from(rng.random::<bool>()),
                    Impact::Harm => -f32::from(rng.random::<bool>()),
                    Impact::Normal => normal(rng),
                };
            }
        }
    }

    /// Each group's position on the line of types.
    pub(super) fn expertise(&self, model: &Model) -> Vec<f64> {
        if self.places.is_empty() {
            return model.expertise.clone();
        }
        model.members.seated(self.places.iter().map(|&place| model.centre + model.beta * f64::from(place)))
    }

    /// The error in the score that a project gets from the seat at `position`: one member's, or a group's by its
    /// inner rule.
    pub(super) fn error(
        &self,
        model: &Model,
        (seat, position): (usize, f64),
        (project, project_type): (usize, f64),
    ) -> f64 {
        let error = |row: usize, position: f64| {
            model.sigma((project_type - position).abs())
                * f64::from(self.errors[row * model.projects() + project])
        };
        let count = model.members.count();
        let members = model.members.offsets.iter().enumerate();
        let errors = members.map(|(member, offset)| error(seat * count + member, position + offset));
        match model.members.inner {
            Inner::None => error(seat, position),
            Inner::Mean => errors.sum::<f64>() / count as f64,
            Inner::Median => {
                let mut errors: Vec<f64> = errors.collect();
                crate::sort_by_number(&mut errors, |&error| error);
                errors[(count - 1) / 2].midpoint(errors[count / 2])
            }
        }
    }

    /// The score that a project deserves: its merit plus the groups' mean gain.
    pub(super) fn true_score(&self, model: &Model, project: usize) -> f64 {
        let mut value = model.merits[project];
        if !self.impacts.is_empty() {
            let impacts = self.impacts[project..].iter().step_by(model.projects());
            let gain: f64 = impacts.zip(&model.weights).map(|(&gain, weight)| f64::from(gain) * weight).sum();
            value += model.impact_size() * gain / model.weights.iter().sum::<f64>();
        }
        value
    }
}

fn refill<T>(list: &mut Vec<T>, count: usize, next: impl FnMut() -> T) {
    list.clear();
    list.extend(std::iter::repeat_with(next).take(count));
}

fn normal(rng: &mut Xoshiro256PlusPlus) -> f32 {
    single(rng.sample::<f64, _>(StandardNormal).clamp(-NORMAL_REACH, NORMAL_REACH))
}

/// Drawn as 32 bits, since `usize` differs between the browser and the command line.
#[expect(clippy::cast_possible_truncation, reason = "it counts at most 1,000 projects or members")]
fn below(count: usize, rng: &mut Xoshiro256PlusPlus) -> usize {
    rng.random_range(0..count as u32) as usize
}

/// The library's shuffle may change from version to version, and a seed must keep its numbers.
fn shuffle<T>(list: &mut [T], rng: &mut Xoshiro256PlusPlus) {
    for last in 1..list.len() {
        list.swap(last, below(last + 1, rng));
    }
}

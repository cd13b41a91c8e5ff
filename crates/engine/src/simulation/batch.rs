//! Samples, several at a time.

use super::{draws::Draws, model::Model, plain, tally::Tally};

pub(super) const LANES: usize = 8;

/// A tally of these samples for each model. The models have the same projects and number of groups.
pub(super) fn tallies(models: &[Model], samples: std::ops::Range<u64>) -> Vec<Tally> {
    let mut tallies: Vec<_> = models.iter().map(|model| Tally::new(model.tick())).collect();
    let mut draws = Draws::default();
    for index in samples {
        draws.draw(&models[0], index);
        for (model, tally) in models.iter().zip(&mut tallies) {
            let sample = plain::sample(model, &draws);
            let values = model.settings.rules().iter().map(|&rule| sample.choices[rule as usize].true_value);
            let column = |value: f64| {
                std::array::from_fn(|lane| if lane == 0 { (value / model.tick()).round() as i32 } else { 0 })
            };
            tally.record(&values.chain([sample.best_value]).map(column).collect::<Vec<_>>(), 1);
        }
    }
    tallies
}

//! The steps. Their projects and groups are invented, or the paper's with invented names.

mod borda_trap;
mod by_hand;
mod clash;
mod distance;
mod extreme;
mod race;
mod spread;
mod wrong_expert;

use knapsack_engine::simulation::Settings;

use super::lesson::{Attempt, Step};

pub const STEPS: [&Step; 7] = [
    &by_hand::STEP,
    &distance::STEP,
    &extreme::STEP,
    &borda_trap::STEP,
    &spread::STEP,
    &wrong_expert::STEP,
    &clash::STEP,
];

/// The lesson writes its own settings, so none is refused.
fn settings(pairs: &[(&str, &str)]) -> Settings {
    let mut settings = Settings::default();
    let refused = settings.set_all(pairs);
    debug_assert_eq!(refused, []);
    settings
}

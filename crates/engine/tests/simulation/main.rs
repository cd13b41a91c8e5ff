//! The simulation, through the engine's public interface.

#![allow(clippy::unwrap_used, reason = "a test's helpers may panic")]

mod cities;
mod claims;
mod own;
mod paper;
mod reference;
mod runs;
mod settings;
mod tiers;
mod variations;

use knapsack_engine::simulation::{Estimate, Results, Run, Settings};

/// Changes settings, written as in an address but with spaces between them.
fn with(mut settings: Settings, flags: &str) -> Settings {
    let pairs: Vec<_> = flags.split_whitespace().map(|pair| pair.split_once('=').unwrap()).collect();
    assert_eq!(settings.set_all(&pairs), []);
    settings
}

fn settings(flags: &str) -> Settings {
    with(Settings::default(), flags)
}

fn finish(run: &mut Run) -> Results {
    while let Some(unit) = run.next_unit() {
        run.add(unit.compute());
    }
    assert!(run.is_done());
    run.results().unwrap()
}

fn results(settings: &Settings) -> Results {
    finish(&mut Run::new(settings))
}

fn simulate(flags: &str) -> Results {
    results(&settings(flags))
}

/// The first point of each curve.
fn firsts(results: &Results) -> Vec<Estimate> {
    results.curves.iter().map(|curve| curve.points[0]).collect()
}

/// The first point of the first curve.
fn first(flags: &str) -> Estimate {
    firsts(&simulate(flags))[0]
}

/// Within four standard errors, and rounding.
#[track_caller]
fn assert_near(found: Estimate, expected: f64) {
    let allowed = 4.0 * found.standard_error + 1e-6 * expected.abs();
    assert!((found.mean - expected).abs() <= allowed, "{found:?} is not near {expected}");
}

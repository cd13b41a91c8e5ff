//! Performance charts, drawn on any plotters back end.
//!
//! A [`Picture`] lays out a simulation's results as lines, small panels or a map of winners, as their settings
//! say. It can then be drawn on a canvas or written as SVG.
//!
//! ```
//! use knapsack_engine::simulation::{Run, Settings};
//!
//! let mut settings = Settings::default();
//! settings.set("samples", "100")?;
//! let mut run = Run::new(&settings);
//! while let Some(unit) = run.next_unit() {
//!     run.add(unit.compute());
//! }
//! let svg = knapsack_charts::svg(&run.results().unwrap());
//! assert!(svg.contains("Minimum variance"));
//! # Ok::<(), knapsack_engine::simulation::SettingError>(())
//! ```

mod frame;
mod legend;
mod lines;
mod map;
mod options;
mod paint;
mod palette;
mod panels;
mod picture;
mod scale;
mod series;
mod sheet;
mod slide;
mod spread;
mod words;

pub use options::{Notation, Options};
pub use palette::RuleStyle;
pub use picture::{Picture, Spot};
pub use series::BAND;
pub use words::{curve_name, summary, title};

/// The results as an SVG file fit for a slide or a paper, with the settings and the seed beneath.
pub fn svg(results: &knapsack_engine::simulation::Results) -> String {
    Picture::slide(results, &Options::default()).svg()
}

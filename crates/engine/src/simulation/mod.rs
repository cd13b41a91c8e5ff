//! How well each rule does when groups misjudge projects of known true value.
//!
//! [`Settings`] say what to simulate. A [`Run`] cuts that into [`Unit`]s, which any thread or worker computes in
//! any order, and adds up their [`Part`]s. The same seed gives the same [`Results`] however the work is shared.
//!
//! ```
//! use knapsack_engine::simulation::{Run, Settings};
//!
//! let mut settings = Settings::default();
//! settings.set("rules", "mean")?;
//! settings.set("noise", "0")?;
//! settings.set("samples", "100")?;
//! let mut run = Run::new(&settings);
//! while let Some(unit) = run.next_unit() {
//!     run.add(unit.compute());
//! }
//! // With no noise the mean funds the better half of 30 projects: 16 + 17 + … + 30.
//! assert_eq!(run.results().unwrap().curves[0].points[0].mean, 345.0);
//! # Ok::<(), knapsack_engine::simulation::SettingError>(())
//! ```

mod batch;
mod casts;
mod counting;
mod csv;
mod draws;
mod fit;
mod model;
mod note;
mod plain;
mod results;
mod run;
mod sample;
mod settings;
mod tally;
mod two_projects;

pub use fit::ScenarioRefusal;
pub(crate) use fit::disagreement;
pub use note::Note;
#[doc(hidden)]
pub use results::Line;
pub use results::{Curve, Results, Standing, Variant, Winner};
pub use run::{Part, Run, Unit};
pub use sample::{Choice, Sample, SampledProject};
pub use settings::{Axis, Figure, Setting, SettingError, SettingFault, Settings};
pub use tally::Estimate;

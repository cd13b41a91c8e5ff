//! A simulation that runs in workers, and the views of it that Decide, Explore and Learn share.

mod canvas;
mod chart;
mod expertise;
mod figure;
mod numbers;
mod progress;
mod read_out;
mod screen;
mod swatch;
mod symbols;
mod table;
mod worker_pool;

pub use canvas::png;
pub use chart::{Chart, Marks};
pub use expertise::ExpertiseLine;
pub use figure::{Figure, Notes, Sentence};
pub use numbers::{NOTATION, nearest, of_best, place, with_margin};
pub use progress::{Progress, TableButton};
pub use swatch::Swatch;
pub use symbols::{Symbols, mathematics};
pub use worker_pool::{Phase, Simulation, cores};

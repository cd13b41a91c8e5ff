//! Reading QR codes, and comparing rules for a presentation.

use std::sync::Arc;

use knapsack_engine::Scenario;
use knapsack_workshop::{Outcomes, outcomes};
use serde::{Deserialize, Serialize};

use crate::{Ballots, Context, Job, Program, Request};

/// Finds the texts of the QR codes in a picture.
#[derive(Serialize, Deserialize)]
pub struct Scan {
    /// The pixels in a row.
    pub width: usize,
    /// Each pixel's brightness, row by row.
    pub greys: Vec<u8>,
}

impl Job for Scan {
    const NAME: &'static str = "scan";
    const PROGRAM: Program = Program::Files;
    type Output = Vec<String>;

    fn run(self, _: &Context) -> Self::Output {
        let height = self.greys.len().checked_div(self.width).unwrap_or(0);
        let mut picture = rqrr::PreparedImage::prepare_from_greyscale(self.width, height, |x, y| {
            self.greys[y * self.width + x]
        });
        picture.detect_grids().iter().filter_map(|grid| Some(grid.decode().ok()?.1)).collect()
    }
}

/// Decides a scenario under every method, and by its true values if it has them.
#[derive(Serialize, Deserialize)]
pub struct Compare(pub Arc<Scenario>, pub Ballots);

impl Job for Compare {
    const NAME: &'static str = "workshop-compare";
    type Output = Outcomes;

    fn run(self, context: &Context) -> Self::Output {
        outcomes(&self.1.put_into(self.0), || context.deadline(10.0))
    }
}

/// Runs the request if it is this module's job for the files program.
pub fn answer_scan(request: &Request) -> Option<Vec<u8>> {
    request.try_as::<Scan>()
}

/// Runs the request if it is this module's job for the compute program.
pub fn answer(request: &Request) -> Option<Vec<u8>> {
    request.try_as::<Compare>()
}

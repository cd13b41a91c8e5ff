//! Drawing samples.

use knapsack_engine::simulation::{Part, Sample, Settings, Unit};
use serde::{Deserialize, Serialize};

use crate::{Context, Job, Request};

impl Job for Unit {
    const NAME: &'static str = "unit";
    type Output = Part;

    fn run(self, _: &Context) -> Part {
        self.compute()
    }
}

/// Draws one sample of a run, with all that happened in it.
#[derive(Serialize, Deserialize)]
pub struct DrawSample {
    /// The run's settings.
    pub settings: Settings,
    /// Which of its variants.
    pub variant: usize,
    /// The value on its horizontal axis.
    pub x: f64,
    /// Which sample, from 0.
    pub index: u64,
}

impl Job for DrawSample {
    const NAME: &'static str = "sample";
    type Output = Sample;

    fn run(self, _: &Context) -> Sample {
        self.settings.sample(self.variant, self.x, self.index)
    }
}

/// Runs the request if it is one of this module's jobs.
pub fn answer(request: &Request) -> Option<Vec<u8>> {
    request.try_as::<Unit>().or_else(|| request.try_as::<DrawSample>())
}

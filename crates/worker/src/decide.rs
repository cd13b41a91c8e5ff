//! Filling the knapsack, or counting as a city does.

use std::sync::Arc;

use knapsack_engine::{DecideError, Decision, Method, Scenario, cities::CityMethod};
use serde::{Deserialize, Serialize};

use crate::{Ballots, Context, Job, Request};

/// Decides a scenario by its own method.
#[derive(Serialize, Deserialize)]
pub struct Decide {
    /// What to decide.
    pub scenario: Arc<Scenario>,
    /// Its ballots, if they were taken out.
    pub ballots: Ballots,
    /// The time limit.
    pub seconds: f64,
}

impl Job for Decide {
    const NAME: &'static str = "decide";
    type Output = Result<Decision, DecideError>;

    fn run(self, context: &Context) -> Self::Output {
        let method = Method::of(&self.scenario);
        let reads_ballots = method == Method::City(CityMethod::EqualShares);
        let scenario = if reads_ballots { self.ballots.put_into(self.scenario) } else { self.scenario };
        method.decide_reporting(&scenario, &mut context.deadline(self.seconds), &mut |share| {
            context.progress(share)
        })
    }
}

/// Runs the request if it is one of this module's jobs.
pub fn answer(request: &Request) -> Option<Vec<u8>> {
    request.try_as::<Decide>()
}

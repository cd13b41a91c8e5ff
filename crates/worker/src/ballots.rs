//! A scenario's ballots, on their way to a worker.

use std::sync::Arc;

use knapsack_engine::{Scenario, ballots::Log};
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

/// A log as bytes. It is packed once and not for every job, as a city's is long and changes far less often than a score.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Ballots(Arc<ByteBuf>);

impl Ballots {
    /// Packs a log that was taken out of its scenario.
    pub fn new(log: &Log) -> Self {
        Self(Arc::new(postcard::to_stdvec(log).ok().filter(|_| !log.is_empty()).unwrap_or_default().into()))
    }

    /// The scenario with them put back in.
    pub(crate) fn put_into(&self, mut scenario: Arc<Scenario>) -> Arc<Scenario> {
        if let Ok(log) = postcard::from_bytes(&self.0) {
            Arc::make_mut(&mut scenario).put_log(log);
        }
        scenario
    }
}

//! The part of the settings that comes from a user's own scenario.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{AXES, Axis, Settings, text};
use crate::{Money, simulation::note::Note};

/// What the simulation keeps of a scenario: its scored projects, and its groups.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Own {
    pub(crate) costs: Vec<Money>,
    pub(crate) budget: Money,
    pub(crate) mean_scores: Vec<f64>,
    pub(crate) types: Vec<Option<f64>>,
    pub(crate) per_cost: bool,
    pub(crate) weights: Vec<f64>,
    pub(crate) cutoffs: Vec<f64>,
    /// The middle of the stated expertise, and each group's place about it from −1 to 1.
    pub(crate) expertise: Option<(f64, Vec<f64>)>,
    /// The score that gives no support.
    pub(crate) worst: f64,
    /// Whether a group stands for several ballots.
    pub(crate) has_ballots: bool,
    /// The scenario as it is: a value for each axis.
    pub(crate) point: [f64; AXES],
    pub(crate) seed: u64,
    pub(crate) spend_rest: bool,
    pub(crate) notes: Vec<Note>,
}

impl Settings {
    pub(crate) fn for_own(own: Arc<Own>) -> Self {
        let mut lists = own.point.map(|value| vec![value]);
        let beta = own.point[Axis::Beta as usize];
        let mut betas = text::steps(0.0, (beta / 10.0).ceil().max(1.0) / 2.0, 21);
        betas.retain(|other| (other - beta).abs() > 1e-9);
        betas.insert(betas.partition_point(|&other| other < beta), beta);
        lists[Axis::Beta as usize] = betas;
        Self { lists, seed: own.seed, spend_rest: own.spend_rest, own: Some(own), ..Self::default() }
    }

    /// The β of a scenario's groups as they are.
    pub fn own_beta(&self) -> Option<f64> {
        self.own.as_ref().map(|own| own.point[Axis::Beta as usize])
    }
}

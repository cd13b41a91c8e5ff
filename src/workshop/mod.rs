//! Collecting scores by ballot, presenting, and the class experiment.

mod address;
mod ballot;
mod collect;
mod counting;
mod experiment;
mod hand_in;
mod issuing;
mod present;
mod qr;
mod wording;

pub use ballot::BallotPage;
pub use collect::Collect;
pub use counting::{CountNotes, ScaleChange, TermsChange, TermsWarning, WeightingQuestion};
pub use experiment::{ExperimentPage, RehearsalNote};
pub use hand_in::HandInPage;
pub use present::Present;

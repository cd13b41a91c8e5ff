//! Why a ballot is not accepted.

/// It displays as the cause and the remedy.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[expect(missing_docs, reason = "each variant's message says what it is")]
pub enum Refusal {
    #[error("It was cut short or changed in copying. Ask for it again.")]
    Damaged,
    #[error("It was made by a newer version of the app (ballot format {0}). Reload this page to update.")]
    Newer(u8),
    #[error("There is no ballot in it. A ballot's code starts with KNAP-.")]
    Absent,
    #[error("It is an empty ballot. The voter fills it in, and sends the code from its last step.")]
    NotFilledIn,
    #[error("It belongs to another scenario. Open that one to count it, or hand out this one's ballot.")]
    Foreign,
    #[error("Its group has been removed. Undo that, or hand out another group's ballot.")]
    GroupRemoved,
    #[error(
        "It was scored from {worst} to {best}, and the scale has changed since. Change it back, or hand out new ballots."
    )]
    OtherScale { worst: f64, best: f64 },
    #[error("It has no score for any project here. The voter should score at least one.")]
    NoScores,
}

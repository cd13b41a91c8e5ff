//! Why a ballot is not accepted.

/// What is wrong with a ballot, or with the text that should hold one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    /// It was cut short or changed.
    Damaged,
    /// It is in this later format.
    Newer(u8),
    /// There is none in the text.
    Absent,
    /// It is the blank, not a filled ballot.
    NotFilledIn,
    /// It belongs to another scenario.
    Foreign,
    /// It has no score.
    NoScores,
    /// It is larger than any ballot for these projects.
    TooLarge,
    /// A score is outside the scale, or its places do not run 1, 2, 3.
    OffScale,
    /// It ticks more projects than this.
    TooManyTicks(u32),
    /// What it ticks costs more than the budget.
    OverBudget,
    /// It answers no ballot that the room handed out.
    NotAsked,
}

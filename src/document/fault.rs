//! Why a typed text cannot be read.

use knapsack_engine::Money;
use knapsack_formats::CellError;
use knapsack_messages::t;
use knapsack_wording::cell_error;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FieldFault {
    Unreadable(CellError),
    /// It has three digits after its only mark. This is the amount if they are no decimals.
    TwoMeanings(Money),
    NoBudget,
    NoCost,
    NoScaleEnd,
    SameScaleEnds,
    SeedNotWhole,
    ShareStepZero,
    NoGroupName,
    GroupNameTaken,
    WeightNotPositive,
    NegativeUncertainty,
}

impl From<CellError> for FieldFault {
    fn from(error: CellError) -> Self {
        Self::Unreadable(error)
    }
}

impl FieldFault {
    /// What is wrong, and what to do.
    pub fn message(self) -> String {
        match self {
            Self::Unreadable(error) => cell_error(&error),
            Self::TwoMeanings(whole) => t!(fault_two_meanings, whole = whole.to_string()),
            Self::NoBudget => t!(fault_no_budget),
            Self::NoCost => t!(fault_no_cost),
            Self::NoScaleEnd => t!(fault_no_scale_end),
            Self::SameScaleEnds => t!(fault_same_scale_ends),
            Self::SeedNotWhole => t!(fault_seed),
            Self::ShareStepZero => t!(fault_share_step),
            Self::NoGroupName => t!(fault_no_group_name),
            Self::GroupNameTaken => t!(fault_group_name_taken),
            Self::WeightNotPositive => t!(fault_weight),
            Self::NegativeUncertainty => t!(fault_negative_uncertainty),
        }
    }
}

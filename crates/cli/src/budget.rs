//! An amount given as `--budget`.

use std::str::FromStr;

use knapsack_engine::{Money, MoneyError};
use knapsack_formats::{DecimalMark, internal::typed};

use crate::notice;

#[derive(Clone)]
pub(crate) struct Budget {
    amount: Money,
    /// How the amount may differ from what was meant.
    remark: Option<String>,
}

impl FromStr for Budget {
    type Err = MoneyError;

    fn from_str(text: &str) -> Result<Self, MoneyError> {
        let (amount, is_rounded) = Money::parse_rounded(text)?;
        let remark = match typed::amount(text, DecimalMark::Comma) {
            Ok(Some(thousands)) if thousands > amount => Some(format!(
                "The budget was read as {amount}. If {thousands} was meant, leave out the point."
            )),
            _ => is_rounded
                .then(|| format!("Amounts are kept to six decimals, so the budget was rounded to {amount}.")),
        };
        Ok(Self { amount, remark })
    }
}

impl Budget {
    /// The amount. Any remark on it goes to standard error.
    pub(crate) fn take(&self) -> Money {
        self.remark.iter().for_each(|remark| notice(format_args!("note: {remark}")));
        self.amount
    }
}

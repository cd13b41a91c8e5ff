//! Results as an Excel workbook.

use knapsack_engine::{Decision, Group, Money, Scenario, ScoreMeaning};
use knapsack_messages::t;
use rust_xlsxwriter::{Format, Workbook, Worksheet, XlsxError};

use super::{Value, table};

/// Why a workbook could not be written, as a sentence.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("The workbook could not be written: {cause} Save the result as CSV instead.")]
pub struct WriteError {
    cause: String,
    is_text_too_long: bool,
}

impl WriteError {
    /// The sentence in the user's language, without the library's English.
    #[doc(hidden)]
    pub fn message(&self) -> String {
        if self.is_text_too_long { t!(sheet_text_too_long) } else { t!(sheet_not_written) }
    }
}

impl From<XlsxError> for WriteError {
    fn from(error: XlsxError) -> Self {
        Self {
            cause: error.to_string(),
            is_text_too_long: matches!(error, XlsxError::MaxStringLengthExceeded),
        }
    }
}

/// A workbook with the table on one sheet and, if there are decisions, their settings on a second.
///
/// # Errors
/// If a text is longer than the 32,767 characters that a cell holds.
pub fn xlsx(scenario: &Scenario, decisions: &[Decision]) -> Result<Vec<u8>, WriteError> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet().set_name(t!(sheet_name_projects))?;
    fill(sheet.set_freeze_panes(1, 0)?, table(scenario, decisions))?;
    if !decisions.is_empty() {
        fill(
            workbook.add_worksheet().set_name(t!(sheet_name_settings))?,
            settings(scenario, decisions).into_iter(),
        )?;
    }
    Ok(workbook.save_to_buffer()?)
}

/// A workbook with only the headers, to fill in.
///
/// # Errors
/// If the library that writes workbooks fails.
pub fn template() -> Result<Vec<u8>, WriteError> {
    let mut scenario = Scenario::new(Money::ZERO);
    scenario.groups = (1..=3).map(|number| Group::new(t!(sheet_template_group, number))).collect();
    xlsx(&scenario, &[])
}

fn settings(scenario: &Scenario, decisions: &[Decision]) -> Vec<Vec<Value>> {
    let text = Value::Text;
    let yes = |yes: bool| text(if yes { t!(sheet_yes) } else { t!(sheet_no) });
    let each = |label: String, value: &dyn Fn(&Decision) -> Value| {
        std::iter::once(text(label)).chain(decisions.iter().map(value)).collect()
    };
    let meaning = match scenario.score_meaning {
        ScoreMeaning::Benefit => t!(sheet_meaning_benefit),
        ScoreMeaning::PerCost => t!(sheet_meaning_per_cost),
    };
    vec![
        vec![text(t!(sheet_decision)), text(scenario.title.clone())],
        vec![text(t!(sheet_budget)), Value::Amount(scenario.budget), text(scenario.currency.clone())],
        vec![text(t!(sheet_meaning)), text(meaning)],
        vec![text(t!(sheet_worst)), Value::Number(scenario.scale.map(|scale| scale.worst))],
        vec![text(t!(sheet_best)), Value::Number(scenario.scale.map(|scale| scale.best))],
        vec![text(t!(sheet_conditions)), Value::Number(Some(scenario.constraints.len() as f64))],
        vec![text(t!(sheet_spend_rest)), yes(scenario.spend_rest)],
        vec![text(t!(sheet_seed)), text(scenario.seed.to_string())],
        each(t!(sheet_rule), &|decision| text(decision.method.id().into())),
        each(t!(sheet_spent), &|decision| Value::Amount(decision.cost)),
        each(t!(sheet_worth), &|decision| Value::Number(Some(decision.objective))),
        each(t!(sheet_proven), &|decision| {
            if decision.method.is_knapsack() { yes(decision.optimal) } else { Value::Number(None) }
        }),
        each(t!(sheet_by_lot), &|decision| decision.tied.map_or(text(t!(sheet_not_known)), yes)),
    ]
}

fn fill(sheet: &mut Worksheet, rows: impl Iterator<Item = Vec<Value>>) -> Result<(), XlsxError> {
    let (bold, plain) = (Format::new().set_bold(), Format::new());
    let mut widths = Vec::new();
    for (row, values) in (0..).zip(rows) {
        widths.resize(widths.len().max(values.len()), 12);
        for ((column, value), width) in (0..).zip(values).zip(&mut widths) {
            match value {
                Value::Number(None) => continue,
                Value::Number(Some(number)) => sheet.write_number(row, column, number)?,
                // A spreadsheet keeps 15 digits, so a longer amount stays exact only as text.
                Value::Amount(amount) if amount.to_string().len() > 15 => {
                    sheet.write_string(row, column, amount.to_string())?
                }
                Value::Amount(amount) => {
                    sheet.write_number(row, column, amount.to_string().parse().unwrap_or(amount.to_f64()))?
                }
                Value::Text(text) => {
                    *width = (text.chars().count() + 2).clamp(*width, 50);
                    sheet.write_string_with_format(
                        row,
                        column,
                        text,
                        if row == 0 { &bold } else { &plain },
                    )?
                }
            };
        }
    }
    for (column, width) in (0..).zip(widths) {
        sheet.set_column_width(column, width as f64)?;
    }
    Ok(())
}

//! Results as an Excel workbook.

use knapsack_engine::{Decision, Group, Money, Scenario, ScoreMeaning};
use rust_xlsxwriter::{Format, Workbook, Worksheet, XlsxError};

use super::{Value, table};

/// Why a workbook could not be written, as a sentence.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("The workbook could not be written: {0} Save the result as CSV instead.")]
pub struct WriteError(String);

impl From<XlsxError> for WriteError {
    fn from(error: XlsxError) -> Self {
        Self(error.to_string())
    }
}

/// A workbook with the table on one sheet and, if there are decisions, their settings on a second.
pub fn xlsx(scenario: &Scenario, decisions: &[Decision]) -> Result<Vec<u8>, WriteError> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet().set_name("Projects")?;
    fill(sheet.set_freeze_panes(1, 0)?, table(scenario, decisions))?;
    if !decisions.is_empty() {
        fill(workbook.add_worksheet().set_name("Settings")?, settings(scenario, decisions).into_iter())?;
    }
    Ok(workbook.save_to_buffer()?)
}

/// A workbook with only the headers, to fill in.
pub fn template() -> Result<Vec<u8>, WriteError> {
    let mut scenario = Scenario::new(Money::ZERO);
    scenario.groups = ["Group 1", "Group 2", "Group 3"].map(Group::new).into();
    xlsx(&scenario, &[])
}

fn settings(scenario: &Scenario, decisions: &[Decision]) -> Vec<Vec<Value>> {
    let text = |text: &str| Value::Text(text.into());
    let yes = |yes: bool| text(if yes { "yes" } else { "no" });
    let each = |label: &str, value: &dyn Fn(&Decision) -> Value| {
        std::iter::once(text(label)).chain(decisions.iter().map(value)).collect()
    };
    let meaning = match scenario.score_meaning {
        ScoreMeaning::Benefit => "the project's whole value",
        ScoreMeaning::PerCost => "value for money",
    };
    vec![
        vec![text("Decision"), text(&scenario.title)],
        vec![text("Budget"), Value::Amount(scenario.budget), text(&scenario.currency)],
        vec![text("A score means"), text(meaning)],
        vec![text("Worst score"), Value::Number(scenario.scale.map(|scale| scale.worst))],
        vec![text("Best score"), Value::Number(scenario.scale.map(|scale| scale.best))],
        vec![text("Conditions"), Value::Number(Some(scenario.constraints.len() as f64))],
        vec![text("Spend the rest"), yes(scenario.spend_rest)],
        vec![text("Seed of the lot"), text(&scenario.seed.to_string())],
        each("Rule", &|decision| text(decision.rule.id())),
        each("Spent", &|decision| Value::Amount(decision.cost)),
        each("Worth funded", &|decision| Value::Number(Some(decision.objective))),
        each("Proven best", &|decision| yes(decision.optimal)),
        each("Settled by lot", &|decision| decision.tied.map_or(text("not known"), yes)),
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

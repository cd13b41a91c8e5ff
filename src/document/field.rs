//! Everything in a scenario that can be typed.

use knapsack_engine::{Money, Scenario};
use knapsack_formats::{CellError, DecimalMark, internal::typed};
use knapsack_messages::{list, t};
use serde::{Deserialize, Serialize};

use super::{FieldFault, categories};
use crate::browser::format;

/// The serde names are part of the stored record, and so stay for good.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Property {
    Title,
    Note,
    Currency,
    Budget,
    Seed,
    Worst,
    Best,
    GroupName,
    Weight,
    Cutoff,
    Expertise,
    ProjectName,
    Cost,
    Type,
    Category,
    Description,
    TrueValue,
    Score,
    Uncertainty,
    ShareStep,
}

/// A property, with the ids of the project and the group that it belongs to.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Field {
    pub property: Property,
    pub project: Option<String>,
    pub group: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Text(String),
    /// With its currency.
    Amount(Money, String),
    Number(Option<f64>),
}

impl Field {
    pub fn of_scenario(property: Property) -> Self {
        Self { property, project: None, group: None }
    }

    pub fn of_project(property: Property, id: &str) -> Self {
        Self { property, project: Some(id.to_owned()), group: None }
    }

    pub fn of_group(property: Property, id: &str) -> Self {
        Self { property, project: None, group: Some(id.to_owned()) }
    }

    pub fn of_cell(property: Property, project: &str, group: &str) -> Self {
        Self { property, project: Some(project.to_owned()), group: Some(group.to_owned()) }
    }

    /// The places of its project and group (0 where it has none), unless one of them is gone.
    pub fn place(&self, scenario: &Scenario) -> Option<(usize, usize)> {
        let (of_project, of_group) = self.property.owners();
        let row = if of_project { scenario.project_index(self.project.as_ref()?)? } else { 0 };
        let column = if of_group { scenario.group_index(self.group.as_ref()?)? } else { 0 };
        Some((row, column))
    }
}

impl Property {
    /// Whether it belongs to a project, and whether to a group.
    const fn owners(self) -> (bool, bool) {
        use Property::*;
        match self {
            Title | Note | Currency | Budget | Seed | Worst | Best | ShareStep => (false, false),
            GroupName | Weight | Cutoff | Expertise => (false, true),
            ProjectName | Cost | Type | Category | Description | TrueValue => (true, false),
            Score | Uncertainty => (true, true),
        }
    }

    /// Whether it is an amount of money.
    pub const fn is_amount(self) -> bool {
        matches!(self, Self::Budget | Self::Cost | Self::ShareStep)
    }

    /// Whether a number in it may need a minus, which the decimal keypad of an iPhone lacks.
    pub fn may_be_negative(self, scenario: &Scenario) -> bool {
        match self {
            Self::Budget | Self::Cost | Self::ShareStep | Self::Weight | Self::Uncertainty => false,
            Self::Score | Self::Cutoff => {
                scenario.scale.is_none_or(|scale| scale.worst.min(scale.best) < 0.0)
            }
            _ => true,
        }
    }

    /// Names the field at a place from [`Field::place`], for labels and messages.
    pub fn label(self, scenario: &Scenario, (row, column): (usize, usize)) -> String {
        let project = || &scenario.projects[row].name;
        let group = || &scenario.groups[column].name;
        match self {
            Self::Title => t!(field_title),
            Self::Note => t!(field_note),
            Self::Currency => t!(field_currency),
            Self::Budget => t!(field_budget),
            Self::Seed => t!(field_seed),
            Self::ShareStep => t!(field_share_step),
            Self::Worst => t!(field_worst),
            Self::Best => t!(field_best),
            Self::GroupName => t!(field_group_name, number = (column + 1).to_string()),
            Self::Weight => t!(field_weight, group = group()),
            Self::Cutoff => t!(field_cutoff, group = group()),
            Self::Expertise => t!(field_expertise, group = group()),
            Self::ProjectName => t!(field_project_name, number = (row + 1).to_string()),
            Self::Cost => t!(field_cost, project = project()),
            Self::Type => t!(field_type, project = project()),
            Self::Category => t!(field_category, project = project()),
            Self::Description => t!(field_description, project = project()),
            Self::TrueValue => t!(field_true_value, project = project()),
            Self::Score => match scenario.counted_turnout().map(|turnout| turnout.gave_points) {
                None => t!(field_score, group = group(), project = project()),
                Some(false) => t!(field_votes, group = group(), project = project()),
                Some(true) => t!(field_points, group = group(), project = project()),
            },
            Self::Uncertainty => t!(field_uncertainty, group = group(), project = project()),
        }
    }

    pub fn read(self, scenario: &Scenario, (row, column): (usize, usize)) -> Value {
        let (project, group) = (|| &scenario.projects[row], || &scenario.groups[column]);
        let amount = |amount| Value::Amount(amount, scenario.currency.clone());
        match self {
            Self::Title => Value::Text(scenario.title.clone()),
            Self::Note => Value::Text(scenario.note.clone()),
            Self::Currency => Value::Text(scenario.currency.clone()),
            Self::Budget => amount(scenario.budget),
            Self::Seed => Value::Text(scenario.seed.to_string()),
            Self::ShareStep => scenario.share_terms.step.map_or(Value::Number(None), amount),
            Self::Worst => Value::Number(scenario.scale.map(|scale| scale.worst)),
            Self::Best => Value::Number(scenario.scale.map(|scale| scale.best)),
            Self::GroupName => Value::Text(group().name.clone()),
            Self::Weight => Value::Number(Some(group().weight)),
            Self::Cutoff => Value::Number(group().cutoff),
            Self::Expertise => Value::Number(group().expertise),
            Self::ProjectName => Value::Text(project().name.clone()),
            Self::Cost => amount(project().cost),
            Self::Type => Value::Number(project().project_type),
            Self::Category => Value::Text(project().categories().collect::<Vec<_>>().join(", ")),
            Self::Description => Value::Text(project().description.clone()),
            Self::TrueValue => Value::Number(project().true_value),
            Self::Score if scenario.counted_turnout().is_some() => {
                Value::Number(scenario.votes_from(row, column))
            }
            Self::Score => Value::Number(project().scores.get(column)),
            Self::Uncertainty => Value::Number(project().uncertainty.get(column)),
        }
    }

    /// Reads `text` into the scenario, or leaves it unchanged.
    pub(super) fn write(
        self,
        scenario: &mut Scenario,
        (row, column): (usize, usize),
        text: &str,
        mark: DecimalMark,
    ) -> Result<(), FieldFault> {
        let words = text.trim().to_owned();
        let number = || typed::number(text, mark);
        let amount = |missing: FieldFault| read_amount(text, mark)?.ok_or(missing);
        match self {
            Self::Title => scenario.title = words,
            Self::Note => scenario.note = words,
            Self::Currency => scenario.currency = words,
            Self::Budget => scenario.budget = amount(FieldFault::NoBudget)?,
            Self::Seed => scenario.seed = words.parse().map_err(|_| FieldFault::SeedNotWhole)?,
            Self::ShareStep => match read_amount(text, mark)? {
                Some(Money::ZERO) => return Err(FieldFault::ShareStepZero),
                step => scenario.share_terms.step = step,
            },
            // The document reads the two together.
            Self::Worst | Self::Best => {}
            Self::GroupName => {
                if words.is_empty() {
                    return Err(FieldFault::NoGroupName);
                }
                if scenario
                    .groups
                    .iter()
                    .enumerate()
                    .any(|(other, group)| other != column && group.name == words)
                {
                    return Err(FieldFault::GroupNameTaken);
                }
                scenario.groups[column].name = words;
            }
            Self::Weight => {
                let weight = number()?.filter(|weight| *weight > 0.0);
                scenario.groups[column].weight = weight.ok_or(FieldFault::WeightNotPositive)?;
            }
            Self::Cutoff => scenario.groups[column].cutoff = number()?,
            Self::Expertise => scenario.groups[column].expertise = number()?,
            Self::ProjectName => scenario.projects[row].name = words,
            Self::Cost => scenario.projects[row].cost = amount(FieldFault::NoCost)?,
            Self::Type => scenario.projects[row].project_type = number()?,
            Self::Category => scenario.projects[row].category = categories::read(scenario, &words),
            Self::Description => scenario.projects[row].description = words,
            Self::TrueValue => scenario.projects[row].true_value = number()?,
            Self::Score => {
                let voters = scenario.counted_turnout().map_or(1.0, |_| scenario.groups[column].weight);
                scenario.projects[row].scores.set(column, number()?.map(|typed| typed / voters));
            }
            Self::Uncertainty => {
                if number()?.is_some_and(|uncertainty| uncertainty < 0.0) {
                    return Err(FieldFault::NegativeUncertainty);
                }
                scenario.projects[row].uncertainty.set(column, number()?);
            }
        }
        Ok(())
    }

    /// Why `text` was once refused here. It may change `scratch`, a copy of the scenario.
    pub(super) fn fault_of(self, scratch: &mut Scenario, place: (usize, usize), text: &str) -> FieldFault {
        if matches!(self, Self::Worst | Self::Best) {
            return scale_end(text, DecimalMark::Point).err().unwrap_or(FieldFault::SameScaleEnds);
        }
        for mark in [DecimalMark::Point, DecimalMark::Comma] {
            if let Err(fault) = self.write(scratch, place, text, mark) {
                return fault;
            }
        }
        // The other group may have been renamed since.
        if self == Self::GroupName { FieldFault::GroupNameTaken } else { CellError::NotANumber.into() }
    }
}

/// Reads a typed amount. `70.000` is refused where the point is the decimal mark: money seldom has three decimals.
pub fn read_amount(text: &str, mark: DecimalMark) -> Result<Option<Money>, FieldFault> {
    let other = if mark == DecimalMark::Point { DecimalMark::Comma } else { DecimalMark::Point };
    match (typed::amount(text, mark)?, typed::amount(text, other)) {
        (Some(decimal), Ok(Some(thousands))) if decimal < thousands => {
            Err(FieldFault::TwoMeanings(thousands))
        }
        (amount, _) => Ok(amount),
    }
}

/// What to tell the user if any of these typed amounts has too many decimals to be kept as it is.
pub fn rounding_notice<'a>(texts: impl IntoIterator<Item = &'a str>) -> Option<String> {
    let mark = format::decimal_mark();
    let change = |text: &str| {
        let amount = typed::rounded_amount(text, mark)?;
        Some(t!(rounded_amount, typed = text.trim(), kept = format::editable(amount)))
    };
    let changes: Vec<String> = texts.into_iter().filter_map(change).collect();
    (!changes.is_empty()).then(|| t!(rounded_amounts, changes = list(&changes, 3)))
}

pub(super) fn scale_end(text: &str, mark: DecimalMark) -> Result<f64, FieldFault> {
    typed::number(text, mark)?.ok_or(FieldFault::NoScaleEnd)
}

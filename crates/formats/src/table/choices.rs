//! The parts of a table's reading that a user can set, and the questions that offer them.

use std::collections::BTreeMap;

use knapsack_engine::{Money, Project, Scale, Scenario};
use knapsack_messages::{sentences, t};
use serde::{Deserialize, Serialize};

use super::Layout;
use crate::{DecimalMark, Options, ReadError, error::excerpt, fault::Fault};

/// In place of a question: all of them together.
pub const ALL: &str = "all";
/// In place of a column or a sheet: none.
pub const NONE: &str = "none";

/// What each row of a table is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Shape {
    /// A project.
    #[default]
    Projects,
    /// One person's review of one project.
    Reviews,
    /// One person's answers to a form. It becomes a ballot.
    Respondents,
    /// A group, with the projects across the top.
    Groups,
}

/// What a table's column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Role {
    /// The project's name.
    Name,
    /// The project's id.
    Id,
    /// The project's cost.
    Cost,
    /// A group's scores, a criterion of a review, or an answer on a form.
    Scores,
    /// Who gave the row's scores, or the group that they belong to.
    Group,
    /// The project's type, as a number.
    Type,
    /// The project's category.
    Category,
    /// The project's description.
    Description,
    /// Nothing that is read.
    Skip,
    /// Votes that are taken off the others.
    Against,
}

impl Role {
    /// Whether its cells are read as numbers.
    pub fn is_numeric(self) -> bool {
        matches!(self, Self::Cost | Self::Scores | Self::Type | Self::Against)
    }

    fn is_shared(self) -> bool {
        matches!(self, Self::Scores | Self::Skip | Self::Against)
    }
}

/// What the values in the columns of scores mean.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Values {
    /// A blank is no judgement.
    #[default]
    Scores,
    /// A blank is a no.
    Ticks,
    /// 1 is best, and a blank comes last.
    Ranks,
    /// They add up, and a blank is zero.
    Votes,
}

/// Projects from elsewhere, which a table's are matched with by name.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ProjectList {
    /// What the user calls it, such as its file's name.
    pub name: String,
    /// Without scores.
    pub projects: Vec<Project>,
    /// The ids of those that have no cost yet.
    pub uncosted: Vec<String>,
    /// That of the costs.
    pub currency: String,
    /// If it states one.
    pub budget: Option<Money>,
    /// That of its scenario.
    pub scale: Option<Scale>,
    /// Whether a form's responses are added to it. Otherwise it only lends its costs.
    pub takes_responses: bool,
}

impl ProjectList {
    /// A scenario's projects.
    pub fn of(name: String, scenario: &Scenario, takes_responses: bool) -> Self {
        let mut projects = scenario.projects.clone();
        projects.iter_mut().for_each(|it| (it.scores, it.uncertainty) = Default::default());
        let (currency, budget, scale) = (scenario.currency.clone(), Some(scenario.budget), scenario.scale);
        Self { name, projects, uncosted: Vec::new(), currency, budget, scale, takes_responses }
    }

    /// The projects of a table that lends its costs.
    ///
    /// # Errors
    /// If it has no costs.
    pub fn of_table(name: String, scenario: &Scenario, layout: &Layout) -> Result<Self, ReadError> {
        if !layout.has_costs {
            return Err(Fault::ListWithoutCosts(excerpt(&name)).into());
        }
        let uncosted = layout
            .unread
            .iter()
            .filter(|it| it.group.is_none())
            .filter_map(|it| it.project.clone())
            .collect();
        let budget = (!layout.lacks_budget).then_some(scenario.budget);
        Ok(Self { uncosted, budget, ..Self::of(name, scenario, false) })
    }
}

/// What the user has said about a table, beyond the released [`Options`]. The rest is worked out.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Choices {
    /// See [`Choice`] for each.
    pub(crate) shape: Option<Shape>,
    pub(crate) header: Option<(u32, u32)>,
    pub(crate) named_roles: Vec<(String, Role)>,
    pub(crate) question: Option<String>,
    pub(crate) values: Option<Values>,
    pub(crate) words: BTreeMap<String, Option<f64>>,
    pub(crate) weights: BTreeMap<String, f64>,
    pub(crate) cost_zeros: Option<u8>,
    pub(crate) encoding: Option<String>,
    pub(crate) each_sheet: bool,
    pub(crate) cost_sheet: Option<String>,
    pub(crate) reads_hidden: bool,
    pub(crate) counts_once: Option<bool>,
    pub(crate) matches: BTreeMap<String, Option<String>>,
    /// Where the costs come from, if not from the table's own file.
    pub list: Option<ProjectList>,
}

/// One thing that a user says about a table.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Choice {
    /// What a row is.
    Shape(Shape),
    /// The header's first and last row, from 1.
    Header(u32, u32),
    /// The role of the column with this index.
    Role(u32, Role),
    /// The role of the column with this header or letter.
    NamedRole(String, Role),
    /// The question of a form that is counted, by a part of its text, or [`ALL`].
    Question(String),
    /// What the values mean.
    Values(Values),
    /// The number that a text stands for, or a blank.
    Word(String, Option<f64>),
    /// A criterion's weight.
    Weight(String, f64),
    /// The zeros that costs leave out: 3 for thousands.
    CostZeros(u8),
    /// A code page, by its name.
    Encoding(String),
    /// The one sheet of scores.
    Sheet(String),
    /// Each sheet is one judge's.
    EachSheet,
    /// The sheet with the costs, or [`NONE`].
    CostSheet(String),
    /// Whether hidden rows and columns are read.
    Hidden(bool),
    /// Whether only the last response from an e-mail address counts.
    Once(bool),
    /// The listed project that one of the table's is, by their names. Without one it is left out, and with an empty
    /// one it is a project of its own.
    Match(String, Option<String>),
    /// How to read numbers that could mean two things.
    Mark(Option<DecimalMark>),
    /// The range of the scores.
    Scale(Scale),
}

/// A part of the reading, with its alternatives. It is worded in the language that was spoken while reading.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Setting {
    /// A label or a question.
    pub label: String,
    /// Each with its own label.
    pub answers: Vec<(String, Choice)>,
    /// The place of the one that was taken. Without one, the table does not open until the user answers.
    pub taken: Option<usize>,
}

impl Setting {
    /// A question whose first answer was taken.
    pub(crate) fn new(label: String, answers: impl IntoIterator<Item = (String, Choice)>) -> Self {
        Self { label, answers: answers.into_iter().collect(), taken: Some(0) }
    }

    /// The question, and the answer that was taken.
    pub fn told(&self) -> String {
        let taken = self.taken.and_then(|at| self.answers.get(at));
        sentences([self.label.clone(), taken.map(|(answer, _)| t!(doubt_taken, answer)).unwrap_or_default()])
    }

    /// Whether it matters in a table that only lends its costs.
    pub fn is_about_costs(&self) -> bool {
        self.answers
            .iter()
            .any(|(_, choice)| matches!(choice, Choice::Role(_, Role::Cost) | Choice::CostZeros(_)))
    }

    pub(crate) fn taking(self, taken: &Choice) -> Self {
        Self { taken: self.answers.iter().position(|(_, choice)| choice == taken), ..self }
    }
}

impl Options {
    /// Takes a user's word on a table, and forgets what was said of the rows and columns that it replaces.
    #[doc(hidden)]
    pub fn choose(&mut self, choice: Choice) {
        if matches!(choice, Choice::Sheet(_) | Choice::EachSheet) {
            (self.swapped, self.choices.shape, self.choices.header) = (None, None, None);
        }
        if matches!(choice, Choice::Sheet(_) | Choice::EachSheet | Choice::Shape(_) | Choice::Header(..)) {
            self.choices.question = None;
            self.choices.weights.clear();
            self.roles.clear();
        }
        let choices = &mut self.choices;
        match choice {
            Choice::Shape(shape) => {
                (choices.shape, self.swapped) = (Some(shape), Some(shape == Shape::Groups))
            }
            Choice::Header(first, last) => choices.header = Some((first, last)),
            Choice::Role(column, role) => {
                self.roles.retain(|_, other| *other != role || role.is_shared());
                self.roles.insert(column, role);
            }
            Choice::NamedRole(column, role) => choices.named_roles.push((column, role)),
            Choice::Question(text) => {
                (choices.question, choices.values) = (Some(text), None);
                self.roles.retain(|_, role| *role != Role::Scores);
            }
            Choice::Values(values) => choices.values = Some(values),
            Choice::Word(text, number) => _ = choices.words.insert(text.to_lowercase(), number),
            Choice::Weight(criterion, weight) => _ = choices.weights.insert(criterion.to_lowercase(), weight),
            Choice::CostZeros(zeros) => choices.cost_zeros = Some(zeros),
            Choice::Encoding(name) => choices.encoding = Some(name),
            Choice::Sheet(name) => (self.sheet, choices.each_sheet) = (Some(name), false),
            Choice::EachSheet => (self.sheet, choices.each_sheet) = (None, true),
            Choice::CostSheet(name) => choices.cost_sheet = Some(name),
            Choice::Hidden(is_read) => choices.reads_hidden = is_read,
            Choice::Once(is_once) => choices.counts_once = Some(is_once),
            Choice::Match(name, listed) => {
                choices
                    .matches
                    .retain(|_, other| listed.as_ref().is_none_or(String::is_empty) || *other != listed);
                choices.matches.insert(name, listed);
            }
            Choice::Mark(mark) => self.decimal_mark = mark,
            Choice::Scale(scale) => self.scale = Some(scale),
        }
    }
}

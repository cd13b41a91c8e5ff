//! Reading the cells of scores. What their values mean is decided from all of them.

use std::collections::HashMap;

use knapsack_engine::Scale;
use knapsack_messages::t;

use super::{
    Choice, Field, Report, Role, Source, Values,
    numbers::evident,
    statement::values_name,
    texts::{Meaning, Texts},
    written::Written,
};
use crate::{
    Options,
    numeral::is_blank,
    sheet::{FilledCell, Kind},
};

pub(super) struct Scorer<'a> {
    /// Of each text that is no plain number.
    meanings: HashMap<&'a str, Meaning>,
    pub(super) values: Values,
    /// That of the words or labels, if they tell it.
    pub(super) scale: Option<Scale>,
    has_places: bool,
    has_words: bool,
}

pub(super) fn counted<'f, 'a>(fields: &'f [Field<'a>]) -> impl Iterator<Item = &'f Field<'a>> + Clone {
    fields.iter().filter(|field| matches!(field.role, Role::Scores | Role::Against) && !field.names_projects)
}

impl<'a> Scorer<'a> {
    pub(super) fn new(fields: &[Field<'a>], source: Source, report: &mut Report) -> Self {
        let texts = Texts::of(fields, source);
        texts.tell(fields, source.options, report);
        let has_places = texts.all.iter().any(|text| matches!(text.written, Some(Written::Place(_))));
        Self {
            meanings: texts.all.iter().map(|text| (text.text, text.meaning)).collect(),
            values: Values::Scores,
            scale: texts.scale(source.options),
            has_places,
            has_words: texts.range.is_some(),
        }
    }

    pub(super) fn read(&self, field: &Field, cell: &FilledCell) -> Meaning {
        match evident(cell) {
            Some(number) if !field.is_echo(cell) => Ok(Some(number + 0.0)),
            _ if field.is_echo(cell) => Ok(Some(1.0)),
            _ => self
                .meanings
                .get(&*cell.text)
                .filter(|_| cell.kind == Kind::Text)
                .copied()
                .unwrap_or_else(|| field.number(cell)),
        }
    }

    /// The first numbers of a column.
    pub(super) fn sample(&self, field: &Field) -> Vec<f64> {
        field.judged().filter_map(|cell| self.read(field, cell).ok()?).collect()
    }

    /// Whether the cells or the headers say that the numbers are places.
    pub(super) fn says_ranks(&self, fields: &[Field], is_named: bool) -> bool {
        let is_place = |number: &f64| *number >= 1.0 && number.fract() == 0.0;
        !self.has_words
            && (self.has_places || is_named)
            && counted(fields).all(|field| self.sample(field).iter().all(is_place))
    }

    /// Whether every cell that is filled is a one, a tick or a yes.
    pub(super) fn has_only_ones(&self, fields: &[Field]) -> bool {
        counted(fields).any(|field| field.profile.filled > 0)
            && counted(fields).all(|field| {
                field.cells.iter().all(|cell| matches!(self.read(field, cell), Ok(Some(1.0) | None)))
            })
    }

    /// Decides what the values of a table of projects or reviews mean. `named` is what its headers have said.
    pub(super) fn choose_values(
        &mut self,
        fields: &[Field],
        rows: usize,
        named: Option<Values>,
        is_export: bool,
        options: &Options,
        report: &mut Report,
    ) {
        let columns = counted(fields);
        let subtracts = columns.clone().any(|field| field.role == Role::Against);
        let are_ranks = columns.clone().next().is_some() && columns.clone().all(|field| field.names_ranks());
        let has_blanks = columns
            .clone()
            .any(|field| field.cells.len() < rows || field.cells.iter().any(|cell| is_blank(&cell.text)));
        self.values = match options.choices.values.or(named).or(subtracts.then_some(Values::Votes)) {
            Some(values) => values,
            None if is_export || options.scale.is_some() => Values::Scores,
            None if self.says_ranks(fields, are_ranks) => Values::Ranks,
            None if has_blanks && self.has_only_ones(fields) => {
                if !self.has_words {
                    doubt_values(t!(doubt_ticks), [Values::Ticks, Values::Scores], report);
                }
                Values::Ticks
            }
            None => {
                let is_order = |field: &Field| is_order(self.sample(field)) && field.cells.len() == rows;
                if rows > 3 && columns.clone().count() > 1 && columns.clone().all(is_order) {
                    doubt_values(t!(doubt_ranks), [Values::Scores, Values::Ranks], report);
                }
                Values::Scores
            }
        };
        report.layout.values = self.values;
    }
}

/// Whether the numbers are 1, 2, 3 and so on, each once.
pub(super) fn is_order(mut numbers: Vec<f64>) -> bool {
    numbers.sort_by(f64::total_cmp);
    numbers.iter().zip(1_u32..).all(|(number, place)| *number == f64::from(place))
}

pub(super) fn doubt_values(question: String, values: [Values; 2], report: &mut Report) {
    report.doubt(question, values.map(|values| (values_name(values), Choice::Values(values))));
}

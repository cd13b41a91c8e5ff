//! Reading the cells of scores. What a word stands for, and what a blank means, is decided from all of them.

use std::collections::{HashMap, HashSet};

use knapsack_engine::Scale;
use knapsack_messages::{series, t};

use super::{
    Choice, Field, Report, Role, Values, Word,
    numbers::{evident, is_number},
    report::some,
    statement::values_name,
    verbal::{self, Family, Phrase},
    written::Written,
};
use crate::{
    Options,
    error::excerpt,
    numeral::is_blank,
    sheet::{FilledCell, Kind},
    typed::CellError,
};

/// The most texts whose meaning is shown.
const MOST_WORDS: usize = 30;

type Meaning = Result<Option<f64>, CellError>;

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

/// The reversed scale, if labels such as `1 - Excellent` show that a lower number is better.
fn reversed(written: &[(&str, Option<Written>)]) -> Option<Scale> {
    let labelled = written.iter().filter_map(|(_, written)| match written {
        Some(Written::Labelled(number, Some(phrase))) => Some((*number, phrase.strength)),
        _ => None,
    });
    let by_number = |one: &(f64, i8), other: &(f64, i8)| one.0.total_cmp(&other.0);
    let (lowest, highest) = (labelled.clone().min_by(by_number)?, labelled.max_by(by_number)?);
    (lowest.1 > highest.1).then_some(Scale { worst: highest.0.max(5.0), best: lowest.0.min(1.0) })
}

impl<'a> Scorer<'a> {
    pub(super) fn new(fields: &[Field<'a>], options: &Options, report: &mut Report) -> Self {
        let (mut seen, mut written) = (HashSet::new(), Vec::new());
        let mut highest_number = 0.0_f64;
        for field in counted(fields) {
            highest_number = highest_number.max(field.profile.high);
            for cell in field.cells.iter().filter(|cell| cell.kind == Kind::Text && evident(cell).is_none()) {
                if !field.is_echo(cell)
                    && seen.insert(&*cell.text)
                    && !is_blank(&cell.text)
                    && !is_number(cell)
                {
                    written.push((&*cell.text, Written::parse(&cell.text)));
                }
            }
        }
        let phrase = |written: &Option<Written>| {
            if let Some(Written::Phrase(it)) = written { Some(*it) } else { None }
        };
        let phrases: Vec<Phrase> = written.iter().filter_map(|(_, written)| phrase(written)).collect();
        let (numbers, (worst, best)) = verbal::numbers(&phrases);
        // Among scores of 1 to 5, a lone "x" or "no" could be anything.
        let is_stray = highest_number > 1.0 && phrases.iter().all(|phrase| phrase.family == Family::YesNo);
        let out_of = |written: &Option<Written>| {
            if let Some(Written::OutOf(_, most)) = written { Some(*most) } else { None }
        };
        let most = written.iter().filter_map(|(_, written)| out_of(written)).fold(0.0, f64::max);
        let is_list =
            |field: &Field| field.judged().filter(|cell| is_number(cell)).count() * 2 <= field.profile.filled;
        let has_lists = counted(fields).any(is_list);

        let (mut numbers, mut meanings, mut words) =
            (numbers.into_iter(), HashMap::new(), Vec::<Word>::new());
        let (mut abstentions, mut is_converted, mut is_averaged) = (Vec::new(), false, false);
        for &(text, written) in &written {
            let guess: Meaning = match written {
                Some(Written::Phrase(_)) => {
                    numbers.next().filter(|_| !is_stray).map(Some).ok_or(CellError::NotANumber)
                }
                Some(Written::OutOf(score, out_of)) if out_of != most => {
                    is_converted = true;
                    Ok(Some(score * most / out_of))
                }
                Some(Written::Several(_)) if !has_lists => Err(CellError::NotANumber),
                Some(Written::Date) => Err(CellError::Date),
                Some(written) => Ok(written.number()),
                None => Err(CellError::NotANumber),
            };
            let key = text.to_lowercase();
            let meaning = options.choices.words.get(&key).map_or(guess, |number| Ok(*number));
            meanings.insert(text, meaning);
            is_averaged |= matches!(written, Some(Written::Several(_))) && meaning.is_ok();
            abstentions.extend((written == Some(Written::Abstention) && meaning == Ok(None)).then_some(text));
            let is_shown = guess.is_err() || written.and_then(Written::number).is_none();
            if is_shown
                && words.len() < MOST_WORDS
                && words.iter().all(|word| word.text.to_lowercase() != key)
            {
                words.push(Word {
                    text: text.into(),
                    number: meaning.ok().flatten(),
                    is_known: meaning.is_ok(),
                });
            }
        }
        words.sort_by(|one, other| {
            one.number.unwrap_or(f64::MAX).total_cmp(&other.number.unwrap_or(f64::MAX))
        });

        let mapped = words
            .iter()
            .filter_map(|word| Some(t!(reading_word, text = excerpt(&word.text), number = word.number?)));
        let mapped: Vec<String> = mapped.collect();
        if let Some(word) = words.first().filter(|_| !mapped.is_empty()) {
            report.note(
                t!(reading_words, list = series(&mapped)),
                Some(Choice::Word(word.text.clone(), word.number)),
            );
            if highest_number > best && !phrases.is_empty() && options.choices.words.is_empty() {
                report.note(t!(reading_words_among_numbers, best, highest = highest_number), None);
            }
        }
        if !abstentions.is_empty() {
            report.note(t!(reading_abstentions, list = some(abstentions)), None);
        }
        if is_converted {
            report.note(t!(reading_converted, most), None);
        }
        if is_averaged {
            report.note(
                t!(
                    reading_several,
                    list = some(counted(fields).filter(|it| is_list(it)).map(|it| &*it.header))
                ),
                None,
            );
        }
        report.layout.words = words;

        let has_words = !phrases.is_empty() && !is_stray;
        let is_own =
            has_words && highest_number <= 0.0 && options.choices.words.values().all(Option::is_none);
        let reversed = reversed(&written).filter(|_| options.scale.is_none());
        if let Some(scale) = reversed {
            let upright = Scale { worst: scale.best, best: scale.worst };
            report.note(t!(reading_reversed, best = scale.best), Some(Choice::Scale(upright)));
        }
        let scale = reversed.or(is_own.then_some(Scale { worst, best }));
        let has_places = written.iter().any(|(_, written)| matches!(written, Some(Written::Place(_))));
        Self { meanings, values: Values::Scores, scale, has_places, has_words }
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

//! What each text among a table's scores stands for. A word's number depends on the others that are used.

use std::collections::HashSet;

use knapsack_engine::Scale;
use knapsack_messages::{series, t};

use super::{
    Choice, Field, Report, Source, Word,
    numbers::{evident, is_number},
    report::some,
    scorer::counted,
    verbal::{self, Family, Phrase},
    written::Written,
};
use crate::{Options, error::excerpt, numeral::is_blank, sheet::Kind, typed::CellError};

/// The most texts whose meaning is shown.
const MOST_WORDS: usize = 30;

pub(super) type Meaning = Result<Option<f64>, CellError>;

pub(super) struct Text<'a> {
    pub(super) text: &'a str,
    pub(super) written: Option<Written>,
    /// The user's, or else the reader's.
    pub(super) meaning: Meaning,
    /// Whether the reader finds no number in it, so that the user may want to give one.
    is_word: bool,
}

pub(super) struct Texts<'a> {
    pub(super) all: Vec<Text<'a>>,
    /// The worst and the best of the words' scale, if any words count.
    pub(super) range: Option<(f64, f64)>,
    highest_number: f64,
    /// The largest total that scores are out of.
    total: f64,
}

/// Whether most of its cells are no single number.
fn may_hold_lists(field: &Field) -> bool {
    field.judged().filter(|cell| is_number(cell)).count() * 2 <= field.profile.filled
}

/// Each different text that is neither a number nor a blank.
fn distinct<'a>(fields: &[Field<'a>]) -> Vec<(&'a str, Option<Written>)> {
    let cells =
        counted(fields).flat_map(|field| field.cells.iter().copied().filter(|cell| !field.is_echo(cell)));
    let mut seen = HashSet::new();
    cells
        .filter(|cell| cell.kind == Kind::Text && evident(cell).is_none() && seen.insert(&*cell.text))
        .filter(|cell| !is_blank(&cell.text) && !is_number(cell))
        .map(|cell| (&*cell.text, Written::parse(&cell.text)))
        .collect()
}

impl<'a> Texts<'a> {
    pub(super) fn of(fields: &[Field<'a>], source: Source) -> Self {
        let distinct = distinct(fields);
        let written = || distinct.iter().filter_map(|(_, written)| *written);
        let highest_number = counted(fields).map(|field| field.profile.high).fold(0.0, f64::max);
        let total = written().filter_map(Written::total).fold(0.0, f64::max);
        let has_lists = counted(fields).any(may_hold_lists);

        let mut phrases: Vec<Phrase> = written().filter_map(Written::phrase).collect();
        // Among scores of 1 to 5, a lone "x" or "no" could be anything.
        let are_stray = highest_number > 1.0 && phrases.iter().all(|phrase| phrase.family == Family::YesNo);
        let has_words = !phrases.is_empty() && !are_stray;
        phrases.extend(source.other_words.iter().filter_map(|text| Phrase::parse(text)));
        let (numbers, range) = verbal::numbers(&phrases);

        let mut numbers = numbers.into_iter().filter(|_| has_words);
        let text = |&(text, written): &(&'a str, Option<Written>)| {
            let guess = match written {
                Some(Written::Phrase(_)) => numbers.next().map(Some).ok_or(CellError::NotANumber),
                Some(Written::OutOf(score, own)) if own != total => Ok(Some(score * total / own)),
                Some(Written::Several(_)) if !has_lists => Err(CellError::NotANumber),
                Some(Written::Date) => Err(CellError::Date),
                Some(written) => Ok(written.number()),
                None => Err(CellError::NotANumber),
            };
            let chosen = source.options.choices.words.get(&text.to_lowercase());
            let is_word = guess.is_err() || written.and_then(Written::number).is_none();
            Text { text, written, meaning: chosen.map_or(guess, |number| Ok(*number)), is_word }
        };
        Self {
            all: distinct.iter().map(text).collect(),
            range: has_words.then_some(range),
            highest_number,
            total,
        }
    }

    /// The scale that the words or the labels tell.
    pub(super) fn scale(&self, options: &Options) -> Option<Scale> {
        let fits = |scale: &Scale| {
            let mut numbers = self.all.iter().filter_map(|text| text.meaning.ok()?);
            self.highest_number <= 0.0 && numbers.all(|number| scale.share(number).is_some())
        };
        self.reversed(options).or(self.range.map(|(worst, best)| Scale { worst, best }).filter(fits))
    }

    /// The reversed scale, if labels such as `1 - Excellent` show that a lower number is better.
    fn reversed(&self, options: &Options) -> Option<Scale> {
        let labelled = self.all.iter().filter_map(|text| match text.written {
            Some(Written::Labelled(number, Some(phrase))) if options.scale.is_none() => {
                Some((number, phrase.strength))
            }
            _ => None,
        });
        let by_number = |one: &(f64, i8), other: &(f64, i8)| one.0.total_cmp(&other.0);
        let (lowest, highest) = (labelled.clone().min_by(by_number)?, labelled.max_by(by_number)?);
        (lowest.1 > highest.1).then_some(Scale { worst: highest.0.max(5.0), best: lowest.0.min(1.0) })
    }

    /// From the lowest number up, and then the blanks and the unknown.
    fn words(&self) -> Vec<Word> {
        let mut seen = HashSet::new();
        let shown = self.all.iter().filter(|text| text.is_word && seen.insert(text.text.to_lowercase()));
        let word = |it: &Text| Word {
            text: it.text.into(),
            number: it.meaning.ok().flatten(),
            is_known: it.meaning.is_ok(),
        };
        let mut words: Vec<Word> = shown.take(MOST_WORDS).map(word).collect();
        knapsack_engine::sort_by_number(&mut words, |word| word.number.unwrap_or(f64::MAX));
        words
    }

    /// Says how each kind of text was taken.
    pub(super) fn tell(&self, fields: &[Field], options: &Options, report: &mut Report) {
        let words = self.words();
        let counted_as =
            |word: &Word| Some(t!(reading_word, text = excerpt(&word.text), number = word.number?));
        let mapped: Vec<String> = words.iter().filter_map(counted_as).collect();
        if let Some(word) = words.first().filter(|_| !mapped.is_empty()) {
            report.note(
                t!(reading_words, list = series(&mapped)),
                Some(Choice::Word(word.text.clone(), word.number)),
            );
        }
        report.layout.words = words;
        let highest = self.highest_number;
        if let Some((_, best)) =
            self.range.filter(|(_, best)| highest > *best && options.choices.words.is_empty())
        {
            report.note(t!(reading_words_among_numbers, best, highest), None);
        }
        let abstains = |text: &&Text| text.written == Some(Written::Abstention) && text.meaning == Ok(None);
        let abstentions: Vec<&str> = self.all.iter().filter(abstains).map(|text| text.text).collect();
        if !abstentions.is_empty() {
            report.note(t!(reading_abstentions, list = some(abstentions)), None);
        }
        if self.all.iter().filter_map(|text| text.written?.total()).any(|own| own != self.total) {
            report.note(t!(reading_converted, most = self.total), None);
        }
        if self
            .all
            .iter()
            .any(|text| matches!(text.written, Some(Written::Several(_))) && text.meaning.is_ok())
        {
            let headers = counted(fields).filter(|field| may_hold_lists(field)).map(|field| &*field.header);
            report.note(t!(reading_several, list = some(headers)), None);
        }
        if let Some(Scale { worst, best }) = self.reversed(options) {
            report.note(t!(reading_reversed, best), Some(Choice::Scale(Scale { worst: best, best: worst })));
        }
    }
}

//! Telling the columns that hold scores from the other numbers and words beside them.

use std::collections::HashMap;

use knapsack_messages::t;

use super::{
    Choice, Field, Report, Role, Values,
    hints::Hint,
    numbers::rough,
    verbal,
    words::{Heading, words},
    written::Written,
};
use crate::{Listing, Notice, Options, sheet::FilledCell};

/// Columns are compared over this many rows.
const COMPARED: usize = 50;

/// The highest score of a typical column, where there are several to compare.
#[derive(Clone, Copy)]
pub(super) struct Usual(Option<f64>);

impl Usual {
    pub(super) fn of(fields: &[Field]) -> Self {
        let may_be_scores = |field: &&Field| {
            matches!(
                field.heading,
                None | Some(Heading::Score | Heading::Cost | Heading::Budget | Heading::Total)
            ) && !is_register(field)
        };
        Self::among(fields.iter().filter(may_be_scores))
    }

    pub(super) fn among<'f>(fields: impl Iterator<Item = &'f Field<'f>>) -> Self {
        let high = |field: &Field| match field.has_numbers() {
            true => Some(size(field)).filter(|size| *size > 0.0),
            false => field.is_verbal().then_some(5.0),
        };
        let mut highs: Vec<f64> = fields.filter_map(high).collect();
        highs.sort_by(f64::total_cmp);
        Self((highs.len() > 1).then(|| highs[(highs.len() - 1) / 2]))
    }

    pub(super) fn is_passed_by(self, field: &Field, factor: f64) -> bool {
        self.0.is_some_and(|usual| size(field) > usual.max(1.0) * factor)
    }

    /// As scores of 1 to 5 are by a column of thousands.
    pub(super) fn is_dwarfed_by(self, field: &Field) -> bool {
        self.is_up_to(100.0) && self.is_passed_by(field, 50.0) && size(field) > 100.0
    }

    pub(super) fn is_up_to(self, most: f64) -> bool {
        self.0.is_some_and(|usual| usual <= most)
    }
}

fn size(field: &Field) -> f64 {
    if field.profile.numbers == 0 { 0.0 } else { field.profile.high.abs().max(field.profile.low.abs()) }
}

/// Whether its header is one of a register: an id, a ward, a year, a coordinate.
fn is_register(field: &Field) -> bool {
    [Hint::Place, Hint::Record, Hint::Time].into_iter().any(|hint| field.hints.is(hint))
        || words(&field.header).last().is_some_and(|word| ["id", "code", "uuid"].contains(&&**word))
}

/// A cell's likely score in any of its forms.
fn likely(cell: &FilledCell) -> Option<f64> {
    rough(cell).or_else(|| match Written::parse(&cell.text)? {
        Written::Phrase(phrase) => Some(verbal::numbers(&[phrase]).0[0]),
        written => written.number(),
    })
}

/// Whether a column is the sum of some others in every row, or with `or_mean` their mean, and not by their all being equal.
pub(super) fn is_derived(field: &Field, parts: &[&Field], or_mean: bool) -> bool {
    let values = |field: &Field| -> Vec<(u32, f64)> {
        field.cells.iter().take(COMPARED).filter_map(|cell| Some((cell.row, likely(cell)?))).collect()
    };
    let mut rows: HashMap<u32, Vec<f64>> = HashMap::new();
    for (row, value) in parts.iter().flat_map(|field| values(field)) {
        rows.entry(row).or_default().push(value);
    }
    let pairs: Vec<_> =
        values(field).into_iter().filter_map(|(row, value)| Some((value, rows.get(&row)?))).collect();
    let holds = |of: fn(&[f64]) -> f64| pairs.iter().all(|(value, parts)| (value - of(parts)).abs() < 0.051);
    let varied = pairs.iter().filter(|(_, parts)| parts.iter().any(|part| *part != parts[0])).count();
    (pairs.iter().filter(|(value, parts)| parts.len() > 1 && *value != 0.0).count() > 1
        && holds(|parts| parts.iter().sum()))
        || (or_mean && varied > 1 && holds(|parts| parts.iter().sum::<f64>() / parts.len() as f64))
}

struct Review<'r, 'a> {
    fields: &'r mut [Field<'a>],
    report: &'r mut Report,
}

impl<'a> Review<'_, 'a> {
    fn all(&self, test: impl Fn(&Field) -> bool) -> Vec<usize> {
        (0..self.fields.len()).filter(|&at| test(&self.fields[at])).collect()
    }

    /// The columns that are taken for scores so far, and that the user has not spoken of.
    fn guessed(&self, test: impl Fn(&Field) -> bool) -> Vec<usize> {
        self.all(|field| field.role == Role::Scores && !field.is_settled && test(field))
    }

    /// The columns that are left out so far, and could still be scores.
    fn spare(&self, test: impl Fn(&Field) -> bool) -> Vec<usize> {
        self.all(|field| field.role == Role::Skip && !field.is_settled && field.has_numbers() && test(field))
    }

    fn at(&self, places: &[usize]) -> Vec<&Field<'a>> {
        places.iter().map(|&at| &self.fields[at]).collect()
    }

    fn scores(&self) -> Vec<usize> {
        self.all(|field| field.role == Role::Scores)
    }

    fn set(&mut self, places: Vec<usize>, role: Role) {
        places.into_iter().for_each(|at| self.fields[at].role = role);
    }

    /// Gives a role, and asks whether that was right.
    fn doubt(&mut self, at: usize, role: Role) {
        self.fields[at].role = role;
        doubt_scores(&self.fields[at], self.report);
    }

    /// Beside numbers, words are seldom scores: more often they are a priority or a decision.
    fn words(&mut self) {
        let is_words = |field: &Field| !field.is_numeric() && field.is_coded();
        let mut columns = self.guessed(is_words);
        let worded = self.at(&columns);
        self.set(
            self.guessed(|field| {
                field.has_numbers() && field.mentions(Heading::Total) && is_derived(field, &worded, true)
            }),
            Role::Skip,
        );
        let numeric =
            self.all(|field| field.role == Role::Scores && field.has_numbers() && !is_register(field));
        let is_property = |field: &Field| field.hints.is(Hint::Property) || is_register(field);
        if numeric.is_empty() && !self.at(&columns).into_iter().all(is_property) {
            columns.retain(|&at| is_property(&self.fields[at]));
            return self.set(columns, Role::Skip);
        }
        let graded = self.guessed(|field| is_words(field) && field.profile.graded * 2 > field.profile.filled);
        for at in columns {
            let is_beside = numeric.iter().chain(&graded).any(|other| other.abs_diff(at) == 1);
            match graded.contains(&at) && !is_property(&self.fields[at]) {
                true => self.doubt(at, if is_beside { Role::Scores } else { Role::Skip }),
                false => self.fields[at].role = Role::Skip,
            }
        }
    }

    /// A list of projects with their votes. Gives [`Values::Votes`] if several columns add up.
    fn votes(&mut self) -> Option<Values> {
        let says = |field: &Field, word: &str| words(&field.header).iter().eq([word]);
        let has_yes = self.fields.iter().any(|field| says(field, "yes"));
        let is_against = |field: &Field| {
            let is_no = words(&field.header) == ["no", "votes"] && !field.header.contains('.');
            let is_named = field.hints.is(Hint::Against)
                || (field.hints.has(Hint::Against) && field.hints.has(Hint::Votes));
            field.has_numbers() && (is_named || is_no || (has_yes && says(field, "no")))
        };
        for at in self.all(|field| {
            matches!(field.role, Role::Scores | Role::Skip) && !field.is_settled && is_against(field)
        }) {
            let field = &mut self.fields[at];
            (field.role, field.is_settled) = (Role::Skip, true);
            let roles = [(t!(answer_leave_out), Role::Skip), (t!(answer_subtract), Role::Against)];
            self.report.doubt_role(t!(doubt_against, header = field.quoted()), field, roles);
        }
        let is_share =
            |field: &Field| field.header.contains('%') || field.judged().any(|cell| cell.text.ends_with('%'));
        let is_votes =
            |field: &Field| field.hints.is(Hint::Votes) && !is_share(field) && !field.hints.has(Hint::Rank);
        let has_votes = self.fields.iter().any(|field| field.hints.has(Hint::Votes) && field.has_numbers());
        let channels = self.all(|field| {
            let is_channel = field.hints.is(Hint::Channel)
                || (field.hints.has(Hint::Channel) && field.hints.has(Hint::Votes));
            field.role == Role::Scores && is_channel && !is_share(field) && (has_votes || size(field) > 10.0)
        });
        let has_voters = !self.all(|field| field.role == Role::Scores && field.is_verbal()).is_empty();
        let is_total = |field: &Field| {
            (is_votes(field)
                || (field.is(Heading::Total) && channels.len() > 1 && !field.hints.has(Hint::Rank)))
                && !field.hints.has(Hint::Channel)
                && field.has_numbers()
        };
        let mut totals =
            [self.spare(|field| is_total(field) && !has_voters), self.guessed(is_total)].concat();
        let others = self.guessed(|field| !is_total(field) && !is_register(field) && !is_share(field));
        let is_whole = |field: &&Field| field.cells.len() == self.fields[totals[0]].cells.len();
        let counted = match totals.first() {
            // They are the groups whose votes it adds up, unless a blank among them would be taken for no judgement.
            Some(&total)
                if channels.is_empty() && is_derived(&self.fields[total], &self.at(&others), false) =>
            {
                if self.at(&others).iter().all(is_whole) { others } else { vec![total] }
            }
            Some(&total) if size(&self.fields[total]) > 10.0 || !channels.is_empty() => {
                totals.retain(|&at| at == total || !self.fields[total].is(Heading::Total));
                totals
            }
            None if channels.len() > 1 => channels.clone(),
            _ => return None,
        };
        for at in self.guessed(|_| true).into_iter().filter(|at| !counted.contains(at)) {
            let field = &self.fields[at];
            let is_clear = is_register(field)
                || is_share(field)
                || field.hints.any(&[Hint::Votes, Hint::Channel, Hint::Rank]);
            if is_clear || field.profile.filled == 0 {
                self.fields[at].role = Role::Skip
            } else {
                self.doubt(at, Role::Skip)
            }
        }
        let adds_up = counted == channels;
        self.set(counted, Role::Scores);
        adds_up.then_some(Values::Votes)
    }

    /// Ids, wards and years, a reviewer's confidence, and numbers of another size than the scores.
    fn strangers(&mut self, is_long: bool) {
        self.set(self.guessed(|field| field.hints.has(Hint::Confidence)), Role::Skip);
        if is_long {
            let is_empty_or_own =
                |field: &Field| field.cells.is_empty() || field.names_person() || field.is(Heading::Group);
            self.set(
                self.guessed(|field| is_empty_or_own(field) || field.hints.is(Hint::Personal)),
                Role::Skip,
            );
        }
        let scores = self.scores();
        let plain: Vec<&Field> = self.at(&scores).into_iter().filter(|field| !is_register(field)).collect();
        // Two of a kind count as a comparison, even if one is all there is.
        let usual = Usual::among(plain.iter().chain(plain.first().filter(|_| plain.len() == 1)).copied());
        let (has_plain, is_wide) = (!plain.is_empty(), plain.len() > 2);
        let keys = self.all(|field| matches!(field.role, Role::Name | Role::Cost));
        for at in self.guessed(|_| true) {
            let field = &self.fields[at];
            let is_before = keys.last().is_some_and(|key| at < *key);
            if is_register(field) && has_plain {
                match (usual.is_passed_by(field, 2.0) || field.mentions(Heading::Id), is_before || is_long) {
                    (true, _) => self.fields[at].role = Role::Skip,
                    (false, true) => self.doubt(at, Role::Skip),
                    // X and Y may be coordinates, but then they would be larger.
                    (false, false) if field.header.len() == 1 => {}
                    (false, false) => self.doubt(at, Role::Scores),
                }
            } else if usual.is_dwarfed_by(field) {
                self.doubt(at, Role::Skip);
            } else if is_register(field)
                || (is_wide && usual.is_up_to(10.0) && usual.is_passed_by(field, 4.0))
            {
                self.doubt(at, Role::Scores);
            }
        }
    }

    /// Of a review's scores, an overall one beats the criteria. Their plain sum adds nothing, and hides the scale.
    fn overall(&mut self, is_weighted: bool) {
        let is_overall = |field: &Field| {
            let is_named = field.names_overall() || field.is(Heading::Score) || field.is(Heading::Total);
            is_named
                && field.has_numbers()
                && !field.hints.any(&[Hint::Rank, Hint::Confidence, Hint::Maximum])
        };
        let mut overall =
            [self.guessed(is_overall), self.spare(|field| field.is(Heading::Total) && is_overall(field))]
                .concat();
        overall.sort_by_key(|&at| (!self.fields[at].is(Heading::Score), self.fields[at].heading.is_none()));
        let criteria = self.guessed(|field| !is_overall(field));
        let is_chosen = self.fields.iter().any(|field| field.role == Role::Scores && field.is_settled);
        let Some(&best) = overall.first() else { return };
        let field = &self.fields[best];
        let is_sum = !field.mentions(Heading::Score) && is_derived(field, &self.at(&criteria), false);
        self.set(overall.clone(), Role::Skip);
        if is_weighted || is_sum {
            return;
        }
        if !criteria.is_empty() && !is_chosen {
            let header = self.fields[best].quoted();
            self.report
                .note(t!(reading_overall, header), Some(Choice::Role(self.fields[best].index, Role::Skip)));
        }
        self.set(criteria, Role::Skip);
        self.set(Vec::from_iter((!is_chosen).then_some(best)), Role::Scores);
    }

    /// A judge's subtotal, a rank beside the scores, and a last column that is the mean of the others.
    fn derived(&mut self) {
        let mut start = 0;
        for at in self.scores() {
            let run: Vec<usize> = (start..at).filter(|&at| self.fields[at].role == Role::Scores).collect();
            let field = &self.fields[at];
            if !field.is_settled && field.mentions(Heading::Total) && !field.hints.has(Hint::Rank) {
                let mut tails = (0..run.len()).rev().take(COMPARED).map(|from| self.at(&run[from..]));
                if tails.any(|parts| is_derived(field, &parts, true)) {
                    self.fields[at].role = Role::Skip;
                }
                start = at + 1;
            }
        }
        let ranks = self.guessed(|field| field.names_ranks());
        if ranks.len() < self.scores().len() {
            self.set(ranks, Role::Skip);
        }
        let scores = self.scores();
        let last = scores
            .split_last()
            .filter(|(last, others)| is_derived(&self.fields[**last], &self.at(others), true));
        let last = last.map(|(last, _)| *last);
        let mut doubtful = Listing::default();
        for at in self.guessed(|_| true) {
            let field = &self.fields[at];
            // "Media" has both senses.
            if last == Some(at) && field.is(Heading::Doubtful) {
                self.fields[at].role = Role::Skip;
            } else if last == Some(at) || field.is(Heading::Doubtful) || field.is_unnamed {
                doubtful.quote(&field.header);
                self.doubt(at, Role::Scores);
            }
        }
        self.report.released.extend((!doubtful.is_empty()).then_some(Notice::DoubtfulGroups(doubtful)));
    }

    /// A total or a rank is all there is to go by when its parts are not in the table.
    fn last_resort(&mut self) {
        let mut totals = self.spare(|field| field.is(Heading::Total) || field.is(Heading::Worth));
        totals.sort_by_key(|&at| self.fields[at].hints.has(Hint::Rank));
        if let (Some(&at), []) = (totals.first(), &self.scores()[..])
            && !self
                .fields
                .iter()
                .any(|field| field.is(Heading::Funded) && field.header.starts_with("funded"))
        {
            self.doubt(at, Role::Scores);
        }
    }
}

/// Asks whether a column holds scores. Its present role is the first answer.
pub(super) fn doubt_scores(field: &Field, report: &mut Report) {
    let is_asked = |doubt: &super::Setting| {
        doubt.answers.iter().any(|(_, it)| *it == Choice::Role(field.index, Role::Scores))
    };
    report.layout.doubts.retain(|doubt| !is_asked(doubt));
    let mut roles = [(t!(answer_scores), Role::Scores), (t!(answer_leave_out), Role::Skip)];
    roles.sort_by_key(|(_, role)| *role != field.role);
    report.doubt_role(t!(doubt_scores, header = field.quoted()), field, roles);
}

/// Narrows down the columns of scores, and tells what their values mean where the headers say so.
///
/// `is_one_judge` says that all of a row's scores are one person's.
pub(super) fn review(
    fields: &mut [Field],
    is_one_judge: bool,
    options: &Options,
    report: &mut Report,
) -> Option<Values> {
    let mut review = Review { fields, report };
    review.words();
    let values = if is_one_judge { None } else { review.votes() };
    review.strangers(is_one_judge);
    if is_one_judge {
        review.overall(!options.choices.weights.is_empty());
    } else {
        review.derived();
    }
    review.last_resort();
    values
}

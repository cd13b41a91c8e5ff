//! A flag for each part of a table's reading, and the notes that name those flags.

use clap::builder::TypedValueParser;
use knapsack_engine::limits;
use knapsack_formats::{
    CellError, DecimalMark, Notice, Options, Problem, ReadError,
    internal::{Choice, Fault, Layout, Remark, Role, Setting, Shape, Values, column_letters},
};
use knapsack_messages::{alternatives, sentences, t};

use super::choice;
use crate::notice;

const SHAPES: &[(&str, Shape)] = &[
    ("projects", Shape::Projects),
    ("reviews", Shape::Reviews),
    ("respondents", Shape::Respondents),
    ("groups", Shape::Groups),
];
const ROLES: &[(&str, Role)] = &[
    ("project", Role::Name),
    ("cost", Role::Cost),
    ("scores", Role::Scores),
    ("group", Role::Group),
    ("against", Role::Against),
    ("id", Role::Id),
    ("category", Role::Category),
    ("description", Role::Description),
    ("type", Role::Type),
    ("skip", Role::Skip),
];
const VALUES: &[(&str, Values)] = &[
    ("scores", Values::Scores),
    ("ticks", Values::Ticks),
    ("ranks", Values::Ranks),
    ("votes", Values::Votes),
];
const UNITS: &[(&str, u8)] =
    &[("1", 0), ("1000", 3), ("100000", 5), ("1000000", 6), ("10000000", 7), ("1000000000", 9)];
const HIDDEN: &[(&str, bool)] = &[("skip", false), ("read", true)];
const REPEATS: &[(&str, bool)] = &[("all", false), ("last", true)];
const MARKS: &[(&str, Option<DecimalMark>)] =
    &[("point", Some(DecimalMark::Point)), ("comma", Some(DecimalMark::Comma))];

const HEADING: &str = "Reading a table (each is worked out unless given)";

#[derive(clap::Args)]
#[group(id = "table")]
pub(super) struct Flags {
    /// What each row is
    #[arg(long, value_name = "WHAT", value_parser = choice(SHAPES).map(Choice::Shape), help_heading = HEADING)]
    rows: Option<Choice>,
    /// The header's row, or its first and last
    #[arg(long, value_name = "ROW[:ROW]", value_parser = header, help_heading = HEADING)]
    header: Option<Choice>,
    /// A column's role, by header or letter: project, cost, scores, group, against, id, category, description, type or skip
    #[arg(long, value_name = "COLUMN=ROLE", value_parser = column, help_heading = HEADING)]
    column: Vec<Choice>,
    /// The question of a form that counts, by a part of its text, or all for all its grids
    #[arg(long, value_name = "TEXT", help_heading = HEADING)]
    question: Option<String>,
    /// What the values mean
    #[arg(long, value_name = "WHAT", value_parser = choice(VALUES).map(Choice::Values), help_heading = HEADING)]
    read_as: Option<Choice>,
    /// The number that a text stands for, or nothing for a blank
    #[arg(long, value_name = "TEXT=NUMBER", value_parser = word, help_heading = HEADING)]
    word: Vec<Choice>,
    /// A criterion's weight; the others have 1
    #[arg(long, value_name = "CRITERION=NUMBER", value_parser = weight, help_heading = HEADING)]
    weight: Vec<Choice>,
    /// What the costs are multiplied by, such as 1000
    #[arg(long, value_name = "N", value_parser = choice(UNITS).map(Choice::CostZeros), hide_possible_values = true, help_heading = HEADING)]
    cost_unit: Option<Choice>,
    /// Which listed project one of the table's is, or nothing to leave it out
    #[arg(long = "match", value_name = "NAME=LISTED", value_parser = pair, help_heading = HEADING)]
    matches: Vec<Choice>,
    /// Which responses count where an e-mail address answered twice
    #[arg(long, value_name = "WHICH", value_parser = choice(REPEATS).map(Choice::Once), help_heading = HEADING)]
    repeats: Option<Choice>,
    /// Read each sheet of a workbook as one judge's
    #[arg(long, conflicts_with = "sheet", help_heading = HEADING)]
    each_sheet: bool,
    /// The sheet with the costs, or none
    #[arg(long, value_name = "NAME", help_heading = HEADING)]
    cost_sheet: Option<String>,
    /// What to do with a workbook's hidden rows and columns
    #[arg(long, value_name = "WHAT", value_parser = choice(HIDDEN).map(Choice::Hidden), help_heading = HEADING)]
    hidden: Option<Choice>,
    /// The code page of a text, such as windows-1250
    #[arg(long, value_name = "NAME", help_heading = HEADING)]
    encoding: Option<String>,
}

impl Flags {
    /// In an order in which none undoes another.
    fn choices(&self) -> impl Iterator<Item = Choice> {
        let single = [&self.rows, &self.header, &self.read_as, &self.cost_unit, &self.repeats, &self.hidden];
        let named = [
            self.each_sheet.then_some(Choice::EachSheet),
            self.cost_sheet.clone().map(Choice::CostSheet),
            self.encoding.clone().map(Choice::Encoding),
        ];
        let [rows, header, rest @ ..] = single.map(Clone::clone);
        let first =
            named.into_iter().chain([rows, header, self.question.clone().map(Choice::Question)]).chain(rest);
        first
            .flatten()
            .chain([&self.column, &self.word, &self.weight, &self.matches].into_iter().flatten().cloned())
    }

    pub(super) fn is_given(&self) -> bool {
        self.choices().any(|choice| !matches!(choice, Choice::Encoding(_)))
    }

    pub(super) fn apply(&self, options: &mut Options) {
        self.choices().for_each(|choice| options.choose(choice));
    }

    pub(super) fn apply_to_list(&self, options: &mut Options) {
        self.cost_unit.iter().chain(&self.hidden).for_each(|choice| options.choose(choice.clone()));
    }
}

/// The two sides of the last `=`.
fn sides(text: &str) -> Result<(String, &str), String> {
    let (name, value) = text
        .rsplit_once('=')
        .filter(|(name, _)| !name.is_empty())
        .ok_or_else(|| t!(command_reading_pair_form))?;
    Ok((name.trim().to_owned(), value.trim()))
}

fn number(text: &str) -> Result<f64, String> {
    text.parse()
        .ok()
        .filter(|number: &f64| number.abs() <= limits::NUMBER)
        .ok_or_else(|| t!(command_reading_number_form))
}

fn header(text: &str) -> Result<Choice, String> {
    let (first, last) = text.split_once(':').unwrap_or((text, text));
    let rows = first
        .parse()
        .ok()
        .zip(last.parse().ok())
        .filter(|&(first, last): &(u32, u32)| 0 < first && first <= last);
    rows.map(|(first, last)| Choice::Header(first, last)).ok_or_else(|| t!(command_reading_header_form))
}

fn column(text: &str) -> Result<Choice, String> {
    let (name, role) = sides(text)?;
    let found = ROLES.iter().find(|(word, _)| word.eq_ignore_ascii_case(role));
    let roles = || alternatives(&ROLES.iter().map(|(word, _)| (*word).to_owned()).collect::<Vec<_>>());
    found
        .map(|(_, role)| Choice::NamedRole(name, *role))
        .ok_or_else(|| t!(command_reading_role_form, roles = roles()))
}

fn word(text: &str) -> Result<Choice, String> {
    let (word, value) = sides(text)?;
    Ok(Choice::Word(word, (!value.is_empty()).then(|| number(value)).transpose()?))
}

fn weight(text: &str) -> Result<Choice, String> {
    let (criterion, value) = sides(text)?;
    let weight = number(value.trim_end_matches('%'))?;
    if weight < 0.0 { Err(t!(command_reading_weight_form)) } else { Ok(Choice::Weight(criterion, weight)) }
}

fn pair(text: &str) -> Result<Choice, String> {
    let (name, listed) = sides(text)?;
    Ok(Choice::Match(name, (!listed.is_empty()).then(|| listed.to_owned())))
}

/// The flag that makes a choice, fit to paste into a shell.
fn flag(choice: &Choice, layout: &Layout) -> Option<String> {
    fn name<T: PartialEq>(values: &[(&str, T)], value: &T) -> String {
        values.iter().find(|(_, other)| other == value).map_or("", |(name, _)| name).to_owned()
    }
    let text = |number: &Option<f64>| number.map(|number| number.to_string()).unwrap_or_default();
    let (flag, value) = match choice {
        Choice::Shape(shape) => ("rows", name(SHAPES, shape)),
        Choice::Header(first, last) => ("header", format!("{first}:{last}")),
        Choice::Role(index, role) => {
            let header =
                layout.columns.iter().find(|column| column.index == *index).map(|column| &column.header);
            let is_plain = |header: &&String| {
                header.len() < 30
                    && layout.columns.iter().filter(|column| column.header == **header).count() == 1
            };
            let column =
                header.filter(is_plain).cloned().unwrap_or_else(|| column_letters(*index as usize + 1));
            ("column", format!("{column}={}", name(ROLES, role)))
        }
        Choice::NamedRole(column, role) => ("column", format!("{column}={}", name(ROLES, role))),
        Choice::Question(title) => ("question", title.clone()),
        Choice::Values(values) => ("read-as", name(VALUES, values)),
        Choice::Word(word, number) => ("word", format!("{word}={}", text(number))),
        Choice::Weight(criterion, weight) => ("weight", format!("{criterion}={weight}")),
        Choice::CostZeros(zeros) => ("cost-unit", name(UNITS, zeros)),
        Choice::Encoding(encoding) => ("encoding", encoding.clone()),
        Choice::Sheet(sheet) => ("sheet", sheet.clone()),
        Choice::EachSheet => return Some("--each-sheet".into()),
        Choice::CostSheet(sheet) => ("cost-sheet", sheet.clone()),
        Choice::Hidden(is_read) => ("hidden", name(HIDDEN, is_read)),
        Choice::Once(is_once) => ("repeats", name(REPEATS, is_once)),
        // Only the page can open a project without a cost.
        Choice::Match(_, Some(listed)) if listed.is_empty() => return None,
        Choice::Match(name, listed) => ("match", format!("{name}={}", listed.as_deref().unwrap_or_default())),
        Choice::Mark(mark) => ("decimal-mark", name(MARKS, mark)),
        Choice::Scale(scale) => ("scale", format!("{}:{}", scale.worst, scale.best)),
    };
    let is_bare = value.chars().all(|letter| letter.is_alphanumeric() || "=:._".contains(letter));
    Some(if is_bare {
        format!("--{flag} {value}")
    } else {
        format!("--{flag} '{}'", value.replace('\'', r"'\''"))
    })
}

fn settle(doubt: &Setting, layout: &Layout) -> String {
    let flags: Vec<String> =
        doubt.answers.iter().filter_map(|(_, choice)| flag(choice, layout)).take(5).collect();
    t!(command_reading_settle, flags = alternatives(&flags))
}

/// Prints a remark, with the flag that it bears on.
pub(super) fn tell(remark: &Remark, layout: &Layout) {
    let advice = match remark {
        Remark::Doubt(doubt) => {
            return notice(t!(command_doubt, text = sentences([doubt.told(), settle(doubt, layout)])));
        }
        Remark::Plain(Notice::Notation(_)) => t!(command_reading_use_decimal_mark),
        Remark::Plain(Notice::Sheet(..)) => t!(command_reading_use_sheet),
        Remark::Plain(Notice::NoCosts) => t!(command_reading_use_costs_from),
        Remark::Plain(Notice::Encoding(_)) => t!(command_reading_use_encoding),
        Remark::Worded { otherwise: Some(choice), .. } => {
            flag(choice, layout).map(|flag| t!(command_reading_change, flag)).unwrap_or_default()
        }
        _ => String::new(),
    };
    notice(t!(command_note, text = sentences([knapsack_wording::notice(remark), advice])));
}

/// The flags that would get past what keeps a table from opening.
pub(super) fn remedy(error: &ReadError, layout: &Layout) -> String {
    let about = |name: &str| {
        let is_about = |doubt: &&Setting| matches!(&doubt.answers[0].1, Choice::Match(it, _) if it.starts_with(name.trim_end_matches('…')));
        layout.doubts.iter().find(is_about)
    };
    let doubt = match error.fault.as_deref() {
        Some(Fault::NotListed { name, .. }) => about(name),
        _ => layout.doubts.iter().find(|doubt| doubt.taken.is_none()),
    };
    match (doubt, &error.problem) {
        (Some(doubt), _) => settle(doubt, layout),
        (None, Problem::Value(_, CellError::NotANumber)) => t!(command_reading_use_word),
        (None, Problem::Value(_, CellError::Date)) => t!(command_reading_use_column),
        _ => String::new(),
    }
}

/// The flags that may help where the table was not understood at all.
pub(super) fn advice_on(error: &ReadError) -> Option<String> {
    match (error.fault.as_deref(), &error.problem) {
        (Some(Fault::NoAnswers | Fault::NotAForm), _) | (_, Problem::WhichScore) => {
            Some(t!(command_reading_use_rows))
        }
        _ => None,
    }
}

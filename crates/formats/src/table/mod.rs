//! Tables. One reading is worked out for each: its header, its shape, each column's role, and what its values mean.
//!
//! Every step takes the user's word where there is one, and else weighs the headers and the values. Where that evidence
//! is weak, it takes the likelier answer and adds a doubt to the [`Layout`].

mod build;
mod categories;
mod checks;
mod choices;
mod cost_column;
mod costs;
mod criteria;
mod field;
mod form;
mod formatting;
mod header;
mod hints;
mod index;
mod judges;
mod layout;
mod matching;
mod numbers;
mod profile;
mod report;
mod roles;
mod rows;
mod score_columns;
mod scorer;
mod separated;
mod shape;
mod sheets;
mod size;
mod statement;
mod texts;
mod verbal;
mod vocabulary;
mod words;
mod written;

use build::Table;
pub use choices::{ALL, Choice, Choices, NONE, ProjectList, Role, Setting, Shape, Values};
use field::Field;
pub(crate) use field::group_header;
use header::Header;
use knapsack_engine::{Money, Scenario, ballots::Responses};
pub use layout::{Column, Layout, Sample, Unread, Word};
pub(crate) use numbers::grouping_reading;
pub(crate) use report::Report;
pub(crate) use rows::FUNDED_MARKS;
use rows::Margins;
use scorer::Scorer;
pub(crate) use separated::is_formula;
pub(crate) use sheets::from_workbook;
use size::Keys;

use crate::{
    Limit, Notice, Options, Problem, ReadError,
    sheet::{Row, Sheet},
};

/// A table is loaded up to each of these numbers of cells in turn, so that one past a limit is refused early.
/// The last is room for the largest long table.
const STAGES: [usize; 3] = [60_000, 2_300_000, 12_500_000];

/// Holds the whole of a long table to the limits, where its source can be skimmed.
type SizeCheck<'a> = &'a dyn Fn(&Keys) -> Result<(), ReadError>;

/// What a table holds.
pub(crate) struct Found {
    pub(crate) scenario: Scenario,
    /// Those of a form, which are not yet counted.
    pub(crate) responses: Option<Responses>,
    budget: Option<Money>,
}

/// One sheet that is to be read.
#[derive(Clone, Copy)]
struct Source<'a> {
    options: &'a Options,
    /// Where the costs are, if not in the table.
    list: Option<&'a ProjectList>,
    /// Whose scores all of them are, where each judge has a sheet.
    judge: Option<&'a str>,
    /// The words that the other judges use, so that each has one number on all sheets.
    other_words: &'a [String],
    check_size: Option<SizeCheck<'a>>,
}

impl<'a> Source<'a> {
    fn new(options: &'a Options) -> Self {
        Self { options, list: options.choices.list.as_ref(), judge: None, other_words: &[], check_size: None }
    }
}

pub(crate) fn from_text(
    text: &str,
    options: &Options,
    report: &mut Report,
    progress: &mut dyn FnMut(f32),
) -> Result<Found, ReadError> {
    let separator = separated::separator(text);
    let check_size = |keys: &Keys| size::check(text, separator, keys);
    let source = Source { check_size: Some(&check_size), ..Source::new(options) };
    let found = read(&mut |most, _| separated::sheet(text, separator, most), source, report, progress)?;
    finish(found, source, report)
}

/// Brings in the costs that the table's own columns lack, and the budget.
fn finish(mut found: Found, source: Source, report: &mut Report) -> Result<Found, ReadError> {
    costs::complete(&mut found, source, report)?;
    found.scenario.budget = found.budget.unwrap_or_default();
    report.layout.lacks_budget = source.options.budget.or(found.budget).is_none();
    Ok(found)
}

fn read(
    load: &mut dyn FnMut(usize, &mut Report) -> Result<Sheet, ReadError>,
    mut source: Source,
    report: &mut Report,
    progress: &mut dyn FnMut(f32),
) -> Result<Found, ReadError> {
    let start = report.clone();
    for (stage, most) in (1_u8..).zip(STAGES) {
        report.clone_from(&start);
        let mut sheet = load(most, report)?;
        progress(f32::from(stage) / 4.0);
        let mut margins = Margins::default();
        orient(&mut sheet, source.options, &mut margins, report);
        if let Some(found) = interpret(&sheet, source, margins, report)? {
            return Ok(found);
        }
        source.check_size = None;
    }
    Err(Problem::PastLimit(Limit::Cells).into())
}

/// Swaps rows and columns if the projects run across the top.
fn orient(sheet: &mut Sheet, options: &Options, margins: &mut Margins, report: &mut Report) {
    let header = Header::of(sheet, options.choices.header);
    let top = header.as_ref().map_or(0, |header| header.row.index());
    statement::offer_header(header.as_ref(), report);
    if options.swapped.unwrap_or_else(|| header.is_some_and(|header| header.runs_down(sheet))) {
        margins.set_above(sheet, top, options.decimal_mark);
        sheet.swap(top);
        report.remarks.extend(options.swapped.is_none().then_some(Notice::Swapped.into()));
    }
}

/// Reads a sheet, or only holds it to the limits if it is partial.
fn interpret(
    sheet: &Sheet,
    source: Source,
    mut margins: Margins,
    report: &mut Report,
) -> Result<Option<Found>, ReadError> {
    let options = source.options;
    let header = if sheet.swapped { Header::first(sheet) } else { Header::of(sheet, options.choices.header) };
    let header = header.ok_or(Problem::NoHeader)?;
    margins.set_above(sheet, header.row.index(), options.decimal_mark);
    let body: Vec<Row> =
        sheet.rows().filter(|row| row.index() > header.last && !rows::repeats(&header, *row)).collect();
    let mut fields = field::fields(sheet, &header, &body);
    field::settle(&mut fields, options)?;

    let is_form = !sheet.swapped && source.judge.is_none() && shape::is_form(&fields, source, report);
    let found = match is_form {
        true => form::read(sheet, &header, &body, &mut fields, source, &mut margins, report),
        false => read_projects(sheet, &header, &body, &mut fields, source, &mut margins, report),
    };
    statement::offer(&fields, options, report);
    let Some(mut found) = found? else { return Ok(None) };
    margins.report(&mut found, options, report);
    Ok(Some(found))
}

/// Reads a table whose rows are projects or reviews.
fn read_projects<'a>(
    sheet: &'a Sheet,
    header: &Header,
    body: &[Row<'a>],
    fields: &mut [Field<'a>],
    source: Source,
    margins: &mut Margins,
    report: &mut Report,
) -> Result<Option<Found>, ReadError> {
    let options = source.options;
    let is_export = field::is_export(fields);
    let is_long = roles::assign(fields, sheet.swapped, options, report);
    report.layout.shape = match (is_long, sheet.swapped) {
        (true, _) => Shape::Reviews,
        (false, true) => Shape::Groups,
        (false, false) => Shape::Projects,
    };
    let rows = rows::projects(body, fields, margins, options.decimal_mark);
    field::fill(fields, &rows);
    let mut values = None;
    if is_long || source.judge.is_some() {
        checks::conflicts(fields, report);
    }
    if !is_export {
        values = score_columns::review(fields, is_long || source.judge.is_some(), options, report);
    }
    let plan = criteria::Plan::new(fields, is_long, source, margins, report)?;
    let index = index::Index::new(fields, &rows, is_long, plan.groups.len())?;
    if sheet.partial {
        let with = |role| fields.iter().find(|field| field.role == role).filter(|_| !sheet.swapped);
        if let (Some(check_size), Some(name), Some(group)) =
            (source.check_size, with(Role::Name), with(Role::Group))
        {
            let (project, group_header) = (name.index, &*group.header);
            check_size(&Keys { header_row: header.last, project, group: group.index, group_header })?;
        }
        return Ok(None);
    }
    cost_column::set_unit(fields, options, margins, report);
    numbers::settle(fields, sheet, options.decimal_mark, &mut report.remarks);
    let mut scorer = Scorer::new(fields, source, report);
    scorer.choose_values(fields, rows.len(), values, is_export, options, report);
    report.layout.show(fields, &rows, &scorer);
    if !is_export && options.scale.is_none() {
        checks::outliers(fields, sheet, report);
    }
    statement::of_projects(fields, source, report);
    rows::check_lengths(sheet, header, &rows, &mut report.remarks)?;
    let scenario = Table { sheet, fields, rows: &rows, index, plan, scorer }.scenario(options, report)?;
    if !is_export && source.judge.is_none() {
        shape::doubt_projects(fields, source, report);
    }
    Ok(Some(Found { scenario, responses: None, budget: None }))
}

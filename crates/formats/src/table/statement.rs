//! The reading in a few sentences, and the parts of it that are always offered for change.

use knapsack_messages::{series, t};

use super::{
    Choice, Field, Report, Role, Setting, Shape, Source, Values, field::with, header::Header, report::some,
    scorer::counted,
};
use crate::{DecimalMark, Listing, Notice, Options, error::excerpt};

pub(super) fn shape_name(shape: Shape) -> String {
    match shape {
        Shape::Projects => t!(answer_row_project),
        Shape::Reviews => t!(answer_row_review),
        Shape::Respondents => t!(answer_row_respondent),
        Shape::Groups => t!(answer_row_group),
    }
}

pub(super) fn values_name(values: Values) -> String {
    match values {
        Values::Scores => t!(answer_values_scores),
        Values::Ticks => t!(answer_values_ticks),
        Values::Ranks => t!(answer_values_ranks),
        Values::Votes => t!(answer_values_votes),
    }
}

fn header_of(fields: &[Field], role: Role) -> Option<String> {
    with(fields, role).map(Field::quoted)
}

fn values(list: String, report: &Report) -> String {
    match report.layout.values {
        Values::Scores => t!(reading_scores_in, list),
        Values::Ticks => t!(reading_ticks_in, list),
        Values::Ranks => t!(reading_ranks_in, list),
        Values::Votes => t!(reading_votes_in, list),
    }
}

pub(super) fn of_projects(fields: &[Field], source: Source, report: &mut Report) {
    let header = header_of(fields, Role::Name).or(header_of(fields, Role::Id)).unwrap_or_default();
    report.state(match (report.layout.shape, header_of(fields, Role::Group)) {
        (Shape::Reviews, Some(who)) => t!(reading_reviews_by, header, who),
        (Shape::Reviews, None) => t!(reading_reviews, header),
        (Shape::Groups, _) => t!(reading_groups),
        _ => t!(reading_projects, header),
    });
    if let Some(header) = header_of(fields, Role::Cost).filter(|_| source.list.is_none()) {
        report.state(t!(reading_costs_in, header));
    }
    let criteria = &report.layout.criteria;
    if criteria.iter().any(|(_, weight)| *weight != criteria[0].1) {
        let weighted = criteria
            .iter()
            .map(|(name, weight)| t!(reading_weighted_criterion, name = excerpt(name), weight));
        report.state(t!(reading_weighted, list = series(&weighted.collect::<Vec<_>>())));
    } else if !criteria.is_empty() && report.layout.values == Values::Scores {
        report.state(t!(reading_criteria, list = some(criteria.iter().map(|(name, _)| &**name))));
    } else if counted(fields).next().is_some() {
        let columns = counted(fields).filter(|field| field.role == Role::Scores);
        report.state(values(some(columns.map(|field| &*field.header)), report));
    }
    if let Some(header) = header_of(fields, Role::Against) {
        report.state(t!(reading_against, header));
    }
    let mut skipped = Listing::default();
    fields
        .iter()
        .filter(|it| it.role == Role::Skip && !it.cells.is_empty())
        .for_each(|it| skipped.quote(&it.header));
    skipped.report(Notice::SkippedColumns, &mut report.remarks);
}

pub(super) fn of_form(title: &str, count: usize, fields: &[Field], report: &mut Report) {
    report.state(t!(reading_respondents, count));
    let columns = fields.iter().filter(|field| field.role == Role::Scores).map(|field| &*field.header);
    report.state(values(if title.is_empty() { some(columns) } else { some([title]) }, report));
    if let Some(header) = header_of(fields, Role::Group) {
        report.state(t!(reading_grouped_by, header));
    }
    let dropped: Vec<&str> = fields
        .iter()
        .filter(|it| it.role == Role::Skip && !it.cells.is_empty())
        .map(|it| &*it.header)
        .collect();
    if !dropped.is_empty() {
        report.state(t!(reading_not_kept, list = some(dropped)));
    }
}

pub(super) fn offer_header(header: Option<&Header>, report: &mut Report) {
    let (first, last) = header.map_or((1, 1), |header| (header.row.index() + 1, header.last + 1));
    let mut spans: Vec<(u32, u32)> =
        (first.saturating_sub(2).max(1)..first + 5).map(|row| (row, row)).collect();
    spans.extend([(first, first + 1), (first, first + 2), (first, last), (first.max(2) - 1, last)]);
    spans.sort_unstable();
    spans.dedup();
    let answer = |(first, last): (u32, u32)| {
        let (from, to) = (first.to_string(), last.to_string());
        (
            if first == last { t!(answer_row, from) } else { t!(answer_rows, from, to) },
            Choice::Header(first, last),
        )
    };
    let setting = Setting::new(t!(setting_header), spans.into_iter().map(answer));
    report.layout.settings.push(setting.taking(&Choice::Header(first, last)));
}

/// Offers the shape, the meaning of the values, the costs' unit and the notation.
pub(super) fn offer(fields: &[Field], options: &Options, report: &mut Report) {
    let layout = &mut report.layout;
    let shapes = [Shape::Projects, Shape::Reviews, Shape::Respondents, Shape::Groups];
    let shapes = shapes.map(|shape| (shape_name(shape), Choice::Shape(shape)));
    let values = [Values::Ticks, Values::Ranks, Values::Scores, Values::Votes];
    let values = values[..if layout.names_projects { 2 } else { 4 }]
        .iter()
        .map(|&it| (values_name(it), Choice::Values(it)));
    let mut first = vec![
        Setting::new(t!(setting_shape), shapes).taking(&Choice::Shape(layout.shape)),
        Setting::new(t!(setting_values), values).taking(&Choice::Values(layout.values)),
    ];
    if let Some(cost) = fields.iter().find(|field| field.role == Role::Cost) {
        let units = [(t!(answer_as_written), 0), (t!(answer_thousands), 3), (t!(answer_millions), 6)];
        let other = units.iter().all(|(_, zeros)| *zeros != cost.zeros);
        let other = other.then(|| (t!(answer_multiply, factor = 10_u64.pow(cost.zeros.into())), cost.zeros));
        let units = units.into_iter().chain(other).map(|(label, zeros)| (label, Choice::CostZeros(zeros)));
        first.push(Setting::new(t!(setting_unit), units).taking(&Choice::CostZeros(cost.zeros)));
    }
    layout.settings.splice(..0, first);
    let marks = [
        (t!(answer_notation_guess), None),
        (t!(answer_notation_point), Some(DecimalMark::Point)),
        (t!(answer_notation_comma), Some(DecimalMark::Comma)),
    ];
    let marks = Setting::new(t!(setting_notation), marks.map(|(label, mark)| (label, Choice::Mark(mark))));
    layout.settings.push(marks.taking(&Choice::Mark(options.decimal_mark)));
}

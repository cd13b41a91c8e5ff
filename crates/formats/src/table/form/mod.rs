//! A form's export: one row for each respondent, which becomes a ballot.

mod answers;
mod choose;
mod lists;
mod questions;
mod respondents;
mod stems;

use answers::Answers;
use knapsack_engine::{
    Group, Money, Project, Scale, Scenario,
    ballots::{Kind, Response, Responses, Terms, Weighting},
};
use knapsack_messages::t;
pub(super) use questions::{Question, is_answer, is_aside, questions};

use super::{
    Choice, Field, Found, Margins, Report, Role, Shape, Source, Values, checks, field, header::Header,
    index::Numbering, numbers, profile::is_email, rows, score_columns::doubt_scores, scorer::Scorer,
    statement,
};
use crate::{
    Limit, Notice, ReadError,
    fault::Fault,
    names::{lookalikes, sort_key, spelling, tell_apart},
    sheet::{Row, Sheet},
};

/// Gives nothing for a partial sheet.
pub(super) fn read<'a>(
    sheet: &'a Sheet,
    header: &Header,
    body: &[Row<'a>],
    fields: &mut [Field<'a>],
    source: Source,
    margins: &mut Margins,
    report: &mut Report,
) -> Result<Option<Found>, ReadError> {
    let options = source.options;
    report.layout.shape = Shape::Respondents;
    if sheet.partial {
        return Ok(None);
    }
    let is_other = |field: &&mut Field| !matches!(field.role, Role::Scores | Role::Group);
    fields.iter_mut().filter(is_other).for_each(|field| field.role = Role::Skip);
    let title = choose::question(fields, source, report)?;
    choose::group(fields, source)?;
    let (rows, costs) = respondents::rows(body, fields, options, margins, report);
    field::fill(fields, &rows);
    numbers::settle(fields, sheet, options.decimal_mark, &mut report.remarks);
    let scorer = Scorer::new(fields, source, report);
    report.layout.show(fields, &rows, &scorer);
    rows::check_lengths(sheet, header, &rows, &mut report.remarks)?;
    Limit::Voters.check(rows.len())?;

    let names_projects = fields.iter().any(|field| field.names_projects);
    let mut answers = match names_projects {
        true => answers::of_names(&rows, fields, &title, source, report)?,
        false => answers::of_grid(sheet, &rows, fields, &scorer, report)?,
    };
    if !names_projects {
        answers.judge_grid(&title, fields, &scorer, source, report);
    }
    if answers.names.is_empty() || rows.is_empty() {
        return Err(Fault::NoAnswers.into());
    }
    if let Some(field) =
        fields.iter().find(|field| field.role == Role::Scores && field.is_unnamed && !field.is_settled)
    {
        doubt_scores(field, report);
    }
    let (stamps, is_dated) = respondents::stamps(&rows, fields);
    // Whoever ticks nothing has still voted.
    let has_answered = |at: &usize| !answers.rows[*at].is_empty() || answers.values == Values::Ticks;
    let counted: Vec<usize> = (0..rows.len()).filter(has_answered).collect();
    if counted.len() < rows.len() {
        report.note(t!(reading_unanswered, count = rows.len() - counted.len()), None);
    }

    let mut scenario = Scenario::new(Money::ZERO);
    let counted_rows: Vec<Row> = counted.iter().map(|&at| rows[at]).collect();
    let (groups, group_of) = groups(&counted_rows, fields, report)?;
    Limit::check_shape(answers.names.len(), groups.len())?;
    scenario.groups = groups.iter().map(Group::new).collect();
    scenario.counting.weighting = Some(Weighting::EachPerson);
    scenario.projects = answers.names.iter().map(|name| project(name, costs, fields)).collect();
    let mut ids: Vec<&mut String> = scenario.projects.iter_mut().map(|project| &mut project.id).collect();
    tell_apart(&mut ids);
    lookalikes(answers.names.iter().map(String::as_str)).report(Notice::Lookalikes, &mut report.remarks);

    let values = answers.rows.iter().flatten().map(|(_, value)| (*value, *value));
    report.layout.range = values.reduce(|(low, high), (value, _)| (low.min(value), high.max(value)));
    (report.layout.values, report.layout.names_projects) = (answers.values, names_projects);
    checks::outliers(fields, sheet, report);
    let kind = kind(&answers, &scorer, source, &mut scenario, report);
    statement::of_form(&title, counted.len(), fields, report);
    let response = |(at, group): (usize, usize)| Response {
        stamp: stamps[at],
        group,
        marks: std::mem::take(&mut answers.rows[at]),
    };
    let rows = counted.into_iter().zip(group_of).map(response).collect();
    let projects = scenario.projects.iter().map(|project| Some(project.id.clone())).collect();
    let is_grouped = fields.iter().any(|field| field.role == Role::Group);
    let responses = Some(Responses { kind, projects, groups, is_grouped, rows, is_dated });
    Ok(Some(Found { scenario, responses, budget: None }))
}

/// A cost that stands in a row of its own goes after the name, where `costs` looks for it.
fn project(name: &str, costs: Option<Row>, fields: &[Field]) -> Project {
    let column = costs.and_then(|_| fields.iter().find(|field| field.item.as_deref() == Some(name)));
    match costs.map(|row| row.text(column.map(|field| field.index))) {
        Some(cost) if !cost.is_empty() => Project::new(format!("{name} ({cost})"), Money::whole(1)),
        _ => Project::new(name, Money::whole(1)),
    }
}

/// The groups' names, and the place among them of each row's.
fn groups(
    rows: &[Row],
    fields: &[Field],
    report: &mut Report,
) -> Result<(Vec<String>, Vec<usize>), ReadError> {
    let Some(field) = fields.iter().find(|field| field.role == Role::Group) else {
        return Ok((vec![t!(voters_all)], vec![0; rows.len()]));
    };
    let text = |at: usize| rows[at].text(Some(field.index));
    let numbering =
        Numbering::new((0..rows.len()).map(|at| spelling(text(at)).to_lowercase()), Limit::Groups)?;
    let mut order = numbering.first_rows.clone();
    order.sort_by_cached_key(|&row| sort_key(text(row)));
    let name = |(place, &row): (usize, &usize)| match text(row) {
        "" => t!(voters_unknown),
        text if is_email(text) => t!(reading_reviewer, number = (place + 1).to_string()),
        text => text.to_owned(),
    };
    let mut names: Vec<String> = order.iter().enumerate().map(name).collect();
    tell_apart(&mut names.iter_mut().collect::<Vec<_>>());
    lookalikes(names.iter().map(String::as_str)).report(Notice::Lookalikes, &mut report.remarks);
    let mut places = vec![0; order.len()];
    order.iter().enumerate().for_each(|(place, &row)| places[numbering.of_row[row]] = place);
    Ok((names, numbering.of_row.iter().map(|group| places[*group]).collect()))
}

/// The kind of ballot. Also sets the scale that the answers are counted on.
fn kind(
    answers: &Answers,
    scorer: &Scorer,
    source: Source,
    scenario: &mut Scenario,
    report: &mut Report,
) -> Kind {
    let (lowest, highest) = report.layout.range.unwrap_or_default();
    let last = highest.max(answers.names.len() as f64).min(Limit::Projects.most() as f64).ceil();
    let (kind, scale) = match answers.values {
        Values::Ticks => (Kind::Approval, Some(Scale { worst: 0.0, best: 1.0 })),
        Values::Ranks => (Kind::Ranking(last as u32), Some(Scale { worst: 0.0, best: last })),
        Values::Scores | Values::Votes => {
            let own = source.options.scale.or(scorer.scale);
            let target = source.list.filter(|list| list.takes_responses).and_then(|list| list.scale);
            let scale = own.or_else(|| Some(guess_scale(lowest, highest, target?, report)));
            (Kind::Scores(Terms { scale, meaning: scenario.score_meaning }), scale)
        }
    };
    scenario.scale = scale;
    kind
}

/// Scores that join a scenario are converted to its scale, so their own must be known.
fn guess_scale(lowest: f64, highest: f64, target: Scale, report: &mut Report) -> Scale {
    let top = [5.0, 7.0, 10.0, 20.0, 100.0].into_iter().find(|top| highest <= *top).unwrap_or(highest);
    let usual = Scale { worst: lowest.min(if top <= 7.0 { 1.0 } else { 0.0 }), best: top };
    let fits = target.share(lowest).is_some() && target.share(highest).is_some();
    if fits && highest * 2.0 > target.worst.max(target.best) {
        return target;
    }
    let answer =
        |scale: Scale| (t!(answer_scale, worst = scale.worst, best = scale.best), Choice::Scale(scale));
    let from_zero = Scale { worst: 0.0, ..usual };
    let others = [fits.then_some(target), (usual.worst > 0.0 && from_zero != target).then_some(from_zero)];
    let scales = [usual].into_iter().chain(others.into_iter().flatten().filter(|scale| *scale != usual));
    report.doubt(t!(doubt_scale, lowest, highest), scales.map(answer));
    usual
}

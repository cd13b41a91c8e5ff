//! Telling a form's responses, with the projects across the top, from a table that has them down the side.

use std::collections::HashSet;

use knapsack_messages::t;

use super::{
    Choice, Field, Report, Role, Shape, Source, cost_column,
    field::is_export,
    form::{self, Question},
    hints::Hint,
    numbers::is_number,
    statement::shape_name,
    words::Heading,
};
use crate::{Notice, names::letters};

fn doubt(shapes: &[Shape], report: &mut Report) {
    report.doubt(t!(doubt_shape), shapes.iter().map(|&shape| (shape_name(shape), Choice::Shape(shape))));
}

/// Whether its header leaves no doubt that it names projects.
fn is_subject(field: &Field) -> bool {
    let is_named = match field.heading {
        Some(Heading::Project) => true,
        Some(Heading::Name | Heading::Id) => field.mentions_subject() || field.hints.has(Hint::Title),
        None if field.header.contains('?') || !field.has_names() || field.hints.has(Hint::Time) => false,
        // A form's "Submission ID" is the respondent's.
        None => {
            field.hints.is(Hint::Title) || (field.hints.is(Hint::Subject) && !field.mentions(Heading::Id))
        }
        _ => false,
    };
    is_named && !field.cells.is_empty() && !field.names_person()
}

fn is_person(field: &Field) -> bool {
    field.names_person() || field.is(Heading::Name) || field.is(Heading::Group)
}

/// Whether each row is one respondent.
pub(super) fn is_form(fields: &[Field], source: Source, report: &mut Report) -> bool {
    if let Some(shape) = source.options.choices.shape {
        return shape == Shape::Respondents;
    }
    if is_export(fields)
        || fields.iter().any(|field| field.is_settled && matches!(field.role, Role::Name | Role::Cost))
    {
        return false;
    }
    // "Amount [Park]" and "Amount [Pool]" ask how much each should get.
    let asked =
        fields.iter().filter(|field| cost_column::is_headed(field) && field.header.ends_with(']')).count();
    let is_cost =
        |field: &Field| cost_column::is_headed(field) && (asked < 2 || !field.header.ends_with(']'));
    let has_costs = fields.iter().any(|field| is_cost(field) && !field.cells.is_empty());
    let subject = fields.iter().find(|field| is_subject(field));
    let has_scores = || fields.iter().any(|field| form::is_answer(field) && !form::is_aside(field));
    let mut answers = fields.iter().filter(|field| form::is_answer(field) && !form::is_aside(field));
    let has_one_score =
        answers.next().is_some_and(|field| field.is(Heading::Score)) && answers.next().is_none();
    if has_costs || has_one_score || subject.is_some_and(|subject| has_scores() || !subject.repeats()) {
        return false;
    }
    let questions = form::questions(fields);
    if questions.iter().any(|question| question.is_priced() || question.listed_in(source.list) > 1) {
        return true;
    }
    let Some(first) = fields.iter().find(|field| !field.cells.is_empty()) else { return false };
    let is_marked = |field: &Field| field.has_dates() || field.has_emails() || field.hints.is(Hint::Voter);
    let is_dated = fields.iter().take(4).any(|field| field.has_dates() && !field.has_false_dates())
        || fields.iter().any(Field::has_times);
    let mut start =
        fields.iter().take_while(|field| is_person(field) || is_marked(field) || form::is_aside(field));
    let is_certain =
        is_dated || first.hints.is(Hint::Voter) || questions.iter().any(|question| question.is_grid());
    let is_likely = start.any(is_marked) || (first.is(Heading::Group) && first.repeats());
    let rows = fields.iter().map(|field| field.cells.len()).max().unwrap_or_default();
    let is_unnamed = |field: &&Field| field.has_names() && !is_person(field) && !form::is_aside(field);
    let names: Vec<&Field> =
        fields.iter().filter(is_unnamed).filter(|field| field.cells.len() * 10 >= rows * 9).collect();

    if !has_scores() {
        // Names in the cells are all that such a table can hold.
        let has_lists = questions.iter().any(|question| question.columns.len() > 1 || question.is_list);
        let is_unanswered = first.has_dates() && names.is_empty();
        return is_unanswered
            || !questions.is_empty() && (is_certain || is_likely || (has_lists && is_person(first)));
    }
    if holds_reviews(fields, &names, &questions) {
        return false;
    }
    let lists_projects = |field: &&Field| {
        field.distinct() == field.cells.len()
            && !field.header.contains('?')
            && !field.mentions(Heading::Group)
    };
    if names.iter().any(|field| lists_projects(field) && field.index == first.index) {
        return false;
    }
    if is_certain || is_likely {
        let is_sure =
            questions.iter().any(Question::is_grid) || (is_certain && !names.iter().any(lists_projects));
        if !is_sure {
            doubt(&[Shape::Respondents, Shape::Projects], report);
        }
        return true;
    }
    // Nothing names the rows, and their first cells could not be names either.
    let is_bare = fields.iter().all(|field| field.heading.is_none() && form::is_answer(field))
        && first.distinct() < first.cells.len();
    if is_bare {
        doubt(&[Shape::Respondents, Shape::Projects], report);
    }
    is_bare
}

/// Whether one of the columns of `names` says what each row's scores are about.
fn holds_reviews(fields: &[Field], names: &[&Field], questions: &[Question]) -> bool {
    let items: HashSet<String> =
        questions.iter().filter(|it| !it.names_projects).flat_map(Question::items).map(letters).collect();
    // "Which of these matters most?" names the projects too, but they are also across the top.
    let mut subjects = names.iter().filter(|field| {
        field.repeats()
            && field.distinct() > 1
            && !field.judged().any(|cell| items.contains(&letters(&cell.text)))
    });
    let judges_again = |field: &Field| {
        is_person(field)
            && !field.is(Heading::Group)
            && field.distinct() > 1
            && field.distinct() * 5 <= field.cells.len() * 3
    };
    let has_judges = fields.iter().any(|field| judges_again(field) || field.hints.is(Hint::Judge));
    subjects.any(|field| has_judges || (field.mentions_subject() && !questions.iter().any(|it| it.is_list)))
}

/// Where no header says that the rows are projects, and none gives their costs, they may be people.
pub(super) fn doubt_projects(fields: &[Field], source: Source, report: &mut Report) {
    let Some(key) = fields.iter().find(|field| field.role == Role::Name && !field.is_settled) else { return };
    // If nobody reviews twice, the column of projects may be what each person voted for.
    let is_single = |field: &Field| {
        field.role == Role::Group && !field.is_settled && field.distinct() == field.cells.len()
    };
    if fields.iter().any(is_single) && !is_subject(key) && source.options.choices.shape.is_none() {
        doubt(&[Shape::Reviews, Shape::Respondents], report);
    }
    if report.layout.shape != Shape::Projects {
        return;
    }
    if key.heading.is_none() && !key.is_unnamed && key.cells.iter().all(|cell| is_number(cell)) {
        report.remarks.push(Notice::NameColumn(key.quoted()).into());
    }
    let is_evident =
        key.mentions_subject() || is_subject(key) || report.layout.has_costs || source.list.is_some();
    let columns = fields.iter().filter(|field| field.role == Role::Scores).count();
    if !is_evident && columns > 1 && source.options.choices.shape.is_none() {
        doubt(&[Shape::Projects, Shape::Respondents, Shape::Groups], report);
    }
}

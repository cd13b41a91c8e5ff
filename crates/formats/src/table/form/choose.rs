//! Choosing the question that is counted, and the one that forms the groups.

use std::collections::HashSet;

use knapsack_messages::t;

use super::{
    questions::{Question, is_answer, questions},
    stems,
};
use crate::{
    ReadError,
    error::excerpt,
    fault::Fault,
    names::letters,
    table::{
        ALL, Choice, Field, NONE, Report, Role, Setting, Source, field::find, hints::Hint, matching::bare,
        score_columns::doubt_scores, words::Heading,
    },
};

/// Gives the role of scores to the columns that are counted, and tells their question's title.
pub(super) fn question(
    fields: &mut [Field],
    source: Source,
    report: &mut Report,
) -> Result<String, ReadError> {
    let all = questions(fields);
    let answer = |question: &Question| (excerpt(&question.title), Choice::Question(question.title.clone()));
    let grids: Vec<&Question> = all.iter().filter(|question| !question.names_projects).collect();
    let together = (grids.len() > 1).then(|| (t!(answer_all_questions), Choice::Question(ALL.into())));
    let is_told = fields.iter().any(|field| field.is_settled && field.role == Role::Scores);
    let chosen: Vec<&Question> = match source.options.choices.question.as_deref() {
        Some(ALL) => grids,
        Some(text) => {
            let has_part = |question: &&Question| letters(&question.title).contains(&letters(text));
            let found =
                all.iter().find(|question| question.title == text).or_else(|| all.iter().find(has_part));
            vec![found.ok_or_else(|| Fault::UnknownQuestion(excerpt(text)))?]
        }
        None => {
            let (chosen, rivals) = likeliest(&all, source);
            if !rivals.is_empty() {
                let is_open = rivals.iter().any(|rival| is_equal(rival, chosen[0]));
                let answers = chosen.iter().chain(&rivals).map(|question| answer(question));
                let answers =
                    answers.chain(together.clone().filter(|_| rivals.iter().any(|it| !it.names_projects)));
                let doubt = Setting::new(t!(doubt_question), answers);
                report.layout.doubts.push(Setting { taken: doubt.taken.filter(|_| !is_open), ..doubt });
            }
            chosen
        }
    };
    if all.len() > 1
        && report.layout.doubts.iter().all(|doubt| !matches!(doubt.answers[0].1, Choice::Question(_)))
    {
        let taken = Choice::Question(if let [only] = chosen[..] { only.title.clone() } else { ALL.into() });
        let setting = Setting::new(t!(setting_question), all.iter().map(answer).chain(together));
        report.layout.settings.push(setting.taking(&taken));
    }

    // A column that the user adds must be of the same kind as the question's own.
    let added = fields.iter().find(|field| field.is_settled && field.role == Role::Scores);
    let names_projects = added.map(|field| {
        field.has_names()
            && !field.is_coded()
            && chosen.iter().all(|it| {
                it.names_projects || it.columns.iter().all(|(at, _)| fields[*at].index != field.index)
            })
    });
    let chosen: Vec<&Question> = chosen
        .into_iter()
        .filter(|it| names_projects.is_none_or(|names| names == it.names_projects))
        .collect();
    for (at, item) in chosen.iter().flat_map(|question| &question.columns) {
        let field = &mut fields[*at];
        if !field.is_settled || field.role == Role::Scores {
            (field.role, field.names_projects) = (Role::Scores, chosen[0].names_projects);
            field.item = (!field.names_projects).then(|| item.clone());
        }
    }
    let parts = if is_told { stems::split(fields) } else { Vec::new() };
    for (field, parts) in
        fields.iter_mut().zip(parts).filter(|(field, _)| field.role == Role::Scores && field.item.is_none())
    {
        field.names_projects = names_projects == Some(true);
        field.item = (!field.names_projects).then(|| parts.map_or(field.header.clone(), |(_, item)| item));
    }
    for &at in chosen.iter().flat_map(|question| &question.strays).filter(|at| !fields[**at].is_settled) {
        doubt_scores(&fields[at], report);
    }
    let titles: Vec<&str> = chosen.iter().filter(|it| it.has_stem).map(|it| &*it.title).collect();
    Ok(titles.join(", "))
}

/// Whether nothing speaks for one of two questions over the other.
fn is_equal(one: &Question, other: &Question) -> bool {
    one.is_grid() && other.is_grid() && one.relevance() == other.relevance()
}

/// The questions to count, and the others that the user should be asked about.
fn likeliest<'q>(all: &'q [Question], source: Source) -> (Vec<&'q Question>, Vec<&'q Question>) {
    let listed: Vec<&Question> =
        all.iter().filter(|it| it.listed_in(source.list) * 2 > it.items().len()).collect();
    // A long list of projects may be spread over several grids.
    let mut seen = HashSet::new();
    let are_parts = listed
        .iter()
        .all(|it| !it.names_projects && it.items().into_iter().all(|item| seen.insert(bare(item))));
    if are_parts && !listed.is_empty() {
        return (listed, Vec::new());
    }
    let mut ranked = if listed.is_empty() { all.iter().collect() } else { listed };
    let merit = |it: &Question| {
        (
            it.relevance() >= 0,
            it.items().len() > 2,
            it.is_scale,
            it.relevance(),
            !it.names_projects,
            it.items().len(),
        )
    };
    ranked.sort_by_key(|question| std::cmp::Reverse(merit(question)));
    let Some((&best, others)) = ranked.split_first() else { return (Vec::new(), Vec::new()) };
    let is_rival = |other: &&Question| {
        other.items().len() > 1 && other.is_scale && (other.is_grid() || other.relevance() >= 0)
    };
    (vec![best], others.iter().copied().filter(is_rival).collect())
}

/// Gives the role of group to the column that the user named, or else to one that asks for a neighbourhood or a group.
pub(super) fn group(fields: &mut [Field], source: Source) -> Result<(), ReadError> {
    let is_usual = |field: &Field| {
        let is_named = field.hints.has(Hint::Place)
            || field.mentions(Heading::Group)
            || field.hints.has(Hint::Belonging);
        let is_other = field.hints.any(&[Hint::Personal, Hint::Feedback]) || field.mentions(Heading::Remark);
        let is_scored = is_answer(field) && !field.hints.is(Hint::Place) && !field.is(Heading::Group);
        let is_few = (1..=12.max(field.cells.len() / 3).min(200)).contains(&field.distinct());
        field.role == Role::Skip && !field.is_settled && is_named && is_few && !is_other && !is_scored
    };
    let place = match source.options.group_by.as_deref() {
        _ if fields.iter().any(|field| field.role == Role::Group) => None,
        Some(NONE) => None,
        Some(name) => Some(find(fields, name)?),
        None => fields.iter().position(is_usual),
    };
    place.into_iter().for_each(|at| fields[at].role = Role::Group);
    Ok(())
}

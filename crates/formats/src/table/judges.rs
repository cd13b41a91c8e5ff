//! A workbook with one sheet for each judge.

use std::collections::{HashMap, HashSet};

use knapsack_engine::{Group, Project};
use knapsack_messages::t;

use super::{
    Choice, Found, Report, Source, Unread, Word,
    matching::{MOST_COMPARED, is_slip},
    report::some,
    sheets::{on_sheet, read_sheet},
};
use crate::{Limit, ReadError, error::excerpt, fault::Fault, names::letters, workbook::Workbook};

/// Each sheet becomes a group, and its columns that group's criteria.
pub(super) fn read(
    workbook: &mut Workbook,
    judges: &[&str],
    source: Source,
    report: &mut Report,
) -> Result<Found, ReadError> {
    let source_of = |at: usize| Source { judge: Some(judges[at]), ..source };
    let mut all = read_sheet(workbook, judges[0], source_of(0), report, &mut |_| {})
        .map_err(|it| on_sheet(it, judges[0]))?;
    report
        .layout
        .unread
        .iter_mut()
        .for_each(|unread| unread.error = on_sheet(unread.error.clone(), judges[0]));
    let scenario = &mut all.scenario;
    scenario.title.clear();
    scenario.groups = judges.iter().map(|judge| Group::new(*judge)).collect();
    let mut places: HashMap<String, usize> =
        scenario.projects.iter().map(|project| letters(&project.id)).zip(0..).collect();
    for (group, judge) in judges.iter().enumerate().skip(1) {
        let mut own = Report::default();
        let found = read_sheet(workbook, judge, source_of(group), &mut own, &mut |_| {})
            .map_err(|it| on_sheet(it, judge))?;
        let uncosted: HashSet<String> = own
            .layout
            .unread
            .iter()
            .filter(|it| it.group.is_none())
            .filter_map(|it| it.project.clone())
            .collect();
        let mut ids = HashMap::new();
        join_slips(&found.scenario.projects, &scenario.projects, &mut places, source, report);
        for mut project in found.scenario.projects {
            let (score, id) = (std::mem::take(&mut project.scores).get(0), project.id.clone());
            let at = *places.entry(letters(&id)).or_insert(scenario.projects.len());
            if at == scenario.projects.len() {
                scenario.projects.push(project);
            } else if scenario.projects[at].cost != project.cost && !uncosted.contains(&id) {
                let error = Fault::TwoSheets { name: excerpt(&project.name), sheet: excerpt(judge) }.into();
                report.unread(Unread {
                    project: Some(scenario.projects[at].id.clone()),
                    group: None,
                    text: String::new(),
                    error,
                })?;
            }
            scenario.projects[at].scores.set(group, score);
            ids.insert(id, scenario.projects[at].id.clone());
        }
        Limit::check_shape(scenario.projects.len(), judges.len())?;
        for mut unread in own.layout.unread {
            unread.project = unread.project.and_then(|id| ids.get(&id).cloned());
            (unread.group, unread.error) = (unread.group.map(|_| group), on_sheet(unread.error, judge));
            report.unread(unread)?;
        }
        let is_new = |word: &Word| report.layout.words.iter().all(|it| it.text != word.text);
        let words: Vec<_> = own.layout.words.into_iter().filter(is_new).collect();
        report.layout.words.extend(words);
        let remarks: Vec<_> = own.remarks.into_iter().filter(|it| !report.remarks.contains(it)).collect();
        report.remarks.extend(remarks);
    }
    report.state(t!(reading_each_sheet, list = some(judges.iter().copied())));
    Ok(all)
}

/// Gives a project that a judge misspelled the place of the one that their sheet lacks, and asks whether that is right.
fn join_slips(
    own: &[Project],
    all: &[Project],
    places: &mut HashMap<String, usize>,
    source: Source,
    report: &mut Report,
) {
    let listed: HashSet<usize> =
        own.iter().filter_map(|project| places.get(&letters(&project.id)).copied()).collect();
    let strangers: Vec<&Project> =
        own.iter().filter(|project| !places.contains_key(&letters(&project.id))).collect();
    for project in strangers.into_iter().take(MOST_COMPARED).filter(|_| all.len() <= MOST_COMPARED) {
        let is_meant = |at: &usize| {
            !listed.contains(at) && all[*at].cost == project.cost && is_slip(&all[*at].name, &project.name)
        };
        let Some(at) = (0..all.len()).find(is_meant) else { continue };
        let (name, other) = (&project.name, &all[at].name);
        let answer = source.options.choices.matches.get(name);
        if answer.is_none() {
            let answers = [(t!(answer_same_project), other), (t!(answer_other_project), name)];
            let answers =
                answers.map(|(label, listed)| (label, Choice::Match(name.clone(), Some(listed.clone()))));
            report.doubt(t!(doubt_slip, name = excerpt(name), other = excerpt(other)), answers);
        }
        if answer.is_none_or(|answer| answer.as_ref() == Some(other)) {
            places.insert(letters(&project.id), at);
        }
    }
}

//! A workbook with one sheet for each judge.

use std::collections::{HashMap, HashSet};

use knapsack_engine::Group;
use knapsack_messages::t;

use super::{
    Found, Report, Source, Unread, Word,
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

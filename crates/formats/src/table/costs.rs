//! Costs from elsewhere than a column: from the projects' names, or from a list of projects.

use std::collections::{HashMap, HashSet};

use knapsack_engine::{Money, Project};
use knapsack_messages::t;

use super::{
    Choice, Found, ProjectList, Report, Setting, Source, Unread,
    matching::{Match, matches},
    numbers::{grouping_reading, priced},
    report::some,
};
use crate::{
    Limit, Notice, Problem, ReadError, currency,
    error::excerpt,
    fault::Fault,
    names::tell_apart,
    numeral::Numeral,
    typed::{self, DecimalMark},
};

/// The most names that are asked about one by one, and the most answers that are offered for each.
const MOST_ASKED: usize = 50;
const MOST_OFFERED: usize = 200;

pub(super) fn complete(found: &mut Found, source: Source, report: &mut Report) -> Result<(), ReadError> {
    if source.list.is_some_and(|list| list.takes_responses) && found.responses.is_none() {
        return Err(Fault::NotAForm.into());
    }
    let before: Vec<String> = found.scenario.projects.iter().map(|project| project.id.clone()).collect();
    if !report.layout.has_costs {
        from_names(found, source, report);
    }
    let mut kept: Vec<Option<String>> =
        found.scenario.projects.iter().map(|project| Some(project.id.clone())).collect();
    let mut missing = Vec::new();
    match source.list {
        Some(list) => (kept, missing) = from_list(found, list, source, report)?,
        None if !report.layout.has_costs => report.remarks.push(Notice::NoCosts.into()),
        None => {}
    }

    let renamed: HashMap<&String, &Option<String>> = before.iter().zip(&kept).collect();
    report.layout.unread.retain_mut(|unread| {
        let Some(id) = unread.project.as_ref().and_then(|id| renamed.get(id)) else { return true };
        unread.project.clone_from(id);
        id.is_some()
    });
    report.layout.unread.extend(missing);
    if let Some(responses) = &mut found.responses {
        let unnamed = found.scenario.projects.iter().skip(kept.iter().flatten().count());
        responses.projects =
            kept.into_iter().chain(unnamed.map(|project| Some(project.id.clone()))).collect();
    }
    Ok(())
}

/// A name and the amount after it. A bare number in brackets counts only where every name has one.
fn split(name: &str, takes_bare: bool) -> Option<(&str, &str)> {
    let bare =
        || name.strip_suffix(')')?.rsplit_once(" (").filter(|(_, amount)| Numeral::parse(amount).is_ok());
    priced(name).or_else(|| bare().filter(|_| takes_bare))
}

fn from_names(found: &mut Found, source: Source, report: &mut Report) {
    let projects = &mut found.scenario.projects;
    let amount = |text: &str| {
        let mark: DecimalMark = source.options.decimal_mark.unwrap_or(grouping_reading(text));
        let in_millions =
            Numeral::parse(text).is_ok_and(|it| it.zeros >= 6) && source.options.decimal_mark.is_none();
        let other = if mark == DecimalMark::Point { DecimalMark::Comma } else { DecimalMark::Point };
        typed::amount(text, if in_millions { other } else { mark }).ok().flatten()
    };
    // "Park (2)" and "Fair (2026)" have no price.
    let is_price = |project: &Project| {
        let cost = split(&project.name, true).and_then(|(_, text)| amount(text)).map(Money::to_f64);
        cost.is_some_and(|cost| cost >= 50.0 && !(1990.0..=2100.0).contains(&cost) || cost == 2000.0)
    };
    let takes_bare = found.responses.is_some() && projects.iter().all(is_price);
    let costs: Vec<Option<(String, String, Money)>> = projects
        .iter()
        .map(|project| {
            split(&project.name, takes_bare)
                .and_then(|(name, text)| Some((name.into(), text.into(), amount(text)?)))
        })
        .collect();
    let Some((name, _, cost)) =
        costs.iter().flatten().next().filter(|_| costs.iter().flatten().count() * 2 >= costs.len())
    else {
        return;
    };
    if source.list.is_none() {
        report.state(t!(reading_costs_in_names, name = excerpt(name), amount = cost.to_f64()));
    }
    let currency_of = |text: &str| Numeral::parse(text).ok()?.currency;
    let currency = costs.iter().flatten().find_map(|(_, text, _)| currency_of(text));
    for (project, cost) in projects.iter_mut().zip(costs) {
        let (id, problem) = (project.id.clone(), Fault::NoPrice(excerpt(&project.name)).into());
        let mut unread = |text: String, error| {
            report.layout.unread.push(Unread { project: Some(id.clone()), group: None, text, error })
        };
        project.cost = Money::ZERO;
        let Some((name, text, cost)) = cost else {
            unread(String::new(), problem);
            continue;
        };
        match currency_of(&text).zip(currency).filter(|(this, others)| !currency::may_be_same(this, others)) {
            Some((this, others)) => unread(text, Problem::MixedCurrencies(this.into(), others.into()).into()),
            None => project.cost = cost,
        }
        if project.id == project.name {
            project.id.clone_from(&name);
        }
        project.name = name;
    }
    tell_apart(&mut projects.iter_mut().map(|project| &mut project.id).collect::<Vec<_>>())
        .report(Notice::SameName, &mut report.remarks);
    found.scenario.currency = currency.unwrap_or_default().into();
    report.layout.has_costs = true;
}

/// Gives each project's new id unless it is left out, and the costs that are still missing.
fn from_list(
    found: &mut Found,
    list: &ProjectList,
    source: Source,
    report: &mut Report,
) -> Result<(Vec<Option<String>>, Vec<Unread>), ReadError> {
    let scenario = &mut found.scenario;
    let matches = matches(&scenario.projects, &list.projects, &source.options.choices.matches);
    if matches.iter().all(|it| *it == Match::Unmatched) && scenario.projects.len() > MOST_ASKED {
        return Err(Fault::NothingMatches(excerpt(&list.name)).into());
    }
    let taken: HashSet<usize> = matches.iter().filter_map(|it| it.place()).collect();
    let free: Vec<&Project> =
        list.projects.iter().enumerate().filter(|(at, _)| !taken.contains(at)).map(|(_, it)| it).collect();
    ask(&scenario.projects, &matches, list, &free, report);
    report.state(t!(
        reading_costs_in_list,
        name = excerpt(&list.name),
        matched = taken.len(),
        count = matches.len()
    ));
    report.layout.unread.retain(|unread| unread.group.is_some() || unread.project.is_none());

    let (mut kept, mut missing) = (Vec::new(), Vec::new());
    let mut lacks_cost = |project: &mut Project| {
        project.cost = Money::ZERO;
        let error = Fault::NotListed { name: excerpt(&project.name), list: excerpt(&list.name) }.into();
        missing.push(Unread { project: Some(project.id.clone()), group: None, text: String::new(), error });
    };
    for (mut project, found) in std::mem::take(&mut scenario.projects).into_iter().zip(matches) {
        match found.place().map(|at| &list.projects[at]) {
            Some(listed) if list.takes_responses => project = listed.clone(),
            Some(listed) => {
                (project.cost, project.project_type) =
                    (listed.cost, project.project_type.or(listed.project_type));
                for (own, listed) in [
                    (&mut project.category, &listed.category),
                    (&mut project.description, &listed.description),
                ] {
                    if own.is_empty() {
                        own.clone_from(listed);
                    }
                }
                if list.uncosted.contains(&listed.id) {
                    lacks_cost(&mut project);
                }
            }
            None if found == Match::LeftOut || list.takes_responses => {
                kept.push(None);
                continue;
            }
            None => lacks_cost(&mut project),
        }
        kept.push(Some(project.id.clone()));
        scenario.projects.push(project);
    }
    if scenario.projects.is_empty() {
        return Err(Fault::NothingMatches(excerpt(&list.name)).into());
    }
    let is_costed = |project: &&&Project| list.takes_responses || !list.uncosted.contains(&project.id);
    if !free.is_empty() && report.layout.names_projects {
        // A list of ticks has no trace of a project that nobody chose.
        report.note(t!(reading_unchosen, list = some(free.iter().map(|project| &*project.name))), None);
        let ids: HashSet<String> = scenario.projects.iter().map(|project| project.id.clone()).collect();
        scenario
            .projects
            .extend(free.iter().filter(is_costed).filter(|it| !ids.contains(&it.id)).map(|it| (*it).clone()));
        Limit::check_shape(scenario.projects.len(), scenario.groups.len())?;
    } else if !free.is_empty() {
        report.note(
            t!(
                reading_unscored,
                name = excerpt(&list.name),
                list = some(free.iter().map(|project| &*project.name))
            ),
            None,
        );
    }
    scenario.currency.clone_from(&list.currency);
    found.budget = found.budget.or(list.budget);
    report.layout.has_costs = true;
    Ok((kept, missing))
}

/// Asks about each name that has no sure match.
fn ask(projects: &[Project], matches: &[Match], list: &ProjectList, free: &[&Project], report: &mut Report) {
    let unsure =
        projects.iter().zip(matches).filter(|(_, found)| matches!(found, Match::Near(_) | Match::Unmatched));
    for (project, found) in unsure.take(MOST_ASKED) {
        let answer = |label: String, listed: Option<&String>| {
            (label, Choice::Match(project.name.clone(), listed.cloned()))
        };
        let listed = |listed: &Project| answer(excerpt(&listed.name), Some(&listed.name));
        let mut answers = Vec::from_iter(found.place().map(|at| listed(&list.projects[at])));
        answers.extend((!list.takes_responses).then(|| answer(t!(answer_own_project), Some(&String::new()))));
        answers.push(answer(t!(answer_leave_out), None));
        answers.extend(free.iter().take(MOST_OFFERED).map(|it| listed(it)));
        let question = t!(doubt_match, name = excerpt(&project.name), list = excerpt(&list.name));
        report.layout.doubts.push(Setting::new(question, answers));
    }
}

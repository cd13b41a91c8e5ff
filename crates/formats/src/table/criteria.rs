//! Which group each column of scores belongs to, and how much it counts within that group.

use std::collections::HashSet;

use knapsack_engine::Group;
use knapsack_messages::t;

use super::{Field, Margins, Report, Role, Source, score_columns::is_derived, words::Heading};
use crate::{Notice, ReadError, error::excerpt, fault::Fault, names::tell_apart};

pub(super) struct Plan {
    /// In a table of reviews, one that stands for whoever gave each row.
    pub(super) groups: Vec<Group>,
    pub(super) columns: Vec<Counted>,
}

pub(super) struct Counted {
    pub(super) field: usize,
    pub(super) group: usize,
    pub(super) weight: f64,
}

/// For each column, the judge and the criterion, where each judge has several columns.
fn judges(fields: &[Field]) -> Vec<Option<(String, String)>> {
    let banded: Vec<&String> = fields.iter().filter_map(|field| Some(&field.parts.as_ref()?.1)).collect();
    if banded.iter().collect::<HashSet<_>>().len() < banded.len() {
        return fields.iter().map(|field| field.parts.clone()).collect();
    }
    // "Ana total" tells that "Ana impact" and "Ana design" are one judge's.
    let mut judges = vec![None; fields.len()];
    let is_subtotal =
        |field: &Field| field.role == Role::Skip && field.heading.is_none() && field.mentions(Heading::Total);
    let is_joint = |letter: char| !letter.is_alphanumeric();
    for (at, total) in fields.iter().enumerate().filter(|(_, field)| is_subtotal(field)) {
        let Some((judge, _)) = total.header.trim_end_matches(is_joint).rsplit_once(is_joint) else {
            continue;
        };
        let judge = judge.trim_end_matches(is_joint);
        let criterion = |at: usize| {
            let rest = fields[at].header.strip_prefix(judge).filter(|rest| rest.starts_with(is_joint))?;
            Some((at, rest.trim_matches(is_joint).to_owned()))
        };
        for (at, criterion) in (0..at).rev().map_while(criterion) {
            judges[at] = Some((judge.to_owned(), criterion));
        }
    }
    judges
}

/// Where a judge has an overall score that is not just the sum of their criteria, it alone counts.
fn prefer_overall(fields: &mut [Field], judges: &[Option<(String, String)>]) {
    for at in 0..fields.len() {
        let (field, Some((judge, _))) = (&fields[at], &judges[at]) else { continue };
        if field.is_settled || !field.names_overall() || !field.has_numbers() {
            continue;
        }
        let is_theirs = |other: &usize| judges[*other].as_ref().is_some_and(|(other, _)| other == judge);
        let own = (0..at).rev().take_while(is_theirs).chain((at + 1..fields.len()).take_while(is_theirs));
        let own: Vec<usize> = own.filter(|&at| fields[at].role == Role::Scores).collect();
        let parts: Vec<&Field> = own.iter().map(|&at| &fields[at]).collect();
        if !parts.is_empty() && !parts.iter().any(|part| part.is_settled) && !is_derived(field, &parts, true)
        {
            own.into_iter().for_each(|at| fields[at].role = Role::Skip);
            fields[at].role = Role::Scores;
        }
    }
}

impl Plan {
    pub(super) fn new(
        fields: &mut [Field],
        is_long: bool,
        source: Source,
        margins: &Margins,
        report: &mut Report,
    ) -> Result<Self, ReadError> {
        let chosen = &source.options.choices.weights;
        let judges: Vec<Option<(String, String)>> =
            match source.judge.map(String::from).or(is_long.then(|| t!(reading_all_reviewers))) {
                Some(judge) => {
                    fields.iter().map(|field| Some((judge.clone(), field.header.clone()))).collect()
                }
                None => {
                    let judges = judges(fields);
                    if chosen.is_empty() {
                        prefer_overall(fields, &judges);
                    }
                    judges
                }
            };
        let mut plan = Self { groups: Vec::new(), columns: Vec::new() };
        let (mut criteria, mut last_judge) = (Vec::<(String, f64)>::new(), None);
        for (at, field) in
            fields.iter().enumerate().filter(|(_, it)| matches!(it.role, Role::Scores | Role::Against))
        {
            let stated = margins.weights.get(&field.index).copied();
            let judge = judges[at].as_ref().map(|(judge, _)| judge);
            if judge.is_none() || judge != last_judge {
                let mut group = Group::new(judge.unwrap_or(&field.header));
                group.weight = stated.filter(|_| judge.is_none()).unwrap_or(1.0);
                plan.groups.push(group);
            }
            last_judge = judge;
            let mut weight = 1.0;
            if let Some((_, criterion)) = &judges[at] {
                weight = chosen
                    .get(&criterion.to_lowercase())
                    .copied()
                    .or(stated)
                    .or(percentage(criterion))
                    .unwrap_or(1.0);
                if criteria.len() < MOST_CRITERIA && criteria.iter().all(|(other, _)| other != criterion) {
                    criteria.push((criterion.clone(), weight));
                }
            }
            plan.columns.push(Counted { field: at, group: plan.groups.len() - 1, weight });
        }
        if let Some(name) =
            chosen.keys().find(|name| criteria.iter().all(|(it, _)| it.to_lowercase() != **name))
        {
            let is_column = fields
                .iter()
                .any(|field| field.header.to_lowercase().ends_with(name) && field.role == Role::Skip);
            if !is_column {
                return Err(Fault::UnknownCriterion(excerpt(name)).into());
            }
        }
        report.layout.criteria = if criteria.len() > 1 { criteria } else { Vec::new() };
        tell_apart(&mut plan.groups.iter_mut().map(|group| &mut group.name).collect::<Vec<_>>())
            .report(Notice::SameName, &mut report.remarks);
        plan.groups.iter_mut().for_each(|group| group.id.clone_from(&group.name));
        Ok(plan)
    }
}

const MOST_CRITERIA: usize = 100;

/// The weight in a header such as "Impact (40%)".
fn percentage(criterion: &str) -> Option<f64> {
    let (before, _) = criterion.rsplit_once('%')?;
    let (start, digits) = before.trim_end().rsplit_once([' ', '(', '['])?;
    digits.parse().ok().filter(|weight| (1.0..100.0).contains(weight) && !start.is_empty())
}

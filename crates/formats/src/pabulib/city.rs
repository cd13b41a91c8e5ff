//! The city's own rule, threshold and caps: applied, or else remarked on.

use knapsack_engine::{
    Constraint, Money, Scenario, ScoreMeaning,
    ballots::{Entry, Log, points},
    cities::CityRule,
};

use super::{Meta, projects::Stated};
use crate::{Listing, Notice, notice::Remark, records::list};

/// Says which of the city's terms the scenario lacks.
pub(super) fn remark(meta: &Meta, scenario: &Scenario, remarks: &mut Vec<Remark>) {
    let mut caps = Listing::default();
    meta.caps().for_each(|key| caps.quote(key));
    caps.report(Notice::Caps, remarks);
    remarks.extend(meta.threshold().map(|threshold| match threshold {
        Ok(least) => {
            let mut below = Listing::default();
            for (place, project) in scenario.projects.iter().enumerate() {
                if scenario.votes_for(place).unwrap_or(0.0) < least {
                    below.quote(&project.name);
                }
            }
            let in_points = scenario.turnout.is_some_and(|turnout| turnout.gave_points);
            Remark::Threshold { least, in_points, below }
        }
        Err(notice) => notice.into(),
    }));
}

/// Gives the scenario the city's terms, and says which could not be read.
pub(super) fn apply(meta: &Meta, stated: &[Stated], scenario: &mut Scenario, remarks: &mut Vec<Remark>) {
    let rule = CityRule::named(meta.rule());
    rule.apply(scenario);
    scenario.city_method = Some(meta.rule().into());
    if !rule.is_defined && !meta.rule().eq_ignore_ascii_case("unknown") {
        scenario.city_comment = meta.text("comment").into();
    }
    // A vote is for the project at its price, also when the knapsack is tried.
    scenario.score_meaning = ScoreMeaning::PerCost;
    match meta.threshold() {
        Some(Ok(least)) if least > 0.0 => {
            scenario.constraints.push(Constraint::Threshold(least.ceil() as u64))
        }
        Some(Err(notice)) => remarks.push(notice.into()),
        Some(Ok(_)) | None => {}
    }
    let mut unread = Listing::default();
    for key in meta.caps() {
        let caps = match key {
            "budget_per_category" => caps(meta, "categories", key),
            "budget_per_neighborhood" => {
                caps(meta, "neighborhoods", key).map(|caps| as_categories(caps, stated, scenario))
            }
            _ => None,
        };
        let Some(caps) = caps else {
            unread.quote(key);
            continue;
        };
        let condition = |(category, most)| Constraint::Category { category, min: None, max: Some(most) };
        scenario.constraints.extend(caps.into_iter().map(condition));
    }
    unread.report(Notice::Caps, remarks);
    check_support(stated, scenario, &scenario.log(), remarks);
}

/// The names under one key with the amounts under another, if they pair up.
fn caps(meta: &Meta, names: &str, amounts: &str) -> Option<Vec<(String, Money)>> {
    let amounts: Vec<Money> =
        list(meta.text(amounts)).map(|text| text.parse().ok()).collect::<Option<_>>()?;
    let names = list(meta.text(names)).map(String::from);
    (names.clone().count() == amounts.len()).then(|| names.zip(amounts).collect())
}

/// Puts each project into a category named after its neighbourhood, as only categories can be capped.
fn as_categories(
    mut caps: Vec<(String, Money)>,
    stated: &[Stated],
    scenario: &mut Scenario,
) -> Vec<(String, Money)> {
    for (name, _) in &mut caps {
        let neighborhood = name.clone();
        if scenario.projects.iter().any(|project| project.is_in(name)) {
            name.push_str(" (neighborhood)");
        }
        for (project, stated) in scenario.projects.iter_mut().zip(stated) {
            if list(&stated.neighborhood).any(|other| other == neighborhood) {
                let comma = if project.category.is_empty() { "" } else { "," };
                project.category += &format!("{comma}{name}");
            }
        }
    }
    caps
}

/// Names the projects whose stated votes or score are not what the ballots add up to.
fn check_support(stated: &[Stated], scenario: &Scenario, log: &Log, remarks: &mut Vec<Remark>) {
    let mut marks = vec![0.0; stated.len()];
    for entry in &log.records().entries {
        let Entry::Alike(answer, voters) = entry else { continue };
        let voters: f64 = voters.iter().map(|&(_, many)| f64::from(many)).sum();
        points(log.question(answer).kind, answer).for_each(|(project, _)| marks[project] += voters);
    }
    let (mut votes, mut scores) = (Listing::default(), Listing::default());
    for (place, (project, stated)) in scenario.projects.iter().zip(stated).enumerate() {
        let differs =
            |stated: Option<f64>, counted: f64| stated.is_some_and(|it| (it - counted).abs() > 1e-3);
        if differs(stated.votes, marks[place]) {
            votes.quote(&project.name);
        }
        if differs(stated.score, scenario.votes_for(place).unwrap_or(0.0)) {
            scores.quote(&project.name);
        }
    }
    for (column, projects) in [("votes", votes), ("score", scores)] {
        remarks.extend((!projects.is_empty()).then(|| Notice::StatedSupport(column.into(), projects).into()));
    }
}

//! Writing a scenario with a line for each group, project and constraint, so that it reads and compares well.

use knapsack_engine::{
    Ballot, Constraint, Group, Mark, Method, Money, Project, Rule, Scale, Scenario, ScoreMeaning, Scores,
    Turnout, Workshop, ballots::Weighting, cities::Completion,
};

use super::{
    FORMAT,
    log::{write_counting, write_log},
};
use crate::{Limit, names::tell_apart};

/// Writes a scenario file, from which [`read`](super::read) gives the same scenario.
///
/// It is of version 1, which older copies of the app open too, unless it has ballots, a method or a condition that
/// only version 2 can hold. An election's single voters are left out if they would take the file past its limit.
pub fn write(scenario: &Scenario) -> String {
    write_within(scenario, Limit::File)
}

pub(crate) fn write_within(scenario: &Scenario, limit: Limit) -> String {
    let file = write_whole(scenario);
    if file.len() <= limit.most() || !scenario.log().has_voters() {
        return file;
    }
    let mut brief = scenario.clone();
    brief.forget_log();
    write_whole(&brief)
}

fn write_whole(scenario: &Scenario) -> String {
    // Scores are listed by the group's name, so two groups with one name would lose a column.
    let mut names: Vec<String> = scenario.groups.iter().map(|group| group.name.clone()).collect();
    tell_apart(&mut names.iter_mut().collect::<Vec<_>>());
    let names: Vec<String> = names.iter().map(|name| quoted(name)).collect();

    let log = scenario.carries_log().then(|| write_log(&scenario.log()));
    let counting = write_counting(&scenario.counting);
    let (is_counted, terms) = (scenario.counted_by.is_some(), scenario.share_terms);
    let has_threshold = scenario.constraints.iter().any(|each| matches!(each, Constraint::Threshold(_)));
    let version = if log.is_some() || counting.is_some() || is_counted || has_threshold { 2 } else { 1 };
    let groups = scenario.groups.iter().zip(&names).map(|(each, name)| group(each, name));
    let projects = scenario.projects.iter().map(|each| project(each, &names));
    let fields = [
        ("format", text(FORMAT)),
        ("version", Some(version.to_string())),
        ("title", text(&scenario.title)),
        ("note", text(&scenario.note)),
        ("currency", text(&scenario.currency)),
        ("budget", amount(scenario.budget)),
        ("rule", text(Method::of(scenario).id())),
        ("knapsack_rule", text(scenario.rule.id()).filter(|_| is_counted && scenario.rule != Rule::Mean)),
        ("share_step", terms.step.filter(|step| *step > Money::ZERO).and_then(amount)),
        ("completion", text(terms.completion.id()).filter(|_| terms.completion != Completion::default())),
        ("seed", Some(scenario.seed.to_string())),
        ("score_meaning", score_meaning(scenario.score_meaning)),
        ("scale", scenario.scale.map(scale)),
        ("spend_rest", scenario.spend_rest.then(|| true.to_string())),
        ("weighting", scenario.counting.weighting.and_then(weighting)),
        ("city_method", scenario.city_method.as_deref().map(quoted)),
        ("city_comment", text(&scenario.city_comment)),
        ("turnout", scenario.turnout.map(turnout)),
        ("groups", lines(groups.collect())),
        ("projects", lines(projects.collect())),
        ("constraints", lines(scenario.constraints.iter().filter_map(constraint).collect())),
        ("workshop", scenario.workshop.as_ref().map(|each| workshop(each, log.is_none()))),
        ("counting", counting),
        ("ballot_log", log),
    ];
    format!("{{\n  {}\n}}\n", members(&fields).join(",\n  "))
}

pub(super) fn score_meaning(meaning: ScoreMeaning) -> Option<String> {
    text(match meaning {
        ScoreMeaning::Benefit => "benefit",
        ScoreMeaning::PerCost => "per-cost",
    })
}

pub(super) fn scale(scale: Scale) -> String {
    object(&[("worst", number(scale.worst)), ("best", number(scale.best))])
}

fn weighting(weighting: Weighting) -> Option<String> {
    text(match weighting {
        Weighting::EachPerson => "each-person",
        Weighting::EachGroup => "each-group",
    })
}

fn turnout(turnout: Turnout) -> String {
    object(&[
        ("voters", Some(turnout.voters.to_string())),
        ("gave_points", turnout.gave_points.then(|| true.to_string())),
    ])
}

fn group(group: &Group, quoted_name: &str) -> String {
    object(&[
        ("id", Some(quoted(&group.id)).filter(|id| id != quoted_name)),
        ("name", Some(quoted_name.to_owned())),
        ("expertise", group.expertise.and_then(number)),
        ("weight", number(group.weight).filter(|_| group.weight != 1.0)),
        ("cutoff", group.cutoff.and_then(number)),
    ])
}

fn project(project: &Project, quoted_groups: &[String]) -> String {
    let by_group = |row: &Scores| {
        let entry = |(group, value)| Some(format!("{}: {}", quoted_groups.get(group)?, number(value)?));
        let entries: Vec<String> = row.iter().filter_map(entry).collect();
        (!entries.is_empty()).then(|| format!("{{{}}}", entries.join(", ")))
    };
    object(&[
        ("id", (project.id != project.name).then(|| quoted(&project.id))),
        ("name", Some(quoted(&project.name))),
        ("cost", amount(project.cost)),
        ("type", project.project_type.and_then(number)),
        ("category", text(&project.category)),
        ("description", text(&project.description)),
        ("scores", by_group(&project.scores)),
        ("uncertainty", by_group(&project.uncertainty)),
        ("true_value", project.true_value.and_then(number)),
        ("is_cloud", project.is_cloud.then(|| true.to_string())),
        ("city_funded", project.city_funded.map(|funded| funded.to_string())),
    ])
}

fn constraint(constraint: &Constraint) -> Option<String> {
    Some(match constraint {
        Constraint::MustFund(id) => object(&[("kind", text("must-fund")), ("project", text(id))]),
        Constraint::Exclude(id) => object(&[("kind", text("exclude")), ("project", text(id))]),
        Constraint::AtMostOne(projects) => {
            object(&[("kind", text("at-most-one")), ("projects", ids(projects))])
        }
        Constraint::Requires { project, needs } => {
            object(&[("kind", text("requires")), ("project", text(project)), ("needs", text(needs))])
        }
        Constraint::Category { category, min, max } => object(&[
            ("kind", text("category")),
            ("category", Some(quoted(category))),
            ("min", min.and_then(amount)),
            ("max", max.and_then(amount)),
        ]),
        Constraint::Threshold(least) => {
            object(&[("kind", text("threshold")), ("least", Some(least.to_string()))])
        }
        _ => {
            debug_assert!(false, "{constraint:?} needs a form in the scenario file");
            return None;
        }
    })
}

fn workshop(workshop: &Workshop, lists_ballots: bool) -> String {
    let ballots = workshop.ballots.iter().filter(|_| lists_ballots);
    object(&[
        ("id", Some(workshop.id.to_string())),
        ("address", text(&workshop.address)),
        ("projects", ids(&workshop.projects)),
        ("groups", ids(&workshop.groups)),
        ("ballots", lines(ballots.map(ballot).collect())),
        ("replaced", lines(workshop.replaced.iter().map(|(group, each)| mark(Some(group), each)).collect())),
    ])
}

fn mark(group: Option<&str>, mark: &Mark) -> String {
    object(&[
        ("group", group.map(quoted)),
        ("project", text(&mark.project)),
        ("score", number(mark.score)),
        ("uncertainty", mark.uncertainty.and_then(number)),
    ])
}

fn ballot(ballot: &Ballot) -> String {
    let marks = ballot.marks.iter().map(|each| mark(None, each));
    object(&[
        ("id", Some(ballot.id.to_string())),
        ("revision", Some(ballot.revision.to_string())),
        ("group", Some(quoted(&ballot.group))),
        ("marks", Some(format!("[{}]", marks.collect::<Vec<_>>().join(", ")))),
    ])
}

/// A key and its value as JSON, or `None` to leave the key out.
pub(super) type Field = (&'static str, Option<String>);

pub(super) fn members(fields: &[Field]) -> Vec<String> {
    fields.iter().filter_map(|(key, value)| Some(format!("\"{key}\": {}", value.as_ref()?))).collect()
}

pub(super) fn object(fields: &[Field]) -> String {
    format!("{{{}}}", members(fields).join(", "))
}

pub(super) fn lines(items: Vec<String>) -> Option<String> {
    (!items.is_empty()).then(|| format!("[\n    {}\n  ]", items.join(",\n    ")))
}

pub(super) fn ids(ids: &[String]) -> Option<String> {
    Some(format!("[{}]", ids.iter().map(|id| quoted(id)).collect::<Vec<_>>().join(", ")))
}

pub(super) fn quoted(text: &str) -> String {
    // Writing a string to memory cannot fail.
    serde_json::to_string(text).unwrap_or_default()
}

pub(super) fn text(text: &str) -> Option<String> {
    (!text.is_empty()).then(|| quoted(text))
}

pub(super) fn number(number: f64) -> Option<String> {
    number.is_finite().then(|| number.to_string())
}

fn amount(amount: Money) -> Option<String> {
    Some(format!("\"{amount}\""))
}

//! Reading a scenario's settings, groups and projects.

use std::collections::{HashMap, HashSet};

use knapsack_engine::{
    Group, Method, Money, Project, Rule, Scale, Scenario, ScoreMeaning, Scores, Turnout, ballots::Weighting,
    cities::Completion,
};

use super::{
    FORMAT, VERSION, log,
    node::{Document, Node, Object, Read},
    references::References,
};
use crate::{
    Limit, Notice, Opened, Problem, ReadError,
    error::excerpt,
    fault::{Expected, Fault},
    names::tell_apart,
};

/// Reads and checks a scenario file.
///
/// # Errors
/// If the text is no scenario file, is of a newer version, is past a [`Limit`], or has a missing or wrong value.
pub fn read(text: &str) -> Result<Opened, ReadError> {
    Limit::File.check(text.len())?;
    let document = Document::new(text.trim_start_matches('\u{feff}'));
    let mut notices = Vec::new();
    let scenario = scenario(&document.root()?, &mut notices)?;
    document.report(&mut notices);
    Ok(Opened::new(scenario, notices, None))
}

fn scenario(root: &Node, notices: &mut Vec<Notice>) -> Read<Scenario> {
    let mut file = root.object().map_err(|error| match error.problem {
        Problem::Twice(_) => error,
        _ => Problem::NotAScenario.into(),
    })?;
    if !file.text("format").is_ok_and(|format| format.trim() == FORMAT) {
        return Err(Problem::NotAScenario.into());
    }
    let version = file.required("version")?;
    match version.whole()? {
        0 => return Err(version.expected(Expected::either(["1", "2"]))),
        1..=VERSION => {}
        newer => return Err(Problem::NewerVersion(newer).into()),
    }
    let groups = file.list("groups", Limit::Groups)?;
    let projects = file.list("projects", Limit::Projects)?;
    Limit::check_shape(projects.len(), groups.len())?;

    let mut scenario = settings(&mut file)?;
    scenario.groups = read_groups(&groups)?;
    scenario.turnout = file.optional("turnout", turnout)?.or_else(|| turnout_from_note(&scenario));
    scenario.projects = read_projects(&projects, &scenario.groups, notices)?;
    let references = References::new(&scenario);
    let constraints = file.list("constraints", Limit::Cells)?;
    let constraints = constraints.iter().map(|node| references.constraint(node)).collect::<Read<_>>()?;
    scenario.workshop = file.take("workshop").map(|node| references.workshop(&node)).transpose()?;
    scenario.constraints = constraints;
    if let Some(node) = file.take("counting") {
        log::read_counting(&node, &mut scenario.counting)?;
    }
    if let Some(mut log) = file.optional("ballot_log", log::log)? {
        log.merge(&scenario.log(), 0);
        scenario.put_log(log);
    }
    Ok(scenario)
}

fn settings(file: &mut Object) -> Read<Scenario> {
    let mut scenario = Scenario::new(file.required("budget")?.amount()?);
    scenario.title = file.text("title")?;
    scenario.note = file.text("note")?;
    scenario.currency = file.text("currency")?;
    scenario.rule = file.optional("knapsack_rule", rule)?.unwrap_or(scenario.rule);
    if let Some(method) = file.optional("rule", method)? {
        method.apply(&mut scenario);
    }
    scenario.share_terms.step = file.optional("share_step", share_step)?;
    scenario.share_terms.completion = file.optional("completion", completion)?.unwrap_or_default();
    scenario.seed = file.optional("seed", Node::whole)?.unwrap_or(scenario.seed);
    scenario.score_meaning = file.optional("score_meaning", score_meaning)?.unwrap_or_default();
    scenario.scale = file.optional("scale", scale)?;
    scenario.spend_rest = file.optional("spend_rest", Node::flag)?.unwrap_or_default();
    scenario.counting.weighting = file.optional("weighting", weighting)?;
    scenario.city_method = file.optional("city_method", Node::text)?;
    scenario.city_comment = file.text("city_comment")?;
    Ok(scenario)
}

fn method(node: &Node) -> Read<Method> {
    node.text()?.parse().map_err(|_| node.expected(Expected::one_of(Method::all().map(Method::id))))
}

fn share_step(node: &Node) -> Read<Money> {
    Some(node.amount()?).filter(|step| *step > Money::ZERO).ok_or_else(|| node.expected(Expected::Positive))
}

fn completion(node: &Node) -> Read<Completion> {
    let text = node.text()?;
    let found = Completion::ALL.into_iter().find(|each| each.id().eq_ignore_ascii_case(text.trim()));
    found.ok_or_else(|| node.expected(Expected::one_of(Completion::ALL.map(Completion::id))))
}

fn rule(node: &Node) -> Read<Rule> {
    node.text()?.parse().map_err(|_| node.expected(Expected::one_of(Rule::ALL.iter().map(|rule| rule.id()))))
}

pub(super) fn score_meaning(node: &Node) -> Read<ScoreMeaning> {
    match node.text()?.trim().to_ascii_lowercase().as_str() {
        "benefit" => Ok(ScoreMeaning::Benefit),
        "per-cost" => Ok(ScoreMeaning::PerCost),
        _ => Err(node.expected(Expected::either(["\"benefit\"", "\"per-cost\""]))),
    }
}

pub(super) fn scale(node: &Node) -> Read<Scale> {
    let mut scale = node.object()?;
    let (worst, best) = (scale.required("worst")?.number()?, scale.required("best")?.number()?);
    if worst == best { Err(node.expected(Expected::DifferentEnds)) } else { Ok(Scale { worst, best }) }
}

fn weighting(node: &Node) -> Read<Weighting> {
    match node.text()?.trim() {
        "each-person" => Ok(Weighting::EachPerson),
        "each-group" => Ok(Weighting::EachGroup),
        _ => Err(node.expected(Expected::either(["\"each-person\"", "\"each-group\""]))),
    }
}

fn turnout(node: &Node) -> Read<Turnout> {
    let mut turnout = node.object()?;
    let gave_points = turnout.optional("gave_points", Node::flag)?.unwrap_or_default();
    Ok(Turnout { voters: turnout.required("voters")?.whole()?, gave_points })
}

/// Version 0.1 wrote no turnout, and said only in an election's note what its scores are.
fn turnout_from_note(scenario: &Scenario) -> Option<Turnout> {
    let remark = scenario.note.strip_prefix("A Pabulib election. ")?;
    let gave_points = remark.starts_with("Scores are mean points per voter.");
    let gave_votes = remark.starts_with("A score is the share of voters who chose the project");
    let voters = scenario.groups.iter().map(|group| group.weight).sum::<f64>() as u32;
    (gave_points || gave_votes).then_some(Turnout { voters, gave_points })
}

fn weight(node: &Node) -> Read<f64> {
    Some(node.number()?).filter(|weight| *weight > 0.0).ok_or_else(|| node.expected(Expected::Positive))
}

pub(super) fn uncertainty(node: &Node) -> Read<f64> {
    Some(node.number()?).filter(|spread| *spread >= 0.0).ok_or_else(|| node.expected(Expected::Uncertainty))
}

fn claim(taken: &mut HashSet<String>, twice: fn(String) -> Fault, name: &str, node: &Node) -> Read<()> {
    if taken.insert(name.to_owned()) { Ok(()) } else { Err(node.refuse(twice(excerpt(name)))) }
}

fn read_groups(nodes: &[Node]) -> Read<Vec<Group>> {
    let (mut names, mut ids) = (HashSet::new(), HashSet::new());
    let mut groups = Vec::new();
    for node in nodes {
        let mut entry = node.object()?;
        let mut group = Group::new(entry.required("name")?.text()?);
        group.id = entry.optional("id", Node::text)?.unwrap_or(group.id);
        claim(&mut names, Fault::GroupTwice, &group.name, node)?;
        claim(&mut ids, Fault::IdTwice, &group.id, node)?;
        group.expertise = entry.optional("expertise", Node::number)?;
        group.weight = entry.optional("weight", weight)?.unwrap_or(group.weight);
        group.cutoff = entry.optional("cutoff", Node::number)?;
        groups.push(group);
    }
    Ok(groups)
}

fn read_projects(nodes: &[Node], groups: &[Group], notices: &mut Vec<Notice>) -> Read<Vec<Project>> {
    let places: HashMap<&str, usize> = groups.iter().map(|group| group.name.as_str()).zip(0..).collect();
    let mut stated_ids = HashSet::new();
    let mut projects = Vec::new();
    for node in nodes {
        let mut entry = node.object()?;
        let id = entry.optional("id", Node::text)?.filter(|id| !id.is_empty());
        let name = entry.optional("name", Node::text)?.filter(|name| id.is_some() || !name.is_empty());
        let Some(name) = name.or_else(|| id.clone()) else {
            return Err(node.refuse(Fault::MissingNameOrId));
        };
        let mut project = Project::new(name, entry.required("cost")?.amount()?);
        if let Some(id) = &id {
            claim(&mut stated_ids, Fault::IdTwice, id, node)?;
            project.id.clone_from(id);
        }
        project.project_type = entry.optional("type", Node::number)?;
        project.category = entry.text("category")?;
        project.description = entry.text("description")?;
        project.scores = by_group(entry.take("scores"), &places, Node::number)?;
        project.uncertainty = by_group(entry.take("uncertainty"), &places, uncertainty)?;
        project.true_value = entry.optional("true_value", Node::number)?;
        project.is_cloud = entry.optional("is_cloud", Node::flag)?.unwrap_or_default();
        project.city_funded = entry.optional("city_funded", Node::flag)?;
        projects.push((id.is_some(), project));
    }
    // Stated ids come first, so that only ids taken from names are ever changed.
    let (stated, named): (Vec<_>, Vec<_>) = projects.iter_mut().partition(|(stated, _)| *stated);
    let mut ids: Vec<_> = stated.into_iter().chain(named).map(|(_, project)| &mut project.id).collect();
    tell_apart(&mut ids).report(Notice::SameName, notices);
    Ok(projects.into_iter().map(|(_, project)| project).collect())
}

fn by_group<'a>(
    node: Option<Node<'a>>,
    places: &HashMap<&str, usize>,
    read: fn(&Node<'a>) -> Read<f64>,
) -> Read<Scores> {
    let Some(node) = node else { return Ok(Scores::default()) };
    let mut row = vec![None; places.len()];
    for entry in node.entries()? {
        let place =
            places.get(&*entry.key).ok_or_else(|| entry.refuse(Fault::UnknownGroup(excerpt(&entry.key))))?;
        row[*place] = Some(read(&entry)?);
    }
    Ok(row.into_iter().collect())
}

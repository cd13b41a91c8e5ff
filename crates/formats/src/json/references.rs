//! Reading the parts of a scenario that refer to its projects and groups.

use std::collections::{HashMap, HashSet};

use knapsack_engine::{Ballot, Constraint, Mark, Scenario, Workshop};

use super::{
    node::{Node, Object, Read},
    read::uncertainty,
};
use crate::{
    Limit,
    error::excerpt,
    fault::{Expected, Fault},
};

pub(super) struct References<'a> {
    /// A project's id, by its id or by a name that only it has.
    projects: HashMap<&'a str, Option<&'a str>>,
    groups: HashSet<&'a str>,
}

impl<'a> References<'a> {
    pub(super) fn new(scenario: &'a Scenario) -> Self {
        let mut projects = HashMap::new();
        for project in &scenario.projects {
            projects.entry(&*project.name).and_modify(|id| *id = None).or_insert(Some(&*project.id));
        }
        projects.extend(scenario.projects.iter().map(|project| (&*project.id, Some(&*project.id))));
        Self { projects, groups: scenario.groups.iter().map(|group| &*group.id).collect() }
    }

    fn project(&self, node: &Node) -> Read<String> {
        let name = node.text()?;
        match self.projects.get(&*name) {
            Some(Some(id)) => Ok((*id).to_owned()),
            Some(None) => Err(node.expected(Expected::ProjectId)),
            None => Err(node.refuse(Fault::UnknownProject(excerpt(&name)))),
        }
    }

    pub(super) fn constraint(&self, node: &Node) -> Read<Constraint> {
        let mut entry = node.object()?;
        let kind = entry.required("kind")?;
        let mut project = |key| self.project(&entry.required(key)?);
        Ok(match kind.text()?.trim().to_ascii_lowercase().as_str() {
            "must-fund" => Constraint::MustFund(project("project")?),
            "exclude" => Constraint::Exclude(project("project")?),
            "requires" => Constraint::Requires { project: project("project")?, needs: project("needs")? },
            "at-most-one" => {
                let projects = entry.required("projects")?.list(Limit::Projects)?;
                Constraint::AtMostOne(projects.iter().map(|node| self.project(node)).collect::<Read<_>>()?)
            }
            "category" => Constraint::Category {
                category: entry.required("category")?.text()?,
                min: entry.optional("min", Node::amount)?,
                max: entry.optional("max", Node::amount)?,
            },
            "threshold" => Constraint::Threshold(entry.required("least")?.whole()?),
            _ => {
                let kinds = ["must-fund", "exclude", "at-most-one", "requires", "category", "threshold"];
                return Err(kind.expected(Expected::one_of(kinds)));
            }
        })
    }

    pub(super) fn workshop(&self, node: &Node) -> Read<Workshop> {
        let mut entry = node.object()?;
        let mut workshop = Workshop::default();
        workshop.id = entry.required("id")?.whole()?;
        workshop.address = entry.text("address")?;
        // These two lists also hold the ids of projects and groups that have since been removed.
        let mut ids = |key| entry.list(key, Limit::Cells)?.iter().map(Node::text).collect::<Read<_>>();
        workshop.projects = ids("projects")?;
        workshop.groups = ids("groups")?;
        let ballots = entry.list("ballots", Limit::Voters)?;
        workshop.ballots = ballots.iter().map(|node| self.ballot(node)).collect::<Read<_>>()?;
        for node in entry.list("replaced", Limit::Cells)? {
            let mut entry = node.object()?;
            workshop.replaced.push((self.group(&entry.required("group")?)?, self.mark(&mut entry)?));
        }
        Ok(workshop)
    }

    fn ballot(&self, node: &Node) -> Read<Ballot> {
        let mut entry = node.object()?;
        let mut ballot = Ballot::default();
        ballot.id = entry.required("id")?.whole()?;
        ballot.revision = entry.optional("revision", Node::whole)?.unwrap_or_default();
        ballot.group = self.group(&entry.required("group")?)?;
        for node in entry.list("marks", Limit::Projects)? {
            ballot.marks.push(self.mark(&mut node.object()?)?);
        }
        Ok(ballot)
    }

    fn group(&self, node: &Node) -> Read<String> {
        let id = node.text()?;
        if self.groups.contains(&*id) { Ok(id) } else { Err(node.refuse(Fault::UnknownGroup(excerpt(&id)))) }
    }

    fn mark(&self, entry: &mut Object) -> Read<Mark> {
        let project = self.project(&entry.required("project")?)?;
        Ok(Mark::new(
            project,
            entry.required("score")?.number()?,
            entry.optional("uncertainty", uncertainty)?,
        ))
    }
}

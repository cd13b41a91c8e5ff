//! The PROJECTS section.

use std::collections::HashMap;

use knapsack_engine::{Money, Project};

use super::{Amounts, Columns, cell, field};
use crate::{
    Limit, Listing, Notice, Options, Problem, ReadError,
    error::excerpt,
    fault::{Expected, Fault},
    records::{Record, list},
};

/// The cost that marks a withdrawn project.
const WITHDRAWN: Money = Money::whole(999_999_999);

#[derive(Default)]
pub(super) struct Projects {
    list: Vec<Project>,
    places: HashMap<String, usize>,
    special: Listing,
    /// One for each project.
    pub(super) stated: Vec<Stated>,
}

/// What the file says about a project that only the city's own count needs.
pub(super) struct Stated {
    pub(super) neighborhood: String,
    pub(super) votes: Option<f64>,
    pub(super) score: Option<f64>,
}

impl Projects {
    pub(super) fn len(&self) -> usize {
        self.list.len()
    }

    pub(super) fn place(&self, id: &str) -> Option<usize> {
        self.places.get(id).copied()
    }

    pub(super) fn add(
        &mut self,
        columns: &Columns,
        record: &Record,
        amounts: &mut Amounts,
        options: &Options,
    ) -> Result<(), ReadError> {
        columns.check(record)?;
        Limit::Projects.check(self.len() + 1)?;
        let text = |name| cell(record, columns.find(name));
        let id = cell(record, Some(columns.require("project_id")?));
        if id.is_empty() {
            return Err(Fault::MissingId.at(field(record.line, "project_id")));
        }
        if self.places.insert(id.into(), self.list.len()).is_some() {
            return Err(Fault::IdTwice(excerpt(id)).at(field(record.line, "project_id")));
        }
        let cost = match cell(record, Some(columns.require("cost")?)) {
            "" => Err(Problem::NoCost),
            cost => amounts.read(cost, "cost", options),
        };
        let name = if text("name").is_empty() { id } else { text("name") };
        let mut project = Project::new(name, cost.map_err(|problem| problem.at(field(record.line, "cost")))?);
        project.id = id.into();
        let categories = cell(record, columns.find("category").or(columns.find("categories")));
        project.category = list(categories).collect::<Vec<_>>().join(",");
        project.description = text("description").into();
        project.city_funded = match text("selected").to_lowercase().trim_end_matches(".0") {
            "" => None,
            "0" | "false" => Some(false),
            "1" | "true" => Some(true),
            other if other.parse::<u8>().is_ok() => {
                self.special.quote(name);
                Some(false)
            }
            other => {
                return Err(
                    Fault::unexpected(other, Expected::either(["0", "1"])).at(field(record.line, "selected"))
                );
            }
        };
        self.list.push(project);
        let [votes, score] = ["votes", "score"].map(|name| text(name).replace(',', ".").parse().ok());
        let neighborhood = cell(record, columns.find("neighborhood").or(columns.find("neighbourhood")));
        self.stated.push(Stated { neighborhood: neighborhood.into(), votes, score });
        Ok(())
    }

    pub(super) fn finish(self, notices: &mut Vec<Notice>) -> Vec<Project> {
        for (cost, notice) in
            [(Money::ZERO, Notice::FreeProjects as fn(_) -> _), (WITHDRAWN, Notice::Withdrawn)]
        {
            let mut names = Listing::default();
            self.list
                .iter()
                .filter(|project| project.cost == cost)
                .for_each(|project| names.quote(&project.name));
            names.report(notice, notices);
        }
        self.special.report(Notice::OtherFunds, notices);
        self.list
    }
}

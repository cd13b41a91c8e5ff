//! The META section.

use std::collections::BTreeMap;

use knapsack_engine::limits;

use super::{cell, field};
use crate::{
    Notice, Place, ReadError, error::excerpt, fault::Fault, notice::Remark, numeral::trim, records::Record,
};

/// Each key's value and line.
#[derive(Default)]
pub(super) struct Meta(BTreeMap<String, (String, usize)>);

impl Meta {
    /// More keys than this are not kept; a real file has some thirty.
    const MOST: usize = 1000;

    pub(super) fn add(&mut self, record: &Record) {
        let parts: Vec<&str> =
            record.cells.iter().skip(1).map(trim).filter(|part| !part.is_empty()).collect();
        if !parts.is_empty() && self.0.len() < Self::MOST {
            self.0.insert(cell(record, Some(0)).to_lowercase(), (parts.join("; "), record.line));
        }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn text(&self, key: &str) -> &str {
        self.0.get(key).map_or("", |(value, _)| value)
    }

    pub(super) fn require(&self, key: &str) -> Result<(&str, Place), ReadError> {
        let (value, line) = self.0.get(key).ok_or_else(|| Fault::MissingMetaKey(key.into()))?;
        Ok((value, field(*line, key)))
    }

    /// The keys that cap spending on a part of the projects, such as `budget_per_category`.
    pub(super) fn caps(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str).filter(|key| key.starts_with("budget_per_"))
    }

    /// The least votes or points that make a project eligible, if the file states any.
    pub(super) fn threshold(&self) -> Option<Result<f64, Notice>> {
        let stated = Some(self.text("min_project_score_threshold")).filter(|text| !text.is_empty())?;
        let least =
            stated.replace(',', ".").parse::<f64>().ok().filter(|least| least.abs() <= limits::NUMBER);
        Some(least.ok_or_else(|| Notice::UnreadableThreshold(excerpt(stated))))
    }

    /// The city's rule, in Pabulib's words.
    pub(super) fn rule(&self) -> &str {
        Some(self.text("rule")).filter(|rule| !rule.is_empty()).unwrap_or("unknown")
    }

    /// What to say if the file announces other numbers of projects or voters than it holds.
    pub(super) fn check_counts(&self, projects: usize, voters: usize, remarks: &mut Vec<Remark>) {
        let other_than = |key, found| self.text(key).parse().ok().filter(|stated| *stated != found);
        if let Some(stated) = other_than("num_projects", projects) {
            remarks.push(Remark::ProjectCount { stated, found: projects });
        }
        if let Some(stated) = other_than("num_votes", voters) {
            remarks.push(Remark::VoterCount { stated, found: voters });
        }
    }
}

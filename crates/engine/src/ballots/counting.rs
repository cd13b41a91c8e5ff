//! The choices about how ballots count.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Count, Log, Task, Terms};
use crate::Scenario;

/// A scenario's ballots, beyond what [`Workshop`](crate::Workshop) can say of them.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Counting {
    /// What the ballots that are handed out ask.
    pub task: Task,
    /// How anonymous voters form groups.
    pub grouping: Grouping,
    /// The terms whose ballots do not count. Ballots on any other earlier terms are converted.
    pub retired: Vec<Terms>,
    /// Unless nobody has chosen yet.
    pub weighting: Option<Weighting>,
    /// Empty where the workshop's own list says it all, and once the log is taken out.
    pub(super) log: Log,
    /// While the log is taken out: the count that the scores were last derived from.
    pub(super) count: Option<Arc<Count>>,
}

impl Counting {
    /// Whether ballots on these terms do not count. The scenario's own terms always do.
    pub fn is_retired(&self, terms: Terms, scenario: &Scenario) -> bool {
        self.retired.contains(&terms) && terms != Terms::of(scenario)
    }

    /// The id of every project that was on a ballot.
    pub(crate) fn projects(&self) -> &[String] {
        self.count.as_ref().map_or(&self.log.records().projects, |count| &count.projects)
    }
}

/// Who counts the same, where groups differ in size.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Weighting {
    /// A group's weight follows its number of ballots.
    EachPerson,
    /// The weights stay as they were entered.
    EachGroup,
}

/// Which group an anonymous voter belongs to.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Grouping {
    /// The column whose values are the groups. Without one, every voter has the blank value.
    pub column: Option<String>,
    /// Values, each with the id of its group. Any other value is its group's id itself.
    pub ids: Vec<(String, String)>,
}

impl Grouping {
    /// Stands for every list, such as `North,Harbour`, in a column that has too many to be groups.
    pub const LISTS: &str = ",";

    /// The value of each of the log's profiles.
    pub fn values<'a>(&self, log: &'a Log) -> Vec<&'a str> {
        let records = log.records();
        let column = records.columns.iter().position(|name| Some(name) == self.column.as_ref());
        records.profiles.iter().map(|profile| column.map_or("", |column| &profile[column])).collect()
    }

    pub(super) fn id_of<'a>(&'a self, value: &'a str) -> &'a str {
        self.ids.iter().find(|(other, _)| other == value).map_or(value, |(_, id)| id)
    }
}

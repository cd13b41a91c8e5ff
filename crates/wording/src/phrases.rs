//! The names and numbers that go into sentences.

use std::collections::HashSet;

use knapsack_engine::{Decision, Money, explanation::Change};
use knapsack_messages::{isolated, list, quoted, t};

use crate::{TableCell, Wording};

/// The most names in one list within a sentence.
pub(crate) const NAMED: usize = 3;
/// The most letters of a name within a sentence. Real projects have names of several lines.
const LONGEST: usize = 48;

fn shortened(name: &str) -> String {
    let Some((end, _)) = name.char_indices().nth(LONGEST) else { return name.to_owned() };
    let end = name[..end].rfind(' ').filter(|&space| space > end / 2).unwrap_or(end);
    format!("{}…", name[..end].trim_end_matches([' ', ',', '.', ':', ';', '-', '–']))
}

/// The projects that a change would drop and add, as lists of names and as counts.
pub(crate) struct Swap {
    pub dropped: String,
    pub added: String,
    pub going: usize,
    pub coming: usize,
}

impl Wording<'_> {
    pub(crate) fn number(&self, value: f64) -> String {
        // A worth in the thousands is no amount of money, and should not look like one.
        (self.locale.number)(if value.abs() < 10_000.0 { value } else { value.round() })
    }

    /// A whole percentage that never passes a small share off as none, nor a large one as all.
    pub(crate) fn percent(&self, share: f64) -> String {
        let write = |share| (self.locale.percent)(share, 0);
        match share {
            _ if share > 0.0 && share <= 0.005 => t!(share_under, percent = write(0.01)),
            _ if (0.995..1.0 - 1e-9).contains(&share) => t!(share_over, percent = write(0.99)),
            _ => write((share * 100.0 + 1e-9).round() / 100.0),
        }
    }

    /// An amount in the scenario's currency.
    pub fn money(&self, amount: Money) -> String {
        (self.locale.money)(amount, &self.scenario.currency)
    }

    /// The id in brackets, if the name alone could mean another project.
    fn distinction(&self, project: usize) -> String {
        let ambiguous = self.ambiguous.get_or_init(|| {
            let mut seen = HashSet::new();
            let names = self.scenario.projects.iter().map(|project| shortened(&project.name));
            names.filter(|name| !seen.insert(name.clone())).collect()
        });
        let project = &self.scenario.projects[project];
        let is_needed = project.id != project.name && ambiguous.contains(&shortened(&project.name));
        if is_needed { format!(" ({})", isolated(&project.id)) } else { String::new() }
    }

    /// A project's whole name, told apart from any like it.
    pub fn name(&self, project: usize) -> String {
        self.scenario.projects[project].name.clone() + &self.distinction(project)
    }

    /// A project's name for use inside a sentence.
    pub fn project(&self, project: usize) -> String {
        quoted(&shortened(&self.scenario.projects[project].name)) + &self.distinction(project)
    }

    pub(crate) fn projects(&self, projects: &[usize]) -> String {
        self.up_to(NAMED, projects)
    }

    /// The first few of these projects' names, as a list.
    pub fn up_to(&self, most: usize, projects: &[usize]) -> String {
        list(&projects.iter().map(|&project| self.project(project)).collect::<Vec<_>>(), most)
    }

    pub(crate) fn group(&self, group: usize) -> String {
        quoted(&shortened(&self.scenario.groups[group].name))
    }

    pub(crate) fn groups(&self, groups: &[usize]) -> String {
        list(&groups.iter().map(|&group| self.group(group)).collect::<Vec<_>>(), NAMED + 1)
    }

    pub(crate) fn name_cell(&self, project: usize) -> TableCell {
        TableCell::Text(self.name(project))
    }

    pub(crate) fn group_cell(&self, group: usize) -> TableCell {
        TableCell::Text(self.scenario.groups[group].name.clone())
    }

    pub(crate) fn cost_cell(&self, project: usize) -> TableCell {
        TableCell::Number(self.money(self.scenario.projects[project].cost))
    }

    pub(crate) fn number_cell(&self, value: Option<f64>) -> TableCell {
        TableCell::Number(value.map(|value| self.number(value)).unwrap_or_default())
    }

    pub(crate) fn share_cell(&self, share: f64) -> TableCell {
        TableCell::Share(self.percent(share), share.clamp(0.0, 1.0))
    }

    /// Nothing if no project changes but `except`, the one that is being asked about.
    pub(crate) fn swap(&self, change: &Change, except: Option<usize>) -> Option<Swap> {
        let [dropped, added] = [&change.dropped, &change.added].map(|projects| {
            projects.iter().copied().filter(|&project| Some(project) != except).collect::<Vec<_>>()
        });
        (dropped.len() + added.len() > 0).then(|| Swap {
            dropped: self.projects(&dropped),
            added: self.projects(&added),
            going: dropped.len(),
            coming: added.len(),
        })
    }

    /// "1.25 (4%)": the size of a gain or loss, and its share of the decision's total.
    pub(crate) fn difference(&self, decision: &Decision, change: &Change) -> String {
        let size = change.gain.abs();
        // Always of the larger total, so that a loss is the same share whichever side it is seen from.
        let larger = decision.objective + change.gain.max(0.0);
        let amount = self.worth(decision, size);
        if larger > 0.0 { t!(amount_with_share, amount, share = self.percent(size / larger)) } else { amount }
    }
}

//! How close the decision was.

use knapsack_engine::{
    Decision, Money,
    explanation::{Chances, Closeness, NoChances, Outcome, Outlook},
};

use crate::{
    Block, Cell, Wording,
    block::{places, table},
    phrases::capitalised,
    result::status,
};

/// The most projects that are named in one cell.
const LISTED: usize = 8;

impl Wording<'_> {
    /// Each project's chance, whether any one group tipped the result, and what other budgets would fund.
    pub fn closeness(&self, decision: &Decision, closeness: &Closeness) -> Vec<Block> {
        let mut blocks = self.chances(decision, &closeness.chances);
        blocks.extend(self.without_each_group(&closeness.without_groups));
        blocks.extend(self.other_budgets(&closeness.budgets));
        blocks
    }

    fn chances(&self, decision: &Decision, chances: &Result<Chances, NoChances>) -> Vec<Block> {
        let heading = Block::Heading("If the scores were given again".into());
        let chances = match chances {
            Ok(chances) => chances,
            Err(why_not) => return vec![heading, Block::Paragraph(why_not.to_string())],
        };
        let mut projects = places(chances.funded.len());
        projects.sort_by_key(|&project| std::cmp::Reverse(chances.funded[project]));
        let count = |outlook| projects.iter().filter(|&&project| chances.outlook(project) == outlook).count();
        let [safe, borderline, unlikely] = [Outlook::Safe, Outlook::Borderline, Outlook::Unlikely].map(count);
        let outlook = |project| match chances.outlook(project) {
            Outlook::Safe => "Safe",
            Outlook::Borderline => "Borderline",
            Outlook::Unlikely => "Unlikely",
        };
        let observed = "the groups' disagreement about that project, though some of that is a real difference of interest";
        let source = match (chances.stated, chances.observed) {
            (true, false) => "its stated uncertainty".into(),
            (true, true) => format!("its stated uncertainty, or else {observed}"),
            (false, _) => observed.into(),
        };
        vec![
            heading,
            Block::Paragraph(format!(
                "{} could go either way. {} safe, and {} unlikely.",
                if borderline == 0 { "No project".into() } else { self.count(borderline, "project") },
                capitalised(&self.so_many_are(safe)),
                self.so_many_are(unlikely),
            )),
            table(
                "Each project's chance of being funded",
                &projects,
                &[
                    ("Project", &|project| self.name_cell(project)),
                    ("Chance", &|project| self.share_cell(chances.of(project))),
                    ("Outlook", &|project| Cell::Text(outlook(project).into())),
                    ("Now", &|project| Cell::Text(status(decision, project).into())),
                ],
            ),
            Block::Aside(format!(
                "The decision was made again {}, each time with a random error on every score, as large as {source}. \
                 Safe means {} or more, and unlikely {} or less.",
                self.count(chances.draws, "time"),
                self.percent(0.8),
                self.percent(0.2)
            )),
        ]
    }

    fn without_each_group(&self, outcomes: &[Outcome]) -> Vec<Block> {
        let heading = Block::Heading("If one group were left out".into());
        let changes = |outcome: &Outcome| outcome.change().is_some_and(|change| !change.is_empty());
        let tipping: Vec<usize> = (0..outcomes.len()).filter(|&group| changes(&outcomes[group])).collect();
        let unknown = outcomes.iter().filter(|outcome| outcome.change().is_none()).count();
        let mut summary = match (outcomes.len(), tipping.len(), unknown) {
            (0, ..) => "There is only one group.".into(),
            (_, 0, 0) => "No single group decides it: leave any one out, and the result is the same.".into(),
            (all, count, _) if count == all => "Leaving out any one group would change the result.".into(),
            (all, count, _) => {
                format!("Of the {all} groups, {count} would change the result by being left out.")
            }
        };
        if unknown > 0 {
            summary +=
                &format!(" The search hit its limit before {} could be tried.", self.count(unknown, "group"));
        }
        let rows: Vec<_> = tipping
            .iter()
            .map(|&group| (self.scenario.groups[group].name.clone(), &outcomes[group]))
            .collect();
        vec![heading, Block::Paragraph(summary), self.trials("The result without a group", "Without", &rows)]
    }

    fn other_budgets(&self, outcomes: &[(Money, Outcome)]) -> Vec<Block> {
        let budget = self.scenario.budget;
        let label = |other: Money| match other < budget {
            true => format!("{} ({} less)", self.money(other), self.money(budget.saturating_sub(other))),
            false => format!("{} ({} more)", self.money(other), self.money(other.saturating_sub(budget))),
        };
        let rows: Vec<_> = outcomes.iter().map(|(other, outcome)| (label(*other), outcome)).collect();
        let heading = (!rows.is_empty()).then(|| Block::Heading("If the budget were different".into()));
        heading.into_iter().chain([self.trials("The result at other budgets", "Budget", &rows)]).collect()
    }

    fn trials(&self, caption: &str, title: &str, rows: &[(String, &Outcome)]) -> Block {
        let names = |projects: &[usize]| {
            if projects.is_empty() { "Nothing".into() } else { self.up_to(LISTED, projects) }
        };
        let dropped = |row: usize| match rows[row].1 {
            Outcome::Solved(change) => names(&change.dropped),
            Outcome::Impossible => "No result: the conditions could not be met".into(),
            Outcome::Unknown => "Unknown: the search hit its limit".into(),
        };
        let added = |row: usize| rows[row].1.change().map(|change| names(&change.added)).unwrap_or_default();
        table(
            caption,
            &places(rows.len()),
            &[
                (title, &|row| Cell::Text(rows[row].0.clone())),
                ("Would go", &|row| Cell::Text(dropped(row))),
                ("Would come in", &|row| Cell::Text(added(row))),
            ],
        )
    }
}

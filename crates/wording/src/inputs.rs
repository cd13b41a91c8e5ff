//! The report's appendix: what anyone needs to compute a decision again.

use knapsack_engine::{Decision, Rule, ScoreMeaning};

use crate::{
    Block, Cell, Wording,
    block::{Column, places, table},
};

/// The groups side by side in one table, which must fit the width of a page.
const GROUPS_ACROSS: usize = 6;
/// More scores than this would fill hundreds of pages.
const MOST_SCORES: usize = 30_000;

/// The significant digits that are printed of a number with more, such as a mean of ballots.
const DIGITS: usize = 6;

/// Whole numbers keep every digit.
fn rounded(value: f64) -> f64 {
    if value.abs() >= 10f64.powi(DIGITS as i32) {
        return value.round();
    }
    format!("{value:.*e}", DIGITS - 1).parse().unwrap_or(value)
}

impl Wording<'_> {
    /// Everything that the decision was computed from.
    pub fn inputs(&self, decision: &Decision) -> Vec<Block> {
        let (projects, groups) = (&self.scenario.projects, &self.scenario.groups);
        let has_ids = projects.iter().any(|project| project.id != project.name);
        let exact = |value| self.input_cell(value);
        let mut blocks = vec![
            Block::Heading("To compute it again".into()),
            Block::List(self.settings(decision.rule)),
            table(
                "Groups",
                &places(groups.len()),
                &[
                    ("Group", &|group| self.group_cell(group)),
                    ("Weight", &|group| exact(Some(groups[group].weight))),
                    ("Ballots", &|group| {
                        exact(Some(self.ballots(group) as f64).filter(|count| *count > 0.0))
                    }),
                    ("Expertise", &|group| exact(groups[group].expertise)),
                    ("Cutoff", &|group| {
                        exact((decision.rule == Rule::YesNo).then(|| self.scenario.cutoff(&groups[group])))
                    }),
                ],
            ),
            table(
                "Projects",
                &places(projects.len()),
                &[
                    ("Id", &|project| {
                        Cell::Text(if has_ids { projects[project].id.clone() } else { String::new() })
                    }),
                    ("Project", &|project| Cell::Text(projects[project].name.clone())),
                    ("Cost", &|project| self.cost_cell(project)),
                    ("Type", &|project| exact(projects[project].project_type)),
                    ("Category", &|project| {
                        Cell::Text(projects[project].categories().collect::<Vec<_>>().join("; "))
                    }),
                ],
            ),
        ];
        if projects.len() * groups.len() > MOST_SCORES {
            blocks.push(Block::Paragraph(
                "There are too many scores to print. Keep the scenario file with this record.".into(),
            ));
        } else {
            blocks.extend(match self.votes_title() {
                Some(title) => {
                    self.by_group(title, &|project, group| self.scenario.votes_from(project, group))
                }
                None => self.by_group("Scores", &|project, group| projects[project].scores.get(group)),
            });
            let uncertainty = |project: usize, group| projects[project].uncertainty.get(group);
            blocks.extend(self.by_group("Stated uncertainty", &uncertainty));
        }
        blocks
    }

    fn input_cell(&self, value: Option<f64>) -> Cell {
        Cell::Number(value.map(rounded).map(self.locale.exact).unwrap_or_default())
    }

    fn ballots(&self, group: usize) -> usize {
        let ballots = self.scenario.workshop.iter().flat_map(|workshop| &workshop.ballots);
        ballots.filter(|ballot| ballot.group == self.scenario.groups[group].id).count()
    }

    fn settings(&self, rule: Rule) -> Vec<String> {
        let (scenario, exact) = (self.scenario, self.locale.exact);
        let meaning = match scenario.score_meaning {
            ScoreMeaning::Benefit => "A score is a project's whole benefit.",
            ScoreMeaning::PerCost => "A score is a project's value for money, and is multiplied by its cost.",
        };
        let mut settings = vec![
            format!(
                "The budget is {}, the rule is “{}”, and the lot's seed is {}.",
                self.money(scenario.budget),
                rule.name(),
                scenario.seed
            ),
            format!("{meaning} An empty cell is a blank, not a zero."),
            "Long numbers are rounded to six digits here. The scenario file has them all.".into(),
        ];
        settings.extend(self.votes_title().map(|title| {
            format!(
                "A group's weight is its number of voters, and its score is its {} divided by that.",
                title.to_lowercase()
            )
        }));
        settings.extend(scenario.scale.map(|scale| {
            format!("Scores run from {} (worst) to {} (best).", exact(scale.worst), exact(scale.best))
        }));
        settings
            .extend(scenario.spend_rest.then(|| "Money that the rule leaves is spent by mean score.".into()));
        settings
    }

    /// Projects against groups, a few groups at a time. Nothing if every cell is blank.
    fn by_group(&self, title: &str, value: &dyn Fn(usize, usize) -> Option<f64>) -> Vec<Block> {
        let (projects, groups) = (places(self.scenario.projects.len()), places(self.scenario.groups.len()));
        let name = |project: usize| self.name_cell(project);
        let mut blocks = Vec::new();
        for groups in groups.chunks(GROUPS_ACROSS) {
            let cell = |group| move |project| self.input_cell(value(project, group));
            let cells: Vec<_> =
                groups.iter().map(|&group| (&*self.scenario.groups[group].name, cell(group))).collect();
            let mut columns: Vec<Column> = vec![("Project", &name)];
            columns.extend(cells.iter().map(|(name, cell)| -> Column { (name, cell) }));
            let mut filled = projects.clone();
            filled.retain(|&project| groups.iter().any(|&group| value(project, group).is_some()));
            if !filled.is_empty() {
                blocks.extend(blocks.is_empty().then(|| Block::Heading(title.into())));
                blocks.push(table(title, &filled, &columns));
            }
        }
        blocks
    }
}

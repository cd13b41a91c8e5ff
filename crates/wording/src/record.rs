//! A decision on paper: first what a council needs, then what anyone needs to compute it again.

use knapsack_engine::{
    Decision, Rule, ScoreMeaning, Scores,
    explanation::{Cause, ConditionCosts, Reason},
};

use crate::{
    Block, Cell, Wording,
    block::{Column, places, table},
    in_plain_words,
};

/// The groups side by side in one table, which must fit the width of a page.
const GROUPS_ACROSS: usize = 6;
/// More scores than this would fill hundreds of pages.
const MOST_SCORES: usize = 30_000;

impl Wording<'_> {
    /// Budget, rule, funded and unfunded projects with their reasons, conditions, ties and seed.
    /// `reasons` has one for each project.
    pub fn record(&self, decision: &Decision, reasons: &[Reason], costs: &ConditionCosts) -> Vec<Block> {
        let rule = decision.rule;
        let by_cost = rule.is_indirect() || self.scenario.score_meaning == ScoreMeaning::PerCost;
        let per_cost = if by_cost { ", which is its rating times its cost" } else { "" };
        let mut blocks = vec![
            Block::Paragraph(self.totals(decision)),
            Block::Paragraph(format!(
                "Rule: {}. {} The rule gives each project a worth{per_cost}. {}",
                rule.name(),
                in_plain_words(rule),
                self.verdict(decision)
            )),
        ];
        blocks.extend(self.leftover(decision).map(Block::Paragraph));
        let seed = self.scenario.seed;
        blocks.extend((decision.tied != Some(true)).then(|| {
            let ties = if decision.tied.is_some() { "There was no tie" } else { "The lot is not settled" };
            Block::Paragraph(format!("{ties}. The seed for drawing a lot is {seed}."))
        }));
        if !costs.each.is_empty() {
            blocks.push(Block::Heading("Conditions".into()));
            blocks.push(Block::List((0..costs.each.len()).map(|index| self.condition(index)).collect()));
            blocks.push(Block::Paragraph(self.conditions_cost(decision, costs)));
        }
        for (title, funded) in [("Funded", true), ("Not funded", false)] {
            let mut projects = places(reasons.len());
            projects.retain(|&project| decision.funded[project] == funded);
            blocks.extend((!projects.is_empty()).then(|| Block::Heading(title.into())));
            blocks.push(table(
                title,
                &projects,
                &[
                    ("Project", &|project| self.name_cell(project)),
                    ("Cost", &|project| self.cost_cell(project)),
                    ("Worth", &|project| self.number_cell(decision.worth[project])),
                    ("Reason", &|project| Cell::Text(self.reason_on_record(decision, &reasons[project]))),
                ],
            ));
        }
        blocks
    }

    fn reason_on_record(&self, decision: &Decision, reason: &Reason) -> String {
        let Cause::Outweighed(change) = &reason.cause else { return self.cause(decision, reason) };
        let displaced = match change.dropped[..] {
            [_] | [_, _] => self.projects(&change.dropped),
            _ => self.count(change.dropped.len(), "project"),
        };
        format!(
            "It would displace {displaced}, and lower the total worth by {}.",
            self.difference(decision, change)
        )
    }

    /// Everything that the decision was computed from.
    pub fn inputs(&self, decision: &Decision) -> Vec<Block> {
        let (projects, groups) = (&self.scenario.projects, &self.scenario.groups);
        let has_ids = projects.iter().any(|project| project.id != project.name);
        let exact = |value: Option<f64>| Cell::Number(value.map(self.locale.exact).unwrap_or_default());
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
                    ("Category", &|project| Cell::Text(projects[project].category.clone())),
                ],
            ),
        ];
        if projects.len() * groups.len() > MOST_SCORES {
            blocks.push(Block::Paragraph(
                "There are too many scores to print. Keep the scenario file with this record.".into(),
            ));
        } else {
            blocks.extend(self.by_group("Scores", &|project| &projects[project].scores));
            blocks.extend(self.by_group("Stated uncertainty", &|project| &projects[project].uncertainty));
        }
        blocks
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
                "The budget is {}, the rule is {rule}, and the lot's seed is {}.",
                self.money(scenario.budget),
                scenario.seed
            ),
            format!("{meaning} An empty cell is a blank, not a zero."),
        ];
        settings.extend(scenario.scale.map(|scale| {
            format!("Scores run from {} (worst) to {} (best).", exact(scale.worst), exact(scale.best))
        }));
        settings
            .extend(scenario.spend_rest.then(|| "Money that the rule leaves is spent by mean score.".into()));
        settings
    }

    /// Projects against groups, a few groups at a time. Nothing if every cell is blank.
    fn by_group<'s>(&self, title: &str, row: &dyn Fn(usize) -> &'s Scores) -> Vec<Block> {
        let (projects, groups) = (places(self.scenario.projects.len()), places(self.scenario.groups.len()));
        let id = |project: usize| Cell::Text(self.scenario.projects[project].id.clone());
        let mut blocks = Vec::new();
        for groups in groups.chunks(GROUPS_ACROSS) {
            let cell = |group| {
                move |project| {
                    Cell::Number(row(project).get(group).map(self.locale.exact).unwrap_or_default())
                }
            };
            let cells: Vec<_> =
                groups.iter().map(|&group| (&*self.scenario.groups[group].name, cell(group))).collect();
            let mut columns: Vec<Column> = vec![("Project", &id)];
            columns.extend(cells.iter().map(|(name, cell)| -> Column { (name, cell) }));
            let mut filled = projects.clone();
            filled.retain(|&project| groups.iter().any(|&group| row(project).get(group).is_some()));
            if !filled.is_empty() {
                blocks.extend(blocks.is_empty().then(|| Block::Heading(title.into())));
                blocks.push(table(title, &filled, &columns));
            }
        }
        blocks
    }
}

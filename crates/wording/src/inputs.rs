//! The report's appendix: what anyone needs to compute a decision again.

use knapsack_engine::{Decision, Rule, ScoreMeaning, cities::Ending};
use knapsack_messages::{sentences, t};

use crate::{
    Block, TableCell, Wording,
    block::{Column, places, table},
    method_name,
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
        let (exact, count) = (|value| self.input_cell(value), self.scenario.ballot_count());
        let mut blocks = vec![
            Block::Heading(t!(report_again)),
            Block::List(self.settings(decision)),
            table(
                t!(report_groups),
                &places(groups.len()),
                &[
                    (t!(col_group), &|group| self.group_cell(group)),
                    (t!(col_weight), &|group| exact(Some(groups[group].weight))),
                    (t!(report_ballots), &|group| {
                        exact(count.as_ref().map(|count| count.ballots_of(&groups[group].id).into()))
                    }),
                    (t!(report_expertise), &|group| exact(groups[group].expertise)),
                    (t!(col_cutoff), &|group| {
                        exact((decision.rule == Rule::YesNo).then(|| self.scenario.cutoff(&groups[group])))
                    }),
                ],
            ),
            table(
                t!(report_projects),
                &places(projects.len()),
                &[
                    (t!(report_id), &|project| {
                        TableCell::Text(if has_ids { projects[project].id.clone() } else { String::new() })
                    }),
                    (t!(col_project), &|project| TableCell::Text(projects[project].name.clone())),
                    (t!(col_cost), &|project| self.cost_cell(project)),
                    (t!(report_type), &|project| exact(projects[project].project_type)),
                    (t!(report_category), &|project| {
                        TableCell::Text(projects[project].categories().collect::<Vec<_>>().join("; "))
                    }),
                ],
            ),
        ];
        if projects.len() * groups.len() > MOST_SCORES {
            blocks.push(Block::Paragraph(t!(report_too_many_scores)));
        } else {
            blocks.extend(match self.votes_title() {
                Some(title) => {
                    self.by_group(title, &|project, group| self.scenario.votes_from(project, group))
                }
                None => {
                    self.by_group(t!(report_scores), &|project, group| projects[project].scores.get(group))
                }
            });
            let uncertainty = |project: usize, group| projects[project].uncertainty.get(group);
            blocks.extend(self.by_group(t!(report_uncertainty), &uncertainty));
        }
        blocks
    }

    fn input_cell(&self, value: Option<f64>) -> TableCell {
        TableCell::Number(value.map(rounded).map(self.locale.exact).unwrap_or_default())
    }

    fn settings(&self, decision: &Decision) -> Vec<String> {
        let (scenario, exact) = (self.scenario, self.locale.exact);
        let meaning = match scenario.score_meaning {
            _ if !decision.method.is_knapsack() => t!(report_score_is_support),
            ScoreMeaning::Benefit => t!(report_score_is_benefit),
            ScoreMeaning::PerCost => t!(report_score_is_per_cost),
        };
        let (budget, seed) = (self.money(scenario.budget), scenario.seed.to_string());
        let mut settings = vec![
            t!(report_settings, budget, rule = method_name(decision.method), seed),
            sentences([meaning, t!(report_blank)]),
            t!(report_rounded),
        ];
        if let Some(turnout) = scenario.counted_turnout() {
            settings.push(t!(report_election, points = turnout.gave_points));
        }
        if let Some(scale) = scenario.scale {
            settings.push(t!(report_scale, worst = exact(scale.worst), best = exact(scale.best)));
        }
        if let Some(shares) = &decision.shares {
            let step = exact(rounded(shares.step));
            settings.extend((shares.ending != Ending::OneCount).then(|| t!(report_share_step, step)));
            settings.extend((shares.holders.ballots > 0).then(|| t!(report_needs_ballots)));
        }
        if scenario.spend_rest {
            settings.push(t!(report_spend_rest));
        }
        settings
    }

    /// Projects against groups, a few groups at a time. Nothing if every cell is blank.
    fn by_group(&self, title: String, value: &dyn Fn(usize, usize) -> Option<f64>) -> Vec<Block> {
        let (projects, groups) = (places(self.scenario.projects.len()), places(self.scenario.groups.len()));
        let name = |project: usize| self.name_cell(project);
        let mut blocks = Vec::new();
        for groups in groups.chunks(GROUPS_ACROSS) {
            let cell = |group| move |project| self.input_cell(value(project, group));
            let cells: Vec<_> =
                groups.iter().map(|&group| (&self.scenario.groups[group].name, cell(group))).collect();
            let mut columns: Vec<Column> = vec![(t!(col_project), &name)];
            columns.extend(cells.iter().map(|(name, cell)| -> Column { ((*name).clone(), cell) }));
            let mut filled = projects.clone();
            filled.retain(|&project| groups.iter().any(|&group| value(project, group).is_some()));
            if !filled.is_empty() {
                blocks.extend(blocks.is_empty().then(|| Block::Heading(title.clone())));
                blocks.push(table(title.clone(), &filled, &columns));
            }
        }
        blocks
    }
}

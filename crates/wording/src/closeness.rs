//! How close the decision was.

use knapsack_engine::{
    Decision, Money,
    explanation::{Chances, Closeness, NoChances, Outcome, Outlook},
    sort_by_number,
};
use knapsack_messages::{sentences, t};

use crate::{
    Block, TableCell, Wording,
    block::{places, table},
    refusals::no_chances,
    result::status,
};

/// The most projects that are named in one cell.
const LISTED: usize = 8;

impl Wording<'_> {
    /// Each project's chance, whether any one group tipped the result, and what other budgets would fund.
    pub fn closeness(&self, decision: &Decision, closeness: &Closeness) -> Vec<Block> {
        let mut blocks = Vec::from_iter(self.reservation(decision).map(Block::Paragraph));
        blocks.extend(self.chances(decision, &closeness.chances));
        blocks.extend(self.without_each_group(&closeness.without_groups));
        blocks.extend(self.other_budgets(&closeness.budgets));
        blocks
    }

    fn chances(&self, decision: &Decision, chances: &Result<Chances, NoChances>) -> Vec<Block> {
        let heading = Block::Heading(t!(close_chances));
        let chances = match chances {
            Ok(chances) => chances,
            Err(why_not) => return vec![heading, Block::Paragraph(no_chances(*why_not))],
        };
        let mut projects = places(chances.funded.len());
        sort_by_number(&mut projects, |&project| -chances.of(project));
        let count = |outlook| projects.iter().filter(|&&project| chances.outlook(project) == outlook).count();
        let [safe, borderline, unlikely] = [Outlook::Safe, Outlook::Borderline, Outlook::Unlikely].map(count);
        let outlook = |project| match chances.outlook(project) {
            Outlook::Safe => t!(close_outlook_safe),
            Outlook::Borderline => t!(close_outlook_borderline),
            Outlook::Unlikely => t!(close_outlook_unlikely),
        };
        let draws = chances.draws;
        let method = match (chances.stated, chances.observed) {
            (false, false) if chances.resampled => t!(close_draws_resampled, draws),
            _ if chances.resampled => {
                sentences([t!(close_draws_resampled, draws), t!(close_draws_other_groups)])
            }
            (true, false) => t!(close_draws_stated, draws),
            (true, true) => t!(close_draws_both, draws),
            (false, _) => t!(close_draws_observed, draws),
        };
        let outlooks = t!(close_outlook_meaning, safe = self.percent(0.8), unlikely = self.percent(0.2));
        vec![
            heading,
            Block::Paragraph(sentences([
                t!(close_borderline, count = borderline),
                t!(close_safe_and_unlikely, safe, unlikely),
                self.thinly_judged().unwrap_or_default(),
            ])),
            table(
                t!(close_chances_caption),
                &projects,
                &[
                    (t!(col_project), &|project| self.name_cell(project)),
                    (t!(close_chance), &|project| self.share_cell(chances.of(project))),
                    (t!(close_outlook), &|project| TableCell::Text(outlook(project))),
                    (t!(close_now), &|project| TableCell::Text(status(decision, project))),
                ],
            ),
            Block::Aside(sentences([method, outlooks])),
        ]
    }

    fn without_each_group(&self, outcomes: &[Outcome]) -> Vec<Block> {
        let heading = Block::Heading(t!(close_without));
        let changes = |outcome: &Outcome| outcome.change().is_some_and(|change| !change.is_empty());
        let tipping: Vec<usize> = (0..outcomes.len()).filter(|&group| changes(&outcomes[group])).collect();
        let unknown = outcomes.iter().filter(|outcome| outcome.change().is_none()).count();
        let mut summary = match (outcomes.len(), tipping.len(), unknown) {
            (0, ..) => t!(close_one_group),
            (_, 0, 0) => t!(close_no_group_tips),
            (all, count, _) if count == all => t!(close_every_group_tips),
            (all, count, _) => t!(close_some_groups_tip, all, count),
        };
        if unknown > 0 {
            summary = sentences([summary, t!(close_groups_untried, count = unknown)]);
        }
        let rows: Vec<_> = tipping
            .iter()
            .map(|&group| (self.scenario.groups[group].name.clone(), &outcomes[group]))
            .collect();
        vec![
            heading,
            Block::Paragraph(summary),
            self.trials(t!(close_without_caption), t!(close_without_column), &rows),
        ]
    }

    fn other_budgets(&self, outcomes: &[(Money, Outcome)]) -> Vec<Block> {
        let budget = self.scenario.budget;
        let label = |other: Money| {
            let difference = self.money(other.max(budget).saturating_sub(other.min(budget)));
            if other < budget {
                t!(close_budget_less, budget = self.money(other), difference)
            } else {
                t!(close_budget_more, budget = self.money(other), difference)
            }
        };
        let rows: Vec<_> = outcomes.iter().map(|(other, outcome)| (label(*other), outcome)).collect();
        let heading = (!rows.is_empty()).then(|| Block::Heading(t!(close_budgets)));
        heading.into_iter().chain([self.trials(t!(close_budgets_caption), t!(field_budget), &rows)]).collect()
    }

    fn trials(&self, caption: String, title: String, rows: &[(String, &Outcome)]) -> Block {
        let names = |projects: &[usize]| {
            if projects.is_empty() { t!(close_nothing) } else { self.up_to(LISTED, projects) }
        };
        let dropped = |row: usize| match rows[row].1 {
            Outcome::Solved(change) => names(&change.dropped),
            Outcome::Impossible => t!(close_impossible),
            Outcome::Unknown => t!(close_unknown),
        };
        let added = |row: usize| rows[row].1.change().map(|change| names(&change.added)).unwrap_or_default();
        table(
            caption,
            &places(rows.len()),
            &[
                (title, &|row| TableCell::Text(rows[row].0.clone())),
                (t!(close_would_go), &|row| TableCell::Text(dropped(row))),
                (t!(close_would_come), &|row| TableCell::Text(added(row))),
            ],
        )
    }
}

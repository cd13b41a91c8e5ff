//! A decision on paper: what a council needs.

use knapsack_engine::{
    Decision, ScoreMeaning,
    explanation::{Cause, ConditionCosts, Reason},
};

use crate::{
    Block, Cell, Wording,
    block::{places, table},
    in_plain_words,
};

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
                    (self.votes_title().unwrap_or_default(), &|project| self.support_cell(project)),
                    ("Worth", &|project| self.worth_cell(decision, project)),
                    ("Reason", &|project| Cell::Text(self.reason_on_record(decision, &reasons[project]))),
                ],
            ));
        }
        blocks
    }

    fn reason_on_record(&self, decision: &Decision, reason: &Reason) -> String {
        let Cause::Outweighed(change) = &reason.cause else { return self.cause(decision, reason) };
        let sums = |projects: &[usize]| {
            let cost = self.money(projects.iter().map(|&project| self.scenario.projects[project].cost).sum());
            match self.scenario.spend_rest {
                true => cost,
                false => format!("{cost}, worth {}", self.total(decision, projects)),
            }
        };
        let mut others = change.added.clone();
        others.retain(|&other| other != reason.project);
        let company =
            if others.is_empty() { String::new() } else { format!(" with {}", self.projects(&others)) };
        let room = match change.dropped[..] {
            [] => "At best".to_owned(),
            _ => format!(
                "To make room, {} would go ({}), and",
                self.projects(&change.dropped),
                sums(&change.dropped)
            ),
        };
        format!("{room} it would come in{company} ({}). {}", sums(&change.added), self.fall(decision, change))
    }
}

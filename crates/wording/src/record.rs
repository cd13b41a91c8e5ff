//! A decision on paper: what a council needs.

use knapsack_engine::{
    Decision,
    explanation::{Backing, Cause, ConditionCosts, Counted, Reason},
};
use knapsack_messages::{sentences, t};

use crate::{
    Block, TableCell, Wording,
    block::{places, table},
    method_in_plain_words, method_name,
};

impl Wording<'_> {
    /// Budget, rule, funded and unfunded projects with their reasons, conditions, ties and seed.
    /// `reasons` has one for each project, and `rounds` one for each round of Equal Shares.
    pub fn record(
        &self,
        decision: &Decision,
        reasons: &[Reason],
        costs: &ConditionCosts,
        rounds: &[Backing],
    ) -> Vec<Block> {
        let method = decision.method;
        let per_cost = decision.rule.is_indirect() || method.is_per_cost(self.scenario);
        let mut blocks = vec![Block::Paragraph(self.totals(decision))];
        blocks.extend(self.warning(decision).map(Block::Paragraph));
        blocks.push(Block::Paragraph(sentences([
            t!(report_rule, rule = method_name(method)),
            method_in_plain_words(method),
            if method.is_knapsack() { t!(report_worth, per_cost) } else { String::new() },
            self.verdict(decision),
        ])));
        let city = self.city_winners().and_then(|_| self.city_match(decision));
        let remarks = [self.leftover(decision), self.ballots_on_record(), self.thinly_judged(), city];
        blocks.extend(remarks.into_iter().flatten().map(Block::Paragraph));
        if decision.tied != Some(true) {
            let ties = if decision.tied.is_some() { t!(report_no_tie) } else { t!(report_lot_unsettled) };
            let seed = t!(report_seed, seed = self.scenario.seed.to_string());
            blocks.push(Block::Paragraph(sentences([ties, seed])));
        }
        if !costs.each.is_empty() {
            blocks.push(Block::Heading(t!(report_conditions)));
            blocks.push(Block::List((0..costs.each.len()).map(|index| self.condition(index)).collect()));
            blocks.push(Block::Paragraph(self.conditions_cost(decision, costs)));
        }
        for (title, funded) in [(t!(report_funded), true), (t!(report_not_funded), false)] {
            let mut projects = places(reasons.len());
            projects.retain(|&project| decision.funded[project] == funded);
            blocks.extend((!projects.is_empty()).then(|| Block::Heading(title.clone())));
            blocks.push(table(
                title,
                &projects,
                &[
                    (t!(col_project), &|project| self.name_cell(project)),
                    (t!(col_cost), &|project| self.cost_cell(project)),
                    (self.votes_title().unwrap_or_default(), &|project| self.support_cell(project)),
                    (Self::worth_title(method), &|project| self.worth_cell(decision, project)),
                    (t!(report_reason), &|project| {
                        TableCell::Text(self.reason_on_record(decision, &reasons[project]))
                    }),
                ],
            ));
        }
        blocks.extend(decision.shares.as_ref().map(|_| Block::Heading(t!(shares_title))));
        blocks.extend(self.shares(decision, rounds));
        blocks
    }

    fn reason_on_record(&self, decision: &Decision, reason: &Reason) -> String {
        let detail = match &reason.cause {
            // One line, as most rows are of this kind.
            Cause::Chosen(_) if decision.worth[reason.project].is_some_and(|worth| worth > 0.0) => {
                return t!(why_best_use, cost = self.money(self.scenario.projects[reason.project].cost));
            }
            Cause::Outweighed(_) => self.otherwise(decision, reason),
            Cause::Counted(Counted::Short(backing)) => self.spent_on(reason.project, backing, true),
            _ => None,
        };
        sentences([self.cause(decision, reason), detail.unwrap_or_default()])
    }
}

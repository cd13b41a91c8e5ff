//! What a result means, and what became of the money that is left.

use knapsack_engine::{Decision, ExhaustiveRule, Method, Money};
use knapsack_messages::{sentences, t};

use crate::{
    Block, TableCell, Wording,
    block::{places, table},
};

pub(crate) fn status(decision: &Decision, project: usize) -> String {
    match (decision.funded[project], decision.added[project]) {
        (true, true) => t!(status_from_rest),
        (true, false) => t!(status_funded),
        (false, _) => t!(status_not_funded),
    }
}

pub(crate) fn status_sentence(decision: &Decision, project: usize) -> String {
    match (decision.funded[project], decision.added[project]) {
        (true, true) => t!(status_said_from_rest),
        (true, false) => t!(status_said_funded),
        (false, _) => t!(status_said_not_funded),
    }
}

impl Wording<'_> {
    /// How many projects are funded and for how much, as a sentence.
    pub(crate) fn totals(&self, decision: &Decision) -> String {
        let funded = decision.funded.iter().filter(|funded| **funded).count();
        let [cost, budget, left] =
            [decision.cost, self.scenario.budget, decision.left.amount].map(|sum| self.money(sum));
        t!(result_totals, funded, count = decision.funded.len(), cost, budget, left)
    }

    /// Every project's cost, worth and result, and then what that means. `advice` follows a warning's remedy.
    pub fn result(&self, decision: &Decision, advice: &str) -> Vec<Block> {
        let projects = table(
            t!(result_projects),
            &places(decision.funded.len()),
            &[
                (t!(col_project), &|project| self.name_cell(project)),
                (t!(col_cost), &|project| self.cost_cell(project)),
                (self.votes_title().unwrap_or_default(), &|project| self.support_cell(project)),
                (Self::worth_title(decision.method), &|project| self.worth_cell(decision, project)),
                (t!(col_result), &|project| TableCell::Text(status(decision, project))),
            ],
        );
        let mut blocks = vec![projects, Block::Paragraph(self.totals(decision))];
        blocks.extend(
            self.warning(decision).map(|warning| Block::Paragraph(sentences([warning, advice.into()]))),
        );
        let remarks = [Some(self.verdict(decision)), self.leftover(decision), self.thinly_judged()];
        blocks.extend(remarks.into_iter().flatten().map(Block::Paragraph));
        blocks
    }

    /// Why the result is what it is, in a sentence or two.
    pub fn verdict(&self, decision: &Decision) -> String {
        let total = self.worth(decision, decision.objective);
        if self.scenario.projects.is_empty() {
            return t!(verdict_no_projects);
        } else if let Some(bound) = decision.bound {
            return t!(verdict_unproven, total, bound = self.worth(decision, bound));
        } else if !decision.funded.contains(&true) {
            return self.nothing_funded(decision);
        }
        let mut said = match decision.method {
            Method::Knapsack(_) => self.best(decision, total),
            Method::City(method) => vec![self.counted_verdict(method, decision)],
        };
        let marks = decision.worth.iter().zip(&decision.funded);
        let unscored = marks.filter(|(worth, funded)| worth.is_none() && !**funded).count();
        if unscored > 0 {
            said.push(t!(verdict_unscored, count = unscored));
        }
        sentences(said)
    }

    fn best(&self, decision: &Decision, total: String) -> Vec<String> {
        let conditions = !self.scenario.constraints.is_empty();
        let mut said = vec![match (decision.overlooked.is_some(), decision.added.contains(&true)) {
            (false, false) => t!(verdict_best, total, conditions),
            (false, true) => t!(verdict_best_before_rest, total, conditions),
            (true, false) => t!(verdict_best_sum, total),
            (true, true) => t!(verdict_best_sum_before_rest, total),
        }];
        match decision.tied {
            Some(true) => said.push(t!(verdict_tied, seed = self.scenario.seed.to_string())),
            None => said.push(t!(verdict_tie_unknown)),
            Some(false) => {}
        }
        said
    }

    fn nothing_funded(&self, decision: &Decision) -> String {
        let budget = self.scenario.budget;
        let rows = self.scenario.projects.iter().zip(&decision.worth);
        let mut scored = rows.filter_map(|(project, worth)| Some((project.cost, (*worth)?)));
        if scored.clone().next().is_none() {
            t!(verdict_no_scores)
        } else if scored.clone().all(|(cost, _)| cost > budget) {
            if budget == Money::ZERO { t!(verdict_no_budget) } else { t!(verdict_all_too_dear) }
        } else if !decision.method.is_knapsack() {
            t!(counted_nothing)
        } else if scored.any(|(cost, worth)| cost <= budget && worth > 0.0) {
            t!(verdict_all_kept_out)
        } else {
            t!(verdict_no_worth)
        }
    }

    /// Why money is left that could pay for another project, if it is.
    pub fn leftover(&self, decision: &Decision) -> Option<String> {
        use ExhaustiveRule::*;
        let (left, amount) = (&decision.left, self.money(decision.left.amount));
        if !decision.method.is_knapsack() {
            if let Some(reason) = self.counted_leftover(decision) {
                return Some(reason);
            }
        } else if let Some(&example) = left.no_worth.first() {
            let project = self.project(example);
            return Some(match decision.rule.exhaustive() {
                _ if self.scenario.spend_rest => t!(leftover_no_score, amount, project),
                ZScore => t!(leftover_not_above_average, amount, project),
                YesNo => t!(leftover_no_yes, amount, project),
                Mean | Median | Trimmed | Winsorized | MinVariance | Individual | Delegation | Borda
                | MinMax | StdDev => t!(leftover_no_worth, amount, project),
            });
        }
        let projects = self.projects(&left.blocked);
        (!projects.is_empty()).then(|| t!(leftover_kept_out, amount, projects))
    }
}

//! How a project's scores became its worth.

use knapsack_engine::{
    Decision, ExhaustiveRule, Money, Rule,
    ballots::Task,
    explanation::{Arithmetic, Contribution},
};
use knapsack_messages::{sentences, t};

use crate::{
    Block, TableCell, Wording,
    block::{places, table},
};

impl Wording<'_> {
    pub(crate) fn arithmetic(
        &self,
        decision: &Decision,
        project: usize,
        arithmetic: &Arithmetic,
    ) -> Vec<Block> {
        let (rule, scenario) = (decision.rule, self.scenario);
        let heading = Block::Heading(t!(worth_title));
        if rule.is_indirect() && scenario.projects[project].cost == Money::ZERO {
            return vec![heading, Block::Paragraph(t!(worth_free))];
        }
        let worth = self.number(decision.worth[project].unwrap_or(0.0));
        let sentence = match self.support(project).filter(|_| self.worth_is_votes(decision.method)) {
            Some(support) => t!(worth_is_votes, support),
            None => self.working(decision, &worth, arithmetic),
        };
        let mut blocks = vec![heading, Block::Paragraph(sentence)];
        blocks.extend(
            (scenario.groups.len() > 1)
                .then(|| self.contributions(decision, project, &arithmetic.contributions)),
        );
        if let Some(scale) = scenario.scale.filter(|scale| scale.best < scale.worst) {
            let sum = self.number(scale.best + scale.worst);
            blocks.push(Block::Aside(t!(worth_lower_is_better, sum)));
        }
        let blanks = scenario.groups.len() - arithmetic.contributions.len();
        if blanks > 0 {
            blocks.push(Block::Aside(t!(worth_blanks, count = blanks)));
        }
        blocks
    }

    fn is_weighted(&self, parts: &[Contribution]) -> bool {
        let weight = |part: &Contribution| self.scenario.groups[part.group].weight;
        parts.windows(2).any(|pair| weight(&pair[0]) != weight(&pair[1]))
    }

    /// What the rule made of the scores.
    fn working(&self, decision: &Decision, worth: &str, arithmetic: &Arithmetic) -> String {
        use ExhaustiveRule::*;
        let parts = &arithmetic.contributions;
        let groups = |belongs: &dyn Fn(&Contribution) -> bool| -> Vec<usize> {
            parts.iter().filter(|part| belongs(part)).map(|part| part.group).collect()
        };
        let (kept, dropped) = (groups(&|part| part.share > 0.0), groups(&|part| part.share == 0.0));
        let pulled_in = groups(&|part| part.value != self.scenario.oriented(part.score));
        let per_cost = decision.method.is_per_cost(self.scenario);
        let (mean, group) = (self.number(arithmetic.mean), self.groups(&kept));
        let (weighted, count) = (self.is_weighted(parts), parts.len());
        let rated = |each_group| self.rating(worth, each_group, arithmetic);
        match decision.rule.exhaustive() {
            Borda if self.scenario.counting.task == Task::Rank => rated(t!(worth_each_borda_ranked)),
            Borda => rated(t!(worth_each_borda)),
            YesNo => rated(t!(worth_each_yes_no)),
            MinMax => rated(t!(worth_each_min_max)),
            ZScore => rated(t!(worth_each_z_score)),
            StdDev => rated(t!(worth_each_std_dev)),
            _ if self.scenario.groups.len() == 1 => t!(worth_only_group, worth, per_cost, mean),
            _ if count == 1 => t!(worth_only_score, worth, per_cost, mean, group),
            Median if kept.len() == 1 => t!(worth_middle, worth, per_cost, mean, weighted, group),
            Median => t!(worth_between_middles, worth, per_cost, mean, weighted, groups = group),
            Trimmed if !dropped.is_empty() => {
                t!(worth_trimmed, worth, per_cost, mean, weighted, count, groups = self.groups(&dropped))
            }
            Trimmed if count > 2 => t!(worth_partly_trimmed, worth, per_cost, mean, weighted, count),
            Winsorized if !pulled_in.is_empty() => {
                t!(worth_winsorized, worth, per_cost, mean, weighted, count, groups = self.groups(&pulled_in))
            }
            Mean | Trimmed | Winsorized => t!(worth_average, worth, per_cost, mean, weighted, count),
            MinVariance => t!(worth_by_certainty, worth, per_cost, mean),
            Individual => t!(worth_central_group, worth, per_cost, mean, group),
            Delegation => t!(worth_surest_group, worth, per_cost, mean, group),
        }
    }

    /// An indirect rule's rating, around the sentence that says what each group gives.
    fn rating(&self, worth: &str, each_group: String, arithmetic: &Arithmetic) -> String {
        let (parts, count) = (&arithmetic.contributions, self.scenario.groups.len());
        let (rating, weighted) = (self.number(arithmetic.mean * count as f64), self.is_weighted(parts));
        let together = if weighted || parts.len() != count {
            t!(worth_rating_average, weighted, count)
        } else {
            t!(worth_rating_sum)
        };
        sentences([t!(worth_rated, worth, rating), each_group, together])
    }

    fn contributions(&self, decision: &Decision, project: usize, parts: &[Contribution]) -> Block {
        let rule = decision.rule;
        let is_changed = rule.is_indirect() || parts.iter().any(|part| part.value != part.score);
        let is_count = self.worth_is_votes(decision.method);
        let weight = |part: &Contribution| {
            if is_count {
                TableCell::Number(String::new())
            } else if part.share > 0.0 {
                self.share_cell(part.share)
            } else {
                TableCell::Number(if rule == Rule::Trimmed { t!(worth_dropped) } else { t!(worth_not_used) })
            }
        };
        let are_points = rule == Rule::Borda && self.votes_title().is_none();
        table(
            t!(worth_parts),
            &places(parts.len()),
            &[
                (t!(col_group), &|row| self.group_cell(parts[row].group)),
                (self.votes_title().unwrap_or_default(), &|row| {
                    TableCell::Number(self.support_from(project, parts[row].group).unwrap_or_default())
                }),
                (t!(worth_score), &|row| self.number_cell((!is_count).then_some(parts[row].score))),
                (t!(worth_uncertainty), &|row| self.number_cell(parts[row].uncertainty)),
                (if are_points { t!(col_points) } else { t!(worth_counts_as) }, &|row| {
                    self.number_cell(is_changed.then_some(parts[row].value))
                }),
                (t!(col_weight), &|row| weight(&parts[row])),
            ],
        )
    }
}

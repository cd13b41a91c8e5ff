//! Why a project is funded, or is not.

use knapsack_engine::{
    Decision, ExhaustiveRule, Money,
    explanation::{Arithmetic, Cause, Change, Counted, Reason},
};
use knapsack_messages::{sentences, t};

use crate::{
    Block, TableCell, Wording,
    block::table,
    phrases::{NAMED, Swap},
    result::status_sentence,
};

impl Wording<'_> {
    /// The whole answer to "why?": first in projects and money, then in worths, the cost that would have done, and the
    /// rule's arithmetic.
    pub fn why(&self, decision: &Decision, reason: &Reason, arithmetic: Option<&Arithmetic>) -> Vec<Block> {
        let project = reason.project;
        let opening = |cause| Block::Paragraph(sentences([status_sentence(decision, project), cause]));
        let mut blocks = match &reason.cause {
            Cause::Outweighed(change) if change.dropped.len() > NAMED => {
                let these = t!(why_these, count = change.dropped.len());
                let winners = self.swap_table(t!(why_in_its_place), decision, &change.dropped, false);
                vec![opening(self.instead(decision, project, change, these)), winners]
            }
            _ => vec![opening(self.cause(decision, reason))],
        };
        match &reason.cause {
            Cause::Counted(Counted::Paid(_, backing)) => blocks.extend(self.backing(project, backing, true)),
            Cause::Counted(Counted::Short(backing)) => blocks.extend(self.backing(project, backing, false)),
            _ => blocks.extend(self.otherwise(decision, reason).map(Block::Paragraph)),
        }
        if decision.overlooked_favourite() == Some(project) {
            blocks.extend(self.remedy(decision).map(Block::Paragraph));
        }
        if let Cause::LostLot(change) | Cause::HeldBack(_, change) = &reason.cause
            && change.dropped.len().max(change.added.len() - 1) > NAMED
        {
            let changing = [&change.dropped[..], &change.added].concat();
            blocks.push(self.swap_table(t!(why_changes), decision, &changing, true));
        }
        if let Some(threshold) = self.threshold(reason) {
            blocks.push(Block::Paragraph(threshold));
            let depends_on_cost = decision.rule.is_indirect() || decision.method.is_per_cost(self.scenario);
            blocks.extend(depends_on_cost.then(|| Block::Aside(t!(why_worth_follows_cost))));
        }
        // Equal Shares does not go by the mean.
        let arithmetic = arithmetic.filter(|_| decision.shares.is_none());
        blocks.extend(
            arithmetic.into_iter().flat_map(|arithmetic| self.arithmetic(decision, project, arithmetic)),
        );
        blocks
    }

    /// Where a loser's money goes. `projects` stands for those that the change would drop.
    fn instead(&self, decision: &Decision, project: usize, change: &Change, projects: String) -> String {
        let cost_of = |&project: &usize| self.scenario.projects[project].cost;
        let worth_of = |&project: &usize| decision.worth[project].unwrap_or(0.0);
        let (cost, count) = (self.money(cost_of(&project)), change.dropped.len());
        let in_part = change.dropped.iter().map(cost_of).sum::<Money>() > cost_of(&project);
        let is_score = !decision.rule.is_indirect()
            && !decision.method.is_per_cost(self.scenario)
            && self.scenario.scale.is_none_or(|scale| scale.worst < scale.best);
        match change.dropped.iter().map(worth_of).sum::<f64>() > worth_of(&project) {
            _ if count == 0 => t!(why_outweighed),
            true if is_score => t!(why_instead_scored, cost, projects, count, in_part),
            true => t!(why_instead_by_rule, cost, projects, count, in_part),
            false => t!(why_instead, cost, projects, in_part),
        }
    }

    /// What the opposite result would take.
    pub(crate) fn otherwise(&self, decision: &Decision, reason: &Reason) -> Option<String> {
        let detail = self.others_affected(reason);
        let loss = match &reason.cause {
            Cause::Chosen(change) if detail.is_none() => {
                Some(t!(why_loss_without, loss = self.difference(decision, change)))
            }
            Cause::Outweighed(change) if !self.scenario.spend_rest => Some(self.trade(decision, change)),
            Cause::Chosen(change) | Cause::Outweighed(change) | Cause::HeldBack(_, change)
                if change.gain < 0.0 =>
            {
                Some(self.fall(decision, change))
            }
            _ => None,
        };
        (detail.is_some() || loss.is_some()).then(|| sentences(detail.into_iter().chain(loss)))
    }

    /// Which other projects would go or come in, if any.
    fn others_affected(&self, reason: &Reason) -> Option<String> {
        let swap = |change| self.swap(change, Some(reason.project));
        Some(match &reason.cause {
            Cause::Chosen(change) | Cause::WonLot(change) => {
                let Swap { dropped, added, going, coming } = swap(change)?;
                match going {
                    // The cause has named them.
                    0 if matches!(reason.cause, Cause::Chosen(_)) => return None,
                    0 => t!(condition_changes, dropped, added, going, coming),
                    // That others would go too needs a word, as money is being freed.
                    _ => t!(why_without_anew, dropped, added, going, coming),
                }
            }
            Cause::Outweighed(change) => {
                t!(why_with_it, projects = swap(change).filter(|it| it.coming > 0)?.added)
            }
            Cause::LostLot(change) => {
                let Swap { dropped, added, going, coming } = swap(change)?;
                t!(why_make_room, dropped, added, going, coming)
            }
            Cause::HeldBack(_, change) => {
                let Swap { dropped, added, going, coming } = swap(change)?;
                t!(why_as_things_stand, dropped, added, going, coming)
            }
            _ => return None,
        })
    }

    /// Both sides of the scales, which a popular project's supporters need to see.
    fn trade(&self, decision: &Decision, change: &Change) -> String {
        let [lost, won] = [&change.dropped, &change.added].map(|projects| self.total(decision, projects));
        t!(why_trade, lost, won, loss = self.difference(decision, change))
    }

    /// What these projects are worth together.
    fn total(&self, decision: &Decision, projects: &[usize]) -> String {
        self.worth(decision, projects.iter().filter_map(|&project| decision.worth[project]).sum())
    }

    /// What a change loses. Projects that are funded from the rest are no part of a total.
    fn fall(&self, decision: &Decision, change: &Change) -> String {
        t!(why_loss, loss = self.difference(decision, change), spends_rest = self.scenario.spend_rest)
    }

    /// What decided a project's result.
    #[warn(clippy::wildcard_enum_match_arm)]
    pub(crate) fn cause(&self, decision: &Decision, reason: &Reason) -> String {
        let (project, scenario) = (reason.project, self.scenario);
        let (seed, cost) = (scenario.seed.to_string(), self.money(scenario.projects[project].cost));
        match &reason.cause {
            Cause::Chosen(_) if decision.worth[project].is_none_or(|worth| worth <= 0.0) => t!(why_needed),
            Cause::Chosen(change) if change.dropped.len() > 1 => t!(why_best_use, cost),
            Cause::Chosen(change) if change.added.is_empty() => t!(why_unrivalled, cost),
            Cause::Chosen(change) => t!(why_chosen, cost, projects = self.projects(&change.added)),
            Cause::WonLot(_) => t!(why_won_lot, seed),
            Cause::Required(conditions) => {
                self.citing(t!(why_required, count = conditions.len()), conditions)
            }
            Cause::Free => t!(why_free),
            Cause::Rest => t!(why_rest),
            Cause::TooDear => {
                let excess = scenario.projects[project].cost.saturating_sub(scenario.budget);
                t!(why_too_dear, excess = self.money(excess))
            }
            Cause::Unscored => t!(why_unscored),
            Cause::NoWorth => self.no_worth(decision, project),
            Cause::RuledOut(conditions) => {
                let cause = self.citing(t!(why_ruled_out, count = conditions.len()), conditions);
                if reason.loses_anyway { sentences([cause, t!(why_loses_anyway)]) } else { cause }
            }
            Cause::HeldBack(conditions, _) if conditions.len() > 1 => t!(why_held_back_by_all),
            Cause::HeldBack(conditions, _) => self.citing(t!(why_held_back), conditions),
            Cause::LostLot(_) => t!(why_lost_lot, seed),
            Cause::Outweighed(change) => {
                self.instead(decision, project, change, self.projects(&change.dropped))
            }
            Cause::Counted(counted) => self.counted_cause(decision, project, counted),
            Cause::Unknown => t!(why_unknown),
            _ => t!(why_unknown),
        }
    }

    fn no_worth(&self, decision: &Decision, project: usize) -> String {
        use ExhaustiveRule::*;
        if decision.rule.is_indirect() && self.scenario.projects[project].cost == Money::ZERO {
            return t!(why_free_but_unwanted);
        }
        let worth = self.worth(decision, decision.worth[project].unwrap_or(0.0));
        let why = match decision.rule.exhaustive() {
            YesNo => t!(why_no_yes, worth),
            ZScore => t!(why_not_above_average, worth),
            Borda | MinMax => t!(why_last, worth),
            Mean | Median | Trimmed | Winsorized | MinVariance | Individual | Delegation | StdDev => {
                t!(why_no_worth, worth)
            }
        };
        if self.scenario.spend_rest { sentences([why, t!(why_rest_fell_short)]) } else { why }
    }

    /// The cost at which it would have been funded.
    fn threshold(&self, reason: &Reason) -> Option<String> {
        let threshold = reason.threshold?;
        let (lower, cost) =
            (self.money(threshold.cost), self.money(self.scenario.projects[reason.project].cost));
        Some(match (threshold.cost.micros(), threshold.or_less) {
            (0, true) => t!(why_only_free),
            (_, true) => t!(why_at_most, lower, cost),
            (_, false) => t!(why_at, lower, cost),
        })
    }

    fn swap_table(&self, caption: String, decision: &Decision, projects: &[usize], shows_way: bool) -> Block {
        table(
            caption,
            projects,
            &[
                (t!(col_project), &|project| self.name_cell(project)),
                (t!(col_cost), &|project| self.cost_cell(project)),
                (self.votes_title().unwrap_or_default(), &|project| self.support_cell(project)),
                (t!(col_worth), &|project| self.worth_cell(decision, project)),
                (t!(why_would), &|project| {
                    TableCell::Text(match decision.funded[project] {
                        _ if !shows_way => String::new(),
                        true => t!(why_would_go),
                        false => t!(why_would_come),
                    })
                }),
            ],
        )
    }
}

//! Why a project is funded, or is not.

use knapsack_engine::{
    Decision, Money, Rule, ScoreMeaning,
    explanation::{Arithmetic, Cause, Change, Reason},
};

use crate::{
    Block, Cell, Wording,
    block::table,
    phrases::{NAMED, agreeing},
    result::status,
};

impl Wording<'_> {
    /// The whole answer to "why?": the cause, the cost that would have done, and the rule's arithmetic.
    pub fn why(&self, decision: &Decision, reason: &Reason, arithmetic: Option<&Arithmetic>) -> Vec<Block> {
        let project = reason.project;
        let opening = format!("{}. {}", status(decision, project), self.cause(decision, reason));
        let mut blocks = vec![Block::Paragraph(opening)];
        blocks.extend(self.otherwise(decision, reason).map(Block::Paragraph));
        if let Cause::Outweighed(change) | Cause::LostLot(change) | Cause::HeldBack(_, change) = &reason.cause
            && change.dropped.len().max(change.added.len() - 1) > NAMED
        {
            blocks.push(self.swap_table(decision, change));
        }
        if let Some(threshold) = self.threshold(reason) {
            blocks.push(Block::Paragraph(threshold));
            let depends_on_cost =
                decision.rule.is_indirect() || self.scenario.score_meaning == ScoreMeaning::PerCost;
            blocks.extend(depends_on_cost.then(|| {
                Block::Aside("Here a project's worth depends on its cost, so really changing the cost may turn out otherwise.".into())
            }));
        }
        blocks.extend(
            arithmetic.into_iter().flat_map(|arithmetic| self.arithmetic(decision, project, arithmetic)),
        );
        blocks
    }

    /// What the opposite result would take.
    fn otherwise(&self, decision: &Decision, reason: &Reason) -> Option<String> {
        let project = reason.project;
        let swap = |opening: &str, change| {
            self.swap(change, Some(project)).map(|swap| format!("{opening}, {swap}."))
        };
        let detail = match &reason.cause {
            // That others would go too needs a word, as money is being freed.
            Cause::Chosen(change) | Cause::WonLot(change) if change.dropped.len() > 1 => {
                swap("Without it, and with the money shared out anew", change)
            }
            Cause::Chosen(change) | Cause::WonLot(change) => swap("Without it", change),
            Cause::Outweighed(change) | Cause::LostLot(change) => swap("To make room for it", change),
            Cause::HeldBack(_, change) => swap("To fund it as things stand", change),
            _ => None,
        };
        let loss = match &reason.cause {
            Cause::Chosen(change) if detail.is_none() => Some(format!(
                "Without it, the total worth would fall by {}.",
                self.difference(decision, change)
            )),
            Cause::Outweighed(change) if !self.scenario.spend_rest => Some(self.trade(decision, change)),
            Cause::Chosen(change) | Cause::Outweighed(change) | Cause::HeldBack(_, change)
                if change.gain < 0.0 =>
            {
                Some(self.fall(decision, change))
            }
            _ => None,
        };
        let sentences: Vec<String> = detail.into_iter().chain(loss).collect();
        (!sentences.is_empty()).then(|| sentences.join(" "))
    }

    /// Both sides of the scales, which a popular project's supporters need to see.
    fn trade(&self, decision: &Decision, change: &Change) -> String {
        let [lost, won] = [&change.dropped, &change.added].map(|projects| self.total(decision, projects));
        let fall = self.difference(decision, change);
        format!("That gives up a worth of {lost} to gain {won}, so the total would fall by {fall}.")
    }

    /// What these projects are worth together.
    pub(crate) fn total(&self, decision: &Decision, projects: &[usize]) -> String {
        self.worth(decision, projects.iter().filter_map(|&project| decision.worth[project]).sum())
    }

    /// What a change loses. Projects that are funded from the rest are no part of a total.
    pub(crate) fn fall(&self, decision: &Decision, change: &Change) -> String {
        let before_rest = if self.scenario.spend_rest { ", before the rest is spent" } else { "" };
        format!("The total worth would fall by {}{before_rest}.", self.difference(decision, change))
    }

    /// What decided a project's result, in one sentence.
    pub(crate) fn cause(&self, decision: &Decision, reason: &Reason) -> String {
        let (project, scenario) = (reason.project, self.scenario);
        let seed = scenario.seed;
        let because = |conditions: &[usize], one, several| {
            format!("{}: {}.", agreeing(conditions.len(), one, several), self.clauses(conditions))
        };
        match &reason.cause {
            Cause::Chosen(_) if decision.worth[project].is_none_or(|worth| worth <= 0.0) => {
                "It adds no worth itself, but the best selection needs it to meet the conditions.".into()
            }
            Cause::Chosen(_) => "It is part of the selection with the most worth.".into(),
            Cause::WonLot(_) => {
                format!(
                    "A selection without it is worth just as much, so lots were drawn (seed {seed}), and it won."
                )
            }
            Cause::Required(conditions) => {
                because(conditions, "A condition calls for it", "The conditions call for it")
            }
            Cause::Free => "It costs nothing, and its mean score is above zero.".into(),
            Cause::Rest => {
                "The rule left money over, and that went to other projects by their mean score.".into()
            }
            Cause::TooDear => {
                let (cost, budget) = (scenario.projects[project].cost, scenario.budget);
                format!("It costs {} more than the whole budget.", self.money(cost.saturating_sub(budget)))
            }
            Cause::Unscored => "No group scored it, so it has no worth.".into(),
            Cause::NoWorth => self.no_worth(decision, project),
            Cause::RuledOut(conditions) => {
                let anyway = if reason.loses_anyway {
                    " With no conditions at all, it would not be funded either."
                } else {
                    ""
                };
                because(conditions, "A condition rules it out", "The conditions rule it out") + anyway
            }
            Cause::HeldBack(conditions, _) if conditions.len() > 1 => {
                "It would be funded but for the conditions, though no single one keeps it out.".into()
            }
            Cause::HeldBack(conditions, _) => {
                format!("It would be funded but for a condition: {}.", self.clauses(conditions))
            }
            Cause::LostLot(_) => {
                format!(
                    "A selection with it is worth just as much, so lots were drawn (seed {seed}), and it lost."
                )
            }
            Cause::Outweighed(_) => "The money does more in other projects.".into(),
            _ => "The search hit its limit before the reason was found.".into(),
        }
    }

    fn no_worth(&self, decision: &Decision, project: usize) -> String {
        let is_free = self.scenario.projects[project].cost == Money::ZERO;
        let why = match decision.rule {
            rule if rule.is_indirect() && is_free => {
                return "It costs nothing, but its mean score is not above zero.".into();
            }
            Rule::YesNo => "No group says yes to it, so its worth",
            Rule::ZScore => "It is not above average for its cost, so its worth",
            Rule::Borda | Rule::MinMax => "The groups put it last for its cost, so its worth",
            _ => "Its worth",
        };
        let worth = self.worth(decision, decision.worth[project].unwrap_or(0.0));
        let rest = if self.scenario.spend_rest { " Spending the rest did not reach it." } else { "" };
        format!("{why} is {worth}, and only a worth above zero is funded.{rest}")
    }

    /// The cost at which it would have been funded.
    fn threshold(&self, reason: &Reason) -> Option<String> {
        let threshold = reason.threshold?;
        let (lower, cost) =
            (self.money(threshold.cost), self.money(self.scenario.projects[reason.project].cost));
        Some(match (threshold.cost.micros(), threshold.or_less) {
            (0, true) => {
                "With the same worth, it would have been sure of funding only if it cost nothing.".into()
            }
            (_, true) => format!(
                "With the same worth, it would have been funded at {lower} or less, instead of {cost}."
            ),
            (_, false) => {
                format!("With the same worth, it would have been funded at {lower}, instead of {cost}.")
            }
        })
    }

    fn swap_table(&self, decision: &Decision, change: &Change) -> Block {
        table(
            "What would change",
            &[&change.dropped[..], &change.added].concat(),
            &[
                ("Project", &|project| self.name_cell(project)),
                ("Cost", &|project| self.cost_cell(project)),
                (self.votes_title().unwrap_or_default(), &|project| self.support_cell(project)),
                ("Worth", &|project| self.worth_cell(decision, project)),
                ("Would", &|project| {
                    Cell::Text(if decision.funded[project] { "go" } else { "come in" }.into())
                }),
            ],
        )
    }
}

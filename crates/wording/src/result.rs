//! What a result means, and what became of the money that is left.

use knapsack_engine::{Decision, Money, Rule};

use crate::{
    Block, Cell, Wording,
    block::{places, table},
};

pub(crate) fn status(decision: &Decision, project: usize) -> &'static str {
    match (decision.funded[project], decision.added[project]) {
        (true, true) => "Funded from the rest",
        (true, false) => "Funded",
        (false, _) => "Not funded",
    }
}

impl Wording<'_> {
    /// How many projects are funded and for how much, as a sentence.
    pub(crate) fn totals(&self, decision: &Decision) -> String {
        let funded = self.number(decision.funded.iter().filter(|funded| **funded).count() as f64);
        let [cost, budget, left] =
            [decision.cost, self.scenario.budget, decision.left.amount].map(|sum| self.money(sum));
        format!(
            "{} of {} funded: {cost} spent of {budget}, and {left} left.",
            funded,
            self.count(decision.funded.len(), "project")
        )
    }

    /// Every project's cost, worth and result, and then what that means.
    pub fn result(&self, decision: &Decision) -> Vec<Block> {
        let projects = table(
            "Projects",
            &places(decision.funded.len()),
            &[
                ("Project", &|project| self.name_cell(project)),
                ("Cost", &|project| self.cost_cell(project)),
                (self.votes_title().unwrap_or_default(), &|project| self.support_cell(project)),
                ("Worth", &|project| self.worth_cell(decision, project)),
                ("Result", &|project| Cell::Text(status(decision, project).into())),
            ],
        );
        let sentences = [Some(self.totals(decision)), Some(self.verdict(decision)), self.leftover(decision)];
        [projects].into_iter().chain(sentences.into_iter().flatten().map(Block::Paragraph)).collect()
    }

    /// Why the result is what it is, in a sentence or two.
    pub fn verdict(&self, decision: &Decision) -> String {
        let total = self.worth(decision, decision.objective);
        if self.scenario.projects.is_empty() {
            return "There are no projects yet.".into();
        } else if let Some(bound) = decision.bound {
            let bound = self.worth(decision, bound);
            return format!(
                "The search reached its limit before this was proven best. It is worth {total}; no selection is worth more than {bound}."
            );
        } else if !decision.funded.contains(&true) {
            return self.nothing_funded(decision).into();
        }
        let conditions = if self.scenario.constraints.is_empty() { "" } else { " and the conditions" };
        let mut text = if decision.added.contains(&true) {
            format!(
                "Before the rest was spent, the selection was worth {total}; no other within the budget{conditions} is worth more."
            )
        } else {
            format!("No other selection within the budget{conditions} is worth more than this one's {total}.")
        };
        match decision.tied {
            Some(true) => {
                text += &format!(
                    " Another is just as good, so lots were drawn between them (seed {}).",
                    self.scenario.seed
                );
            }
            None => text += " The search hit its limit before it was known whether another is just as good.",
            Some(false) => {}
        }
        let marks = decision.worth.iter().zip(&decision.funded);
        match marks.filter(|(worth, funded)| worth.is_none() && !**funded).count() {
            0 => text,
            unscored => format!("{text} Left out for having no score: {}.", self.count(unscored, "project")),
        }
    }

    fn nothing_funded(&self, decision: &Decision) -> &'static str {
        let budget = self.scenario.budget;
        let rows = self.scenario.projects.iter().zip(&decision.worth);
        let mut scored = rows.filter_map(|(project, worth)| Some((project.cost, (*worth)?)));
        if scored.clone().next().is_none() {
            "No project has a score yet."
        } else if scored.clone().all(|(cost, _)| cost > budget) {
            if budget == Money::ZERO {
                "The budget is zero."
            } else {
                "Every scored project costs more than the whole budget."
            }
        } else if scored.any(|(cost, worth)| cost <= budget && worth > 0.0) {
            "The conditions keep out every affordable project that has a worth above zero."
        } else {
            "No affordable project has a worth above zero under this rule."
        }
    }

    /// Why money is left that could pay for another project, if it is.
    pub fn leftover(&self, decision: &Decision) -> Option<String> {
        let (left, amount) = (&decision.left, self.money(decision.left.amount));
        if let Some(&example) = left.no_worth.first() {
            let cause = match decision.rule {
                _ if self.scenario.spend_rest => "spending the rest needs a mean score above zero",
                Rule::ZScore => "this rule funds only projects that are above average for their cost",
                Rule::YesNo => "this rule funds only projects that some group says yes to",
                _ => "this rule funds only projects with a worth above zero",
            };
            return Some(format!(
                "What is left, {amount}, is enough for one more, such as {}, but {cause}.",
                self.project(example)
            ));
        }
        let blocked = self.projects(&left.blocked);
        (!blocked.is_empty()).then(|| {
            format!("What is left, {amount}, is enough for one more, but the conditions keep out {blocked}.")
        })
    }
}

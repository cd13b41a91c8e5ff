//! Conditions, what they cost, and how they conflict.

use knapsack_engine::{
    Constraint, DecideError, Decision, Money,
    explanation::{ConditionCosts, Outcome},
};

use crate::{
    Block, Wording, list,
    phrases::{capitalised, quoted},
};

/// The most projects that are named in one condition, and the most conditions in one sentence.
const SPELLED_OUT: usize = 8;

impl Wording<'_> {
    /// A condition as a sentence.
    pub fn condition(&self, index: usize) -> String {
        capitalised(&self.clause(index)) + "."
    }

    fn clause(&self, index: usize) -> String {
        let name =
            |id: &String| self.scenario.project_index(id).map_or(quoted(id), |project| self.project(project));
        match &self.scenario.constraints[index] {
            Constraint::MustFund(id) => format!("{} must be funded", name(id)),
            Constraint::Exclude(id) => format!("{} must not be funded", name(id)),
            Constraint::AtMostOne(ids) => {
                format!(
                    "at most one of {} may be funded",
                    list(&ids.iter().map(name).collect::<Vec<_>>(), SPELLED_OUT)
                )
            }
            Constraint::Requires { project, needs } => {
                format!("{} is funded only if {} is", name(project), name(needs))
            }
            Constraint::Category { category, min, max } => {
                let range = match (min.map(|min| self.money(min)), max.map(|max| self.money(max))) {
                    (Some(min), Some(max)) => format!("between {min} and {max}"),
                    (Some(min), None) => format!("at least {min}"),
                    (None, Some(max)) => format!("at most {max}"),
                    (None, None) => "any amount".into(),
                };
                format!("spending on {} must be {range}", quoted(category))
            }
            _ => "a further condition holds".into(),
        }
    }

    pub(crate) fn clauses(&self, conditions: &[usize]) -> String {
        let shown: Vec<String> =
            conditions.iter().take(SPELLED_OUT).map(|&index| self.clause(index)).collect();
        match conditions.len() - shown.len() {
            0 => shown.join("; "),
            more => format!("{}; and {more} more", shown.join("; ")),
        }
    }

    /// What one condition costs, given the result without it.
    pub fn condition_cost(&self, decision: &Decision, without: &Outcome) -> String {
        let Some(change) = without.change() else {
            return "The search hit its limit before its cost was known.".into();
        };
        match self.swap(change, None) {
            None => "Removing it would change nothing.".into(),
            Some(swap) if change.gain > 0.0 => {
                format!("It costs {} of worth: without it, {swap}.", self.difference(decision, change))
            }
            Some(swap) => format!("It costs no worth, but without it, {swap}."),
        }
    }

    /// What the conditions cost together.
    pub fn conditions_cost(&self, decision: &Decision, costs: &ConditionCosts) -> String {
        if let [only] = &costs.each[..] {
            return self.condition_cost(decision, only);
        }
        match costs.together.change() {
            None => "The search hit its limit before it was known what the conditions cost.".into(),
            Some(change) if change.gain > 0.0 => format!(
                "Together the conditions cost {} of worth: the total is {}, and would be {} without them.",
                self.difference(decision, change),
                self.worth(decision, decision.objective),
                self.worth(decision, decision.objective + change.gain)
            ),
            Some(_) => "The conditions cost no worth: nothing better could be funded without them.".into(),
        }
    }

    /// Every condition with its cost.
    pub fn conditions(&self, decision: &Decision, costs: &ConditionCosts) -> Vec<Block> {
        let item = |(index, without)| {
            format!("{} {}", self.condition(index), self.condition_cost(decision, without))
        };
        let mut blocks = vec![Block::List(costs.each.iter().enumerate().map(item).collect())];
        blocks
            .extend((costs.each.len() > 1).then(|| Block::Paragraph(self.conditions_cost(decision, costs))));
        blocks
    }

    /// Why there is no result, and what to do about it.
    pub fn no_result(&self, error: &DecideError) -> Vec<Block> {
        let DecideError::Conflict(conflict) = error else { return vec![Block::Paragraph(error.to_string())] };
        let (opening, they_need, one) = match conflict.constraints.len() {
            1 => ("This condition cannot be met:".into(), "It needs", "it"),
            2 => ("These two conditions cannot both be met:".into(), "Together they need", "one of them"),
            count => {
                (format!("These {count} conditions cannot all be met:"), "Together they need", "one of them")
            }
        };
        let remedy = match conflict.budget_needed {
            Some(needed) => format!(
                "{they_need} {}, which is {} more than the budget. Raise the budget, or remove {one}.",
                self.money(needed),
                self.money(needed.saturating_sub(self.scenario.budget))
            ),
            None => format!(
                "{}Change or remove {one}.",
                self.short_category(&conflict.constraints).unwrap_or_default()
            ),
        };
        let mut blocks = vec![
            Block::Paragraph(opening),
            Block::List(conflict.constraints.iter().map(|&index| self.condition(index)).collect()),
            Block::Paragraph(remedy),
        ];
        blocks.extend((!conflict.smallest).then(|| {
            Block::Aside("The search hit its limit: fewer of them may be enough to conflict.".into())
        }));
        blocks
    }

    /// The likeliest cause of a conflict that money cannot mend.
    fn short_category(&self, conditions: &[usize]) -> Option<String> {
        conditions.iter().find_map(|&index| {
            let Constraint::Category { category, min: Some(min), .. } = &self.scenario.constraints[index]
            else {
                return None;
            };
            let members = self.scenario.projects.iter().filter(|project| project.is_in(category));
            let total: Money = members.map(|project| project.cost).sum();
            (total < *min).then(|| {
                format!("All the projects in {} cost only {}. ", quoted(category), self.money(total))
            })
        })
    }
}

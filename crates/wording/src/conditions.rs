//! Conditions, what they cost, and how they conflict.

use knapsack_engine::{
    Constraint, DecideError, Decision, Method, Money,
    explanation::{ConditionCosts, Outcome},
};
use knapsack_messages::{list, quoted, sentences, t};

use crate::{Block, Wording, decide_error, method_name, phrases::Swap};

/// The most projects that are named in one condition, and the most conditions in one paragraph.
const SPELLED_OUT: usize = 8;

impl Wording<'_> {
    /// A condition as a sentence.
    #[warn(clippy::wildcard_enum_match_arm)]
    pub fn condition(&self, index: usize) -> String {
        let name =
            |id: &String| self.scenario.project_index(id).map_or(quoted(id), |project| self.project(project));
        match &self.scenario.constraints[index] {
            Constraint::MustFund(id) => t!(condition_must_fund, project = name(id)),
            Constraint::Exclude(id) => t!(condition_exclude, project = name(id)),
            Constraint::AtMostOne(ids) => {
                let names: Vec<String> = ids.iter().map(name).collect();
                t!(condition_at_most_one, projects = list(&names, SPELLED_OUT))
            }
            Constraint::Requires { project, needs } => {
                t!(condition_requires, project = name(project), needs = name(needs))
            }
            Constraint::Category { category, min, max } => {
                let category = quoted(category);
                match (min.map(|min| self.money(min)), max.map(|max| self.money(max))) {
                    (Some(least), Some(most)) => t!(condition_between, category, least, most),
                    (Some(least), None) => t!(condition_at_least, category, least),
                    (None, Some(most)) => t!(condition_at_most, category, most),
                    (None, None) => t!(condition_any_amount, category),
                }
            }
            Constraint::Threshold(least) => {
                t!(condition_threshold, least, points = self.scenario.turnout.is_none_or(|it| it.gave_points))
            }
            _ => t!(condition_other),
        }
    }

    /// An opening that ends in a colon, and then these conditions.
    pub(crate) fn citing(&self, opening: String, conditions: &[usize]) -> String {
        let mut said = vec![opening];
        said.extend(conditions.iter().take(SPELLED_OUT).map(|&index| self.condition(index)));
        if conditions.len() > SPELLED_OUT {
            said.push(t!(condition_more, count = conditions.len() - SPELLED_OUT));
        }
        sentences(said)
    }

    /// What one condition costs, given the result without it.
    pub fn condition_cost(&self, decision: &Decision, without: &Outcome) -> String {
        let Some(change) = without.change() else {
            return t!(condition_cost_unknown);
        };
        let Some(Swap { dropped, added, going, coming }) = self.swap(change, None) else {
            return t!(condition_changes_nothing);
        };
        if !decision.method.is_knapsack() {
            t!(condition_changes, dropped, added, going, coming)
        } else if change.gain > 0.0 {
            t!(condition_costs_worth, loss = self.difference(decision, change), dropped, added, going, coming)
        } else {
            t!(condition_costs_no_worth, dropped, added, going, coming)
        }
    }

    /// What the conditions cost together.
    pub fn conditions_cost(&self, decision: &Decision, costs: &ConditionCosts) -> String {
        if let [only] = &costs.each[..] {
            return self.condition_cost(decision, only);
        }
        match costs.together.change() {
            None => t!(conditions_cost_unknown),
            Some(change) if !decision.method.is_knapsack() => {
                t!(conditions_change_result, count = change.added.len() + change.dropped.len())
            }
            Some(change) if change.gain > 0.0 => t!(
                conditions_cost_worth,
                loss = self.difference(decision, change),
                total = self.worth(decision, decision.objective),
                otherwise = self.worth(decision, decision.objective + change.gain)
            ),
            Some(_) => t!(conditions_cost_no_worth),
        }
    }

    /// Every condition with its cost.
    pub fn conditions(&self, decision: &Decision, costs: &ConditionCosts) -> Vec<Block> {
        let item =
            |(index, without)| sentences([self.condition(index), self.condition_cost(decision, without)]);
        let mut blocks = vec![Block::List(costs.each.iter().enumerate().map(item).collect())];
        blocks
            .extend((costs.each.len() > 1).then(|| Block::Paragraph(self.conditions_cost(decision, costs))));
        blocks
    }

    /// Why there is no result, and what to do about it.
    pub fn no_result(&self, error: &DecideError) -> Vec<Block> {
        if let DecideError::Unsuited(method, condition) = *error {
            return vec![
                Block::Paragraph(t!(refusal_unsuited, rule = method_name(Method::City(method)))),
                Block::List(vec![self.condition(condition)]),
                Block::Paragraph(t!(refusal_unsuited_remedy)),
            ];
        }
        let DecideError::Conflict(conflict) = error else {
            return vec![Block::Paragraph(decide_error(error))];
        };
        let count = conflict.constraints.len();
        let remedy = match conflict.budget_needed {
            Some(needed) => {
                let more = self.money(needed.saturating_sub(self.scenario.budget));
                t!(conflict_needs_money, count, needed = self.money(needed), more)
            }
            None => {
                let cause = self.short_category(&conflict.constraints).unwrap_or_default();
                sentences([cause, t!(conflict_remedy, count)])
            }
        };
        let mut blocks = vec![
            Block::Paragraph(t!(conflict_opening, count)),
            Block::List(conflict.constraints.iter().map(|&index| self.condition(index)).collect()),
            Block::Paragraph(remedy),
        ];
        blocks.extend((!conflict.smallest).then(|| Block::Aside(t!(conflict_not_smallest))));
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
            (total < *min)
                .then(|| t!(conflict_short_category, category = quoted(category), total = self.money(total)))
        })
    }
}

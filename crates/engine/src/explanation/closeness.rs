//! How close the decision was.

use serde::{Deserialize, Serialize};

use super::{Chances, Explainer, NoChances, Outcome};
use crate::{
    Money,
    decision::{Instance, money, units},
    knapsack::Effort,
};

/// The other budgets that are tried, in per cent.
const BUDGETS: [i128; 4] = [75, 90, 110, 125];

/// How easily the result could have been another.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Closeness {
    /// The results at budgets a quarter and a tenth smaller and larger, from the smallest up. A whole budget gives
    /// whole ones, rounded away from it.
    pub budgets: Vec<(Money, Outcome)>,
    /// For each group, the result without its scores. Empty if there is only one group.
    pub without_groups: Vec<Outcome>,
    /// Each project's chance when the scores are drawn again, from the scenario's seed.
    pub chances: Result<Chances, NoChances>,
}

impl Explainer<'_> {
    /// Tries other budgets, then leaves out each group, then draws the scores again in the time that is left.
    pub fn closeness(&self, stop: &mut dyn FnMut() -> bool) -> Closeness {
        let effort = &mut Effort::new(stop);
        Closeness {
            budgets: self.at_other_budgets(effort),
            without_groups: self.without_each_group(effort),
            chances: self.chances(effort),
        }
    }

    fn without_each_group(&self, effort: &mut Effort) -> Vec<Outcome> {
        let groups = &self.scenario.groups;
        let without = |id: &str| {
            if !effort.spend(16 * groups.len() * self.projects().len()) {
                return Outcome::Unknown;
            }
            let mut scenario = self.scenario.clone();
            scenario.remove_group(id);
            let instance = Instance::new(&scenario, self.decision.method);
            instance.map_or(Outcome::Unknown, |instance| self.outcome(&instance, &instance.problem, effort))
        };
        groups.iter().filter(|_| groups.len() > 1).map(|group| &*group.id).map(without).collect()
    }

    fn at_other_budgets(&self, effort: &mut Effort) -> Vec<(Money, Outcome)> {
        let budget = self.instance.problem.budget;
        let step = [1_000_000, 10_000].into_iter().find(|step| budget % step == 0).unwrap_or(1);
        let scaled = |percent: i128| (budget / step * percent + if percent > 100 { 99 } else { 0 }) / 100;
        let mut budgets = BUDGETS.map(|percent| (scaled(percent) * step).min(units(Money::MAX))).to_vec();
        budgets.dedup();
        budgets.retain(|&other| other != budget);
        let at = |other| (money(other), self.trial(effort, &|problem| problem.budget = other));
        budgets.into_iter().map(at).collect()
    }
}

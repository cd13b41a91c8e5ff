//! Favourites that lost to less liked projects.

use knapsack_engine::{Decision, Method, Overlooked};
use knapsack_messages::{list, sentences, t};

use crate::{Wording, phrases::NAMED};

impl Wording<'_> {
    /// Which favourites lost, to what and why, if any did.
    pub fn overlooked(&self, decision: &Decision) -> Option<String> {
        let overlooked = decision.overlooked.as_ref()?;
        let named = |&(project, mean): &(usize, f64)| {
            let votes = self.scenario.counted_turnout().and(self.scenario.votes_for(project));
            // Turning a mean round again gives it as it would be typed.
            let score = || self.number((self.scenario.oriented(mean) * 1e3).round() / 1e3);
            t!(
                overlooked_with_support,
                project = self.project(project),
                support = votes.map_or_else(score, |votes| self.votes(votes))
            )
        };
        let (first, others) = overlooked.favourites.split_first()?;
        let others: Vec<String> = others.iter().map(named).collect();
        let also = (!others.is_empty())
            .then(|| t!(overlooked_also, others = list(&others, NAMED), count = others.len()));
        Some(sentences([
            t!(overlooked_lost, project = named(first), is_top = overlooked.is_top),
            also.unwrap_or_default(),
            t!(
                overlooked_instead,
                count = overlooked.instead.len(),
                least = named(overlooked.instead.last()?)
            ),
            self.why_overlooked(decision, first.0, overlooked),
        ]))
    }

    fn why_overlooked(&self, decision: &Decision, favourite: usize, overlooked: &Overlooked) -> String {
        let Method::Knapsack(rule) = decision.method else {
            return t!(overlooked_why_shares, conditions = !self.scenario.constraints.is_empty());
        };
        let is_per_cost = decision.method.is_per_cost(self.scenario);
        let rating = |project: usize| {
            let worth = decision.worth[project].unwrap_or(0.0);
            if is_per_cost { worth / self.scenario.projects[project].cost.to_f64() } else { worth }
        };
        let outrated =
            overlooked.instead.iter().filter(|(other, _)| rating(*other) >= rating(favourite)).count();
        if rule.is_indirect() && !is_per_cost {
            t!(overlooked_why_ratio)
        } else if 2 * outrated >= overlooked.instead.len() {
            t!(overlooked_why_rule)
        } else if is_per_cost {
            t!(overlooked_why_per_cost)
        } else {
            t!(overlooked_why_sum)
        }
    }

    /// What would fund the first of them.
    pub fn remedy(&self, decision: &Decision) -> Option<String> {
        let project = self.project(decision.overlooked_favourite()?);
        Some(match decision.overlooked.as_ref()?.greedy_funds {
            true => t!(overlooked_greedy_funds, project),
            false => t!(overlooked_condition_funds, project),
        })
    }

    /// Both together.
    pub fn warning(&self, decision: &Decision) -> Option<String> {
        Some(sentences([self.overlooked(decision)?, self.remedy(decision)?]))
    }

    /// What must open a panel whose figures take the way of sharing for granted, if a favourite lost.
    pub fn reservation(&self, decision: &Decision) -> Option<String> {
        Some(t!(overlooked_reservation, project = self.project(decision.overlooked_favourite()?)))
    }

    /// Says so if most of the paper's rules agree in overlooking a favourite.
    pub fn shared_assumption(&self, decisions: &[Decision]) -> Option<String> {
        let knapsacks = || decisions.iter().filter(|decision| decision.method.is_knapsack());
        let losses = |project: usize| knapsacks().filter(|decision| !decision.funded[project]).count();
        let project = knapsacks()
            .filter_map(Decision::overlooked_favourite)
            .min_by_key(|&project| usize::MAX - losses(project))?;
        let count = losses(project);
        (count > 1 && 2 * count > knapsacks().count())
            .then(|| t!(overlooked_by_rules, project = self.project(project), count))
    }
}

//! Why a project is funded, or is not.

use serde::{Deserialize, Serialize};

use super::{Change, ConditionCosts, Counted, Explainer, Outcome, Threshold};
use crate::{
    Method,
    knapsack::{Effort, SideConstraint, conflict},
};

/// Why one project fared as it did.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Reason {
    /// The project.
    pub project: usize,
    /// What decided it.
    pub cause: Cause,
    /// For an unfunded project, the cost at which it would have been funded, if one was found.
    pub threshold: Option<Threshold>,
    /// Whether a project that conditions rule out is known to lose also without any one of them, and without all.
    pub loses_anyway: bool,
}

/// What decided a project's result. A [`Change`] leads to the best portfolio with the opposite result for it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Cause {
    /// Funded, as every portfolio without it is worth less.
    Chosen(Change),
    /// Funded by the lot: a portfolio without it is worth as much.
    WonLot(Change),
    /// Funded, as these conditions cannot be met without it.
    Required(Vec<usize>),
    /// Funded, as it costs nothing and has a positive mean score. An indirect rule cannot rate it.
    Free,
    /// Funded by spending the rest.
    Rest,
    /// Not funded: it costs more than the budget.
    TooDear,
    /// Not funded: no group scored it.
    Unscored,
    /// Not funded: its worth is zero or less.
    NoWorth,
    /// Not funded: these conditions cannot be met with it.
    RuledOut(Vec<usize>),
    /// Not funded, but it is once these conditions are removed: one if that is enough, or else all.
    HeldBack(Vec<usize>, Change),
    /// Not funded by the lot: a portfolio with it is worth as much.
    LostLot(Change),
    /// Not funded, as every portfolio with it is worth less.
    Outweighed(Change),
    /// Time or memory ran out.
    Unknown,
    /// The steps of a city's method.
    #[doc(hidden)]
    Counted(Counted),
}

impl Explainer<'_> {
    /// The reason for each of these projects. Causes come first, and thresholds in the time that is left.
    ///
    /// # Panics
    /// If a place is beyond the scenario's projects.
    pub fn reasons(&self, projects: &[usize], stop: &mut dyn FnMut() -> bool) -> Vec<Reason> {
        let effort = &mut Effort::new(stop);
        if let Method::City(method) = self.decision.method {
            return self.counted_reasons(method, projects, effort);
        }
        let mut lifted = None;
        let reason = |&project: &usize| {
            let cause = match self.decision.funded[project] {
                true => self.why_funded(project, effort),
                false => self.why_not(project, &mut lifted, effort),
            };
            let loses_anyway = matches!(cause, Cause::RuledOut(_)) && {
                let lifted = lifted.get_or_insert_with(|| self.lift_conditions(effort));
                let loses = |outcome: &Outcome| {
                    outcome.change().is_some_and(|change| !change.added.contains(&project))
                };
                lifted.each.iter().chain([&lifted.together]).all(loses)
            };
            Reason { project, cause, threshold: None, loses_anyway }
        };
        let mut reasons: Vec<Reason> = projects.iter().map(reason).collect();
        for reason in reasons.iter_mut().filter(|reason| !self.decision.funded[reason.project]) {
            reason.threshold = self.threshold(reason.project, effort);
        }
        reasons
    }

    fn why_funded(&self, project: usize, effort: &mut Effort) -> Cause {
        if self.decision.added[project] {
            return Cause::Rest;
        }
        if let Some(index) = self.fixed_by(project) {
            return Cause::Required(vec![index]);
        }
        match self.reverse(project, effort) {
            Outcome::Solved(change) if change.gain < 0.0 => Cause::Chosen(change),
            Outcome::Solved(_) if self.is_free_and_liked(project) => Cause::Free,
            Outcome::Solved(change) => Cause::WonLot(change),
            Outcome::Impossible => Cause::Required(self.forbidding_reversal(project, effort)),
            Outcome::Unknown => Cause::Unknown,
        }
    }

    fn why_not(&self, project: usize, lifted: &mut Option<ConditionCosts>, effort: &mut Effort) -> Cause {
        let problem = &self.instance.problem;
        let free_and_liked = self.is_free_and_liked(project);
        if problem.costs[project] > problem.budget {
            return Cause::TooDear;
        } else if let Some(index) = self.fixed_by(project) {
            return Cause::RuledOut(vec![index]);
        } else if self.decision.worth[project].is_none() {
            return Cause::Unscored;
        } else if problem.worths[project] <= 0.0 && !free_and_liked {
            return Cause::NoWorth;
        }
        let change = match self.reverse(project, effort) {
            Outcome::Solved(change) if change.gain == 0.0 && !free_and_liked => {
                return Cause::LostLot(change);
            }
            Outcome::Solved(change) => change,
            Outcome::Impossible => return Cause::RuledOut(self.forbidding_reversal(project, effort)),
            Outcome::Unknown => return Cause::Unknown,
        };
        if problem.constraints.is_empty() {
            return Cause::Outweighed(change);
        }
        let lifted = lifted.get_or_insert_with(|| self.lift_conditions(effort));
        match self.holding_back(project, lifted) {
            Some(conditions) => Cause::HeldBack(conditions, change),
            None => Cause::Outweighed(change),
        }
    }

    /// The conditions to blame. One about the project itself is blamed before one that only takes up money.
    fn holding_back(&self, project: usize, lifted: &ConditionCosts) -> Option<Vec<usize>> {
        let funds =
            |outcome: &Outcome| outcome.change().is_some_and(|change| change.added.contains(&project));
        let constraints = &self.instance.problem.constraints;
        let enough = (0..constraints.len()).filter(|&index| funds(&lifted.each[index]));
        let single = enough.min_by_key(|&index| !constraints[index].names(project));
        single
            .map(|index| vec![index])
            .or_else(|| funds(&lifted.together).then(|| (0..constraints.len()).collect()))
    }

    /// Whether the rule cannot rate the project, and funds it for being free and liked.
    fn is_free_and_liked(&self, project: usize) -> bool {
        self.decision.rule.is_indirect()
            && self.instance.problem.costs[project] == 0
            && self.instance.matrix.mean_score(project).is_some_and(|score| score > 0.0)
    }

    /// The first condition that by itself settles whether the project is funded.
    pub(super) fn fixed_by(&self, project: usize) -> Option<usize> {
        let fixes = |each: &SideConstraint| {
            matches!(each, SideConstraint::Fixed(..) | SideConstraint::NoneOf(_)) && each.names(project)
        };
        self.instance.problem.constraints.iter().position(fixes)
    }

    fn reversal(&self, project: usize) -> SideConstraint {
        SideConstraint::Fixed(project, !self.decision.funded[project])
    }

    fn reverse(&self, project: usize, effort: &mut Effort) -> Outcome {
        self.trial(effort, &|problem| problem.constraints.push(self.reversal(project)))
    }

    /// The fewest conditions that conflict with the opposite result.
    fn forbidding_reversal(&self, project: usize, effort: &mut Effort) -> Vec<usize> {
        let mut problem = self.instance.problem.clone();
        problem.constraints.push(self.reversal(project));
        let (mut conditions, _) = conflict::smallest(&problem, effort);
        conditions.retain(|&index| index < self.scenario.constraints.len());
        conditions
    }
}

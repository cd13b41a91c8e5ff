//! From a scenario to the numbers that the solver works on.

use std::{collections::HashMap, sync::Arc};

use super::{DecideError, lot_order};
use crate::{
    Constraint, Method, Money, Rule, Scenario,
    ballots::{Voters, support},
    cities::{self, CityMethod, Electorate, ShareTerms},
    equality::above,
    knapsack::{Problem, SideConstraint},
    limits,
    rules::{Matrix, Parameters, or_zero},
};

/// A checked scenario under one method.
#[derive(Clone)]
pub(crate) struct Instance {
    pub(crate) method: Method,
    /// What gives the worths. A city's method has the mean scores.
    pub(crate) rule: Rule,
    pub(crate) spend_rest: bool,
    pub(crate) matrix: Matrix,
    pub(crate) lot: Vec<usize>,
    /// Its constraints are the scenario's, one for one. No worth counts as zero here.
    pub(crate) problem: Problem,
    pub(crate) worths: Vec<Option<f64>>,
    /// The score that gives no support.
    pub(crate) worst: f64,
    pub(crate) share_terms: ShareTerms,
    /// For Equal Shares alone.
    pub(crate) electorate: Option<Arc<Electorate>>,
}

impl Instance {
    pub(crate) fn new(scenario: &Scenario, method: Method) -> Result<Self, DecideError> {
        check_numbers(scenario)?;
        let costs = scenario.projects.iter().map(|project| units(project.cost)).collect();
        let mut problem = Problem::new(Vec::new(), costs, units(scenario.budget));
        let rule = match method {
            Method::Knapsack(rule) => rule,
            Method::City(_) => Rule::Mean,
        };
        rule.check(scenario)?;
        problem.constraints = side_constraints(scenario)?;
        let mut electorate = None;
        if let Method::City(method) = method {
            cities::unsuited(&problem).map_or(Ok(()), |index| Err(DecideError::Unsuited(method, index)))?;
            if method == CityMethod::EqualShares {
                let voters = Voters::of(scenario).ok_or(DecideError::Unfinished)?;
                electorate = Some(Electorate::new(voters, scenario.projects.len()));
            }
        }
        let mut instance = Self {
            method,
            rule,
            spend_rest: scenario.spend_rest,
            matrix: Matrix { per_cost: method.is_per_cost(scenario), ..Matrix::of(scenario) },
            lot: lot_order(scenario),
            problem,
            worths: Vec::new(),
            worst: scenario.worst(),
            share_terms: scenario.share_terms,
            electorate,
        };
        instance.update_worths();
        Ok(instance)
    }

    /// To be called after a change to the matrix or the rule.
    pub(crate) fn update_worths(&mut self) {
        self.worths = self.matrix.worths(self.rule, Parameters::default());
        self.problem.worths = or_zero(&self.worths);
    }

    /// How far each project's mean score lies above the worst, or zero.
    pub(crate) fn supports(&self) -> Vec<f64> {
        let support = |project| self.matrix.mean_score(project).map_or(0.0, |mean| support(mean, self.worst));
        (0..self.lot.len()).map(support).collect()
    }
}

/// Far above any sum of amounts within the limits, and low enough to be added up.
pub(crate) const UNLIMITED: i128 = 1 << 100;

pub(crate) fn units(amount: Money) -> i128 {
    i128::try_from(amount.micros()).map_or(UNLIMITED, |micros| micros.min(UNLIMITED))
}

pub(crate) fn money(units: i128) -> Money {
    Money::from_micros(units.max(0).unsigned_abs())
}

fn check_numbers(scenario: &Scenario) -> Result<(), DecideError> {
    let usable = |number: f64| number.abs() <= limits::NUMBER;
    let group = scenario.groups.iter().find(|group| {
        let numbers = [Some(group.weight), group.expertise, group.cutoff];
        !(group.weight > 0.0 && numbers.into_iter().flatten().all(usable))
    });
    let project = scenario.projects.iter().find(|project| {
        !(project.project_type.is_none_or(usable)
            && project.scores.iter().all(|(_, score)| usable(score))
            && project.uncertainty.iter().all(|(_, sigma)| sigma >= 0.0 && usable(sigma)))
    });
    let scale = scenario.scale.filter(|scale| !(usable(scale.worst) && usable(scale.best)));
    let name = group.map(|group| &*group.name).or(project.map(|project| &*project.name));
    name.or(scale.map(|_| "scale")).map_or(Ok(()), |name| Err(DecideError::OutOfRange(name.to_owned())))
}

fn side_constraints(scenario: &Scenario) -> Result<Vec<SideConstraint>, DecideError> {
    let projects = || scenario.projects.iter().enumerate();
    let places: HashMap<&String, usize> = projects().map(|(index, project)| (&project.id, index)).collect();
    let place = |id: &String| places.get(id).copied().ok_or_else(|| DecideError::UnknownProject(id.clone()));
    let look_up = |constraint: &Constraint| {
        Ok(match constraint {
            Constraint::MustFund(id) => SideConstraint::Fixed(place(id)?, true),
            Constraint::Exclude(id) => SideConstraint::Fixed(place(id)?, false),
            Constraint::AtMostOne(ids) => {
                let mut listed = vec![false; scenario.projects.len()];
                for id in ids {
                    listed[place(id)?] = true;
                }
                SideConstraint::AtMostOne((0..listed.len()).filter(|&index| listed[index]).collect())
            }
            Constraint::Requires { project, needs } => {
                SideConstraint::Requires { project: place(project)?, needs: place(needs)? }
            }
            Constraint::Category { category, min, max } => SideConstraint::Spend {
                projects: projects()
                    .filter(|(_, project)| project.is_in(category))
                    .map(|(index, _)| index)
                    .collect(),
                min: min.map_or(0, units),
                max: max.map_or(UNLIMITED, units),
            },
            Constraint::Threshold(least) => {
                let is_short =
                    |&project: &usize| above(*least as f64, scenario.votes_for(project).unwrap_or(0.0));
                SideConstraint::NoneOf((0..scenario.projects.len()).filter(is_short).collect())
            }
        })
    };
    scenario.constraints.iter().map(look_up).collect()
}

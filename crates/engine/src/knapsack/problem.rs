//! A knapsack as plain numbers.

use super::dantzig::common_unit;

/// Projects are named by their place. Costs are whole numbers of any one unit, and never negative.
#[derive(Clone, Debug)]
pub(crate) struct Problem {
    pub(crate) worths: Vec<f64>,
    pub(crate) costs: Vec<i128>,
    pub(crate) budget: i128,
    pub(crate) constraints: Vec<SideConstraint>,
}

/// A constraint beside the budget: a [`crate::Constraint`] with its names looked up.
#[derive(Clone, Debug)]
pub(crate) enum SideConstraint {
    /// The project is funded, or is not.
    Fixed(usize, bool),
    NoneOf(Vec<usize>),
    /// No project is listed twice.
    AtMostOne(Vec<usize>),
    Requires {
        project: usize,
        needs: usize,
    },
    /// Its projects are in ascending order.
    Spend {
        projects: Vec<usize>,
        min: i128,
        max: i128,
    },
}

impl SideConstraint {
    pub(crate) fn names(&self, named: usize) -> bool {
        match self {
            Self::Fixed(project, _) => *project == named,
            Self::Requires { project, needs } => *project == named || *needs == named,
            Self::NoneOf(projects) | Self::AtMostOne(projects) | Self::Spend { projects, .. } => {
                projects.contains(&named)
            }
        }
    }
}

impl Problem {
    pub(crate) fn new(worths: Vec<f64>, costs: Vec<i128>, budget: i128) -> Self {
        Self { worths, costs, budget, constraints: Vec::new() }
    }

    pub(crate) fn worth(&self, funded: &[bool]) -> f64 {
        self.worths.iter().zip(funded).filter(|(_, funded)| **funded).fold(0.0, |sum, (worth, _)| sum + worth)
    }

    pub(crate) fn cost(&self, funded: &[bool]) -> i128 {
        self.costs.iter().zip(funded).filter(|(_, funded)| **funded).map(|(cost, _)| cost).sum()
    }

    pub(crate) fn spent_on(&self, projects: &[usize], funded: &[bool]) -> i128 {
        projects.iter().filter(|&&project| funded[project]).map(|&project| self.costs[project]).sum()
    }

    /// The largest amount of which the budget, every cost and every limit below the budget are multiples.
    pub(crate) fn unit(&self) -> i128 {
        let limits = self.constraints.iter().flat_map(|constraint| match *constraint {
            SideConstraint::Spend { min, max, .. } => [min, max.min(self.budget)],
            SideConstraint::Fixed(..)
            | SideConstraint::NoneOf(_)
            | SideConstraint::AtMostOne(_)
            | SideConstraint::Requires { .. } => [0, 0],
        });
        common_unit(self.costs.iter().copied().chain(limits).chain([self.budget]))
    }

    pub(crate) fn allows(&self, funded: &[bool]) -> bool {
        self.cost(funded) <= self.budget
            && self.constraints.iter().all(|constraint| self.meets(constraint, funded))
    }

    pub(crate) fn meets(&self, constraint: &SideConstraint, funded: &[bool]) -> bool {
        match constraint {
            SideConstraint::Fixed(project, state) => funded[*project] == *state,
            SideConstraint::NoneOf(projects) => !projects.iter().any(|&project| funded[project]),
            SideConstraint::AtMostOne(projects) => {
                projects.iter().filter(|&&project| funded[project]).count() <= 1
            }
            SideConstraint::Requires { project, needs } => !funded[*project] || funded[*needs],
            SideConstraint::Spend { projects, min, max } => {
                (*min..=*max).contains(&self.spent_on(projects, funded))
            }
        }
    }
}

//! What is funded so far, and what the budget and the conditions still allow.

use std::rc::Rc;

use crate::knapsack::{Problem, SideConstraint};

/// The first constraint that can call for a project. Funding one project after another cannot keep to those.
pub(crate) fn unsuited(problem: &Problem) -> Option<usize> {
    problem.constraints.iter().position(|constraint| match constraint {
        SideConstraint::Requires { project, needs } => project != needs,
        SideConstraint::Spend { min, .. } => *min > 0,
        SideConstraint::Fixed(..) | SideConstraint::NoneOf(_) | SideConstraint::AtMostOne(_) => false,
    })
}

#[derive(Clone)]
pub(crate) struct Purse<'a> {
    pub(super) problem: &'a Problem,
    pub(crate) funded: Vec<bool>,
    /// Below zero once the budget is overrun.
    pub(super) left: i128,
    /// What each constraint still allows, in money or in projects.
    room: Vec<i128>,
    /// For each project, the constraints that it uses room in, and how much.
    uses: Rc<Vec<Vec<(usize, i128)>>>,
}

impl<'a> Purse<'a> {
    /// With the projects that must be funded paid for. None if those break the budget or a constraint.
    pub(crate) fn new(problem: &'a Problem) -> Option<Self> {
        let (mut uses, mut room) = (vec![Vec::new(); problem.costs.len()], Vec::new());
        for (index, constraint) in problem.constraints.iter().enumerate() {
            let (projects, most, in_money) = match constraint {
                SideConstraint::Fixed(project, false) => (std::slice::from_ref(project), 0, false),
                SideConstraint::NoneOf(projects) => (&projects[..], 0, false),
                SideConstraint::AtMostOne(projects) => (&projects[..], 1, false),
                SideConstraint::Spend { projects, max, .. } => (&projects[..], *max, true),
                SideConstraint::Fixed(_, true) | SideConstraint::Requires { .. } => (&[][..], 0, false),
            };
            room.push(most);
            for &project in projects {
                uses[project].push((index, if in_money { problem.costs[project] } else { 1 }));
            }
        }
        let funded = vec![false; uses.len()];
        let mut purse = Self { problem, funded, left: problem.budget, room, uses: Rc::new(uses) };
        for constraint in &problem.constraints {
            if let SideConstraint::Fixed(project, true) = *constraint
                && !purse.funded[project]
            {
                purse.admits(project).then(|| purse.fund(project))?;
            }
        }
        Some(purse)
    }

    /// The first constraint that funding the project would break.
    pub(crate) fn barred_by(&self, project: usize) -> Option<usize> {
        self.uses[project].iter().find(|&&(index, amount)| amount > self.room[index]).map(|&(index, _)| index)
    }

    pub(super) fn fits(&self, project: usize) -> bool {
        self.problem.costs[project] <= self.left
    }

    pub(crate) fn admits(&self, project: usize) -> bool {
        self.fits(project) && self.barred_by(project).is_none()
    }

    pub(crate) fn fund(&mut self, project: usize) {
        self.funded[project] = true;
        self.left -= self.problem.costs[project];
        for &(index, amount) in &self.uses[project] {
            self.room[index] -= amount;
        }
    }
}

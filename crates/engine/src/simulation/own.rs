//! Simulating a user's own scenario.

use std::{fmt, sync::Arc};

use serde::{Deserialize, Serialize};

use super::{
    Axis, Settings,
    settings::{MOST_GROUPS, MOST_PROJECTS, Point, text},
    two_projects,
};
use crate::{Money, Project, Rule, Scenario, rules::Matrix};

/// Why a scenario cannot be simulated.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ScenarioRefusal {
    /// No project has a score.
    #[error("There is nothing to simulate until a project has a score.")]
    NoScores,
    /// It has this many scored projects.
    #[error("The simulation takes up to {MOST_PROJECTS} projects, and this scenario has {0} with scores.")]
    TooManyProjects(usize),
    /// It has this many groups.
    #[error("The simulation takes up to {MOST_GROUPS} groups, and this scenario has {0}.")]
    TooManyGroups(usize),
}

/// Something to say beside a simulation's result. It prints as a sentence.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Note {
    /// The noise was fitted to the disagreement between the groups.
    DisagreementAsError,
    /// There is one group, so the user should set the number of groups and the noise.
    OneGroup,
    /// The noise could not be fitted, so the user should set it.
    NoDisagreement,
    /// The groups' expertise is missing, incomplete or equal.
    ExpertiseNotStated,
    /// The scenario's constraints are not simulated.
    ConstraintsLeftOut,
    /// The exact method has no formula for this rule at some or all points.
    NoFormula(Rule),
    /// Some groups left scores blank, and the simulated groups do not.
    BlanksFilled,
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::DisagreementAsError => {
                "This takes each project's mean score as its true value and treats all disagreement as error, \
                 though some of it is a real difference of interest."
            }
            Self::OneGroup => {
                "With one group there is no disagreement to measure. The noise here is invented, so the curves say nothing \
                 about this scenario's result: choose the number of groups and the noise."
            }
            Self::NoDisagreement => {
                "These scores give no measure of the groups' errors. The noise here is invented, so the curves say nothing \
                 about this scenario's result: choose the number of groups and the noise."
            }
            Self::ExpertiseNotStated => {
                "The groups' expertise is not stated, or is the same for all, so they count as knowing the same: no spread, β = 0."
            }
            Self::BlanksFilled => {
                "Every simulated group scores every project, where these groups left blanks, so the rules do better here \
                 than they can on these scores."
            }
            Self::ConstraintsLeftOut => "The simulation leaves out the conditions on what may be funded.",
            Self::NoFormula(Rule::Median) => "The median has an exact curve only for an odd number of groups.",
            Self::NoFormula(rule) => return write!(f, "{} has no exact curve; sample it instead.", rule.name()),
        })
    }
}

/// What the simulation keeps of a scenario: its scored projects, and its groups.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Own {
    pub(super) costs: Vec<Money>,
    pub(super) budget: Money,
    pub(super) mean_scores: Vec<f64>,
    pub(super) types: Vec<Option<f64>>,
    pub(super) per_cost: bool,
    pub(super) weights: Vec<f64>,
    pub(super) cutoffs: Vec<f64>,
    /// The middle of the stated expertise, and each group's place about it from −1 to 1.
    pub(super) expertise: Option<(f64, Vec<f64>)>,
    /// The scenario as it is.
    pub(super) point: Point,
    seed: u64,
    spend_rest: bool,
    notes: Vec<Note>,
}

impl Settings {
    /// Settings that simulate a scenario's own projects and groups, with the noise fitted to their disagreement.
    ///
    /// Its own β is one of the points. With another number of groups, they are spaced evenly and weigh the same.
    pub fn for_scenario(scenario: &Scenario) -> Result<Self, ScenarioRefusal> {
        let projects: Vec<_> =
            scenario.projects.iter().filter(|project| !project.scores.is_empty()).collect();
        let groups = &scenario.groups;
        if projects.is_empty() || groups.is_empty() {
            return Err(ScenarioRefusal::NoScores);
        } else if projects.len() > MOST_PROJECTS {
            return Err(ScenarioRefusal::TooManyProjects(projects.len()));
        } else if groups.len() > MOST_GROUPS {
            return Err(ScenarioRefusal::TooManyGroups(groups.len()));
        }
        let matrix = Matrix::of(scenario);
        let scored = (0..scenario.projects.len()).filter(|&at| !scenario.projects[at].scores.is_empty());
        let stated = stated_expertise(scenario);
        let beta = stated.as_ref().map_or(0.0, |&(_, beta, _)| beta);
        let noise = fitted_noise(&projects, stated.as_ref().map(|(_, _, positions)| &positions[..]));
        let total = projects.iter().map(|project| project.cost).sum::<Money>().to_f64();
        let share = if total > 0.0 { (scenario.budget.to_f64() / total).min(1.0) } else { 1.0 };
        let has_blanks = projects.iter().any(|project| project.scores.iter().count() < groups.len());
        let notes = [
            Some(match noise {
                Some(_) => Note::DisagreementAsError,
                None if groups.len() == 1 => Note::OneGroup,
                None => Note::NoDisagreement,
            }),
            (stated.is_none() && groups.len() > 1).then_some(Note::ExpertiseNotStated),
            (noise.is_some() && has_blanks).then_some(Note::BlanksFilled),
            (!scenario.constraints.is_empty()).then_some(Note::ConstraintsLeftOut),
        ];
        Ok(Self::for_own(Arc::new(Own {
            costs: projects.iter().map(|project| project.cost).collect(),
            budget: scenario.budget,
            mean_scores: scored.map(|project| matrix.mean_score(project).unwrap_or(0.0)).collect(),
            types: projects.iter().map(|project| project.project_type).collect(),
            per_cost: matrix.per_cost,
            weights: matrix.weights,
            cutoffs: groups.iter().map(|group| scenario.oriented(scenario.cutoff(group))).collect(),
            expertise: stated.map(|(middle, beta, positions)| {
                (middle, positions.iter().map(|position| (position - middle) / beta).collect())
            }),
            point: [beta, groups.len() as f64, projects.len() as f64, share, noise.unwrap_or(1.0), 0.0],
            seed: scenario.seed,
            spend_rest: scenario.spend_rest,
            notes: notes.into_iter().flatten().collect(),
        })))
    }

    pub(super) fn for_own(own: Arc<Own>) -> Self {
        let mut settings = Self::default();
        settings.lists = own.point.map(|value| vec![value]);
        let beta = own.point[Axis::Beta as usize];
        let mut betas = text::steps(0.0, (beta / 10.0).ceil().max(1.0) / 2.0, 21);
        betas.retain(|other| (other - beta).abs() > 1e-9);
        betas.insert(betas.partition_point(|&other| other < beta), beta);
        settings.lists[Axis::Beta as usize] = betas;
        (settings.seed, settings.spend_rest) = (own.seed, own.spend_rest);
        settings.own = Some(own);
        settings
    }

    /// The β of a scenario's groups as they are.
    pub fn own_beta(&self) -> Option<f64> {
        self.own.as_ref().map(|own| own.point[Axis::Beta as usize])
    }

    /// What to say beside the result.
    pub fn notes(&self) -> Vec<Note> {
        let lacks_formula = |&rule: &Rule| {
            let covered = |&groups: &f64| two_projects::covers(rule, groups as usize);
            self.is_exact() && !self.values(Axis::Groups).iter().all(covered)
        };
        let own = self.own.iter().flat_map(|own| own.notes.iter().copied());
        own.chain(self.rules().iter().copied().filter(lacks_formula).map(Note::NoFormula)).collect()
    }
}

/// The middle of the groups' expertise, half its range, and the positions; unless it is incomplete or equal.
fn stated_expertise(scenario: &Scenario) -> Option<(f64, f64, Vec<f64>)> {
    let positions: Vec<f64> = scenario.groups.iter().map(|group| group.expertise).collect::<Option<_>>()?;
    let low = positions.iter().copied().reduce(f64::min)?;
    let high = positions.iter().copied().reduce(f64::max)?;
    (low < high).then(|| (low.midpoint(high), (high - low) / 2.0, positions))
}

/// The k at which the expected variance between groups equals the observed one, over projects scored twice or more.
fn fitted_noise(projects: &[&Project], expertise: Option<&[f64]>) -> Option<f64> {
    let (low, high) = Settings::default().types;
    let (middle, type_variance) = (low.midpoint(high), (high - low) * (high - low) / 12.0);
    let central = [middle];
    let expertise = expertise.unwrap_or(&central);
    let (mut observed, mut simulated) = (0.0, 0.0);
    for project in projects {
        // Measured from the first score, equal scores have no variance even after rounding.
        let first = project.scores.iter().next()?.1;
        let scores = project.scores.iter().map(|(_, score)| score - first);
        let count = scores.clone().count() as f64;
        if count < 2.0 {
            continue;
        }
        let mean = scores.clone().sum::<f64>() / count;
        observed += scores.map(|score| (score - mean) * (score - mean)).sum::<f64>() / (count - 1.0);
        // Independent errors have a sample variance whose expectation is the mean of their variances.
        let (centre, spread) = project.project_type.map_or((middle, type_variance), |stated| (stated, 0.0));
        let squares = expertise.iter().map(|position| (centre - position) * (centre - position) + spread);
        simulated += squares.sum::<f64>() / expertise.len() as f64;
    }
    (observed > 0.0 && simulated > 0.0).then(|| Axis::Noise.bounds().nearest((observed / simulated).sqrt()))
}

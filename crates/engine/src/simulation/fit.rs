//! Fitting the simulation to a user's own scenario.

use std::sync::Arc;

use super::{
    Axis, Note, Settings,
    casts::to_count,
    settings::{MOST_GROUPS, MOST_PROJECTS, Own},
    two_projects,
};
use crate::{Money, Project, Rule, Scenario, cities::CityMethod, rules::Matrix};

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

impl Settings {
    /// Settings that simulate a scenario's own projects and groups, with the noise fitted to their disagreement.
    ///
    /// Its own β is one of the points. With another number of groups, they are spaced evenly and weigh the same.
    ///
    /// ```
    /// use knapsack_engine::simulation::{Axis, Settings};
    /// use knapsack_engine::{Group, Money, Project, Scenario};
    ///
    /// let mut scenario = Scenario::new(Money::whole(60));
    /// scenario.groups = vec![Group::new("Parents"), Group::new("Seniors")];
    /// scenario.projects = vec![
    ///     Project::new("Pool", Money::whole(80)).scored([9.0, 7.0]),
    ///     Project::new("Benches", Money::whole(40)).scored([2.0, 8.0]),
    /// ];
    /// let settings = Settings::for_scenario(&scenario)?;
    /// assert_eq!(settings.values(Axis::Budget), [0.5]);
    /// # Ok::<(), knapsack_engine::simulation::ScenarioRefusal>(())
    /// ```
    ///
    /// # Errors
    /// If no project has a score, or there are more scored projects or groups than the simulation takes.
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
        let cutoffs: Vec<f64> =
            groups.iter().map(|group| scenario.oriented(scenario.cutoff(group))).collect();
        let log = scenario.log();
        let cutoff = cutoffs.iter().sum::<f64>() / cutoffs.len() as f64;
        Ok(Self::for_own(Arc::new(Own {
            costs: projects.iter().map(|project| project.cost).collect(),
            budget: scenario.budget,
            mean_scores: scored.map(|project| matrix.mean_score(project).unwrap_or(0.0)).collect(),
            types: projects.iter().map(|project| project.project_type).collect(),
            per_cost: matrix.per_cost,
            weights: matrix.weights,
            cutoffs,
            worst: scenario.worst(),
            has_ballots: !log.is_empty() || log.has_voters(),
            expertise: stated.map(|(middle, beta, positions)| {
                (middle, positions.iter().map(|position| (position - middle) / beta).collect())
            }),
            point: [
                beta,
                groups.len() as f64,
                projects.len() as f64,
                share,
                noise.unwrap_or(1.0),
                0.0,
                1.0,
                cutoff,
            ],
            seed: scenario.seed,
            spend_rest: scenario.spend_rest,
            notes: notes.into_iter().flatten().collect(),
        })))
    }

    /// What to say beside the result.
    pub fn notes(&self) -> Vec<Note> {
        let lacks_formula = |&rule: &Rule| {
            let covered = |&groups: &f64| two_projects::formula(rule, to_count(groups)).is_some();
            self.is_exact() && !self.values(Axis::Groups).iter().all(covered)
        };
        let own = self.own.iter().flat_map(|own| own.notes.iter().copied());
        let shares_ballots = self.own.as_ref().is_some_and(|own| own.has_ballots)
            && self.cities().any(|method| method == CityMethod::EqualShares);
        let of_cities = [
            shares_ballots.then_some(Note::GroupsAsVoters),
            (self.is_exact() && self.cities().next().is_some()).then_some(Note::NoFormulaForCities),
        ];
        let of_rules = self.rules().iter().copied().filter(lacks_formula).map(Note::NoFormula);
        own.chain(of_rules).chain(of_cities.into_iter().flatten()).collect()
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
        let Some(variance) = variance(project) else { continue };
        observed += variance;
        // Independent errors have a sample variance whose expectation is the mean of their variances.
        let (centre, spread) = project.project_type.map_or((middle, type_variance), |stated| (stated, 0.0));
        let squares = expertise.iter().map(|position| (centre - position) * (centre - position) + spread);
        simulated += squares.sum::<f64>() / expertise.len() as f64;
    }
    (observed > 0.0 && simulated > 0.0).then(|| Axis::Noise.bounds().nearest((observed / simulated).sqrt()))
}

/// The variance between the groups' scores, if there are two or more.
fn variance(project: &Project) -> Option<f64> {
    // Measured from the first score, equal scores have no variance even after rounding.
    let first = project.scores.iter().next()?.1;
    let scores = project.scores.iter().map(|(_, score)| score - first);
    let count = scores.clone().count() as f64;
    let mean = scores.clone().sum::<f64>() / count;
    (count >= 2.0).then(|| scores.map(|score| (score - mean) * (score - mean)).sum::<f64>() / (count - 1.0))
}

/// How far a group's score typically lies from the others', as a standard deviation.
pub(crate) fn disagreement(scenario: &Scenario) -> f64 {
    let variances: Vec<f64> = scenario.projects.iter().filter_map(variance).collect();
    (variances.iter().sum::<f64>() / variances.len().max(1) as f64).sqrt()
}

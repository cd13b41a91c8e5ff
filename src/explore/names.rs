//! What a simulated town's projects and groups are called.

use knapsack_engine::simulation::Settings;

use crate::lessons::OpenScenario;

/// A scenario's own names, where it is what is simulated; or none.
#[derive(Default)]
pub struct Names {
    pub projects: Vec<String>,
    pub groups: Vec<String>,
}

impl Names {
    /// The groups have theirs only while there are as many as in the scenario.
    pub fn of(open: OpenScenario, settings: &Settings, groups: usize) -> Self {
        let Some(Ok(scenario)) = settings.own_beta().map(|_| open.ready()) else { return Self::default() };
        let scored = scenario.projects.iter().filter(|project| !project.scores.is_empty());
        let named = scenario.groups.iter().filter(|_| scenario.groups.len() == groups);
        Self {
            projects: scored.map(|project| project.name.clone()).collect(),
            groups: named.map(|group| group.name.clone()).collect(),
        }
    }
}

//! Scores as the rules see them: plain numbers, of which more is better.

use crate::{
    Scenario, ScoreMeaning,
    ballots::Task,
    equality::{above, equal},
};

/// The middle of the line from 0 to 10 on which types and expertise lie.
const CENTRE: f64 = 5.0;

/// Every project's scores, with what the rules need to know about the groups.
#[derive(Clone, Debug)]
pub(crate) struct Matrix {
    pub(crate) rows: Vec<Row>,
    /// Each group's weight.
    pub(crate) weights: Vec<f64>,
    /// How far each group's expertise is from the centre of the type range. Only `individual` reads it.
    pub(crate) off_centre: Vec<f64>,
    /// Whether a score is value for money, so that the value is score × cost.
    pub(crate) per_cost: bool,
    /// Whether the scores come from rankings, which `borda` must not reorder by cost.
    pub(crate) is_ranked: bool,
}

/// One project.
#[derive(Clone, Debug)]
pub(crate) struct Row {
    pub(crate) cost: f64,
    /// In the order of the groups, without blanks.
    pub(crate) opinions: Vec<Opinion>,
}

/// One group's score for one project.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Opinion {
    pub(crate) group: usize,
    pub(crate) score: f64,
    /// The perception error σ. Only `min-variance` and `delegation` read it.
    pub(crate) sigma: f64,
    /// The score to beat for a yes.
    pub(crate) cutoff: f64,
}

impl Row {
    pub(crate) fn opinion(&self, group: usize) -> Option<&Opinion> {
        self.opinions
            .binary_search_by_key(&group, |opinion| opinion.group)
            .ok()
            .map(|index| &self.opinions[index])
    }
}

impl Opinion {
    pub(crate) fn says_yes(&self) -> bool {
        above(self.score, self.cutoff)
    }
}

impl Matrix {
    /// What is not stated is infinitely far off. [`crate::Rule::check`] keeps the rules from reading it.
    pub(crate) fn of(scenario: &Scenario) -> Self {
        let groups = &scenario.groups;
        let distance =
            |a: Option<f64>, b: Option<f64>| a.zip(b).map_or(f64::INFINITY, |(a, b)| (a - b).abs());
        let rows = scenario.projects.iter().map(|project| {
            let opinions = groups.iter().enumerate().filter_map(|(index, group)| {
                let stated = project.uncertainty.get(index);
                Some(Opinion {
                    group: index,
                    score: scenario.oriented(project.scores.get(index)?),
                    sigma: stated.unwrap_or_else(|| distance(project.project_type, group.expertise)),
                    cutoff: scenario.oriented(scenario.cutoff(group)),
                })
            });
            Row { cost: project.cost.to_f64(), opinions: opinions.collect() }
        });
        Self {
            rows: rows.collect(),
            weights: groups.iter().map(|group| group.weight).collect(),
            off_centre: groups.iter().map(|group| distance(group.expertise, Some(CENTRE))).collect(),
            per_cost: scenario.score_meaning == ScoreMeaning::PerCost,
            is_ranked: scenario.counting.task == Task::Rank,
        }
    }

    /// A project's weighted mean score, before any multiplying by cost.
    pub(crate) fn mean_score(&self, project: usize) -> Option<f64> {
        super::weighted_mean(&super::direct::weighted(self, &self.rows[project].opinions))
    }

    /// The weighted sample standard deviation of a project's scores, if it has two or more.
    pub(crate) fn spread(&self, project: usize) -> Option<f64> {
        let opinions = &self.rows[project].opinions;
        let mean = self.mean_score(project).filter(|_| opinions.len() > 1)?;
        let total: f64 = opinions.iter().map(|opinion| self.weights[opinion.group]).sum();
        let (mut squares, mut freedom) = (0.0, 0.0);
        for opinion in opinions {
            let share = self.weights[opinion.group] / total;
            let off = if equal(opinion.score, mean) { 0.0 } else { opinion.score - mean };
            squares += share * off * off;
            freedom += share * (1.0 - share);
        }
        (freedom > 0.0).then(|| (squares / freedom).sqrt())
    }
}

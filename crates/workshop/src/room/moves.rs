//! What a new round changed.

use knapsack_engine::{Scenario, sort_by_number};

use crate::outcomes::means;

/// One project in two rounds, the earlier first.
#[derive(Clone, Debug, PartialEq)]
pub struct Move {
    /// Its place in the scenario.
    pub project: usize,
    /// Its mean score, by the groups' weights.
    pub scores: [Option<f64>; 2],
    /// Whether it is funded.
    pub funded: [bool; 2],
}

/// Less than this share of the scale is rounding.
const NOTHING: f64 = 1e-9;

/// The projects that moved: first those that won or lost their funding, and then by how far their score went.
///
/// Each round is the same projects with that round's scores, and what it funds.
pub fn moves(rounds: [(&Scenario, &[bool]); 2]) -> Vec<Move> {
    let count = rounds.iter().map(|(scenario, funded)| scenario.projects.len().min(funded.len())).min();
    let span = rounds[1].0.scale.map_or(1.0, |scale| (scale.best - scale.worst).abs());
    let size = |each: &Move| {
        let way = match each.scores {
            [Some(before), Some(now)] => ((now - before) / span).abs().min(1.0),
            [None, None] => 0.0,
            _ => 1.0,
        };
        way + 2.0 * f64::from(each.funded[0] != each.funded[1])
    };
    let means = rounds.map(|(scenario, _)| means(scenario));
    let of = |project: usize| Move {
        project,
        scores: means.each_ref().map(|round| round.get(project).copied().flatten()),
        funded: rounds.map(|(_, funded)| funded[project]),
    };
    let mut moves: Vec<Move> = (0..count.unwrap_or(0)).map(of).filter(|each| size(each) > NOTHING).collect();
    sort_by_number(&mut moves, |each| -size(each));
    moves
}

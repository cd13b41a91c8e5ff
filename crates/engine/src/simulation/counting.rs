//! The cities' methods on simulated scores, with each group as one voter.

use super::model::Model;
use crate::{
    ballots::support,
    cities::{CityMethod, Electorate, Purse, Ranking},
    knapsack::Problem,
};

/// One sample's scores, ready for any of the methods.
pub(super) struct Votes<'a> {
    model: &'a Model<'a>,
    lot: &'a [usize],
    /// Every project's score from the first group, then from the next.
    scores: Vec<f64>,
    /// Its worths are the mean scores.
    pub(super) problem: Problem,
    ranking: Ranking,
}

impl<'a> Votes<'a> {
    pub(super) fn new(model: &'a Model, scores: Vec<f64>, lot: &'a [usize]) -> Self {
        let (projects, weight) = (model.projects(), model.weights.iter().sum::<f64>());
        let mean = |project: usize| {
            let scores = scores[project..].iter().step_by(projects).zip(&model.weights);
            scores.map(|(score, weight)| score * weight).sum::<f64>() / weight
        };
        let problem =
            Problem::new((0..projects).map(mean).collect(), model.whole_costs.clone(), model.whole_budget);
        let supports: Vec<f64> = problem.worths.iter().map(|&mean| support(mean, model.worst())).collect();
        Self { model, lot, scores, ranking: Ranking::by(&supports, lot, &problem), problem }
    }

    /// For each project, whether the method funds it.
    pub(super) fn funded(&self, method: CityMethod) -> Vec<bool> {
        let Some(mut purse) = Purse::new(&self.problem) else { return vec![false; self.lot.len()] };
        match method {
            CityMethod::EqualShares => self.electorate().spend(&mut purse, self.model.pot, self.lot),
            CityMethod::Greedy | CityMethod::GreedyStop => {
                self.ranking.go_down(&mut purse, method == CityMethod::GreedyStop);
            }
        }
        if self.model.settings.spend_rest {
            self.ranking.go_down(&mut purse, false);
        }
        purse.funded
    }

    fn electorate(&self) -> Electorate {
        let (projects, worst) = (self.model.projects(), self.model.worst());
        let supporters = |project: usize| {
            let supports =
                self.scores[project..].iter().step_by(projects).map(|&score| support(score, worst));
            supports.enumerate().filter(|&(_, amount)| amount > 0.0).collect()
        };
        Electorate {
            voters: Default::default(),
            weights: self.model.weights.clone(),
            supporters: (0..projects).map(supporters).collect(),
        }
    }
}

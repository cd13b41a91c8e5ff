//! Every wanted rule's view of a batch, sharing what the rules have in common.

use super::{
    chance::Chance,
    direct::{self, Middles},
    indirect::{self, Borda},
    knapsack::Prices,
    lanes::Reals,
    scores::Scores,
};
use crate::{Rule, simulation::model::Model};

const MIDDLES: [Rule; 3] = [Rule::Median, Rule::Trimmed, Rule::Winsorized];
const SCALINGS: [Rule; 3] = [Rule::MinMax, Rule::ZScore, Rule::StdDev];

/// For each rule and project, the worth before any multiplying by cost.
pub(super) struct Ratings {
    by_rule: Vec<Vec<Reals>>,
    scores: Scores,
    qualities: Vec<Reals>,
    middles: Middles,
    borda: Borda,
}

impl Ratings {
    pub(super) fn new(model: &Model, prices: &Prices) -> Self {
        Self {
            by_rule: vec![vec![Reals::ZERO; model.projects()]; Rule::ALL.len()],
            scores: Scores::default(),
            qualities: vec![Reals::ZERO; prices.real.len()],
            middles: Middles::new(model.groups()),
            borda: Borda::new(prices.real.len()),
        }
    }

    pub(super) fn of(&self, rule: Rule) -> &[Reals] {
        &self.by_rule[rule as usize]
    }

    /// Works out the settings' rules, and the mean.
    pub(super) fn rate(&mut self, model: &Model, chance: &Chance, prices: &Prices) {
        let wants = |rule: Rule| model.settings.rules().contains(&rule);
        let Self { by_rule, scores, qualities, middles, borda } = self;
        let [mean, median, trimmed, winsorized, min_variance, individual, delegation, indirect @ ..] =
            &mut by_rule[..]
        else {
            return;
        };
        scores.give(model, chance);
        direct::mean(scores, mean);
        if MIDDLES.into_iter().any(wants) {
            middles.rate(model, scores, [median, trimmed, winsorized]);
        }
        if wants(Rule::MinVariance) {
            direct::min_variance(model, chance, scores, mean, min_variance);
        }
        if wants(Rule::Individual) {
            direct::individual(model, chance, scores, individual);
        }
        if wants(Rule::Delegation) {
            direct::delegation(model, chance, scores, delegation);
        }

        indirect.iter_mut().for_each(|ratings| ratings.fill(Reals::ZERO));
        let [points, yes_no, min_max, z_score, std_dev] = indirect else { return };
        if wants(Rule::YesNo) {
            indirect::yes_no(model, scores, yes_no);
        }
        let (ranks, scales) = (wants(Rule::Borda), SCALINGS.into_iter().any(wants));
        let mut scalings = [min_max, z_score, std_dev];
        for (scores, weight) in scores.groups().filter(|_| (ranks || scales) && !prices.real.is_empty()) {
            let qualities = if model.per_cost || prices.equal {
                &scores[..qualities.len()]
            } else {
                let quotients = scores.iter().zip(&prices.real).map(|(&score, &cost)| score / cost);
                qualities.iter_mut().zip(quotients).for_each(|(quality, quotient)| *quality = quotient);
                &qualities[..]
            };
            if ranks {
                borda.add(qualities, weight, points);
            }
            if scales {
                indirect::add_scalings(qualities, weight, &mut scalings);
            }
        }
    }
}

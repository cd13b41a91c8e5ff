//! Every wanted rule's view of a batch, sharing what the rules have in common.

use super::{
    direct::{self, Middles},
    draws::BatchDraws,
    indirect::{self, Borda},
    knapsack::PaidCosts,
    lanes::Reals,
    scores::BatchScores,
};
use crate::{Rule, simulation::model::Model};

const MIDDLES: [Rule; 3] = [Rule::Median, Rule::Trimmed, Rule::Winsorized];
const SCALINGS: [Rule; 3] = [Rule::MinMax, Rule::ZScore, Rule::StdDev];

/// For each rule and project, the worth before any multiplying by cost.
struct ByRule {
    mean: Vec<Reals>,
    median: Vec<Reals>,
    trimmed: Vec<Reals>,
    winsorized: Vec<Reals>,
    min_variance: Vec<Reals>,
    individual: Vec<Reals>,
    delegation: Vec<Reals>,
    points: Vec<Reals>,
    yes_no: Vec<Reals>,
    min_max: Vec<Reals>,
    z_score: Vec<Reals>,
    std_dev: Vec<Reals>,
}

/// The rules' ratings, and the space in which they are worked out.
pub(super) struct Ratings {
    by_rule: ByRule,
    pub(super) scores: BatchScores,
    qualities: Vec<Reals>,
    middles: Middles,
    borda: Borda,
}

impl Ratings {
    pub(super) fn new(model: &Model, costs: &PaidCosts) -> Self {
        let zeros = || vec![Reals::ZERO; model.projects()];
        Self {
            by_rule: ByRule {
                mean: zeros(),
                median: zeros(),
                trimmed: zeros(),
                winsorized: zeros(),
                min_variance: zeros(),
                individual: zeros(),
                delegation: zeros(),
                points: zeros(),
                yes_no: zeros(),
                min_max: zeros(),
                z_score: zeros(),
                std_dev: zeros(),
            },
            scores: BatchScores::default(),
            qualities: vec![Reals::ZERO; costs.real.len()],
            middles: Middles::new(model.groups()),
            borda: Borda::new(costs.real.len()),
        }
    }

    pub(super) fn of(&self, rule: Rule) -> &[Reals] {
        match rule {
            Rule::Mean => &self.by_rule.mean,
            Rule::Median => &self.by_rule.median,
            Rule::Trimmed => &self.by_rule.trimmed,
            Rule::Winsorized => &self.by_rule.winsorized,
            Rule::MinVariance => &self.by_rule.min_variance,
            Rule::Individual => &self.by_rule.individual,
            Rule::Delegation => &self.by_rule.delegation,
            Rule::Borda => &self.by_rule.points,
            Rule::YesNo => &self.by_rule.yes_no,
            Rule::MinMax => &self.by_rule.min_max,
            Rule::ZScore => &self.by_rule.z_score,
            Rule::StdDev => &self.by_rule.std_dev,
        }
    }

    /// Works out the settings' rules, and the mean.
    pub(super) fn rate(&mut self, model: &Model, draws: &BatchDraws, costs: &PaidCosts) {
        let wants = |rule: Rule| model.settings.rules().contains(&rule);
        let Self { by_rule, scores, qualities, middles, borda } = self;
        // Every field is named, so that a new rule cannot be left at zero.
        let ByRule {
            mean,
            median,
            trimmed,
            winsorized,
            min_variance,
            individual,
            delegation,
            points,
            yes_no,
            min_max,
            z_score,
            std_dev,
        } = by_rule;
        scores.give(model, draws);
        direct::mean(scores, mean);
        if MIDDLES.into_iter().any(wants) {
            middles.rate(model, scores, [median, trimmed, winsorized]);
        }
        if wants(Rule::MinVariance) {
            direct::min_variance(model, draws, scores, mean, min_variance);
        }
        if wants(Rule::Individual) {
            direct::individual(model, draws, scores, individual);
        }
        if wants(Rule::Delegation) {
            direct::delegation(model, draws, scores, delegation);
        }

        for ratings in [&mut *points, yes_no, min_max, z_score, std_dev] {
            ratings.fill(Reals::ZERO);
        }
        if wants(Rule::YesNo) {
            indirect::yes_no(model, scores, yes_no);
        }
        let (ranks, scales) = (wants(Rule::Borda), SCALINGS.into_iter().any(wants));
        let mut scalings = [min_max, z_score, std_dev];
        for (scores, weight) in scores.groups().filter(|_| (ranks || scales) && !costs.real.is_empty()) {
            let qualities = if model.per_cost || costs.equal {
                &scores[..qualities.len()]
            } else {
                let quotients = scores.iter().zip(&costs.real).map(|(&score, &cost)| score / cost);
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

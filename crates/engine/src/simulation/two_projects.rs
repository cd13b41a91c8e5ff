//! Two projects of which one is funded, by integration (the paper's Section 5).
//!
//! A rule's worth is the true value plus an error. The two projects' errors are independent and symmetric, so the
//! worse project wins when their sum exceeds the difference in value. Only the errors' tail, averaged over the
//! types, differs from rule to rule.

use std::f64::consts::FRAC_1_SQRT_2;

use super::{
    Settings,
    casts::to_count,
    model::{Model, NORMAL_REACH},
    settings::Point,
    tally::Tally,
};
use crate::Rule;

/// The range of types is cut into at least this many pieces, with three Gauss–Legendre nodes in each.
const PIECES: f64 = 16.0;
/// The spacing of errors, relative to their size. It and the pieces set the accuracy, which the tests hold against
/// reference values.
const ERROR_STEP: f64 = 0.04;
const MOST_ERROR_STEPS: f64 = 400.0;

/// The true values of the worse and the better project.
pub(super) fn values(settings: &Settings) -> (f64, f64) {
    settings.values.unwrap_or((1.0, 2.0))
}

/// The rules whose error has a known distribution.
#[derive(Clone, Copy)]
pub(super) enum Formula {
    Mean,
    Median,
    MinVariance,
    Individual,
    Delegation,
}

/// A rule's formula for this many groups, if it has one.
pub(super) fn formula(rule: Rule, groups: usize) -> Option<Formula> {
    match rule {
        Rule::Mean => Some(Formula::Mean),
        Rule::Median => (groups % 2 == 1).then_some(Formula::Median),
        Rule::MinVariance => Some(Formula::MinVariance),
        Rule::Individual => Some(Formula::Individual),
        Rule::Delegation => Some(Formula::Delegation),
        Rule::Trimmed
        | Rule::Winsorized
        | Rule::Borda
        | Rule::YesNo
        | Rule::MinMax
        | Rule::ZScore
        | Rule::StdDev => None,
    }
}

pub(super) fn tally(settings: &Settings, variant: usize, point: Point) -> Tally {
    let model = Model::new(settings, point);
    let (worse, better) = values(settings);
    let types = type_nodes(&model);
    let performance = |&rule: &Rule| {
        formula(rule, model.groups()).filter(|_| settings.draws(rule.into(), variant)).map(|formula| {
            let errors: Vec<_> =
                types.iter().map(|&(at, mass)| (WorthError::new(&model, formula, at), mass)).collect();
            let tail = |x: f64| errors.iter().map(|(error, mass)| mass * error.tail(x)).sum();
            let widest = errors.iter().map(|(error, _)| error.widest()).fold(0.0, f64::max);
            better - (better - worse) * chance_of_mistake(&tail, better - worse, NORMAL_REACH * widest)
        })
    };
    let columns = settings.rules().iter().map(performance).chain(settings.cities().map(|_| None));
    Tally::exact(columns.chain([Some(better)]).collect())
}

/// The chance that two errors add up to more than `gap`, given the chance `tail` that one exceeds a number.
///
/// Either both exceed half the gap, or just one does. Integrating over the smaller leaves a smooth integrand.
fn chance_of_mistake(tail: &dyn Fn(f64) -> f64, gap: f64, reach: f64) -> f64 {
    let half = gap / 2.0;
    if reach <= half {
        return 0.0;
    }
    let (first, last) = (libm::asinh(1.0), -libm::asinh((reach / half).min(1e300)));
    let steps = ((first - last) / ERROR_STEP).ceil().min(MOST_ERROR_STEPS);
    let at = |step: usize| {
        let error = half * libm::sinh(first + (last - first) * step as f64 / steps);
        (tail(error), tail(gap - error))
    };
    let nodes: Vec<_> = (0..=to_count(steps)).map(at).collect();
    let one_exceeds: f64 = nodes.windows(2).map(|n| (n[1].0 - n[0].0) * n[0].1.midpoint(n[1].1)).sum();
    nodes[0].0 * nodes[0].0 + 2.0 * one_exceeds
}

/// Types and their weights. Errors have a kink at each group and half-way between groups, so pieces end there.
fn type_nodes(model: &Model) -> Vec<(f64, f64)> {
    let (low, high) = model.settings.types;
    let mut ends = vec![low];
    let mut previous = model.expertise[0];
    for &position in &model.expertise {
        ends.extend([previous.midpoint(position), position].map(|end| end.clamp(low, high)));
        previous = position;
    }
    ends.push(high);
    let offset = 0.6f64.sqrt() / 2.0;
    let mut nodes = Vec::new();
    for span in ends.windows(2) {
        let share = (span[1] - span[0]) / (high - low);
        let pieces = (share * PIECES).ceil();
        for piece in 0..to_count(pieces) {
            for (place, weight) in [(0.5 - offset, 5.0), (0.5, 8.0), (0.5 + offset, 5.0)] {
                let at = span[0] + (span[1] - span[0]) * (piece as f64 + place) / pieces;
                nodes.push((at, share / pieces * weight / 18.0));
            }
        }
    }
    nodes
}

/// The error of a rule's worth for a project of one type.
enum WorthError {
    /// Normal, with each standard deviation at some chance.
    Mixture(Vec<(f64, f64)>),
    /// The middle one of an odd number of normal errors with these standard deviations.
    Median(Vec<f64>),
}

impl WorthError {
    fn new(model: &Model, formula: Formula, project_type: f64) -> Self {
        let sigma = |position: &f64| model.sigma((project_type - position).abs());
        let sigmas: Vec<_> = model.expertise.iter().map(sigma).collect();
        let least = sigmas.iter().copied().fold(f64::INFINITY, f64::min);
        let weighted = |gamma: f64| {
            let (squares, total) = sigmas.iter().fold((0.0, 0.0), |(squares, total), &sigma| {
                let weight = if sigma == least { 1.0 } else { libm::pow(least / sigma, gamma) };
                (squares + (weight * sigma) * (weight * sigma), total + weight)
            });
            f64::sqrt(squares) / total
        };
        let doubt = model.info_error;
        let mut parts = match formula {
            Formula::Median => return Self::Median(sigmas),
            Formula::MinVariance => {
                vec![(weighted(model.settings.weight_power), 1.0 - doubt), (weighted(0.0), doubt)]
            }
            Formula::Individual => vec![(sigmas[model.central_group(&model.expertise)], 1.0)],
            Formula::Delegation => {
                let anyone = sigmas.iter().map(|&sigma| (sigma, doubt / sigmas.len() as f64));
                anyone.chain([(least, 1.0 - doubt)]).collect()
            }
            Formula::Mean => vec![(weighted(0.0), 1.0)],
        };
        parts.retain(|&(_, chance)| chance > 0.0);
        Self::Mixture(parts)
    }

    fn widest(&self) -> f64 {
        match self {
            Self::Mixture(parts) => parts.iter().map(|part| part.0).fold(0.0, f64::max),
            Self::Median(sigmas) => sigmas.iter().copied().fold(0.0, f64::max),
        }
    }

    /// The chance that the error exceeds `x`.
    fn tail(&self, x: f64) -> f64 {
        let normal = |sigma: f64| if x == 0.0 { 0.5 } else { libm::erfc(x / sigma * FRAC_1_SQRT_2) / 2.0 };
        match self {
            Self::Mixture(parts) => parts.iter().map(|&(sigma, chance)| chance * normal(sigma)).sum(),
            Self::Median(sigmas) => {
                // The chance that just so many groups exceed `x`, for each count short of a majority.
                let mut counts = vec![0.0; sigmas.len().div_ceil(2)];
                counts[0] = 1.0;
                for chance in sigmas.iter().map(|&sigma| normal(sigma)) {
                    let mut fewer = 0.0;
                    for count in &mut counts {
                        (*count, fewer) = (*count + (fewer - *count) * chance, *count);
                    }
                }
                1.0 - counts.iter().sum::<f64>()
            }
        }
    }
}

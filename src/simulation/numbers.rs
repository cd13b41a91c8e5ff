//! A simulation's numbers as the page writes them.

use knapsack_charts::internal::{BAND, Notation, clear_winner};
use knapsack_engine::simulation::{Estimate, Results, Settings};
use knapsack_messages::t;
use knapsack_wording::method_short_name;

use crate::browser::format;

pub const NOTATION: Notation = Notation(format::fixed);

/// The place in `values` of the one nearest `wanted`.
pub fn nearest(values: &[f64], wanted: f64) -> usize {
    let distance = |index: &usize| (values[*index] - wanted).abs();
    (0..values.len()).min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(0)
}

/// A value on the horizontal axis in a few words, such as `β = 3.5`.
pub fn place(settings: &Settings, x: f64) -> String {
    NOTATION.axis_value(settings.x(), x)
}

/// A true value or a share, and the half width of its 95% interval if it has one: `344.70` and `± 0.02`.
pub fn with_margin(estimate: Estimate, is_share: bool) -> (String, String) {
    let (unit, decimals) = match estimate.mean.abs() {
        _ if is_share => (100.0, 2),
        ..10.0 => (1.0, 3),
        ..10_000.0 => (1.0, 2),
        _ => (1.0, 0),
    };
    let mean = if is_share {
        format::percent(estimate.mean, decimals)
    } else {
        format::fixed(estimate.mean, decimals)
    };
    // Rounded up, so that a margin never reads as none.
    let step = 0.1f64.powi(decimals as i32);
    let margin = (BAND * estimate.standard_error * unit / step).ceil() * step;
    (mean, if margin > 0.0 { format!("±\u{a0}{}", format::fixed(margin, decimals)) } else { String::new() })
}

/// A share of the best possible, which reads 100% only if it is all of it.
pub fn of_best(share: Estimate) -> String {
    format::percent(if share.mean < 1.0 - 1e-9 { share.mean.min(0.999) } else { share.mean }, 1)
}

/// Who wins one cell of a map.
pub(super) fn winner(results: &Results, variant: usize, point: usize) -> String {
    clear_winner(results, variant, point).map_or_else(|| t!(chart_too_close), method_short_name)
}

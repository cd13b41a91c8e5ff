//! Fitting an axis to the data.

use knapsack_engine::sort_by_number;

pub(crate) type Range = (f64, f64);

/// Round values along an axis, and the decimals that tell them apart.
pub(crate) struct Ticks {
    pub(crate) values: Vec<f64>,
    pub(crate) decimals: usize,
}

pub(crate) fn extent(values: impl IntoIterator<Item = f64>) -> Range {
    let widen = |(low, high): Range, value: f64| (low.min(value), high.max(value));
    values.into_iter().fold((f64::INFINITY, f64::NEG_INFINITY), widen)
}

/// The smallest of 1, 2 or 5 times a power of ten that cuts the range into at most `most` parts.
fn step((low, high): Range, most: f64) -> f64 {
    let least = (high - low) / most.max(1.0);
    let power = 10f64.powf(least.log10().floor());
    [1.0, 2.0, 5.0].into_iter().find(|digit| digit * power >= least * (1.0 - 1e-9)).unwrap_or(10.0) * power
}

/// At most `most` + 1 ticks within a range, at least `least_step` apart; more if that gives a lone one, which shows
/// no scale.
pub(crate) fn ticks(range: Range, most: f64, least_step: f64) -> Ticks {
    let sparse = at_most(range, most, least_step);
    if sparse.values.len() > 1 { sparse } else { at_most(range, 5.0, least_step) }
}

fn at_most(range: Range, most: f64, least_step: f64) -> Ticks {
    let step = step(range, most).max(least_step);
    let first = (range.0 / step - 1e-6).ceil();
    let values = (0..=most as u32 + 1).map(|index| (first + f64::from(index)) * step);
    Ticks {
        values: values.take_while(|&value| value <= range.1 + step * 1e-6).collect(),
        decimals: (-step.log10() - 1e-9).ceil().clamp(0.0, 12.0) as usize,
    }
}

/// A range with room round `data`, or the `earlier` one if the data still fill most of it.
pub(crate) fn padded(data: Range, earlier: Option<Range>) -> Range {
    let size = data.0.abs().max(data.1.abs());
    let span = data.1 - data.0;
    if span <= size * 1e-9 {
        let room = if size > 0.0 { size * 0.01 } else { 1.0 };
        return (data.0 - room, data.1 + room);
    }
    let suits = |&(low, high): &Range| low <= data.0 && data.1 <= high && span > 0.75 * (high - low);
    earlier.filter(suits).unwrap_or((data.0 - span * 0.06, data.1 + span * 0.03))
}

/// The lowest value to show, given each curve's extent and the top of the chart.
///
/// Curves far below the others would squeeze those into a strip, so up to half of them may be left under it.
pub(crate) fn floor(curves: &[Range], top: f64) -> f64 {
    let mut curves = curves.to_vec();
    sort_by_number(&mut curves, |curve| -curve.1);
    let mut low = top;
    for (shown, curve) in curves.iter().enumerate() {
        // Many curves need more of the height than a few.
        let gap = if shown >= 6 { 0.4 } else { 1.5 } * (top - low);
        let is_far_below = low - curve.1 > gap && low - curve.1 > 0.03 * top.abs();
        if is_far_below && shown >= 2 && shown * 2 >= curves.len() {
            break;
        }
        low = low.min(curve.0);
    }
    low
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ticks_are_round_and_within_the_range() {
        let ticks = ticks((332.3, 345.4), 7.0, 0.0);
        assert_eq!((ticks.values, ticks.decimals), (vec![334.0, 336.0, 338.0, 340.0, 342.0, 344.0], 0));
        assert_eq!(super::ticks((1.6, 1.85), 5.0, 0.0).decimals, 2);
        assert_eq!(super::ticks((342.1, 345.2), 3.0, 0.0).values, [343.0, 344.0, 345.0]);
    }

    #[test]
    fn only_a_minority_far_below_the_rest_is_left_out() {
        assert_eq!(floor(&[(342.0, 344.0), (333.0, 343.0), (245.0, 269.0)], 345.0), 333.0);
        assert_eq!(floor(&[(342.0, 344.0), (245.0, 269.0)], 345.0), 245.0);
        assert_eq!(floor(&[(342.0, 344.0), (333.0, 343.0), (310.0, 330.0)], 345.0), 310.0);
    }

    #[test]
    fn an_axis_holds_still_until_the_data_leave_it() {
        assert_eq!(padded((1.0, 9.0), Some((0.0, 10.0))), (0.0, 10.0));
        assert!(padded((-1.0, 9.0), Some((0.0, 10.0))).0 < -1.0);
        assert!(padded((4.0, 5.0), Some((0.0, 10.0))).1 < 6.0);
    }
}

//! What a chart shows, in sentences.

use std::ops::Range;

use knapsack_engine::{
    Method,
    simulation::{Line, Results},
    sort_by_number,
};
use knapsack_messages::{list, sentences, t};
use knapsack_wording::method_short_name;

use crate::{
    Notation,
    leads::{self, Stretch},
    map::winners,
    words::curve_name,
};

/// What the results show. It calls a rule best only where that is beyond sampling error.
pub fn summary(results: &Results, notation: Notation) -> String {
    let lines = results.lines();
    if results.settings.map().is_some() && !lines.is_empty() {
        return map_summary(results);
    }
    let by_height = |a: &&Line, b: &&Line| height(a).total_cmp(&height(b));
    let (Some(top), Some(bottom)) = (lines.iter().max_by(by_height), lines.iter().min_by(by_height)) else {
        return t!(summary_no_curves);
    };
    let name = |curve| curve_name(results, curve, notation);
    let place = |point: usize| notation.axis_value(results.settings.x(), results.xs[point]);
    if let ([_], [point]) = (&lines[..], top.points) {
        t!(summary_one_point, curve = name(top), value = notation.0(point.mean, 2), place = place(0))
    } else if lines.len() == 1 {
        match shape(top) {
            Shape::Peak(point) => t!(summary_curve_peaks, curve = name(top), place = place(point)),
            Shape::Slope(point) => t!(summary_curve_highest, curve = name(top), place = place(point)),
            Shape::Flat => t!(summary_curve_flat, curve = name(top)),
        }
    } else if results.variants.len() == 1 {
        leaders_summary(results, &place)
    } else if height(top) == height(bottom) {
        t!(summary_curves_same)
    } else {
        t!(summary_curves_extremes, highest = name(top), lowest = name(bottom))
    }
}

fn height(curve: &Line) -> f64 {
    curve.points.iter().map(|point| point.mean).sum()
}

/// How a curve's highest point stands out from its noise.
enum Shape {
    /// This point is clearly above both ends.
    Peak(usize),
    /// This point is clearly above one end.
    Slope(usize),
    Flat,
}

fn shape(curve: &Line) -> Shape {
    let points = curve.points;
    let Some(peak) = (0..points.len()).max_by(|&a, &b| points[a].mean.total_cmp(&points[b].mean)) else {
        return Shape::Flat;
    };
    let is_lower =
        |other: usize| points[peak].mean - points[other].mean > 3.0 * points[other].standard_error + 1e-9;
    match (is_lower(0), is_lower(points.len() - 1)) {
        (true, true) => Shape::Peak(peak),
        (false, false) => Shape::Flat,
        _ => Shape::Slope(peak),
    }
}

/// Names a point of the horizontal axis.
type Place<'a> = &'a dyn Fn(usize) -> String;

fn leaders_summary(results: &Results, place: Place) -> String {
    let stretches = leads::stretches(&results.variants[0].standings);
    let (close, led): (Vec<&Stretch>, Vec<&Stretch>) =
        stretches.iter().partition(|stretch| stretch.leaders.is_empty());
    let describe = |stretch| stretch_summary(stretch, results.xs.len(), place);
    match led[..] {
        [] => t!(summary_close_everywhere),
        [only] if only.leaders.len() == results.lines().len() => t!(summary_none_better),
        [only] => {
            let best = best_summary(results, &only.leaders, place);
            match close[..] {
                [start, end] => sentences([best, close_at_both_ends(&start.points, &end.points, place)]),
                [one] => sentences([best, describe(one)]),
                _ => best,
            }
        }
        [_, _] | [_, _, _] => sentences(stretches.iter().map(describe)),
        _ => t!(summary_lead_changes_often),
    }
}

fn names(rules: &[Method]) -> String {
    list(&rules.iter().copied().map(method_short_name).collect::<Vec<_>>(), 4)
}

/// For the only rules that lead anywhere.
fn best_summary(results: &Results, leaders: &[Method], place: Place) -> String {
    let &[leader] = leaders else {
        return t!(summary_several_best, rules = names(leaders), count = leaders.len());
    };
    let rule = method_short_name(leader);
    match results.lines().iter().find(|line| line.method == leader).map_or(Shape::Flat, shape) {
        Shape::Peak(point) => t!(summary_best_peaks, rule, place = place(point)),
        Shape::Slope(point) => t!(summary_best_highest, rule, place = place(point)),
        Shape::Flat => t!(summary_best, rule),
    }
}

fn close_at_both_ends(start: &Range<usize>, end: &Range<usize>, place: Place) -> String {
    let kind = |points: &Range<usize>| if points.len() == 1 { "point" } else { "stretch" };
    let (first, last) = (place(start.end - 1), place(end.start));
    t!(summary_close_at_both_ends, start = kind(start), end = kind(end), first, last)
}

/// Who leads in one stretch of an axis that has `length` points.
fn stretch_summary(Stretch { points, leaders }: &Stretch, length: usize, place: Place) -> String {
    let (first, last) = (place(points.start), place(points.end - 1));
    let (rules, count) = (names(leaders), leaders.len());
    match (count, points.len(), points.start == 0, points.end == length) {
        (0, 1, ..) => t!(summary_close_at, place = first),
        (0, _, true, false) => t!(summary_close_up_to, last),
        (0, _, false, true) => t!(summary_close_from, first),
        (0, ..) => t!(summary_close_between, first, last),
        (_, 1, ..) => t!(summary_leads_at, rules, count, place = first),
        (_, _, true, false) => t!(summary_leads_up_to, rules, count, last),
        (_, _, false, true) => t!(summary_leads_from, rules, count, first),
        _ => t!(summary_leads_between, rules, count, first, last),
    }
}

fn map_summary(results: &Results) -> String {
    let cells = winners(results).concat();
    let count = |winner| cells.iter().filter(|&&cell| cell == winner).count();
    let mut wins: Vec<_> = results.settings.methods().iter().map(|&rule| (count(Some(rule)), rule)).collect();
    wins.retain(|&(count, _)| count > 0);
    sort_by_number(&mut wins, |&(count, _)| -(count as f64));
    let Some((&(most, leader), others)) = wins.split_first() else { return t!(summary_map_all_close) };
    let mut said =
        vec![t!(summary_map_first, cells = cells.len(), rule = method_short_name(leader), count = most)];
    said.extend(
        others.iter().map(|&(count, rule)| t!(summary_map_next, rule = method_short_name(rule), count)),
    );
    if count(None) > 0 {
        said.push(t!(summary_map_rest, count = count(None)));
    }
    sentences(said)
}

#[test]
fn both_ends_are_named_by_their_inner_points() {
    let place = |point: usize| format!("x = {point}");
    assert_eq!(
        close_at_both_ends(&(0..1), &(7..10), &place),
        "The lead is too close to call at x = 0 and from x = 7 on."
    );
    assert_eq!(
        close_at_both_ends(&(0..3), &(9..10), &place),
        "The lead is too close to call up to x = 2 and at x = 9."
    );
}

//! What a chart says in words.

use std::ops::Range;

use knapsack_engine::{
    Rule,
    simulation::{Axis, Curve, Results, Settings},
};
use knapsack_wording::list;

use crate::{
    Notation,
    leads::{self, Stretch},
};

/// A chart's title.
pub fn title(settings: &Settings) -> String {
    let noun = |axis| match axis {
        Axis::Beta => "spread of expertise",
        Axis::InfoError => "chance that the expert is unknown",
        Axis::Groups => "number of groups",
        Axis::Projects => "number of projects",
        other => other.id(),
    };
    match settings.map() {
        Some(up) => format!("Which rule wins, by {} and {}", noun(settings.x()), noun(up)),
        None if settings.x() == Axis::Beta => "Performance versus spread of expertise, β".to_owned(),
        None => format!("Performance versus {}", noun(settings.x())),
    }
}

pub(crate) fn y_title(results: &Results) -> &'static str {
    if results.settings.shows_share() { "% of best possible value" } else { "Expected true value funded" }
}

/// The rule's name, and the variant's if there are several.
pub fn curve_name(results: &Results, curve: &Curve, notation: Notation) -> String {
    match results.variants.get(curve.variant).filter(|variant| !variant.label.is_empty()) {
        Some(variant) => format!("{}, {}", curve.rule.short_name(), notation.label(&variant.label)),
        None => curve.rule.short_name().to_owned(),
    }
}

/// A sentence on what the results show. It calls a rule best only where that is beyond sampling error.
pub fn summary(results: &Results, notation: Notation) -> String {
    if results.settings.map().is_some() && !results.curves.is_empty() {
        return map_summary(results, notation);
    }
    let by_height = |a: &&Curve, b: &&Curve| height(a).total_cmp(&height(b));
    let (Some(top), Some(bottom)) =
        (results.curves.iter().max_by(by_height), results.curves.iter().min_by(by_height))
    else {
        return "None of these rules has a curve here.".to_owned();
    };
    let name = |curve| curve_name(results, curve, notation);
    if let ([_], [point]) = (&results.curves[..], &top.points[..]) {
        format!("{} reaches {} at {}.", name(top), notation.0(point.mean, 2), place(results, 0, notation))
    } else if results.curves.len() == 1 {
        format!("{} {}.", name(top), shape(results, top, notation).unwrap_or("changes little".to_owned()))
    } else if results.variants.len() == 1 {
        leaders_summary(results, notation)
    } else if height(top) == height(bottom) {
        "All curves are the same.".to_owned()
    } else {
        format!("On average the highest curve is “{}”, and the lowest is “{}”.", name(top), name(bottom))
    }
}

fn height(curve: &Curve) -> f64 {
    curve.points.iter().map(|point| point.mean).sum()
}

fn place(results: &Results, point: usize, notation: Notation) -> String {
    notation.label(&results.settings.x().label(results.xs[point]))
}

/// Where a curve is highest, if that stands out from its noise.
fn shape(results: &Results, curve: &Curve, notation: Notation) -> Option<String> {
    let points = &curve.points;
    let peak = (0..points.len()).max_by(|&a, &b| points[a].mean.total_cmp(&points[b].mean))?;
    let is_lower =
        |other: usize| points[peak].mean - points[other].mean > 3.0 * points[other].standard_error + 1e-9;
    match (is_lower(0), is_lower(points.len() - 1)) {
        (true, true) => Some(format!("peaks near {}", place(results, peak, notation))),
        (false, false) => None,
        _ => Some(format!("is highest near {}", place(results, peak, notation))),
    }
}

fn leaders_summary(results: &Results, notation: Notation) -> String {
    let names =
        |rules: &[Rule]| list(&rules.iter().map(|rule| rule.short_name().to_owned()).collect::<Vec<_>>(), 4);
    let span = |points: &Range<usize>| {
        let [first, last] = [points.start, points.end - 1].map(|point| place(results, point, notation));
        match (points.len(), points.start == 0, points.end == results.xs.len()) {
            (1, ..) => format!("at {first}"),
            (_, true, false) => format!("up to {last}"),
            (_, false, true) => format!("from {first} on"),
            _ => format!("from {first} to {last}"),
        }
    };
    let stretches = leads::stretches(&results.variants[0].rankings);
    let (close, led): (Vec<&Stretch>, Vec<&Stretch>) =
        stretches.iter().partition(|stretch| stretch.leaders.is_empty());
    match led[..] {
        [] => "The lead is too close to call everywhere.".to_owned(),
        [only] if only.leaders.len() == results.curves.len() => {
            "No rule is clearly better than another.".to_owned()
        }
        [only] => {
            let best = match only.leaders[..] {
                [rule] => {
                    let curve = results.curves.iter().find(|curve| curve.rule == rule);
                    let shape = curve.and_then(|curve| shape(results, curve, notation));
                    format!(
                        "{} does best{}.",
                        rule.short_name(),
                        shape.map(|shape| format!(", and {shape}")).unwrap_or_default()
                    )
                }
                _ => format!("{} do best, too close to tell apart.", names(&only.leaders)),
            };
            let spans: Vec<String> = close.iter().map(|stretch| span(&stretch.points)).collect();
            if spans.is_empty() {
                best
            } else {
                format!("{best} The lead is too close to call {}.", list(&spans, 2))
            }
        }
        [_, _] | [_, _, _] => {
            let parts = stretches.iter().map(|stretch| match stretch.leaders[..] {
                [] => format!("too close to call {}", span(&stretch.points)),
                _ => format!("{} {}", names(&stretch.leaders), span(&stretch.points)),
            });
            format!("The lead changes: {}.", parts.collect::<Vec<_>>().join("; "))
        }
        _ => "The lead changes several times along the axis.".to_owned(),
    }
}

/// The rule that wins one cell of a map, unless that is too close to call.
pub fn clear_winner(results: &Results, variant: usize, point: usize) -> Option<Rule> {
    results.winner(variant, point).filter(|winner| winner.rivals.is_empty()).map(|winner| winner.rule)
}

/// The same for each variant and point.
pub(crate) fn winners(results: &Results) -> Vec<Vec<Option<Rule>>> {
    let row = |variant| (0..results.xs.len()).map(|point| clear_winner(results, variant, point)).collect();
    (0..results.variants.len()).map(row).collect()
}

fn map_summary(results: &Results, notation: Notation) -> String {
    let cells = winners(results).concat();
    let count = |winner| cells.iter().filter(|&&cell| cell == winner).count();
    let number = |count: usize| notation.0(count as f64, 0);
    let mut wins: Vec<_> = results.settings.rules().iter().map(|&rule| (count(Some(rule)), rule)).collect();
    wins.retain(|&(count, _)| count > 0);
    wins.sort_by_key(|&(count, _)| std::cmp::Reverse(count));
    let wins: Vec<_> =
        wins.iter().map(|&(count, rule)| format!("{} wins {}", rule.short_name(), number(count))).collect();
    let all = format!("{} {}", number(cells.len()), if cells.len() == 1 { "cell" } else { "cells" });
    match (wins.is_empty(), count(None)) {
        (true, _) => "Every cell is too close to call.".to_owned(),
        (_, 0) => format!("Of {all}, {}.", list(&wins, 12)),
        (_, close) => {
            let verb = if close == 1 { "is" } else { "are" };
            format!("Of {all}, {}; {} {verb} too close to call.", list(&wins, 12), number(close))
        }
    }
}

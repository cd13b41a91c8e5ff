//! What a chart says in words.

use knapsack_engine::{
    Rule,
    simulation::{Axis, Curve, Results, Settings},
};
use knapsack_wording::list;

use crate::Notation;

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
    let rankings = &results.variants[0].rankings;
    // For how many points from `first` on no rule clearly beats this one.
    let reach = |curve: &Curve, first: usize| {
        let unbeaten =
            |point: &usize| rankings[*point].iter().any(|s| s.rule == curve.rule && s.beaten_by.is_empty());
        (first..rankings.len()).take_while(unbeaten).count()
    };
    let throughout: Vec<_> =
        results.curves.iter().filter(|curve| reach(curve, 0) == rankings.len()).collect();
    match throughout[..] {
        [] => {}
        [only] => {
            let shape = shape(results, only, notation).map(|shape| format!(", and {shape}"));
            return format!("{} does best{}.", only.rule.short_name(), shape.unwrap_or_default());
        }
        _ if throughout.len() == results.curves.len() => {
            return "No rule is clearly better than another.".to_owned();
        }
        _ => {
            let names: Vec<_> = throughout.iter().map(|curve| curve.rule.short_name().to_owned()).collect();
            return format!("{} do best, too close to tell apart.", list(&names, 4));
        }
    }
    let (mut stretches, mut first) = (Vec::new(), 0);
    while first < rankings.len() {
        let longest = results.curves.iter().map(|curve| reach(curve, first)).max().unwrap_or(0).max(1);
        let leaders = results.curves.iter().filter(|curve| reach(curve, first) == longest);
        let names = list(&leaders.map(|curve| curve.rule.short_name().to_owned()).collect::<Vec<_>>(), 3);
        first += longest;
        stretches.push(match first < rankings.len() {
            true => format!("{names} up to {}", place(results, first - 1, notation)),
            false => format!("{names} beyond that"),
        });
    }
    match stretches.len() {
        ..=3 => format!("The lead changes: {}.", stretches.join("; ")),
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
    match (wins.is_empty(), count(None)) {
        (true, _) => "Every cell is too close to call.".to_owned(),
        (_, 0) => format!("Of {} cells, {}.", number(cells.len()), list(&wins, 12)),
        (_, close) => {
            let verb = if close == 1 { "is" } else { "are" };
            format!(
                "Of {} cells, {}; {} {verb} too close to call.",
                number(cells.len()),
                list(&wins, 12),
                number(close)
            )
        }
    }
}

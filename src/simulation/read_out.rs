//! The numbers under the pointer.

use knapsack_charts::internal::{RuleStyle, Spot, curve_name};
use knapsack_engine::{simulation::Results, sort_by_number};
use knapsack_messages::t;
use knapsack_wording::method_short_name;
use leptos::prelude::*;

use super::{NOTATION, numbers, swatch::swatch};

/// The values at one point, highest first, on whichever side of it has more room.
pub fn read_out(results: &Results, spot: Spot, width: f64) -> Option<AnyView> {
    const MOST_ROWS: usize = 12;
    let mut heading = numbers::place(&results.settings, *results.xs.get(spot.point)?);
    if let Some(variant) = spot.variant {
        // The pointer may be over a picture of earlier results.
        results.variants.get(variant)?;
        let case = NOTATION.variant(results, variant).unwrap_or_default();
        heading = t!(
            simulation_cell,
            place = heading,
            case,
            winner = numbers::winner(results, variant, spot.point)
        );
    }
    let mut curves = results.lines();
    curves.retain(|curve| {
        spot.rule.is_none_or(|rule| rule == curve.method)
            && spot.variant.is_none_or(|row| row == curve.variant)
    });
    sort_by_number(&mut curves, |curve| -curve.points[spot.point].mean);
    let rows = curves.iter().take(MOST_ROWS).map(|curve| {
        let (mean, margin) = numbers::with_margin(curve.points[spot.point], results.settings.shows_share());
        let (name, style) = match spot.variant {
            Some(_) => (method_short_name(curve.method), RuleStyle::of(curve.method)),
            None => (curve_name(results, curve, NOTATION), RuleStyle::of_curve(results, curve)),
        };
        let swatch = spot.rule.is_none().then(|| swatch(style));
        view! {
            <span>{swatch} {name}</span>
            <b>{mean}</b>
            <small>{margin}</small>
        }
    });
    let (top, bottom) = spot.span;
    let side = if spot.x < width / 2.0 { "left" } else { "right" };
    let offset = spot.x.min(width - spot.x) + 12.0;
    let line = format!("left:{}px;top:{top}px;height:{}px", spot.x, bottom - top);
    let place = format!("{side}:max(0px,min({offset}px,100% - 19rem));top:{top}px");
    let view = view! {
        <div class="chart-cursor" style=line></div>
        <div class="read-out" style=place aria-hidden="true">
            <strong>{heading}</strong>
            {rows.collect_view()}
        </div>
    };
    Some(view.into_any())
}

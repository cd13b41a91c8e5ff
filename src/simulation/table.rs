//! A chart's numbers as a table.

use knapsack_charts::internal::curve_name;
use knapsack_engine::simulation::{Estimate, Results};
use knapsack_messages::{sentences, t};
use knapsack_wording::simulation::axis_title;
use leptos::prelude::*;

use super::{NOTATION, numbers};

/// More cells than this would hold up the page each time that they change.
const MOST_CELLS: usize = 1_400;

/// A row for each point, and a column for each curve or for each row of a map.
pub(super) fn table(results: &Results) -> AnyView {
    let is_share = results.settings.shows_share();
    let text = |estimate| {
        let (mean, margin) = numbers::with_margin(estimate, is_share);
        format!("{mean} {margin}")
    };
    let (most, points) = (MOST_CELLS / results.xs.len(), 0..results.xs.len());
    let mut columns: Vec<(String, Vec<String>)> = Vec::new();
    let (count, caption) = if results.settings.map().is_some() {
        for index in 0..results.variants.len().min(most) {
            let winners = points.clone().map(|point| numbers::winner(results, index, point));
            columns.push((NOTATION.variant(results, index).unwrap_or_default(), winners.collect()));
        }
        (results.variants.len(), t!(simulation_table_winners))
    } else {
        let curves = results.lines();
        for curve in curves.iter().take(most) {
            columns.push((
                curve_name(results, curve, NOTATION),
                curve.points.iter().copied().map(text).collect(),
            ));
        }
        let caption = match (is_share, results.settings.is_exact()) {
            (true, true) => t!(simulation_table_share),
            (true, false) => t!(simulation_table_share_sampled),
            (false, true) => t!(simulation_table_value),
            (false, false) => t!(simulation_table_value_sampled),
        };
        (curves.len(), caption)
    };
    let cut = (count > most).then(|| t!(simulation_table_cut, most, count));
    if let Some(first) = results.variants.first().filter(|_| !is_share && results.settings.map().is_none())
        && results.variants.iter().all(|variant| variant.best == first.best)
    {
        let best = first.best.iter().map(|&mean| text(Estimate { mean, standard_error: 0.0 }));
        columns.push((t!(chart_best), best.collect()));
    }
    let headings = columns.iter().map(|(name, _)| {
        view! {
            <th scope="col" class="number">
                {name.clone()}
            </th>
        }
    });
    let rows = points.map(|point| {
        let cells = columns.iter().map(|(_, cells)| view! { <td class="number">{cells[point].clone()}</td> });
        view! {
            <tr>
                <th scope="row">{numbers::place(&results.settings, results.xs[point])}</th>
                {cells.collect_view()}
            </tr>
        }
    });
    let view = view! {
        <table>
            <caption class="hint">{sentences([caption].into_iter().chain(cut))}</caption>
            <thead>
                <tr>
                    <th scope="col">{axis_title(results.settings.x())}</th>
                    {headings.collect_view()}
                </tr>
            </thead>
            <tbody>{rows.collect_view()}</tbody>
        </table>
    };
    view.into_any()
}

//! A chart's numbers as a table.

use knapsack_charts::internal::curve_name;
use knapsack_engine::simulation::{Estimate, Results};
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
        for (index, variant) in results.variants.iter().enumerate().take(most) {
            let winners = points.clone().map(|point| numbers::winner(results, index, point).to_owned());
            columns.push((NOTATION.label(&variant.label), winners.collect()));
        }
        (results.variants.len(), "The rule that wins.")
    } else {
        for curve in results.curves.iter().take(most) {
            columns.push((
                curve_name(results, curve, NOTATION),
                curve.points.iter().copied().map(text).collect(),
            ));
        }
        let caption = match (is_share, results.settings.is_exact()) {
            (true, true) => "Share of the best possible value.",
            (true, false) => "Share of the best possible value, with its 95% interval.",
            (false, true) => "Expected true value funded.",
            (false, false) => "Expected true value funded, with its 95% interval.",
        };
        (results.curves.len(), caption)
    };
    let cut = (count > most)
        .then(|| format!(" These are the first {most} of {count} columns; the CSV download has all."));
    if let Some(first) = results.variants.first().filter(|_| !is_share && results.settings.map().is_none())
        && results.variants.iter().all(|variant| variant.best == first.best)
    {
        let best = first.best.iter().map(|&mean| text(Estimate { mean, standard_error: 0.0 }));
        columns.push(("Best possible".to_owned(), best.collect()));
    }
    let headings =
        columns.iter().map(|(name, _)| view! { <th scope="col" class="number">{name.clone()}</th> });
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
            <caption class="hint">{caption} {cut}</caption>
            <thead>
                <tr><th scope="col">{results.settings.x().title()}</th> {headings.collect_view()}</tr>
            </thead>
            <tbody>{rows.collect_view()}</tbody>
        </table>
    };
    view.into_any()
}

//! A small chart for each rule.

use knapsack_engine::{Method, Rule, simulation::Results};
use knapsack_messages::{sentences, t};
use knapsack_wording::{method_short_name, simulation::axis_title};

use crate::{
    Options,
    frame::{Frame, axis_titles},
    legend,
    palette::{Colour, DASHES, Dash},
    picture::Plot,
    series::{Fit, Series},
    sheet::{Align, Area, Font, Pen, Sheet},
    words,
};

const MOST_VARIANTS: usize = 10;

fn rules(results: &Results) -> Vec<Method> {
    let mut rules: Vec<_> = results.lines().iter().map(|curve| curve.method).collect();
    rules.dedup();
    rules
}

fn title(rule: Method, best_is_above: bool) -> String {
    method_short_name(rule) + if best_is_above { " ↑" } else { "" }
}

/// Columns and rows, such that each panel has room for its plot and its title.
fn grid(sheet: &Sheet, rules: &[Method], width: f64) -> (usize, usize) {
    let (em, font, count) = (sheet.em, sheet.bold(sheet.palette.text), rules.len());
    let titles = rules.iter().map(|&rule| sheet.width(&title(rule, true), font) + em);
    let most = ((width / titles.fold(11.5 * em, f64::max)) as usize).clamp(1, 4);
    let rows = count.div_ceil(most).max(1);
    (count.div_ceil(rows).max(1), rows)
}

pub(crate) fn least_height(results: &Results, width: f64, options: &Options) -> f64 {
    (grid(&Sheet::new(options), &rules(results), width).1 as f64 * 10.0 + 6.0) * options.font_size
}

pub(crate) fn draw(sheet: &mut Sheet, results: &Results, mut area: Area) -> Vec<Plot> {
    let (em, rules) = (sheet.em, rules(results));
    let (columns, rows) = grid(sheet, &rules, area.width());
    let count = results.variants.len();
    let mut notes = vec![t!(chart_panel_scales)];
    if count > MOST_VARIANTS {
        notes.push(t!(chart_curves_cut, most = MOST_VARIANTS, count));
    }
    sheet.footnote(&sentences(notes), &mut area, sheet.plain());
    let entries = (0..count.min(MOST_VARIANTS)).filter_map(|index| {
        let (colour, dash) = look(sheet, results, Rule::Mean.into(), index);
        Some((sheet.options.notation.variant(results, index)?, Pen { colour, width: em / 6.0, dash }))
    });
    let mut entries: Vec<_> = entries.collect();
    entries.push((t!(chart_best), sheet.hairline(sheet.palette.muted)));
    legend::draw(sheet, &mut area, &entries);
    axis_titles(sheet, &mut area, &axis_title(results.settings.x()), &words::y_title(results));

    let (width, height) = (area.width() / columns as f64, area.height() / rows as f64);
    let plots = rules.iter().enumerate().map(|(index, &rule)| {
        let left = area.left + (index % columns) as f64 * width;
        let top = area.top + (index / columns) as f64 * height;
        let cell = Area { left, top, right: left + width - 0.9 * em, bottom: top + height - 0.3 * em };
        panel(sheet, results, rule, cell, sheet.options.earlier_ranges.get(index).copied())
    });
    plots.collect()
}

fn look(sheet: &Sheet, results: &Results, rule: Method, variant: usize) -> (Colour, Dash) {
    match results.variants.len().min(MOST_VARIANTS) {
        1 => (sheet.palette.rule(rule), &[]),
        count => (sheet.palette.ordered(variant as f64 / (count - 1) as f64), DASHES[variant % DASHES.len()]),
    }
}

fn panel(
    sheet: &mut Sheet,
    results: &Results,
    rule: Method,
    cell: Area,
    earlier: Option<(f64, f64)>,
) -> Plot {
    let em = sheet.em;
    let mut all = Series::best(sheet, results, MOST_VARIANTS);
    for curve in results.lines().iter().filter(|curve| curve.method == rule && curve.variant < MOST_VARIANTS)
    {
        let mut series =
            Series::of(sheet, results, curve, String::new(), look(sheet, results, rule, curve.variant));
        series.pen.width *= 0.8;
        all.push(series);
    }
    let fit = Fit::of_all_curves(all, sheet.options.whole_range, earlier);
    let frame = Frame::draw(sheet, results, Area { top: cell.top + 1.9 * em, ..cell }, fit.range);
    let title = title(rule, !fit.above.is_empty());
    let font = Font { bold: true, colour: sheet.palette.text, size: em };
    let left = frame.area.left.min(cell.right + 0.6 * em - sheet.width(&title, font));
    sheet.text(&title, (left, cell.top + em), Align::Left, font);
    frame.mark(sheet, false);
    fit.draw(sheet, &frame, &results.xs);
    Plot::lines(&frame, results, fit.range, Some(rule))
}

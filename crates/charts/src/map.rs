//! Which rule wins, over two settings.

use knapsack_engine::{
    ExhaustiveRule, Method,
    cities::CityMethod,
    simulation::{Axis, Results},
};
use knapsack_messages::t;
use knapsack_wording::{method_short_name, simulation::axis_title};

use crate::{
    RuleStyle,
    frame::{axis_titles, tick_label},
    legend,
    palette::{Colour, mix},
    picture::Plot,
    sheet::{Align, Area, Font, Mark, Pen, Sheet},
};

/// The rule that wins one cell of a map, unless that is too close to call.
pub fn clear_winner(results: &Results, variant: usize, point: usize) -> Option<Method> {
    results.leader(variant, point).filter(|winner| winner.rivals.is_empty()).map(|winner| winner.rule)
}

/// The same for each variant and point.
pub(crate) fn winners(results: &Results) -> Vec<Vec<Option<Method>>> {
    let row = |variant| (0..results.xs.len()).map(|point| clear_winner(results, variant, point)).collect();
    (0..results.variants.len()).map(row).collect()
}

pub(crate) fn draw(sheet: &mut Sheet, results: &Results, mut area: Area, up: Axis) -> Vec<Plot> {
    let (em, font, notation) = (sheet.em, sheet.plain(), sheet.options.notation);
    let rows = winners(results);
    let present = results.settings.methods().iter().map(|&rule| Some(rule)).chain([None]);
    let entries = present.filter(|winner| rows.iter().any(|row| row.contains(winner))).map(|winner| {
        let [name, initials] = names(winner);
        (t!(chart_map_key, name, initials), Pen { colour: fill(sheet, winner), width: em, dash: &[] })
    });
    let entries: Vec<_> = entries.collect();
    legend::draw(sheet, &mut area, &entries);
    axis_titles(sheet, &mut area, &axis_title(results.settings.x()), &axis_title(up));

    let labels =
        |axis| results.settings.values(axis).iter().map(move |&value| tick_label(notation, axis, value));
    let widest = |axis| labels(axis).map(|label| sheet.width(&label, font)).fold(em, f64::max);
    let (widest_across, widest_up) = (widest(results.settings.x()), widest(up));
    let area = Area {
        left: area.left + widest_up + 0.5 * em,
        top: area.top + 0.3 * em,
        right: area.right - 0.6 * em,
        bottom: area.bottom - 1.6 * em,
    };
    let (width, height) = (area.width() / results.xs.len() as f64, area.height() / rows.len() as f64);
    let cells = |row: usize, first: usize, count: usize| Area {
        left: area.left + first as f64 * width,
        top: area.bottom - (row + 1) as f64 * height,
        right: area.left + (first + count) as f64 * width,
        bottom: area.bottom - row as f64 * height,
    };
    let every = |needed: f64, size: f64| ((needed / size).ceil() as usize).max(1);
    for (column, label) in labels(results.settings.x()).enumerate().step_by(every(widest_across + em, width))
    {
        sheet.text(&label, (cells(0, column, 1).middle().0, area.bottom + em), Align::Centre, font);
    }
    for (row, label) in labels(up).enumerate().step_by(every(1.3 * em, height)) {
        sheet.text(&label, (area.left - 0.5 * em, cells(row, 0, 1).middle().1), Align::Right, font);
    }
    for (row, winners) in rows.iter().enumerate() {
        let mut first = 0;
        for run in winners.chunk_by(|a, b| a == b) {
            block(sheet, cells(row, first, run.len()), run[0]);
            first += run.len();
        }
    }
    let marked =
        sheet.options.markers.first().and_then(|(x, _)| results.xs.iter().position(|other| other == x));
    if let Some(column) = marked.filter(|_| sheet.options.marked_variant < rows.len()) {
        let pen = Pen { width: em / 7.0, ..sheet.hairline(sheet.palette.text) };
        sheet.line(cells(sheet.options.marked_variant, column, 1).corners(), pen);
    }
    let columns = (0..results.xs.len()).map(|column| cells(0, column, 1).middle().0).collect();
    vec![Plot { area, columns, rows: rows.len(), range: (0.0, 0.0), rule: None }]
}

/// Neighbouring cells with one winner, named in them so that colour does not carry the meaning alone.
fn block(sheet: &mut Sheet, cells: Area, winner: Option<Method>) {
    let gap = (cells.width().min(cells.height()) / 10.0).min(1.0);
    let inner = Area { right: cells.right - gap, top: cells.top + gap, ..cells };
    sheet.marks.push(Mark::Shape(inner.corners(), fill(sheet, winner), 1.0));
    let colour = if winner.is_some() { sheet.palette.text } else { sheet.palette.muted };
    let font = Font { size: 0.92 * sheet.em, bold: false, colour };
    let fits = |name: &String| sheet.width(name, font) + 2.0 < inner.width() && font.size < inner.height();
    if let Some(name) = names(winner).into_iter().find(fits) {
        sheet.text(&name, inner.middle(), Align::Centre, font);
    }
}

fn fill(sheet: &Sheet, winner: Option<Method>) -> Colour {
    let palette = sheet.palette;
    let Some(rule) = winner else { return mix(palette.ground, palette.grid, 0.6) };
    mix(palette.ground, palette.rule(rule), RuleStyle::of(rule).depth)
}

/// In full, and for a narrow cell.
fn names(winner: Option<Method>) -> [String; 2] {
    let Some(rule) = winner else { return [t!(chart_too_close), "≈".to_owned()] };
    let initials = match rule {
        Method::City(CityMethod::Greedy) => t!(chart_initials_greedy),
        Method::City(CityMethod::GreedyStop) => t!(chart_initials_greedy_stop),
        Method::City(CityMethod::EqualShares) => t!(chart_initials_equal_shares),
        Method::Knapsack(rule) => match rule.exhaustive() {
            ExhaustiveRule::Mean => t!(chart_initials_mean),
            ExhaustiveRule::Median => t!(chart_initials_median),
            ExhaustiveRule::Trimmed => t!(chart_initials_trimmed),
            ExhaustiveRule::Winsorized => t!(chart_initials_winsorized),
            ExhaustiveRule::MinVariance => t!(chart_initials_min_variance),
            ExhaustiveRule::Individual => t!(chart_initials_individual),
            ExhaustiveRule::Delegation => t!(chart_initials_delegation),
            ExhaustiveRule::Borda => t!(chart_initials_borda),
            ExhaustiveRule::YesNo => t!(chart_initials_yes_no),
            ExhaustiveRule::MinMax => t!(chart_initials_min_max),
            ExhaustiveRule::ZScore => t!(chart_initials_z_score),
            ExhaustiveRule::StdDev => t!(chart_initials_std_dev),
        },
    };
    [method_short_name(rule), initials]
}

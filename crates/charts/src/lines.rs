//! All curves on one chart.

use knapsack_engine::{
    Method, Rule,
    simulation::{Line, Results},
    sort_by_number,
};
use knapsack_messages::{list, sentences, t};
use knapsack_wording::simulation::axis_title;

use crate::{
    Options, RuleStyle,
    frame::{Frame, axis_titles},
    legend,
    picture::Plot,
    series::{Fit, Series},
    sheet::{Align, Area, Font, Mark, Sheet},
    spread::spread,
    words,
};

/// More than this cannot be told apart, and would take too long to draw.
const MOST_CURVES: usize = 36;
/// The height of a label at a line's end, and its distance from the plot, in multiples of the text size.
const LABEL_HEIGHT: f64 = 1.2;
const LABEL_GAP: f64 = 1.3;
/// The least width that such labels must leave for the plot and its axis.
const LEAST_PLOT: f64 = 19.0;

pub(crate) fn draw(sheet: &mut Sheet, results: &Results, mut area: Area) -> Vec<Plot> {
    let (em, options) = (sheet.em, sheet.options);
    let curves = drawn(results);
    let fit =
        Fit::new(all_series(sheet, results), options.whole_range, options.earlier_ranges.first().copied());

    let mut notes = Vec::new();
    notes.extend(described(sheet, &fit.below).map(|curves| t!(chart_below_scale, curves)));
    notes.extend(described(sheet, &fit.above).map(|curves| t!(chart_above_scale, curves)));
    if curves.len() < results.lines().len() {
        notes.push(t!(chart_curves_cut, most = MOST_CURVES, count = results.lines().len()));
    }
    sheet.footnote(&sentences(notes), &mut area, sheet.plain());
    area.bottom -= 0.3 * em;
    area.top += if options.markers.is_empty() { 0.6 * em } else { 1.5 * em };

    let mut labelled: Vec<&Series> = fit.shown.iter().collect();
    let margin = label_margin(sheet, &fit.shown);
    let at_ends = area.width() - margin > LEAST_PLOT * em
        && labelled.len() as f64 * LABEL_HEIGHT * em < area.height() - 2.0 * em;
    if !at_ends {
        let entries: Vec<_> = labelled.iter().map(|series| (series.name.clone(), series.pen)).collect();
        legend::draw(sheet, &mut area, &entries);
    }
    area.right -= if at_ends { margin } else { 1.2 * em };
    axis_titles(
        sheet,
        &mut area,
        &axis_title(results.settings.x()),
        &options.y_title.clone().unwrap_or_else(|| words::y_title(results)),
    );
    let frame = Frame::draw(sheet, results, area, fit.range);
    frame.mark(sheet, true);
    fit.draw(sheet, &frame, &results.xs);
    if at_ends {
        sort_by_number(&mut labelled, |series| -series.last());
        label_ends(sheet, &frame, &labelled);
    }
    if options.mark_optimum || results.settings.is_exact() {
        mark_optima(sheet, results, &frame, &curves);
    }
    vec![Plot::lines(&frame, results, fit.range, None)]
}

fn drawn(results: &Results) -> Vec<Line<'_>> {
    results.lines().into_iter().take(MOST_CURVES).collect()
}

fn all_series(sheet: &Sheet, results: &Results) -> Vec<Series> {
    let mut all = Series::best(sheet, results, MOST_CURVES / 3);
    all.extend(drawn(results).iter().map(|curve| series(sheet, results, curve)));
    all
}

/// The room that labels at the lines' ends take.
fn label_margin(sheet: &Sheet, series: &[Series]) -> f64 {
    let widths = series.iter().map(|series| sheet.width(&series.name, font(sheet, series)));
    widths.fold(0.0, f64::max) + (LABEL_GAP + 0.2) * sheet.em
}

fn series(sheet: &Sheet, results: &Results, curve: &Line) -> Series {
    let dash = RuleStyle::of_curve(results, curve).dash;
    let name = words::curve_name(results, curve, sheet.options.notation);
    Series::of(sheet, results, curve, name, (sheet.palette.rule(curve.method), dash))
}

/// A list of curves that are off the scale, if there are any.
fn described(sheet: &Sheet, series: &[Series]) -> Option<String> {
    let names: Vec<_> = series.iter().map(|series| series.described(sheet)).collect();
    (!names.is_empty()).then(|| list(&names, 4))
}

fn font(sheet: &Sheet, series: &Series) -> Font {
    if series.is_best { sheet.plain() } else { sheet.bold(series.pen.colour) }
}

/// `series` run from the highest end to the lowest.
fn label_ends(sheet: &mut Sheet, frame: &Frame, series: &[&Series]) {
    let (em, area) = (sheet.em, frame.area);
    let wanted: Vec<_> =
        series.iter().map(|series| (frame.at(0.0, series.last()).1, LABEL_HEIGHT * em)).collect();
    let centres = spread(&wanted, area.top - 0.6 * em, area.bottom + 0.6 * em);
    for ((series, (end, _)), y) in series.iter().zip(wanted).zip(centres) {
        let leader = vec![(area.right + 0.25 * em, end), (area.right + (LABEL_GAP - 0.25) * em, y)];
        sheet.line(leader, sheet.hairline(series.pen.colour));
        sheet.text(&series.name, (area.right + LABEL_GAP * em, y), Align::Left, font(sheet, series));
    }
}

/// A ring on each of delegation's curves at β_opt.
fn mark_optima(sheet: &mut Sheet, results: &Results, frame: &Frame, curves: &[Line]) {
    let delegation = Method::Knapsack(Rule::Delegation);
    let (em, colour) = (sheet.em, sheet.palette.rule(delegation));
    let mut labelled: Vec<(f64, f64)> = Vec::new();
    for curve in curves.iter().filter(|curve| curve.method == delegation) {
        let Some(beta) = results.variants[curve.variant].beta_opt else { continue };
        let means = series(sheet, results, curve).means;
        let mut spans = results.xs.windows(2).zip(means.windows(2));
        let Some((xs, ys)) = spans.find(|(xs, _)| (xs[0]..=xs[1]).contains(&beta)) else { continue };
        let (x, y) = frame.at(beta, ys[0] + (ys[1] - ys[0]) * (beta - xs[0]) / (xs[1] - xs[0]));
        sheet.marks.push(Mark::Dot((x, y), colour, 0.36 * em));
        sheet.marks.push(Mark::Dot((x, y), sheet.palette.ground, 0.19 * em));
        if labelled.iter().all(|other| (other.1 - y).abs() > LABEL_HEIGHT * em) {
            let label = t!(chart_optimum, beta = sheet.options.notation.0(beta, 2));
            let font = Font { colour, ..sheet.plain() };
            // Other curves pass here, so the label clears its own ground. Above a lone curve there is room.
            let half = sheet.width(&label, font) / 2.0 + 0.15 * em;
            let middle = y + if curves.len() == 1 { -1.15 * em } else { 1.15 * em };
            let ground =
                Area { left: x - half, top: middle - 0.55 * em, right: x + half, bottom: middle + 0.55 * em };
            sheet.marks.push(Mark::Shape(ground.corners(), sheet.palette.ground, 0.85));
            sheet.text(&label, (x, middle), Align::Centre, font);
            labelled.push((x, y));
        }
    }
}

/// Roughly how many lines of text must go beneath a chart of this width, or beside a short one.
pub(crate) fn key_rows(results: &Results, width: f64, options: &Options) -> f64 {
    let sheet = Sheet::new(options);
    let all = all_series(&sheet, results);
    if width - label_margin(&sheet, &all) > LEAST_PLOT * sheet.em {
        return (all.len() as f64 * 0.8 - 6.0).max(0.0);
    }
    let names: Vec<_> = all.into_iter().map(|series| series.name).collect();
    legend::rows(&sheet, &names, width) as f64 + 2.0
}

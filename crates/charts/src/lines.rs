//! All curves on one chart.

use knapsack_engine::{
    Rule,
    simulation::{Curve, Results},
};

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

pub(crate) fn draw(sheet: &mut Sheet, results: &Results, mut area: Area) -> Vec<Plot> {
    let (em, options) = (sheet.em, sheet.options);
    let curves = &results.curves[..results.curves.len().min(MOST_CURVES)];
    let mut all = Series::best(sheet, results, MOST_CURVES / 3);
    all.extend(curves.iter().map(|curve| series(sheet, results, curve)));
    let fit = Fit::new(all, options.whole_range, options.earlier_ranges.first().copied());

    let mut notes = vec![off_scale(sheet, "↓ Below", &fit.below), off_scale(sheet, "↑ Above", &fit.above)];
    if curves.len() < results.curves.len() {
        notes.push(format!("Only the first {MOST_CURVES} of {} curves are drawn.", results.curves.len()));
    }
    sheet.footnote(&notes.join(" "), &mut area, sheet.plain());
    area.bottom -= 0.3 * em;
    area.top += if options.markers.is_empty() { 0.6 * em } else { 1.5 * em };

    let mut labelled: Vec<&Series> = fit.shown.iter().collect();
    let widest =
        labelled.iter().map(|series| sheet.width(&series.name, font(sheet, series))).fold(0.0, f64::max);
    let margin = widest + (LABEL_GAP + 0.2) * em;
    let at_ends = area.width() - margin > 19.0 * em
        && labelled.len() as f64 * LABEL_HEIGHT * em < area.height() - 2.0 * em;
    if !at_ends {
        let entries: Vec<_> = labelled.iter().map(|series| (series.name.clone(), series.pen)).collect();
        legend::draw(sheet, &mut area, &entries);
    }
    area.right -= if at_ends { margin } else { 1.2 * em };
    axis_titles(
        sheet,
        &mut area,
        results.settings.x().title(),
        options.y_title.unwrap_or(words::y_title(results)),
    );
    let frame = Frame::draw(sheet, results, area, fit.range);
    frame.mark(sheet, true);
    fit.draw(sheet, &frame, &results.xs);
    if at_ends {
        labelled.sort_by(|a, b| b.last().total_cmp(&a.last()));
        label_ends(sheet, &frame, &labelled);
    }
    if options.mark_optimum || results.settings.is_exact() {
        mark_optima(sheet, results, &frame, curves);
    }
    vec![Plot::lines(&frame, results, fit.range, None)]
}

fn series(sheet: &Sheet, results: &Results, curve: &Curve) -> Series {
    let dash = RuleStyle::of_curve(results, curve).dash;
    let name = words::curve_name(results, curve, sheet.options.notation);
    Series::of(sheet, results, curve, name, (sheet.palette.rule(curve.rule), dash))
}

fn off_scale(sheet: &Sheet, side: &str, series: &[Series]) -> String {
    let names: Vec<_> = series.iter().map(|series| series.described(sheet)).collect();
    if names.is_empty() {
        String::new()
    } else {
        format!("{side} the scale: {}.", knapsack_wording::list(&names, 4))
    }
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
fn mark_optima(sheet: &mut Sheet, results: &Results, frame: &Frame, curves: &[Curve]) {
    let (em, colour) = (sheet.em, sheet.palette.rule(Rule::Delegation));
    let mut labelled: Vec<(f64, f64)> = Vec::new();
    for curve in curves.iter().filter(|curve| curve.rule == Rule::Delegation) {
        let Some(beta) = results.variants[curve.variant].beta_opt else { continue };
        let means = series(sheet, results, curve).means;
        let mut spans = results.xs.windows(2).zip(means.windows(2));
        let Some((xs, ys)) = spans.find(|(xs, _)| (xs[0]..=xs[1]).contains(&beta)) else { continue };
        let (x, y) = frame.at(beta, ys[0] + (ys[1] - ys[0]) * (beta - xs[0]) / (xs[1] - xs[0]));
        sheet.marks.push(Mark::Dot((x, y), colour, 0.36 * em));
        sheet.marks.push(Mark::Dot((x, y), sheet.palette.ground, 0.19 * em));
        if labelled.iter().all(|other| (other.1 - y).abs() > LABEL_HEIGHT * em) {
            let label = format!("βopt = {}", sheet.options.notation.0(beta, 2));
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
    let count = results.curves.len().min(MOST_CURVES) as f64 + 1.0;
    let (beside, ems_each) = if results.variants.len() > 1 { (36.0, 17.0) } else { (31.0, 10.0) };
    let ems = width / options.font_size;
    if ems < beside { count / (ems / ems_each).floor().max(1.0) + 2.0 } else { (count * 0.8 - 6.0).max(0.0) }
}

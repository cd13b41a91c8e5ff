//! Curves in the units of the chart, and which of them fit on it.

use knapsack_engine::simulation::{Line, Results};
use knapsack_messages::t;

use crate::{
    frame::Frame,
    palette::{Colour, Dash},
    scale::{self, Range},
    sheet::{Mark, Pen, Sheet},
};

/// Standard errors on each side of a 95% band.
pub const BAND: f64 = 1.96;

pub(crate) struct Series {
    pub(crate) name: String,
    pub(crate) pen: Pen,
    pub(crate) is_best: bool,
    pub(crate) means: Vec<f64>,
    margins: Vec<f64>,
}

/// Shares are shown as percentages.
fn unit(results: &Results) -> f64 {
    if results.settings.shows_share() { 100.0 } else { 1.0 }
}

impl Series {
    pub(crate) fn of(
        sheet: &Sheet,
        results: &Results,
        curve: &Line,
        name: String,
        look: (Colour, Dash),
    ) -> Self {
        Self {
            name,
            pen: Pen { colour: look.0, width: sheet.em / 6.0, dash: look.1 },
            is_best: false,
            means: curve.points.iter().map(|point| point.mean * unit(results)).collect(),
            margins: curve.points.iter().map(|point| point.standard_error * BAND * unit(results)).collect(),
        }
    }

    /// The best possible: one line, or one for each variant where it differs.
    pub(crate) fn best(sheet: &Sheet, results: &Results, most: usize) -> Vec<Self> {
        let shared = results.variants.iter().all(|variant| variant.best == results.variants[0].best);
        let variants = results.variants.iter().take(if shared { 1 } else { most }).enumerate();
        let lines = variants.map(|(index, variant)| Self {
            name: match sheet.options.notation.variant(results, index).filter(|_| !shared) {
                Some(case) => t!(chart_best_in_case, case),
                None => t!(chart_best),
            },
            pen: sheet.hairline(sheet.palette.muted),
            is_best: true,
            means: variant.best.iter().map(|best| best * unit(results)).collect(),
            margins: Vec::new(),
        });
        lines.collect()
    }

    pub(crate) fn extent(&self) -> Range {
        scale::extent(self.means.iter().copied())
    }

    pub(crate) fn last(&self) -> f64 {
        self.means.last().copied().unwrap_or_default()
    }

    /// Its name and values, for when it cannot be shown: `Yes-or-no (245 to 269)`.
    pub(crate) fn described(&self, sheet: &Sheet) -> String {
        let (low, high) = self.extent();
        let [low, high] =
            [low, high].map(|value| sheet.options.notation.0(value, if high.abs() < 20.0 { 2 } else { 0 }));
        if low == high {
            t!(chart_curve_level, curve = self.name, value = low)
        } else {
            t!(chart_curve_range, curve = self.name, low, high)
        }
    }
}

/// The curves that a chart shows, and those that it can only name.
pub(crate) struct Fit {
    pub(crate) range: Range,
    pub(crate) shown: Vec<Series>,
    pub(crate) above: Vec<Series>,
    pub(crate) below: Vec<Series>,
}

impl Fit {
    /// Unless the `whole` range is wanted, it leaves out curves far below the rest and a best possible far above.
    pub(crate) fn new(series: Vec<Series>, whole: bool, earlier: Option<Range>) -> Self {
        Self::within(series, whole, whole, earlier)
    }

    /// It may leave out only the best possible.
    pub(crate) fn of_all_curves(series: Vec<Series>, whole: bool, earlier: Option<Range>) -> Self {
        Self::within(series, true, whole, earlier)
    }

    fn within(series: Vec<Series>, all_curves: bool, with_best: bool, earlier: Option<Range>) -> Self {
        let curves: Vec<Range> = series.iter().filter(|series| !series.is_best).map(Series::extent).collect();
        let (lowest, top) = scale::extent(curves.iter().flat_map(|&(low, high)| [low, high]));
        let floor = if all_curves { lowest } else { scale::floor(&curves, top) };
        let ceiling =
            if with_best { f64::INFINITY } else { top + (2.0 * (top - floor)).max(0.05 * top.abs()) };
        let (mut shown, mut above, mut below) = (Vec::new(), Vec::new(), Vec::new());
        for series in series {
            match series.extent() {
                (low, _) if low > ceiling => above.push(series),
                (_, high) if high < floor => below.push(series),
                _ => shown.push(series),
            }
        }
        let data = scale::extent(shown.iter().flat_map(|series| series.means.iter().copied()));
        Self {
            range: scale::padded(if shown.is_empty() { (0.0, 1.0) } else { data }, earlier),
            shown,
            above,
            below,
        }
    }

    /// All bands first, so that none tints a line.
    pub(crate) fn draw(&self, sheet: &mut Sheet, frame: &Frame, xs: &[f64]) {
        for series in self.shown.iter().filter(|series| series.margins.iter().any(|&margin| margin > 0.0)) {
            let edge = |side: f64| {
                let points = xs.iter().zip(&series.means).zip(&series.margins);
                points.map(move |((&x, mean), margin)| frame.at(x, mean + side * margin))
            };
            let outline: Vec<_> = edge(1.0).chain(edge(-1.0).rev()).collect();
            sheet.marks.push(match xs {
                [_] => Mark::Line(outline, sheet.hairline(series.pen.colour)),
                _ => Mark::Shape(outline, series.pen.colour, 0.14),
            });
        }
        // The first rules are the best known, so they go on top.
        for series in self.shown.iter().rev() {
            let points: Vec<_> = xs.iter().zip(&series.means).map(|(&x, &mean)| frame.at(x, mean)).collect();
            sheet.marks.push(match points[..] {
                [only] => Mark::Dot(only, series.pen.colour, sheet.em / 3.5),
                _ => Mark::Line(points, series.pen),
            });
        }
        let marked = sheet.options.markers.first().and_then(|(x, _)| xs.iter().position(|other| other == x));
        for series in self.shown.iter().rev().filter(|series| !series.is_best) {
            let dot = marked.map(|point| frame.at(xs[point], series.means[point]));
            sheet.marks.extend(dot.map(|dot| Mark::Dot(dot, series.pen.colour, 1.8 * series.pen.width)));
        }
    }
}

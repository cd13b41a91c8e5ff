//! A chart that has been laid out.

use knapsack_engine::{Method, simulation::Results};
use plotters::backend::{DrawingBackend, SVGBackend};

use crate::{
    Options,
    frame::Frame,
    lines, map,
    paint::paint,
    panels,
    scale::Range,
    sheet::{Area, Mark, Sheet},
};

/// A chart that has been laid out, ready for any back end.
#[derive(Clone, Debug)]
pub struct Picture {
    size: (f64, f64),
    font: &'static str,
    marks: Vec<Mark>,
    plots: Vec<Plot>,
}

/// The part of a picture that holds data.
#[derive(Clone, Debug)]
pub(crate) struct Plot {
    pub(crate) area: Area,
    /// Where each point of the horizontal axis stands.
    pub(crate) columns: Vec<f64>,
    /// A map's rows; 0 for lines.
    pub(crate) rows: usize,
    pub(crate) range: Range,
    pub(crate) rule: Option<Method>,
}

impl Plot {
    pub(crate) fn lines(frame: &Frame, results: &Results, range: Range, rule: Option<Method>) -> Self {
        let columns = results.xs.iter().map(|&x| frame.at(x, 0.0).0).collect();
        Self { area: frame.area, columns, rows: 0, range, rule }
    }
}

/// The data under the pointer.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Spot {
    /// The nearest place in [`Results::xs`].
    pub point: usize,
    /// On a map, the row's variant.
    pub variant: Option<usize>,
    /// In a small panel, its rule.
    pub rule: Option<Method>,
    /// Where that point stands, in pixels from the left.
    pub x: f64,
    /// The plot's upper and lower edge, in pixels from the top.
    pub span: (f64, f64),
}

impl Picture {
    /// Back ends count in whole numbers, too coarse for a smooth curve. So [`Picture::draw`] takes this many of
    /// their units for a pixel, and the caller scales the back end down to match.
    pub const STEPS_PER_PIXEL: f64 = 8.0;

    /// Lays out results in a box of this width and height in pixels, on a clear ground.
    pub fn new(results: &Results, size: (f64, f64), options: &Options) -> Self {
        let area = Area { left: 0.0, top: 0.0, right: size.0, bottom: size.1 };
        Self::finish(Sheet::new(options), results, size, area)
    }

    /// The height below which a picture of this width is too cramped to read.
    pub fn least_height(results: &Results, width: f64, options: &Options) -> f64 {
        if results.settings.has_panels() && results.settings.map().is_none() {
            return panels::least_height(results, width, options);
        }
        let key_rows =
            if results.settings.map().is_some() { 0.0 } else { lines::key_rows(results, width, options) };
        (15.0 + 1.5 * key_rows) * options.font_size
    }

    pub(crate) fn finish(mut sheet: Sheet, results: &Results, size: (f64, f64), area: Area) -> Self {
        let plots = match results.settings.map() {
            _ if results.lines().is_empty() => Vec::new(),
            Some(up) => map::draw(&mut sheet, results, area, up),
            None if results.settings.has_panels() => panels::draw(&mut sheet, results, area),
            None => lines::draw(&mut sheet, results, area),
        };
        Self { size, font: sheet.options.font, marks: sheet.marks, plots }
    }

    /// Its width and height in pixels.
    pub fn size(&self) -> (f64, f64) {
        self.size
    }

    /// The range of each plot's vertical axis, for [`Options::earlier_ranges`].
    pub fn ranges(&self) -> Vec<(f64, f64)> {
        self.plots.iter().map(|plot| plot.range).collect()
    }

    /// What lies at a place, in pixels from the top left corner.
    pub fn spot(&self, x: f64, y: f64) -> Option<Spot> {
        const REACH: f64 = 10.0;
        let Plot { area, columns, rows, rule, .. } = self.plots.iter().find(|Plot { area, .. }| {
            (area.left - REACH..area.right + REACH).contains(&x) && (area.top..area.bottom).contains(&y)
        })?;
        let distance = |point: &usize| (columns[*point] - x).abs();
        let point = (0..columns.len()).min_by(|a, b| distance(a).total_cmp(&distance(b)))?;
        let row = ((area.bottom - y) / area.height() * *rows as f64) as usize;
        let variant = rows.checked_sub(1).map(|last| row.min(last));
        Some(Spot { point, variant, rule: *rule, x: columns[point], span: (area.top, area.bottom) })
    }

    /// Draws it at [`Picture::STEPS_PER_PIXEL`], and says whether the back end took all of it.
    #[must_use]
    pub fn draw(&self, backend: &mut impl DrawingBackend) -> bool {
        paint(&self.marks, self.font, 1.0, backend)
    }

    /// The text of an SVG file.
    pub fn svg(&self) -> String {
        /// What the SVG back end divides every font size by.
        const FONT_FACTOR: f64 = 1.24;
        let (width, height) = self.size;
        let steps = ((width * Self::STEPS_PER_PIXEL) as u32, (height * Self::STEPS_PER_PIXEL) as u32);
        let mut svg = String::new();
        // Writing to a string cannot fail.
        paint(&self.marks, self.font, FONT_FACTOR, &mut SVGBackend::with_string(&mut svg, steps));
        let fine = format!(r#"width="{}" height="{}""#, steps.0, steps.1);
        svg.replacen(&fine, &format!(r#"width="{width}" height="{height}" stroke-linejoin="round""#), 1)
    }
}

#[cfg(test)]
mod tests;

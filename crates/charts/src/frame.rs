//! A plot's axes, grid and markers.

use knapsack_engine::{
    simulation::{Axis, Results},
    sort_by_number,
};
use knapsack_messages::t;

use crate::{
    Notation,
    scale::{self, Range},
    sheet::{Align, Area, Font, LEADING, Pen, Point, Sheet},
    spread::spread,
};

/// Where values fall in pixels.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Frame {
    pub(crate) area: Area,
    xs: Range,
    ys: Range,
}

impl Frame {
    /// Draws the grid and the numbers along both axes within `outer`, and gives the frame inside them.
    pub(crate) fn draw(sheet: &mut Sheet, results: &Results, outer: Area, ys: Range) -> Self {
        let (em, font, notation) = (sheet.em, sheet.plain(), sheet.options.notation);
        let bottom = outer.bottom - 1.6 * em;
        let rows = scale::ticks(ys, ((bottom - outer.top) / (2.4 * em)).clamp(3.0, 9.0), 0.0);
        let labels: Vec<_> = rows.values.iter().map(|&value| notation.0(value, rows.decimals)).collect();
        // A least width keeps the plot from shifting whenever a digit comes or goes.
        let widest = labels.iter().map(|label| sheet.width(label, font)).fold(2.1 * em, f64::max);
        let area = Area { left: outer.left + widest + 0.5 * em, bottom, ..outer };
        let (first, last) = scale::extent(results.xs.iter().copied());
        let frame =
            Self { area, xs: if first < last { (first, last) } else { (first - 1.0, last + 1.0) }, ys };

        for (&value, label) in rows.values.iter().zip(&labels) {
            let y = frame.at(first, value).1.floor() + 0.5;
            sheet.line(vec![(area.left, y), (area.right, y)], sheet.hairline(sheet.palette.grid));
            sheet.text(label, (area.left - 0.5 * em, y), Align::Right, font);
        }
        let axis = results.settings.x();
        let least_step =
            if matches!(axis, Axis::Groups | Axis::Projects | Axis::Members) { 1.0 } else { 0.0 };
        let room = sheet.width(&tick_label(notation, axis, last), font) + 2.0 * em;
        let columns = scale::ticks(frame.xs, (area.width() / room).clamp(2.0, 10.0), least_step);
        for value in if first < last { columns.values } else { vec![first] } {
            let x = frame.at(value, ys.0).0;
            sheet.line(vec![(x, bottom), (x, bottom + 0.3 * em)], sheet.hairline(sheet.palette.muted));
            sheet.text(&tick_label(notation, axis, value), (x, bottom + 1.05 * em), Align::Centre, font);
        }
        frame
    }

    /// Values beyond the vertical range stay at its edge.
    pub(crate) fn at(&self, x: f64, y: f64) -> Point {
        let share = |value: f64, (low, high): Range| (value - low) / (high - low);
        let up = share(y, self.ys).clamp(0.0, 1.0);
        (self.area.left + share(x, self.xs) * self.area.width(), self.area.bottom - up * self.area.height())
    }

    /// Draws the markers' lines, and their labels above the frame if `labelled`.
    pub(crate) fn mark(&self, sheet: &mut Sheet, labelled: bool) {
        let font = Font { colour: sheet.palette.text, ..sheet.plain() };
        let within = sheet.options.markers.iter().filter(|(x, _)| (self.xs.0..=self.xs.1).contains(x));
        let mut markers: Vec<_> = within.map(|(x, label)| (self.at(*x, 0.0).0, label)).collect();
        sort_by_number(&mut markers, |marker| marker.0);
        let wanted: Vec<_> =
            markers.iter().map(|(x, label)| (*x, sheet.width(label, font) + 0.6 * sheet.em)).collect();
        let centres = spread(&wanted, self.area.left - 2.0 * sheet.em, self.area.right + 0.6 * sheet.em);
        for ((x, label), centre) in markers.into_iter().zip(centres) {
            let pen = Pen { dash: &[3.0, 3.0], ..sheet.hairline(sheet.palette.muted) };
            sheet.line(vec![(x, self.area.top), (x, self.area.bottom)], pen);
            if labelled {
                sheet.text(label, (centre, self.area.top - 0.7 * sheet.em), Align::Centre, font);
            }
        }
    }
}

pub(crate) fn tick_label(notation: Notation, axis: Axis, value: f64) -> String {
    if axis == Axis::Budget {
        t!(chart_tick_percent, percent = notation.setting(value * 100.0))
    } else {
        notation.setting(value)
    }
}

/// Writes the titles of both axes along the edges of `area`, and takes that room from it.
pub(crate) fn axis_titles(sheet: &mut Sheet, area: &mut Area, across: &str, up: &str) {
    let (line, font) = (sheet.em * LEADING, sheet.plain());
    for words in sheet.wrap(across, area.width(), font).iter().rev() {
        let middle = (area.middle().0 + line).min(area.right - sheet.width(words, font) / 2.0);
        sheet.text(words, (middle, area.bottom - line / 2.0), Align::Centre, font);
        area.bottom -= line;
    }
    for words in sheet.wrap(up, area.height(), font) {
        sheet.text(&words, (area.left + line / 2.0, area.middle().1), Align::Upright, font);
        area.left += line;
    }
    area.left += line * 0.15;
}

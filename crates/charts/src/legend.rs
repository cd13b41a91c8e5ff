//! A key at the foot of a chart, for when labels cannot stand at the lines' ends.

use crate::sheet::{Align, Area, Font, LEADING, Pen, Sheet};

/// Lists names beside samples of their pens at the foot of `area`, and takes that room from it.
pub(crate) fn draw(sheet: &mut Sheet, area: &mut Area, entries: &[(String, Pen)]) {
    let (em, font) = (sheet.em, Font { colour: sheet.palette.text, ..sheet.plain() });
    let (sample, gap, line) = (1.7 * em, 0.4 * em, em * LEADING * 1.1);
    let (mut x, mut row) = (area.left, 0.0);
    let mut places = Vec::new();
    for (name, _) in entries {
        let width = sample + gap + sheet.width(name, font);
        if x > area.left && x + width > area.right {
            (x, row) = (area.left, row + 1.0);
        }
        places.push((x, row));
        x += width + em;
    }
    area.bottom -= (row + 1.0) * line;
    for ((name, pen), (x, row)) in entries.iter().zip(places) {
        let y = area.bottom + (row + 0.5) * line;
        sheet.line(vec![(x, y), (x + sample, y)], *pen);
        sheet.text(name, (x + sample + gap, y), Align::Left, font);
    }
    area.bottom -= 0.4 * em;
}

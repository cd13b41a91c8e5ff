//! A chart that stands alone, with what it takes to draw it again.

use knapsack_engine::simulation::{Axis, Results};

use crate::{
    Notation, Options, Picture,
    sheet::{Area, Font, Mark, Sheet},
    words,
};

impl Picture {
    /// The chart with its title, sentence, settings and seed: 16:9, and taller if it needs to be.
    pub fn slide(results: &Results, options: &Options) -> Self {
        let (em, mut sheet) = (options.font_size, Sheet::new(options));
        let width = 80.0 * em;
        let height = (45.0 * em).max(Self::least_height(results, width, options) + 11.0 * em).round();
        let whole = Area { left: 0.0, top: 0.0, right: width, bottom: height };
        sheet.marks.push(Mark::Shape(whole.corners(), sheet.palette.ground, 1.0));
        let mut area =
            Area { left: 2.0 * em, top: 1.5 * em, right: width - 2.0 * em, bottom: height - 1.2 * em };
        let heading = Font { size: 1.5 * em, ..sheet.bold(sheet.palette.text) };
        sheet.headnote(&words::title(&results.settings), &mut area, heading);
        sheet.headnote(&words::summary(results, options.notation), &mut area, sheet.plain());
        let small = Font { size: 0.8 * em, ..sheet.plain() };
        sheet.footnote(&results.settings.command(), &mut area, small);
        sheet.footnote(&provenance(results, options.notation), &mut area, small);
        (area.top, area.bottom) = (area.top + 0.6 * em, area.bottom - 0.5 * em);
        Self::finish(sheet, results, (width, height), area)
    }
}

fn provenance(results: &Results, notation: Notation) -> String {
    let settings = &results.settings;
    let is_fixed = |axis: &&Axis| settings.uses(axis.id()) && settings.values(**axis).len() == 1;
    let fixed =
        Axis::ALL.iter().filter(is_fixed).map(|&axis| notation.label(&axis.label(settings.values(axis)[0])));
    let costs =
        settings.get("costs").filter(|_| settings.uses("costs")).map(|costs| format!("{costs} costs"));
    let mut text = fixed.chain(costs).collect::<Vec<_>>().join(" · ");
    let samples =
        |count: u64| format!("{} sample{}", notation.0(count as f64, 0), if count == 1 { "" } else { "s" });
    if settings.is_exact() {
        text += ". Two projects, by numerical integration.";
    } else {
        let bands = if settings.map().is_none() { " Bands are 95% intervals." } else { "" };
        text += &format!(". {} a point, seed {}.{bands}", samples(results.samples), settings.seed());
    }
    if results.unproven > 0 {
        text +=
            &format!(" Up to {} a point took the best selection found, unproven.", samples(results.unproven));
    }
    settings.notes().iter().fold(text, |text, note| format!("{text} {note}"))
}

//! A chart that stands alone, with what it takes to draw it again.

use knapsack_engine::simulation::{Axis, Results};
use knapsack_messages::{sentences, t};
use knapsack_wording::simulation::note;

use crate::{
    Notation, Options, Picture,
    sheet::{Area, Font, Mark, Sheet},
    summary::summary,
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
        sheet.headnote(&summary(results, options.notation), &mut area, sheet.plain());
        let small = Font { size: 0.8 * em, ..sheet.plain() };
        sheet.footnote(&results.settings.command(), &mut area, small);
        sheet.footnote(&provenance(results, options.notation), &mut area, small);
        (area.top, area.bottom) = (area.top + 0.6 * em, area.bottom - 0.5 * em);
        Self::finish(sheet, results, (width, height), area)
    }
}

fn provenance(results: &Results, notation: Notation) -> String {
    let settings = &results.settings;
    let is_fixed = |axis: &&Axis| settings.is_in_play(**axis) && settings.values(**axis).len() == 1;
    let fixed = Axis::ALL.iter().filter(is_fixed);
    let mut fixed: Vec<_> = fixed.map(|&axis| notation.axis_value(axis, settings.values(axis)[0])).collect();
    fixed
        .extend(settings.get("costs").filter(|_| settings.uses("costs")).map(|costs| t!(chart_costs, costs)));
    let mut said = Vec::new();
    if !fixed.is_empty() {
        said.push(t!(chart_settings, settings = fixed.join(" · ")));
    }
    if settings.is_exact() {
        said.push(t!(chart_exact));
    } else {
        said.push(t!(chart_samples, count = results.samples, seed = settings.seed().to_string()));
        said.extend(settings.map().is_none().then(|| t!(chart_bands)));
    }
    if results.unproven > 0 {
        said.push(t!(chart_unproven, count = results.unproven));
    }
    said.extend(settings.notes().into_iter().map(note));
    sentences(said)
}

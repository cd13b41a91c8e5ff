//! What a chart and its curves are called.

use knapsack_engine::simulation::{Line, Results, Settings};
use knapsack_messages::t;
use knapsack_wording::method_short_name;

use crate::Notation;

/// A chart's title.
pub fn title(settings: &Settings) -> String {
    let across = settings.x().id();
    match settings.map() {
        Some(up) => t!(
            chart_map_title,
            across = t!(chart_map_axis, axis = across),
            up = t!(chart_map_axis, axis = up.id())
        ),
        None => t!(chart_title, across),
    }
}

pub(crate) fn y_title(results: &Results) -> String {
    if results.settings.shows_share() { t!(chart_axis_share) } else { t!(chart_axis_value) }
}

/// The rule's name, and the variant's if there are several.
pub fn curve_name(results: &Results, curve: &Line, notation: Notation) -> String {
    let rule = method_short_name(curve.method);
    match notation.variant(results, curve.variant) {
        Some(case) => t!(chart_curve_in_case, rule, case),
        None => rule,
    }
}

#[test]
fn each_axis_and_each_pair_of_axes_has_a_title_of_its_own() {
    use knapsack_engine::simulation::Axis;
    let mut titles = std::collections::BTreeSet::new();
    for across in Axis::ALL {
        for up in Axis::ALL {
            let map = if up == across { "none" } else { up.id() };
            let mut settings = Settings::default();
            assert_eq!(settings.set_all(&[("x", across.id()), ("map", map)]), []);
            assert!(titles.insert(title(&settings)), "{across:?}, {map}");
        }
    }
}

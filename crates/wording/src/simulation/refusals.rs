//! Why a scenario or a setting cannot be simulated.

use knapsack_engine::{
    Method,
    simulation::{ScenarioRefusal, Setting, SettingFault, Settings},
};
use knapsack_messages::{sentences, series, t};

/// Why a scenario cannot be simulated.
pub fn scenario_refusal(refusal: ScenarioRefusal) -> String {
    match refusal {
        ScenarioRefusal::NoScores => t!(simulation_no_scores),
        ScenarioRefusal::TooManyProjects(count) => {
            t!(simulation_too_many_projects, most = Settings::MOST_PROJECTS, count)
        }
        ScenarioRefusal::TooManyGroups(count) => {
            t!(simulation_too_many_groups, most = Settings::MOST_GROUPS, count)
        }
        other => other.to_string(),
    }
}

/// A sentence that the setting `name` cannot be `text`, and then the sentence `reason`.
pub fn setting_refusal(name: &str, text: &str, reason: String) -> String {
    sentences([t!(setting_refused, name, text), reason])
}

/// What is wrong, with the remedy. Limits are written as they would be typed.
pub fn setting_fault(fault: &SettingFault) -> String {
    match fault {
        SettingFault::Unknown => {
            t!(setting_unknown, names = ids(Setting::ALL.iter().map(|setting| setting.name)))
        }
        SettingFault::NotANumber => t!(setting_not_a_number),
        SettingFault::NotWhole => t!(setting_not_whole),
        SettingFault::NotASeed => t!(setting_not_whole_within, least = 0, most = u64::MAX.to_string()),
        SettingFault::OutOfRange { least, most } => {
            t!(setting_out_of_range, least = least.to_string(), most = most.to_string())
        }
        SettingFault::NotASpan => t!(setting_not_a_span),
        SettingFault::NotARange => t!(setting_not_a_range),
        SettingFault::TooManyPoints => t!(setting_too_many_points, most = Settings::MOST_POINTS),
        SettingFault::TooManyVariants => t!(setting_too_many_variants, most = Settings::MOST_POINTS),
        SettingFault::ListBesideMap => t!(setting_list_beside_map),
        SettingFault::SameAxis => t!(setting_same_axis),
        SettingFault::NotAChoice(choices) => t!(setting_not_a_choice, choices = ids(choices.iter().copied())),
        SettingFault::Rule(_) => {
            t!(setting_no_such_rule, choices = ids(Method::all().map(Method::id)))
        }
        SettingFault::SetByScenario => t!(setting_set_by_scenario),
        SettingFault::NotExact => t!(setting_not_exact),
        SettingFault::TooManyMembers => t!(setting_too_many_members, most = Settings::MOST_MEMBERS),
        other => other.to_string(),
    }
}

fn ids<'a>(ids: impl Iterator<Item = &'a str>) -> String {
    series(&ids.map(str::to_owned).collect::<Vec<_>>())
}

//! Which control stands for each setting, in plain words.

use knapsack_engine::simulation::Axis;
use knapsack_messages::t;
use knapsack_wording::simulation::axis_title;

type Words = fn() -> String;

/// A value as the address has it, and what the page calls it.
type Named = (&'static str, Words);

pub struct Control {
    /// The setting's name in the address.
    pub name: &'static str,
    pub label: Words,
    pub input: Input,
    /// A sentence to show beneath it.
    pub help: Option<Words>,
}

#[derive(Clone, Copy)]
pub enum Input {
    /// The figures of the paper, and the open scenario.
    Start,
    Rules,
    Samples,
    Choice(&'static [Named]),
    /// The values when ticked and when not.
    Tick(&'static str, &'static str),
    /// A field, above a slider with this least, most and step.
    Number(f64, f64, f64),
    /// The same, for a share that is shown in per cent.
    Percent(f64, f64, f64),
    /// The same, with a slider over the projects' scores.
    Score,
    /// A field alone.
    Text,
}

use Input::{Choice, Number, Percent, Score, Text, Tick};

const fn control(name: &'static str, label: Words, input: Input) -> Control {
    Control { name, label, input, help: None }
}

impl Control {
    const fn with_help(self, help: Words) -> Self {
        Self { help: Some(help), ..self }
    }

    /// Whether it can be worked without typing.
    pub const fn suits_a_class(&self) -> bool {
        !matches!(self.input, Text)
    }
}

const AXES: &[Named] = &[
    ("none", || t!(control_choice_no_map)),
    ("beta", || axis_title(Axis::Beta)),
    ("groups", || axis_title(Axis::Groups)),
    ("projects", || axis_title(Axis::Projects)),
    ("budget", || t!(control_choice_budget)),
    ("noise", || axis_title(Axis::Noise)),
    ("info-error", || axis_title(Axis::InfoError)),
    ("members", || axis_title(Axis::Members)),
    ("cutoff", || axis_title(Axis::Cutoff)),
];

const COSTS: &[Named] = &[
    ("uniform", || t!(control_choice_costs_equal)),
    ("decreasing", || t!(control_choice_costs_decreasing)),
    ("increasing", || t!(control_choice_costs_increasing)),
];

const INNER_RULES: &[Named] = &[
    ("mean", || t!(control_choice_inner_mean)),
    ("median", || t!(control_choice_inner_median)),
    ("none", || t!(control_choice_inner_none)),
    ("mean,median,none", || t!(control_choice_inner_all)),
];

const IMPACTS: &[Named] = &[
    ("none", || t!(control_choice_impact_none)),
    ("zero-sum", || t!(control_choice_impact_zero_sum)),
    ("benefit", || t!(control_choice_impact_benefit)),
    ("harm", || t!(control_choice_impact_harm)),
    ("normal", || t!(control_choice_impact_normal)),
];

pub const START: Control = control("figure", || t!(control_figure), Input::Start);

pub const MAIN: &[Control] = &[
    control("beta", || t!(control_beta), Number(0.0, 10.0, 0.1)),
    control("projects", || t!(control_projects), Number(2.0, 100.0, 1.0)),
    control("groups", || t!(control_groups), Number(1.0, 21.0, 1.0)),
    control("budget", || t!(control_budget), Percent(0.0, 1.0, 0.01)),
    control("noise", || t!(control_noise), Number(0.0, 5.0, 0.1)),
    control("info-error", || t!(control_info_error), Percent(0.0, 1.0, 0.05)),
    control("costs", || t!(control_costs), Choice(COSTS)),
    control("samples", || t!(control_samples), Input::Samples),
    control("rules", || t!(control_rules), Input::Rules),
];

/// The sections that follow those.
pub const MORE: &[(Words, &[Control])] = &[
    (
        || t!(control_section_chart),
        &[
            control("x", || t!(control_x), Choice(AXES.split_at(1).1)),
            control("map", || t!(control_map), Choice(AXES)),
            control(
                "y",
                || t!(control_y),
                Choice(&[("value", || t!(control_choice_value)), ("share", || t!(control_choice_share))]),
            ),
            control("panels", || t!(control_panels), Tick("yes", "no")),
        ],
    ),
    (
        || t!(control_section_projects),
        &[
            control("values", || t!(control_values), Text).with_help(|| t!(control_values_help)),
            control("types", || t!(control_types), Text).with_help(|| t!(control_types_help)),
            control("impact", || t!(control_impact), Choice(IMPACTS)),
            control("impact-size", || t!(control_impact_size), Number(0.0, 10.0, 0.5)),
            control("budget-per-group", || t!(control_budget_per_group), Percent(0.0, 0.2, 0.01))
                .with_help(|| t!(control_budget_per_group_help)),
        ],
    ),
    (
        || t!(control_section_groups),
        &[
            control("members", || t!(control_members), Number(1.0, 15.0, 1.0)),
            control("inner", || t!(control_inner), Choice(INNER_RULES)),
            control("member-spread", || t!(control_member_spread), Number(0.0, 5.0, 0.1)),
            control("expertise", || t!(control_expertise), Tick("random", "even")),
            control("centre", || t!(control_centre), Text).with_help(|| t!(control_centre_help)),
            control("error-floor", || t!(control_error_floor), Number(0.0, 5.0, 0.1))
                .with_help(|| t!(control_error_floor_help)),
            control("error-power", || t!(control_error_power), Number(0.0, 3.0, 0.1))
                .with_help(|| t!(control_error_power_help)),
        ],
    ),
    (
        || t!(control_section_rules),
        &[
            control("trim", || t!(control_trim), Percent(0.0, 0.5, 0.05)).with_help(|| t!(control_trim_help)),
            control("weight-power", || t!(control_weight_power), Number(0.0, 8.0, 0.5))
                .with_help(|| t!(control_weight_power_help)),
            control("cutoff", || t!(control_cutoff), Score).with_help(|| t!(control_cutoff_help)),
            control("spend-rest", || t!(control_spend_rest), Tick("yes", "no")),
        ],
    ),
    (
        || t!(control_section_method),
        &[
            control("method", || t!(control_method), Tick("exact", "sampling")),
            control("seed", || t!(control_seed), Text).with_help(|| t!(control_seed_help)),
        ],
    ),
];

pub fn all() -> impl Iterator<Item = &'static Control> {
    [&START].into_iter().chain(MAIN).chain(MORE.iter().flat_map(|(_, controls)| *controls))
}

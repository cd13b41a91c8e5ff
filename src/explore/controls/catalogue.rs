//! Which control stands for each setting, in plain words.

use knapsack_engine::simulation::Axis;

pub struct Control {
    /// The setting's name in the address.
    pub name: &'static str,
    pub label: &'static str,
    pub input: Input,
}

#[derive(Clone, Copy)]
pub enum Input {
    /// The figures of the paper, and the open scenario.
    Start,
    Rules,
    Samples,
    /// Values with their names.
    Choice(&'static [(&'static str, &'static str)]),
    /// The values when ticked and when not.
    Tick(&'static str, &'static str),
    /// A field, above a slider with this least, most and step.
    Number(f64, f64, f64),
    /// The same, for a share that is shown in per cent.
    Percent(f64, f64, f64),
    /// A field alone.
    Text,
}

use Input::{Choice, Number, Percent, Text, Tick};

const fn control(name: &'static str, label: &'static str, input: Input) -> Control {
    Control { name, label, input }
}

const AXES: &[(&str, &str)] = &[
    ("none", "No map"),
    ("beta", Axis::Beta.title()),
    ("groups", Axis::Groups.title()),
    ("projects", Axis::Projects.title()),
    ("budget", "Budget"),
    ("noise", Axis::Noise.title()),
    ("info-error", Axis::InfoError.title()),
];

const COSTS: &[(&str, &str)] =
    &[("uniform", "All equal"), ("decreasing", "Best are cheapest"), ("increasing", "Best are dearest")];

const IMPACTS: &[(&str, &str)] = &[
    ("none", "None"),
    ("zero-sum", "Some gain what others lose"),
    ("benefit", "Some groups gain"),
    ("harm", "Some groups lose"),
    ("normal", "Gains and losses of any size"),
];

pub const FIRST_SCREEN: &[Control] = &[
    control("figure", "Start from", Input::Start),
    control("projects", "Projects", Number(2.0, 100.0, 1.0)),
    control("groups", "Groups", Number(1.0, 21.0, 1.0)),
    control("budget", "Budget, share of all costs", Percent(0.0, 1.0, 0.01)),
    control("beta", "Spread of expertise, β", Number(0.0, 10.0, 0.1)),
    control("noise", "Noise", Number(0.0, 5.0, 0.1)),
    control("info-error", "Chance that the expert is unknown", Percent(0.0, 1.0, 0.05)),
    control("costs", "Costs", Choice(COSTS)),
    control("samples", "Samples", Input::Samples),
    control("rules", "Rules", Input::Rules),
];

/// The sections under "More of the model".
pub const MORE: &[(&str, &[Control])] = &[
    (
        "The chart",
        &[
            control("x", "Horizontal axis", Choice(AXES.split_at(1).1)),
            control("map", "Map the winning rule against", Choice(AXES)),
            control(
                "y",
                "Vertical axis",
                Choice(&[("value", "True value funded"), ("share", "Share of the best possible")]),
            ),
            control("panels", "A small chart for each rule", Tick("yes", "no")),
        ],
    ),
    (
        "The projects",
        &[
            control("values", "True values, worst:best", Text),
            control("types", "Range of types, low:high", Text),
            control("impact", "Real gains and losses for groups", Choice(IMPACTS)),
            control("impact-size", "Their size, δ", Number(0.0, 10.0, 0.5)),
            control("budget-per-group", "Budget each group adds", Percent(0.0, 0.2, 0.01)),
        ],
    ),
    (
        "The groups",
        &[
            control("expertise", "Expertise drawn at random", Tick("random", "even")),
            control("centre", "Centre of expertise", Text),
            control("error-floor", "An expert's own error", Number(0.0, 5.0, 0.1)),
            control("error-power", "Power of the distance", Number(0.0, 3.0, 0.1)),
        ],
    ),
    (
        "The rules",
        &[
            control("trim", "Share trimmed, α", Percent(0.0, 0.5, 0.05)),
            control("weight-power", "Weight exponent, γ", Number(0.0, 8.0, 0.5)),
            control("cutoff", "Cutoff for a yes", Text),
            control("spend-rest", "Spend what a rule leaves", Tick("yes", "no")),
        ],
    ),
    (
        "The method",
        &[
            control("method", "Two projects, worked out exactly", Tick("exact", "sampling")),
            control("seed", "Seed of the draws", Text),
        ],
    ),
];

pub fn all() -> impl Iterator<Item = &'static Control> {
    FIRST_SCREEN.iter().chain(MORE.iter().flat_map(|(_, controls)| *controls))
}

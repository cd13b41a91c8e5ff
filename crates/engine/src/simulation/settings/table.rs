//! The one table of settings, which serves the command line's flags and the page's address.

use super::{
    Axis, COSTS, Figure, IMPACTS, Inner, SettingFault, Settings,
    text::{self, Bounds},
};
use crate::{limits::NUMBER, simulation::casts::to_count};

/// A setting's name and meaning.
#[derive(Debug)]
#[non_exhaustive]
pub struct Setting {
    /// Its name as a flag and in an address.
    pub name: &'static str,
    /// The form of its value, such as `N` or `even|random`.
    pub form: &'static str,
    /// What it does, in a sentence.
    pub help: &'static str,
    pub(super) get: fn(&Settings) -> String,
    pub(super) set: fn(&mut Settings, &str) -> Result<(), SettingFault>,
}

const ANY: Bounds = Bounds::real(-NUMBER, NUMBER);
const SIZE: Bounds = Bounds::real(0.0, NUMBER);
const YES_NO: &[(&str, bool)] = &[("no", false), ("yes", true), ("false", false), ("true", true)];

/// A setting that is one field, read by `$read` and written by `$write`.
macro_rules! field {
    ($name:literal, $form:literal, $field:ident, $read:expr, $write:expr, $help:literal) => {
        Setting {
            name: $name,
            form: $form,
            help: $help,
            get: |settings| $write(&settings.$field),
            set: |settings, text| $read(text).map(|value| settings.$field = value),
        }
    };
}

macro_rules! number {
    ($name:literal, $field:ident, $bounds:expr, $help:literal) => {
        field!($name, "NUMBER", $field, |text| $bounds.one(text), f64::to_string, $help)
    };
}

macro_rules! choice {
    ($name:literal, $form:literal, $field:ident, $choices:expr, $help:literal) => {
        field!(
            $name,
            $form,
            $field,
            |text| text::choice(text, $choices),
            |&value| text::name(value, $choices),
            $help
        )
    };
}

macro_rules! list {
    ($axis:expr, $help:literal) => {
        Setting {
            name: $axis.id(),
            form: "LIST",
            help: $help,
            get: |settings| text::list(settings.values($axis)),
            set: |settings, text| $axis.bounds().list(text).map(|list| settings.lists[$axis as usize] = list),
        }
    };
}

fn axes() -> impl Iterator<Item = (&'static str, Axis)> {
    Axis::ALL.iter().map(|&axis| (axis.id(), axis))
}

/// Reads a value that may be `auto`.
fn optional<T>(text: &str, read: fn(&str) -> Result<T, SettingFault>) -> Result<Option<T>, SettingFault> {
    if text.eq_ignore_ascii_case("auto") { Ok(None) } else { read(text).map(Some) }
}

fn span(&(low, high): &(f64, f64)) -> String {
    format!("{low}:{high}")
}

impl Setting {
    /// Every setting. One that changes others stands before them.
    pub const ALL: &[Self] = &[
        Self {
            name: "figure",
            form: "ID",
            help: "Start from a figure of the paper: 5, 6a to 6d, 7a, 7b, 8a, 8b, 9 or 10",
            get: |settings| settings.figure().map_or("none", |figure| figure.id).to_owned(),
            set: |settings, text| {
                let figures = Figure::ALL.iter().enumerate().map(|(index, figure)| (figure.id, Some(index)));
                settings.start_from(text::choice(text, &figures.chain([("none", None)]).collect::<Vec<_>>())?)
            },
        },
        Self {
            name: "x",
            form: "SETTING",
            help: "The horizontal axis: beta, groups, projects, budget, noise, info-error, members or cutoff",
            get: |settings| settings.x.id().to_owned(),
            set: |settings, text| {
                let x = text::choice(text, &axes().collect::<Vec<_>>())?;
                // Choosing the map's other axis turns the map round.
                settings.set_axes(x, settings.map.map(|map| if map == x { settings.x } else { map }))
            },
        },
        Self {
            name: "map",
            form: "SETTING",
            help: "Show which rule wins over the horizontal axis and this second setting",
            get: |settings| settings.map.map_or("none", Axis::id).to_owned(),
            set: |settings, text| {
                let choices = axes().map(|(id, axis)| (id, Some(axis))).chain([("none", None)]);
                settings.set_axes(settings.x, text::choice(text, &choices.collect::<Vec<_>>())?)
            },
        },
        choice!(
            "method",
            "sampling|exact",
            exact,
            &[("sampling", false), ("exact", true)],
            "Draw samples, or integrate the formula for two projects of which one is funded"
        ),
        Self {
            name: "rules",
            form: "ID,ID|all",
            help: "The rules to compare: all is the paper's twelve, and greedy, greedy-stop and equal-shares \
                   may stand beside them",
            get: |settings| text::method_ids(&settings.methods),
            set: |settings, text| {
                settings.methods = text::methods(text)?;
                settings.rules = settings.methods.iter().filter_map(|method| method.rule()).collect();
                Ok(())
            },
        },
        list!(Axis::Projects, "Number of projects"),
        Self {
            name: "groups",
            form: "LIST",
            help: "Number of stakeholder groups",
            get: |settings| text::list(settings.values(Axis::Groups)),
            set: |settings, text| {
                settings.lists[Axis::Groups as usize] = Axis::Groups.bounds().list(text)?;
                settings.compared = None;
                Ok(())
            },
        },
        list!(Axis::Members, "Members in each group, who each give a score of their own"),
        field!(
            "inner",
            "mean|median|none",
            inner,
            text::inner_rules,
            |rules: &[Inner]| rules.iter().map(|rule| rule.id()).collect::<Vec<_>>().join(","),
            "How a group makes one score of its members'; none counts them all together. List several to compare"
        ),
        number!(
            "member-spread",
            member_spread,
            SIZE,
            "How far a group's outermost members are from its expertise"
        ),
        choice!(
            "costs",
            "uniform|decreasing|increasing",
            costs,
            COSTS,
            "Whether better projects cost the same, less or more"
        ),
        list!(Axis::Budget, "The budget, as a share of all costs"),
        list!(Axis::Beta, "Spread of expertise, β: the outermost groups are this far from the centre"),
        list!(Axis::Noise, "Noise factor k, which multiplies every error"),
        list!(Axis::InfoError, "Chance r that nobody knows who the expert for a project is"),
        field!(
            "samples",
            "N",
            samples,
            |text| Bounds::whole(1.0, 1e8).one(text).map(|count| to_count(count) as u64),
            u64::to_string,
            "Samples for each point"
        ),
        field!(
            "seed",
            "N",
            seed,
            |text: &str| text.parse().map_err(|_| SettingFault::NotASeed),
            u64::to_string,
            "The same seed gives the same numbers"
        ),
        choice!(
            "y",
            "value|share",
            share,
            &[("value", false), ("share", true)],
            "Show the true value funded, or its share of the best possible"
        ),
        choice!("panels", "yes|no", panels, YES_NO, "Draw a small chart for each rule"),
        field!(
            "compare",
            "ID,ID|all",
            compared,
            |text| text::methods(text).map(|methods| Some(methods).filter(|some| *some != text::twelve())),
            |some: &Option<Vec<_>>| some.as_deref().map_or("all".to_owned(), text::method_ids),
            "The rules drawn for every value in a list; the others are drawn for the first"
        ),
        field!(
            "values",
            "LOW:HIGH",
            values,
            |text| optional(text, |text| ANY.span(text)),
            |values: &Option<_>| values.as_ref().map_or("auto".to_owned(), span),
            "True values of the worst and the best project, with the rest evenly between; auto is 1, 2, 3, …"
        ),
        choice!(
            "impact",
            "none|zero-sum|benefit|harm|normal",
            impact,
            IMPACTS,
            "Real gains and losses that a project brings to single groups"
        ),
        number!("impact-size", impact_size, SIZE, "The size δ of those gains and losses"),
        number!(
            "trim",
            trim,
            Bounds::real(0.0, 0.5),
            "Share α of the scores that the trimmed and winsorized means cut from each end"
        ),
        number!(
            "weight-power",
            weight_power,
            Bounds::real(0.0, 100.0),
            "Exponent γ: minimum variance weights a score by its error to the power −γ"
        ),
        Self {
            name: "cutoff",
            form: "LIST",
            help: "A group says yes to a score above this; auto is 0, or a scenario's own cutoffs",
            get: |settings| match settings.has_cutoff {
                true => text::list(settings.values(Axis::Cutoff)),
                false => "auto".to_owned(),
            },
            set: |settings, text| {
                match optional(text, |text| Axis::Cutoff.bounds().list(text))? {
                    Some(list) => (settings.lists[Axis::Cutoff as usize], settings.has_cutoff) = (list, true),
                    None => settings.reset(Axis::Cutoff, settings.is_axis(Axis::Cutoff)),
                }
                Ok(())
            },
        },
        choice!("spend-rest", "yes|no", spend_rest, YES_NO, "Spend what a rule leaves, by mean score"),
        field!("types", "LOW:HIGH", types, |text| ANY.span(text), span, "The range of project types"),
        field!(
            "centre",
            "NUMBER",
            centre,
            |text| optional(text, |text| ANY.one(text)),
            |centre: &Option<f64>| centre.map_or("auto".to_owned(), |centre| centre.to_string()),
            "The centre of the groups' expertise; auto is the middle of the types"
        ),
        choice!(
            "expertise",
            "even|random",
            random_expertise,
            &[("even", false), ("random", true)],
            "Space the groups evenly within β of the centre, or draw them anew in each sample"
        ),
        number!(
            "budget-per-group",
            budget_per_group,
            Bounds::real(0.0, 1.0),
            "Share of all costs that each group adds to the budget"
        ),
        number!(
            "error-floor",
            error_floor,
            SIZE,
            "The error of a perfect expert: σ = floor + k × distance^power"
        ),
        number!("error-power", error_power, Bounds::real(0.0, 4.0), "The power in that law"),
    ];

    pub(super) fn named(name: &str) -> Option<&'static Self> {
        Self::ALL.iter().find(|setting| setting.name == name)
    }
}

//! The settings that can take several values.

use serde::{Deserialize, Serialize};

use super::text::{self, Bounds};

/// A setting that can be a chart's axis, or hold a list of values to compare on one chart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Axis {
    /// The knowledge breadth β.
    Beta,
    /// The number of groups.
    Groups,
    /// The number of projects.
    Projects,
    /// The budget, as a share of all costs.
    Budget,
    /// The noise factor k.
    Noise,
    /// The information error r.
    InfoError,
    /// The number of members in each group.
    Members,
    /// The score above which a group says yes.
    Cutoff,
}

pub(crate) const AXES: usize = Axis::ALL.len();
pub(crate) const MOST_PROJECTS: usize = 1_000;
pub(crate) const MOST_GROUPS: usize = 101;
/// Of all groups together.
pub(crate) const MOST_MEMBERS: usize = 1_000;

impl Axis {
    /// Every axis.
    pub const ALL: &[Self] = &[
        Self::Beta,
        Self::Groups,
        Self::Projects,
        Self::Budget,
        Self::Noise,
        Self::InfoError,
        Self::Members,
        Self::Cutoff,
    ];

    /// The name of its setting.
    pub const fn id(self) -> &'static str {
        match self {
            Self::Beta => "beta",
            Self::Groups => "groups",
            Self::Projects => "projects",
            Self::Budget => "budget",
            Self::Noise => "noise",
            Self::InfoError => "info-error",
            Self::Members => "members",
            Self::Cutoff => "cutoff",
        }
    }

    /// Its title on a chart.
    pub const fn title(self) -> &'static str {
        match self {
            Self::Beta => "Spread of expertise, β",
            Self::Groups => "Number of groups",
            Self::Projects => "Number of projects",
            Self::Budget => "Budget, as a share of all costs",
            Self::Noise => "Noise factor, k",
            Self::InfoError => "Chance that the expert is unknown, r",
            Self::Members => "Members in each group",
            Self::Cutoff => "Cutoff for a yes",
        }
    }

    /// One value in a few words, such as `β = 3.5` or `9 groups`.
    pub fn label(self, value: f64) -> String {
        let number = text::short(value);
        let plural = if value == 1.0 { "" } else { "s" };
        match self {
            Self::Beta => format!("β = {number}"),
            Self::Groups => format!("{number} group{plural}"),
            Self::Projects => format!("{number} project{plural}"),
            Self::Budget => format!("budget {}%", text::short(value * 100.0)),
            Self::Noise => format!("noise × {number}"),
            Self::InfoError => format!("r = {number}"),
            Self::Members => format!("{number} member{plural}"),
            Self::Cutoff => format!("cutoff {number}"),
        }
    }

    pub(crate) const fn bounds(self) -> Bounds {
        match self {
            Self::Beta | Self::Noise => Bounds::real(0.0, crate::limits::NUMBER),
            Self::Groups => Bounds::whole(1.0, MOST_GROUPS as f64),
            Self::Projects => Bounds::whole(1.0, MOST_PROJECTS as f64),
            Self::Budget | Self::InfoError => Bounds::real(0.0, 1.0),
            Self::Members => Bounds::whole(1.0, MOST_MEMBERS as f64),
            Self::Cutoff => Bounds::real(-crate::limits::NUMBER, crate::limits::NUMBER),
        }
    }

    /// Its value when it is not an axis.
    pub(super) const fn usual(self) -> f64 {
        match self {
            Self::Beta | Self::Groups => 3.0,
            Self::Projects => 30.0,
            Self::Budget => 0.5,
            Self::Noise | Self::Members => 1.0,
            Self::InfoError | Self::Cutoff => 0.0,
        }
    }

    /// Its values when it becomes an axis.
    pub(super) fn sweep(self) -> Vec<f64> {
        let (first, step, count) = match self {
            Self::Beta => (0.0, 0.5, 21),
            Self::Groups => (1.0, 1.0, 15),
            Self::Projects => (10.0, 10.0, 10),
            Self::Budget => (0.1, 0.1, 9),
            Self::Noise => (0.0, 0.5, 11),
            Self::InfoError => (0.0, 0.1, 11),
            // No more than the most groups can have.
            Self::Members => (1.0, 1.0, 9),
            Self::Cutoff => (0.0, 1.0, 31),
        };
        text::steps(first, step, count)
    }
}

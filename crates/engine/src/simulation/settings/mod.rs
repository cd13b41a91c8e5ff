//! What to simulate.

mod axis;
mod error;
mod figures;
mod own;
mod table;
pub(super) mod text;
mod variants;

use std::sync::Arc;

pub use axis::Axis;
pub(super) use axis::{AXES, MOST_GROUPS, MOST_MEMBERS, MOST_PROJECTS};
pub use error::{SettingError, SettingFault};
pub use figures::Figure;
pub(super) use own::Own;
use serde::{Deserialize, Serialize};
pub use table::Setting;
pub(super) use variants::{Inner, Point};

use crate::{Method, Rule, cities::CityMethod};

const MOST_POINTS: usize = 201;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) enum Costs {
    Uniform,
    Decreasing,
    Increasing,
}

const COSTS: &[(&str, Costs)] =
    &[("uniform", Costs::Uniform), ("decreasing", Costs::Decreasing), ("increasing", Costs::Increasing)];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) enum Impact {
    None,
    ZeroSum,
    Benefit,
    Harm,
    Normal,
}

const IMPACTS: &[(&str, Impact)] = &[
    ("none", Impact::None),
    ("zero-sum", Impact::ZeroSum),
    ("benefit", Impact::Benefit),
    ("harm", Impact::Harm),
    ("normal", Impact::Normal),
];

/// Everything that a simulation's numbers depend on. It is always valid.
///
/// Settings are read and written as text, under the names in [`Setting::ALL`]. Each [`Axis`] holds a list: one of
/// them runs along the chart, and every combination of the others is a *variant* with its own curves.
///
/// Its serde form carries it between threads and is not a file format; [`Settings::pairs`] is the one to store.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Settings {
    figure: Option<usize>,
    pub(super) own: Option<Arc<Own>>,
    x: Axis,
    map: Option<Axis>,
    pub(super) lists: [Vec<f64>; AXES],
    exact: bool,
    /// The paper's rules, then the cities' methods.
    methods: Vec<Method>,
    /// The former alone.
    rules: Vec<Rule>,
    /// The methods drawn for every variant, unless all are.
    compared: Option<Vec<Method>>,
    inner: Vec<Inner>,
    pub(super) member_spread: f64,
    pub(super) costs: Costs,
    pub(super) samples: u64,
    pub(super) seed: u64,
    pub(super) share: bool,
    pub(super) panels: bool,
    pub(super) values: Option<(f64, f64)>,
    pub(super) impact: Impact,
    pub(super) impact_size: f64,
    pub(super) trim: f64,
    pub(super) weight_power: f64,
    /// Whether the list of cutoffs counts, and not each group's own.
    pub(super) has_cutoff: bool,
    pub(super) spend_rest: bool,
    pub(super) types: (f64, f64),
    pub(super) centre: Option<f64>,
    pub(super) random_expertise: bool,
    pub(super) budget_per_group: f64,
    pub(super) error_floor: f64,
    pub(super) error_power: f64,
}

/// The setting of the paper's Figure 6(a).
impl Default for Settings {
    fn default() -> Self {
        let mut lists = std::array::from_fn(|axis| vec![Axis::ALL[axis].usual()]);
        lists[Axis::Beta as usize] = Axis::Beta.sweep();
        Self {
            figure: None,
            own: None,
            x: Axis::Beta,
            map: None,
            lists,
            exact: false,
            rules: Rule::ALL.to_vec(),
            methods: text::twelve(),
            compared: None,
            inner: vec![Inner::Mean],
            member_spread: 0.0,
            costs: Costs::Uniform,
            samples: 20_000,
            seed: 1,
            share: false,
            panels: false,
            values: None,
            impact: Impact::None,
            impact_size: 1.0,
            trim: 0.2,
            weight_power: 2.0,
            has_cutoff: false,
            spend_rest: false,
            types: (0.0, 10.0),
            centre: None,
            random_expertise: false,
            budget_per_group: 0.0,
            error_floor: 0.0,
            error_power: 1.0,
        }
    }
}

impl Settings {
    /// The most values in a list, and the most combinations of lists.
    #[doc(hidden)]
    pub const MOST_POINTS: usize = MOST_POINTS;
    #[doc(hidden)]
    pub const MOST_PROJECTS: usize = MOST_PROJECTS;
    #[doc(hidden)]
    pub const MOST_GROUPS: usize = MOST_GROUPS;
    #[doc(hidden)]
    pub const MOST_MEMBERS: usize = MOST_MEMBERS;

    /// Changes one setting, or nothing if it is refused.
    ///
    /// `figure` resets all the others. `x` and `map` give a new axis a range and a former one a single value.
    ///
    /// ```
    /// use knapsack_engine::simulation::{Axis, Settings};
    ///
    /// let mut settings = Settings::default();
    /// settings.set("groups", "3:7:2")?;
    /// assert!(settings.set("groups", "0").is_err());
    /// assert_eq!(settings.values(Axis::Groups), [3.0, 5.0, 7.0]);
    /// assert_eq!(settings.command(), "knapsack simulate --groups 3,5,7");
    /// # Ok::<(), knapsack_engine::simulation::SettingError>(())
    /// ```
    ///
    /// # Errors
    /// If no setting has the name, the text is no value of it, or the value does not go with the other settings or the
    /// scenario. [`SettingFault`] tells which.
    pub fn set(&mut self, name: &str, text: &str) -> Result<(), SettingError> {
        let mut changed = self.clone();
        let outcome = Setting::named(name).ok_or(SettingFault::Unknown).and_then(|setting| {
            if self.set_by_scenario(name) {
                return Err(SettingFault::SetByScenario);
            }
            (setting.set)(&mut changed, text.trim())?;
            changed.check()
        });
        outcome.map(|()| *self = changed).map_err(|fault| SettingError::new(name, text, fault))
    }

    /// Changes several settings, given in any order. Those that are refused are returned, and the rest are kept.
    pub fn set_all(&mut self, pairs: &[(&str, &str)]) -> Vec<SettingError> {
        let named = |name| pairs.iter().filter(move |pair| pair.0 == name);
        let known = Setting::ALL.iter().flat_map(|setting| named(setting.name));
        let unknown = pairs.iter().filter(|(name, _)| Setting::named(name).is_none());
        known.chain(unknown).filter_map(|(name, text)| self.set(name, text).err()).collect()
    }

    /// A setting as text that [`Settings::set`] accepts, or nothing if there is no such setting.
    pub fn get(&self, name: &str) -> Option<String> {
        Setting::named(name).map(|setting| (setting.get)(self))
    }

    /// The figure, then whatever differs from it (or from the defaults, or the scenario): an address, or flags.
    pub fn pairs(&self) -> Vec<(&'static str, String)> {
        let mut replayed = self.own.clone().map_or_else(Self::default, Self::for_own);
        let differences = Setting::ALL.iter().filter_map(|setting| {
            let text = (setting.get)(self);
            let differs = text != (setting.get)(&replayed);
            (differs && (setting.set)(&mut replayed, &text).is_ok()).then_some((setting.name, text))
        });
        differences.collect()
    }

    /// The command that prints the same numbers.
    pub fn command(&self) -> String {
        let file = if self.own.is_some() { " FILE" } else { "" };
        // Beside a file, `--budget` is an amount.
        let flag = |name| if name == "budget" && self.own.is_some() { "budget-share" } else { name };
        let flags: String =
            self.pairs().iter().map(|(name, text)| format!(" --{} {text}", flag(*name))).collect();
        format!("knapsack simulate{file}{flags}")
    }

    /// Whether a setting has any bearing, given the method and the scenario; a page can hide those that do not.
    pub fn uses(&self, name: &str) -> bool {
        const SAMPLING_ONLY: &str = "projects costs budget budget-per-group samples seed impact impact-size \
                                     trim cutoff spend-rest expertise members inner member-spread";
        let lacks_members = ["inner", "member-spread"].contains(&name) && self.values(Axis::Members) == [1.0];
        !(lacks_members
            || self.set_by_scenario(name)
            || self.exact && SAMPLING_ONLY.split(' ').any(|other| other == name))
    }

    /// The figure that these settings started from.
    pub fn figure(&self) -> Option<&'static Figure> {
        Figure::ALL.get(self.figure?)
    }

    /// The paper's rules among those to compare, in its order.
    pub fn rules(&self) -> &[Rule] {
        &self.rules
    }

    /// The same, and then the cities' methods; at least one.
    #[doc(hidden)]
    pub fn methods(&self) -> &[Method] {
        &self.methods
    }

    /// Whether an axis's values are worth stating. One member to a group, or no cutoff of one's own, is not.
    #[doc(hidden)]
    pub fn is_in_play(&self, axis: Axis) -> bool {
        self.uses(axis.id())
            && match axis {
                Axis::Members => self.values(axis) != [1.0],
                Axis::Cutoff => self.has_cutoff,
                Axis::Beta | Axis::Groups | Axis::Projects | Axis::Budget | Axis::Noise | Axis::InfoError => {
                    true
                }
            }
    }

    /// The true scores of the worst and the best project.
    #[doc(hidden)]
    pub fn score_range(&self) -> (f64, f64) {
        let Some(own) = &self.own else {
            return self.values.unwrap_or((1.0, self.most(Axis::Projects)));
        };
        let scores = own.mean_scores.iter().copied();
        (scores.clone().fold(f64::INFINITY, f64::min), scores.fold(f64::NEG_INFINITY, f64::max))
    }

    /// The horizontal axis.
    pub fn x(&self) -> Axis {
        self.x
    }

    /// The second axis of the map of winners, if that is what to show. Its values are then the variants.
    pub fn map(&self) -> Option<Axis> {
        self.map
    }

    /// An axis's values, in rising order; at least one.
    pub fn values(&self, axis: Axis) -> &[f64] {
        &self.lists[axis as usize]
    }

    /// The samples wanted for each point.
    pub fn samples(&self) -> u64 {
        self.samples
    }

    /// The seed of the draws.
    pub fn seed(&self) -> u64 {
        self.seed
    }

    /// Whether curves come from the formula for two projects, not from samples.
    pub fn is_exact(&self) -> bool {
        self.exact
    }

    /// Whether performance is shown as a share of the best possible, from 0 to 1.
    pub fn shows_share(&self) -> bool {
        self.share
    }

    /// Whether each rule has a small chart of its own.
    pub fn has_panels(&self) -> bool {
        self.panels
    }

    /// The lowest and highest project type.
    pub fn types(&self) -> (f64, f64) {
        self.types
    }

    /// The position about which β spreads the groups.
    #[doc(hidden)]
    pub fn centre(&self) -> f64 {
        let stated = self.own.as_ref().and_then(|own| own.expertise.as_ref());
        self.centre.or(stated.map(|stated| stated.0)).unwrap_or(self.middle_type())
    }

    /// How far a member can be from their group.
    #[doc(hidden)]
    pub fn member_reach(&self) -> f64 {
        if self.is_in_play(Axis::Members) { self.member_spread } else { 0.0 }
    }

    pub(super) fn middle_type(&self) -> f64 {
        self.types.0.midpoint(self.types.1)
    }

    pub(super) fn cities(&self) -> impl Iterator<Item = CityMethod> {
        self.methods.iter().filter_map(|method| match *method {
            Method::City(method) => Some(method),
            Method::Knapsack(_) => None,
        })
    }

    pub(super) fn most(&self, axis: Axis) -> f64 {
        self.values(axis).last().copied().unwrap_or(axis.usual())
    }

    fn is_axis(&self, axis: Axis) -> bool {
        axis == self.x || Some(axis) == self.map
    }

    /// Gives an axis its usual range if it `sweeps`, and else its usual value.
    fn reset(&mut self, axis: Axis, sweeps: bool) {
        self.lists[axis as usize] = match &self.own {
            Some(_) if sweeps && axis == Axis::Cutoff => text::round_steps(self.score_range()),
            _ if sweeps => axis.sweep(),
            Some(own) => vec![own.point[axis as usize]],
            None => vec![axis.usual()],
        };
        if axis == Axis::Cutoff {
            self.has_cutoff = sweeps;
        }
    }

    fn set_by_scenario(&self, name: &str) -> bool {
        self.own.is_some() && ["figure", "method", "projects", "costs", "values"].contains(&name)
    }

    fn start_from(&mut self, figure: Option<usize>) -> Result<(), SettingFault> {
        *self = Self { figure, ..Self::default() };
        let pairs = self.figure().map_or(&[][..], |figure| figure.pairs);
        self.set_all(pairs).pop().map_or(Ok(()), |error| Err(error.fault))
    }

    fn set_axes(&mut self, x: Axis, map: Option<Axis>) -> Result<(), SettingFault> {
        if map == Some(x) {
            return Err(SettingFault::SameAxis);
        }
        for &axis in Axis::ALL {
            let (was_axis, is_list) = (self.is_axis(axis), self.values(axis).len() > 1);
            if axis == x || Some(axis) == map {
                if !was_axis && !is_list {
                    self.reset(axis, true);
                }
            } else if is_list && (was_axis || map.is_some()) {
                self.reset(axis, false);
            }
        }
        if map.is_some() {
            self.inner.truncate(1);
        }
        (self.x, self.map) = (x, map);
        Ok(())
    }

    fn check(&self) -> Result<(), SettingFault> {
        if !self.uses(self.x.id()) || self.map.is_some_and(|map| !self.uses(map.id())) {
            Err(if self.exact { SettingFault::NotExact } else { SettingFault::SetByScenario })
        } else if self.map.is_some_and(|map| self.inner.len() > 1 || self.varied().any(|axis| axis != map)) {
            Err(SettingFault::ListBesideMap)
        } else if self.most(Axis::Groups) * self.most(Axis::Members) > MOST_MEMBERS as f64 {
            Err(SettingFault::TooManyMembers)
        } else if self.variant_count() > MOST_POINTS {
            Err(SettingFault::TooManyVariants)
        } else {
            Ok(())
        }
    }
}

//! What the parts of the Explore page share, kept in step with the address.

use js_sys::Date;
use knapsack_engine::simulation::{Axis, SettingError, Settings};
use knapsack_messages::t;
use knapsack_wording::simulation::scenario_refusal;
use leptos::prelude::*;

use super::address::Choices;
use crate::{
    browser::route::Route,
    lessons::OpenScenario,
    simulation::{Marks, Simulation, cores, nearest, place},
};

/// Changes of one control within this many milliseconds are one step for the Back button.
const ONE_STEP: f64 = 700.0;

/// The point that the page looks closer at.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Focus {
    /// Its place on the horizontal axis, and its value there.
    pub point: usize,
    pub x: f64,
    pub variant: usize,
}

#[derive(Clone, Copy)]
pub struct Lab {
    pub choices: RwSignal<Choices>,
    pub settings: Memo<Settings>,
    pub focus: Memo<Focus>,
    pub simulation: Simulation,
    /// What was wrong with the address.
    pub faults: RwSignal<Vec<String>>,
    route: Route,
    open: OpenScenario,
    /// The address that `choices` came from or went to, and the control that last changed it, and when.
    recorded: StoredValue<(String, &'static str, f64)>,
}

impl Lab {
    pub fn provide() -> Self {
        let choices = RwSignal::new(Choices::default());
        let settings = Memo::new(move |_| choices.read().settings.clone());
        let threads = Memo::new(move |_| choices.read().threads.unwrap_or_else(cores));
        let simulation = Simulation::follow(move || Some(settings.get()), move || threads.get());
        let variants =
            Memo::new(move |_| simulation.results.get().map_or(1, |results| results.variants.len()));
        let lab = Self {
            choices,
            settings,
            focus: Memo::new(move |_| focus(&choices.read(), variants.get())),
            simulation,
            faults: RwSignal::default(),
            route: Route::get(),
            open: OpenScenario::get(),
            recorded: StoredValue::default(),
        };
        untrack(|| lab.read_address());
        // A stored scenario may arrive after the page.
        Effect::new(move || lab.read_address());
        provide_context(lab);
        lab
    }

    pub fn get() -> Self {
        expect_context()
    }

    fn read_address(self) {
        if self.route.page() != "explore" {
            return;
        }
        let (choices, faults) = Choices::read(&self.route.query(), || self.scenario());
        self.faults.set(faults);
        let address = choices.address();
        if self.recorded.read_value().0 != address {
            self.recorded.set_value((address, "", 0.0));
        }
        if *self.choices.read_untracked() != choices {
            self.choices.set(choices);
        }
    }

    /// The settings for the scenario that is open in Decide.
    pub fn scenario(self) -> Result<Settings, String> {
        let scenario = self.open.ready()?;
        Settings::for_scenario(&scenario).map_err(scenario_refusal)
    }

    /// Changes a setting but not yet the address: browsers limit how often that may change.
    pub fn preview(self, name: &str, text: &str) -> Result<(), SettingError> {
        let mut choices = self.choices.get_untracked();
        let before = choices.settings.x();
        choices.settings.set(name, text)?;
        if name == "figure" || name == "map" || choices.settings.x() != before {
            (choices.at, choices.variant) = (None, 0);
        }
        self.choices.set(choices);
        Ok(())
    }

    pub fn set(self, name: &'static str, text: &str) -> Result<(), SettingError> {
        self.preview(name, text).map(|()| self.record(name))
    }

    /// Changes what only the page knows.
    pub fn change(self, control: &'static str, change: impl FnOnce(&mut Choices)) {
        self.choices.update(change);
        self.record(control);
    }

    /// Writes the address, after a change by `control`.
    pub fn record(self, control: &'static str) {
        let (address, now) = (self.choices.read_untracked().address(), Date::now());
        let (before, last_control, then) = self.recorded.get_value();
        if address == before {
            return;
        } else if control == last_control && now - then < ONE_STEP {
            self.route.replace(&address);
        } else {
            self.route.push(&address);
        }
        self.recorded.set_value((address, control, now));
    }

    /// Moves the focus along the horizontal axis, but not yet the address.
    pub fn look_at(self, point: usize) {
        self.choices.update(|choices| {
            let xs = choices.settings.values(choices.settings.x());
            choices.at = Some(xs[point.min(xs.len() - 1)]);
        });
    }

    /// The focus in a few words, such as `β = 3.5`.
    pub fn place(self) -> String {
        place(&self.settings.read(), self.focus.get().x)
    }

    pub fn marks(self) -> Marks {
        let Focus { x, variant, .. } = self.focus.get();
        let settings = self.settings.read();
        let is_own = settings.x() == Axis::Beta && settings.own_beta() == Some(x);
        let label = if is_own { t!(explore_your_groups, place = self.place()) } else { self.place() };
        Marks {
            marker: Some((x, label)),
            variant,
            whole_range: self.choices.read().whole_range,
            ..Marks::default()
        }
    }
}

fn focus(choices: &Choices, variants: usize) -> Focus {
    let settings = &choices.settings;
    let xs = settings.values(settings.x());
    let own = settings.own_beta().filter(|_| settings.x() == Axis::Beta);
    // A third of the way along, the paper's three groups are best spread.
    let point = choices.at.or(own).map_or(xs.len() / 3, |at| nearest(xs, at));
    Focus { point, x: xs[point], variant: choices.variant.min(variants - 1) }
}

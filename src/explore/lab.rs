//! What the parts of the Explore page share, kept in step with the address.

use js_sys::Date;
use knapsack_engine::{
    Method,
    simulation::{Axis, SettingError, Settings},
};
use knapsack_messages::t;
use knapsack_wording::simulation::scenario_refusal;
use knapsack_worker::simulate::DrawSample;
use leptos::prelude::*;

use super::{address::Choices, questions::Question};
use crate::{
    browser::{Computed, computed, route::Route},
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
    /// One of the simulated towns, at the focus, and its number from 0.
    pub town: Computed<DrawSample>,
    pub town_number: RwSignal<u64>,
    /// What the user has the town decide by.
    pub town_method: RwSignal<Option<Method>>,
    /// Whether a hidden verdict was asked for.
    pub is_revealed: RwSignal<bool>,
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
        let (focus, town_number) =
            (Memo::new(move |_| focus(&choices.read(), variants.get())), RwSignal::new(0));
        let town = computed(move || {
            let Focus { x, variant, .. } = focus.get();
            Some(DrawSample { settings: settings.get(), variant, x, index: town_number.get() })
        });
        let lab = Self {
            choices,
            settings,
            focus,
            simulation,
            town,
            town_number,
            town_method: RwSignal::new(None),
            is_revealed: RwSignal::new(false),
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
            if self
                .choices
                .with_untracked(|before| before.question != choices.question || before.ask != choices.ask)
            {
                self.town_method.set(None);
                self.is_revealed.set(false);
            }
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
            (choices.at, choices.variant, choices.question) = (None, 0, None);
        }
        self.choices.set(choices);
        Ok(())
    }

    pub fn set(self, name: &'static str, text: &str) -> Result<(), SettingError> {
        self.preview(name, text).map(|()| self.record(name))
    }

    /// Starts afresh from a question, or from a scenario's settings.
    pub fn start(self, settings: Settings, question: Option<&'static Question>) {
        self.town_method.set(None);
        self.change(question.map_or("figure", |question| question.id), |choices| {
            (choices.settings, choices.question) = (settings, question);
            (choices.at, choices.variant) = (question.map(|question| question.at), 0);
        });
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
        }
        // A frame's steps would fill the history of the page around it.
        if self.choices.read_untracked().is_embedded || control == last_control && now - then < ONE_STEP {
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

    /// A setting's value at the focus.
    pub fn value(self, axis: Axis) -> f64 {
        let (settings, Focus { x, variant, .. }) = (self.settings.read(), self.focus.get());
        settings.value_at(variant, x, axis)
    }

    /// Moves the focus to the nearest value of a setting that has several, or else sets it; but not yet the address.
    pub fn move_to(self, axis: Axis, value: f64) {
        let (settings, focus) = (self.settings.get_untracked(), self.focus.get_untracked());
        let values = settings.values(axis);
        if axis == settings.x() {
            self.look_at(nearest(values, value));
        } else if values.len() > 1 {
            let variant = settings.variant_with(focus.variant, axis, nearest(values, value));
            self.choices.update(|choices| choices.variant = variant);
        } else {
            let _ = self.preview(axis.id(), &value.to_string());
        }
    }

    /// What the one town decides by.
    pub fn method(self) -> Method {
        let choices = self.choices.read();
        let methods = choices.settings.methods();
        let picked = self.town_method.get().filter(|method| method.is_knapsack() || methods.contains(method));
        let usual =
            choices.question.map(|question| question.method).filter(|method| methods.contains(method));
        picked.or(usual).unwrap_or(methods[0])
    }

    pub fn shows_verdict(self) -> bool {
        self.is_revealed.get() || !self.choices.read().hides_verdict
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

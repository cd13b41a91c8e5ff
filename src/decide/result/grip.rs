//! The budget's edge in the picture, which can be dragged.

use knapsack_engine::{Money, Scenario};
use knapsack_messages::t;
use leptos::{ev, prelude::*};

use crate::{
    browser::{dom, format},
    decide::Desk,
    document::{Field, Property, Store},
    widgets::Ruler,
};

const MICROS: u128 = 1_000_000;
/// The most steps from nothing to the cost of everything.
const STEPS: u128 = 100;

/// The round budgets that the edge stops at, in millionths.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Stops {
    step: u128,
    most: u128,
}

impl Stops {
    fn of(scenario: &Scenario) -> Self {
        let costs = || scenario.projects.iter().map(|project| project.cost.micros());
        let total: u128 = costs().sum();
        let unit = if costs().all(|cost| cost % MICROS == 0) { MICROS } else { MICROS / 100 };
        let mut steps = (0..20).flat_map(|power| [1, 2, 5].map(|digit| digit * unit * 10_u128.pow(power)));
        let step = steps.find(|step| step * STEPS >= total).unwrap_or(unit);
        let most = total.next_multiple_of(step).max(scenario.budget.micros()).min(Money::MAX.micros());
        Self { step, most }
    }

    /// The budget this many steps on. From between two stops, the first step leads to one of them.
    fn after(self, budget: Money, steps: i64) -> Money {
        let from = if steps > 0 { budget.micros() / self.step } else { budget.micros().div_ceil(self.step) };
        let stop = from.saturating_add_signed(steps.into());
        if steps == 0 { budget } else { Money::from_micros((stop * self.step).min(self.most)) }
    }
}

#[derive(Clone, Copy)]
struct Start {
    x: f64,
    /// How far the pointer can go to the right.
    reach: f64,
    steps_per_pixel: f64,
    budget: Money,
    stops: Stops,
}

/// It outlives the picture, which goes while the budget is too small for the conditions.
#[derive(Clone, Copy)]
pub struct Drag {
    pub ruler: Ruler,
    start: StoredValue<Option<Start>>,
}

impl Drag {
    pub fn new() -> Self {
        let (store, busy) = (Store::get(), Desk::get().result.busy);
        let drag = Self { ruler: Ruler::default(), start: StoredValue::new(None) };
        let wanted = RwSignal::new(None);
        // Each edit cancels the count before it, so one for every move would show no result until the pointer rests.
        Effect::new(move || {
            if let Some(budget) = wanted.get().filter(|_| !busy.get()) {
                set_budget(store, budget);
            }
        });
        dom::on_window(ev::pointermove, move |event| {
            let Some(start) = drag.start.get_value() else { return };
            let pixels = (f64::from(event.client_x()) - start.x).min(start.reach);
            wanted
                .set(Some(start.stops.after(start.budget, (pixels * start.steps_per_pixel).round() as i64)));
        });
        let end = move |_| {
            if drag.start.write_value().take().is_none() {
                return;
            }
            if let Some(budget) = wanted.get_untracked() {
                set_budget(store, budget);
            }
            wanted.set(None);
            store.stop_typing();
            drag.ruler.is_held.set(false);
        };
        dom::on_window(ev::pointerup, end);
        dom::on_window(ev::pointercancel, end);
        drag
    }
}

/// As if typed, so that a whole drag is one step to undo.
fn set_budget(store: Store, budget: Money) {
    if untrack(|| store.scenario().budget) != budget {
        store.type_into(&Field::of_scenario(Property::Budget), &format::editable(budget));
    }
}

#[component]
pub fn Grip(drag: Drag) -> impl IntoView {
    let store = Store::get();
    let stops = Memo::new(move |_| Stops::of(&store.scenario()));
    let budget = move || store.scenario().budget;
    let begin = move |event: web_sys::PointerEvent| {
        let grip = event_target::<web_sys::Element>(&event);
        let Some(field) = grip.parent_element().filter(|_| event.button() == 0) else { return };
        let (field, stops) = (field.get_bounding_client_rect(), stops.get_untracked());
        let step = Money::from_micros(stops.step).to_f64();
        drag.start.set_value(Some(Start {
            x: f64::from(event.client_x()),
            reach: (field.right() - grip.get_bounding_client_rect().right()).max(0.0),
            steps_per_pixel: drag.ruler.span.get_value() / field.width() / step,
            budget: untrack(budget),
            stops,
        }));
        _ = grip.set_pointer_capture(event.pointer_id());
        drag.ruler.is_held.set(true);
    };
    let on_key = move |event: web_sys::KeyboardEvent| {
        let (stops, now) = (stops.get_untracked(), untrack(budget));
        let budget = match event.key().as_str() {
            _ if event.alt_key() || event.meta_key() => return,
            "ArrowRight" | "ArrowUp" => stops.after(now, 1),
            "ArrowLeft" | "ArrowDown" => stops.after(now, -1),
            "PageUp" => stops.after(now, 10),
            "PageDown" => stops.after(now, -10),
            "Home" => Money::ZERO,
            "End" => Money::from_micros(stops.most),
            _ => return,
        };
        event.prevent_default();
        set_budget(store, budget);
    };
    on_cleanup(|| {
        if dom::find(".grip:focus-visible").is_some() {
            dom::focus_soon(".budget input");
        }
    });
    view! {
        <div
            class="grip"
            class:held=drag.ruler.is_held
            role="slider"
            tabindex="0"
            title=t!(picture_grip)
            aria-valuemin="0"
            aria-valuemax=move || Money::from_micros(stops.get().most).to_string()
            aria-valuenow=move || budget().to_string()
            aria-valuetext=move || format::money(budget(), &store.scenario().currency)
            on:pointerdown=begin
            on:keydown=on_key
            on:blur=move |_| store.stop_typing()
        ></div>
    }
}

#[test]
fn the_edge_stops_at_round_amounts_up_to_the_cost_of_everything() {
    let stops = |costs: &[&str]| {
        let mut scenario = Scenario::new(Money::ZERO);
        let project = |cost: &&str| knapsack_engine::Project::new(*cost, cost.parse().unwrap());
        scenario.projects = costs.iter().map(project).collect();
        Stops::of(&scenario)
    };
    let town = stops(&["400000", "43000"]);
    let after = |budget, steps| town.after(Money::whole(budget), steps).to_string();
    assert_eq!([after(200_000, 1), after(200_000, -2)], ["205000", "190000"]);
    assert_eq!([after(201_234, 1), after(201_234, 0), after(201_234, -1)], ["205000", "201234", "200000"]);
    assert_eq!([after(5_000, -9), after(440_000, 9)], ["0", "445000"]);
    assert_eq!(stops(&["1", "2"]).after(Money::ZERO, 1).to_string(), "1");
    assert_eq!(stops(&["0.29", "0.57"]).after(Money::ZERO, 1).to_string(), "0.01");
}

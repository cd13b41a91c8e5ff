//! The Decide page: a scenario to edit, and its result.

mod city;
mod grid;
mod groups;
mod heading;
mod input;
mod performance;
mod positions;
mod project;
mod reasons;
mod result;
mod settings;
mod ways;
mod welcome;

use std::sync::{Arc, Weak};

use knapsack_engine::{Decision, Scenario};
use knapsack_messages::t;
use knapsack_wording::Wording;
use knapsack_worker::decide::Decide;
use leptos::{ev, prelude::*};
pub use reasons::{Inquiry, on_screen};
pub use result::headline;
pub use ways::BeforeBallots;

use crate::{
    browser::{Computed, computed, dom, format},
    document::Store,
    library,
    widgets::Header,
    workshop,
};

pub const TIME_LIMIT_SECONDS: f64 = 10.0;
/// What a user may ask for once that was too short.
const LONGER_SECONDS: f64 = 120.0;

/// What the parts of this page share.
#[derive(Clone, Copy)]
pub struct Desk {
    /// The result of the open scenario, under its rule.
    pub result: Computed<Decide>,
    /// The id of the project whose reasons are asked for.
    pub why: RwSignal<Option<String>>,
    pub groups_open: RwSignal<bool>,
    pub settings_open: RwSignal<bool>,
    ways_open: RwSignal<bool>,
    /// The scenario that may take longer than the usual limit, until it is edited.
    patience_for: StoredValue<Weak<Scenario>>,
    /// The id of the project whose details are open.
    details: RwSignal<Option<String>>,
    /// Whether the grid shows uncertainties in place of scores.
    shows_uncertainty: RwSignal<bool>,
}

impl Desk {
    pub fn get() -> Self {
        expect_context()
    }

    /// Words the result, while there is one.
    pub fn worded<T>(self, word: impl Fn(&Wording, &Decision) -> Option<T>) -> Option<T> {
        let answer = self.result.answer.get()?;
        word(&format::wording(&answer.job.scenario), answer.output.as_ref().ok()?)
    }
}

#[component]
pub fn DecidePage() -> impl IntoView {
    let store = Store::get();
    let patience_for = StoredValue::new(Weak::new());
    provide_context(Desk {
        result: computed(move || {
            let scenario = store.ready()?;
            let is_patient = patience_for.read_value().as_ptr() == Arc::as_ptr(&scenario);
            let seconds = if is_patient { LONGER_SECONDS } else { TIME_LIMIT_SECONDS };
            Some(Decide { scenario, ballots: store.ballots(), seconds })
        }),
        patience_for,
        ways_open: RwSignal::new(false),
        why: RwSignal::new(None),
        groups_open: RwSignal::new(false),
        settings_open: RwSignal::new(false),
        details: RwSignal::new(None),
        shows_uncertainty: RwSignal::new(false),
    });
    provide_context(grid::Cursor::new(store));
    dom::on_window(ev::keydown, move |event| undo_keys(store, &event));
    let library = library::Library::get();
    let is_visitor = Memo::new(move |_| library.shows_stand_in() && store.scenario().workshop.is_none());
    view! {
        <Header title=t!(page_decide)>
            <library::Actions />
            <workshop::Present />
        </Header>
        <main class="page decide">
            {move || match is_visitor.get() {
                true => view! { <welcome::Welcome /> }.into_any(),
                false => view! { <heading::Heading leads=true /> }.into_any(),
            }} <library::Banners /> <workshop::RoomBanner /> <workshop::RehearsalNote />
            <workshop::WeightingQuestion /> <workshop::CountNotes /> <ways::WayQuestion />
            <Show when=move || !store.is_sealed.get() fallback=workshop::VoteCard>
                <result::ResultCard />
            </Show> {move || is_visitor.get().then(|| view! { <heading::Heading leads=false /> }.into_any())}
            <grid::GridCard /> <Show when=move || !store.is_sealed.get()>
                <workshop::MovedCard />
                <city::CityComparison />
                <div class="decide-pair">
                    <reasons::RuleComparison />
                    <performance::Performance />
                </div>
            </Show> <reasons::Details /> <groups::GroupsDialog /> <project::ProjectDialog />
            <settings::SettingsDialog /> <ways::WayDialog />
        </main>
    }
}

/// Ctrl+Z and Ctrl+Y act on the scenario, except in text that is no part of it.
fn undo_keys(store: Store, event: &web_sys::KeyboardEvent) {
    let in_other_text =
        dom::find("textarea:focus, input:focus:not(.entry, [type=range], [type=radio], [type=checkbox])");
    if !(event.ctrl_key() || event.meta_key()) || event.alt_key() || in_other_text.is_some() {
        return;
    }
    match (event.key().to_lowercase().as_str(), event.shift_key()) {
        ("z", false) => store.undo(),
        ("z", true) | ("y", false) => store.redo(),
        _ => return,
    }
    event.prevent_default();
}

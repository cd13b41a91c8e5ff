//! The facilitator's side of ballots: handing them out, taking them in, and seeing who has answered.

pub mod hand_out;
pub mod intake;

pub mod answered;
mod paper_form;
mod scanner;
mod sheet;

use knapsack_engine::Scale;
use leptos::prelude::*;

use crate::{
    browser::dom,
    decide::Desk,
    document::{Property, Store},
    widgets::Dialog,
};

#[component]
pub fn Collect() -> impl IntoView {
    let open = RwSignal::new(false);
    let desk = Desk::get();
    view! {
        <button on:click=move |_| open.set(true)>"Collect scores"</button>
        <Dialog open title="Collect scores" wide=true><Steps open desk /></Dialog>
    }
}

/// Numbers the projects and groups for ballots, and goes on doing so while the calling component lives.
pub fn keep_issuing(store: Store) {
    let id = dom::random();
    Effect::new(move || {
        let before = store.scenario();
        let mut after = (*before).clone();
        knapsack_workshop::issue(&mut after, id);
        if let Some(issued) = after.workshop.filter(|issued| before.workshop.as_ref() != Some(issued)) {
            // Ballots on paper cannot be undone, so no step of the history may forget their numbers.
            store.edit_throughout(|scenario| {
                let workshop = scenario.workshop.get_or_insert_default();
                workshop.id = issued.id;
                workshop.projects.clone_from(&issued.projects);
                workshop.groups.clone_from(&issued.groups);
            });
        }
    });
}

/// What keeps ballots from being handed out.
#[derive(Clone, Copy, PartialEq)]
pub enum Obstacle {
    Empty,
    Unfinished,
    NoScale,
}

pub fn obstacle(store: Store) -> Option<Obstacle> {
    use Property::*;
    store.document().with(|document| {
        if document.scenario.projects.is_empty() || document.scenario.groups.is_empty() {
            Some(Obstacle::Empty)
        } else if document
            .drafts
            .keys()
            .any(|field| matches!(field.property, Cost | Budget | Worst | Best | GroupName))
        {
            Some(Obstacle::Unfinished)
        } else {
            document.scenario.scale.is_none().then_some(Obstacle::NoScale)
        }
    })
}

#[component]
fn Steps(open: RwSignal<bool>, desk: Desk) -> impl IntoView {
    let store = Store::get();
    let obstacle = Memo::new(move |_| obstacle(store));
    let set_scale = move |_| store.edit(|scenario| scenario.scale = Some(Scale { worst: 0.0, best: 10.0 }));
    let choose_scale = move |_| {
        open.set(false);
        desk.settings_open.set(true);
    };
    let hand_out = move || {
        match obstacle.get() {
        None => view! { <hand_out::HandOut /> }.into_any(),
        Some(Obstacle::Empty) => view! { <p class="callout warning">"Add the projects and at least one group first."</p> }.into_any(),
        Some(Obstacle::Unfinished) => view! {
            <p class="callout warning">"Ballots show the budget, the costs, the scale and the group’s name. Fill in the marked ones first."</p>
        }
        .into_any(),
        Some(Obstacle::NoScale) => view! {
            <div class="callout warning">
                <p>"Voters need a scale to score on, and this scenario has none."</p>
                <div class="buttons">
                    <button on:click=set_scale>"Use 0 to 10"</button>
                    <button on:click=choose_scale>"Choose another"</button>
                </div>
            </div>
        }
        .into_any(),
    }
    };
    let intake = intake::Intake::new();
    view! {
        <div class="collect" on:dragover=|event| event.prevent_default() on:drop=move |event| intake.on_drop(&event)>
            <section class="stack">
                <h3>"1. Hand out ballots"</h3>
                {hand_out}
            </section>
            <div class="stack">
                <h3>"2. Take them in"</h3>
                <intake::Inlets intake />
                <intake::Log intake />
                <paper_form::PaperForm intake />
                <hr />
                <h3>"3. See who has answered"</h3>
                <answered::Answered />
            </div>
        </div>
        <p class="hint">
            "Ballots are not authenticated: anyone who has a group’s link can vote for it, and more than once. "
            "They suit a room whose people trust each other, not a binding election."
        </p>
    }
}

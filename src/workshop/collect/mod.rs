//! The facilitator's side of ballots: handing them out, taking them in, and seeing who has answered.

pub mod answered;
pub mod intake;

mod group_choice;
mod hand_out;
mod paper_form;
mod scanner;
mod sheet;

use knapsack_engine::Scale;
use leptos::prelude::*;

use super::issuing::{Obstacle, obstacle};
use crate::{decide::Desk, document::Store, library::BallotsAtRisk, widgets::Dialog};

#[component]
pub fn Collect() -> impl IntoView {
    let open = RwSignal::new(false);
    let desk = Desk::get();
    view! {
        <button on:click=move |_| open.set(true)>"Collect scores"</button>
        <Dialog open title="Collect scores" wide=true><Steps open desk /></Dialog>
    }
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
                <BallotsAtRisk />
            </div>
        </div>
        <p class="hint">
            "Ballots are not authenticated: anyone who has a group’s link can vote for it, and more than once. "
            "They suit a room whose people trust each other, not a binding election."
        </p>
    }
}

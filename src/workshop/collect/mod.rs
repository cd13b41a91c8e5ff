//! The facilitator's side of ballots: handing them out, taking them in, and seeing who has answered.

pub mod group_choice;
pub mod intake;

mod answered;
mod form;
mod hand_out;
mod paper_form;
mod paper_reading;
mod scanner;
mod sheet;

use knapsack_messages::t;
use leptos::prelude::*;

use super::{
    counting::{BallotCount, CountNotes, WeightingChoice},
    issuing::{Obstacle, obstacle},
    room::{Room, RoomPanel},
    task::TaskChoice,
};
use crate::{
    browser::dom,
    decide::{BeforeBallots, Desk},
    document::{Store, USUAL_SCALE},
    library::BallotsAtRisk,
    widgets::Dialog,
};

/// What was last sent to the printer. Only one may be on paper at a time.
#[derive(Clone, Copy, PartialEq)]
pub enum Printed {
    Ballots,
    Tickets,
}

#[component]
pub fn Collect() -> impl IntoView {
    let open = RwSignal::new(false);
    let (desk, room) = (Desk::get(), Room::get());
    Effect::new(move || {
        room.wall_calls.track();
        open.set(false);
    });
    view! {
        <button id="collect" on:click=move |_| open.set(true)>
            {t!(collect_title)}
        </button>
        <BallotCount />
        <Dialog open title=t!(collect_title) wide=true>
            <Steps open desk />
        </Dialog>
    }
}

#[component]
fn Steps(open: RwSignal<bool>, desk: Desk) -> impl IntoView {
    let store = Store::get();
    let obstacle = Memo::new(move |_| obstacle(store));
    let set_scale = move |_| {
        store.edit(|scenario| scenario.scale = Some(USUAL_SCALE));
        dom::focus_soon("dialog[open] .way :checked");
    };
    let choose_scale = move |_| {
        open.set(false);
        desk.settings_open.set(true);
    };
    let (room, printed) = (Room::get(), RwSignal::new(None));
    let hand_out = move || match obstacle.get() {
        None if room.is_offered.get() => view! {
            <RoomPanel printed />
            <details>
                <summary>{t!(collect_other_ways)}</summary>
                <div class="stack">
                    <hand_out::HandOut printed />
                </div>
            </details>
        }
        .into_any(),
        None => view! {
            <hand_out::HandOut printed />
            <p class="hint">
                {move || if room.is_served { t!(room_needs_link) } else { t!(room_not_served) }}
            </p>
        }
        .into_any(),
        Some(Obstacle::Empty) => view! { <p class="callout warning">{t!(collect_empty)}</p> }.into_any(),
        Some(Obstacle::Unfinished) => {
            view! { <p class="callout warning">{t!(collect_unfinished)}</p> }.into_any()
        }
        Some(Obstacle::NoScale) => view! {
            <div class="callout warning">
                <p>{t!(collect_no_scale)}</p>
                <div class="buttons">
                    <button on:click=set_scale>{t!(collect_use_scale)}</button>
                    <button on:click=choose_scale>{t!(collect_other_scale)}</button>
                </div>
            </div>
        }
        .into_any(),
    };
    let intake = intake::Intake::new();
    let steps = move || {
        view! {
            <TaskChoice />
            <div
                class="collect"
                on:dragover=|event| event.prevent_default()
                on:drop=move |event| intake.on_drop(&event)
            >
                <section class="stack">
                    <h3>{t!(collect_hand_out)}</h3>
                    {hand_out}
                </section>
                <div class="stack">
                    <h3>{t!(collect_take_in)}</h3>
                    <intake::Inlets intake />
                    <intake::Log intake />
                    <paper_form::PaperForm intake />
                    <form::OnlineForm open />
                    <hr />
                    <h3>{t!(collect_see_answers)}</h3>
                    <answered::Answered />
                    <WeightingChoice />
                    <CountNotes />
                    <BallotsAtRisk />
                </div>
            </div>
            <p class="hint" hidden=room.is_offered>
                {t!(collect_not_authenticated)}
            </p>
        }
    };
    let is_answered = RwSignal::new(false);
    let asks_way = Memo::new(move |_| {
        obstacle.get().is_none() && !is_answered.get() && store.scenario().workshop.is_none()
    });
    let on_answer = Callback::new(move |()| {
        is_answered.set(true);
        dom::focus_soon(".collect :is(select, button)");
    });
    move || match asks_way.get() {
        true => view! {
            <h3>{t!(ways_title)}</h3>
            <BeforeBallots on_answer />
        }
        .into_any(),
        false => steps().into_any(),
    }
}

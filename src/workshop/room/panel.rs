//! The room in the dialog "Collect scores".

use knapsack_messages::{sentences, t};
use knapsack_workshop::room::spaced;
use leptos::{prelude::*, task::spawn_local};

use super::{
    Actions, Room,
    controls::{refocus, set_aside, troubles, wall_button},
    explain,
    reach::{AddressChoice, Trial},
    tickets::Tickets,
};
use crate::{
    browser::dom,
    widgets::{button, rich},
    workshop::{collect::Printed, qr::Qr},
};

#[component]
pub fn RoomPanel(printed: RwSignal<Option<Printed>>) -> impl IntoView {
    let room = Room::get();
    let code = Memo::new(move |_| room.code());
    let link = Memo::new(move |_| room.join_link());
    let content = move || match code.get() {
        None => view! {
            <p>{t!(room_offer)}</p>
            <p>{wall_button(room)}</p>
        }
        .into_any(),
        Some(code) => view! {
            <div class="room-join">
                {move || link.get().map(|text| view! { <Qr text label=t!(room_qr) /> })} <div>
                    <p>{move || rich(t!(room_join_by_typing, address = room.typed_address()))}</p>
                    <p class="wall-code">{spaced(&code)}</p>
                </div>
            </div>
            <div class="buttons">
                <Actions />
                {wall_button(room)}
            </div>
            <Trial />
            <AddressChoice />
            {set_aside(room)}
            <Tickets printed />
            {erasing(room)}
        }
        .into_any(),
    };
    view! {
        <div class="stack room-panel">
            {troubles(room)} {content} <p class="hint">{t!(room_not_secret)}</p>
        </div>
    }
}

fn erasing(room: Room) -> AnyView {
    let is_asking = RwSignal::new(false);
    let ask = move |is_on| {
        is_asking.set(is_on);
        dom::focus_soon(".room-erase button");
    };
    let erase = move || {
        spawn_local(async move {
            if let Err(failure) = room.erase().await {
                room.notices.warn(sentences([t!(room_not_erased), explain(failure)]));
            }
            refocus();
        });
    };
    let content = move || match is_asking.get() {
        false => button("link", t!(room_erase), move || ask(true)),
        true => view! {
            <div class="callout warning">
                <p>{t!(room_erase_warning)}</p>
                <div class="buttons">
                    {button("", t!(room_erase_no), move || ask(false))}
                    {button("danger", t!(room_erase_yes), erase)}
                </div>
            </div>
        }
        .into_any(),
    };
    view! { <div class="room-erase">{content}</div> }.into_any()
}

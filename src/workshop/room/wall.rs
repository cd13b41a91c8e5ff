//! The slide by which a room joins, and sees its ballots arrive.

use knapsack_messages::t;
use knapsack_workshop::room::spaced;
use leptos::prelude::*;

use super::{
    Actions, Room,
    controls::troubles,
    reach::{AddressChoice, Trial},
};
use crate::{
    browser::format,
    widgets::{button, rich},
    workshop::qr::Qr,
};

/// More groups, or more dots in a row, cannot be read from afar.
const GROUPS: usize = 6;
const DOTS: u32 = 24;

/// How many ballots are in, and from which groups.
#[component]
pub fn Turnout() -> impl IntoView {
    let store = Room::get().store;
    let groups = Memo::new(move |_| {
        let scenario = store.scenario();
        let count = scenario.ballot_count();
        let ballots = |id| count.as_ref().map_or(0, |count| count.ballots_of(id));
        scenario.groups.iter().map(|group| (group.name.clone(), ballots(&group.id))).collect::<Vec<_>>()
    });
    let total = move || groups.read().iter().map(|(_, ballots)| ballots).sum::<u32>();
    let again = Memo::new(move |_| {
        let log = &store.document().read().ballots;
        (log.round() > 1).then(|| t!(room_voted_again, round = log.round(), count = log.voters_this_round()))
    });
    let lines = move || {
        let groups = groups.read();
        let most = groups.iter().map(|(_, ballots)| *ballots).max().unwrap_or(0);
        let line = |(name, ballots): &(String, u32)| {
            let width = f64::from(*ballots) / f64::from(most.max(DOTS));
            view! {
                <li>
                    <bdi>{name.clone()}</bdi>
                    " "
                    <b>{format::number((*ballots).into())}</b>
                    <span class:dotted={most <= DOTS} style=format!("--share:{width};--dots:{DOTS}")></span>
                </li>
            }
        };
        groups.iter().filter(|_| (2..=GROUPS).contains(&groups.len())).map(line).collect_view()
    };
    view! {
        <div class="turnout">
            <p role="status">{move || rich(t!(room_ballots_in, count = total()))}</p>
            <p class="hint">{again}</p>
            <ul>{lines}</ul>
        </div>
    }
}

#[component]
pub fn Wall() -> impl IntoView {
    let room = Room::get();
    let link = Memo::new(move |_| room.join_link());
    let is_untried = Memo::new(move |_| !room.status.get().has_reached_a_phone());
    let is_open = room.store.is_sealed;
    let joining = move || {
        let (text, code) = (link.get()?, untrack(|| room.code())?);
        let how = move || match room.status.get().tickets {
            true => t!(room_join_with_ticket, address = room.typed_address()),
            false => t!(room_join_by_typing, address = room.typed_address()),
        };
        Some(view! {
            <div class="wall">
                <div class="wall-join">
                    <Qr text label=t!(room_qr) />
                    <p>{move || rich(how())}</p>
                    <p class="wall-code">{spaced(&code)}</p>
                </div>
                <div class="wall-count">
                    <Show when=move || is_untried.get() fallback=Turnout>
                        <Trial />
                        <AddressChoice />
                    </Show>
                    <Actions />
                </div>
            </div>
            <p class="hint wall-advice">
                {t!(room_wifi_advice)} " "
                {move || {
                    if room.status.get().tickets { t!(room_one_a_ticket) } else { t!(room_one_a_browser) }
                }}
            </p>
        })
    };
    let offer = move || {
        let is_missing = link.get().is_none() && !room.is_opening.get();
        is_missing
            .then(|| view! { <p class="centred">{button("primary", t!(room_open), move || room.open())}</p> })
    };
    let title = move || match (link.read().is_some(), is_open.get()) {
        (true, false) => t!(room_wall_closed),
        _ => t!(room_wall_title),
    };
    view! {
        <h2>{title}</h2>
        {troubles(room)}
        {offer}
        {joining}
    }
}

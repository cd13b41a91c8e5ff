//! Whether phones can reach this computer, and at which of its addresses.

use knapsack_messages::t;
use leptos::{prelude::*, task::spawn_local};
use serde::Deserialize;

use super::Room;
use crate::{browser::route::site_address, workshop::address::out_of_reach};

#[derive(Clone, Default, PartialEq, Deserialize)]
#[serde(default)]
pub struct Address {
    pub url: String,
    interface: String,
    kind: String,
}

impl Address {
    fn name(&self) -> String {
        let (address, interface) = (&self.url, &self.interface);
        match self.kind.as_str() {
            "wifi" => t!(room_address_wifi, address),
            "wired" => t!(room_address_wired, address),
            "virtual" => t!(room_address_virtual, address, interface),
            "other" => t!(room_address_other, address, interface),
            _ => address.clone(),
        }
    }
}

/// The likeliest first. If this page came over the network, its own address has been shown to work.
pub async fn addresses(room: Room) -> Vec<Address> {
    #[derive(Deserialize)]
    struct Listed {
        addresses: Vec<Address>,
    }
    let listed = room.as_host("GET", "addresses").json::<Listed>().await;
    let mut addresses = listed.map(|listed| listed.addresses).unwrap_or_default();
    let site = site_address();
    let own = site[..site.rfind('/').map_or(0, |last| last + 1)].to_owned();
    if out_of_reach(&own).is_none() && addresses.iter().all(|it| it.kind != "public") {
        addresses.retain(|it| it.url != own && it.kind != "loopback");
        addresses.insert(0, Address { url: own, ..Address::default() });
    }
    addresses
}

/// Shown where there is a choice, or where the computer has moved to another network.
#[component]
pub fn AddressChoice() -> impl IntoView {
    let (room, listed) = (Room::get(), RwSignal::new(Vec::<Address>::new()));
    let look = move || spawn_local(async move { _ = listed.try_set(addresses(room).await) });
    look();
    let chosen = Memo::new(move |_| room.address().unwrap_or_default());
    let is_lost = move || listed.with(|all| !all.is_empty() && all.iter().all(|it| it.url != chosen.get()));
    let options = move || {
        let lost = is_lost().then(|| Address { url: chosen.get(), ..Address::default() });
        let option = |address: Address| {
            view! {
                <option value=address.url.clone() prop:selected=address.url == chosen.get()>
                    {address.name()}
                </option>
            }
        };
        lost.into_iter().chain(listed.get()).map(option).collect_view()
    };
    let choose = move |event| room.change(&|record| record.address = event_target_value(&event));
    view! {
        <p class="callout warning" hidden=move || !is_lost()>
            {t!(room_address_lost)}
        </p>
        <p class="callout warning" hidden=move || out_of_reach(&chosen.get()).is_none()>
            {t!(room_address_local)}
        </p>
        <label class="field hint" hidden=move || { listed.read().len() < 2 && !is_lost() }>
            {t!(room_address)}
            <select on:change=choose>{options}</select>
        </label>
    }
}

/// The step that finds a Wi-Fi which keeps its clients apart, before a hall full of people does.
#[component]
pub fn Trial() -> impl IntoView {
    let room = Room::get();
    let has_worked = Memo::new(move |_| room.status.get().has_reached_a_phone());
    let content = move || match has_worked.get() {
        false => view! {
            <h3>{t!(room_try)}</h3>
            <p>{t!(room_try_waiting)}</p>
            <p class="hint">{t!(room_try_advice)}</p>
        }
        .into_any(),
        true => view! { <p class="room-sent">{t!(room_try_worked)}</p> }.into_any(),
    };
    view! {
        <div class="trial" role="status">
            {content}
        </div>
    }
}

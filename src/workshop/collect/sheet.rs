//! Ballots on paper.

use knapsack_workshop::{Blank, Item, Sureness};
use leptos::prelude::*;

use crate::{
    browser::format,
    document::Store,
    workshop::{
        address,
        qr::{Qr, READABLE},
        wording,
    },
};

/// One sheet for each group.
#[component]
pub fn Sheets() -> impl IntoView {
    let store = Store::get();
    let blanks = Memo::new(move |_| {
        let scenario = store.scenario();
        (
            address::of(&scenario),
            scenario.groups.iter().filter_map(|group| Blank::new(&scenario, &group.id)).collect::<Vec<_>>(),
        )
    });
    move || blanks.with(|(site, blanks)| blanks.iter().map(|blank| sheet(blank, site)).collect_view())
}

fn sheet(blank: &Blank, site: &str) -> impl IntoView + use<> {
    let text = address::for_qr(blank, site);
    let has_code = text.len() <= READABLE && address::out_of_reach(site).is_none();
    let tick = || view! { <td><span class="tick"></span></td> };
    let row = |item: &Item| {
        view! {
            <tr>
                <td>{item.number + 1}</td>
                <th><b><bdi>{item.name.clone()}</bdi></b> <p dir="auto">{item.description.clone()}</p></th>
                <td class="number">{format::money(item.cost, &blank.currency)}</td>
                <td><span class="tick score-box"></span></td>
                {Sureness::ALL.map(|_| tick())}
                {tick()}
            </tr>
        }
    };
    let level = |(letter, level): (char, Sureness)| view! { <th class="ticks">{format!("{letter}: {}", wording::sureness(level))}</th> };
    view! {
        <section class="sheet">
            <header>
                <div class="stack">
                    <p dir="auto">{blank.title.clone()}</p>
                    <h1>"Ballot for " <bdi>{blank.group_name.clone()}</bdi></h1>
                    <p>
                        {format!("The budget is {}. {} ", format::money(blank.budget, &blank.currency), wording::question(blank))}
                        <b>{wording::ends(blank.scale)} "."</b>
                    </p>
                    <p>"Write a score in each box, and tick how sure you are if you like. “Can’t judge” is not a low score."</p>
                    <p>
                        {has_code.then_some("Or scan the code and answer on your phone, but do not do both. ")}
                        <b>"Your ballot counts only once it is handed in."</b>
                    </p>
                </div>
                {has_code.then(|| view! { <Qr text label="This ballot, as a QR code" /> })}
            </header>
            <table>
                <thead>
                    <tr>
                        <th>"No."</th>
                        <th>"Project"</th>
                        <th class="number">"Cost"</th>
                        <th class="ticks">"Score"</th>
                        {('A'..).zip(Sureness::ALL).map(level).collect_view()}
                        <th class="ticks">"Can’t judge"</th>
                    </tr>
                </thead>
                <tbody>{blank.items.iter().map(row).collect_view()}</tbody>
            </table>
        </section>
    }
}

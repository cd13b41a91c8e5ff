//! The scenario's title and budget, with undo and redo.

use knapsack_messages::t;
use leptos::prelude::*;

use super::input::Entry;
use crate::{
    browser::format,
    document::{Field, Property, Store},
    library,
};

/// `leads` is whether it is the first thing on the page.
#[component]
pub fn Heading(leads: bool) -> impl IntoView {
    let store = Store::get();
    let title = Memo::new(move |_| store.scenario().title.clone());
    let note = Memo::new(move |_| store.scenario().note.clone());
    let letters = Memo::new(move |_| {
        format::money(store.scenario().budget, &store.scenario().currency).chars().count()
    });
    view! {
        <div class="heading" class:leads=leads>
            <div class="heading-title">
                <h1 class="visually-hidden" hidden=!leads>
                    {move || t!(decide_heading, title = title.get())}
                </h1>
                <Entry field=Field::of_scenario(Property::Title) placeholder=t!(field_title) />
                <p class="hint">
                    <bdi>{note}</bdi>
                    " "
                    <library::SaveStatus />
                </p>
            </div>
            <div class="buttons">
                <button
                    class="quiet"
                    title=t!(decide_undo_keys)
                    aria-disabled=move || (!store.can_undo()).to_string()
                    on:click=move |_| store.undo()
                >
                    {t!(decide_undo)}
                </button>
                <button
                    class="quiet"
                    title=t!(decide_redo_keys)
                    aria-disabled=move || (!store.can_redo()).to_string()
                    on:click=move |_| store.redo()
                >
                    {t!(decide_redo)}
                </button>
                <label class="budget" style=move || format!("--letters:{}", letters.get())>
                    {t!(field_budget)}
                    <Entry field=Field::of_scenario(Property::Budget) />
                </label>
            </div>
        </div>
    }
}

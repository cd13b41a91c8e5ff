//! The scenario's title and budget, with undo and redo.

use leptos::prelude::*;

use super::input::Entry;
use crate::{
    browser::format,
    document::{Field, Property, Store},
    library,
};

#[component]
pub fn Heading() -> impl IntoView {
    let store = Store::get();
    let title = Memo::new(move |_| store.scenario().title.clone());
    let note = Memo::new(move |_| store.scenario().note.clone());
    let letters = Memo::new(move |_| {
        format::money(store.scenario().budget, &store.scenario().currency).chars().count()
    });
    view! {
        <div class="heading">
            <div class="heading-title">
                <h1 class="visually-hidden">"Decide: " {title}</h1>
                <Entry field=Field::of_scenario(Property::Title) placeholder="Title" />
                <p class="hint"><bdi>{note}</bdi> " " <library::SaveStatus /></p>
            </div>
            <div class="buttons">
                <button class="quiet" title="Ctrl+Z" aria-disabled=move || (!store.can_undo()).to_string() on:click=move |_| store.undo()>
                    "Undo"
                </button>
                <button class="quiet" title="Ctrl+Y" aria-disabled=move || (!store.can_redo()).to_string() on:click=move |_| store.redo()>
                    "Redo"
                </button>
                <label class="budget" style=move || format!("--letters:{}", letters.get())>"Budget" <Entry field=Field::of_scenario(Property::Budget) /></label>
            </div>
        </div>
    }
}

//! The scenario's rarer settings: currency, scale, what a score means, and the lot.

use knapsack_engine::{Scale, ScoreMeaning};
use leptos::prelude::*;

use super::{Desk, input::LabelledEntry};
use crate::{
    document::{Field, Property, Store},
    widgets::Dialog,
};

#[component]
pub fn SettingsDialog() -> impl IntoView {
    let store = Store::get();
    let field = Field::of_scenario;
    let has_scale = Memo::new(move |_| store.scenario().scale.is_some());
    let set_has_scale = move |wanted: bool| {
        store.edit_document(|document| {
            document.scenario_mut().scale = wanted.then_some(Scale { worst: 0.0, best: 10.0 });
            document.drafts.retain(|field, _| !matches!(field.property, Property::Worst | Property::Best));
        });
    };
    view! {
        <Dialog open=Desk::get().settings_open title="Currency, scale and more">
            <LabelledEntry
                field=field(Property::Currency)
                label="Currency"
                hint="A code such as EUR, USD or PLN, or any unit, such as hours."
            />
            <label class="choice">
                <input type="checkbox" prop:checked=has_scale on:change=move |event| set_has_scale(event_target_checked(&event)) />
                "Scores are on a fixed scale"
            </label>
            <Show when=move || has_scale.get()>
                <div class="columns">
                    <LabelledEntry field=field(Property::Worst) label="Worst score" />
                    <LabelledEntry field=field(Property::Best) label="Best score" hint="It may be the lower number." />
                </div>
            </Show>
            <hr />
            <fieldset>
                <legend>"What does a score mean?"</legend>
                <Meaning
                    meaning=ScoreMeaning::Benefit
                    name="How much good the whole project does"
                    effect="Cost is weighed afterwards, so this favours cheap projects: two small fives beat a large nine."
                />
                <Meaning
                    meaning=ScoreMeaning::PerCost
                    name="How well the money is spent"
                    effect="The groups already had the cost in mind. A large nine then beats two small fives."
                />
            </fieldset>
            <hr />
            <LabelledEntry
                field=field(Property::Seed)
                label="Seed of the lot"
                hint="When selections are equally good, lots are drawn. The same seed always draws the same, so agree on it before you see the result."
            />
            <LabelledEntry field=field(Property::Note) label="Note" hint="Shown under the title." />
        </Dialog>
    }
}

#[component]
fn Meaning(meaning: ScoreMeaning, name: &'static str, effect: &'static str) -> impl IntoView {
    let store = Store::get();
    view! {
        <label class="choice">
            <input
                type="radio"
                name="score-meaning"
                prop:checked=move || store.scenario().score_meaning == meaning
                on:change=move |_| store.edit(|scenario| scenario.score_meaning = meaning)
            />
            <span>{name} <br /> <span class="hint">{effect}</span></span>
        </label>
    }
}

//! The scenario's rarer settings: currency, scale, the shares, and the lot.

use knapsack_engine::cities::{CityMethod, Completion};
use knapsack_messages::t;
use leptos::prelude::*;

use super::{Desk, input::LabelledEntry};
use crate::{
    document::{Field, Property, Store, USUAL_SCALE},
    widgets::Dialog,
    workshop::{ScaleChange, TermsChange, TermsWarning},
};

#[component]
pub fn SettingsDialog() -> impl IntoView {
    view! {
        <Dialog open=Desk::get().settings_open title=t!(setup_title)>
            <Settings />
        </Dialog>
    }
}

#[component]
fn Settings() -> impl IntoView {
    let store = Store::get();
    let change = TermsChange::new(store);
    let field = Field::of_scenario;
    let has_scale = Memo::new(move |_| store.scenario().scale.is_some());
    // Once shown it stays, so that a step that was being corrected does not vanish.
    let has_shares = Memo::new(move |was_shown: Option<&bool>| {
        was_shown == Some(&true)
            || store.scenario().counted_by == Some(CityMethod::EqualShares)
            || store.document().read().drafts.contains_key(&field(Property::ShareStep))
    });
    let set_has_scale = move |wanted: bool| {
        store.edit_document(|document| {
            document.scenario_mut().scale = wanted.then_some(USUAL_SCALE);
            document.drafts.retain(|field, _| !matches!(field.property, Property::Worst | Property::Best));
        });
    };
    view! {
        <LabelledEntry
            field=field(Property::Currency)
            label=t!(field_currency)
            hint=t!(setup_currency_hint)
        />
        <label class="choice" hidden=move || change.affects_ballots()>
            <input
                type="checkbox"
                prop:checked=has_scale
                on:change=move |event| set_has_scale(event_target_checked(&event))
            />
            {t!(setup_fixed_scale)}
        </label>
        <Show when=move || change.affects_ballots()>
            <ScaleChange change />
        </Show>
        <Show when=move || has_scale.get() && !change.affects_ballots()>
            <div class="columns">
                <LabelledEntry field=field(Property::Worst) label=t!(field_worst) />
                <LabelledEntry field=field(Property::Best) label=t!(field_best) hint=t!(setup_best_hint) />
            </div>
        </Show>
        <TermsWarning change />
        <Show when=move || has_shares.get()>
            <hr />
            <fieldset>
                <legend>{t!(setup_completion)}</legend>
                {Completion::ALL.map(|completion| completion_choice(store, completion))}
            </fieldset>
            <LabelledEntry
                field=field(Property::ShareStep)
                label=t!(field_share_step)
                hint=t!(setup_share_step_hint)
            />
        </Show>
        <hr />
        <LabelledEntry field=field(Property::Seed) label=t!(field_seed) hint=t!(setup_seed_hint) />
        <LabelledEntry field=field(Property::Note) label=t!(field_note) hint=t!(setup_note_hint) />
    }
}

fn completion_choice(store: Store, completion: Completion) -> impl IntoView {
    let label = match completion {
        Completion::Raise => t!(setup_completion_raise),
        Completion::RaiseAndCompare => t!(setup_completion_compare),
        Completion::OneCount => t!(setup_completion_none),
    };
    view! {
        <label class="choice">
            <input
                type="radio"
                name="completion"
                prop:checked=move || store.scenario().share_terms.completion == completion
                on:change=move |_| store.edit(|scenario| scenario.share_terms.completion = completion)
            />
            {label}
        </label>
    }
}

//! What must be corrected before there can be a result.

use knapsack_messages::t;
use leptos::prelude::*;

use crate::{
    browser::dom,
    decide::{
        Desk,
        grid::{COST, Cursor, FIRST_SCORE, GridPlace, NAME},
    },
    document::{Field, Property, Store},
};

const LISTED: usize = 5;

#[component]
pub fn Problems() -> impl IntoView {
    let (store, desk, cursor) = (Store::get(), Desk::get(), Cursor::get());
    let go_to = move |field: &Field, (project, group): (usize, usize)| {
        let (row, column) = (project + 1, FIRST_SCORE + group);
        match field.property {
            Property::Title => dom::focus_soon(".heading-title input"),
            Property::Budget => dom::focus_soon(".budget input"),
            Property::Note
            | Property::Currency
            | Property::Seed
            | Property::ShareStep
            | Property::Worst
            | Property::Best => desk.settings_open.set(true),
            Property::Weight | Property::Cutoff | Property::Expertise | Property::Type => {
                desk.groups_open.set(true)
            }
            Property::Category | Property::Description | Property::TrueValue => {
                desk.details.set(field.project.clone())
            }
            Property::GroupName => cursor.go_to_soon(GridPlace { row: 0, column }),
            Property::ProjectName => cursor.go_to_soon(GridPlace { row, column: NAME }),
            Property::Cost => cursor.go_to_soon(GridPlace { row, column: COST }),
            Property::Score | Property::Uncertainty => {
                desk.shows_uncertainty.set(field.property == Property::Uncertainty);
                cursor.go_to_soon(GridPlace { row, column });
            }
        }
    };
    move || {
        let document = store.document().get();
        let count = document.problems().count();
        let items = document.problems().take(LISTED).filter_map(|(field, draft)| {
            let place = field.place(&document.scenario)?;
            let (label, field) = (field.property.label(&document.scenario, place), field.clone());
            let (is_typed, fault) = (!draft.text.is_empty(), draft.fault.message());
            let complaint = if is_typed { t!(result_typed_fault, typed = draft.text, fault) } else { fault };
            Some(view! {
                <div class="callout" class:problem=is_typed>
                    <p>
                        <button class="link" on:click=move |_| go_to(&field, place)>
                            {label}
                        </button>
                        <br />
                        {complaint}
                    </p>
                </div>
            })
        });
        view! {
            <h2>{t!(result_waits, count)}</h2>
            {items.collect_view()}
        }
    }
}

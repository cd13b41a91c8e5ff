//! The number that each word stands for, and each criterion's weight.

use knapsack_formats::internal::{Choice, typed};
use knapsack_messages::t;
use knapsack_wording::cell_error;
use leptos::prelude::*;

use super::Table;
use crate::{browser::format, widgets::error};

/// A text, its number, and whether that is known.
type Entry = (String, Option<f64>, bool);

#[component]
pub(super) fn Numbers(table: Table) -> impl IntoView {
    let words = Memo::new(move |_| {
        table
            .layout
            .with(|layout| layout.words.iter().map(|it| (it.text.clone(), it.number, it.is_known)).collect())
    });
    let weights = Memo::new(move |_| {
        table.layout.with(|layout| {
            layout.criteria.iter().map(|(name, weight)| (name.clone(), Some(*weight), true)).collect()
        })
    });
    let weigh = |name, weight: Option<f64>| {
        weight
            .filter(|weight| *weight >= 0.0)
            .map(|weight| Choice::Weight(name, weight))
            .ok_or_else(|| t!(preview_weight_form))
    };
    [
        entries(table, t!(preview_words), words, |text, number| Ok(Choice::Word(text, number))),
        entries(table, t!(preview_weights), weights, weigh),
    ]
}

fn entries(
    table: Table,
    title: String,
    entries: Memo<Vec<Entry>>,
    choice: fn(String, Option<f64>) -> Result<Choice, String>,
) -> AnyView {
    // The reader sorts words by their numbers, but a field must not move while the user goes from one to the next.
    let texts = Memo::new(move |before: Option<&Vec<String>>| {
        let now: Vec<String> = entries.with(|all| all.iter().map(|(text, ..)| text.clone()).collect());
        before
            .filter(|before| before.len() == now.len() && now.iter().all(|it| before.contains(it)))
            .cloned()
            .unwrap_or(now)
    });
    let field = move |text: String| {
        let (text, fault) = (StoredValue::new(text), RwSignal::new(None));
        let entry =
            Memo::new(move |_| entries.with(|all| all.iter().find(|it| it.0 == *text.read_value()).cloned()));
        let enter = move |event| {
            let number = typed::number(&event_target_value(&event), format::decimal_mark());
            let choice = number
                .map_err(|error| cell_error(&error))
                .and_then(|number| choice(text.get_value(), number));
            fault.set(choice.map(|choice| table.change(|options| options.choose(choice))).err());
        };
        view! {
            <label class="field" class:unreadable=move || entry.get().is_some_and(|(.., is_known)| !is_known)>
                <bdi>{text.get_value()}</bdi>
                <input
                    type="text"
                    inputmode="decimal"
                    placeholder=move || {
                        entry
                            .get()
                            .map(|(.., is_known)| if is_known { t!(preview_blank) } else { "?".into() })
                    }
                    aria-invalid=move || fault.with(|fault| fault.as_ref().map(|_| "true"))
                    prop:value=move || {
                        entry
                            .get()
                            .and_then(|(_, number, _)| number)
                            .map(format::editable)
                            .unwrap_or_default()
                    }
                    on:change=enter
                />
                {move || fault.get().map(error)}
            </label>
        }
    };
    view! {
        <fieldset class="preview-numbers" hidden=move || texts.with(Vec::is_empty)>
            <legend>{title}</legend>
            <For each=move || texts.get() key=Clone::clone children=field />
        </fieldset>
    }
    .into_any()
}

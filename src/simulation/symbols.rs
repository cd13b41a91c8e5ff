//! The model's formulas, with a key to their letters.

use knapsack_messages::t;
use leptos::prelude::*;

use crate::widgets::rich_with;

#[component]
pub fn Symbols() -> impl IntoView {
    let formulas = [
        (t!(symbols_error_formula), t!(symbols_error)),
        (t!(symbols_optimum_formula), t!(symbols_optimum)),
        (t!(symbols_equivalent_formula), t!(symbols_equivalent)),
    ];
    let letters = [
        t!(symbols_beta),
        t!(symbols_groups),
        t!(symbols_type),
        t!(symbols_expertise),
        t!(symbols_noise),
        t!(symbols_info_error),
        t!(symbols_impact),
    ];
    let entry = |(term, meaning): (String, String)| {
        view! {
            <dt>{mathematics(term)}</dt>
            <dd>{mathematics(meaning)}</dd>
        }
    };
    view! {
        <details class="symbols">
            <summary>{t!(symbols_title)}</summary>
            <dl>{formulas.map(entry)}</dl>
            <ul>{letters.map(|letter| view! { <li>{mathematics(letter)}</li> })}</ul>
        </details>
    }
}

/// Draws a message's `<var>` as a variable, and its `<index>` as one in a subscript.
pub fn mathematics(message: String) -> Vec<AnyView> {
    rich_with(message, |tag, letters| match tag {
        "index" => view! {
            <sub>
                <var>{letters}</var>
            </sub>
        }
        .into_any(),
        _ => view! { <var>{letters}</var> }.into_any(),
    })
}

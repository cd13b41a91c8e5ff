//! What is wrong with an entry, below it.

use leptos::prelude::*;

pub fn error(text: String) -> AnyView {
    view! {
        <p class="error" role="alert">
            {text}
        </p>
    }
    .into_any()
}

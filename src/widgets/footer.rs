//! The line at the foot of a page: whose model this is, and the licences.

use leptos::prelude::*;

use super::Notices;
use crate::browser::transfer;

#[component]
pub fn Footer() -> impl IntoView {
    let notices = Notices::get();
    // The single-file edition carries the text inside itself.
    let save_inline = move |event: web_sys::MouseEvent| {
        if let Some(text) =
            document().get_element_by_id("licences.txt").and_then(|inline| inline.text_content())
        {
            event.prevent_default();
            transfer::download(notices, "licences.txt", "text/plain", text.as_bytes());
        }
    };
    view! {
        <footer class="foot hint">
            "Everything is computed and kept on this device. The model is from Ge, Böttcher, Chou and D’Orsogna, "
            <a href="https://arxiv.org/abs/2409.13236" rel="noreferrer">"“A knapsack for collective decision-making”"</a>
            " (2024). " <a href="licences.txt" on:click=save_inline>"Licences"</a>
        </footer>
    }
}

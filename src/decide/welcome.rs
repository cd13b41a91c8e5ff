//! What this is, and three ways on, for a visitor who has no work here yet.

use knapsack_messages::t;
use leptos::prelude::*;

use crate::{browser::dom, document::Document, library::Library};

#[component]
pub fn Welcome() -> impl IntoView {
    let library = Library::get();
    let start = move |_| {
        dom::focus_soon(".budget input");
        library.start(Document::empty());
    };
    // The welcome goes with the first ballot, so the focus must have another place to come back to.
    let collect = |_| {
        if let Some(button) = dom::find("#collect") {
            dom::focus(&button);
            button.click();
        }
    };
    view! {
        <div class="welcome">
            <div>
                <h1>{t!(welcome_title)}</h1>
                <p>{t!(welcome_about)}</p>
            </div>
            <div class="buttons">
                <button class="primary" on:click=start>
                    {t!(welcome_own)}
                </button>
                <button aria-haspopup="dialog" on:click=collect>
                    {t!(welcome_workshop)}
                </button>
                <a class="button" href="#/learn">
                    {t!(welcome_learn)}
                </a>
            </div>
        </div>
    }
}

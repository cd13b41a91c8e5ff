//! Chooses the page for the address, and provides what all pages share.

use knapsack_messages::t;
use leptos::prelude::*;

use crate::{
    browser::{crash, dom, route::Route},
    decide::DecidePage,
    document::Store,
    lessons::host::LessonsHost,
    library,
    widgets::{Footer, Header, NoticeBoard, Notices, rich_with},
    workshop,
};

#[component]
pub fn App() -> impl IntoView {
    let route = Route::provide();
    let notices = Notices::provide();
    let store = Store::provide();
    library::connect(store);
    workshop::Room::provide();
    dom::keep_selection_on_click();
    Effect::new(move || crash::keep_for_rescue(store.document().get()));
    window_event_listener_untyped("newversion", move |_| {
        notices.inform(t!(page_new_version));
    });

    let page = Memo::new(move |_| route.page());
    let is_embedded =
        Memo::new(move |_| *page.read() == "explore" && route.setting("embed").as_deref() == Some("1"));
    view! {
        <Show when=move || {
            ["explore", "learn", "experiment"].contains(&page.read().as_str()) && !is_embedded.get()
        }>
            <library::UnsavedWork />
        </Show>
        {move || match page.get().as_str() {
            "" | "decide" => view! { <DecidePage /> }.into_any(),
            "explore" | "learn" | "ballot" | "vote" => ().into_any(),
            "experiment" => {
                // Other programs draw these.
                // The loader is about to start the ballot's own program.
                view! { <workshop::ExperimentPage /> }
                    .into_any()
            }
            "hand-in" => view! { <workshop::HandInPage /> }.into_any(),
            _ => view! { <NotFound /> }.into_any(),
        }}
        <LessonsHost />
        <Show when=move || !is_embedded.get()>
            <Footer />
            <NoticeBoard />
        </Show>
    }
}

#[component]
fn NotFound() -> impl IntoView {
    let link = |_: &str, words: String| view! { <a href="#/decide">{words}</a> }.into_any();
    view! {
        <Header title=t!(not_found_title) />
        <main class="splash">
            <h1>{t!(not_found_heading)}</h1>
            <p>{rich_with(t!(not_found_advice), link)}</p>
        </main>
    }
}

//! The bar at the top of a page.

use leptos::prelude::*;

use crate::browser::{dom, route::Route};

/// Names the page and links the others. Its children are the page's own buttons.
#[component]
pub fn Header(title: &'static str, #[prop(optional)] children: Option<Children>) -> impl IntoView {
    document().set_title(&format!("{title} · Collective Knapsack"));
    let link = move |name: &'static str| {
        let current = (name == title).then_some("page");
        view! { <a href=format!("#/{}", name.to_lowercase()) aria-current=current>{name}</a> }
    };
    // The link that led here was removed with the page before.
    let route = Route::get();
    dom::after_render(move || {
        if route.has_moved() && dom::focus_is_lost() {
            dom::focus_soon(".top [aria-current]");
        }
    });
    view! {
        <header class="top">
            <a class="brand" href="#/decide">"Collective Knapsack"</a>
            <nav aria-label="Pages">{["Decide", "Explore", "Learn"].map(link)}</nav>
            <div class="buttons">{children.map(|children| children())}</div>
        </header>
    }
}

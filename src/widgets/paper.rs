//! What goes on paper.

use leptos::{portal::Portal, prelude::*};

use crate::browser::dom;

/// While this exists, printing the page prints its children and nothing else. It is not shown on screen.
#[component]
pub fn Paper(children: ChildrenFn) -> impl IntoView {
    view! { <Portal><div class="paper">{children()}</div></Portal> }
}

/// Opens the browser's print dialog, once pending changes are drawn.
pub fn print_soon() {
    dom::after_render(|| _ = window().print());
}

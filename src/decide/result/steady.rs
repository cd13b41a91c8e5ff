//! Keeps what is being typed in its place on the screen, when a warning comes or goes in the result above it.
//!
//! Browsers' own scroll anchoring does nothing at the top of a page, and Safari has none.

use js_sys::Date;
use leptos::{ev, prelude::*};

use crate::browser::dom;

/// In milliseconds. By the time of a later result, the user may have scrolled on purpose.
const PROMPT: f64 = 600.0;

/// `track` reads the signals that can change the result's height.
pub fn keep_typing_in_place(track: impl Fn() + 'static) {
    let top = || {
        Some(dom::find(".grid input:focus, .result ~ .heading input:focus")?.get_bounding_client_rect().top())
    };
    let typed = StoredValue::new(None);
    dom::on_window(ev::beforeinput, move |_| {
        // Typing into a box that is out of sight scrolls to it, and that must stand.
        let foot = document().document_element().map_or(0.0, |page| f64::from(page.client_height()));
        typed.set_value(top().filter(|top| (0.0..foot).contains(top)).map(|top| (top, Date::now())));
    });
    dom::on_window(ev::focusout, move |_| _ = typed.try_set_value(None));
    Effect::new(move || {
        track();
        dom::after_render(move || {
            let before = typed.try_get_value().flatten().filter(|(_, time)| Date::now() - time < PROMPT);
            if let Some(shift) = before.and_then(|(before, _)| Some(top()? - before)) {
                window().scroll_by_with_x_and_y(0.0, shift);
            }
        });
    });
}

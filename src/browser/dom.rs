//! Small helpers for focus, events and chance.

use std::{cell::Cell, time::Duration};

use leptos::{
    ev::{self, EventDescriptor},
    prelude::*,
};
use rand::{Rng, SeedableRng};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlInputElement};

/// Listens on the window for as long as the calling component lives.
pub fn on_window<E: EventDescriptor + 'static>(event: E, handler: impl Fn(E::EventType) + 'static)
where
    E::EventType: JsCast,
{
    let listener = window_event_listener(event, handler);
    on_cleanup(move || listener.remove());
}

/// Lets typing replace the text of a `data-selects` box after a click or tap into it, as it does after Tab.
///
/// Such a box selects its text when it gets the focus. Safari would undo that when the button is released.
pub fn keep_selection_on_click() {
    let is_entering = StoredValue::new(false);
    let selecting = |event: &web_sys::MouseEvent| {
        let input: HtmlInputElement = event.target()?.dyn_into().ok()?;
        input.has_attribute("data-selects").then_some(input)
    };
    on_window(ev::mousedown, move |event| {
        is_entering.set_value(selecting(&event).is_some_and(|input| !has_focus(&input)));
    });
    on_window(ev::mouseup, move |event| {
        let Some(input) = selecting(&event).filter(|_| is_entering.get_value()) else { return };
        event.prevent_default();
        // A part that was selected by dragging stays so.
        if input.selection_start() == input.selection_end() {
            input.select();
        }
    });
}

/// None where the browser blocks it.
pub fn storage() -> Option<web_sys::Storage> {
    window().local_storage().ok()?
}

pub fn find(selector: &str) -> Option<HtmlElement> {
    document().query_selector(selector).ok()??.dyn_into().ok()
}

/// In pixels.
pub fn font_size(element: &Element) -> f64 {
    let size = || window().get_computed_style(element).ok()??.get_property_value("font-size").ok();
    size().and_then(|size| size.trim_end_matches("px").parse().ok()).unwrap_or(16.0)
}

/// Focuses an element, and selects its text so that typing replaces it.
pub fn focus(element: &HtmlElement) {
    let _ = element.focus();
    if let Some(input) = element.dyn_ref::<HtmlInputElement>() {
        input.select();
    }
}

/// Focuses the first match once pending changes have been drawn.
pub fn focus_soon(selector: impl Into<String>) {
    let selector = selector.into();
    after_render(move || {
        if let Some(element) = find(&selector) {
            focus(&element);
        }
    });
}

/// Scrolls to the first match if it lies below the window or at its very foot. The focus stays where it is.
pub fn reveal(selector: &str) {
    let foot = document().document_element().map_or(0.0, |page| 0.8 * f64::from(page.client_height()));
    find(selector)
        .filter(|element| element.get_bounding_client_rect().top() > foot)
        .inspect(|element| element.scroll_into_view());
}

/// Runs after the views have caught up with the signals, yet before the next key press is handled.
pub fn after_render(action: impl FnOnce() + 'static) {
    /// A change reaches nested views through a short chain of microtasks.
    const DEPTH: usize = 12;
    leptos::task::spawn_local(async move {
        for _ in 0..DEPTH {
            let _ =
                wasm_bindgen_futures::JsFuture::from(js_sys::Promise::resolve(&wasm_bindgen::JsValue::NULL))
                    .await;
        }
        action();
    });
}

pub async fn sleep(time: Duration) {
    let (wake, woken) = futures_channel::oneshot::channel();
    set_timeout(move || _ = wake.send(()), time);
    let _ = woken.await;
}

pub fn has_focus(element: &Element) -> bool {
    document().active_element().as_ref() == Some(element)
}

/// Whether the focused element has been removed or disabled.
pub fn focus_is_lost() -> bool {
    document().active_element().is_none_or(|element| element.matches("body, :disabled").unwrap_or(true))
}

/// For a control that goes once it is used: if the focus went with it, the first of these that exists gets it.
pub fn refocus(near: &'static [&'static str]) {
    after_render(move || {
        if let Some(element) = near.iter().copied().find_map(find).filter(|_| focus_is_lost()) {
            focus(&element);
        }
    });
}

/// An element id that no other has.
pub fn unique_id() -> String {
    thread_local!(static LAST: Cell<u32> = const { Cell::new(0) });
    LAST.set(LAST.get() + 1);
    format!("id{}", LAST.get())
}

/// A number that differs from device to device and from call to call. Never for simulation, which is seeded.
pub fn random() -> u32 {
    let seed = getrandom::u64().unwrap_or_else(|_| js_sys::Math::random().to_bits());
    rand_xoshiro::SplitMix64::seed_from_u64(seed).next_u32()
}

/// 128 bits that nobody can guess. `getRandomValues` works on plain `http://` too.
pub fn secret() -> u128 {
    let half = || u128::from(getrandom::u64().unwrap_or_else(|_| js_sys::Math::random().to_bits()));
    half() << 64 | half()
}

//! Makes a slide's type smaller until the slide fits. Only the browser knows how a text wraps.

use leptos::{ev, html, prelude::*};
use wasm_bindgen::prelude::*;
use web_sys::HtmlElement;

use crate::browser::dom;

/// Below this share of the usual size, or this many pixels, scrolling is the lesser evil.
const LEAST_SHARE: f64 = 0.6;
const LEAST_PIXELS: f64 = 11.0;
const STEP: f64 = 0.04;

#[wasm_bindgen]
extern "C" {
    type MutationObserver;
    #[wasm_bindgen(constructor)]
    fn new(changed: &Closure<dyn Fn()>) -> MutationObserver;
    #[wasm_bindgen(method)]
    fn observe(this: &MutationObserver, target: &HtmlElement, options: &JsValue);
    #[wasm_bindgen(method)]
    fn disconnect(this: &MutationObserver);
}

/// Fits it again whenever its content or the window changes, before that is painted.
pub fn keep_fitting(frame: NodeRef<html::Div>) {
    let refit = move || {
        if let Some(frame) = frame.try_get_untracked().flatten() {
            fit(&frame);
        }
    };
    dom::on_window(ev::resize, move |_| refit());
    Effect::new(move |_: Option<Option<Watch>>| {
        let frame = frame.get()?;
        let changed = Closure::<dyn Fn()>::new(move || {
            refit();
            // A button goes with its page, and the focus must stay in the presentation.
            dom::refocus(&[".stage[open] .stage-body"]);
        });
        let observer = MutationObserver::new(&changed);
        let options =
            r#"{"subtree":true,"childList":true,"characterData":true,"attributeFilter":["hidden"]}"#;
        observer.observe(&frame, &js_sys::JSON::parse(options).unwrap_or_default());
        // The first slide is drawn before its dialog opens, and has no size until then.
        request_animation_frame(refit);
        // The effect keeps its value for as long as it lives.
        Some(Watch { observer, _changed: changed })
    });
}

struct Watch {
    observer: MutationObserver,
    _changed: Closure<dyn Fn()>,
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

fn fit(frame: &HtmlElement) {
    let scale = |share: f64| _ = frame.style().set_property("--fit", &share.to_string());
    let mut share = 1.0;
    scale(share);
    let least = LEAST_SHARE.max(LEAST_PIXELS / dom::font_size(frame));
    while share > least
        && (frame.scroll_height() > frame.client_height() || frame.scroll_width() > frame.client_width())
    {
        share = least.max(share - STEP);
        scale(share);
    }
}

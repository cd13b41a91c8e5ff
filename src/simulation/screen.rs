//! Tells when a chart must be drawn again though its numbers are the same: its size, density or scheme changed.

use leptos::{ev, html, prelude::*};
use wasm_bindgen::prelude::*;
use web_sys::{MediaQueryList, ResizeObserver};

use crate::browser::dom;

#[derive(Clone, Copy)]
pub struct Screen {
    changed: Trigger,
    watch: StoredValue<Watch, LocalStorage>,
}

struct Watch {
    sizes: Option<ResizeObserver>,
    dark: Option<MediaQueryList>,
    _handler: Closure<dyn Fn()>,
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.sizes.iter().for_each(ResizeObserver::disconnect);
        self.dark.iter().for_each(|query| query.set_onchange(None));
    }
}

impl Screen {
    pub fn watch(frame: NodeRef<html::Div>) -> Self {
        let changed = Trigger::new();
        // Drawing may change the frame's height, which an observer must not do while it reports.
        let handler = Closure::<dyn Fn()>::new(move || request_animation_frame(move || changed.notify()));
        let dark = window().match_media("screen and (prefers-color-scheme: dark)").ok().flatten();
        dark.iter().for_each(|query| query.set_onchange(Some(handler.as_ref().unchecked_ref())));
        let sizes = ResizeObserver::new(handler.as_ref().unchecked_ref()).ok();
        let watch = StoredValue::new_local(Watch { sizes, dark, _handler: handler });
        frame.on_load(move |frame| {
            watch.try_with_value(|watch| watch.sizes.iter().for_each(|sizes| sizes.observe(&frame)));
        });
        dom::on_window(ev::resize, move |_| changed.notify());
        Self { changed, watch }
    }

    /// An effect that asks runs again on any of those changes.
    pub fn is_dark(self) -> bool {
        self.changed.track();
        self.watch.with_value(|watch| watch.dark.as_ref().is_some_and(MediaQueryList::matches))
    }
}

//! Turns a panic into a plain message with a download of the open work (see `web/failure.js`).

use std::cell::Cell;

use wasm_bindgen::prelude::*;

use crate::document::Document;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = knapsackHost)]
    fn crashed(detail: &str, work: Option<String>);
}

thread_local! {
    // Outside the signals, which may be locked at the moment of a panic.
    static OPEN: Cell<Option<Document>> = const { Cell::new(None) };
}

pub fn keep_for_rescue(document: Document) {
    OPEN.set(Some(document));
}

/// The open scenario as a file.
pub fn open_work() -> Option<String> {
    OPEN.take().map(|document| document.to_file())
}

pub fn report_panics(work: fn() -> Option<String>) {
    std::panic::set_hook(Box::new(move |panic| crashed(&panic.to_string(), work())));
}

//! Turns a panic into a plain message with a download of the open work (see `web/failure.js`).

use std::{cell::Cell, sync::Arc};

use knapsack_engine::Scenario;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = knapsackHost)]
    fn crashed(detail: &str, work: Option<String>);
}

thread_local! {
    // Outside the signals, which may be locked at the moment of a panic.
    static OPEN: Cell<Option<Arc<Scenario>>> = const { Cell::new(None) };
}

pub fn keep_for_rescue(scenario: Arc<Scenario>) {
    OPEN.set(Some(scenario));
}

pub fn report_panics() {
    std::panic::set_hook(Box::new(|panic| {
        let work = OPEN.take().map(|scenario| knapsack_formats::json::write(&scenario));
        crashed(&panic.to_string(), work);
    }));
}

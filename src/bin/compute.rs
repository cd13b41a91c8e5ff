//! The worker that decides, explains and simulates.

use knapsack_worker::{city, decide, reasons, simulate, workshop};
use wasm_bindgen::prelude::*;

/// Runs one job; `web/worker.js` calls it.
#[wasm_bindgen]
pub fn answer(job: &[u8], progress: js_sys::Function) -> Result<Vec<u8>, JsError> {
    let modules = [city::answer, decide::answer, reasons::answer, simulate::answer, workshop::answer];
    knapsack_worker::answer(job, progress, &modules)
}

fn main() {}

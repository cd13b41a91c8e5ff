//! The worker that reads and writes files.

use knapsack_worker::{files, workshop};
use wasm_bindgen::prelude::*;

/// Runs one job; `web/worker.js` calls it.
#[wasm_bindgen]
pub fn answer(job: &[u8], progress: js_sys::Function) -> Result<Vec<u8>, JsError> {
    knapsack_worker::answer(job, progress, &[files::answer, workshop::answer_scan])
}

fn main() {}

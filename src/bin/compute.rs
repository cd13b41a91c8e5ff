//! The worker that decides, explains and simulates.

use knapsack_worker::{Context, decide, reasons, simulate, workshop};
use wasm_bindgen::prelude::*;

/// Runs one job; `web/worker.js` calls it.
#[wasm_bindgen]
pub fn answer(job: &[u8], progress: js_sys::Function) -> Result<Vec<u8>, JsError> {
    let modules = [decide::answer, reasons::answer, simulate::answer, workshop::answer];
    // Progress is a courtesy: failing to report it must not fail the job.
    let context =
        Context::new(move |share| _ = progress.call1(&JsValue::NULL, &share.into()), js_sys::Date::now);
    Ok(knapsack_worker::answer(job, context, &modules)?)
}

fn main() {}

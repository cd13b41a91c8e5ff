//! The page.

use wasm_bindgen::prelude::*;

/// For the failure screen, when another program in the page has stopped.
#[wasm_bindgen(js_name = openWork)]
pub fn open_work() -> Option<String> {
    collective_knapsack::open_work()
}

fn main() {
    collective_knapsack::start_app();
}

//! Whether the browser may erase what the site has stored.

use js_sys::{Function, Promise, Reflect};
use leptos::prelude::window;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;

/// Whether the browser has promised to keep the site's storage until the user clears it.
pub async fn is_granted() -> bool {
    ask("persisted").await.unwrap_or(false)
}

/// Asks for that promise. Firefox passes the question on to the user.
pub async fn request() -> bool {
    ask("persist").await.unwrap_or(false)
}

/// Calls a method of `navigator.storage`, which a plain `http://` address and some browsers lack.
async fn ask(method: &str) -> Option<bool> {
    let storage = Reflect::get(&window().navigator(), &"storage".into()).ok().filter(|it| it.is_object())?;
    let method: Function = Reflect::get(&storage, &method.into()).ok()?.dyn_into().ok()?;
    let answer: Promise = method.call0(&storage).ok()?.dyn_into().ok()?;
    JsFuture::from(answer).await.ok()?.as_bool()
}

/// Without the promise, Safari's engine erases a site's storage after a week. Every browser on an iPhone has that engine.
pub fn erases_after_a_week() -> bool {
    let vendor = Reflect::get(&window().navigator(), &"vendor".into());
    vendor.ok().and_then(|vendor| vendor.as_string()).is_some_and(|vendor| vendor.starts_with("Apple"))
}

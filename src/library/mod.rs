//! Opening, saving and sharing scenarios.

use leptos::prelude::*;

#[component]
pub fn Actions() -> impl IntoView {}

#[component]
pub fn SaveStatus() -> impl IntoView {}

#[component]
pub fn Banners() -> impl IntoView {}

#[component]
pub fn CityComparison() -> impl IntoView {}

pub fn connect(store: crate::document::Store) {
    if let Some(example) = (crate::decide::examples::EXAMPLES[0].make)() {
        store.replace(example.into());
    }
}

//! Performance versus β for the open scenario.

use leptos::prelude::*;

#[component]
pub fn Performance() -> impl IntoView {}

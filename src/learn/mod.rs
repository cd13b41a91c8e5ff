//! The Learn page.

use leptos::prelude::*;

#[component]
pub fn LearnPage() -> impl IntoView {}

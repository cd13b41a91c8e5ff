//! The Explore page.

use leptos::prelude::*;

#[component]
pub fn ExplorePage() -> impl IntoView {}

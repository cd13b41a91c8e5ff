//! Ballots and presenting.

use leptos::prelude::*;

#[component]
pub fn Present() -> impl IntoView {}

#[component]
pub fn Collect() -> impl IntoView {}

#[component]
pub fn BallotPage() -> impl IntoView {}

#[component]
pub fn HandInPage() -> impl IntoView {}

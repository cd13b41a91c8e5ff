//! Reasons and conditions.

use leptos::prelude::*;

#[component]
pub fn RuleComparison() -> impl IntoView {}

#[component]
pub fn Details() -> impl IntoView {}

#[component]
pub fn AddCondition() -> impl IntoView {}

#[component]
pub fn Conditions() -> impl IntoView {}

#[component]
pub fn NoResult(
    scenario: std::sync::Arc<knapsack_engine::Scenario>,
    error: knapsack_engine::DecideError,
) -> impl IntoView {
    drop(scenario);
    view! { <p class="callout problem">{error.to_string()}</p> }
}

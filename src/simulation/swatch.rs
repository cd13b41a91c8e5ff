//! A short stretch of a rule's line.

use knapsack_charts::internal::RuleStyle;
use knapsack_engine::Method;
use leptos::prelude::*;

/// Decoration: the rule's name always stands beside it.
#[component]
pub fn Swatch(#[prop(into)] rule: Method) -> impl IntoView {
    swatch(RuleStyle::of(rule))
}

pub(super) fn swatch(RuleStyle { light, dark, dash, .. }: RuleStyle) -> impl IntoView {
    let (ink, gap) = if let [ink, gap, ..] = *dash { (2.0 * ink, 1.5 * gap) } else { (1.0, 0.0) };
    let style = format!("--light:#{light:06x};--dark:#{dark:06x};--ink:{ink}px;--period:{}px", ink + gap);
    view! { <span class="swatch" style=style></span> }
}

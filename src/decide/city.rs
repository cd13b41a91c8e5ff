//! The result beside what the city really funded.

use knapsack_engine::{Method, cities::CityRule};
use knapsack_messages::t;
use leptos::prelude::*;

use super::{Desk, on_screen};
use crate::{browser::dom, document::Store};

#[component]
pub fn CityComparison() -> impl IntoView {
    let desk = Desk::get();
    let blocks =
        Memo::new(move |_| desk.worded(|wording, decision| Some(wording.city(decision))).unwrap_or_default());
    view! {
        <Show when=move || !blocks.read().is_empty()>
            <section
                class="card stack"
                aria-labelledby="city"
                aria-busy=move || desk.result.busy.get().to_string()
            >
                <h2 id="city" tabindex="-1">
                    {t!(city_title)}
                </h2>
                <div class="city fades">{move || on_screen(blocks.get())}</div>
            </section>
        </Show>
    }
}

/// Whether the result is the city's, and the way from its rule to the knapsack and back.
#[component]
pub fn CityMatch() -> impl IntoView {
    let (store, desk) = (Store::get(), Desk::get());
    let rule = Memo::new(move |_| CityRule::of(&store.scenario()));
    let is_as_city = move || {
        let scenario = store.scenario();
        rule.get().is_some_and(|rule| rule.is_met_by(Method::of(&scenario), &scenario))
    };
    let switch = move |_| match rule.get().filter(|_| !is_as_city()) {
        Some(rule) => store.edit(|scenario| rule.apply(scenario)),
        None => store.edit(|scenario| scenario.counted_by = None),
    };
    view! {
        <Show when=move || rule.get().is_some()>
            <div class="callout">
                <p class="fades">
                    {move || desk.worded(|wording, decision| wording.city_match(decision))} " "
                    <button class="link" on:click=|_| dom::focus_soon("#city")>
                        {t!(result_see_city)}
                    </button>
                </p>
                <button on:click=switch>
                    {move || if is_as_city() { t!(result_try_knapsack) } else { t!(result_count_as_city) }}
                </button>
            </div>
        </Show>
    }
}

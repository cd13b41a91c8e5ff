//! The choice of rule.

use knapsack_engine::{Method, Way};
use knapsack_messages::t;
use knapsack_wording::{method_in_plain_words, method_name, way_name};
use leptos::prelude::*;

use crate::{decide::Desk, document::Store};

/// The place of a method's heading in the list.
fn family(method: Method) -> usize {
    match method {
        Method::Knapsack(rule) if rule.is_indirect() => 2,
        Method::Knapsack(rule) => usize::from(rule.uses_expertise()),
        Method::City(_) => 3,
    }
}

#[component]
pub fn RuleChoice() -> impl IntoView {
    let (store, desk) = (Store::get(), Desk::get());
    let chosen = Memo::new(move |_| Method::of(&store.scenario()));
    let option = move |method: Method| {
        view! {
            <option value=method.id() prop:selected=move || chosen.get() == method>
                {method_name(method)}
            </option>
        }
    };
    let headings = [
        t!(result_rules_direct),
        t!(result_rules_expert),
        t!(result_rules_indirect),
        t!(result_rules_cities),
    ];
    let group = |(place, label): (usize, String)| {
        let members = Method::all().filter(|&method| family(method) == place);
        view! { <optgroup label=label>{members.map(option).collect_view()}</optgroup> }
    };
    let choose = move |event| {
        if let Ok(method) = event_target_value(&event).parse::<Method>() {
            store.edit(|scenario| method.apply(scenario));
        }
    };
    view! {
        <div class="rule">
            <label for="rule">{t!(col_rule)}</label>
            <select id="rule" aria-describedby="rule-words" on:change=choose>
                {headings.into_iter().enumerate().map(group).collect_view()}
            </select>
            <button
                class="link"
                aria-haspopup="dialog"
                title=t!(ways_title)
                on:click=move |_| desk.ways_open.set(true)
            >
                {move || t!(ways_now, way = way_name(Way::of(&store.scenario())))}
            </button>
            <p id="rule-words" class="hint">
                {move || method_in_plain_words(chosen.get())}
            </p>
        </div>
    }
}

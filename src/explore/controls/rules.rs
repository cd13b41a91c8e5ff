//! The rules to compare.

use knapsack_engine::{Method, Rule};
use knapsack_messages::t;
use knapsack_wording::method_short_name;
use leptos::prelude::*;

use super::Lab;
use crate::{simulation::Swatch, widgets::Notices};

#[component]
pub fn RuleChips() -> impl IntoView {
    let (lab, notices) = (Lab::get(), Notices::get());
    let ticked = Memo::new(move |_| lab.settings.read().methods().to_vec());
    let toggle = move |rule: Method| {
        let before = ticked.get_untracked();
        let after = Method::all().filter(|other| before.contains(other) != (*other == rule));
        if lab.set("rules", &after.map(|rule| rule.id()).collect::<Vec<_>>().join(",")).is_err() {
            notices.confirm(t!(control_rules_needs_one));
        }
    };
    let chip = move |rule: Method| {
        view! {
            <button
                class="chip"
                aria-pressed=move || ticked.read().contains(&rule).to_string()
                on:click=move |_| toggle(rule)
            >
                <Swatch rule />
                {method_short_name(rule)}
            </button>
        }
    };
    let has_all = move || lab.settings.read().rules() == Rule::ALL;
    let all_or_few = move |_| _ = lab.set("rules", if has_all() { "mean,median" } else { "all" });
    view! {
        <fieldset>
            <legend>{t!(control_rules)}</legend>
            <div class="chips">
                {Method::all().map(chip).collect_view()} <button class="link" on:click=all_or_few>
                    {move || if has_all() { t!(control_rules_two) } else { t!(control_rules_all) }}
                </button> <a href="#/learn?step=rules">{t!(control_rules_learn)}</a>
            </div>
        </fieldset>
    }
}

//! A cloud of dots, shown too briefly to count.

use std::time::Duration;

use knapsack_messages::t;
use knapsack_workshop::dots::{self, FIELD, RADIUS};
use leptos::prelude::*;

use super::clicker;
use crate::{browser::dom, document::Store};

const GLIMPSE: Duration = Duration::from_millis(1500);

/// Shows the scenario's cloud number `page`.
#[component]
pub fn Glimpse(page: usize) -> impl IntoView {
    let scenario = untrack(|| Store::get().scenario());
    let mut clouds =
        scenario.projects.iter().filter_map(|project| Some((project.name.clone(), dots::cloud(project)?)));
    let (name, cloud) = clouds.nth(page).unwrap_or_default();
    let (is_shown, was_shown) = (RwSignal::new(false), RwSignal::new(false));
    // Numbered, so that an earlier showing's timer does not cut a later one short.
    let showings = StoredValue::new(0);
    let show = move || {
        if is_shown.get_untracked() {
            return;
        }
        is_shown.set(true);
        was_shown.set(true);
        let showing = showings.get_value() + 1;
        showings.set_value(showing);
        let hide = move || {
            if showings.try_get_value() == Some(showing) {
                is_shown.set(false);
            }
        };
        set_timeout(hide, GLIMPSE);
    };
    // Showing it is a step, and going back undoes that step.
    clicker::on_step(move |by| {
        match (by > 0, was_shown.get_untracked()) {
            (true, false) => show(),
            (false, true) => {
                is_shown.set(false);
                was_shown.set(false);
            }
            _ => return false,
        }
        true
    });
    // So that the space bar shows it.
    dom::focus_soon(".slide .primary");
    let dot = |&(x, y): &(f64, f64)| view! { <circle cx=x cy=y r=RADIUS /> };
    view! {
        <h2>{t!(present_cloud_question, name)}</h2>
        <svg
            class="cloud"
            role="img"
            aria-label=t!(present_cloud_label)
            viewBox=format!("0 0 {} {}", FIELD.0, FIELD.1)
        >
            <rect width=FIELD.0 height=FIELD.1 rx="0.3" />
            {move || is_shown.get().then(|| cloud.iter().map(dot).collect_view())}
        </svg>
        <p class="centred">
            <button class="primary" on:click=move |_| show()>
                {move || if was_shown.get() { t!(present_cloud_show_again) } else { t!(present_cloud_show) }}
            </button>
        </p>
        <p class="centred hint">{t!(present_cloud_keys)}</p>
    }
}

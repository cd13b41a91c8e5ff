//! How far a run is, with the buttons that pause it and show its table.

use leptos::prelude::*;

use super::{Phase, Simulation, pool::Status};
use crate::browser::format;

#[component]
pub fn Progress(
    simulation: Simulation,
    #[prop(into)] as_table: Signal<bool>,
    #[prop(into)] on_table: Callback<bool>,
) -> impl IntoView {
    let phase = Memo::new(move |_| simulation.phase());
    let can_act = move || matches!(phase.get(), Phase::Running | Phase::Paused);
    let toggle = move |_| simulation.set_paused(phase.get_untracked() == Phase::Running);
    view! {
        <div class="run">
            <span class="hint">{move || words(simulation.status.get())}</span>
            <progress aria-label="Progress of the simulation" value=move || simulation.status.get().share></progress>
            // Not `disabled`, which would drop the focus when the run ends.
            <button class="pause" aria-disabled=move || (!can_act()).to_string() on:click=toggle>
                {move || if phase.get() == Phase::Paused { "Resume" } else { "Pause" }}
            </button>
            <TableButton as_table on_table />
        </div>
    }
}

#[component]
pub fn TableButton(
    #[prop(into)] as_table: Signal<bool>,
    #[prop(into)] on_table: Callback<bool>,
) -> impl IntoView {
    view! {
        <button aria-pressed=move || as_table.get().to_string() on:click=move |_| on_table.run(!as_table.get_untracked())>"Table"</button>
    }
}

fn words(status: Status) -> String {
    let wanted = format::count(status.wanted as usize, "sample");
    match (status.phase, status.wanted) {
        (Phase::Done, 0) => "Exact, with no sampling".to_owned(),
        (_, 0) => String::new(),
        (Phase::Done, _) => wanted,
        _ => {
            let left = status.seconds_left.map(|seconds| format!(", {} left", duration(seconds)));
            format!("{} of {wanted}{}", format::fixed(status.samples as f64, 0), left.unwrap_or_default())
        }
    }
}

fn duration(seconds: f64) -> String {
    let (count, unit) = match seconds {
        ..90.0 => (seconds, "s"),
        ..5_400.0 => (seconds / 60.0, "min"),
        _ => (seconds / 3_600.0, "h"),
    };
    format!("{}\u{a0}{unit}", format::fixed(count.round().max(1.0), 0))
}

//! A simulation as a chart or a table, with what must be said beside it.

use knapsack_charts::internal::Spot;
use knapsack_engine::simulation::Results;
use knapsack_messages::{sentences, t};
use knapsack_wording::simulation::note;
use leptos::prelude::*;

use super::{Chart, Marks, Phase, Simulation, table::table};
use crate::widgets::retry;

/// The container that tests and embedders watch.
#[component]
pub fn Figure(
    simulation: Simulation,
    #[prop(into)] marks: Signal<Marks>,
    #[prop(into)] as_table: Signal<bool>,
    #[prop(optional)] on_pick: Option<Callback<Spot>>,
    /// For a page that shows [`Notes`] elsewhere.
    #[prop(optional)]
    without_notes: bool,
) -> impl IntoView {
    let Simulation { results, status, .. } = simulation;
    let phase = Memo::new(move |_| simulation.phase());
    let as_table = Memo::new(move |_| as_table.get());
    let state = move || match phase.get() {
        Phase::Idle => None,
        Phase::Running => Some("running"),
        Phase::Paused | Phase::Failed(_) => Some("paused"),
        Phase::Done => Some("done"),
    };
    let failure = move || {
        let Phase::Failed(error) = phase.get() else { return None };
        Some(view! { <div role="alert">{retry(error, move || simulation.retry())}</div> })
    };
    let body = move || match as_table.get() {
        true => view! {
            <div
                class="chart-table scrolls fades"
                tabindex="0"
                role="group"
                aria-label=t!(simulation_table_label)
            >
                {move || results.get().map(|results| table(&results))}
            </div>
        }
        .into_any(),
        false => view! { <Chart results marks on_pick /> }.into_any(),
    };
    view! {
        <div
            class="simulation"
            data-simulation=state
            data-samples=move || status.get().samples.to_string()
            aria-busy=move || status.get().stale.to_string()
        >
            {failure}
            <div class="chart-box">{body}</div>
            {(!without_notes).then(|| view! { <Notes simulation /> })}
        </div>
    }
}

/// What the simulation assumes or leaves out.
#[component]
pub fn Notes(simulation: Simulation) -> impl IntoView {
    let notes =
        Memo::new(move |_| simulation.results.get().map(|results| notes(&results)).unwrap_or_default());
    view! {
        <p class="hint" hidden=move || notes.read().is_empty()>
            {notes}
        </p>
    }
}

fn notes(results: &Results) -> String {
    let mut notes: Vec<_> = results.settings.notes().into_iter().map(note).collect();
    if results.unproven > 0 {
        notes.push(t!(simulation_unproven, count = results.unproven));
    }
    sentences(notes)
}

/// What the results show. A screen reader hears it once they stand still, not at every sharpening.
#[component]
pub fn Sentence(
    simulation: Simulation,
    #[prop(into)] words: Callback<std::sync::Arc<Results>, String>,
) -> impl IntoView {
    let text =
        Memo::new(move |_| simulation.results.get().map(|results| words.run(results)).unwrap_or_default());
    let spoken =
        Memo::new(move |_| if simulation.phase() == Phase::Running { String::new() } else { text.get() });
    view! {
        <div class="sentence" aria-busy=move || simulation.status.get().stale.to_string()>
            <p class="fades" aria-hidden=move || (!spoken.read().is_empty()).to_string()>
                {text}
            </p>
            <p class="visually-hidden" role="status">
                {spoken}
            </p>
        </div>
    }
}

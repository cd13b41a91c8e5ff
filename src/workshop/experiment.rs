//! The way into the ready-made class experiment.

use knapsack_engine::Scenario;
use knapsack_messages::t;
use knapsack_workshop::{dots, rehearsal};
use leptos::prelude::*;

use crate::{
    browser::{dom, route::Route},
    document::Store,
    library::Library,
    widgets::Header,
};

#[component]
pub fn ExperimentPage() -> impl IntoView {
    let (route, library) = (Route::get(), Library::get());
    let start = move |experiment: fn(u64) -> Scenario| {
        library.start(experiment(dom::random().into()).into());
        route.push("#/decide?present");
    };
    view! {
        <Header title=t!(experiment_title) />
        <main class="page experiment">
            <section class="card stack">
                <h1>{t!(experiment_heading)}</h1>
                <p>{t!(experiment_about)}</p>
                <ol class="stack">
                    <li>{t!(experiment_step_scan)}</li>
                    <li>{t!(experiment_step_guess)}</li>
                    <li>{t!(experiment_step_hand_in)}</li>
                    <li>{t!(experiment_step_reveal)}</li>
                </ol>
                <div class="buttons">
                    <button class="primary" on:click=move |_| start(dots::experiment)>
                        {t!(experiment_start)}
                    </button>
                    <button on:click=move |_| start(rehearsal::experiment)>{t!(experiment_rehearse)}</button>
                </div>
                <p class="hint">{t!(experiment_without_room)}</p>
                <p class="hint">{t!(experiment_hint)}</p>
            </section>
        </main>
    }
}

/// Says on Decide that the ballots are simulated, whatever has become of the title and the note.
#[component]
pub fn RehearsalNote() -> impl IntoView {
    let store = Store::get();
    move || {
        let scenario = store.scenario();
        rehearsal::is_simulated(&scenario).then(|| {
            view! {
                <p class="callout warning banner">
                    <span>{t!(rehearsal_banner, real = rehearsal::real_ballots(&scenario))}</span>
                    <a href="#/experiment">{t!(rehearsal_for_real)}</a>
                </p>
            }
        })
    }
}

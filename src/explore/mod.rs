//! The Explore page: performance under any settings, and why it is so.

mod address;
mod answer;
mod controls;
mod download;
mod findings;
mod groups;
mod lab;
mod names;
mod present;
mod questions;
mod ranking;
mod share;
mod town;
mod walkthrough;

use knapsack_engine::simulation::Settings;
use knapsack_messages::t;
use leptos::prelude::*;

use self::{
    address::Choices,
    controls::{AllControls, FirstControls, StartChoice},
    findings::{Answer, Caption, Curves, Key, Verdict, curves_hint, heading, scene},
    groups::Groups,
    lab::Lab,
    questions::{QUESTIONS, Question},
    town::Town,
};
use crate::{
    simulation::{Notes, Progress, Symbols},
    widgets::Header,
};

/// The address at which this page shows these settings.
pub fn address(settings: Settings) -> String {
    Choices { settings, ..Choices::default() }.address()
}

#[component]
pub fn ExplorePage() -> impl IntoView {
    let lab = Lab::provide();
    let is_embedded = Memo::new(move |_| lab.choices.read().is_embedded);
    move || if is_embedded.get() { view! { <Embedded /> }.into_any() } else { view! { <Whole /> }.into_any() }
}

#[component]
fn Whole() -> impl IntoView {
    let lab = Lab::get();
    let is_for_class = Memo::new(move |_| lab.choices.read().controls.is_some());
    let as_table = Signal::derive(move || lab.choices.read().as_table);
    let (wants_all, is_stepping) = (RwSignal::new(false), RwSignal::new(false));
    let shows_all = Memo::new(move |_| wants_all.get() && !is_for_class.get());
    let has_verdict = Memo::new(move |_| lab.shows_verdict());
    let left = move || match shows_all.get() {
        true => view! { <AllControls /> }.into_any(),
        false => view! {
            <Groups />
            <FirstControls />
            <Town>
                <button class="link" on:click=move |_| is_stepping.set(true)>
                    {t!(explore_town_step_through)}
                </button>
            </Town>
        }
        .into_any(),
    };
    view! {
        <Header title=t!(page_explore)>
            <download::Download />
            <share::Share />
            <present::Present />
        </Header>
        <main class="page explore" class:tall=move || lab.settings.read().has_panels()>
            <Faults />
            {move || (!is_for_class.get()).then(|| view! { <Questions wants_all /> })}
            <div class="card explore-chart">
                <div class="explore-heading">
                    <h1>{move || heading(lab)}</h1>
                    <p class="hint">{move || scene(lab)}</p>
                    <Answer />
                </div>
                // On a phone the chart stays in view, and its notes must not.
                <Curves as_table without_notes=true />
                <div class="explore-reading">
                    <p class="hint">{move || curves_hint(lab)}</p>
                    <Verdict />
                    <Notes simulation=lab.simulation />
                    <Caption />
                    <Key />
                    <Progress
                        simulation=lab.simulation
                        as_table
                        on_table=move |on| lab.change("view", |choices| choices.as_table = on)
                    />
                </div>
            </div>
            <section class="card explore-controls" class:long=shows_all aria-label=t!(explore_settings)>
                {left}
            </section>
            <Show when=move || has_verdict.get()>
                <div class="explore-more">
                    <ranking::Ranking />
                    <div class="card">
                        <Symbols />
                    </div>
                </div>
            </Show>
            <walkthrough::Walkthrough open=is_stepping />
        </main>
    }
}

/// The chart and a teacher's controls, for a frame in another page.
#[component]
fn Embedded() -> impl IntoView {
    let lab = Lab::get();
    document().set_title(&t!(page_title, title = t!(page_explore)));
    let waits = Memo::new(move |_| lab.choices.read().hides_verdict);
    view! {
        <main class="embedded">
            <Faults />
            <h1>{move || heading(lab)}</h1>
            <Curves as_table=Signal::derive(move || lab.choices.read().as_table) />
            // It is shown only as the answer to a question, but the chart's words are always there to be read aloud.
            <div class:visually-hidden=move || !waits.get()>
                <Answer />
                <Verdict />
            </div>
            <FirstControls />
        </main>
    }
}

#[component]
fn Questions(wants_all: RwSignal<bool>) -> impl IntoView {
    let lab = Lab::get();
    let chip = move |question: &'static Question| {
        view! {
            <button
                aria-pressed=move || (lab.choices.read().question == Some(question)).to_string()
                on:click=move |_| lab.start(question.settings(), Some(question))
            >
                {(question.title)()}
            </button>
        }
    };
    let open = move || lab.choices.read().question.map_or("", |question| question.id);
    let option = move |question: &'static Question| {
        view! {
            <option value=question.id prop:selected=move || open() == question.id>
                {(question.title)()}
            </option>
        }
    };
    let choose = move |event| {
        if let Some(question) = QUESTIONS.iter().find(|question| question.id == event_target_value(&event)) {
            lab.start(question.settings(), Some(question));
        }
    };
    view! {
        <div class="question-bar">
            // A phone has this in place of the row of buttons.
            <select class="question-choice" aria-label=t!(explore_questions) on:change=choose>
                <option disabled prop:selected=move || open().is_empty()>
                    {t!(explore_choose_question)}
                </option>
                {QUESTIONS.iter().map(option).collect_view()}
            </select>
            <div class="question-list" role="group" aria-label=t!(explore_questions)>
                {QUESTIONS.iter().map(chip).collect_view()}
            </div>
            <StartChoice />
            <button
                aria-expanded=move || wants_all.get().to_string()
                on:click=move |_| wants_all.update(|all| *all = !*all)
            >
                {t!(explore_all_settings)}
            </button>
        </div>
    }
}

#[component]
fn Faults() -> impl IntoView {
    /// An address can hold any number of them.
    const MOST: usize = 10;
    let lab = Lab::get();
    move || {
        let faults = lab.faults.get();
        let items = faults.iter().take(MOST).map(|fault| view! { <li>{fault.clone()}</li> }).collect_view();
        (!faults.is_empty()).then(|| {
            view! {
                <div class="callout warning explore-faults" role="alert">
                    <p>{t!(explore_address_faults, count = faults.len())}</p>
                    <ul>{items}</ul>
                </div>
            }
        })
    }
}

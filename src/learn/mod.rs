//! The Learn page: a lesson of six things to do, then the twelve rules.

mod lesson;
mod parts;
mod rules;
mod steps;

use std::sync::Arc;

use knapsack_engine::{Decision, Group, Scenario};
use knapsack_messages::t;
use knapsack_worker::decide::Decide;
use leptos::prelude::*;

use self::{
    lesson::{Attempt, StepView},
    steps::STEPS,
};
use crate::{
    browser::{computed, dom, route::Route},
    widgets::{Header, Notices},
};

/// The address of a step, counted from 0. The rules follow the last.
fn address(step: usize) -> String {
    if step < STEPS.len() { format!("#/learn?step={}", step + 1) } else { "#/learn?step=rules".to_owned() }
}

/// Kept by the app, so that a look at another page does not undo the lesson.
#[derive(Clone, Copy, Default)]
pub struct Attempts([Attempt; STEPS.len()]);

#[component]
pub fn LearnPage(attempts: Attempts) -> impl IntoView {
    let route = Route::get();
    let step = Memo::new(move |_| match route.setting("step") {
        None => Some(0),
        Some(text) if text == "rules" => Some(STEPS.len()),
        Some(text) => text.parse::<usize>().ok()?.checked_sub(1).filter(|&step| step < STEPS.len()),
    });
    let current = Memo::new(move |_| step.get().unwrap_or(0));
    let Attempts(attempts) = attempts;
    Effect::new(move |before: Option<usize>| {
        if before.is_some_and(|before| before != current.get()) {
            dom::focus_soon("#step-title");
        }
        current.get()
    });
    let names = STEPS.iter().map(|step| (step.short_title)()).chain([t!(learn_rules_title)]);
    let links = names.enumerate().map(|(index, name)| {
        let is_done = move || attempts.get(index).is_some_and(|attempt| attempt.is_done.get());
        view! {
            <a
                href=address(index)
                aria-current=move || (current.get() == index).then_some("step")
                class:done=is_done
            >
                <b>{index + 1}</b>
                <span>{name}</span>
                <span class="visually-hidden">{move || is_done().then(|| t!(learn_step_done))}</span>
            </a>
        }
    });
    let body = move || match attempts.get(current.get()) {
        Some(&attempt) => view! { <StepView index=current.get() attempt /> }.into_any(),
        None => view! { <rules::Rules /> }.into_any(),
    };
    view! {
        <Header title=t!(page_learn)>
            <a class="button wide-only" href="#/experiment">
                {t!(learn_experiment)}
            </a>
        </Header>
        <main class="page learn">
            <nav class="steps" aria-label=t!(learn_lesson)>
                {links.collect_view()}
            </nav>
            <p class="callout warning" hidden=move || step.get().is_some()>
                {t!(learn_no_such_step)}
            </p>
            {body}
        </main>
    }
}

/// What the engine decides for one of the lesson's scenarios, under the scenario's rule.
fn decided(scenario: impl Fn() -> Scenario + 'static) -> Memo<Option<Decision>> {
    let result = computed(move || {
        Some(Decide { scenario: Arc::new(scenario()), ballots: Default::default(), seconds: 10.0 })
    });
    let notices = Notices::get();
    Effect::new(move || result.error.get().into_iter().for_each(|error| notices.warn(error.to_string())));
    Memo::new(move |_| result.answer.get()?.output.clone().ok())
}

/// The lesson never shows a scenario's own names, so a group is called by where it stands.
fn expert(expertise: f64) -> Group {
    let mut group = Group::new(expertise.to_string());
    group.expertise = Some(expertise);
    group
}

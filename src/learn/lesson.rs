//! The shape of every step: predict, try, and see why.

use leptos::prelude::*;

use super::{address, steps::STEPS};
use crate::browser::dom;

pub struct Step {
    pub short_title: &'static str,
    pub title: &'static str,
    pub story: &'static str,
    pub question: &'static str,
    pub answers: &'static [&'static str],
    /// The place of the right one in `answers`.
    pub right: usize,
    pub task: &'static str,
    /// What to take away, shown once the task is done.
    pub moral: &'static str,
    /// The thing to do. It sets the signal once it has been done.
    pub activity: fn(RwSignal<bool>) -> AnyView,
}

/// How far the learner is in one step.
#[derive(Clone, Copy, Default)]
pub struct Attempt {
    prediction: RwSignal<Option<usize>>,
    pub is_done: RwSignal<bool>,
}

#[component]
pub fn StepView(index: usize, attempt: Attempt) -> impl IntoView {
    let (step, Attempt { prediction, is_done }) = (&STEPS[index], attempt);
    let is_over = Memo::new(move |_| is_done.get());
    let is_locked = move || prediction.get().is_none();
    let answers = step.answers.iter().enumerate().map(|(place, &answer)| {
        view! {
            <label class="choice">
                <input type="radio" name="prediction" prop:checked=move || prediction.get() == Some(place) on:change=move |_| prediction.set(Some(place)) />
                {answer}
            </label>
        }
    });
    let outcome = move || {
        let verdict = match prediction.get_untracked() {
            Some(place) if place == step.right => "You predicted it.".to_owned(),
            _ => format!("Not what you predicted. The answer is: {}.", step.answers[step.right]),
        };
        view! { <div class="callout"><b>{verdict}</b> <p>{step.moral}</p></div> }
    };
    let give_up = move |_| {
        is_done.set(true);
        dom::focus_soon("#next-step");
    };
    let next = STEPS.get(index + 1).map_or("The twelve rules", |next| next.short_title);
    view! {
        <div class="step">
            <section class="card stack step-story" aria-labelledby="step-title">
                <h1 id="step-title" tabindex="-1">{step.title}</h1>
                <p>{step.story}</p>
                <fieldset disabled=is_over>
                    <legend>"Predict first. " {step.question}</legend>
                    {answers.collect_view()}
                </fieldset>
            </section>
            <section class="card stack step-activity" aria-labelledby="task-title">
                <div>
                    <h2 id="task-title">"Try it"</h2>
                    <p class="task">{move || if is_locked() { "Choose your prediction to start." } else { step.task }}</p>
                </div>
                <fieldset class="stack" disabled=is_locked aria-labelledby="task-title">{untrack(|| (step.activity)(is_done))}</fieldset>
            </section>
            <div class="step-outcome">
                <div role="status">{move || is_over.get().then(outcome)}</div>
                <div class="spread">
                    <a id="next-step" class="button" class:primary=is_over href=address(index + 1)>"Next: " {next}</a>
                    <button class="link" hidden=move || is_locked() || is_over.get() on:click=give_up>"Show me the answer"</button>
                </div>
            </div>
        </div>
    }
}

//! The shape of every step: predict, try, and see why.

use knapsack_messages::{sentences, t};
use leptos::prelude::*;

use super::{address, steps::STEPS};
use crate::browser::dom;

pub struct Step {
    pub short_title: fn() -> String,
    pub title: fn() -> String,
    pub story: fn() -> String,
    pub question: fn() -> String,
    pub answers: &'static [fn() -> String],
    /// The place of the right one in `answers`.
    pub right: usize,
    pub task: fn() -> String,
    /// What to take away, shown once the task is done.
    pub moral: fn() -> String,
    /// The thing to do.
    pub activity: fn(Attempt) -> AnyView,
}

/// How far the learner is in one step.
#[derive(Clone, Copy, Default)]
pub struct Attempt {
    pub prediction: RwSignal<Option<usize>>,
    pub is_done: RwSignal<bool>,
    gave_up: Trigger,
}

impl Attempt {
    /// Marks the step as done the first time that `reached` holds.
    pub fn done_when(self, reached: impl Fn() -> bool + 'static) {
        Effect::new(move || {
            if reached() {
                self.is_done.set(true);
            }
        });
    }

    /// Shows the answer.
    pub fn give_up(self) {
        self.gave_up.notify();
        self.is_done.set(true);
    }

    /// Does the task for a learner who asks for the answer or comes back to it, so that the picture bears it out.
    pub fn demonstrate(self, task: impl Fn() + 'static) {
        Effect::new(move |before: Option<()>| {
            self.gave_up.track();
            if before.is_some() || self.is_done.get_untracked() {
                task();
            }
        });
    }
}

#[component]
pub fn StepView(index: usize, attempt: Attempt) -> impl IntoView {
    let (step, Attempt { prediction, is_done, .. }) = (&STEPS[index], attempt);
    let is_over = Memo::new(move |_| is_done.get());
    let answers = step.answers.iter().enumerate().map(|(place, &answer)| {
        let is_right = move || is_over.get() && place == step.right;
        let is_spent = move || is_over.get() && place != step.right && prediction.get() != Some(place);
        view! {
            <label
                class="choice"
                class:right=is_right
                class:picked=move || prediction.get() == Some(place)
                hidden=is_spent
            >
                <input
                    type="radio"
                    name="prediction"
                    prop:checked=move || prediction.get() == Some(place)
                    on:change=move |_| prediction.set(Some(place))
                />
                {answer()}
                <b aria-hidden="true">
                    {move || is_over.get().then_some(if place == step.right { "✓" } else { "✕" })}
                </b>
            </label>
        }
    });
    let outcome = move || {
        let verdict = match prediction.get_untracked() {
            Some(place) if place == step.right => t!(learn_predicted_right),
            Some(_) => t!(learn_predicted_wrong, answer = step.answers[step.right]()),
            None => t!(learn_answer, answer = step.answers[step.right]()),
        };
        view! {
            <div class="callout">
                <b>{verdict}</b>
                <p>{(step.moral)()}</p>
            </div>
        }
    };
    let give_up = move |_| {
        attempt.give_up();
        dom::focus_soon("#next-step");
    };
    let next = STEPS.get(index + 1).map_or_else(|| t!(learn_rules_title), |next| (next.short_title)());
    view! {
        <div class="step">
            <section class="card stack step-story" aria-labelledby="step-title">
                <h1 id="step-title" tabindex="-1">
                    {(step.title)()}
                </h1>
                <p>{(step.story)()}</p>
                <fieldset disabled=is_over>
                    <legend>{sentences([t!(learn_predict), (step.question)()])}</legend>
                    {answers.collect_view()}
                </fieldset>
            </section>
            <section class="card stack step-activity" aria-labelledby="task-title">
                <div>
                    <h2 id="task-title">{t!(learn_try)}</h2>
                    <p class="task">{(step.task)()}</p>
                </div>
                <fieldset class="stack" aria-labelledby="task-title">
                    {untrack(|| (step.activity)(attempt))}
                </fieldset>
                <button
                    class="primary see-answer"
                    hidden=move || !is_over.get()
                    on:click=|_| dom::focus_soon("#outcome")
                >
                    {t!(learn_see_answer)}
                    " "
                    <span aria-hidden="true">"↓"</span>
                </button>
            </section>
            <div id="outcome" class="step-outcome" tabindex="-1">
                <div role="status">{move || is_over.get().then(outcome)}</div>
                <div class="spread">
                    <a id="next-step" class="button" class:primary=is_over href=address(index + 1)>
                        {t!(learn_next, step = next)}
                    </a>
                    <button class="link" hidden=is_over on:click=give_up>
                        {t!(learn_give_up)}
                    </button>
                </div>
            </div>
        </div>
    }
}

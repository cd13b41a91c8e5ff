//! Which rule should we use? A few plain questions, then a recommendation.

use knapsack_engine::explanation::Knowledge;
use knapsack_worker::reasons::{Finding, Question};
use leptos::prelude::*;

use super::inquiry::{Inquiry, Reply};
use crate::document::Store;

#[component]
pub fn Adviser() -> impl IntoView {
    let store = Store::get();
    let [numbers, known, surely, disclosed] = [true, false, false, true].map(RwSignal::new);
    let knowledge = Memo::new(move |_| match (numbers.get(), known.get() && disclosed.get(), surely.get()) {
        (false, ..) => Knowledge::Ranks,
        (true, false, _) => Knowledge::Scores,
        (true, true, false) => Knowledge::RoughExpertise,
        (true, true, true) => Knowledge::SureExpertise,
    });
    let inquiry = Inquiry::new(Box::new(move |_, _| Some(Question::Advice(knowledge.get()))));
    let advised = Memo::new(move |_| {
        inquiry
            .read(|_, finding| if let Finding::Advice(advice) = finding { Some(advice.rule) } else { None })
    });
    let is_in_use = move || advised.get() == Some(store.scenario().rule);
    let adopt = move |_| {
        if let Some(rule) = advised.get().filter(|_| !inquiry.is_busy()) {
            store.edit(|scenario| scenario.rule = rule);
        }
    };
    view! {
        <div class="adviser">
            <div class="stack">
                {either("Can the groups put a number on each project's value?", numbers, ["Yes", "No, they can only rank them"])}
                <div class="stack" hidden=move || !numbers.get()>
                    {either("Is it known which group is expert in what?", known, ["Yes", "No"])}
                    <div class="stack" hidden=move || !known.get()>
                        {either("How surely is that known?", surely, ["Almost certainly", "Roughly"])}
                        {either("Will the groups disclose their expertise?", disclosed, ["Yes", "No, only their scores"])}
                    </div>
                </div>
            </div>
            <div class="stack">
                <Reply inquiry />
                <div class="buttons" hidden=move || advised.get().is_none()>
                    <button aria-disabled=move || is_in_use().to_string() on:click=adopt>
                        {move || if is_in_use() { "This rule is in use" } else { "Use this rule" }}
                    </button>
                </div>
                <p class="visually-hidden" role="status">{move || advised.get().map(|rule| format!("The advice is: {}.", rule.name()))}</p>
            </div>
        </div>
    }
}

/// A question with the labels of its answers `true` and `false`.
fn either(question: &'static str, answer: RwSignal<bool>, labels: [&'static str; 2]) -> AnyView {
    let choice = |(value, label): (bool, &'static str)| {
        view! {
            <label class="choice">
                <input type="radio" name=question prop:checked=move || answer.get() == value on:change=move |_| answer.set(value) />
                {label}
            </label>
        }
    };
    view! { <fieldset><legend>{question}</legend>{[true, false].into_iter().zip(labels).map(choice).collect_view()}</fieldset> }.into_any()
}

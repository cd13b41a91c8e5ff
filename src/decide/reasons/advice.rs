//! Which rule should we use? A few plain questions, then a recommendation.

use knapsack_engine::{Method, explanation::Knowledge};
use knapsack_messages::t;
use knapsack_wording::rule_name;
use knapsack_worker::reasons::{Finding, Question};
use leptos::prelude::*;

use super::inquiry::{Inquiry, Reply};
use crate::{browser::dom, decide::Desk, document::Store};

#[component]
pub fn Adviser() -> impl IntoView {
    let (store, desk) = (Store::get(), Desk::get());
    let [numbers, clashing, known, surely, disclosed] = [true, false, false, false, true].map(RwSignal::new);
    let knowledge = Memo::new(move |_| match (numbers.get(), known.get() && disclosed.get(), surely.get()) {
        (false, ..) => Knowledge::Ranks,
        _ if clashing.get() => Knowledge::OwnInterests,
        (true, false, _) => Knowledge::Scores,
        (true, true, false) => Knowledge::RoughExpertise,
        (true, true, true) => Knowledge::SureExpertise,
    });
    let inquiry = Inquiry::new(Box::new(move |_, _| Some(Question::Advice(knowledge.get()))));
    let advised = Memo::new(move |_| {
        inquiry
            .read(|_, finding| if let Finding::Advice(advice) = finding { Some(advice.rule) } else { None })
    });
    let is_in_use = move || advised.get().map(Method::Knapsack) == Some(Method::of(&store.scenario()));
    let reservation = move || desk.worded(|wording, decision| wording.reservation(decision));
    let adopt = move |_| {
        if let Some(rule) = advised.get().filter(|_| !inquiry.is_busy()) {
            store.edit(|scenario| Method::Knapsack(rule).apply(scenario));
        }
    };
    view! {
        {move || reservation().map(|text| view! { <p>{text}</p> })}
        <div class="adviser">
            <div class="stack">
                {either(t!(advice_ask_numbers), numbers, [t!(advice_yes), t!(advice_only_ranks)])}
                <div hidden=move || {
                    !numbers.get()
                }>{either(t!(advice_ask_interests), clashing, [t!(advice_yes), t!(advice_same_aims)])}</div>
                <div class="stack" hidden=move || !numbers.get() || clashing.get()>
                    {either(t!(advice_ask_known), known, [t!(advice_yes), t!(advice_no)])}
                    <div class="stack" hidden=move || !known.get()>
                        {either(
                            t!(advice_ask_surely),
                            surely,
                            [t!(advice_almost_certainly), t!(advice_roughly)],
                        )}
                        {either(
                            t!(advice_ask_disclosed),
                            disclosed,
                            [t!(advice_yes), t!(advice_only_scores)],
                        )}
                    </div>
                </div>
            </div>
            <div class="stack">
                <Reply inquiry />
                <div class="buttons" hidden=move || advised.get().is_none()>
                    <button aria-disabled=move || is_in_use().to_string() on:click=adopt>
                        {move || if is_in_use() { t!(advice_in_use) } else { t!(advice_use) }}
                    </button>
                </div>
                <p class="visually-hidden" role="status">
                    {move || advised.get().map(|rule| t!(advice_announced, rule = rule_name(rule)))}
                </p>
            </div>
        </div>
    }
}

/// A question with the labels of its answers `true` and `false`.
fn either(question: String, answer: RwSignal<bool>, labels: [String; 2]) -> AnyView {
    let name = dom::unique_id();
    let choice = |(value, label): (bool, String)| {
        view! {
            <label class="choice">
                <input
                    type="radio"
                    name=name.clone()
                    prop:checked=move || answer.get() == value
                    on:change=move |_| answer.set(value)
                />
                {label}
            </label>
        }
    };
    view! {
        <fieldset>
            <legend>{question}</legend>
            {[true, false].into_iter().zip(labels).map(choice).collect_view()}
        </fieldset>
    }
    .into_any()
}

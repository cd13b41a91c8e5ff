//! The list of conditions, with what each costs.

use knapsack_engine::{Constraint, DecideError};
use knapsack_messages::t;
use knapsack_worker::reasons::{Finding, Question, Topic};
use leptos::prelude::*;

use super::{editor::Editor, inquiry::Inquiry};
use crate::{
    browser::{dom, format},
    decide::Desk,
    document::Store,
    widgets::Dialog,
};

#[component]
pub fn AddCondition() -> impl IntoView {
    let open = RwSignal::new(false);
    view! {
        <button id="add-condition" on:click=move |_| open.set(true)>
            {t!(conditions_add)}
        </button>
        <Dialog open title=t!(editor_add_title)>
            <Editor open index=None />
        </Dialog>
    }
}

#[component]
pub fn Conditions() -> impl IntoView {
    let (store, result) = (Store::get(), Desk::get().result);
    let sentences = Memo::new(move |_| {
        let scenario = store.scenario();
        let wording = format::wording(&scenario);
        (0..scenario.constraints.len()).map(|index| wording.condition(index)).collect::<Vec<_>>()
    });
    let inquiry = Inquiry::about(|scenario| (!scenario.constraints.is_empty()).then_some(Topic::Conditions));
    // Costs and conflicts go by place in the list, so they are shown only beside the list that they are for.
    let costs = Memo::new(move |_| {
        inquiry.read(|job, finding| {
            let (Finding::Conditions(costs), Question::About(decision, _)) = (finding, &job.question) else {
                return None;
            };
            let wording = format::wording(&job.scenario);
            let each: Vec<String> =
                costs.each.iter().map(|without| wording.condition_cost(decision, without)).collect();
            let together = (each.len() > 1).then(|| wording.conditions_cost(decision, costs));
            (job.scenario.constraints == store.scenario().constraints).then_some((each, together))
        })
    });
    let conflicting = Memo::new(move |_| {
        let answer = result.answer.get()?;
        let places = match &answer.output {
            Err(DecideError::Conflict(conflict)) => conflict.constraints.clone(),
            Err(DecideError::Unsuited(_, condition)) => vec![*condition],
            _ => return None,
        };
        (answer.job.scenario.constraints == store.scenario().constraints).then_some(places)
    });

    let (open, edited) = (RwSignal::new(false), RwSignal::new(0));
    let item = move |index: usize| {
        let sentence = move || sentences.with(|sentences| sentences.get(index).cloned().unwrap_or_default());
        let conflicts =
            move || conflicting.with(|places| places.as_ref().is_some_and(|places| places.contains(&index)));
        let remove = move |_| {
            store.edit(|scenario| _ = scenario.constraints.remove(index));
            dom::focus_soon("#add-condition");
        };
        view! {
            <li>
                <div>
                    <p>{sentence}</p>
                    <p class="hint fades">
                        {move || costs.with(|costs| costs.as_ref()?.0.get(index).cloned())}
                    </p>
                    <p class="error" hidden=move || !conflicts()>
                        {t!(conditions_in_conflict)}
                    </p>
                </div>
                <button
                    class="quiet"
                    hidden=move || {
                        matches!(store.scenario().constraints.get(index), Some(Constraint::Threshold(_)))
                    }
                    aria-label=move || t!(conditions_change_this, condition = sentence())
                    on:click=move |_| {
                        edited.set(index);
                        open.set(true)
                    }
                >
                    {t!(conditions_change)}
                </button>
                <button
                    class="quiet icon"
                    aria-label=move || t!(conditions_remove_this, condition = sentence())
                    on:click=remove
                >
                    "✕"
                </button>
            </li>
        }
    };
    view! {
        <section
            class="field conditions"
            aria-labelledby="conditions"
            aria-busy=move || inquiry.is_busy().to_string()
            hidden=move || sentences.with(Vec::is_empty)
        >
            <h3 id="conditions">{t!(conditions_title)}</h3>
            <ul>
                <For each=move || 0..sentences.with(Vec::len) key=|index| *index children=item />
            </ul>
            <p class="hint fades">{move || costs.with(|costs| costs.as_ref()?.1.clone())}</p>
        </section>
        <Dialog open title=t!(editor_change_title)>
            <Editor open index=Some(edited.get_untracked()) />
        </Dialog>
    }
}

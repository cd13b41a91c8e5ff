//! The parts of the reading that have a few alternatives: those in doubt, and the rest.

use knapsack_formats::internal::Setting;
use knapsack_messages::t;
use leptos::prelude::*;

use super::{Table, chosen};

/// The doubts that the user has settled. The reader no longer has them, but they stay in view to be changed again.
pub(super) type Answered = RwSignal<Vec<Setting>>;

#[component]
pub(super) fn Doubts(table: Table) -> impl IntoView {
    let doubts = Memo::new(move |before: Option<&Vec<Setting>>| {
        let mut doubts = table.answered.get();
        let open = table.layout.with(|layout| layout.doubts.clone());
        let is_new = |doubt: &Setting| doubts.iter().all(|answered| answered.label != doubt.label);
        doubts.extend(open.into_iter().filter(is_new).collect::<Vec<_>>());
        // None moves while it is being answered.
        let place = |doubt: &Setting| before?.iter().position(|other| other.label == doubt.label);
        knapsack_engine::sort_by_number(&mut doubts, |doubt| {
            place(doubt).map_or(f64::MAX, |place| place as f64)
        });
        doubts
    });
    let answer = Callback::new(move |doubt: Setting| {
        let Some((_, choice)) = doubt.taken.and_then(|at| doubt.answers.get(at)).cloned() else { return };
        table.answered.update(|answered| {
            answered.retain(|other| other.label != doubt.label);
            answered.push(doubt);
        });
        table.change(|options| options.choose(choice));
    });
    view! {
        <fieldset class="callout preview-doubts" hidden=move || doubts.with(Vec::is_empty)>
            <legend>{t!(preview_doubts)}</legend>
            {selects(doubts, answer)}
        </fieldset>
    }
}

#[component]
pub(super) fn Settings(table: Table) -> impl IntoView {
    let settings = Memo::new(move |_| table.layout.with(|layout| layout.settings.clone()));
    let answer = Callback::new(move |setting: Setting| {
        setting
            .taken
            .and_then(|at| setting.answers.get(at))
            .into_iter()
            .for_each(|(_, choice)| table.choose(choice.clone()));
    });
    view! { <div class="preview-reading">{selects(settings, answer)}</div> }
}

/// Each keeps its element from reading to reading, and so the focus.
fn selects(settings: Memo<Vec<Setting>>, answer: Callback<Setting>) -> AnyView {
    let labels =
        move || settings.with(|all| all.iter().map(|setting| setting.label.clone()).collect::<Vec<_>>());
    let select = move |label: String| {
        let own = label.clone();
        let setting = Memo::new(move |_| settings.with(|all| all.iter().find(|it| it.label == own).cloned()));
        let is_open = move || setting.with(|it| it.as_ref().is_some_and(|it| it.taken.is_none()));
        let options = move || {
            let Setting { answers, taken, .. } = setting.get()?;
            let labels = answers.into_iter().map(|(label, _)| label);
            let labels =
                labels.chain(taken.is_none().then(|| t!(preview_choose))).enumerate().collect::<Vec<_>>();
            let taken = taken.unwrap_or(labels.len() - 1);
            let option = |(at, label)| view! { <option prop:selected=at == taken>{label}</option> };
            Some(labels.into_iter().map(option).collect_view())
        };
        let choose = move |event| {
            setting
                .get_untracked()
                .into_iter()
                .for_each(|it| answer.run(Setting { taken: chosen(&event), ..it }));
        };
        view! {
            <label class="field">
                {label} <select aria-invalid=move || is_open().then_some("true") on:change=choose>
                    {options}
                </select>
            </label>
        }
    };
    view! { <For each=labels key=Clone::clone children=select /> }.into_any()
}

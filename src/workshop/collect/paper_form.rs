//! Typing in a paper ballot, with the keyboard alone.

use std::collections::HashMap;

use knapsack_messages::{isolated, t};
use knapsack_workshop::{Blank, Item, Marking};
use leptos::prelude::*;

use super::{
    group_choice::GroupChoice,
    intake::{Intake, Source},
    paper_reading,
};
use crate::{browser::dom, document::Store, widgets::error};

#[component]
pub fn PaperForm(intake: Intake) -> impl IntoView {
    let open = RwSignal::new(false);
    let toggle = move |_| {
        open.update(|open| *open = !*open);
        dom::focus_soon(".paper-form select");
    };
    view! {
        <p>
            <button class="link" aria-expanded=move || open.get().to_string() on:click=toggle>
                {t!(paper_open)}
            </button>
        </p>
        <Show when=move || open.get()>
            <Form intake />
        </Show>
    }
}

#[component]
fn Form(intake: Intake) -> impl IntoView {
    let store = Store::get();
    let group = RwSignal::new(String::new());
    let blank = Memo::new(move |_| Blank::new(&store.scenario(), &group.get()));
    let typed = RwSignal::new(HashMap::<usize, String>::new());
    let text_of = move |number: usize| typed.with(|typed| typed.get(&number).cloned().unwrap_or_default());
    let go_to = |place: usize| dom::focus_soon(format!(".paper-form li:nth-child({}) input", place + 1));
    let (ticked, problem) = (RwSignal::new(String::new()), RwSignal::new(None));
    let marking = Memo::new(move |_| Marking::of(store.scenario().counting.task));
    let count = move |event: web_sys::SubmitEvent| {
        event.prevent_default();
        let Some(blank) = blank.get_untracked() else { return };
        let reply = if marking.get_untracked() == Marking::Ticks {
            paper_reading::ticks(&ticked.get_untracked(), &blank, dom::random())
        } else {
            let mut answers = Vec::new();
            for (place, item) in blank.items.iter().enumerate() {
                let Ok(answer) = paper_reading::line(&text_of(item.number), &blank) else {
                    return go_to(place);
                };
                answers.push((item.number, answer));
            }
            paper_reading::lines(answers, &blank, dom::random())
        };
        problem.set(reply.as_ref().err().cloned());
        if reply.is_ok() && intake.take(vec![(Source::Paper, reply)]) {
            typed.set(HashMap::new());
            ticked.set(String::new());
            dom::focus_soon(".paper-form select");
        }
    };
    let line = move |place: usize, item: &Item, is_last: bool| {
        let number = item.number;
        let problem = Memo::new(move |_| paper_reading::line(&text_of(number), blank.read().as_ref()?).err());
        let on_key = move |event: web_sys::KeyboardEvent| {
            match event.key().as_str() {
                "Enter" | "ArrowDown" if !is_last => go_to(place + 1),
                "ArrowUp" if place > 0 => go_to(place - 1),
                _ => return,
            }
            event.prevent_default();
        };
        view! {
            <li>
                <label>
                    <span>{format!("{}. {}", number + 1, isolated(&item.name))}</span>
                    <input
                        type="text"
                        autocomplete="off"
                        aria-invalid=move || problem.get().map(|_| "true")
                        prop:value=move || text_of(number)
                        on:input=move |event| _ = typed.write().insert(number, event_target_value(&event))
                        on:keydown=on_key
                    />
                </label>
                {move || problem.get().map(error)}
            </li>
        }
    };
    let lines = move || {
        let items = blank.get().map(|blank| blank.items).unwrap_or_default();
        items
            .iter()
            .enumerate()
            .map(|(place, item)| line(place, item, place + 1 == items.len()))
            .collect_view()
    };
    let entries = move || match marking.get() {
        Marking::Ticks => view! {
            <label class="field hint">
                {t!(paper_ticks)} <input type="text" autocomplete="off" bind:value=ticked />
            </label>
        }
        .into_any(),
        marking => view! {
            <p class="hint">
                {if marking == Marking::Places { t!(paper_hint_rank) } else { t!(paper_hint) }}
            </p>
            <ul>{lines}</ul>
        }
        .into_any(),
    };
    let is_later_round = Memo::new(move |_| store.document().read().ballots.round() > 1);
    view! {
        <form class="paper-form stack" on:submit=count>
            <GroupChoice group label=t!(paper_from) />
            <p class="callout warning" hidden=move || !is_later_round.get()>
                {t!(paper_later_round)}
            </p>
            {entries}
            {move || problem.get().map(error)}
            <div>
                <button disabled=move || blank.with(Option::is_none)>{t!(paper_count)}</button>
            </div>
        </form>
    }
}

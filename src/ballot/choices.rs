//! A project that is ticked, or given the next place, with one tap.

use knapsack_engine::ballots::Task;
use knapsack_messages::t;
use knapsack_workshop::{Item, Marking};
use leptos::prelude::*;

use super::{sheet::about, voter::Voter};
use crate::{
    browser::{dom, format},
    widgets::Notices,
};

pub fn card(voter: Voter, item: &Item) -> AnyView {
    let (number, cost, task) = (item.number, item.cost, voter.blank.read().task);
    let is_marked = Memo::new(move |_| voter.draft.read().is_marked(number));
    let is_barred = move || {
        let (blank, draft) = (voter.blank.read(), voter.draft.read());
        !is_marked.get()
            && match task {
                Task::Tick(most) => voter.marked() >= most as usize,
                Task::Spend => blank.cost_of(|other| draft.is_marked(other)) + cost > blank.budget,
                Task::Score | Task::Rank => false,
            }
    };
    let sign = move || match voter.draft.read().place(number, &voter.blank.read()) {
        Some(place) if task == Task::Rank => format::number(place as f64),
        _ => String::new(),
    };
    let notices = Notices::get();
    let toggle = move |event: web_sys::MouseEvent| {
        if !untrack(is_barred) {
            return voter.change(&|draft, _| draft.toggle(number, Marking::of(task)));
        }
        event.prevent_default();
        // A notice, as a line on every barred project would move them under the finger.
        notices.confirm(if task == Task::Spend { t!(ballot_does_not_fit) } else { t!(ballot_no_tick_left) });
    };
    view! {
        <li>
            <label class="ballot-item pick" class:is-ranked=task == Task::Rank>
                <input
                    type="checkbox"
                    prop:checked=is_marked
                    aria-disabled=move || is_barred().then_some("true")
                    on:click=toggle
                />
                <span class="mark">{sign}</span>
                <span class="about">{about(item, &voter.blank.read())}</span>
            </label>
        </li>
    }
    .into_any()
}

/// The ranked projects from the best down, where they can be moved.
pub fn order(voter: Voter) -> AnyView {
    let ranked = move || {
        let (blank, draft) = (voter.blank.read(), voter.draft.read());
        let mut ranked = vec![None; voter.marked()];
        for item in &blank.items {
            if let Some(slot) = draft.place(item.number, &blank).and_then(|place| ranked.get_mut(place - 1)) {
                *slot = Some(item.clone());
            }
        }
        ranked.into_iter().flatten().collect::<Vec<_>>()
    };
    let line = move |Item { number, name, .. }: Item| {
        let id = dom::unique_id();
        let selector = format!("#{id}");
        let raise = move |_| {
            voter.change(&|draft, blank| draft.move_up(number, blank));
            dom::focus_soon(&selector);
        };
        let is_first = move || voter.draft.read().place(number, &voter.blank.read()) == Some(1);
        view! {
            <li>
                <bdi>{name.clone()}</bdi>
                <button
                    id=id
                    aria-label=t!(ballot_move_up, name)
                    aria-disabled=move || is_first().to_string()
                    on:click=raise
                >
                    "↑"
                </button>
            </li>
        }
    };
    view! {
        <section class="stack" hidden=move || voter.marked() == 0>
            <h2>{t!(ballot_your_order)}</h2>
            <ol class="ballot-order">
                <For each=ranked key=Item::clone children=line />
            </ol>
        </section>
    }
    .into_any()
}

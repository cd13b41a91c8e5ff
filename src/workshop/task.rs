//! The choice of what voters do on their ballots.

use knapsack_engine::{Scale, ballots::Task, limits};
use knapsack_messages::{sentences, t};
use leptos::prelude::*;

use crate::document::Store;

/// Enough to show a taste, and few enough to make a voter choose.
const USUAL_TICKS: u32 = 3;

#[component]
pub fn TaskChoice() -> impl IntoView {
    let store = Store::get();
    let task = Memo::new(move |_| store.scenario().counting.task);
    let set = move |task: Task| store.edit(|scenario| scenario.counting.task = task);
    let tasks = [Task::Score, Task::Tick(USUAL_TICKS), Task::Spend, Task::Rank];
    let option = move |(place, choice): (usize, Task)| {
        let is_chosen = move || std::mem::discriminant(&task.get()) == std::mem::discriminant(&choice);
        let name = match choice {
            Task::Score => t!(task_score),
            Task::Tick(_) => t!(task_tick),
            Task::Spend => t!(task_spend),
            Task::Rank => t!(task_rank),
        };
        view! {
            <option value=place prop:selected=is_chosen>
                {name}
            </option>
        }
    };
    let choose = move |event| {
        if let Some(&task) = event_target_value(&event).parse().ok().and_then(|place: usize| tasks.get(place))
        {
            set(task);
        }
    };
    let (is_wrong, has_ticks) =
        (RwSignal::new(false), Memo::new(move |_| matches!(task.get(), Task::Tick(_))));
    let set_most = move |event| {
        let most = event_target_value(&event).trim().parse().ok();
        let most = most.filter(|most: &u32| (1..=limits::PROJECTS).contains(&(*most as usize)));
        is_wrong.set(most.is_none());
        most.inspect(|&most| set(Task::Tick(most)));
    };
    let most = move || {
        let Task::Tick(most) = task.get_untracked() else { return None };
        is_wrong.set(false);
        Some(view! {
            <label>
                {t!(task_most)} " "
                <input
                    class="short"
                    type="text"
                    inputmode="numeric"
                    value=most
                    aria-invalid=move || is_wrong.get().then_some("true")
                    on:input=set_most
                />
            </label>
            <span class="error" role="alert">
                {move || is_wrong.get().then(|| t!(task_most_wrong, most = limits::PROJECTS))}
            </span>
        })
    };
    let (first, had_ballots) = untrack(|| (task.get(), store.scenario().ballot_count().is_some()));
    let hint = move || {
        let Scale { worst, best } = store.scenario().scale?;
        let counted = match task.get() {
            Task::Score => None,
            Task::Tick(_) | Task::Spend => Some(t!(task_ticks_count, worst, best)),
            Task::Rank => Some(t!(task_places_count, worst, best)),
        };
        let others = (had_ballots && task.get() != first).then(|| t!(task_others_stay));
        Some(sentences(counted.into_iter().chain(others)))
    };
    view! {
        <div class="buttons task">
            <label>
                <b>{t!(task_label)}</b>
                " "
                <select on:change=choose>{tasks.into_iter().enumerate().map(option).collect_view()}</select>
            </label>
            {move || has_ticks.get().then(most)}
            <span class="hint">{hint}</span>
        </div>
    }
}

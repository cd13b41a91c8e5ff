//! Filling the knapsack of the paper's Figure 1.

use knapsack_engine::{Group, Money, Project, Scenario};
use leptos::prelude::*;

use super::{Attempt, Step};
use crate::{browser::format, learn::decided, widgets::BudgetBar};

pub const STEP: Step = Step {
    short_title: "Fill a knapsack",
    title: "Fill a knapsack by hand",
    story: "An invented town has a budget of 15 and five projects. Each is funded whole or not at all. Finding \
            the selection with the most value that still fits is called the knapsack problem.",
    question: "You fund the most valuable project first, then the next, until the money runs out. Does that give \
               the most value?",
    answers: &["Yes, always", "No, it can leave value behind"],
    right: 1,
    task: "Tick projects until you think that no better selection fits, then compare.",
    moral: "Taking the most valuable first ends with the costly sports hall, which crowds out two small projects \
            with more value between them. A computer finds the best selection in an instant. The hard part comes \
            next: nobody knows the values.",
    activity,
};

const BUDGET: u64 = 15;
/// Name, value and cost.
const PROJECTS: [(&str, u64, u64); 5] = [
    ("Library", 10, 3),
    ("Playground", 9, 4),
    ("Sports hall", 7, 7),
    ("Street trees", 6, 2),
    ("Bike racks", 5, 3),
];

fn activity(attempt: Attempt) -> AnyView {
    let is_done = attempt.is_done;
    let best = decided(|| {
        let mut scenario = Scenario::new(Money::whole(BUDGET));
        scenario.groups = vec![Group::new("Town")];
        let project = |(name, value, cost)| Project::new(name, Money::whole(cost)).scored([value as f64]);
        scenario.projects = PROJECTS.map(project).to_vec();
        scenario
    });
    let ticked = RwSignal::new([false; PROJECTS.len()]);
    attempt.demonstrate(move || ticked.set([true, true, true, false, false]));
    let chosen =
        move || PROJECTS.into_iter().zip(ticked.get()).filter(|&(_, on)| on).map(|(project, _)| project);
    let totals = Memo::new(move |_| {
        chosen().fold((0, 0), |(value, cost), project| (value + project.1, cost + project.2))
    });
    let cards = PROJECTS.iter().enumerate().map(|(index, &(name, value, cost))| {
        let is_too_dear = move || !ticked.get()[index] && totals.get().1 + cost > BUDGET;
        let remark = move || match is_done.get() && best.get().is_some_and(|best| best.funded[index]) {
            true => "★ In the best",
            false if is_too_dear() => "Does not fit",
            false => "",
        };
        view! {
            <label class="tile" class:picked=move || ticked.get()[index] class:too-dear=is_too_dear>
                <input
                    type="checkbox"
                    disabled=is_too_dear
                    prop:checked=move || ticked.get()[index]
                    on:change=move |event| ticked.write()[index] = event_target_checked(&event)
                />
                <b>{name}</b>
                <span>"Value " {value}</span>
                <span>"Cost " {cost}</span>
                <small class:best=move || remark().starts_with('★')>{remark}</small>
            </label>
        }
    });
    let sentence = move || {
        let (value, cost) = totals.get();
        let comparison =
            best.get().filter(|_| is_done.get()).map(|best| match best.objective > value as f64 {
                true => format!(
                    " The best possible is {}, at a cost of {}.",
                    format::number(best.objective),
                    best.cost
                ),
                false => " That is the best possible.".to_owned(),
            });
        format!(
            "You fund a value of {value}, and spend {cost} of {BUDGET}.{}",
            comparison.unwrap_or_default()
        )
    };
    let bar = move || {
        let costs = chosen().map(|project| Money::whole(project.2)).collect();
        view! { <BudgetBar budget=Money::whole(BUDGET) costs /> }
    };
    let view = view! {
        <div class="tiles">{cards.collect_view()}</div>
        {bar}
        <p class="finding" role="status">{sentence}</p>
        <div><button class:primary=move || !is_done.get() on:click=move |_| is_done.set(true)>"Compare with the best"</button></div>
    };
    view.into_any()
}

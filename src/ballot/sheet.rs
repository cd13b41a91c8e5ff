//! The whole ballot on one scrolling page, with its button always in view.

use knapsack_engine::{Money, ballots::Task};
use knapsack_messages::t;
use knapsack_workshop::{Blank, Item, Refusal};
use leptos::prelude::*;

use super::{choices, heading, scores, voter::Voter, warning, wording};
use crate::browser::{dom, format};

/// A project's name, cost and description.
pub fn about(item: &Item, blank: &Blank) -> AnyView {
    // A cloud's price would hint at its dots, and its description only repeats the question.
    let is_shown = !(blank.counts_dots && blank.task == Task::Score);
    let cost = is_shown.then(|| format::money(item.cost, &blank.currency));
    let description = (is_shown && !item.description.is_empty()).then(|| item.description.clone());
    view! {
        <b dir="auto">{item.name.clone()}</b>
        " "
        <span class="number">{cost}</span>
        " "
        {description
            .map(|text| {
                view! {
                    <span class="hint" dir="auto">
                        {text}
                    </span>
                }
            })}
    }
    .into_any()
}

/// The places of the projects that are still to be scored.
fn unanswered(voter: Voter) -> Vec<usize> {
    let (blank, draft) = (voter.blank.read(), voter.draft.read());
    let is_open =
        |&place: &usize| blank.task == Task::Score && draft.answer(blank.items[place].number).is_none();
    (0..blank.items.len()).filter(is_open).collect()
}

/// How far the voter has come.
fn standing(voter: Voter) -> (String, f64) {
    let (blank, draft, marked) = (voter.blank.read(), voter.draft.read(), voter.marked());
    let count = blank.items.len();
    let share = |done: usize, of: usize| done as f64 / of.max(1) as f64;
    match blank.task {
        Task::Score => {
            let answered = count - unanswered(voter).len();
            (t!(ballot_answered, answered, count), share(answered, count))
        }
        Task::Tick(most) => (t!(ballot_ticked, marked, most), share(marked, most as usize)),
        Task::Rank => (t!(ballot_ranked, marked, count), share(marked, count)),
        Task::Spend => {
            let spent = blank.cost_of(|number| draft.is_marked(number));
            let money = |amount| format::money(amount, &blank.currency);
            let text = match blank.budget.micros().checked_sub(spent.micros()).map(Money::from_micros) {
                Some(left) => t!(ballot_spent, spent = money(spent), left = money(left)),
                None => t!(ballot_overspent, spent = money(spent), budget = money(blank.budget)),
            };
            (text, spent.to_f64() / blank.budget.to_f64().max(f64::MIN_POSITIVE))
        }
    }
}

/// Why the ballot cannot go as it is.
fn obstacle(voter: Voter) -> Option<String> {
    let blank = voter.blank.read();
    match blank.allows(&voter.draft.read().reply(&blank)) {
        Err(Refusal::TooManyTicks(most)) => Some(t!(ballot_too_many, most)),
        Err(_) => Some(t!(ballot_over_budget)),
        Ok(()) if voter.marked() > 0 => None,
        Ok(()) if blank.task != Task::Score => Some(t!(ballot_choose_one)),
        Ok(()) if blank.counts_dots => Some(t!(ballot_guess_one)),
        Ok(()) => Some(t!(ballot_score_one)),
    }
}

/// `label` is on the button that calls `finish`, once the ballot is valid. `footnote` stands below the projects.
pub fn sheet(voter: Voter, label: String, footnote: String, finish: Callback<()>) -> AnyView {
    let task = voter.blank.read_untracked().task;
    let (has_tried, asks_sureness) = (RwSignal::new(false), scores::sureness_switch(voter));
    let is_reminded = RwSignal::new(false);
    let press = move |_| {
        has_tried.set(true);
        if let Some(mistyped) = dom::find(".ballot [aria-invalid]") {
            return dom::focus(&mistyped);
        }
        match untrack(|| (obstacle(voter), unanswered(voter))) {
            (Some(_), _) => {}
            // The button is always in view, so it may be pressed by someone who has not scrolled to the end.
            (None, left) if !left.is_empty() && !is_reminded.get_untracked() => {
                is_reminded.set(true);
                let first = dom::find(&format!(".ballot-items > :nth-child({})", left[0] + 1));
                first.inspect(|project| project.scroll_into_view());
            }
            (None, _) => finish.run(()),
        }
    };
    let remark = Memo::new(move |_| {
        let count = unanswered(voter).len();
        let reminder = || (count > 0 && is_reminded.get()).then(|| t!(ballot_unanswered, count));
        obstacle(voter).filter(|_| has_tried.get()).or_else(reminder)
    });
    let card = move |item: Item| match task {
        Task::Score => untrack(|| scores::card(voter, &item, asks_sureness)),
        Task::Tick(_) | Task::Spend | Task::Rank => untrack(|| choices::card(voter, &item)),
    };
    let standing = Memo::new(move |_| standing(voter));
    view! {
        {heading(wording::task(&voter.blank.read_untracked()))}
        <p>{move || wording::question(&voter.blank.read())}</p>
        {move || voter.trouble().map(warning)}
        {(task == Task::Score).then(|| scores::preface(voter, asks_sureness))}
        <ul class="ballot-items">
            <For each=move || voter.blank.read().items.clone() key=Item::clone children=card />
        </ul>
        {(task == Task::Rank).then(|| choices::order(voter))}
        <p class="hint">{footnote}</p>
        <div class="ballot-foot">
            {move || remark.get().map(warning)}
            <progress aria-label=t!(ballot_progress) max="1" value=move || standing.get().1></progress>
            <p role="status">{move || standing.get().0}</p> <button class="primary" on:click=press>
                {label}
            </button>
        </div>
    }
    .into_any()
}

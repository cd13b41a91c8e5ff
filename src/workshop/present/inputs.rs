//! The slides that hand ballots out and take them in.

use knapsack_engine::Group;
use knapsack_messages::t;
use knapsack_workshop::{Blank, rehearsal};
use leptos::prelude::*;

use super::{
    live,
    pages::{self, PAGE, Pages},
    slides::{self, BALLOTS, on_page, paged},
};
use crate::{
    document::Store,
    workshop::{
        address,
        collect::intake,
        counting::{TypedScores, WeightingQuestion},
        issuing::obstacle,
        qr::{Qr, READABLE},
        room::{Room, closing, troubles},
    },
};

pub fn ballots(store: Store, page: usize) -> impl IntoView {
    move || {
        let scenario = store.scenario();
        let (site, count) = (address::of(&scenario), scenario.groups.len());
        let code = |group: &Group| {
            let text = address::for_qr(&Blank::new(&scenario, &group.id)?, &site);
            let too_long = (text.len() > READABLE).then(|| t!(present_qr_too_long));
            Some(view! {
                <figure>
                    <figcaption dir="auto">{group.name.clone()}</figcaption>
                    <Qr text label=t!(present_qr_label, group = group.name) />
                    {too_long}
                </figure>
            })
        };
        let is_ready = obstacle(store).is_none();
        let warning = if is_ready {
            address::out_of_reach(&site).map(|_| t!(present_ballots_out_of_reach))
        } else {
            Some(t!(present_ballots_not_ready))
        };
        view! {
            <h2>{paged(t!(present_scan), count, BALLOTS, page)}</h2>
            {warning.map(|warning| view! { <p class="callout warning">{warning}</p> })}
            <div class="slide-codes">
                {is_ready
                    .then(|| scenario.groups[on_page(count, BALLOTS, page)].iter().map(code).collect_view())}
            </div>
        }
    }
}

#[component]
pub fn Answers(step: Callback<isize>) -> impl IntoView {
    let store = Store::get();
    let states = Memo::new(move |_| {
        let scenario = store.scenario();
        let state = |(column, group): (usize, &Group)| {
            let has_scores = scenario.projects.iter().any(|project| project.scores.get(column).is_some());
            let said = match scenario.ballot_count().map_or(0, |count| count.ballots_of(&group.id)) {
                0 => has_scores.then(|| t!(present_group_typed)),
                count => Some(t!(present_group_ballots, count)),
            };
            (group.name.clone(), said)
        };
        scenario.groups.iter().enumerate().map(state).collect::<Vec<_>>()
    });
    let line = |(name, said): (String, Option<String>)| {
        view! {
            <li class:done=said.is_some()>
                <bdi>{name}</bdi>
                <span>{said.clone().unwrap_or_else(|| t!(present_group_waiting))}</span>
            </li>
        }
    };
    // Before the pages, which then get a step first.
    let room = Room::get();
    live::close_on_next(room, step);
    let pages = Pages::new();
    let shown = Memo::new(move |_| {
        // The other half is for taking ballots in.
        let weights: Vec<_> = states.read().iter().map(|(name, _)| pages::row(name, 10)).collect();
        pages.turn(&pages::split(&weights, 0, PAGE / 2))
    });
    let title = move || {
        states.with(|states| {
            let answered = states.iter().filter(|state| state.1.is_some()).count();
            shown.read().heading(t!(present_answers, answered, count = states.len()))
        })
    };
    let intake = intake::Intake::new();
    let takes_ballots =
        untrack(|| store.scenario().workshop.is_some() && !rehearsal::is_simulated(&store.scenario()));
    let reveal = move || {
        if store.is_sealed.get() {
            t!(room_close_and_reveal)
        } else if slides::crowd_pages(&store.scenario()) > 0 {
            t!(present_reveal_crowd)
        } else {
            t!(present_reveal)
        }
    };
    view! {
        <h2>{title}</h2>
        <div
            class="slide-answers"
            on:dragover=|event| event.prevent_default()
            on:drop=move |event| intake.on_drop(&event)
        >
            <div class="stack">
                <ul class="slide-list">
                    {move || shown.read().of(&states.read()).iter().cloned().map(line).collect_view()}
                </ul>
                <Show when=move || store.is_sealed.get()>
                    <TypedScores />
                </Show>
                <WeightingQuestion />
                {troubles(room)}
                {closing(room)}
                <p hidden=move || !shown.read().is_last()>
                    <button class="primary" on:click=move |_| step.run(1)>
                        {reveal}
                    </button>
                </p>
            </div>
            {takes_ballots
                .then(|| {
                    view! {
                        <div class="stack slide-intake">
                            <intake::Inlets intake />
                            <intake::Log intake />
                        </div>
                    }
                })}
        </div>
    }
}

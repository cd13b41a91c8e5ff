//! The room's buttons, and its place on the Decide page.

use knapsack_messages::t;
use knapsack_workshop::{
    rehearsal,
    room::{Announcement, spaced},
};
use leptos::prelude::*;

use super::{Room, earlier, explain, record::Vote, wall::Turnout};
use crate::{
    browser::{dom, request::Failure},
    decide::Desk,
    document::USUAL_SCALE,
    widgets::{button, rich, rich_with},
    workshop::{
        counting::TypedScores,
        issuing::{Obstacle, obstacle},
        wording,
    },
};

/// The ballots that are named as set aside. Someone bent on mischief can send thousands.
const NAMED: usize = 20;

/// For a button that goes once it is pressed.
pub fn refocus() {
    dom::refocus(&[
        "dialog[open] .stage-body",
        "dialog[open] .room-panel button",
        ".room-actions button",
        "#collect",
    ]);
}

/// Opens a room if there is none, and shows it on the wall.
pub fn wall_button(room: Room) -> AnyView {
    let press = move || {
        let is_unscored =
            untrack(|| room.store.scenario()).projects.iter().all(|project| project.scores.is_empty());
        match untrack(|| obstacle(room.store).filter(|_| !room.exists())) {
            None => {}
            // With no score yet, any scale will do.
            Some(Obstacle::NoScale) if is_unscored => {
                room.store.edit(|scenario| scenario.scale = Some(USUAL_SCALE))
            }
            // That dialog says what is missing.
            Some(_) => return dom::find("#collect").iter().for_each(|button| button.click()),
        }
        room.wall_calls.notify();
    };
    let exists = Memo::new(move |_| room.exists());
    let content = move || match exists.get() {
        true => button("", t!(room_show), press),
        false => button("primary", t!(room_open), press),
    };
    content.into_any()
}

/// What can be done next with the vote.
#[component]
pub fn Actions() -> impl IntoView {
    let (room, desk) = (Room::get(), Desk::get());
    let vote = Memo::new(move |_| room.vote());
    Effect::new(move |before: Option<Option<Vote>>| {
        if before.is_some_and(|before| before != vote.get()) {
            refocus();
        }
        vote.get()
    });
    let result = Memo::new(move |_| {
        let answer = desk.result.answer.get().filter(|_| !desk.result.busy.get())?;
        Some(Announcement::new(&answer.job.scenario, &answer.output.as_ref().ok()?.funded).write())
    });
    let send = move || {
        let (sent, result) = (room.record.read().as_ref()?.result.clone(), result.get()?);
        if sent == result {
            return Some(
                view! {
                    <span class="room-sent" role="status">
                        {t!(room_result_sent)}
                    </span>
                }
                .into_any(),
            );
        }
        let label = if sent.is_empty() { t!(room_send_result) } else { t!(room_send_new_result) };
        Some(button("primary", label, move || {
            room.change(&|record| record.result.clone_from(&result));
            refocus();
        }))
    };
    let buttons = move || match vote.get() {
        None => ().into_any(),
        Some(Vote::Open) => button("primary", t!(room_close), move || room.close()),
        Some(Vote::Closing) => closing(room),
        Some(Vote::Closed) => {
            let next_round = move || {
                room.begin_round();
                room.wall_calls.notify();
            };
            (
                send,
                button("", t!(room_next_round), next_round),
                button("", t!(room_reopen), move || room.reopen()),
            )
                .into_any()
        }
    };
    view! { <span class="buttons room-actions">{buttons}</span> }
}

/// Shown while the last ballots come in, with a way on if the server does not answer.
pub fn closing(room: Room) -> AnyView {
    let go_on = move || room.change(&|record| record.vote = Vote::Closed);
    let state =
        Memo::new(move |_| (room.vote() == Some(Vote::Closing)).then(|| room.trouble.get().is_some()));
    let content = move || match state.get()? {
        true => Some(button("", t!(room_go_on_without), go_on)),
        false => Some(view! { <span role="status">{t!(room_closing)}</span> }.into_any()),
    };
    content.into_any()
}

/// Whatever keeps the room from working as it should.
pub fn troubles(room: Room) -> AnyView {
    let trouble = move || {
        let failure = room.trouble.get()?;
        let forget = room.code().filter(|_| matches!(failure, Failure::NoRoom | Failure::WrongKey));
        let forget = forget.map(|code| button("", t!(room_forget), move || room.forget(&code)));
        Some(view! {
            <div class="callout problem">
                <p role="alert">{explain(failure)}</p>
                {forget}
            </div>
        })
    };
    let note = Memo::new(move |_| match room.store.is_sealed.get() {
        true if room.records.is_failing.get() => Some(t!(room_not_kept)),
        true => obstacle(room.store).map(|_| t!(room_ballot_waits)),
        false => None,
    });
    (trouble, earlier::question(room), move || {
        note.get().map(|text| view! { <p class="callout warning">{text}</p> })
    })
        .into_any()
}

/// The ballots that came but cannot be counted, each with its reason.
pub fn set_aside(room: Room) -> AnyView {
    let lines = move || {
        let line = |(_, receipt, refusal): &(String, _, _)| {
            view! {
                <li>
                    <b class="receipt">{format!("{receipt}")}</b>
                    " "
                    {wording::refusal(*refusal)}
                </li>
            }
        };
        room.refused.read().iter().take(NAMED).map(line).collect_view()
    };
    view! {
        <details class="room-set-aside" hidden=move || room.refused.read().is_empty()>
            <summary>{move || t!(room_set_aside, count = room.refused.read().len())}</summary>
            <ul class="hint">{lines}</ul>
        </details>
    }
    .into_any()
}

/// Stands above the table, but for the time of the vote.
#[component]
pub fn RoomBanner() -> impl IntoView {
    let room = Room::get();
    let state = Memo::new(move |_| {
        let is_rehearsal = rehearsal::is_simulated(&room.store.scenario()) && !room.exists();
        (room.is_offered.get(), room.code(), room.store.is_sealed.get() || is_rehearsal)
    });
    move || {
        let link = |_: &str, words: String| view! { <a href="#/vote">{words}</a> }.into_any();
        let (text, buttons) = match state.get() {
            (false, ..) if room.is_served => (rich_with(t!(room_for_voters), link), None),
            (false, ..) | (.., true) => return None,
            (true, None, _) => (rich(t!(room_offer)), Some(wall_button(room))),
            (true, Some(code), _) => {
                (rich(t!(room_is_closed, code = spaced(&code))), Some(Actions().into_any()))
            }
        };
        Some(view! {
            <div class="callout banner room-banner">
                <p>{text}</p>
                {buttons}
            </div>
            {troubles(room)}
            {set_aside(room)}
        })
    }
}

/// Stands in place of the result while the vote is open.
#[component]
pub fn VoteCard() -> impl IntoView {
    let room = Room::get();
    view! {
        <section class="card stack vote-card" aria-labelledby="vote-title">
            <h2 id="vote-title">{move || room.code().map(|code| t!(room_is_open, code = spaced(&code)))}</h2>
            <Turnout />
            <TypedScores />
            <p class="hint">{t!(room_scores_hidden)} " " {t!(room_can_edit)}</p>
            {troubles(room)}
            {set_aside(room)}
            <div class="buttons">
                <Actions />
                {wall_button(room)}
            </div>
        </section>
    }
}

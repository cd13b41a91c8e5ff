//! A ballot that came whole in a link or a file, and is handed in as a code.

use knapsack_messages::{sentences, t};
use knapsack_workshop::{Blank, Draft, Refusal};
use leptos::prelude::*;

use super::{button, hand_in, heading, sheet::sheet, turn_page, voter::Voter};
use crate::{
    browser::{dom, route::Route, transfer},
    widgets::Dialog,
};

pub fn page() -> AnyView {
    let route = Route::get();
    let blank = Memo::new(move |_| {
        route.setting("form").map_or(Err(Refusal::Absent), |_| Blank::find(&route.hash()))
    });
    let content = move || match blank.get() {
        Ok(blank) => untrack(|| ballot(blank)),
        Err(refusal) => no_ballot(refusal),
    };
    content.into_any()
}

fn ballot(blank: Blank) -> AnyView {
    let (title, group, count) = (blank.title.clone(), blank.group_name.clone(), blank.items.len());
    let key = Draft::key(&blank);
    let voter = Voter::new(Memo::new(move |_| blank.clone()), key);
    let is_finished = Memo::new(move |_| voter.draft.read().step > count && voter.marked() > 0);
    let finish = Callback::new(move |()| {
        voter.change(&|draft, _| draft.step = count + 1);
        turn_page();
    });
    let content = move || match is_finished.get() {
        true => untrack(|| last_step(voter)),
        false => untrack(|| {
            // A draft of version 0.1 can be at its end with nothing scored, and must not finish at the first tap.
            voter.change(&|draft, _| draft.step = 0);
            sheet(voter, t!(ballot_finish), t!(ballot_privacy), finish)
        }),
    };
    view! {
        <header class="spread hint">
            <bdi>{title}</bdi>
            <b>{t!(ballot_welcome, group)}</b>
        </header>
        {content}
    }
    .into_any()
}

fn last_step(voter: Voter) -> AnyView {
    voter.change(&|draft, _| draft.note_shown());
    let (blank, draft) = (voter.blank.get(), voter.draft.get());
    let (reply, is_correction) = (draft.reply(&blank), draft.is_correction());
    let go_back = move || {
        voter.change(&|draft, _| draft.step = 0);
        turn_page();
    };
    view! {
        {heading(t!(ballot_last_step))}
        <p class="callout warning">
            <b>{if is_correction { t!(ballot_changes_not_counted) } else { t!(ballot_not_counted) }}</b>
            {sentences(
                [hand_in::how(&reply)].into_iter().chain(is_correction.then(|| t!(ballot_then_replaces))),
            )}
        </p>
        {hand_in::codes(&reply)}
        {hand_in::answers(&reply, &blank)}
        {button("large", t!(ballot_change), go_back)}
        {another(voter)}
    }
    .into_any()
}

/// For a phone that goes round a table.
fn another(voter: Voter) -> AnyView {
    let open = RwSignal::new(false);
    let restart = move || {
        open.set(false);
        voter.change(&|draft, blank| {
            *draft = Draft::new(dom::random());
            draft.open(blank);
        });
        turn_page();
    };
    view! {
        <p>{button("link", t!(ballot_another), move || open.set(true))}</p>
        <Dialog open title=t!(ballot_another_title)>
            <p>{t!(ballot_another_warning)}</p>
            <div class="buttons">
                {button("", t!(ballot_another_no), move || open.set(false))}
                {button("danger", t!(ballot_another_yes), restart)}
            </div>
        </Dialog>
    }
    .into_any()
}

fn cause(refusal: Refusal) -> String {
    match refusal {
        Refusal::Newer(version) => t!(ballot_newer, version = version.to_string()),
        _ => t!(ballot_damaged),
    }
}

/// Also the way in for a ballot that came as a file.
fn no_ballot(refusal: Refusal) -> AnyView {
    let route = Route::get();
    let problem =
        RwSignal::new((refusal != Refusal::Absent).then(|| sentences([t!(ballot_failed), cause(refusal)])));
    let open = move |event: web_sys::Event| {
        let Some(file) = transfer::chosen_files(&event).pop() else { return };
        leptos::task::spawn_local(async move {
            match Blank::find(&transfer::text_of(&file).await.unwrap_or_default()) {
                Ok(blank) => {
                    route.push(&blank.link(""));
                    turn_page();
                }
                Err(Refusal::Absent) => _ = problem.try_set(Some(t!(ballot_file_empty))),
                Err(refusal) => {
                    _ = problem.try_set(Some(sentences([t!(ballot_file_failed), cause(refusal)])))
                }
            }
        });
    };
    view! {
        {heading(t!(ballot_open))}
        {move || problem.get().map(super::warning)}
        <p>{t!(ballot_open_how)}</p>
        <label class="field">{t!(ballot_open_file)} <input type="file" on:change=open /></label>
    }
    .into_any()
}

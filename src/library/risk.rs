//! How safe the work on this device is, with the offer of a file where it is not.
//!
//! These stay on the screen, because an iPhone closes a tab without letting the page ask first.

use leptos::prelude::*;

use super::{Library, keeper::Status, shelf::Trouble};
use crate::{
    browser::{format, persistence},
    document::Store,
};

/// What becomes of stored work that the browser has not promised to keep.
fn fate(it: &str) -> String {
    if persistence::erases_after_a_week() {
        format!("This browser erases {it} after seven days without a visit.")
    } else {
        format!("The browser may erase {it} to free space.")
    }
}

#[component]
pub fn SaveStatus() -> impl IntoView {
    let library = Library::get();
    let status = Memo::new(move |_| library.status.get());
    let text = move || match status.get() {
        Status::Untouched => "Your changes stay on this device.",
        Status::Waiting => "Saving…",
        Status::Stored => "Saved on this device.",
        Status::Failed(_) => "Not saved.",
    };
    let is_at_risk =
        move || matches!(status.get(), Status::Waiting | Status::Stored) && !library.is_lasting.get();
    view! {
        <span class="save-status" class:error=move || matches!(status.get(), Status::Failed(_))>{text}</span>
        " "
        <Show when=is_at_risk>
            {fate("it")} " " <button class="link" on:click=move |_| library.download_open()>"Keep a file"</button> " · "
        </Show>
        <button class="link" on:click=move |_| library.list_open.set(true)>"My scenarios"</button>
    }
}

/// Asks for a file while the open scenario has ballots that none was made of, and that the browser may erase.
#[component]
pub fn BallotsAtRisk() -> impl IntoView {
    let (library, store) = (Library::get(), Store::get());
    let count = Memo::new(move |_| {
        let scenario = store.scenario();
        let ballots = &scenario.workshop.as_ref()?.ballots;
        let has_trouble = matches!(library.status.get(), Status::Failed(_));
        let is_at_risk = !library.is_lasting.get() && !has_trouble && !library.is_filed(ballots);
        is_at_risk.then_some(ballots.len())
    });
    let warning = move || {
        let (ballots, them) = match count.get().unwrap_or(0) {
            1 => ("ballot".to_owned(), "it"),
            count => (format::count(count, "ballot"), "them"),
        };
        view! { <strong>"Keep the " {ballots} " in a file. "</strong> {fate(them)} }
    };
    view! {
        <Show when=move || count.get().is_some()>
            <div class="callout warning banner">
                <p>{warning}</p>
                <button on:click=move |_| library.download_open()>"Save the file"</button>
            </div>
        </Show>
    }
}

/// Speaks of the scenarios that live only in this tab: the open one, and any that were left for another.
#[component]
pub fn NotStored() -> impl IntoView {
    let library = Library::get();
    let trouble =
        Memo::new(
            move |_| if let Status::Failed(trouble) = library.status.get() { Some(trouble) } else { None },
        );
    let open = move || {
        let cause = match trouble.get()? {
            Trouble::Blocked => "The browser blocks this site’s storage.",
            Trouble::Full => "The browser’s storage for this site is full.",
            Trouble::TooLarge => "It is too large for the browser’s storage.",
        };
        Some(view! {
            <div class="callout warning banner">
                <p role="alert"><strong>"This scenario is not being saved. "</strong> {cause} " Download it before you close this tab."</p>
                <button class="primary" on:click=move |_| library.download_open()>"Download"</button>
                <button hidden=trouble.get() != Some(Trouble::Full) on:click=move |_| library.show_list()>"Make room"</button>
            </div>
        })
    };
    let parked = Memo::new(move |_| library.count_parked_edits());
    let others = move || {
        let (scenarios, it) = match parked.get() {
            0 => return None,
            1 => ("Another scenario is".to_owned(), "it"),
            count => (format!("{count} other scenarios are"), "them"),
        };
        Some(view! {
            <div class="callout warning banner">
                <p role="alert"><strong>{scenarios} " not saved. "</strong> "Download " {it} " before you close this tab."</p>
                <button on:click=move |_| library.show_list()>"Show the list"</button>
            </div>
        })
    };
    (open, others)
}

/// The same for a page that shows no scenario, once there are edits to lose.
#[component]
pub fn UnsavedWork() -> impl IntoView {
    let library = Library::get();
    view! {
        <Show when=move || library.has_unsaved_edits()>
            <aside class="callout warning banner" aria-label="Unsaved work">
                <p><strong>"Your work on Decide is not saved. "</strong> "Download it before you close this tab."</p>
                <a class="button" href="#/decide">"Go to Decide"</a>
            </aside>
        </Show>
    }
}

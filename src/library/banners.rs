//! What the user should know about opening and keeping the scenario.

use leptos::prelude::*;

use super::{
    BallotsAtRisk, Library, NotStored, election::Voters, opener::Opener, record::Unreadable,
    saving::save_record,
};
use crate::widgets::Notices;

#[component]
pub fn Banners() -> impl IntoView {
    let opener = Opener::get();
    let election = Memo::new(move |_| {
        opener.election.with(|source| Some(source.as_ref().filter(|_| opener.is_current())?.election.clone()))
    });
    let failure = move |(what, why): (String, String)| {
        view! {
            <div class="callout problem banner">
                <p role="alert"><strong><bdi>{what}</bdi> " could not be opened. "</strong> {why} " Your scenario is unchanged."</p>
                <button on:click=move |_| opener.failure.set(None)>"Dismiss"</button>
            </div>
        }
    };
    view! {
        <Progress />
        {move || opener.failure.get().map(failure)}
        <NotStored />
        <BallotsAtRisk />
        <UnreadableRecords />
        <Remarks />
        {move || election.get().map(|election| view! { <Voters election /> })}
    }
}

/// It floats, so that a quick reading does not make the page jump.
#[component]
fn Progress() -> impl IntoView {
    let opener = Opener::get();
    let reading = move || opener.reading.get().unwrap_or_default();
    view! {
        <Show when=move || opener.reading.with(Option::is_some)>
            <div class="notices reading">
                <div class="notice">
                    <p role="status">"Reading " <bdi>{move || reading().0}</bdi></p>
                    <progress aria-label="Share read" value=move || Some(reading().1).filter(|share| *share > 0.0) />
                    <button on:click=move |_| opener.cancel()>"Cancel"</button>
                </div>
            </div>
        </Show>
    }
}

#[component]
fn Remarks() -> impl IntoView {
    let opener = Opener::get();
    let remarks = Memo::new(move |_| {
        Some(opener.remarks.get()).filter(|remarks| !remarks.is_empty() && opener.is_current())
    });
    move || {
        let items = remarks.get()?.iter().map(|remark| view! { <p>{remark.to_string()}</p> }).collect_view();
        Some(view! {
            <div class="callout warning banner">
                <div role="status">{items}</div>
                <button on:click=move |_| opener.remarks.set(Vec::new())>"Dismiss"</button>
            </div>
        })
    }
}

impl Unreadable {
    pub(super) const fn explanation(self) -> &'static str {
        match self {
            Self::Damaged => "A saved scenario is damaged and cannot be opened.",
            Self::Newer => {
                "A saved scenario comes from a newer version of this app. Update the app to open it."
            }
        }
    }
}

#[component]
fn UnreadableRecords() -> impl IntoView {
    let (library, notices) = (Library::get(), Notices::get());
    move || {
        let (id, why) = library.unreadable.with(|all| all.first().cloned())?;
        Some(view! {
            <div class="callout warning banner">
                <p role="alert">{why.explanation()} " Its data is kept until you delete it."</p>
                <button on:click=move |_| save_record(notices, &id)>"Download the data"</button>
                <button on:click=move |_| library.list_open.set(true)>"Show the list"</button>
            </div>
        })
    }
}

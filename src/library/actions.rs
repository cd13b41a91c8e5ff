//! The header's buttons, and the other ways in which a file arrives: dropped or pasted.

use knapsack_messages::t;
use leptos::{ev, html, prelude::*};
use web_sys::DragEvent;

use super::{
    Library,
    examples::{EXAMPLES, Example},
    list::List,
    opener::Opener,
    preview::PreviewDialog,
    saving::{ResultFile, save_results, save_template},
    share::Share,
};
use crate::{
    browser::{
        dom,
        transfer::{chosen_files, listed},
    },
    decide::Desk,
    document::{Document, Store},
    widgets::{Dialog, Menu, Notices},
};

#[component]
pub fn Actions() -> impl IntoView {
    let (store, desk, notices) = (Store::get(), Desk::get(), Notices::get());
    let (library, opener) = (Library::get(), Opener::get());
    let (picker, share_open) = (NodeRef::<html::Input>::new(), RwSignal::new(false));
    let example = move |example: &'static Example| {
        let start = move |_| (example.make)().into_iter().for_each(|scenario| library.start(scenario.into()));
        view! { <button on:click=start>{(example.name)()} <span class="hint">{(example.about)()}</span></button> }
    };
    accept_pasting(opener);
    view! {
        <Menu label=t!(library_new)>
            <button on:click=move |_| library.start(Document::empty())>{t!(library_empty)}</button>
            <button on:click=move |_| save_template(
                notices,
            )>{t!(library_template)} <span class="hint">{t!(library_template_about)}</span></button>
            <hr />
            <p class="hint">{t!(library_examples)}</p>
            {EXAMPLES.iter().map(example).collect_view()}
            <hr />
            <a class="button" href="#/experiment">
                {t!(experiment_title)}
            </a>
        </Menu>
        <button
            title=t!(library_open_about)
            on:click=move |_| picker.get_untracked().iter().for_each(|picker| picker.click())
        >
            {t!(library_open)}
        </button>
        // No `accept`: iOS greys out the kinds that it does not know, such as `.pb`.
        <input
            node_ref=picker
            type="file"
            hidden
            on:change=move |event| opener.open_first(chosen_files(&event))
        />
        <Menu label=t!(library_save)>
            <button on:click=move |_| {
                library.download_open()
            }>{t!(library_save_file)} <span class="hint">{t!(library_save_file_about)}</span></button>
            <button on:click=move |_| save_results(
                notices,
                store,
                desk,
                ResultFile::Xlsx,
            )>{t!(library_save_xlsx)}</button>
            <button on:click=move |_| save_results(
                notices,
                store,
                desk,
                ResultFile::Csv,
            )>{t!(library_save_csv)}</button>
            <Show when=move || !store.document().read().ballots.is_empty()>
                <button on:click=move |_| save_results(
                    notices,
                    store,
                    desk,
                    ResultFile::Election,
                )>{t!(library_save_election)}</button>
            </Show>
            <hr />
            <button on:click=move |_| library.list_open.set(true)>{t!(library_list_title)}</button>
        </Menu>
        <button on:click=move |_| share_open.set(true)>{t!(share_title)}</button>
        <Dialog open=share_open title=t!(share_title)>
            <Share />
        </Dialog>
        <Dialog open=library.list_open title=t!(library_list_title)>
            <List />
        </Dialog>
        <PreviewDialog />
        <DropTarget />
    }
}

/// A whole table opens as a new scenario when it is pasted onto the page.
fn accept_pasting(opener: Opener) {
    dom::on_window(ev::paste, move |event| {
        let is_taken =
            event.default_prevented() || dom::find("input:focus, textarea:focus, dialog[open]").is_some();
        let Some(clipboard) = event.clipboard_data().filter(|_| !is_taken) else { return };
        // Beside the text of its cells, Excel offers a picture of them as a file.
        match clipboard.get_data("text/plain") {
            Ok(text) if text.trim().contains(['\n', '\r']) => opener.open_pasted(text),
            _ => opener.open_first(listed(clipboard.files())),
        }
    });
}

#[component]
fn DropTarget() -> impl IntoView {
    let (opener, is_over) = (Opener::get(), RwSignal::new(false));
    let claim = |event: &DragEvent| {
        let has_files = event.data_transfer().is_some_and(|data| data.types().includes(&"Files".into(), 0));
        let is_ours = has_files && !event.default_prevented();
        if is_ours {
            event.prevent_default();
        }
        is_ours
    };
    dom::on_window(ev::dragover, move |event| is_over.set(claim(&event)));
    dom::on_window(ev::dragleave, move |_| is_over.set(false));
    dom::on_window(ev::drop, move |event| {
        is_over.set(false);
        if claim(&event) {
            opener.open_first(listed(event.data_transfer().and_then(|data| data.files())));
        }
    });
    view! {
        <div class="drop-target" hidden=move || !is_over.get()>
            <p>{t!(library_drop)}</p>
        </div>
    }
}

//! Taking ballots in, from text, photos and the camera.

use knapsack_engine::sort_by_number;
use knapsack_messages::{sentences, t};
use knapsack_workshop::{Fate, Reply, receive};
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::File;

use super::scanner::{Camera, Scanner};
use crate::{
    browser::{dom, transfer},
    document::Store,
    library::NotStored,
    widgets::Notices,
    workshop::wording,
};

#[derive(Clone, PartialEq)]
struct Line {
    text: String,
    refused: bool,
}

/// Where a ballot came from, which is all that a refused one can be called by.
#[derive(Clone)]
pub enum Source {
    Pasted,
    Dropped,
    Scanned,
    Paper,
    File(String),
    Code { number: usize, count: usize },
}

impl Source {
    fn not_counted(self) -> String {
        match self {
            Self::Pasted => t!(intake_pasted_refused),
            Self::Dropped => t!(intake_dropped_refused),
            Self::Scanned => t!(intake_scanned_refused),
            Self::Paper => t!(intake_paper_refused),
            Self::File(name) => t!(intake_file_refused, name),
            Self::Code { number, count } => t!(intake_code_refused, number, count),
        }
    }
}

/// Counts ballots, and remembers what became of the last lot.
#[derive(Clone, Copy)]
pub struct Intake {
    store: Store,
    log: RwSignal<Vec<Line>>,
    notices: Notices,
}

impl Intake {
    pub fn new() -> Self {
        Self { store: Store::get(), log: RwSignal::default(), notices: Notices::get() }
    }

    /// Takes each ballot into the log. Tells whether all of them count.
    pub fn take(self, ballots: Vec<(Source, Result<Reply, String>)>) -> bool {
        let (mut lines, replaced) = self.store.record(|log, scenario| {
            let line = |(source, reply): (Source, Result<Reply, String>)| match reply
                .and_then(|reply| receive(log, scenario, &reply).map_err(wording::refusal))
            {
                Ok(received) => Line {
                    text: wording::received(&received, scenario),
                    refused: !matches!(received.fate, Fate::Counted(..)),
                },
                Err(reason) => Line { text: sentences([source.not_counted(), reason]), refused: true },
            };
            ballots.into_iter().map(line).collect::<Vec<_>>()
        });
        lines.extend((replaced > 0).then(|| Line { text: wording::replaced(replaced), refused: false }));
        sort_by_number(&mut lines, |line| (!line.refused).into());
        let all_accepted = lines.iter().all(|line| !line.refused);
        // Photos may still be being read when the log is closed.
        if let Some(lines) = self.log.try_set(lines) {
            let said = sentences(lines.into_iter().map(|line| line.text));
            if all_accepted { self.notices.inform(said) } else { self.notices.warn(said) }
        }
        all_accepted
    }

    pub fn take_text(self, source: Source, text: &str) -> bool {
        self.take(found_in(source, text))
    }

    fn take_files(self, files: Vec<File>) {
        // One of its own, as a worker drops its job for a newer one, and more photos may come meanwhile.
        let scanner = Scanner::new();
        self.log.set(vec![Line { text: t!(intake_reading), refused: false }]);
        leptos::task::spawn_local(async move {
            let mut ballots = Vec::new();
            for file in files {
                let text = if file.type_().starts_with("text/") {
                    transfer::text_of(&file).await.ok_or_else(|| t!(intake_file_unreadable))
                } else {
                    scanner.photo(&file).await
                };
                let source = Source::File(file.name());
                match text {
                    Ok(text) => ballots.extend(found_in(source, &text)),
                    Err(reason) => ballots.push((source, Err(reason))),
                }
            }
            self.take(ballots);
        });
    }

    pub fn on_drop(self, event: &web_sys::DragEvent) {
        event.prevent_default();
        event.stop_propagation();
        let Some(data) = event.data_transfer() else { return };
        match transfer::listed(data.files()) {
            files if files.is_empty() => {
                _ = self.take_text(Source::Dropped, &data.get_data("text/plain").unwrap_or_default())
            }
            files => self.take_files(files),
        }
    }
}

fn found_in(source: Source, text: &str) -> Vec<(Source, Result<Reply, String>)> {
    let found = Reply::find_all(text);
    let count = found.len();
    let name = |number| if count == 1 { source.clone() } else { Source::Code { number, count } };
    (1..).zip(found).map(|(number, reply)| (name(number), reply.map_err(wording::refusal))).collect()
}

#[component]
pub fn Inlets(intake: Intake) -> impl IntoView {
    let is_scanning = RwSignal::new(false);
    let text = RwSignal::new(String::new());
    let picker = NodeRef::<leptos::html::Input>::new();
    let add = move |_| {
        if intake.take_text(Source::Pasted, &text.get_untracked()) {
            text.set(String::new());
        } else if let Some(area) = dom::find(".paste-codes textarea") {
            // What was refused stays, to be looked at or mended, and the next paste replaces it.
            dom::focus(&area);
            area.unchecked_ref::<web_sys::HtmlTextAreaElement>().select();
        }
    };
    let on_paste = move |event: web_sys::ClipboardEvent| {
        event.stop_propagation();
        let files = transfer::listed(event.clipboard_data().and_then(|data| data.files()));
        if !files.is_empty() {
            event.prevent_default();
            intake.take_files(files);
        }
    };
    let on_code = Callback::new(move |text: String| _ = intake.take_text(Source::Scanned, &text));
    view! {
        <div class="buttons">
            <button class="primary" on:click=move |_| is_scanning.update(|on| *on = !*on)>
                {move || if is_scanning.get() { t!(intake_stop_camera) } else { t!(intake_scan) }}
            </button>
            <button on:click=move |_| {
                _ = picker
                    .get_untracked()
                    .map(|picker| picker.unchecked_ref::<web_sys::HtmlElement>().click());
            }>{t!(intake_choose_photos)}</button>
            <input
                node_ref=picker
                type="file"
                hidden
                multiple
                accept="image/*,text/plain"
                aria-label=t!(intake_photos)
                on:change=move |event| intake.take_files(transfer::chosen_files(&event))
            />
        </div>
        <Show when=move || is_scanning.get()>
            <Camera on_code />
        </Show>
        <div class="paste-codes">
            <textarea
                rows="2"
                aria-label=t!(intake_codes)
                placeholder=t!(intake_codes_hint)
                bind:value=text
                on:paste=on_paste
            ></textarea>
            <button on:click=add>{t!(intake_count)}</button>
        </div>
    }
}

#[component]
pub fn Log(intake: Intake) -> impl IntoView {
    let line = |line: Line| {
        view! {
            <p class="callout" class:problem=line.refused>
                {line.text}
            </p>
        }
    };
    view! {
        <div class="intake-log field" role="status">
            {move || intake.log.get().into_iter().map(line).collect_view()}
        </div>
        <NotStored />
    }
}

//! Taking ballots in, from text, photos and the camera.

use knapsack_workshop::{Refusal, Reply, receive};
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::File;

use super::scanner::{Camera, Scanner};
use crate::{browser::transfer, document::Store, library::NotStored, widgets::Notices, workshop::wording};

#[derive(Clone, PartialEq)]
struct Line {
    text: String,
    refused: bool,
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

    /// Counts each ballot, named for a refusal by where it came from. Tells whether all were accepted.
    pub fn take(self, ballots: Vec<(String, Result<Reply, String>)>) -> bool {
        let mut lines = Vec::new();
        self.store.edit(|scenario| {
            for (source, reply) in ballots {
                lines.push(
                    match reply
                        .and_then(|reply| receive(scenario, &reply).map_err(|refusal| refusal.to_string()))
                    {
                        Ok(receipt) => Line { text: wording::receipt(&receipt), refused: false },
                        Err(reason) => {
                            Line { text: format!("{source} was not counted. {reason}"), refused: true }
                        }
                    },
                );
            }
        });
        lines.sort_by_key(|line| !line.refused);
        let all_accepted = lines.iter().all(|line| !line.refused);
        // Photos may still be being read when the log is closed.
        if let Some(lines) = self.log.try_set(lines) {
            let said = lines.into_iter().map(|line| line.text).collect::<Vec<_>>().join(" ");
            if all_accepted { self.notices.inform(said) } else { self.notices.warn(said) }
        }
        all_accepted
    }

    pub fn take_text(self, source: &str, text: &str) -> bool {
        self.take(found_in(source, text))
    }

    fn take_files(self, files: Vec<File>) {
        // One of its own, as a worker drops its job for a newer one, and more photos may come meanwhile.
        let scanner = Scanner::new();
        self.log.set(vec![Line { text: "Reading…".into(), refused: false }]);
        leptos::task::spawn_local(async move {
            let mut ballots = Vec::new();
            for file in files {
                let text = if file.type_().starts_with("text/") {
                    transfer::text_of(&file)
                        .await
                        .ok_or("It could not be read. Paste its text instead.".to_owned())
                } else {
                    scanner.photo(&file).await
                };
                let source = format!("“{}”", file.name());
                match text {
                    Ok(text) => ballots.extend(found_in(&source, &text)),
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
                _ = self.take_text("The dropped text", &data.get_data("text/plain").unwrap_or_default())
            }
            files => self.take_files(files),
        }
    }
}

fn found_in(source: &str, text: &str) -> Vec<(String, Result<Reply, String>)> {
    let found = Reply::find_all(text);
    let count = found.len();
    let name = |number| if count == 1 { source.to_owned() } else { format!("Code {number} of {count}") };
    (1..)
        .zip(found)
        .map(|(number, reply)| (name(number), reply.map_err(|refusal: Refusal| refusal.to_string())))
        .collect()
}

#[component]
pub fn Inlets(intake: Intake) -> impl IntoView {
    let is_scanning = RwSignal::new(false);
    let text = RwSignal::new(String::new());
    let picker = NodeRef::<leptos::html::Input>::new();
    let add = move |_| {
        // What was refused stays, to be looked at or mended.
        if intake.take_text("The pasted text", &text.get_untracked()) {
            text.set(String::new());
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
    let on_code = Callback::new(move |text: String| _ = intake.take_text("The scanned code", &text));
    view! {
        <div class="buttons">
            <button class="primary" on:click=move |_| is_scanning.update(|on| *on = !*on)>
                {move || if is_scanning.get() { "Stop the camera" } else { "Scan with the camera" }}
            </button>
            <button on:click=move |_| _ = picker.get_untracked().map(|picker| picker.unchecked_ref::<web_sys::HtmlElement>().click())>
                "Choose or drop photos"
            </button>
            <input
                node_ref=picker
                type="file"
                hidden
                multiple
                accept="image/*,text/plain"
                aria-label="Photos of ballots"
                on:change=move |event| intake.take_files(transfer::chosen_files(&event))
            />
        </div>
        <Show when=move || is_scanning.get()><Camera on_code /></Show>
        <div class="paste-codes">
            <textarea rows="2" aria-label="Links or codes" placeholder="Paste links or codes, many at once" bind:value=text on:paste=on_paste></textarea>
            <button on:click=add>"Count"</button>
        </div>
    }
}

#[component]
pub fn Log(intake: Intake) -> impl IntoView {
    let line = |line: Line| view! { <p class="callout" class:problem=line.refused>{line.text}</p> };
    view! {
        <div class="intake-log field" role="status">{move || intake.log.get().into_iter().map(line).collect_view()}</div>
        <NotStored />
    }
}

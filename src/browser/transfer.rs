//! Getting things in and out of the page: files and the clipboard.

use std::time::Duration;

use js_sys::{Array, Uint8Array};
use knapsack_messages::t;
use leptos::prelude::*;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{
    Blob, BlobPropertyBag, File, FileList, HtmlAnchorElement, HtmlInputElement, HtmlTextAreaElement, Url,
};

use super::dom;
use crate::widgets::Notices;

pub fn listed(files: Option<FileList>) -> Vec<File> {
    files.iter().flat_map(|files| (0..files.length()).filter_map(|index| files.get(index))).collect()
}

/// Takes the files from a file input's `change`, and empties it so that the same file can be chosen again.
pub fn chosen_files(event: &web_sys::Event) -> Vec<File> {
    let input: HtmlInputElement = event_target(event);
    let files = listed(input.files());
    input.set_value("");
    files
}

/// The text of a file that holds links or codes, unless it is larger than any link may be.
pub async fn text_of(file: &File) -> Option<String> {
    let text = (file.size() <= 5e6).then(|| file.text())?;
    wasm_bindgen_futures::JsFuture::from(text).await.ok()?.as_string()
}

/// Saves bytes as a file.
pub fn download(notices: Notices, name: &str, media_type: &str, bytes: &[u8]) {
    let save = || -> Result<(), JsValue> {
        let options = BlobPropertyBag::new();
        options.set_type(media_type);
        let blob =
            Blob::new_with_u8_array_sequence_and_options(&Array::of1(&Uint8Array::from(bytes)), &options)?;
        let address = Url::create_object_url_with_blob(&blob)?;
        let link: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
        link.set_href(&address);
        link.set_download(name);
        link.click();
        set_timeout(move || _ = Url::revoke_object_url(&address), Duration::from_secs(60));
        Ok(())
    };
    if save().is_err() {
        notices.warn(t!(transfer_not_saved));
    }
}

/// What a text for the clipboard is.
#[derive(Clone, Copy, PartialEq)]
pub enum Copied {
    Link,
    BallotLink,
    Code,
    Command,
    Frame,
    Projects,
}

impl Copied {
    fn notice(self, worked: bool) -> String {
        match self {
            Self::Link => t!(transfer_link, worked),
            Self::BallotLink => t!(transfer_ballot_link, worked),
            Self::Code => t!(transfer_code, worked),
            Self::Command => t!(transfer_command, worked),
            Self::Frame => t!(transfer_frame, worked),
            Self::Projects => t!(transfer_projects, worked),
        }
    }
}

/// Copies text, and says whether that worked.
pub fn copy(notices: Notices, what: Copied, text: String) {
    leptos::task::spawn_local(async move {
        let copied = if window().is_secure_context() {
            wasm_bindgen_futures::JsFuture::from(window().navigator().clipboard().write_text(&text))
                .await
                .is_ok()
        } else {
            false
        };
        if copied || copy_by_selecting(&text).is_some() {
            notices.confirm(what.notice(true));
        } else {
            notices.warn(what.notice(false));
        }
    });
}

/// The older way, and the only one on a plain `http://` address in a local network.
fn copy_by_selecting(text: &str) -> Option<()> {
    let before = dom::find(":focus");
    let area: HtmlTextAreaElement = document().create_element("textarea").ok()?.unchecked_into();
    area.set_value(text);
    area.set_class_name("visually-hidden");
    // Nothing outside an open dialog can be selected.
    dom::find("dialog[open]").or(document().body())?.append_child(&area).ok()?;
    area.select();
    let command: js_sys::Function =
        js_sys::Reflect::get(&document(), &"execCommand".into()).ok()?.dyn_into().ok()?;
    let copied = command.call1(&document(), &"copy".into()).is_ok_and(|answer| answer.is_truthy());
    area.remove();
    if let Some(element) = before {
        let _ = element.focus();
    }
    copied.then_some(())
}

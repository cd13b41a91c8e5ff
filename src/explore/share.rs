//! A link to this view or a teacher's version of it, a frame for another page, and the command for its numbers.

use knapsack_messages::t;
use leptos::prelude::*;

use super::{Choices, Lab, address::MOST_ASKED, controls, heading};
use crate::{
    browser::{route::site_address, transfer},
    widgets::{Dialog, Notices},
};

#[component]
pub fn Share() -> impl IntoView {
    let lab = Lab::get();
    let open = RwSignal::new(false);
    let chosen = RwSignal::new(None::<Vec<&'static str>>);
    let (ask, hides_verdict) = (RwSignal::new(String::new()), RwSignal::new(true));
    let address = move |is_embedded: bool| {
        // The number of workers suits this device, not the reader's.
        let mut choices = Choices { controls: chosen.get(), threads: None, is_embedded, ..lab.choices.get() };
        (choices.ask, choices.hides_verdict) = match choices.controls {
            Some(_) => (ask.read().trim().to_owned(), hides_verdict.get()),
            None => (String::new(), false),
        };
        if is_embedded && choices.controls.is_none() {
            choices.controls = Some(controls::first(&choices));
        }
        site_address() + &choices.address()
    };
    let link = Signal::derive(move || address(false));
    let frame = Signal::derive(move || {
        let asked = Some(ask.get()).filter(|ask| chosen.read().is_some() && !ask.trim().is_empty());
        let [address, title] =
            [address(true), asked.unwrap_or_else(|| heading(lab))].map(|text| attribute(&text));
        format!(
            r#"<iframe src="{address}" title="{title}" width="760" height="500" style="border:0;max-width:100%"></iframe>"#
        )
    });
    let command = Signal::derive(move || lab.settings.read().command());
    let is_own = move || lab.settings.read().own_beta().is_some();
    let tick = move |control: &'static controls::Control| {
        let has = move |name| chosen.read().as_ref().is_some_and(|names| names.contains(&name));
        let toggle = move |_| {
            let names =
                controls::all().map(|other| other.name).filter(|&name| has(name) != (name == control.name));
            chosen.set(Some(names.collect()));
        };
        view! {
            <label class="choice">
                <input type="checkbox" prop:checked=move || has(control.name) on:change=toggle />
                {(control.label)()}
            </label>
        }
    };
    let ticks = move || {
        let settings = lab.settings.read();
        controls::all()
            .filter(|control| control.suits_a_class() && settings.uses(control.name))
            .map(tick)
            .collect_view()
    };
    let show = move |_| {
        let choices = lab.choices.get_untracked();
        hides_verdict.set(choices.hides_verdict || choices.controls.is_none());
        chosen.set(choices.controls);
        ask.set(choices.ask);
        open.set(true);
    };
    view! {
        <button on:click=show>{t!(explore_share_button)}</button>
        <Dialog open title=t!(explore_share_title)>
            <Copyable
                label=t!(explore_share_link)
                what=transfer::Copied::Link
                copy_label=t!(explore_share_copy_link)
                text=link
            />
            <p class="callout warning" hidden=move || !is_own()>
                {t!(explore_share_own_scenario)}
            </p>
            <label class="choice">
                <input
                    type="checkbox"
                    prop:checked=move || chosen.read().is_some()
                    on:change=move |event| {
                        chosen.set(event_target_checked(&event).then(|| controls::first(&lab.choices.read())))
                    }
                />
                {t!(explore_share_for_class)}
            </label>
            <div class="stack" hidden=move || chosen.read().is_none()>
                <label class="field">
                    {t!(explore_share_ask)}
                    <input
                        maxlength=MOST_ASKED
                        prop:value=ask
                        on:input=move |event| ask.set(event_target_value(&event))
                    />
                </label>
                <label class="choice">
                    <input
                        type="checkbox"
                        prop:checked=hides_verdict
                        on:change=move |event| hides_verdict.set(event_target_checked(&event))
                    />
                    {t!(explore_share_hide_verdict)}
                </label>
                <fieldset class="share-controls">
                    <legend>{t!(explore_share_controls)}</legend>
                    {ticks}
                </fieldset>
            </div>
            <hr />
            <Copyable
                label=t!(explore_share_frame)
                what=transfer::Copied::Frame
                copy_label=t!(explore_share_copy_frame)
                text=frame
            />
            <Copyable
                label=t!(explore_share_command)
                what=transfer::Copied::Command
                copy_label=t!(explore_share_copy_command)
                text=command
            />
        </Dialog>
    }
}

/// Text that stays text between the quotes of an HTML attribute.
fn attribute(text: &str) -> String {
    text.replace('&', "&amp;").replace('"', "&quot;").replace('<', "&lt;")
}

#[component]
fn Copyable(
    label: String,
    what: transfer::Copied,
    copy_label: String,
    text: Signal<String>,
) -> impl IntoView {
    let notices = Notices::get();
    view! {
        <div class="copyable">
            <label class="field">{label} <textarea readonly rows="2" prop:value=text></textarea></label>
            <button
                aria-label=copy_label
                on:click=move |_| transfer::copy(notices, what, text.get_untracked())
            >
                {t!(explore_share_copy)}
            </button>
        </div>
    }
}

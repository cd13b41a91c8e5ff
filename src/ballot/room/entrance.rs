//! The way into a room: its code, a ticket, and the voter's group.

use knapsack_messages::t;
use knapsack_workshop::room::{spaced, tidied};
use leptos::prelude::*;

use super::line::Line;
use crate::{
    ballot::{button, heading, warning},
    browser::{request::Failure, route::Route},
};

/// As the server makes them.
const CODE_LENGTH: usize = 6;
const TICKET_LENGTH: usize = 10;

/// A box for this many signs, which calls `enter` with them.
fn entry(label: String, typed: String, length: usize, enter: Callback<String>) -> AnyView {
    let (text, is_wrong) = (StoredValue::new(typed.clone()), RwSignal::new(false));
    let submit = move |event: web_sys::SubmitEvent| {
        event.prevent_default();
        let signs = tidied(&text.read_value());
        is_wrong.set(signs.len() != length);
        if signs.len() == length {
            enter.run(signs);
        }
    };
    view! {
        <form class="stack" on:submit=submit>
            <label class="field">
                {label}
                <input
                    class="typed-code"
                    type="text"
                    autocomplete="off"
                    autocapitalize="characters"
                    spellcheck="false"
                    value=typed
                    on:input=move |event| text.set_value(event_target_value(&event))
                />
            </label>
            {move || is_wrong.get().then(|| warning(t!(vote_wrong_length, length)))}
            <button class="primary large">{t!(vote_go_on)}</button>
        </form>
    }
    .into_any()
}

/// `failed` is the line that was tried with the code `tried`, and why that failed.
pub fn ask_for_code(tried: String, failed: Option<(Line, Failure)>) -> AnyView {
    let route = Route::get();
    let problem = failed.map(|(_, failure)| match failure {
        Failure::SlowDown => t!(vote_slow_down),
        _ => t!(vote_no_room, code = spaced(&tried)),
    });
    let enter = Callback::new(move |code: String| {
        failed.inspect(|(line, _)| line.hurry());
        route.replace(&format!("#/vote?room={code}"));
    });
    let entry = entry(t!(vote_code), tried, CODE_LENGTH, enter);
    (heading(t!(vote_join)), problem.map(warning), entry).into_any()
}

pub fn ask_for_ticket(code: String, failure: Option<Failure>) -> AnyView {
    let route = Route::get();
    let problem = failure.map(|failure| match failure {
        Failure::TicketVoid => t!(vote_ticket_void),
        Failure::TicketUsed => t!(vote_ticket_used),
        _ => t!(vote_no_ticket),
    });
    let enter =
        Callback::new(move |ticket: String| route.replace(&format!("#/vote?room={code}&ticket={ticket}")));
    let entry = entry(t!(vote_ticket), String::new(), TICKET_LENGTH, enter);
    (heading(t!(vote_ticket_needed)), problem.map(warning), entry).into_any()
}

pub fn ask_for_group(line: Line, is_regrouping: RwSignal<bool>) -> AnyView {
    let groups = Memo::new(move |_| line.blank.get().map(|blank| blank.groups).unwrap_or_default());
    let choice = move |(number, name): (usize, String)| {
        button("large", name, move || {
            line.change(&|seat| seat.group = Some(number));
            is_regrouping.set(false);
        })
    };
    (heading(t!(vote_which_group)), move || groups.get().into_iter().map(choice).collect_view()).into_any()
}

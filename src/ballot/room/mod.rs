//! Voting in a live room.

mod entrance;
mod line;
mod outcome;

use knapsack_messages::t;
use knapsack_workshop::{Blank, Draft, room::tidied};
use leptos::prelude::*;
use line::{Line, room_key};

use super::{button, heading, sheet::sheet, turn_page, voter::Voter, warning};
use crate::browser::{kept::Kept, request::Failure, route::Route};

pub fn page() -> AnyView {
    let route = Route::get();
    let setting = move |name| route.setting(name).map(|typed| tidied(&typed)).filter(|it| !it.is_empty());
    let place = Memo::new(move |_| (setting("room"), setting("ticket")));
    let content = move || match place.get() {
        (Some(code), ticket) => untrack(|| room(code, ticket)),
        (None, _) => entrance::ask_for_code(String::new(), None),
    };
    content.into_any()
}

#[derive(Clone, Copy, PartialEq)]
enum Screen {
    Waiting,
    WrongCode(Failure),
    Ticket(Option<Failure>),
    Group,
    Sheet,
    Outcome,
}

fn screen(line: Line, is_regrouping: bool) -> Screen {
    let (seat, state, trouble) = (line.seat.read(), line.state.get(), line.trouble.get());
    let blank = line.blank.read();
    let is_over = state.is_some_and(|state| !state.open) || trouble == Some(Failure::NoRoom);
    let lacks_ticket =
        seat.ticket.is_none() && seat.stored.is_none() && state.is_some_and(|state| state.tickets);
    match (&*blank, trouble) {
        (None, Some(failure @ (Failure::NoRoom | Failure::SlowDown))) => Screen::WrongCode(failure),
        (_, Some(Failure::NoTicket | Failure::TicketVoid | Failure::TicketUsed)) => Screen::Ticket(trouble),
        (None, _) => Screen::Waiting,
        _ if is_over => Screen::Outcome,
        _ if lacks_ticket => Screen::Ticket(None),
        _ if seat.sent.is_some() && !seat.is_changing => Screen::Outcome,
        _ if seat.ticket.is_some() => {
            if seat.group.is_some() {
                Screen::Sheet
            } else {
                Screen::Waiting
            }
        }
        (Some(blank), _)
            if blank.groups.len() == 1 || (group_name(blank, seat.group).is_some() && !is_regrouping) =>
        {
            Screen::Sheet
        }
        _ => Screen::Group,
    }
}

fn group_name(blank: &Blank, group: Option<usize>) -> Option<String> {
    blank.groups.iter().find(|(number, _)| Some(*number) == group).map(|(_, name)| name.clone())
}

fn room(code: String, ticket: Option<String>) -> AnyView {
    // Someone who scans the wall after their ticket must find their own ballot.
    let last_ticket = Kept::new(format!("{}/ticket", room_key(&code)));
    let line = Line::new(&code, ticket.or_else(|| last_ticket.latest()));
    Effect::new(move || {
        let seat = line.seat.read();
        if let Some(ticket) = seat.ticket.clone().filter(|_| seat.group.is_some()) {
            last_ticket.set(ticket);
        }
    });
    let is_regrouping = RwSignal::new(false);
    let screen = Memo::new(move |_| screen(line, is_regrouping.get()));
    Effect::new(move |before: Option<Screen>| {
        if before.is_some_and(|before| before != screen.get()) {
            turn_page();
        }
        screen.get()
    });
    let content = move || {
        let screen = screen.get();
        untrack(|| match screen {
            Screen::Waiting => waiting(line),
            Screen::WrongCode(failure) => entrance::ask_for_code(code.clone(), Some((line, failure))),
            Screen::Ticket(failure) => entrance::ask_for_ticket(code.clone(), failure),
            Screen::Group => entrance::ask_for_group(line, is_regrouping),
            Screen::Sheet => answering(line),
            Screen::Outcome => outcome::outcome(line),
        })
    };
    let group = move || {
        let (blank, seat) = (line.blank.get()?, line.seat.get());
        let name = match screen.get() {
            Screen::Sheet => group_name(&blank, seat.group),
            Screen::Outcome => group_name(&blank, seat.sent.as_ref().map(|sent| sent.group)),
            _ => None,
        }?;
        let can_change = screen.get() == Screen::Sheet && seat.ticket.is_none() && blank.groups.len() > 1;
        let change =
            can_change.then(|| button("link", t!(vote_change_group), move || is_regrouping.set(true)));
        Some(view! {
            <span>
                <b>
                    <bdi>{name}</bdi>
                </b>
                " "
                {change}
            </span>
        })
    };
    view! {
        <header class="spread hint">
            <bdi>{move || line.blank.read().as_ref().map(|blank| blank.title.clone())}</bdi>
            {group}
        </header>
        {content}
    }
    .into_any()
}

fn waiting(line: Line) -> AnyView {
    let is_cut_off = Memo::new(move |_| line.trouble.get() == Some(Failure::Unreachable));
    view! {
        {heading(t!(vote_joining))}
        {move || is_cut_off.get().then(|| warning(t!(vote_cannot_join)))}
    }
    .into_any()
}

fn answering(line: Line) -> AnyView {
    let Some(first) = line.blank.get() else { return ().into_any() };
    let blank = Memo::new(move |_| line.blank.get().unwrap_or_else(|| first.clone()));
    // Marks of another kind go to another draft, so nothing that the facilitator does can spoil one.
    let question = Memo::new(move |_| blank.with(|blank| (Draft::terms(blank), blank.meaning, blank.task)));
    let content = move || {
        let (terms, ..) = question.get();
        untrack(|| {
            let voter = Voter::new(blank, format!("{}/{terms}", line.key.read_value()));
            let send = Callback::new(move |()| {
                let (draft, blank) = (voter.draft.get_untracked(), blank.get_untracked());
                line.change(&|seat| seat.send(&draft, &blank));
                line.refusal.set(None);
                line.hurry();
            });
            let has_ticket = line.seat.read().ticket.is_some();
            sheet(
                voter,
                t!(vote_send),
                if has_ticket { t!(vote_one_a_ticket) } else { t!(vote_one_a_browser) },
                send,
            )
        })
    };
    let keep = move || line.change(&|seat| seat.is_changing = false);
    let earlier = line.seat.read().sent.is_some().then(|| {
        view! { <p class="callout">{t!(vote_earlier_stands)} {button("link", t!(vote_keep_earlier), keep)}</p> }
    });
    (earlier, content).into_any()
}

//! What became of the voter's ballot, and then of the vote.

use knapsack_messages::{quoted, sentences, t};
use knapsack_workshop::{
    Blank, Reply,
    room::{Announcement, Sent},
};
use leptos::prelude::*;

use super::line::Line;
use crate::{
    ballot::{button, hand_in, heading, warning},
    browser::{format, request::Failure},
};

#[derive(Clone, Copy, PartialEq)]
enum Fate {
    Unsent,
    Sending,
    Held(Failure),
    In,
}

/// All that this screen shows, so that it is drawn anew only when that changes.
#[derive(Clone, PartialEq)]
struct Standing {
    fate: Fate,
    sent: Option<Sent>,
    /// Whether an earlier version is in, or the voter has gone back to their answers.
    has_earlier: bool,
    is_changing: bool,
    is_open: bool,
    is_gone: bool,
    blank: Blank,
    result: Option<Announcement>,
}

fn standing(line: Line) -> Option<Standing> {
    let (seat, is_gone) = (line.seat.get(), line.trouble.get() == Some(Failure::NoRoom));
    let fate = match (&seat.sent, seat.pending(), line.refusal.get()) {
        (None, ..) => Fate::Unsent,
        (_, None, _) => Fate::In,
        (.., None) => Fate::Sending,
        (.., Some(failure)) => Fate::Held(failure),
    };
    let is_open = !is_gone && line.state.get().is_none_or(|state| state.open);
    Some(Standing {
        fate,
        has_earlier: seat.stored.is_some(),
        is_changing: seat.is_changing,
        sent: seat.sent,
        is_open,
        is_gone,
        blank: line.blank.get()?,
        result: line.result.get().filter(|_| !is_open),
    })
}

pub fn outcome(line: Line) -> AnyView {
    let standing = Memo::new(move |_| standing(line));
    let content = move || standing.get().map(|standing| untrack(|| draw(line, &standing)));
    view! {
        <div class="stack" aria-live="polite">
            {content}
        </div>
    }
    .into_any()
}

fn draw(line: Line, standing: &Standing) -> AnyView {
    let Standing { fate, sent, blank, is_open, result, .. } = standing;
    let reply = sent.as_ref().and_then(|sent| Reply::find_all(&sent.code).pop()?.ok());
    let top = match (fate, &reply) {
        (Fate::In, Some(reply)) => is_in(standing, reply),
        (Fate::Held(failure), Some(reply)) => held(line, standing, *failure, reply),
        (Fate::Sending, _) => heading(t!(vote_sending)),
        _ if standing.is_gone => heading(t!(vote_ended)),
        _ => (heading(t!(vote_closed)), view! { <p>{t!(vote_closed_unsent)}</p> }).into_any(),
    };
    let is_new_round = sent.as_ref().is_some_and(|sent| sent.round < blank.round);
    let is_outdated = sent.as_ref().is_some_and(|sent| sent.is_outdated_by(blank));
    let change = is_open.then(|| {
        let news = match sent {
            Some(sent) if blank.groups.iter().all(|(number, _)| *number != sent.group) => {
                Some(t!(vote_group_gone))
            }
            _ if is_new_round => Some(t!(vote_new_round, round = blank.round)),
            _ if is_outdated => Some(t!(vote_ballot_changed)),
            _ => None,
        };
        let class = if news.is_some() { "primary large" } else { "large" };
        let label = if is_new_round { t!(vote_again) } else { t!(ballot_change) };
        (news.map(warning), button(class, label, move || line.change(&|seat| seat.is_changing = true)))
    });
    let result = result.as_ref().map(announced);
    (top, change, result, reply.map(|reply| hand_in::answers(&reply, blank))).into_any()
}

fn is_in(standing: &Standing, reply: &Reply) -> AnyView {
    let next = match standing {
        Standing { is_open: true, .. } => Some(t!(vote_can_change)),
        Standing { is_gone: true, .. } => Some(t!(vote_has_ended)),
        Standing { result: None, .. } => Some(t!(vote_wait_for_result)),
        _ => None,
    };
    let unsent = standing.is_changing.then(|| t!(vote_changes_unsent));
    view! {
        <div class="ballot-in" class:brief=standing.result.is_some()>
            {heading(t!(vote_is_in))}
            <p class="receipt">{t!(vote_receipt)} " " <strong>{reply.receipt().to_string()}</strong></p>
            <p class="hint">{sentences(unsent.into_iter().chain(next))}</p>
        </div>
    }
    .into_any()
}

fn held(line: Line, standing: &Standing, failure: Failure, reply: &Reply) -> AnyView {
    let cause = match failure {
        Failure::Closed => t!(vote_held_closed),
        Failure::NoRoom => t!(vote_held_ended),
        Failure::RoomFull | Failure::DiskFull | Failure::TooLarge => t!(vote_held_full),
        _ => t!(vote_held_unreachable),
    };
    let earlier = standing.has_earlier.then(|| t!(vote_held_earlier));
    view! {
        {heading(if standing.has_earlier { t!(vote_changes_not_in) } else { t!(vote_not_in) })}
        {warning(sentences([cause].into_iter().chain(earlier)))}
        {button("large", t!(try_again), move || line.hurry())}
        <p>{t!(vote_hand_in_instead)}</p>
        {hand_in::codes(reply)}
    }
    .into_any()
}

fn announced(result: &Announcement) -> AnyView {
    let money = |amount| format::money(amount, &result.currency);
    let list = |title: String, are_funded: bool| {
        let lines: Vec<_> =
            result.projects(are_funded).into_iter().map(|(name, cost)| (name, money(cost))).collect();
        (!lines.is_empty()).then(|| hand_in::list(title, lines))
    };
    let spent = money(result.projects(true).into_iter().map(|(_, cost)| cost).sum());
    let typed = result.has_typed.then(|| t!(vote_result_typed));
    let names: Vec<String> = result.thinly_judged.iter().map(|name| quoted(name)).collect();
    let thin =
        (!names.is_empty()).then(|| t!(vote_result_thin, projects = knapsack_messages::list(&names, 3)));
    view! {
        <section class="card stack ballot-result" aria-label=t!(vote_result)>
            <p>{t!(vote_result_line, count = result.ballots, spent, budget = money(result.budget()))}</p>
            <p class="hint">{sentences(typed.into_iter().chain(thin))}</p>
            {list(t!(vote_funded), true)}
            {list(t!(vote_not_funded), false)}
        </section>
    }
    .into_any()
}

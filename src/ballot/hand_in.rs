//! A filled ballot, to be looked over and to be handed in without a server.

use knapsack_messages::t;
use knapsack_workshop::{Answer, Blank, Marking, Receipt, Reply, Sureness};
use leptos::prelude::*;

use super::button;
use crate::{
    browser::{
        format,
        route::site_address,
        transfer::{self, Copied},
    },
    widgets::{Notices, rich},
    workshop::qr::{Qr, READABLE},
};

/// What the facilitator must do with a reply.
pub fn how(reply: &Reply) -> String {
    if reply.code().len() <= READABLE { t!(ballot_show_code) } else { t!(ballot_send_code) }
}

/// The reply as a QR code, a link and a code.
pub fn codes(reply: &Reply) -> AnyView {
    let (notices, link, code) = (Notices::get(), reply.link(&site_address()), reply.code());
    // A link to a file opens on no other device.
    let link = Some(link).filter(|link| link.starts_with("http"));
    let in_qr = link.clone().filter(|link| link.len() <= READABLE).unwrap_or(code.clone());
    let copier = move |label: String, what: Copied, text: String| {
        button("", label, move || transfer::copy(notices, what, text.clone()))
    };
    view! {
        <Qr text=in_qr label=t!(ballot_filled_qr) />
        {receipt(reply.receipt())}
        <div class="ballot-moves">
            {link.map(|link| copier(t!(copy_link), Copied::Link, link))}
            {copier(t!(copy_code), Copied::Code, code.clone())}
        </div>
        <textarea class="code" readonly rows="4" aria-label=t!(ballot_code) prop:value=code></textarea>
    }
    .into_any()
}

fn receipt(receipt: Receipt) -> AnyView {
    view! { <p class="receipt">{rich(t!(ballot_receipt, receipt = receipt.to_string()))}</p> }.into_any()
}

/// What a reply says about each project.
pub fn answers(reply: &Reply, blank: &Blank) -> AnyView {
    let said = |Answer { score, sureness }: Answer| match (reply.marking, score, sureness) {
        (Marking::Scores, None, _) => t!(ballot_cannot_judge),
        (Marking::Ticks | Marking::Places, None, _) => t!(ballot_said_no),
        (Marking::Ticks, Some(_), _) => t!(ballot_said_yes),
        (Marking::Places, Some(place), _) => t!(ballot_said_place, place),
        (Marking::Scores, Some(score), None) => format::number(score),
        (Marking::Scores, Some(score), Some(Sureness::Sure)) => t!(ballot_said_sure, score),
        (Marking::Scores, Some(score), Some(Sureness::Fairly)) => t!(ballot_said_fairly_sure, score),
        (Marking::Scores, Some(score), Some(Sureness::Guessing)) => t!(ballot_said_guess, score),
    };
    let lines = reply.answers.iter().filter_map(|(number, answer)| {
        let item = blank.items.iter().find(|item| item.number == *number)?;
        Some((item.name.clone(), said(*answer)))
    });
    list(t!(ballot_your_answers), lines.collect())
}

/// Names under a heading, each with a few words beside it.
pub fn list(title: String, lines: Vec<(String, String)>) -> AnyView {
    let line = |(name, words): (String, String)| {
        view! {
            <li>
                <bdi>{name}</bdi>
                " "
                <b>{words}</b>
            </li>
        }
    };
    view! {
        <h2>{title.clone()}</h2>
        <ul class="answers" aria-label=title>
            {lines.into_iter().map(line).collect_view()}
        </ul>
    }
    .into_any()
}

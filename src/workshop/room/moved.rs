//! What moved between the last round and this one.

use std::sync::Arc;

use knapsack_messages::{sentences, t};
use knapsack_worker::{Ballots, decide::Decide};
use knapsack_workshop::room::{Move, moves};
use leptos::prelude::*;

use crate::{
    browser::{computed, format},
    decide::{Desk, TIME_LIMIT_SECONDS},
    document::Store,
};

/// The projects that are listed on the Decide page.
const LISTED: usize = 20;

#[component]
pub fn MovedCard() -> impl IntoView {
    let store = Store::get();
    let is_later_round = Memo::new(move |_| store.document().read().ballots.round() > 1);
    view! {
        <Show when=move || is_later_round.get()>
            <section class="card stack moved">
                <Moved most=LISTED />
            </section>
        </Show>
    }
}

/// Lists at most `most` projects.
#[component]
pub fn Moved(most: usize) -> impl IntoView {
    let (store, now) = (Store::get(), Desk::get().result);
    let before = computed(move || {
        let (mut scenario, log) = (store.ready()?, store.document().read().ballots.before_this_round()?);
        Arc::make_mut(&mut scenario).recount(&log);
        Some(Decide { scenario, ballots: Ballots::new(&log), seconds: TIME_LIMIT_SECONDS })
    });
    let content = move || {
        let [before, now] = [before, now].map(|round| round.answer.get().filter(|_| !round.busy.get()));
        let (before, now, log) = (before?, now?, store.document().read().ballots.clone());
        let scenario = &now.job.scenario;
        let moves = moves([
            (&before.job.scenario, &before.output.as_ref().ok()?.funded),
            (scenario, &now.output.as_ref().ok()?.funded),
        ]);
        let [won, lost] =
            [[false, true], [true, false]].map(|way| moves.iter().filter(|it| it.funded == way).count());
        let lead = match (won + lost, moves.len()) {
            (_, 0) => t!(moved_nothing),
            (0, _) => t!(moved_same_funded),
            _ => t!(moved_funding, won, lost),
        };
        let voters = t!(room_voted_again, round = log.round(), count = log.voters_this_round());
        let row = |Move { project, scores, funded }: &Move| {
            let [before, now] =
                scores.map(|score| score.map_or("–".into(), |score| format::fixed(score, 1)));
            let fate = match funded {
                [false, true] => t!(moved_won),
                [true, false] => t!(moved_lost),
                [true, true] => t!(moved_still_in),
                [false, false] => t!(moved_still_out),
            };
            view! {
                <tr class:changed=funded[0] != funded[1]>
                    <th dir="auto">{scenario.projects[*project].name.clone()}</th>
                    <td class="number">{t!(moved_scores, before, now)}</td>
                    <td>{fate}</td>
                </tr>
            }
        };
        let more = (moves.len() > most).then(|| t!(moved_more, count = moves.len() - most));
        Some(view! {
            <p>{sentences([voters, lead])}</p>
            <table class="moved-table" hidden=moves.is_empty()>
                <thead>
                    <tr>
                        <th>{t!(col_project)}</th>
                        <th class="number">{t!(moved_mean)}</th>
                        <th>{t!(col_result)}</th>
                    </tr>
                </thead>
                <tbody>{moves.iter().take(most).map(row).collect_view()}</tbody>
            </table>
            <p class="hint">{sentences(more.into_iter().chain([t!(moved_same_terms)]))}</p>
        })
    };
    view! {
        <h2>{t!(moved_title)}</h2>
        {content}
    }
}

//! Ballots from an earlier room. A new room cannot know their voters again, so whoever votes in both would count twice.

use knapsack_messages::t;
use leptos::prelude::*;

use super::{Room, controls::refocus};
use crate::widgets::button;

pub fn question(room: Room) -> AnyView {
    let ballots = Memo::new(move |_| {
        let entries = room.record.read().as_ref().map(|record| record.earlier).filter(|entries| *entries > 0);
        entries.map(|entries| room.store.document().read().ballots.sent_within(entries)).unwrap_or_default()
    });
    let keep = move || {
        room.change(&|record| record.earlier = 0);
        refocus();
    };
    let set_aside = move || {
        let ballots = ballots.get_untracked();
        room.store.record(|log, _| ballots.iter().for_each(|id| log.set_aside(id, true)));
        keep();
    };
    let content = move || {
        let count = Some(ballots.read().len()).filter(|count| *count > 0)?;
        Some(view! {
            <div class="callout warning banner">
                <p role="alert">{t!(room_earlier_ballots, count)}</p>
                {button("", t!(counting_set_aside), set_aside)}
                {button("", t!(room_earlier_keep), keep)}
            </div>
        })
    };
    content.into_any()
}

//! A live room in the presentation, where a clicker alone opens it and closes its vote.

use leptos::prelude::*;

use super::{
    clicker::on_step,
    slides::{Part, Slide},
};
use crate::{
    document::Store,
    workshop::room::{Room, Wall},
};

pub fn wall(room: Room) -> AnyView {
    // Once only, so that a server which is down does not hold up the meeting.
    let has_tried = StoredValue::new(false);
    on_step(move |by| {
        let opens = by > 0 && !untrack(|| room.exists()) && !has_tried.get_value();
        if opens {
            has_tried.set_value(true);
            room.open();
        }
        opens
    });
    Wall().into_any()
}

/// On the slide of answers, "next" closes the vote, and the step is taken once the last ballots are in.
pub fn close_on_next(room: Room, step: Callback<isize>) {
    let (is_sealed, is_waiting) = (Store::get().is_sealed, StoredValue::new(false));
    on_step(move |by| {
        let closes = by > 0 && is_sealed.get_untracked();
        if closes {
            is_waiting.set_value(true);
            room.close();
        }
        closes
    });
    Effect::new(move || {
        if !is_sealed.get() && is_waiting.get_value() {
            untrack(|| step.run(1));
        }
    });
}

/// Goes back to the wall when the vote reopens, as the slides of results are then gone.
pub fn follow_vote(current: RwSignal<Slide>) {
    let is_sealed = Store::get().is_sealed;
    Effect::new(move || {
        if is_sealed.get() && current.get_untracked().part > Part::Answers {
            current.set(Slide::WALL);
        }
    });
}

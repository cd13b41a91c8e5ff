//! Scores that were entered for a group without ballots. They count, which a room would not expect.

use knapsack_engine::Scores;
use knapsack_messages::t;
use knapsack_workshop::typed_groups;
use leptos::prelude::*;

use super::refocus;
use crate::{
    document::Store,
    widgets::{Notices, button},
};

#[component]
pub fn TypedScores() -> impl IntoView {
    let (store, notices) = (Store::get(), Notices::get());
    let typed = Memo::new(move |_| typed_groups(&store.scenario()));
    let clear = move || {
        let columns = typed.get_untracked();
        let blank = |row: &mut Scores| columns.iter().for_each(|&column| row.set(column, None));
        store.edit(|scenario| {
            let rows = scenario.projects.iter_mut().flat_map(|it| [&mut it.scores, &mut it.uncertainty]);
            rows.for_each(blank);
        });
        notices.confirm(t!(answered_cleared));
        refocus();
    };
    move || {
        let count = Some(typed.read().len()).filter(|count| *count > 0)?;
        Some(view! {
            <div class="callout warning banner">
                <p>{t!(answered_typed, count)}</p>
                {button("", t!(answered_clear), clear)}
            </div>
        })
    }
}

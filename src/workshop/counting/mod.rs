//! How the ballots count: how many do, which do not and why, and the facilitator's choices about that.

mod notes;
mod terms;
mod typed;
mod weighting;

use knapsack_messages::t;
use leptos::prelude::*;
pub use notes::CountNotes;
pub use terms::{ScaleChange, TermsChange, TermsWarning};
pub use typed::TypedScores;
pub use weighting::{WeightingChoice, WeightingQuestion};

use crate::{browser::dom, document::Store};

/// The page's one element with `data-ballots`.
#[component]
pub fn BallotCount() -> impl IntoView {
    let store = Store::get();
    let count = Memo::new(move |_| store.scenario().ballot_count().map(|count| count.ballots()));
    move || {
        let count = count.get()?;
        Some(view! {
            <span class="ballot-count" data-ballots=count>
                {t!(counting_total, count)}
            </span>
        })
    }
}

/// For a button that goes once it is pressed.
fn refocus() {
    dom::refocus(&["dialog[open] .answered", "dialog[open] :is(.stage-body, button)", "#collect"]);
}

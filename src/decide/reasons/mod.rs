//! The questions that a room asks of a result, and the conditions on it.

mod advice;
mod blocks;
mod comparison;
mod conditions;
mod editor;
mod form;
mod inquiry;
mod report;

use std::sync::Arc;

pub use blocks::on_screen;
pub use comparison::RuleComparison;
pub use conditions::{AddCondition, Conditions};
pub use inquiry::Inquiry;
use inquiry::Reply;
use knapsack_engine::{DecideError, Scenario, cities::CityMethod};
use knapsack_messages::t;
use knapsack_worker::reasons::Topic;
use leptos::prelude::*;

use super::Desk;
use crate::{browser::format, document::Store, widgets::Dialog};

/// Nothing here is computed until it is opened.
#[component]
pub fn Details() -> impl IntoView {
    let store = Store::get();
    view! {
        <section class="card stack questions" aria-labelledby="questions">
            <div class="spread">
                <h2 id="questions">{t!(questions_title)}</h2>
                <report::Report />
            </div>
            <div>
                <Show when=move || has_shares(&store.scenario())>
                    <Panel title=t!(shares_question)>
                        <Reply inquiry=rounds() />
                    </Panel>
                </Show>
                <Panel title=t!(fares_question)>
                    <Reply inquiry=Inquiry::about(|_| Some(Topic::Groups)) />
                </Panel>
                <Panel title=t!(close_title)>
                    <Reply inquiry=Inquiry::about(|_| Some(Topic::Closeness)) />
                </Panel>
                <Panel title=t!(advice_title)>
                    <advice::Adviser />
                </Panel>
            </div>
        </section>
        <Why />
    }
}

fn has_shares(scenario: &Scenario) -> bool {
    scenario.counted_by == Some(CityMethod::EqualShares)
}

fn rounds() -> Inquiry {
    Inquiry::about(|scenario| has_shares(scenario).then_some(Topic::Rounds))
}

#[component]
fn Panel(title: String, children: ChildrenFn) -> impl IntoView {
    let open = RwSignal::new(false);
    let toggled = move |event| open.set(event_target::<web_sys::HtmlDetailsElement>(&event).open());
    view! {
        <details aria-label=title.clone() on:toggle=toggled>
            <summary>{title.clone()}</summary>
            <div class="stack">{move || open.get().then(&*children)}</div>
        </details>
    }
}

#[component]
fn Why() -> impl IntoView {
    let (store, why) = (Store::get(), Desk::get().why);
    let open = RwSignal::new(false);
    let name = Memo::new(move |_| {
        let (id, scenario) = (why.get()?, store.scenario());
        Some(scenario.projects[scenario.project_index(&id)?].name.clone())
    });
    Effect::new(move || open.set(why.with(Option::is_some) && name.with(Option::is_some)));
    let topic = move |scenario: &Scenario| scenario.project_index(&why.get()?).map(Topic::Why);
    // Forgetting the project keeps the dialog from opening again by itself, as when an undo brings it back.
    Effect::new(move || {
        if !open.get() && why.get_untracked().is_some() {
            why.set(None);
        }
    });
    view! {
        <Dialog open title=Signal::derive(move || name.get().unwrap_or_default())>
            <Reply inquiry=Inquiry::about(topic) />
        </Dialog>
    }
}

#[component]
pub fn NoResult(scenario: Arc<Scenario>, error: DecideError) -> impl IntoView {
    view! { <div class="callout problem">{blocks::on_screen(format::wording(&scenario).no_result(&error))}</div> }
}

//! How should the money be shared out? The four answers, each with what it would fund.

use std::sync::Arc;

use knapsack_engine::{Decision, Scenario, ScoreMeaning, Way, sort_by_number};
use knapsack_messages::t;
use knapsack_wording::way_name;
use knapsack_worker::reasons::{Finding, Question};
use leptos::prelude::*;

use super::{Desk, reasons::Inquiry};
use crate::{
    browser::{dom, format},
    document::Store,
    library::Opener,
    widgets::{Dialog, Knapsack, Packing},
    workshop::{TermsChange, TermsWarning},
};

/// The funded projects that an answer names, from the dearest down.
const NAMED: usize = 4;

#[component]
pub fn WayDialog() -> impl IntoView {
    let open = Desk::get().ways_open;
    view! {
        <Dialog open title=t!(ways_title) wide=true>
            <Choice confirm=t!(ways_done) on_answer=Callback::new(move |()| open.set(false)) />
        </Dialog>
    }
}

/// Stands above a table that was just opened, until it is answered.
#[component]
pub fn WayQuestion() -> impl IntoView {
    let opener = Opener::get();
    let answered = Callback::new(move |()| {
        opener.asks_way.set(false);
        dom::focus_soon("#rule");
    });
    let is_asked = Memo::new(move |_| opener.asks_way.get() && opener.is_current());
    move || {
        is_asked.get().then(|| {
            view! {
                <section class="card stack" aria-labelledby="way-question">
                    <h2 id="way-question">{t!(ways_title)}</h2>
                    <Choice confirm=t!(ways_done) on_answer=answered />
                </section>
            }
        })
    }
}

/// The question as it is put before the first ballot goes out.
#[component]
pub fn BeforeBallots(on_answer: Callback<()>) -> impl IntoView {
    let (store, opener) = (Store::get(), Opener::get());
    let answered = Callback::new(move |()| {
        // Voters will be asked about a project at its price, which is how a knapsack must then take their scores.
        if untrack(|| store.scenario().counted_by.is_some()) {
            store.edit(|scenario| scenario.score_meaning = ScoreMeaning::PerCost);
        }
        opener.asks_way.set(false);
        on_answer.run(());
    });
    view! { <Choice confirm=t!(ways_go_on) on_answer=answered /> }
}

#[component]
fn Choice(confirm: String, on_answer: Callback<()>) -> impl IntoView {
    let (change, name) = (TermsChange::new(Store::get()), dom::unique_id());
    let inquiry = Inquiry::new(Box::new(|_, _| Some(Question::Ways)));
    let is_invented = move || {
        inquiry
            .read(|_, finding| matches!(finding, Finding::Ways { is_invented: true, .. }).then_some(()))
            .is_some()
    };
    // The first previews make the cards grow, which would put an answer where the button was about to be pressed.
    let is_laid_out = move || !inquiry.is_busy() || inquiry.read(|_, _| Some(())).is_some();
    let card = |(place, way): (usize, Way)| {
        let (title, about) = (dom::unique_id(), dom::unique_id());
        let preview = move || {
            inquiry.read(|job, finding| {
                let Finding::Ways { decisions, .. } = finding else { return None };
                Some(match decisions.get(place)? {
                    Some(decision) => preview(&job.scenario, decision),
                    None => view! { <span class="hint">{t!(ways_no_result)}</span> }.into_any(),
                })
            })
        };
        view! {
            <label class="way" class:chosen=move || change.way() == way>
                <input
                    type="radio"
                    name=name.clone()
                    aria-labelledby=title.clone()
                    aria-describedby=about.clone()
                    prop:checked=move || change.way() == way
                    on:change=move |_| change.set_way(way)
                />
                <b id=title.clone()>{way_name(way)}</b>
                <span id=about.clone()>
                    <span class="hint">{effect(way)}</span>
                    <span class="fades">{preview}</span>
                </span>
            </label>
        }
    };
    view! {
        <p>{t!(ways_intro)}</p>
        <p class="hint" hidden=move || !is_invented()>
            {t!(ways_invented)}
        </p>
        <div
            class="ways"
            role="radiogroup"
            aria-label=t!(ways_title)
            aria-busy=move || inquiry.is_busy().to_string()
        >
            {Way::ALL.into_iter().enumerate().map(card).collect_view()}
        </div>
        <TermsWarning change />
        <Show when=is_laid_out>
            <div class="buttons" hidden=move || change.is_waiting()>
                <button class="primary" on:click=move |_| on_answer.run(())>
                    {confirm.clone()}
                </button>
            </div>
        </Show>
    }
}

fn effect(way: Way) -> String {
    match way {
        Way::MostGood => t!(ways_effect_most_good),
        Way::ForTheMoney => t!(ways_effect_for_the_money),
        Way::SupportFirst => t!(ways_effect_support_first),
        Way::EqualShare => t!(ways_effect_equal_share),
    }
}

fn preview(scenario: &Arc<Scenario>, decision: &Decision) -> AnyView {
    let (wording, cost) = (format::wording(scenario), |project: usize| scenario.projects[project].cost);
    let mut funded: Vec<usize> =
        (0..decision.funded.len()).filter(|&project| decision.funded[project]).collect();
    sort_by_number(&mut funded, |&project| -cost(project).to_f64());
    let warning =
        decision.overlooked_favourite().map(|project| t!(ways_overlooks, project = wording.project(project)));
    let packing = Packing::of(scenario, decision);
    view! {
        <Knapsack packing=move || Some(packing.clone()) is_small=true />
        {t!(ways_funds, count = funded.len(), projects = wording.up_to(NAMED, &funded))}
        " "
        <strong>{warning}</strong>
    }
    .into_any()
}

//! The chart, and what is said about it.

use std::sync::Arc;

use knapsack_charts::internal::{Spot, curve_name, summary, title};
use knapsack_engine::simulation::{Estimate, Line, Results};
use knapsack_messages::{sentences, t};
use knapsack_wording::{
    method_in_plain_words, method_short_name,
    simulation::{figure_caption, figure_number, figure_title},
};
use leptos::{html, prelude::*};

use super::{Lab, answer::outcome, lab::Focus};
use crate::{
    browser::dom,
    simulation::{Figure, NOTATION, Sentence, Swatch, nearest, of_best, place},
};

pub fn heading(lab: Lab) -> String {
    let choices = lab.choices.read();
    match choices.question {
        _ if !choices.ask.is_empty() => choices.ask.clone(),
        Some(question) => (question.title)(),
        None => title(&choices.settings),
    }
}

pub fn scene(lab: Lab) -> String {
    let choices = lab.choices.read();
    match (choices.question, choices.settings.figure()) {
        (Some(question), _) => (question.scene)(),
        (None, Some(figure)) => {
            let origin =
                t!(explore_from_figure, number = figure_number(figure), title = figure_title(figure));
            sentences([t!(explore_introduction), origin])
        }
        (None, None) => t!(explore_introduction),
    }
}

/// What the curves are.
pub fn curves_hint(lab: Lab) -> String {
    let settings = lab.settings.read();
    match (settings.is_exact(), settings.map()) {
        (_, Some(_)) => t!(explore_map_caption),
        (true, None) => t!(explore_curves_exact),
        (false, None) => t!(explore_curves_average, count = settings.samples()),
    }
}

#[component]
pub fn Curves(#[prop(into)] as_table: Signal<bool>, #[prop(optional)] without_notes: bool) -> impl IntoView {
    let lab = Lab::get();
    let pick = Callback::new(move |spot: Spot| {
        lab.look_at(spot.point);
        lab.change("at", |choices| choices.variant = spot.variant.unwrap_or(choices.variant));
    });
    view! {
        <Figure
            simulation=lab.simulation
            marks=Memo::new(move |_| lab.marks())
            as_table
            on_pick=pick
            without_notes
        />
    }
}

/// The question's answer in a few plain words, or the button that asks for it.
#[component]
pub fn Answer() -> impl IntoView {
    let lab = Lab::get();
    let is_shown = Memo::new(move |_| lab.shows_verdict());
    let words = move || {
        // A teacher's own question may be another.
        let question = lab.choices.with(|choices| choices.question.filter(|_| choices.ask.is_empty()))?;
        let results = lab.simulation.results.get()?;
        outcome(question.sides, &results, nearest(&results.xs, lab.focus.get().x)).map(question.answer)
    };
    let frame = NodeRef::<html::Div>::new();
    let reveal = move |_| {
        lab.is_revealed.set(true);
        frame.get_untracked().iter().for_each(|frame| dom::focus(frame));
    };
    let body = move || match is_shown.get() {
        true => view! { <p class="fades">{words}</p> }.into_any(),
        false => view! {
            <button class="primary" on:click=reveal>
                {t!(explore_reveal)}
            </button>
        }
        .into_any(),
    };
    view! {
        <div
            node_ref=frame
            class="explore-answer"
            class:asked=move || {
                lab.choices.with(|choices| choices.question.is_some() && choices.ask.is_empty())
            }
            tabindex="-1"
            aria-busy=move || lab.simulation.status.get().stale.to_string()
        >
            {body}
        </div>
    }
}

/// What the curves show, unless that waits to be asked for.
#[component]
pub fn Verdict() -> impl IntoView {
    let lab = Lab::get();
    let words = move |results: Arc<Results>| {
        sentences(at_focus(&results, lab.focus.get()).into_iter().chain([summary(&results, NOTATION)]))
    };
    view! {
        <div class="explore-verdict">
            <Show when=move || lab.shows_verdict()>
                <Sentence simulation=lab.simulation words />
            </Show>
        </div>
    }
}

/// The highest and the lowest curve at the marker, as shares of the best possible.
fn at_focus(results: &Results, focus: Focus) -> Option<String> {
    let point = nearest(&results.xs, focus.x);
    let share = |line: Line| {
        let standing =
            results.variants[line.variant].standings[point].iter().find(|it| it.rule == line.method)?;
        Some((curve_name(results, &line, NOTATION), standing.share))
    };
    let lines = results.settings.map().is_none().then(|| results.lines())?;
    let shares: Vec<(String, Estimate)> = lines.into_iter().filter_map(share).collect();
    let by_share = |a: &&(String, Estimate), b: &&(String, Estimate)| a.1.mean.total_cmp(&b.1.mean);
    let (top, bottom) = (shares.iter().rev().max_by(by_share)?, shares.iter().min_by(by_share)?);
    let (place, rule, share) = (place(&results.settings, results.xs[point]), top.0.clone(), of_best(top.1));
    Some(match of_best(bottom.1) {
        _ if shares.len() == 1 => t!(explore_verdict_one, place, rule, share),
        least if least == share => t!(explore_verdict_same, place, share),
        least => t!(explore_verdict_apart, place, rule, share, last = bottom.0.clone(), least),
    })
}

/// What each rule does, while they are few enough to read.
#[component]
pub fn Key() -> impl IntoView {
    const MOST: usize = 5;
    let lab = Lab::get();
    let methods = Memo::new(move |_| lab.settings.read().methods().to_vec());
    let entry = |method| {
        view! {
            <li>
                <b>
                    <Swatch rule=method />
                    {method_short_name(method)}
                </b>
                " "
                {method_in_plain_words(method)}
            </li>
        }
    };
    move || {
        let methods = Some(methods.get()).filter(|methods| methods.len() <= MOST)?;
        Some(view! { <ul class="rule-key">{methods.into_iter().map(entry).collect_view()}</ul> })
    }
}

/// What to notice in a figure, for as long as the settings are still the figure's.
#[component]
pub fn Caption() -> impl IntoView {
    const SAME_MODEL: [&str; 6] = ["figure", "rules", "samples", "seed", "y", "panels"];
    let lab = Lab::get();
    let state = Memo::new(move |_| {
        let settings = lab.settings.read();
        let figure = settings.figure().filter(|_| lab.shows_verdict())?;
        Some((figure, settings.pairs().iter().all(|(name, _)| SAME_MODEL.contains(name))))
    });
    move || {
        let (figure, is_unchanged) = state.get()?;
        let go_back = move |_| {
            let _ = lab.set("figure", figure.id);
            dom::focus_soon(".explore-chart .pause");
        };
        let words = match is_unchanged {
            true => view! {
                <b>{t!(explore_what_to_notice)} " "</b>
                {figure_caption(figure)}
            }
            .into_any(),
            false => view! {
                {t!(explore_settings_differ)}
                " "
                <button class="link" on:click=go_back>
                    {t!(explore_back_to_figure, number = figure_number(figure))}
                </button>
            }
            .into_any(),
        };
        Some(view! { <p class="hint caption">{words}</p> })
    }
}

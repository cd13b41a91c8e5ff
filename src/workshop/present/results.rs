//! The slide with the result: what is funded, and what is not.

use std::ops::Range;

use knapsack_engine::{Decision, Scenario};
use knapsack_messages::{sentences, t};
use knapsack_wording::{method_in_plain_words, method_name};
use knapsack_worker::workshop::Compare;
use knapsack_workshop::{Outcomes, dots};
use leptos::prelude::*;

use super::pages::{self, LINE, PAGE, Pages};
use crate::{
    browser::{Computed, format},
    decide::{Desk, headline},
    widgets::{Knapsack, Packing},
};

/// The room that the picture takes, and the title of a list.
const PICTURE: usize = 8 * LINE;
const TITLE: usize = 2 * LINE;

pub fn no_result(is_busy: bool) -> AnyView {
    let text = if is_busy { t!(present_busy) } else { t!(present_no_result) };
    view! { <h2 aria-busy=is_busy.to_string()>{text}</h2> }.into_any()
}

type Draw = dyn Fn(&Scenario, &Outcomes) -> Option<AnyView> + Send;

/// Draws the outcomes once they are current.
pub fn with_outcomes(outcomes: Computed<Compare>, draw: Box<Draw>) -> AnyView {
    let view = move || {
        let (answer, is_busy) = (outcomes.answer.get(), outcomes.busy.get());
        answer
            .filter(|_| !is_busy)
            .and_then(|answer| draw(&answer.job.0, &answer.output))
            .unwrap_or_else(|| no_result(is_busy))
    };
    view.into_any()
}

/// `asked` gets the place of a project whose reasons are wanted.
pub fn slide(desk: Desk, asked: RwSignal<Option<usize>>, names_rules: RwSignal<bool>) -> impl IntoView {
    let pages = Pages::new();
    move || {
        let (answer, is_busy) = (desk.result.answer.get(), desk.result.busy.get());
        let Some((answer, Ok(decision))) =
            answer.as_ref().filter(|_| !is_busy).map(|answer| (answer, &answer.output))
        else {
            return no_result(is_busy);
        };
        let scenario = &answer.job.scenario;
        let money = |amount| format::money(amount, &scenario.currency);
        let (winners, losers): (Vec<usize>, Vec<usize>) =
            (0..scenario.projects.len()).partition(|&place| decision.funded[place]);
        let order = [&winners[..], &losers].concat();
        let how = how_it_was_decided(scenario, decision, names_rules.get());
        // Dots do add up, so a large cloud that loses to two small ones is no injustice.
        let warning = format::wording(scenario).warning(decision).filter(|_| !dots::are_all_clouds(scenario));
        let taken = PICTURE + LINE + pages::small(&how) + warning.as_deref().map_or(0, pages::small);
        let weights: Vec<_> =
            order.iter().map(|&place| pages::row(&scenario.projects[place].name, 14)).collect();
        let page = pages.turn(&split(&weights, winners.len(), taken));
        let line = |(turn, &place): (usize, &usize)| {
            let project = &scenario.projects[place];
            view! {
                <li style=format!("--place:{turn}")>
                    <bdi>{project.name.clone()}</bdi>
                    <span class="number">{money(project.cost)}</span>
                    <button
                        class="link"
                        data-why=place
                        aria-label=t!(present_why_label, project = project.name)
                        on:click=move |_| asked.set(Some(place))
                    >
                        {t!(grid_why)}
                    </button>
                </li>
            }
        };
        let list = |is_funded: bool| {
            let places = page.of(&order).iter().filter(|&&place| decision.funded[place] == is_funded);
            let lines: Vec<_> = places.enumerate().map(line).collect();
            let count = lines.len();
            (count > 0).then(|| {
                view! {
                    <div class:winners=is_funded style=format!("--count:{count}")>
                        <h3>{if is_funded { t!(present_winners) } else { t!(present_losers) }}</h3>
                        <ul class="slide-list">{lines}</ul>
                    </div>
                }
            })
        };
        let opening = (page.number == 0).then(|| {
            let (packing, scenario) = (Packing::of(scenario, decision), scenario.clone());
            let ask_why = Callback::new(move |id: String| asked.set(scenario.project_index(&id)));
            view! {
                <Knapsack packing=move || Some(packing.clone()) on_pick=ask_why />
                <p class="hint">{how}</p>
                {warning.map(|text| view! { <p class="callout warning">{text}</p> })}
            }
        });
        view! {
            <h2>{page.heading(headline(decision))}</h2>
            {opening}
            <div class="slide-result">{list(true)} {list(false)}</div>
        }
        .into_any()
    }
}

/// The first `winners` rows and the rest stand side by side if they fit one page, and else get pages of their own.
fn split(weights: &[usize], winners: usize, taken: usize) -> Vec<Range<usize>> {
    let (won, lost) = weights.split_at(winners);
    let [left, right] = [won, lost].map(|weights| weights.iter().sum::<usize>());
    if left.min(right) == 0 {
        return pages::split(weights, taken, PAGE - TITLE);
    }
    // The shorter column leaves a gap on a projector, though not on a phone.
    if taken + left + right + left.abs_diff(right) / 2 <= PAGE + TITLE {
        return pages::split(weights, 0, usize::MAX);
    }
    let mut all = pages::split(won, taken, PAGE - TITLE);
    all.extend(
        pages::split(lost, 0, PAGE - TITLE).iter().map(|rows| rows.start + winners..rows.end + winners),
    );
    all
}

fn how_it_was_decided(scenario: &Scenario, decision: &Decision, names_rule: bool) -> String {
    let does = method_in_plain_words(decision.method);
    let rule = match names_rule {
        true => t!(present_rule_named, rule = method_name(decision.method), does),
        false => t!(present_rule, does),
    };
    let remark = match decision {
        Decision { bound: Some(_), .. } => t!(present_unproven),
        Decision { tied: Some(true), .. } => t!(present_tied),
        _ => String::new(),
    };
    sentences([rule, remark, format::wording(scenario).thinly_judged().unwrap_or_default()])
}

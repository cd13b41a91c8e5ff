//! One simulated town: what a rule funded there, with its mistakes.

use knapsack_engine::{
    Method,
    simulation::{Choice, Sample},
    sort_by_number,
};
use knapsack_messages::{sentences, t};
use knapsack_wording::method_short_name;
use leptos::prelude::*;

use super::Lab;
use crate::{browser::format, simulation::NOTATION};

/// With more projects, the bars touch and lose their crosses.
const MOST_SPACED: usize = 70;

/// What became of a project, beside the best possible.
#[derive(Clone, Copy, PartialEq)]
pub enum Fate {
    Funded,
    FundedByMistake,
    Missed,
    LeftOut,
}

impl Fate {
    pub fn of_all(sample: &Sample, choice: &Choice<Method>) -> Vec<Self> {
        // Another selection of the same true value is no mistake.
        let falls_short = sample.best_value - choice.true_value > 1e-9 * sample.best_value.abs();
        let fate = |(&funded, &best): (&bool, &bool)| match (funded, falls_short && funded != best) {
            (true, false) => Self::Funded,
            (true, true) => Self::FundedByMistake,
            (false, true) => Self::Missed,
            (false, false) => Self::LeftOut,
        };
        choice.funded.iter().zip(&sample.best).map(fate).collect()
    }

    pub fn is_mistake(self) -> bool {
        matches!(self, Self::FundedByMistake | Self::Missed)
    }

    pub fn class(self) -> &'static str {
        match self {
            Self::Funded => "right",
            Self::FundedByMistake => "wrong",
            Self::Missed => "missed",
            Self::LeftOut => "left-out",
        }
    }
}

/// How many projects were funded by mistake and how many missed, unless there are none.
pub fn mistakes(fates: &[Fate]) -> Option<String> {
    let [wrong, missed] =
        [Fate::FundedByMistake, Fate::Missed].map(|kind| fates.iter().filter(|&&fate| fate == kind).count());
    (wrong + missed > 0).then(|| t!(sample_mistakes, wrong, missed))
}

/// A bar for each project, as wide as its cost and as tall as its true value, from the worst to the best.
pub fn bars(sample: &Sample, fates: &[Fate]) -> impl IntoView + use<> {
    let mut projects: Vec<_> = sample.projects.iter().zip(fates).collect();
    sort_by_number(&mut projects, |(project, _)| project.true_value);
    let tallest = projects.last().map_or(1.0, |(project, _)| project.true_value.max(f64::MIN_POSITIVE));
    let dearest = sample.projects.iter().map(|project| project.cost).fold(f64::MIN_POSITIVE, f64::max);
    let bars = projects.into_iter().map(|(project, fate)| {
        let (width, height) = (project.cost / dearest, (project.true_value / tallest).max(0.0));
        view! {
            <i
                class=fate.class()
                style=format!("flex-grow:{:.1};height:{:.1}%", 100.0 * width, 100.0 * height)
            ></i>
        }
    });
    view! {
        <div class="town-bars" class:dense=fates.len().gt(&MOST_SPACED) aria-hidden="true">
            {bars.collect_view()}
        </div>
    }
}

fn loss(sample: &Sample, choice: &Choice<Method>) -> String {
    let Some(mistakes) = mistakes(&Fate::of_all(sample, choice)) else { return t!(explore_town_no_loss) };
    let lost = (sample.best_value > 0.0).then(|| (1.0 - choice.true_value / sample.best_value).max(0.001));
    sentences(
        [mistakes]
            .into_iter()
            .chain(lost.map(|lost| t!(explore_town_loss, share = format::percent(lost, 1)))),
    )
}

/// Its children stand beside the button for another town.
#[component]
pub fn Town(#[prop(optional)] children: Option<Children>) -> impl IntoView {
    let lab = Lab::get();
    let method = Memo::new(move |_| lab.method());
    let with_choice = move |show: fn(&Sample, &Choice<Method>) -> AnyView| {
        let answer = lab.town.answer.get()?;
        Some(show(&answer.output, &answer.output.choice(method.get())?))
    };
    let has_equal_costs = move || {
        lab.town
            .answer
            .get()
            .is_none_or(|answer| answer.output.projects.is_sorted_by(|a, b| a.cost == b.cost))
    };
    view! {
        <div class="town" aria-busy=move || lab.town.busy.get().to_string()>
            <div class="town-top">
                <h2>{t!(explore_town_title)}</h2>
                <MethodChoice label=t!(explore_town_rule) with_every_rule=false />
                <CaseChoice />
            </div>
            <div class="town-box">
                {move || with_choice(|sample, choice| bars(sample, &Fate::of_all(sample, choice)).into_any())}
            </div>
            <ul class="town-key hint">
                <li>
                    {move || {
                        if has_equal_costs() { t!(explore_town_key) } else { t!(explore_town_key_costs) }
                    }}
                </li>
                <li class="right">{t!(explore_town_funded)}</li>
                <li class="wrong">{t!(explore_town_by_mistake)}</li>
                <li class="missed">{t!(explore_town_missed)}</li>
            </ul>
            <p class="town-loss">{move || with_choice(|sample, choice| loss(sample, choice).into_any())}</p>
            <p class="error">{move || lab.town.error.get().map(|error| error.to_string())}</p>
            <div class="spread">
                <button on:click=move |_| *lab.town_number.write() += 1>{t!(explore_town_another)}</button>
                {children.map(|children| children())}
            </div>
        </div>
    }
}

/// What the town decides by: one of the methods on the chart, or also any other of the paper's rules.
#[component]
pub fn MethodChoice(label: String, with_every_rule: bool) -> impl IntoView {
    let lab = Lab::get();
    let offered = Memo::new(move |_| {
        let is_offered = |method: &Method| {
            with_every_rule && method.is_knapsack()
                || *method == lab.method()
                || lab.settings.read().methods().contains(method)
        };
        Method::all().filter(is_offered).collect::<Vec<_>>()
    });
    let option = move |own: Method| {
        view! {
            <option value=own.id() prop:selected=move || lab.method() == own>
                {method_short_name(own)}
            </option>
        }
    };
    view! {
        <select
            aria-label=label
            on:change=move |event| lab.town_method.set(event_target_value(&event).parse().ok())
        >
            {move || offered.get().into_iter().map(option).collect_view()}
        </select>
    }
}

/// Which combination of the listed settings the town and the ranking are for.
#[component]
fn CaseChoice() -> impl IntoView {
    let lab = Lab::get();
    let labels = Memo::new(move |_| {
        let Some(results) = lab.simulation.results.get() else { return Vec::new() };
        (0..results.variants.len()).filter_map(|index| NOTATION.variant(&results, index)).collect()
    });
    let option = move |(index, label): (usize, String)| {
        view! {
            <option value=index prop:selected=move || lab.focus.get().variant == index>
                {label}
            </option>
        }
    };
    let choose = move |event| {
        lab.change("variant", |choices| choices.variant = event_target_value(&event).parse().unwrap_or(0));
    };
    view! {
        <select aria-label=t!(explore_town_case) hidden=move || labels.read().len().lt(&2) on:change=choose>
            {move || labels.get().into_iter().enumerate().map(option).collect_view()}
        </select>
    }
}

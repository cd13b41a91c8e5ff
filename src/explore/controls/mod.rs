//! The panel of settings.

mod axis;
mod catalogue;
mod number;
mod rules;

use axis::AxisSlider;
pub use catalogue::{Control, all};
use catalogue::{Input, MAIN, MORE, START};
use knapsack_engine::simulation::{Axis, Figure, Settings};
use knapsack_messages::t;
use knapsack_wording::simulation::{figure_number, figure_title, setting_fault};
use leptos::prelude::*;

use super::{Choices, Lab};
use crate::browser::{dom, format};

fn is_axis(settings: &Settings, name: &str) -> bool {
    settings.x().id() == name || settings.map().is_some_and(|axis| axis.id() == name)
}

/// The names of the controls that stand beside the chart: β, the chart's axes, then a teacher's or the question's.
pub fn first(choices: &Choices) -> Vec<&'static str> {
    let settings = &choices.settings;
    let axes = [Some(settings.x()), settings.map()].into_iter().flatten().map(Axis::id);
    let mut names: Vec<_> = match &choices.controls {
        Some(chosen) => axes.filter(|_| !choices.is_embedded).chain(chosen.iter().copied()).collect(),
        None if choices.is_embedded => Vec::new(),
        None => {
            let usual = choices.question.map_or(&["groups", "noise"][..], |question| question.controls);
            ["beta"].into_iter().chain(axes).chain(usual.iter().copied()).collect()
        }
    };
    if let Some(place) = names.iter().position(|&name| name == "beta") {
        names[..=place].rotate_right(1);
    }
    (0..names.len()).filter(|&at| !names[..at].contains(&names[at])).map(|at| names[at]).collect()
}

#[component]
pub fn FirstControls() -> impl IntoView {
    let lab = Lab::get();
    let names = Memo::new(move |_| first(&lab.choices.read()));
    let named = |name: &str| all().find(|control| control.name == name).map(sliding);
    view! { <div class="controls first">{move || names.get().into_iter().map(named).collect_view()}</div> }
}

/// Every setting but the figure, which [`StartChoice`] has.
#[component]
pub fn AllControls() -> impl IntoView {
    let lab = Lab::get();
    let sections = MORE.iter().enumerate().map(|(index, (legend, controls))| {
        // The values along the axes, and the scale, belong with the chart.
        let of_chart = (index == 0).then(|| {
            let on_change = move |event| {
                lab.change("scale", |choices| choices.whole_range = event_target_checked(&event))
            };
            view! {
                <label class="choice">
                    <input
                        type="checkbox"
                        prop:checked=move || lab.choices.read().whole_range
                        on:change=on_change
                    />
                    {t!(control_whole_range)}
                </label>
                {all().map(|control| shown(control, is_axis)).collect_view()}
            }
        });
        view! {
            <fieldset class="controls">
                <legend>{legend()}</legend>
                {controls.iter().map(sliding).collect_view()}
                {of_chart}
            </fieldset>
        }
    });
    view! {
        <div class="controls all">
            {MAIN.iter().map(sliding).collect_view()} <p class="hint">{t!(control_lists_hint)}</p>
            {sections.collect_view()}
        </div>
    }
}

/// The paper's figures, and the open scenario.
#[component]
pub fn StartChoice() -> impl IntoView {
    view! { <Row control=&START /> }
}

/// A control, or the marker's slider where its setting has values to choose among and no range is wanted.
fn sliding(control: &'static Control) -> impl IntoView {
    let lab = Lab::get();
    let axis = Memo::new(move |_| {
        let choices = lab.choices.read();
        let axis = Axis::ALL.iter().copied().find(|axis| axis.id() == control.name)?;
        let is_long_list =
            choices.controls.is_some() && choices.settings.values(axis).len() > number::MOST_LISTED;
        (is_axis(&choices.settings, control.name) || is_long_list).then_some(axis)
    });
    move || match axis.get() {
        Some(axis) => view! { <AxisSlider control axis /> }.into_any(),
        None => shown(control, |_, _| true).into_any(),
    }
}

/// A control, while its setting has a bearing and `belongs` here.
fn shown(control: &'static Control, belongs: fn(&Settings, &str) -> bool) -> impl IntoView {
    let lab = Lab::get();
    let is_shown = Memo::new(move |_| {
        let (settings, name) = (lab.settings.read(), control.name);
        let is_idle = name == "impact-size" && settings.get("impact").as_deref() == Some("none");
        (name == "figure" || settings.uses(name)) && !is_idle && belongs(&settings, name)
    });
    move || is_shown.get().then(|| view! { <Row control /> })
}

#[component]
fn Row(control: &'static Control) -> impl IntoView {
    let (lab, name) = (Lab::get(), control.name);
    let value = Memo::new(move |_| {
        let settings = lab.settings.read();
        match name {
            "figure" if settings.own_beta().is_some() => "scenario".to_owned(),
            "figure" if settings.figure().is_none() => String::new(),
            _ => settings.get(name).unwrap_or_default(),
        }
    });
    let error = RwSignal::new(None::<String>);
    Effect::new(move || {
        lab.settings.track();
        error.set(None);
    });
    let set = move |text: &str| {
        let outcome = match (name, text) {
            ("figure", "scenario") => lab.scenario().map(|settings| lab.start(settings, None)),
            _ => lab.set(name, text).map_err(|error| setting_fault(&error.fault)),
        };
        error.set(outcome.err());
    };
    // A refused choice must not stay in its control.
    let current = move || {
        error.track();
        value.get()
    };
    let id = dom::unique_id();
    let select = |options: Signal<Vec<(String, String)>>| {
        let option = move |(id, text): (String, String)| {
            view! {
                <option value=id.clone() disabled=id.is_empty() prop:selected=move || current() == id>
                    {text}
                </option>
            }
        };
        view! {
            <div class=format!("field select-{name}")>
                <label for=id.clone()>{(control.label)()}</label>
                <select id=id.clone() on:change=move |event| set(&event_target_value(&event))>
                    <For each=move || options.get() key=|option| option.0.clone() children=option />
                </select>
            </div>
        }
        .into_any()
    };
    let input = match control.input {
        Input::Start => select(starts().into()),
        Input::Samples => select(Signal::derive(move || sample_counts(lab.settings.read().samples()))),
        Input::Choice(options) => select(Signal::derive(move || {
            let mut named: Vec<_> = options.iter().map(|&(id, text)| (id.to_owned(), text())).collect();
            // An address can list inner rules in a way that is not on offer.
            if !named.iter().any(|(id, _)| *id == *value.read()) {
                named.push((value.get(), value.get()));
            }
            named
        })),
        Input::Tick(on, off) => view! {
            <label class="choice">
                <input
                    type="checkbox"
                    prop:checked=move || current() == on
                    on:change=move |event| set(if event_target_checked(&event) { on } else { off })
                />
                {(control.label)()}
            </label>
        }
        .into_any(),
        Input::Rules => view! { <rules::RuleChips /> }.into_any(),
        Input::Number(..) | Input::Percent(..) | Input::Score | Input::Text => {
            view! { <number::NumberField control value error /> }.into_any()
        }
    };
    view! {
        <div class="control" data-control=name>
            {input}
            {control.help.map(|help| view! { <p class="hint">{help()}</p> })}
            {move || {
                error
                    .get()
                    .map(|error| {
                        view! {
                            <p class="error" role="alert">
                                {error}
                            </p>
                        }
                    })
            }}
        </div>
    }
}

fn starts() -> Vec<(String, String)> {
    let named = |figure: &Figure| {
        t!(control_choice_figure, title = figure_title(figure), number = figure_number(figure))
    };
    let figures = Figure::ALL.iter().map(|figure| (figure.id, named(figure)));
    let others = [("none", t!(control_choice_defaults)), ("scenario", t!(control_choice_scenario))];
    [("", t!(control_choice_figures))]
        .into_iter()
        .chain(figures)
        .chain(others)
        .map(|(id, text)| (id.to_owned(), text))
        .collect()
}

fn sample_counts(current: u64) -> Vec<(String, String)> {
    const IN_THE_PAPER: u64 = 500_000;
    let mut counts = vec![2_000, 20_000, 100_000, IN_THE_PAPER, 2_000_000, 10_000_000];
    if let Err(place) = counts.binary_search(&current) {
        counts.insert(place, current);
    }
    let named = |count: u64| match count {
        IN_THE_PAPER => t!(control_choice_as_in_paper, count),
        _ => format::fixed(count as f64, 0),
    };
    counts.into_iter().map(|count| (count.to_string(), named(count))).collect()
}

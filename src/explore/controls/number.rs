//! A field for one number or several, with a slider where that makes sense.

use knapsack_engine::simulation::{Axis, SettingFault};
use knapsack_formats::DecimalMark;
use knapsack_messages::t;
use knapsack_wording::simulation::setting_fault;
use leptos::{html, prelude::*};

use super::{Control, Input, Lab, is_axis};
use crate::browser::{dom, format};

/// A list of up to this many is plainer written out than as a range.
pub const MOST_LISTED: usize = 6;

/// `value` is the setting as the engine writes it.
#[component]
pub fn NumberField(
    control: &'static Control,
    value: Memo<String>,
    error: RwSignal<Option<String>>,
) -> impl IntoView {
    let (lab, name) = (Lab::get(), control.name);
    let shift = if matches!(control.input, Input::Percent(..)) { 2 } else { 0 };
    let unit = if shift > 0 { "%" } else { "" };
    let axis = Axis::ALL.iter().copied().find(|axis| axis.id() == name);
    let text = Memo::new(move |_| {
        let listed = axis.map(|axis| lab.settings.read().values(axis).to_vec());
        let listed = listed.filter(|list| (2..=MOST_LISTED).contains(&list.len()));
        let listed = listed.map(|list| list.iter().map(f64::to_string).collect::<Vec<_>>().join(","));
        to_field(&listed.unwrap_or_else(|| value.get()), shift)
    });
    let enter = move |event| {
        let outcome = lab.set(name, &from_field(&event_target_value(&event), shift, axis.is_some()));
        error.set(outcome.err().map(|error| match error.fault {
            SettingFault::OutOfRange { least, most } if shift > 0 => {
                t!(control_percent_limits, least = format::percent(least, 0), most = format::percent(most, 0))
            }
            fault => setting_fault(&fault),
        }));
    };
    let runs_along = Memo::new(move |_| is_axis(&lab.settings.read(), name));
    let range = Memo::new(move |_| match control.input {
        Input::Number(least, most, step) | Input::Percent(least, most, step) => Some((least, most, step)),
        Input::Score => Some(score_steps(lab.settings.read().score_range())),
        _ => None,
    });
    let slider = move || {
        let (least, most, step) = range.get()?;
        let first =
            move || axis.map_or_else(|| value.get(), |axis| lab.settings.read().values(axis)[0].to_string());
        let slide = move |event| _ = lab.preview(name, &event_target_value(&event));
        (!runs_along.get()).then(|| {
            view! {
                <input
                    type="range"
                    aria-label=(control.label)()
                    aria-valuetext=move || text.get() + unit
                    min=least
                    max=most
                    step=step
                    prop:value=first
                    on:input=slide
                    on:change=move |_| lab.record(name)
                />
            }
        })
    };
    // What was refused stays for as long as its reason does, and no longer.
    let field = NodeRef::<html::Input>::new();
    Effect::new(move || {
        if let (Some(field), None) = (field.get(), error.get()) {
            field.set_value(&text.read());
        }
    });
    let label = move || {
        let label = (control.label)();
        if runs_along.get() { t!(control_range, label) } else { label }
    };
    let id = dom::unique_id();
    view! {
        <div class="dial">
            <label for=id.clone()>{label}</label>
            <span class="dial-value" class:alone=matches!(control.input, Input::Text)>
                <input
                    node_ref=field
                    id=id
                    autocomplete="off"
                    spellcheck="false"
                    style=move || format!("--letters:{}", text.read().len())
                    aria-invalid=move || error.read().is_some().to_string()
                    on:change=enter
                />
                {unit}
            </span>
            {slider}
        </div>
    }
}

/// The least, the most and the step of a slider that covers these scores and zero.
fn score_steps((low, high): (f64, f64)) -> (f64, f64, f64) {
    let (low, high) = (low.min(0.0), high.max(0.0));
    let step = 10f64.powf(((high - low).max(1e-3) / 20.0).log10().floor());
    ((low / step).floor() * step, (high / step).ceil() * step, step)
}

fn writes_commas() -> bool {
    format::decimal_mark() == DecimalMark::Comma
}

/// Moves the decimal point of each number in a list or range. In text, so that 7% is exactly 0.07.
fn shifted(text: &str, places: i32) -> String {
    let shift = |piece: &str| {
        let number = piece.trim_end_matches([',', ':']);
        let moved = format!("{number}e{places}").parse::<f64>().ok().filter(|_| places != 0);
        moved.map_or_else(|| piece.to_owned(), |moved| format!("{moved}{}", &piece[number.len()..]))
    };
    text.split_inclusive([',', ':']).map(shift).collect()
}

fn to_field(text: &str, shift: i32) -> String {
    let text = shifted(text, shift);
    // A share or a noise that was fitted to a scenario has every digit.
    let long = text.parse::<f64>().ok().filter(|number| number.fract() != 0.0 && text.len() > 8);
    let text = long.map_or(text, |number| format!("{number:.3e}").parse().unwrap_or(number).to_string());
    format::editable(text.replace(',', if writes_commas() { "; " } else { ", " }))
}

/// Spaces and semicolons part the numbers of a list. So does a bare comma, unless it is the decimal mark.
fn from_field(typed: &str, shift: i32, takes_list: bool) -> String {
    let typed = typed.replace('%', "").replace(", ", " ").replace(" :", ":").replace(": ", ":");
    let typed = if writes_commas() { typed.replace(',', ".") } else { typed };
    let items: Vec<_> = typed.split([' ', ';']).filter(|item| !item.is_empty()).collect();
    shifted(&items.join(if takes_list { "," } else { " " }), -shift)
}

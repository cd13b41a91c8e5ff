//! A slider over the values of a setting that runs along the chart. It moves the marker, and changes no curve.

use knapsack_engine::simulation::Axis;
use leptos::prelude::*;

use super::{Control, Lab};
use crate::{
    browser::{dom, format},
    simulation::{NOTATION, nearest},
};

#[component]
pub fn AxisSlider(control: &'static Control, axis: Axis) -> impl IntoView {
    let lab = Lab::get();
    let values = Memo::new(move |_| lab.settings.read().values(axis).to_vec());
    let shown = move || match axis {
        Axis::Budget | Axis::InfoError => format::percent(lab.value(axis), 0),
        _ => format::number(lab.value(axis)),
    };
    let slide = move |event| {
        let value = values.read_untracked().get(event_target_value(&event).parse().unwrap_or(0)).copied();
        value.into_iter().for_each(|value: f64| lab.move_to(axis, value));
    };
    // Made anew with each length of the axis, because a browser clamps the value to the old maximum.
    let last = Memo::new(move |_| values.read().len() - 1);
    move || {
        let id = dom::unique_id();
        view! {
            <div class="dial" data-axis=axis.id()>
                <label for=id.clone()>{(control.label)()}</label>
                <b aria-hidden="true">{shown}</b>
                <input
                    type="range"
                    id=id
                    max=last.get()
                    aria-valuetext=move || NOTATION.axis_value(axis, lab.value(axis))
                    prop:value=move || nearest(&values.read(), lab.value(axis))
                    on:input=slide
                    on:change=move |_| lab.record("at")
                />
            </div>
        }
    }
}

//! The chart, large enough for the back of a room.

use knapsack_charts::internal::title;
use leptos::prelude::*;

use super::{Findings, Lab, controls::Controls, ranking::Ranked};
use crate::widgets::Stage;

#[component]
pub fn Present() -> impl IntoView {
    let lab = Lab::get();
    let (open, with_controls) = (RwSignal::new(false), RwSignal::new(false));
    let step = move |step: isize| {
        lab.look_at(lab.focus.get_untracked().point.saturating_add_signed(step));
        lab.record("at");
    };
    let verdict =
        move || Ranked::at_focus(lab).map(|ranked| format!("At {}: {}", ranked.place, ranked.sentence()));
    view! {
        <button on:click=move |_| open.set(true)>"Present"</button>
        <Stage open label="The chart, large" on_step=step>
            <h2>{move || title(&lab.settings.read())}</h2>
            <div class="stage-explore">
                <div class="stage-findings"><Findings as_table=false /></div>
                {move || with_controls.get().then(|| view! { <Controls /> })}
            </div>
            <div class="stage-verdict">
                <p><b>{verdict}</b></p>
                <div class="buttons">
                    <button aria-label="Move the marker left" on:click=move |_| step(-1)>"←"</button>
                    <button aria-label="Move the marker right" on:click=move |_| step(1)>"→"</button>
                    <button aria-pressed=move || with_controls.get().to_string() on:click=move |_| with_controls.update(|on| *on = !*on)>
                        "Controls"
                    </button>
                </div>
            </div>
        </Stage>
    }
}

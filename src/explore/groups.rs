//! The groups on the line of types, where dragging one spreads them all.

use knapsack_engine::simulation::{Axis, Sample, Settings};
use knapsack_messages::t;
use leptos::{html, prelude::*};
use web_sys::PointerEvent;

use super::{Lab, names::Names};
use crate::{
    lessons::OpenScenario,
    simulation::{ExpertiseLine, nearest},
};

/// The end of β's slider, where β is no axis.
const USUAL_REACH: f64 = 10.0;

/// A drag in progress.
#[derive(Clone, Copy)]
struct Grip {
    /// The point of the line at which it began, and β then.
    from: f64,
    beta: f64,
    /// How far the held group moves for each unit of β; negative to the left.
    rate: f64,
}

fn positions(sample: &Sample) -> Vec<f64> {
    let middle = |members: &Vec<f64>| members.iter().sum::<f64>() / members.len() as f64;
    sample.members.iter().map(middle).collect()
}

/// The largest β that a drag reaches.
fn widest(settings: &Settings) -> f64 {
    match settings.values(Axis::Beta) {
        [_, .., last] => *last,
        only => only[0].max(USUAL_REACH),
    }
}

/// The stretch of the line to show. It has room for the widest spread, so that it holds still during a drag.
fn reach(settings: &Settings) -> (f64, f64) {
    let ((low, high), centre) = (settings.types(), settings.centre());
    let half = widest(settings) + settings.member_reach();
    (low.min(centre - half), high.max(centre + half))
}

#[component]
pub fn Groups() -> impl IntoView {
    let (lab, open) = (Lab::get(), OpenScenario::get());
    let line = move || {
        let answer = lab.town.answer.get()?;
        let (settings, sample) = (&answer.job.settings, &answer.output);
        let (groups, is_invented) = (positions(sample), settings.own_beta().is_none());
        let names = match groups.len() {
            3 if is_invented => {
                vec![t!(learn_group_parents), t!(learn_group_seniors), t!(learn_group_traders)]
            }
            count => Names::of(open, settings, count).groups,
        };
        let members = sample.members.iter().filter(|members| members.len() > 1).flatten().copied().collect();
        let projects = sample.projects.iter().map(|project| project.project_type).collect();
        let ends = is_invented.then(|| [t!(explore_line_first), t!(explore_line_last)]);
        Some(
            view! { <ExpertiseLine types=settings.types() reach=reach(settings) groups projects names members ends /> },
        )
    };
    let can_drag = Memo::new(move |_| {
        let choices = lab.choices.read();
        choices.settings.x() == Axis::Beta
            || choices.controls.as_ref().is_none_or(|names| names.contains(&"beta"))
    });
    let (frame, grip) = (NodeRef::<html::Div>::new(), StoredValue::new(None::<Grip>));
    let pointed = move |event: &PointerEvent| {
        let line = frame.get_untracked()?.query_selector(".expertise-line").ok()??.get_bounding_client_rect();
        let (low, high) = reach(&lab.settings.read_untracked());
        Some(low + (high - low) * (f64::from(event.client_x()) - line.left()) / line.width())
    };
    let take_hold = move |event: &PointerEvent| {
        let (from, beta) = (pointed(event)?, untrack(|| lab.value(Axis::Beta)));
        let groups = positions(&lab.town.answer.get_untracked()?.output);
        let rate = (groups[nearest(&groups, from)] - lab.settings.read_untracked().centre()) / beta;
        frame.get_untracked()?.set_pointer_capture(event.pointer_id()).ok()?;
        // The middle group stays where it is, so a pull on it moves the outermost.
        Some(Grip { from, beta, rate: if rate.is_finite() && rate.abs() > 0.1 { rate } else { 1.0 } })
    };
    let drag = move |event: PointerEvent| {
        if let Some((Grip { from, beta, rate }, to)) = grip.get_value().zip(pointed(&event)) {
            let beta = (beta + (to - from) / rate).abs().min(widest(&lab.settings.read_untracked()));
            lab.move_to(Axis::Beta, (10.0 * beta).round() / 10.0);
        }
    };
    let let_go = move |_| {
        grip.set_value(None);
        lab.record("beta");
    };
    view! {
        <div class="explore-groups">
            <h2>{t!(explore_groups_title)}</h2>
            <p class="hint">
                {move || if can_drag.get() { t!(explore_groups_drag) } else { t!(explore_groups_hint) }}
            </p>
            // The slider beneath does the same for a keyboard.
            <div
                node_ref=frame
                class="line-box"
                class:draggable=can_drag
                on:pointerdown=move |event| {
                    grip.set_value(can_drag.get_untracked().then(|| take_hold(&event)).flatten())
                }
                on:pointermove=drag
                on:lostpointercapture=let_go
            >
                {line}
            </div>
        </div>
    }
}

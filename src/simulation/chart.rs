//! The live chart, with a read-out under the pointer.

use std::sync::Arc;

use knapsack_charts::internal::{Picture, Spot, title};
use knapsack_engine::simulation::Results;
use knapsack_messages::t;
use leptos::{ev, html, prelude::*};
use web_sys::{MouseEvent, PointerEvent};

use super::{canvas, read_out::read_out, screen::Screen};
use crate::browser::dom;

/// What a chart shows beside its curves.
#[derive(Clone, Default, PartialEq)]
pub struct Marks {
    /// A value on the horizontal axis, and its label.
    pub marker: Option<(f64, String)>,
    /// On a map, the row of the marked cell.
    pub variant: usize,
    /// Whether to ring β_opt.
    pub optimum: bool,
    /// Whether to stretch the scale over curves far below the others.
    pub whole_range: bool,
    /// What the vertical axis means here, if that is plainer than its usual title.
    pub y_title: Option<String>,
}

/// It fills its parent, and takes the size of its text from the style sheet.
#[component]
pub fn Chart(
    results: RwSignal<Option<Arc<Results>>>,
    marks: Signal<Marks>,
    /// Called with the point that is clicked, or dragged over.
    on_pick: Option<Callback<Spot>>,
) -> impl IntoView {
    let (frame, surface) = (NodeRef::<html::Div>::new(), NodeRef::<html::Canvas>::new());
    let screen = Screen::watch(frame);
    let picture = RwSignal::new(None::<Picture>);
    Effect::new(move || {
        let (Some(frame), Some(surface), Some(results)) = (frame.get(), surface.get(), results.get()) else {
            return;
        };
        let (marks, mut options) = (marks.get(), canvas::options());
        (options.dark, options.font_size) = (screen.is_dark(), dom::font_size(&frame));
        (options.marked_variant, options.mark_optimum) = (marks.variant, marks.optimum);
        (options.markers, options.whole_range) = (marks.marker.into_iter().collect(), marks.whole_range);
        options.y_title = marks.y_title;
        options.earlier_ranges = picture.read_untracked().as_ref().map(Picture::ranges).unwrap_or_default();
        let width = f64::from(frame.client_width());
        if width < options.font_size {
            return;
        }
        let least = Picture::least_height(&results, width, &options).ceil();
        let _ = frame.set_attribute("style", &format!("min-height:{least}px"));
        let drawn = Picture::new(&results, (width, f64::from(frame.client_height())), &options);
        canvas::paint(&surface, &drawn, window().device_pixel_ratio());
        picture.set(Some(drawn));
    });

    let pointer = RwSignal::new(None::<(f64, f64)>);
    let position = |event: &MouseEvent| (f64::from(event.offset_x()), f64::from(event.offset_y()));
    let spot_at = move |(x, y)| picture.read().as_ref()?.spot(x, y);
    let spot = Memo::new(move |_| spot_at(pointer.get()?));
    dom::on_window(ev::keydown, move |event| {
        if event.key() == "Escape" {
            pointer.set(None);
        }
    });
    let pick = move |event: MouseEvent| {
        if let (Some(on_pick), Some(spot)) = (on_pick, untrack(|| spot_at(position(&event)))) {
            on_pick.run(spot);
        }
    };
    // Not before the pointer has gone some way sideways, since a finger may be starting to scroll.
    let (pressed_at, is_dragging) = (StoredValue::new(0), StoredValue::new(false));
    let press = move |event: PointerEvent| {
        pressed_at.set_value(event.client_x());
        is_dragging.set_value(false);
    };
    let follow = move |event: PointerEvent| {
        let has_moved = is_dragging.get_value() || (event.client_x() - pressed_at.get_value()).abs() > 8;
        is_dragging.set_value(on_pick.is_some() && event.buttons() == 1 && has_moved);
        pointer.set((!is_dragging.get_value()).then(|| position(&event)));
        if is_dragging.get_value() {
            pick(event.into());
        }
    };
    let label = move || {
        let title = results.get().map_or_else(|| t!(simulation_chart), |results| title(&results.settings));
        t!(simulation_chart_label, title)
    };
    let read_out = move || read_out(&*results.get()?, spot.get()?, picture.read().as_ref()?.size().0);
    view! {
        <div node_ref=frame class="chart fades" class:picks=on_pick.is_some()>
            <canvas
                node_ref=surface
                role="img"
                aria-label=label
                on:pointerdown=press
                on:pointermove=follow
                on:pointerleave=move |_| pointer.set(None)
                on:click=pick
            ></canvas>
            {read_out}
        </div>
    }
}

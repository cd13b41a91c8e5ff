//! The live chart, with a read-out under the pointer.

use std::sync::Arc;

use knapsack_charts::internal::{Picture, Spot, curve_name, title};
use knapsack_engine::simulation::Results;
use leptos::{ev, html, prelude::*};
use wasm_bindgen::prelude::*;
use web_sys::{HtmlElement, MediaQueryList, MouseEvent, ResizeObserver};

use super::{NOTATION, Swatch, canvas, numbers};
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
}

/// It fills its parent, and takes the size of its text from the style sheet.
#[component]
pub fn Chart(
    results: RwSignal<Option<Arc<Results>>>,
    marks: Signal<Marks>,
    /// Called with the point that is clicked.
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
        (options.dark, options.font_size) = (screen.is_dark(), font_size(&frame));
        (options.marked_variant, options.mark_optimum) = (marks.variant, marks.optimum);
        (options.markers, options.whole_range) = (marks.marker.into_iter().collect(), marks.whole_range);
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
    let label = move || {
        let name = results.get().map_or("Chart".to_owned(), |results| title(&results.settings));
        format!("{name}. The Table button gives its numbers.")
    };
    let read_out = move || read_out(&*results.get()?, spot.get()?, picture.read().as_ref()?.size().0);
    view! {
        <div node_ref=frame class="chart fades" class:picks=on_pick.is_some()>
            <canvas
                node_ref=surface
                role="img"
                aria-label=label
                on:pointermove=move |event| pointer.set(Some(position(&event)))
                on:pointerleave=move |_| pointer.set(None)
                on:click=pick
            ></canvas>
            {read_out}
        </div>
    }
}

/// The values at one point, highest first, on whichever side of it has more room.
fn read_out(results: &Results, spot: Spot, width: f64) -> Option<AnyView> {
    const MOST_ROWS: usize = 12;
    let mut heading = numbers::place(&results.settings, *results.xs.get(spot.point)?);
    if let Some(variant) = spot.variant {
        let label = NOTATION.label(&results.variants.get(variant)?.label);
        heading += &format!(" · {label}: {}", numbers::winner(results, variant, spot.point));
    }
    let mut curves: Vec<_> = results.curves.iter().collect();
    curves.retain(|curve| {
        spot.rule.is_none_or(|rule| rule == curve.rule) && spot.variant.is_none_or(|row| row == curve.variant)
    });
    curves.sort_by(|a, b| b.points[spot.point].mean.total_cmp(&a.points[spot.point].mean));
    let rows = curves.into_iter().take(MOST_ROWS).map(|curve| {
        let (mean, margin) = numbers::with_margin(curve.points[spot.point], results.settings.shows_share());
        let name = match spot.variant {
            Some(_) => curve.rule.short_name().to_owned(),
            None => curve_name(results, curve, NOTATION),
        };
        let swatch = spot.rule.is_none().then(|| view! { <Swatch rule=curve.rule /> });
        view! { <span>{swatch} {name}</span> <b>{mean}</b> <small>{margin}</small> }
    });
    let (top, bottom) = spot.span;
    let side = if spot.x < width / 2.0 { "left" } else { "right" };
    let offset = spot.x.min(width - spot.x) + 12.0;
    let line = format!("left:{}px;top:{top}px;height:{}px", spot.x, bottom - top);
    let place = format!("{side}:max(0px,min({offset}px,100% - 19rem));top:{top}px");
    let view = view! {
        <div class="chart-cursor" style=line></div>
        <div class="read-out" style=place aria-hidden="true">
            <strong>{heading}</strong>
            {rows.collect_view()}
        </div>
    };
    Some(view.into_any())
}

fn font_size(element: &HtmlElement) -> f64 {
    let size = || window().get_computed_style(element).ok()??.get_property_value("font-size").ok();
    size().and_then(|size| size.trim_end_matches("px").parse().ok()).unwrap_or(13.0)
}

/// Tells when a chart must be drawn again though its numbers are the same: its size, density or scheme changed.
#[derive(Clone, Copy)]
struct Screen {
    changed: Trigger,
    watch: StoredValue<Watch, LocalStorage>,
}

struct Watch {
    sizes: Option<ResizeObserver>,
    dark: Option<MediaQueryList>,
    _handler: Closure<dyn Fn()>,
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.sizes.iter().for_each(ResizeObserver::disconnect);
        self.dark.iter().for_each(|query| query.set_onchange(None));
    }
}

impl Screen {
    fn watch(frame: NodeRef<html::Div>) -> Self {
        let changed = Trigger::new();
        // Drawing may change the frame's height, which an observer must not do while it reports.
        let handler = Closure::<dyn Fn()>::new(move || request_animation_frame(move || changed.notify()));
        let dark = window().match_media("screen and (prefers-color-scheme: dark)").ok().flatten();
        dark.iter().for_each(|query| query.set_onchange(Some(handler.as_ref().unchecked_ref())));
        let sizes = ResizeObserver::new(handler.as_ref().unchecked_ref()).ok();
        let watch = StoredValue::new_local(Watch { sizes, dark, _handler: handler });
        frame.on_load(move |frame| {
            watch.try_with_value(|watch| watch.sizes.iter().for_each(|sizes| sizes.observe(&frame)));
        });
        dom::on_window(ev::resize, move |_| changed.notify());
        Self { changed, watch }
    }

    /// An effect that asks runs again on any of those changes.
    fn is_dark(self) -> bool {
        self.changed.track();
        self.watch.with_value(|watch| watch.dark.as_ref().is_some_and(MediaQueryList::matches))
    }
}

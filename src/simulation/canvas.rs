//! Puts a chart on a canvas, sharp at any pixel density.

use std::{cell::RefCell, collections::HashMap};

use js_sys::{Promise, Uint8Array};
use knapsack_charts::internal::{Options, Picture};
use leptos::prelude::document;
use plotters_canvas::CanvasBackend;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, CanvasRenderingContext2d, HtmlCanvasElement};

use super::NOTATION;

const FONT: &str = r#"system-ui, -apple-system, "Segoe UI", Roboto, "Noto Sans", sans-serif"#;

/// Options for the page's own font and locale.
pub(super) fn options() -> Options {
    let mut options = Options::default();
    (options.font, options.text_width, options.notation) = (FONT, text_width, NOTATION);
    options
}

fn blank() -> Option<HtmlCanvasElement> {
    document().create_element("canvas").ok()?.dyn_into().ok()
}

fn context(canvas: &HtmlCanvasElement) -> Option<CanvasRenderingContext2d> {
    canvas.get_context("2d").ok()??.dyn_into().ok()
}

/// In multiples of the font size. Layout asks for the same few texts over and over.
fn text_width(text: &str, bold: bool) -> f64 {
    const MOST_KEPT: usize = 2_000;
    thread_local! {
        static RULER: Option<CanvasRenderingContext2d> = blank().as_ref().and_then(context);
        static WIDTHS: RefCell<HashMap<String, f64>> = RefCell::default();
    }
    let weight = if bold { "bold" } else { "normal" };
    let measure = |ruler: &Option<CanvasRenderingContext2d>| {
        let ruler = ruler.as_ref()?;
        ruler.set_font(&format!("{weight} 100px {FONT}"));
        Some(ruler.measure_text(text).ok()?.width() / 100.0)
    };
    WIDTHS.with_borrow_mut(|widths| {
        if widths.len() > MOST_KEPT {
            widths.clear();
        }
        let estimate = || (Options::default().text_width)(text, bold);
        *widths
            .entry(format!("{weight} {text}"))
            .or_insert_with(|| RULER.with(measure).unwrap_or_else(estimate))
    })
}

/// Replaces what the canvas shows, at `density` of its pixels to one of the picture's.
pub(super) fn paint(canvas: &HtmlCanvasElement, picture: &Picture, density: f64) -> Option<()> {
    let (width, height) = picture.size();
    let [across, down] = [width, height].map(|length| (length * density).round() as u32);
    if (canvas.width(), canvas.height()) != (across, down) {
        canvas.set_width(across);
        canvas.set_height(down);
    }
    let (context, steps) = (context(canvas)?, Picture::STEPS_PER_PIXEL);
    context.set_transform(density / steps, 0.0, 0.0, density / steps, 0.0, 0.0).ok()?;
    context.clear_rect(0.0, 0.0, (width + 1.0) * steps, (height + 1.0) * steps);
    context.set_line_join("round");
    picture.draw(&mut CanvasBackend::with_canvas_object(canvas.clone())?).then_some(())
}

/// The bytes of a PNG file, at twice the picture's size.
pub async fn png(picture: &Picture) -> Option<Vec<u8>> {
    let canvas = blank()?;
    paint(&canvas, picture, 2.0)?;
    let encoded = Promise::new(&mut |resolve, reject| {
        if let Err(error) = canvas.to_blob(&resolve) {
            let _ = reject.call1(&error, &error);
        }
    });
    let blob: Blob = JsFuture::from(encoded).await.ok()?.dyn_into().ok()?;
    Some(Uint8Array::new(&JsFuture::from(blob.array_buffer()).await.ok()?).to_vec())
}

//! Spreads what is too much for one slide over pages, which the clicker turns.
//!
//! Room is reckoned in letters. Half a projector's width holds about as many as a phone's, so the same pages suit both.
//! The reckoning is rough, and [`super::fit`] makes up for that.

use std::ops::Range;

use leptos::prelude::*;

use super::clicker::{self, Clicker};

/// The letters on a line of a phone, or of one of two columns.
pub const LINE: usize = 36;
/// What fits under a heading.
pub const PAGE: usize = 28 * LINE;
/// The space around a row.
const PADDING: usize = 14;

pub fn letters(text: &str) -> usize {
    text.chars().count()
}

/// The room for a row with this text, and `beside` more letters.
pub fn row(text: &str, beside: usize) -> usize {
    (letters(text) + beside).next_multiple_of(LINE) + PADDING
}

/// The room for a paragraph in small type.
pub fn small(text: &str) -> usize {
    (letters(text) * 2 / 3).next_multiple_of(LINE)
}

/// Fills pages of `room` in order. `taken` of the first is in use, and may be all that it holds.
pub fn split(weights: &[usize], taken: usize, room: usize) -> Vec<Range<usize>> {
    let (mut pages, mut start, mut used) = (Vec::new(), 0, taken);
    for (place, weight) in weights.iter().enumerate() {
        if used > 0 && used + weight > room {
            pages.push(start..place);
            (start, used) = (place, 0);
        }
        used += weight;
    }
    pages.push(start..weights.len());
    pages
}

/// Which page of a slide is shown. Make it outside the closure that draws, which runs again for each page.
#[derive(Clone, Copy)]
pub struct Pages {
    wanted: RwSignal<usize>,
    last: StoredValue<usize>,
}

#[derive(Clone, PartialEq)]
pub struct Page {
    pub rows: Range<usize>,
    pub number: usize,
    count: usize,
}

impl Pages {
    pub fn new() -> Self {
        let first = if expect_context::<Clicker>().came_back() { usize::MAX } else { 0 };
        let (wanted, last) = (RwSignal::new(first), StoredValue::new(0));
        clicker::on_step(move |by| {
            let next = wanted.get_untracked().min(last.get_value()).checked_add_signed(by);
            next.filter(|next| *next <= last.get_value()).inspect(|next| wanted.set(*next)).is_some()
        });
        Self { wanted, last }
    }

    /// The one to show, of at least one.
    pub fn turn(self, pages: &[Range<usize>]) -> Page {
        self.last.set_value(pages.len() - 1);
        let number = self.wanted.get().min(pages.len() - 1);
        Page { rows: pages[number].clone(), number, count: pages.len() }
    }
}

impl Page {
    pub fn of<'a, T>(&self, all: &'a [T]) -> &'a [T] {
        all.get(self.rows.clone()).unwrap_or_default()
    }

    pub fn is_last(&self) -> bool {
        self.number + 1 == self.count
    }

    /// With the page's number, where there are several.
    pub fn heading(&self, heading: String) -> String {
        super::slides::paged(heading, self.count, 1, self.number)
    }
}

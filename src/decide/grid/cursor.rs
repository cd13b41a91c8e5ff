//! Where the focus is in the grid, and which part of a large grid is drawn.

use std::ops::Range;

use leptos::{html, prelude::*};
use web_sys::{Element, HtmlInputElement, KeyboardEvent};

use crate::{browser::dom, document::Store};

pub const MENU: usize = 0;
pub const NAME: usize = 1;
pub const COST: usize = 2;
pub const FIRST_SCORE: usize = 3;

// These match `style/grid.css`, in rem.
const NARROWEST_LEAD: f64 = 9.5;
const LOWEST_ROW: f64 = 2.5;
const SCORE_WIDTH: f64 = 5.5;

/// Up to this many cells, all are drawn. Beyond it only those in view are: each text box slows every frame.
const SMALL: usize = 300;

/// The rows and score columns that are taken to fit until the frame is measured.
const FIRST_ROOM: (usize, usize) = (14, 8);

/// Row 0 is the headings, and project `i` is row `i + 1`. After the scores comes the result's column.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct GridPlace {
    pub row: usize,
    pub column: usize,
}

impl GridPlace {
    pub fn containing(element: &Element) -> Option<Self> {
        let index = |name| element.closest(&format!("[{name}]")).ok()??.get_attribute(name)?.parse().ok();
        Some(Self { row: index("data-row")?, column: index("data-column")? })
    }

    fn control(self) -> Option<web_sys::HtmlElement> {
        dom::find(&format!(
            r#".grid [data-row="{}"] [data-column="{}"] > :is(input, button)"#,
            self.row, self.column
        ))
    }
}

#[derive(Clone, Copy)]
pub struct Cursor {
    pub(super) frame: NodeRef<html::Div>,
    /// The counts of projects and groups.
    pub(super) size: Memo<(usize, usize)>,
    /// The projects and groups whose cells are drawn.
    pub(super) drawn: Memo<(Range<usize>, Range<usize>)>,
    /// The first project and group in view.
    corner: RwSignal<(usize, usize)>,
    /// How many projects and groups fit in view.
    room: RwSignal<(usize, usize)>,
    /// Whether there is more than the frame shows: downwards, and sideways.
    pub(super) overflows: RwSignal<(bool, bool)>,
    /// The cell that has the focus, or had it before it was scrolled away or removed.
    active: StoredValue<Option<GridPlace>>,
}

fn rem() -> f64 {
    document().document_element().map_or(16.0, |root| dom::font_size(&root))
}

/// In rem. On a phone a row has several lines.
fn row_height() -> f64 {
    let row = dom::find(".grid-body > .grid-row");
    row.map_or(0.0, |row| row.get_bounding_client_rect().height() / rem()).max(LOWEST_ROW)
}

impl Cursor {
    pub fn new(store: Store) -> Self {
        let size = Memo::new(move |_| (store.scenario().projects.len(), store.scenario().groups.len()));
        let (corner, room) = (RwSignal::new((0, 0)), RwSignal::new(FIRST_ROOM));
        let drawn = Memo::new(move |_| {
            let ((projects, groups), (top, left)) = (size.get(), corner.get());
            if projects * (groups + FIRST_SCORE) <= SMALL {
                return (0..projects, 0..groups);
            }
            let around = |first: usize, count: usize, total: usize| {
                let end = (first + count + 1).min(total);
                end.saturating_sub(count + 2).min(first.saturating_sub(1))..end
            };
            let (rows, columns) = room.get();
            (around(top, rows, projects), around(left, columns, groups))
        });
        Self {
            frame: NodeRef::new(),
            size,
            drawn,
            corner,
            room,
            overflows: RwSignal::default(),
            active: StoredValue::new(None),
        }
    }

    pub fn get() -> Self {
        expect_context()
    }

    pub(super) fn note_scroll(self) {
        let Some(Some(frame)) = self.frame.try_get_untracked() else { return };
        let (top, left) = (f64::from(frame.scroll_top()) / rem(), f64::from(frame.scroll_left()) / rem());
        // The costs scroll away before the first score does.
        let costs = dom::find(".grid-head .cost").map_or(0.0, |cell| f64::from(cell.offset_width()) / rem());
        let corner = ((top / row_height()) as usize, ((left - costs) / SCORE_WIDTH) as usize);
        if corner != self.corner.get_untracked() {
            self.corner.set(corner);
        }
    }

    /// Call when the window or the number of rows has changed.
    pub(super) fn measure(self) {
        let Some(Some(frame)) = self.frame.try_get_untracked() else { return };
        let (height, width) =
            (f64::from(frame.client_height()) / rem(), f64::from(frame.client_width()) / rem());
        let overflows = (
            frame.scroll_height() > frame.client_height() + 1,
            frame.scroll_width() > frame.client_width() + 1,
        );
        if overflows != self.overflows.get_untracked() {
            self.overflows.set(overflows);
        }
        let columns = match overflows.1 {
            true => ((width - NARROWEST_LEAD) / SCORE_WIDTH) as usize + 1,
            false => self.size.get_untracked().1,
        };
        let room = ((height / row_height()) as usize + 1, columns);
        if room != self.room.get_untracked() {
            self.room.set(room);
        }
        self.note_scroll();
    }

    pub(super) fn note_focus(self, cell: Option<GridPlace>) {
        self.active.try_set_value(cell);
    }

    /// Call when cells may have gone. The frame then holds the focus, and the next key takes it back to the cell.
    pub(super) fn hold_focus(self, return_to_cell: bool) {
        dom::after_render(move || {
            let (Some(Some(cell)), Some(Some(frame))) =
                (self.active.try_get_value(), self.frame.try_get_untracked())
            else {
                return;
            };
            if dom::focus_is_lost() {
                let _ = frame.focus();
                if return_to_cell {
                    self.go_to(cell);
                }
            }
        });
    }

    /// Focuses the nearest cell that exists, once pending changes are drawn.
    pub fn go_to_soon(self, cell: GridPlace) {
        dom::after_render(move || self.go_to(cell));
    }

    fn go_to(self, cell: GridPlace) {
        let (Some((projects, groups)), Some(Some(frame))) =
            (self.size.try_get_untracked(), self.frame.try_get_untracked())
        else {
            return;
        };
        let cell = GridPlace { row: cell.row.min(projects), column: cell.column.min(FIRST_SCORE + groups) };
        if let Some(control) = cell.control() {
            return dom::focus(&control);
        }
        let (rows, columns) = self.drawn.get_untracked();
        if cell.row > 0 && !rows.contains(&(cell.row - 1)) {
            frame.set_scroll_top(
                (cell.row.saturating_sub(self.room.get_untracked().0.clamp(3, 12) / 3) as f64
                    * row_height()
                    * rem()) as i32,
            );
        }
        if let Some(group) = cell.column.checked_sub(FIRST_SCORE).filter(|group| !columns.contains(group)) {
            frame.set_scroll_left((group as f64 * SCORE_WIDTH * rem()) as i32);
        }
        self.note_scroll();
        dom::after_render(move || _ = cell.control().inspect(dom::focus));
    }

    pub(super) fn on_key(self, event: &KeyboardEvent) {
        let Some(at) =
            self.active.get_value().filter(|_| !event.default_prevented() && !event.is_composing())
        else {
            return;
        };
        let target = event_target::<Element>(event);
        if event.key() == "Escape" {
            return dom::focus_soon("#add-project");
        }
        let target =
            if target.class_list().contains("grid") { Some(at) } else { self.next(at, event, target) };
        if let Some(cell) = target {
            event.prevent_default();
            self.go_to(cell);
        }
    }

    /// Where a key leads, if it is one that moves.
    fn next(self, at: GridPlace, event: &KeyboardEvent, target: Element) -> Option<GridPlace> {
        let (projects, groups) = self.size.get_untracked();
        let last_entry = FIRST_SCORE + groups - 1;
        let input = wasm_bindgen::JsCast::dyn_into::<HtmlInputElement>(target).ok();
        // Left and right move the caret instead, while there is text on that side and nothing is selected.
        let (at_start, at_end) = input.as_ref().map_or((true, true), |input| {
            let (start, end) = (input.selection_start().ok().flatten(), input.selection_end().ok().flatten());
            (start == Some(0), end == Some(input.value().encode_utf16().count() as u32))
        });
        let (shift, command) = (event.shift_key(), event.ctrl_key() || event.meta_key());
        let top = usize::from(at.column == MENU);
        let down = |rows: isize| GridPlace { row: at.row.saturating_add_signed(rows).max(top), ..at };
        let cell = match event.key().as_str() {
            _ if event.alt_key() => return None,
            // The buttons that sort are in the page's own order of tab stops.
            "Tab" if at.row == 0 && input.is_none() => return None,
            "ArrowUp" => down(-1),
            "ArrowDown" => down(1),
            "Enter" if input.is_some() => down(if shift { -1 } else { 1 }),
            "PageUp" => down(-10),
            "PageDown" => down(10),
            "Home" if command => GridPlace { row: 1, column: NAME },
            "End" if command => GridPlace { row: projects, column: last_entry },
            "ArrowLeft" if at.row == 0 && at.column == NAME => return None,
            "ArrowLeft" if at_start && !shift => GridPlace { column: at.column.checked_sub(1)?, ..at },
            "ArrowRight" if at_end && !shift => GridPlace { column: at.column + 1, ..at },
            "Tab" if shift && at.column > if at.row == 0 { FIRST_SCORE } else { NAME } => {
                GridPlace { column: at.column - 1, ..at }
            }
            "Tab" if shift && at.row > usize::from(groups == 0) => {
                GridPlace { row: at.row - 1, column: last_entry }
            }
            "Tab" if !shift && at.column < last_entry => GridPlace { column: at.column + 1, ..at },
            "Tab" if !shift && at.row < projects => GridPlace { row: at.row + 1, column: NAME },
            "F2" => {
                input?.set_selection_range(u32::MAX, u32::MAX).ok()?;
                return None;
            }
            _ => return None,
        };
        Some(cell)
    }
}

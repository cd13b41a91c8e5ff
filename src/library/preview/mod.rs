//! Shows how a table was read, lets the user correct that, and asks for what is missing.

mod columns;
mod questions;

use knapsack_formats::{DecimalMark, Opened, Options, internal::Layout};
use knapsack_messages::{list, quoted, sentences, t};
use knapsack_wording::{notice, read_error};
use leptos::{prelude::*, task::spawn_local};

use self::{
    columns::Columns,
    questions::{Answers, Questions},
};
use super::opener::Opener;
use crate::{
    browser::dom,
    document::{Field, Property},
    widgets::Dialog,
};

type Label = fn() -> String;

/// The table that waits in the [`Opener`].
#[derive(Clone, Copy)]
struct Table {
    opener: Opener,
    layout: Memo<Layout>,
}

impl Table {
    fn options(self) -> Options {
        self.opener
            .table
            .with(|table| table.as_ref().map(|(file, _)| file.options.clone()))
            .unwrap_or_default()
    }

    /// Looks at the table as it was read, or gives the reason why it could not be.
    fn opened<T>(self, look: impl FnOnce(&Opened) -> T) -> Result<T, String> {
        self.opener.table.with(|table| match table {
            Some((_, preview)) => preview.opened.as_ref().map(look).map_err(read_error),
            None => Err(String::new()),
        })
    }

    /// Reads the table again with other options.
    fn change(self, change: impl FnOnce(&mut Options)) {
        let table = self.opener.table;
        let Some(file) = table.write_untracked().as_mut().map(|(file, _)| {
            change(&mut file.options);
            file.clone()
        }) else {
            return;
        };
        spawn_local(async move {
            if let Some(preview) = self.opener.read(&file).await {
                table.update(|table| *table = table.take().map(|_| (file, preview)));
            }
        });
    }
}

#[component]
pub fn PreviewDialog() -> impl IntoView {
    let (opener, open) = (Opener::get(), RwSignal::new(false));
    let name =
        Memo::new(move |_| opener.table.with(|table| table.as_ref().map(|(file, _)| file.name.clone())));
    Effect::new(move || open.set(name.with(Option::is_some)));
    Effect::new(move |was_open: Option<bool>| {
        if !open.get() && was_open == Some(true) {
            opener.cancel();
            opener.table.set(None);
        }
        open.get()
    });
    let title = Signal::derive(move || t!(preview_title, name = name.get().unwrap_or_default()));
    // A file that is dropped on the dialog starts afresh.
    view! {
        <Dialog open title wide=true>
            {move || name.get().map(|_| view! { <Form /> })}
        </Dialog>
    }
}

#[component]
fn Form() -> impl IntoView {
    let opener = Opener::get();
    let layout =
        Memo::new(move |_| opener.table.with(|table| table.as_ref()?.1.layout.clone()).unwrap_or_default());
    let (table, answers) = (Table { opener, layout }, Answers::new());
    let is_busy = move || opener.reading.with(Option::is_some);
    // Leaving a field by Enter or by this button may start a new reading, which must end first.
    let is_confirmed = RwSignal::new(false);
    Effect::new(move || {
        if !is_confirmed.get() || is_busy() {
            return;
        }
        is_confirmed.set(false);
        match untrack(|| answers.document(table)) {
            Some(document) => {
                let lacks_budget = document.drafts.contains_key(&Field::of_scenario(Property::Budget));
                opener.start_table(document);
                if lacks_budget {
                    dom::focus_soon(".budget input");
                }
            }
            None => dom::focus_soon(".preview :is([aria-invalid], .problem)"),
        }
    });
    let confirm = move |event: web_sys::SubmitEvent| {
        event.prevent_default();
        is_confirmed.set(true);
    };
    let verdict = move || {
        let found = table.opened(|opened| {
            let (projects, groups) = (opened.scenario.projects.len(), opened.scenario.groups.len());
            let notices = opened.remarks.iter().map(notice);
            let remarks: Vec<String> = uncosted(opened, &layout.read()).into_iter().chain(notices).collect();
            view! {
                <p>
                    <strong>{t!(preview_found, projects, groups)}</strong>
                </p>
                <ul class="callout warning remarks" hidden=remarks.is_empty()>
                    {remarks.iter().map(|remark| view! { <li>{remark.clone()}</li> }).collect_view()}
                </ul>
            }
            .into_any()
        });
        found.unwrap_or_else(|why| {
            view! {
                <p class="callout problem" tabindex="-1">
                    {sentences([why, t!(preview_correct)])}
                </p>
            }
            .into_any()
        })
    };
    view! {
        <form class="stack preview" aria-busy=move || is_busy().to_string() on:submit=confirm>
            <div class="stack" role="status">
                {verdict}
            </div>
            <Questions table answers />
            <hr />
            <Columns table />
            <Reading table />
            <div class="buttons preview-end">
                <button class="primary" aria-disabled=move || table.opened(|_| ()).is_err().to_string()>
                    {t!(preview_use)}
                </button>
                <button type="button" on:click=move |_| opener.table.set(None)>
                    {t!(preview_cancel)}
                </button>
                <p class="hint wide-only">{t!(preview_opens_new)}</p>
            </div>
        </form>
    }
}

fn uncosted(opened: &Opened, layout: &Layout) -> Option<String> {
    let projects = layout.lacks_costs.iter().filter_map(|(place, _)| opened.scenario.projects.get(*place));
    let names: Vec<String> = projects.map(|project| quoted(&project.name)).collect();
    (!names.is_empty()).then(|| t!(preview_uncosted, names = list(&names, 5)))
}

/// The choice that a `<select>` shows, by its place, since its label depends on the language.
fn chosen<'a, T>(event: &web_sys::Event, choices: &'a [T]) -> Option<&'a T> {
    let place = event_target::<web_sys::HtmlSelectElement>(event).selected_index();
    choices.get(usize::try_from(place).ok()?)
}

/// The sheet, the number notation, and which way the table runs.
#[component]
fn Reading(table: Table) -> impl IntoView {
    const NOTATIONS: [(Option<DecimalMark>, Label); 3] = [
        (None, || t!(preview_notation_guess)),
        (Some(DecimalMark::Point), || t!(preview_notation_point)),
        (Some(DecimalMark::Comma), || t!(preview_notation_comma)),
    ];
    let sheets = Memo::new(move |_| table.layout.with(|layout| layout.sheets.clone()));
    let sheet = move |name: String| {
        let value = name.clone();
        view! {
            <option
                value=name.clone()
                prop:selected=move || table.layout.with(|layout| layout.sheet == value)
            >
                {name.clone()}
            </option>
        }
    };
    let choose_sheet = move |event| {
        table.change(|options| {
            (options.sheet, options.swapped, options.roles) =
                (Some(event_target_value(&event)), None, Default::default())
        });
    };
    let choose_notation = move |event| {
        let mark = chosen(&event, &NOTATIONS).and_then(|(mark, _)| *mark);
        table.change(|options| options.decimal_mark = mark);
    };
    let swap = move |event| {
        table.change(|options| {
            (options.swapped, options.roles) = (Some(event_target_checked(&event)), Default::default())
        })
    };
    view! {
        <div class="buttons preview-reading">
            <label class="buttons" hidden=move || sheets.with(|sheets| sheets.len() < 2)>
                {t!(preview_sheet)}
                <select on:change=choose_sheet>
                    {move || sheets.get().into_iter().map(sheet).collect_view()}
                </select>
            </label>
            <label class="buttons">
                {t!(preview_notation)}
                <select on:change=choose_notation>
                    {NOTATIONS
                        .map(|(mark, name)| {
                            view! {
                                <option prop:selected=move || {
                                    table.options().decimal_mark == mark
                                }>{name()}</option>
                            }
                        })}
                </select>
            </label>
            <label class="choice">
                <input
                    type="checkbox"
                    prop:checked=move || table.layout.with(|layout| layout.swapped)
                    on:change=swap
                />
                {t!(preview_swap)}
            </label>
        </div>
    }
}

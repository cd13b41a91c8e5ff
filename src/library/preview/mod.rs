//! Shows how a table was read, lets the user correct that, and asks for what is missing.

mod columns;
mod costs;
mod numbers;
mod questions;
mod settings;

use knapsack_formats::{
    Opened, Options,
    internal::{Choice, Layout, Remark},
};
use knapsack_messages::{list, quoted, sentences, t};
use knapsack_wording::{notice, read_error};
use leptos::{prelude::*, task::spawn_local};

use self::{
    columns::Columns,
    costs::{Costs, add_responses},
    numbers::Numbers,
    questions::{Answers, Questions},
    settings::{Answered, Doubts, Settings},
};
use super::opener::Opener;
use crate::{
    browser::dom,
    document::{Field, Property, Store},
    widgets::{Dialog, Notices},
};

type Label = fn() -> String;

/// The most unreadable cells that are named one by one.
const NAMED: usize = 3;

/// The table that waits in the [`Opener`].
#[derive(Clone, Copy)]
struct Table {
    opener: Opener,
    layout: Memo<Layout>,
    answered: Answered,
    /// Whether its responses go into the open scenario.
    is_added: Memo<bool>,
    /// What the user says on their being another export of a form that is in.
    is_same_form: RwSignal<Option<bool>>,
}

impl Table {
    fn options<T: Default>(self, look: impl FnOnce(&Options) -> T) -> T {
        self.opener
            .table
            .with(|table| table.as_ref().map(|(file, _)| look(&file.options)))
            .unwrap_or_default()
    }

    /// Looks at the table as it was read, or gives the reason why it could not be.
    fn opened<T>(self, look: impl FnOnce(&Opened) -> T) -> Result<T, String> {
        self.opener.table.with(|table| match table {
            Some((_, preview)) => preview.opened.as_ref().map(look).map_err(read_error),
            None => Err(String::new()),
        })
    }

    /// Whether it was read, and every question that needs an answer has one.
    fn is_ready(self) -> bool {
        self.opened(|_| ()).is_ok()
            && self.layout.with(|layout| layout.doubts.iter().all(|doubt| doubt.taken.is_some()))
    }

    /// Whether there is something above the budget that the focus should not scroll past.
    fn needs_a_look(self) -> bool {
        let is_plain = |it: &Layout| it.doubts.is_empty() && it.unread.is_empty() && it.words.is_empty();
        self.is_added.get() || (self.opened(|_| ()).is_ok() && !self.layout.with(is_plain))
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

    /// The same for a choice that no question offered, and that may overrule an earlier answer.
    fn choose(self, choice: Choice) {
        self.answered.set(Vec::new());
        self.change(|options| options.choose(choice));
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
    let (opener, store, notices) = (Opener::get(), Store::get(), Notices::get());
    let layout =
        Memo::new(move |_| opener.table.with(|table| table.as_ref()?.1.layout.clone()).unwrap_or_default());
    let is_added = Memo::new(move |_| {
        opener.table.with(|table| {
            table.iter().flat_map(|(file, _)| &file.options.choices.list).any(|list| list.takes_responses)
        })
    });
    let table =
        Table { opener, layout, is_added, answered: RwSignal::default(), is_same_form: RwSignal::default() };
    let answers = Answers::new();
    let is_busy = move || opener.reading.with(Option::is_some);
    let finish = move || -> Option<()> {
        table.is_ready().then_some(())?;
        let left_blank = layout.with(left_blank);
        if is_added.get() {
            answers.scale().ok()?;
            return add_responses(table, store, notices, left_blank);
        }
        let document = answers.document(table)?;
        let lacks_budget = document.drafts.contains_key(&Field::of_scenario(Property::Budget));
        opener.start_table(document, left_blank);
        dom::focus_soon(if lacks_budget { ".budget input" } else { "[data-project] [aria-invalid]" });
        Some(())
    };
    // Leaving a field by Enter or by this button may start a new reading, which must end first.
    let is_confirmed = RwSignal::new(false);
    Effect::new(move || {
        if is_confirmed.get() && !is_busy() {
            is_confirmed.set(false);
            if untrack(finish).is_none() {
                dom::focus_soon(".preview :is([aria-invalid], .problem)");
            }
        }
    });
    let confirm = move |event: web_sys::SubmitEvent| {
        event.prevent_default();
        is_confirmed.set(true);
    };
    view! {
        <form class="stack preview" aria-busy=move || is_busy().to_string() on:submit=confirm>
            <div class="stack" role="status" tabindex="-1" autofocus=untrack(|| table.needs_a_look())>
                {move || verdict(table)}
            </div>
            <Doubts table />
            <Numbers table />
            <Costs table />
            <Questions table answers />
            <hr />
            <Columns table />
            <Settings table />
            <div class="buttons preview-end">
                <button class="primary" aria-disabled=move || (!table.is_ready()).to_string()>
                    {move || if is_added.get() { t!(preview_add) } else { t!(preview_use) }}
                </button>
                <button type="button" on:click=move |_| opener.table.set(None)>
                    {t!(preview_cancel)}
                </button>
                <p class="hint wide-only" hidden=is_added>
                    {t!(preview_opens_new)}
                </p>
            </div>
        </form>
    }
}

fn verdict(table: Table) -> AnyView {
    let found = table.opened(|opened| {
        let layout = table.layout.read();
        let (projects, groups) = (opened.scenario.projects.len(), opened.scenario.groups.len());
        let notices = opened.remarks.iter().filter(|remark| !has_own_control(remark)).map(notice);
        let remarks: Vec<String> =
            marked(opened, &layout).into_iter().chain(left_blank(&layout)).chain(notices).collect();
        view! {
            <p>
                <strong>{t!(preview_found, projects, groups)}</strong>
                " "
                {sentences(layout.statement.clone())}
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
}

fn has_own_control(remark: &Remark) -> bool {
    matches!(remark, Remark::Doubt(_) | Remark::Worded { otherwise: Some(Choice::Word(..)), .. })
}

/// What to say of the costs and scores that will be marked once the table is open.
fn marked(opened: &Opened, layout: &Layout) -> Vec<String> {
    let unread = layout.unread.iter().filter(|unread| unread.project.is_some());
    let (blank, faulty): (Vec<_>, Vec<_>) = unread.partition(|unread| unread.is_blank());
    let name = |id: &String| Some(quoted(&opened.scenario.projects[opened.scenario.project_index(id)?].name));
    let names: Vec<String> = blank.iter().filter_map(|unread| name(unread.project.as_ref()?)).collect();
    let mut remarks: Vec<String> =
        faulty.iter().take(NAMED).map(|unread| read_error(&unread.error)).collect();
    remarks.extend((!faulty.is_empty()).then(|| t!(preview_marked, count = faulty.len())));
    remarks.extend((!names.is_empty()).then(|| t!(preview_uncosted, names = list(&names, 5))));
    remarks
}

/// The same of the cells that are part of a ballot, which has no place to mark them.
fn left_blank(layout: &Layout) -> Vec<String> {
    let unread: Vec<_> = layout.unread.iter().filter(|unread| unread.project.is_none()).collect();
    let errors = unread.iter().take(NAMED).map(|unread| read_error(&unread.error));
    errors.chain((!unread.is_empty()).then(|| t!(preview_left_blank, count = unread.len()))).collect()
}

/// The place of what a `<select>` shows, since its label depends on the language.
fn chosen(event: &web_sys::Event) -> Option<usize> {
    event_target::<web_sys::HtmlSelectElement>(event).selected_index().try_into().ok()
}

//! Where a table without costs gets them: from a second file, or from the open scenario, which then takes its responses.

use knapsack_engine::ballots::{Intake, Responses, Weighting};
use knapsack_formats::internal::{Preview, ProjectList, Shape};
use knapsack_messages::{sentences, t};
use knapsack_wording::{intake, notice, read_error};
use leptos::{html, prelude::*, task::spawn_local};

use super::Table;
use crate::{
    browser::{dom, transfer::chosen_files},
    document::{Document, Store},
    library::opener::{load, open_scenario},
    widgets::{Notices, button, error},
};

/// The projects of a second file, and what the user should know of how it was read.
fn list_of(name: String, preview: Preview) -> Result<(ProjectList, Vec<String>), String> {
    let opened = preview.opened.map_err(|error| read_error(&error))?;
    let mut remarks: Vec<String> =
        opened.remarks.iter().filter(|it| it.bears_on_costs()).map(notice).collect();
    let Some(layout) = preview.layout else {
        return Ok((ProjectList::of(name, &opened.scenario, false), remarks));
    };
    let faulty = layout.unread.iter().filter(|unread| unread.group.is_none() && !unread.is_blank());
    remarks.extend(faulty.take(super::NAMED).map(|unread| read_error(&unread.error)));
    let list = ProjectList::of_table(name, &opened.scenario, &layout).map_err(|error| read_error(&error))?;
    Ok((list, remarks))
}

#[component]
pub(super) fn Costs(table: Table) -> impl IntoView {
    let (store, picker) = (Store::get(), NodeRef::<html::Input>::new());
    let (remarks, failure) = (RwSignal::new(Vec::new()), RwSignal::new(None));
    let set_list = move |list: Option<ProjectList>| {
        failure.set(None);
        remarks.set(Vec::new());
        table.answered.set(Vec::new());
        table.change(|options| options.choices.list = list);
    };
    let take_file = move |event| {
        let Some(file) = chosen_files(&event).into_iter().next() else { return };
        spawn_local(async move {
            let list = match load(&file).await {
                Ok(read) => table.opener.read(&read).await.map(|preview| list_of(read.name, preview)),
                Err(why) => Some(Err(why)),
            };
            match list.filter(|_| !remarks.is_disposed()) {
                Some(Ok((list, said))) => {
                    set_list(Some(list));
                    remarks.set(said);
                }
                Some(Err(why)) => {
                    failure.set(Some(sentences([t!(library_file_failed, name = file.name()), why])))
                }
                None => {}
            }
        });
    };
    // Whether there is a list, whether the table has costs, and whether it is a form.
    let state = Memo::new(move |_| {
        let list = table.options(|options| Some(options.choices.list.as_ref()?.name.clone()));
        table.layout.with(|layout| (list, layout.has_costs, layout.shape == Shape::Respondents))
    });
    let content = move || {
        dom::refocus(&[".preview-costs button", ".preview input[type=text]"]);
        let (list, has_costs, is_form) = state.get();
        let pick = move || picker.get_untracked().iter().for_each(|picker| picker.click());
        let title = store.scenario().title.clone();
        let add = move || set_list(Some(open_scenario(store)));
        let (text, buttons) = match list {
            Some(name) if table.is_added.get() => (
                t!(preview_added_to, name),
                vec![button("link", t!(preview_open_new), move || set_list(None))],
            ),
            Some(name) => (
                t!(preview_costs_from, name),
                vec![button("link", t!(preview_no_list), move || set_list(None))],
            ),
            None => {
                let pick = (!has_costs).then(|| button("", t!(preview_pick_costs), pick));
                let add = is_form.then(|| button("", t!(preview_add_to, title), add));
                (String::new(), pick.into_iter().chain(add).collect())
            }
        };
        (!buttons.is_empty()).then(|| view! { <div class="buttons preview-costs">{text} {buttons}</div> })
    };
    let lacks_costs = move || state.with(|(list, has_costs, _)| list.is_none() && !has_costs);
    view! {
        {content}
        <Show when=lacks_costs>
            <input node_ref=picker type="file" hidden on:change=take_file />
        </Show>
        {move || failure.get().map(error)}
        {move || {
            Some(sentences(remarks.get()))
                .filter(|text| !text.is_empty())
                .map(|text| view! { <p class="hint">{text}</p> })
        }}
        <Adding table />
    }
}

fn responses(table: Table) -> Option<Responses> {
    table.opener.table.with(|waiting| waiting.as_ref()?.1.responses.clone()).filter(|_| table.is_added.get())
}

/// What adding would do.
#[component]
fn Adding(table: Table) -> impl IntoView {
    let store = Store::get();
    let trial = Memo::new(move |_| {
        let mut responses = responses(table)?;
        let Document { scenario, mut ballots, .. } = store.document().get();
        responses.fit(&scenario, &ballots);
        Some(ballots.add_responses(&responses, table.is_same_form.get()))
    });
    let is_same_form = move || trial.get().and_then(|trial: Intake| trial.is_same_form);
    view! {
        <Show when=move || trial.get().is_some()>
            <p role="status">
                <strong>{move || trial.get().map(intake)}</strong>
            </p>
            <label class="choice" hidden=move || is_same_form().is_none()>
                <input
                    type="checkbox"
                    prop:checked=move || is_same_form() == Some(true)
                    on:change=move |event| table.is_same_form.set(Some(event_target_checked(&event)))
                />
                {t!(preview_same_form)}
            </label>
        </Show>
    }
}

/// Adds the responses to the open scenario. As they are ballots, no undoing takes them or their groups away.
pub(super) fn add_responses(
    table: Table,
    store: Store,
    notices: Notices,
    mut remarks: Vec<String>,
) -> Option<()> {
    let (mut responses, document) = (responses(table)?, store.document().get());
    let groups = responses.fit(&document.scenario, &document.ballots);
    document.room_for(0, groups.len()).map_err(|limit| notices.warn(limit)).ok()?;
    let is_blank = document.scenario.projects.iter().all(|project| project.scores.is_empty());
    store.edit_throughout(|scenario| {
        for group in &groups {
            if scenario.groups.iter().all(|other| other.id != group.id && other.name != group.name) {
                scenario.groups.push(group.clone());
            }
        }
        if is_blank {
            scenario.counting.weighting.get_or_insert(Weighting::EachPerson);
        }
    });
    let (taken, replaced) = store.record(|log, _| log.add_responses(&responses, table.is_same_form.get()));
    remarks.extend((replaced > 0).then(|| t!(forms_replaced, count = replaced)));
    notices.confirm(sentences([
        intake(taken),
        if taken.new > 0 { t!(forms_not_undone) } else { String::new() },
    ]));
    table.opener.close_table(remarks);
    Some(())
}

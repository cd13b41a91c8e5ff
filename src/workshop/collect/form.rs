//! Collecting with an online form: the projects go out as a list, and the responses come back as its export.

use knapsack_messages::t;
use leptos::{html, prelude::*};

use crate::{
    browser::{
        dom, format,
        transfer::{Copied, chosen_files, copy},
    },
    document::Store,
    library::{Opener, open_scenario},
    widgets::{Notices, button},
};

#[component]
pub fn OnlineForm(open: RwSignal<bool>) -> impl IntoView {
    let (store, notices, opener) = (Store::get(), Notices::get(), Opener::get());
    let picker = NodeRef::<html::Input>::new();
    let copy_list = move || {
        let scenario = store.scenario();
        // A form builder makes an option of each line.
        let lines = scenario.projects.iter().map(|project| {
            let name = project.name.split_whitespace().collect::<Vec<_>>().join(" ");
            format!("{name} ({})", format::money(project.cost, &scenario.currency))
        });
        copy(notices, Copied::Projects, lines.collect::<Vec<_>>().join("\n"));
    };
    let add = move |event| {
        if let Some(file) = chosen_files(&event).into_iter().next() {
            opener.open_file(file, Some(open_scenario(store)));
            open.set(false);
        }
    };
    let forms = Memo::new(move |_| store.document().read().ballots.forms());
    let line = move |(form, count): (u64, usize)| {
        let number = (form + 1).to_string();
        let remove = move || {
            store.record(|log, _| log.set_form_aside(form));
            notices.confirm(t!(forms_removed));
            dom::focus_soon(".online-form summary");
        };
        view! {
            <p class="spread">
                {t!(forms_line, number, count)} {button("link", t!(forms_remove, number), remove)}
            </p>
        }
    };
    view! {
        <details class="online-form">
            <summary>{t!(forms_title)}</summary>
            <div class="stack">
                <p>{t!(forms_how)}</p>
                <div class="buttons">
                    {button("", t!(forms_copy), copy_list)}
                    {button(
                        "",
                        t!(forms_add),
                        move || picker.get_untracked().iter().for_each(|it| it.click()),
                    )}
                </div>
                {move || forms.get().into_iter().map(line).collect_view()}
                <input node_ref=picker type="file" hidden on:change=add />
            </div>
        </details>
    }
}

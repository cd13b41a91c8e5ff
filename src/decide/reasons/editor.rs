//! The form for one condition.

use knapsack_engine::Scenario;
use leptos::{ev::SubmitEvent, prelude::*};

use super::draft::{Draft, Kind};
use crate::{
    browser::format,
    document::{Store, categories, rounding_notice},
    widgets::Notices,
};

const KINDS: [(Kind, &str); 5] = [
    (Kind::MustFund, "A project must be funded"),
    (Kind::Exclude, "A project must not be funded"),
    (Kind::AtMostOne, "At most one of several projects"),
    (Kind::Requires, "A project needs another"),
    (Kind::Category, "A minimum or maximum for a category"),
];

/// Changes the condition at `index`, or adds one.
#[component]
pub fn Editor(open: RwSignal<bool>, index: Option<usize>) -> impl IntoView {
    let (store, notices) = (Store::get(), Notices::get());
    let scenario = untrack(|| store.scenario());
    let existing = index.and_then(|index| scenario.constraints.get(index));
    let draft =
        RwSignal::new(existing.map_or_else(Draft::default, |constraint| Draft::of(&scenario, constraint)));
    let (kind, problem) = (Memo::new(move |_| draft.with(|draft| draft.kind)), RwSignal::new(String::new()));
    let save = move |event: SubmitEvent| {
        event.prevent_default();
        let draft = draft.get();
        match draft.read() {
            Ok(constraint) => {
                store.edit(|scenario| draft.apply(constraint, index, scenario));
                open.set(false);
                if let Some(notice) =
                    rounding_notice([&*draft.min, &*draft.max]).filter(|_| draft.kind == Kind::Category)
                {
                    notices.inform(notice);
                }
            }
            Err(text) => problem.set(text),
        }
    };
    let choice = move |(value, label): (Kind, &'static str)| {
        view! {
            <label class="choice">
                <input type="radio" name="kind" prop:checked=move || kind.get() == value on:change=move |_| draft.write().kind = value />
                {label}
            </label>
        }
    };
    let fields = move || {
        let scenario = store.scenario();
        let project = || pick("Project", &scenario, draft, |draft| &mut draft.project);
        match kind.get() {
            Kind::MustFund | Kind::Exclude => vec![project()],
            Kind::Requires => vec![
                project(),
                pick("is funded only together with", &scenario, draft, |draft| &mut draft.needs),
            ],
            Kind::AtMostOne => vec![ticks("At most one of these may be funded", &scenario, draft, false)],
            Kind::Category => {
                vec![category(store, &scenario, draft), ticks("Its projects", &scenario, draft, true)]
            }
        }
    };
    view! {
        <form class="stack" on:submit=save on:input=move |_| problem.set(String::new())>
            <fieldset><legend>"Kind of condition"</legend>{KINDS.into_iter().map(choice).collect_view()}</fieldset>
            // Keyed, so that no field keeps what was entered in the last kind's field at that place.
            <For each=move || [kind.get() as u8] key=|kind| *kind children=move |_| untrack(fields) />
            <p class="error" role="alert">{problem}</p>
            <div class="buttons">
                <button class="primary">{if index.is_some() { "Change condition" } else { "Add condition" }}</button>
                <button type="button" on:click=move |_| open.set(false)>"Cancel"</button>
            </div>
        </form>
    }
}

type Part = fn(&mut Draft) -> &mut String;

fn pick(label: &'static str, scenario: &Scenario, draft: RwSignal<Draft>, part: Part) -> AnyView {
    let (wording, chosen) = (format::wording(scenario), part(&mut draft.get_untracked()).clone());
    let option = |place: usize| {
        let id = &scenario.projects[place].id;
        view! { <option value=id.clone() selected={*id == chosen}>{wording.name(place)}</option> }
    };
    view! {
        <label class="field">
            {label}
            <select on:change=move |event| *part(&mut draft.write()) = event_target_value(&event)>
                <option value="">"Choose…"</option>
                {(0..scenario.projects.len()).map(option).collect_view()}
            </select>
        </label>
    }
    .into_any()
}

fn ticks(legend: &'static str, scenario: &Scenario, draft: RwSignal<Draft>, shows_category: bool) -> AnyView {
    let wording = format::wording(scenario);
    let tick = |place: usize| {
        let project = &scenario.projects[place];
        let id = StoredValue::new(project.id.clone());
        let toggle = move |event| {
            let ticked = &mut draft.write().ticked;
            ticked.retain(|other| *other != *id.read_value());
            ticked.extend(event_target_checked(&event).then(|| id.get_value()));
        };
        let now_in = (shows_category && !project.category.is_empty())
            .then(|| format!(" (in {})", format::name(&project.categories().collect::<Vec<_>>().join(", "))));
        view! {
            <label class="choice">
                <input type="checkbox" prop:checked=move || draft.read().ticked.contains(&id.read_value()) on:change=toggle />
                <span><bdi>{wording.name(place)}</bdi><span class="hint">{now_in}</span></span>
            </label>
        }
    };
    view! { <fieldset><legend>{legend}</legend><div class="ticks">{(0..scenario.projects.len()).map(tick).collect_view()}</div></fieldset> }
        .into_any()
}

fn category(store: Store, scenario: &Scenario, draft: RwSignal<Draft>) -> AnyView {
    let known = categories::known(scenario);
    let amount = move |label: &'static str, part: Part| {
        let typed = part(&mut draft.get_untracked()).clone();
        view! {
            <label class="field">
                {label}
                <input inputmode="decimal" placeholder="No limit" value=typed on:input=move |event| *part(&mut draft.write()) = event_target_value(&event) />
            </label>
        }
    };
    view! {
        <label class="field">
            "Category"
            <input
                list="categories"
                placeholder="Choose one, or type a new name"
                value=draft.get_untracked().category
                on:input=move |event| draft.write().name_category(&store.scenario(), event_target_value(&event))
            />
        </label>
        <datalist id="categories">{known.into_iter().map(|name| view! { <option value=name.to_owned()></option> }).collect_view()}</datalist>
        <div class="columns">{amount("At least", |draft| &mut draft.min)} {amount("At most", |draft| &mut draft.max)}</div>
    }
    .into_any()
}

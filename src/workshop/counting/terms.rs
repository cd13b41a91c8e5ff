//! Changing the scale or the meaning of a score once ballots are in. It warns first.

use knapsack_engine::{Scale, Scenario, Way, ballots::Terms};
use knapsack_formats::internal::typed;
use knapsack_messages::{sentences, t};
use knapsack_wording::cell_error;
use leptos::prelude::*;

use crate::{
    browser::{dom, format},
    document::{Document, Property, Store},
    widgets::error,
};

/// The ballots of scores that count. An election's votes have no terms.
fn scored_ballots(scenario: &Scenario) -> u32 {
    let groups = scenario.ballot_count().map_or(Vec::new(), |count| count.groups.clone());
    groups.iter().filter(|group| group.mean_points.is_none()).map(|group| group.ballots).sum()
}

/// A change that waits for the facilitator to say what becomes of the ballots.
#[derive(Clone, Copy)]
pub struct TermsChange {
    store: Store,
    wanted: RwSignal<Option<Terms>>,
    /// The way of sharing that asks for them, if one does.
    for_way: RwSignal<Option<Way>>,
    ballots: Memo<u32>,
}

impl TermsChange {
    pub fn new(store: Store) -> Self {
        Self {
            store,
            wanted: RwSignal::new(None),
            for_way: RwSignal::new(None),
            ballots: Memo::new(move |_| scored_ballots(&store.scenario())),
        }
    }

    pub fn affects_ballots(self) -> bool {
        self.ballots.get() > 0
    }

    /// The terms to show: those that are wanted, or else the scenario's.
    fn terms(self) -> Terms {
        self.wanted.get().unwrap_or_else(|| Terms::of(&self.store.scenario()))
    }

    pub fn is_waiting(self) -> bool {
        self.wanted.get().is_some()
    }

    /// The way of sharing to show, likewise.
    pub fn way(self) -> Way {
        self.for_way.get().filter(|_| self.is_waiting()).unwrap_or_else(|| Way::of(&self.store.scenario()))
    }

    pub fn set_way(self, way: Way) {
        let present = Terms::of(&self.store.scenario());
        self.for_way.set(Some(way));
        let from_forms = self.store.scenario().ballot_count().map_or(0, |count| count.from_forms);
        self.want(Terms {
            meaning: way.meaning().filter(|_| self.ballots.get() > from_forms).unwrap_or(present.meaning),
            ..present
        });
        if !self.is_waiting() {
            self.store.edit(|scenario| way.apply(scenario));
        }
    }

    fn want(self, terms: Terms) {
        self.wanted.set((terms != Terms::of(&self.store.scenario())).then_some(terms));
    }

    fn carry_out(self, keeps_ballots: bool) {
        if let Some(wanted) = self.wanted.get_untracked() {
            self.store.edit_document(|document| {
                change(document, wanted, keeps_ballots);
                self.for_way.get_untracked().into_iter().for_each(|way| way.apply(document.scenario_mut()));
            });
        }
        self.dismiss();
    }

    fn dismiss(self) {
        self.wanted.set(None);
        dom::focus_soon("dialog[open] :is(.way :checked, .columns [data-selects])");
    }
}

fn change(document: &mut Document, wanted: Terms, keeps_ballots: bool) {
    let log = document.ballots.clone();
    document.drafts.retain(|field, _| !matches!(field.property, Property::Worst | Property::Best));
    let scenario = document.scenario_mut();
    let earlier = log.records().questions.iter().filter_map(|question| question.kind.terms());
    let retired = &mut scenario.counting.retired;
    for terms in earlier.filter(|_| !keeps_ballots) {
        if !retired.contains(&terms) {
            retired.push(terms);
        }
    }
    retired.retain(|terms| *terms != wanted);
    if let Some(scale) = wanted.scale.filter(|_| wanted.scale != scenario.scale) {
        scenario.rescale(scale, &log);
    }
    scenario.score_meaning = wanted.meaning;
}

fn read_scale(ends: &[String; 2]) -> Result<Scale, String> {
    let read = |text: &str| {
        let number = typed::number(text, format::decimal_mark()).map_err(|error| cell_error(&error))?;
        number.ok_or_else(|| t!(fault_no_scale_end))
    };
    let (worst, best) = (read(&ends[0])?, read(&ends[1])?);
    if worst == best { Err(t!(fault_same_scale_ends)) } else { Ok(Scale { worst, best }) }
}

/// The ends of the scale. Unlike other fields, they change nothing while they are typed.
#[component]
pub fn ScaleChange(change: TermsChange) -> impl IntoView {
    let present = Memo::new(move |_| change.store.scenario().scale);
    let (typed, problem) = (RwSignal::new([String::new(), String::new()]), RwSignal::new(None));
    Effect::new(move || {
        if change.wanted.get().is_none() && problem.get_untracked().is_none() {
            let ends = present.get().map(|scale| [scale.worst, scale.best].map(format::editable));
            // Not while an end is being typed and happens to be the present one.
            if read_scale(&typed.get_untracked()).ok() != present.get() {
                typed.set(ends.unwrap_or_default());
            }
        }
    });
    let select = |event: web_sys::FocusEvent| event_target::<web_sys::HtmlInputElement>(&event).select();
    let end = move |place: usize, label: String| {
        let on_input = move |event: web_sys::Event| {
            typed.write()[place] = event_target_value(&event);
            let scale = read_scale(&typed.get_untracked());
            problem.set(scale.clone().err());
            change.want(Terms { scale: scale.ok().or(present.get_untracked()), ..change.terms() });
        };
        view! {
            <label class="field">
                {label}
                <input
                    type="text"
                    autocomplete="off"
                    data-selects
                    aria-invalid=move || problem.get().map(|_| "true")
                    prop:value=move || typed.read()[place].clone()
                    on:focus=select
                    on:input=on_input
                />
            </label>
        }
    };
    view! {
        <div class="columns">{end(0, t!(field_worst))} {end(1, t!(field_best))}</div>
        {move || { problem.get().map(error) }}
    }
}

#[component]
pub fn TermsWarning(change: TermsChange) -> impl IntoView {
    move || {
        let (wanted, present) = (change.wanted.get()?, Terms::of(&change.store.scenario()));
        let count = change.ballots.get();
        let on_scale = present.scale.zip(wanted.scale).filter(|(from, to)| from != to).map(|(from, to)| {
            let example = |scale: Scale| scale.worst + (scale.best - scale.worst) * 0.8;
            t!(
                terms_scale,
                count,
                worst = from.worst,
                best = from.best,
                before = example(from),
                after = example(to)
            )
        });
        let is_other_question = wanted.meaning != present.meaning;
        let on_meaning = is_other_question.then(|| t!(terms_meaning, count));
        let keep = if is_other_question { t!(terms_keep) } else { t!(terms_convert) };
        Some(view! {
            <div class="callout warning">
                <p role="alert">
                    <strong>{t!(terms_unchanged)}</strong>
                    " "
                    {sentences(on_scale.into_iter().chain(on_meaning).chain([t!(terms_vote_again)]))}
                </p>
                <div class="buttons">
                    <button on:click=move |_| change.carry_out(true)>{keep}</button>
                    <button on:click=move |_| change.carry_out(false)>{t!(terms_set_aside)}</button>
                    <button class="quiet" on:click=move |_| change.dismiss()>
                        {t!(library_cancel)}
                    </button>
                </div>
            </div>
        })
    }
}

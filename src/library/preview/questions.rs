//! What a table seldom says: the budget, and the scale of its scores.

use knapsack_engine::{Money, Scale, ballots::Log};
use knapsack_formats::internal::{Values, typed};
use knapsack_messages::{sentences, t};
use knapsack_wording::cell_error;
use leptos::prelude::*;

use super::Table;
use crate::{
    browser::format,
    document::{Document, Field, Property, read_amount, rounding_notice},
};

/// What was typed. A budget of `None` is still the table's own.
#[derive(Clone, Copy)]
pub struct Answers {
    budget: RwSignal<Option<String>>,
    worst: RwSignal<String>,
    best: RwSignal<String>,
}

impl Answers {
    pub fn new() -> Self {
        Self { budget: RwSignal::default(), worst: RwSignal::default(), best: RwSignal::default() }
    }

    fn budget_text(self, table: Table) -> String {
        let stated = || table.opened(|opened| format::editable(opened.scenario.budget)).ok();
        let has_budget = table.layout.with(|layout| !layout.lacks_budget);
        self.budget.get().or_else(|| stated().filter(|_| has_budget)).unwrap_or_default()
    }

    fn budget(self, table: Table) -> Result<Option<Money>, String> {
        read_amount(&self.budget_text(table), format::decimal_mark()).map_err(|fault| fault.message())
    }

    pub(super) fn scale(self) -> Result<Option<Scale>, String> {
        let end = |text: RwSignal<String>| {
            typed::number(&text.get(), format::decimal_mark()).map_err(|error| cell_error(&error))
        };
        match (end(self.worst)?, end(self.best)?) {
            (None, None) => Ok(None),
            (Some(worst), Some(best)) if worst != best => Ok(Some(Scale { worst, best })),
            _ => Err(t!(preview_scale_ends)),
        }
    }

    /// The table with these answers, unless one of them cannot be read. What the table itself lacks stays marked.
    pub(super) fn document(self, table: Table) -> Option<Document> {
        let mut scenario = table.opened(|opened| opened.scenario.clone()).ok()?;
        scenario.scale = self.scale().ok()?.or(scenario.scale);
        self.budget(table).ok()?;
        let mut ballots = Log::default();
        if let Some(responses) =
            table.opener.table.read().as_ref().and_then(|(_, preview)| preview.responses.as_ref())
        {
            ballots.add_responses(responses, None);
        }
        let mut document = Document::from(scenario).with_ballots(ballots);
        document.enter(
            &Field::of_scenario(Property::Budget),
            &self.budget_text(table),
            format::decimal_mark(),
        );
        let scenario = document.scenario.clone();
        for unread in &table.layout.read().unread {
            let Some(project) = &unread.project else { continue };
            let field = match unread.group {
                Some(group) => Field::of_cell(Property::Score, project, &scenario.groups.get(group)?.id),
                None => Field::of_project(Property::Cost, project),
            };
            document.enter(&field, &unread.text, format::decimal_mark());
            // By itself the text may be a number, though it clashes with its column.
            if !document.drafts.contains_key(&field) {
                document.enter(&field, &format!("{} ?", unread.text), format::decimal_mark());
            }
        }
        Some(document)
    }
}

#[component]
pub(super) fn Questions(table: Table, answers: Answers) -> impl IntoView {
    let has_costs = move || table.layout.with(|layout| layout.has_costs);
    let total = move || {
        let costs = table.opened(|opened| {
            let scenario = &opened.scenario;
            format::money(scenario.projects.iter().map(|project| project.cost).sum(), &scenario.currency)
        });
        costs
            .ok()
            .filter(|_| {
                has_costs()
                    && table.layout.read().unread.iter().all(|it| it.group.is_some() || it.project.is_none())
            })
            .map(|total| t!(preview_total_cost, total))
    };
    let range = move || {
        let (lowest, highest) = table.layout.read().range?;
        Some(t!(preview_score_range, lowest = format::number(lowest), highest = format::number(highest)))
    };
    let rounding = move || rounding_notice([&*answers.budget_text(table)]);
    let scale_error = RwSignal::new(None);
    let apply_scale = move || {
        let scale = untrack(|| answers.scale());
        if let Ok(scale) = scale
            && scale != untrack(|| table.options(|options| options.scale))
        {
            table.change(|options| options.scale = scale);
        }
        scale_error.set(scale.err());
    };
    let found = move || table.opened(|opened| opened.scenario.scale).ok().flatten();
    let blank = move || if found().is_none() { t!(preview_scale_blank) } else { String::new() };
    let end = move |label: String, text: RwSignal<String>, of: fn(Scale) -> f64| {
        view! {
            <label class="field">
                {label}
                <input
                    type="text"
                    placeholder=move || found().map(|scale| format::editable(of(scale)))
                    aria-invalid=move || scale_error.with(|error| error.as_ref().map(|_| "true"))
                    on:input=move |event| text.set(event_target_value(&event))
                    on:change=move |_| apply_scale()
                />
            </label>
        }
    };
    let note = |error: Option<String>, hint: String| match error {
        Some(error) => view! {
            <p class="error" role="alert">
                {error}
            </p>
        }
        .into_any(),
        None => view! { <p class="hint">{hint}</p> }.into_any(),
    };
    view! {
        <div class="preview-questions">
            <div class="field" hidden=table.is_added>
                <label class="field">
                    {move || if has_costs() { t!(preview_budget) } else { t!(preview_budget_as_count) }}
                    <input
                        type="text"
                        inputmode="decimal"
                        autofocus=!untrack(|| table.needs_a_look())
                        aria-invalid=move || answers.budget(table).err().map(|_| "true")
                        prop:value=move || answers.budget_text(table)
                        on:input=move |event| answers.budget.set(Some(event_target_value(&event)))
                    />
                </label>
                {move || note(answers.budget(table).err(), rounding().or_else(total).unwrap_or_default())}
            </div>
            <div class="field" hidden=move || table.layout.read().values != Values::Scores>
                <div class="columns">
                    {end(t!(preview_worst), answers.worst, |scale| scale.worst)}
                    {end(t!(preview_best), answers.best, |scale| scale.best)}
                </div>
                {move || note(scale_error.get(), sentences([range().unwrap_or_default(), blank()]))}
            </div>
        </div>
    }
}

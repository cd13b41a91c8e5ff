//! One sample, step by step: from true values to the knapsack and its mistakes.

use knapsack_engine::{
    Rule,
    simulation::{Choice, Sample},
    sort_by_number,
};
use knapsack_messages::{sentences, t};
use knapsack_wording::{rule_name, rule_short_name};
use knapsack_worker::simulate::DrawSample;
use leptos::prelude::*;

use super::Lab;
use crate::{
    browser::{Computed, format},
    lessons::OpenScenario,
    widgets::Dialog,
};

const MOST_ROWS: usize = 100;
const MOST_GROUPS: usize = 11;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Step {
    Truth,
    Scores,
    Worths,
    Knapsack,
}

type Tab = (Step, fn() -> String);

const STEPS: [Tab; 4] = [
    (Step::Truth, || t!(sample_step_truth)),
    (Step::Scores, || t!(sample_step_scores)),
    (Step::Worths, || t!(sample_step_worths)),
    (Step::Knapsack, || t!(sample_step_knapsack)),
];

#[component]
pub fn Walkthrough(
    open: RwSignal<bool>,
    sample: Computed<DrawSample>,
    index: RwSignal<u64>,
) -> impl IntoView {
    let (lab, open_scenario) = (Lab::get(), OpenScenario::get());
    let step = RwSignal::new(Step::Truth);
    let picked = RwSignal::new(None);
    let rule = Memo::new(move |_| picked.get().unwrap_or_else(|| lab.settings.read().rules()[0]));
    let tab = move |(own, name): Tab| {
        view! {
            <button aria-pressed=move || (step.get() == own).to_string() on:click=move |_| step.set(own)>
                {name()}
            </button>
        }
    };
    let option = move |&own: &Rule| {
        view! {
            <option value=own.id() prop:selected=move || rule.get() == own>
                {rule_name(own)}
            </option>
        }
    };
    let with_draw = move |show: fn(&Draw, Step) -> AnyView| {
        let answer = sample.answer.get()?;
        let (settings, sample) = (&answer.job.settings, &answer.output);
        let choice = sample.choices.iter().find(|choice| choice.rule == rule.get())?;
        let (mut projects, mut groups) = (Vec::new(), Vec::new());
        if settings.own_beta().is_some()
            && let Ok(scenario) = open_scenario.ready()
        {
            let scored = scenario.projects.iter().filter(|project| !project.scores.is_empty());
            projects.extend(scored.map(|project| project.name.clone()));
            if scenario.groups.len() == sample.expertise.len() {
                groups.extend(scenario.groups.iter().map(|group| group.name.clone()));
            }
        }
        Some(show(&Draw { sample, choice, projects, groups }, step.get()))
    };
    view! {
        <Dialog
            open
            wide=true
            title=Signal::derive(move || {
                t!(sample_title, number = (index.get() + 1).to_string(), place = lab.place())
            })
        >
            <div class="spread">
                <div class="buttons" role="group" aria-label=t!(sample_steps)>
                    {STEPS.map(tab)}
                </div>
                <div class="buttons">
                    <select
                        aria-label=t!(sample_rule)
                        on:change=move |event| picked.set(event_target_value(&event).parse().ok())
                    >
                        {Rule::ALL.iter().map(option).collect_view()}
                    </select>
                    <button on:click=move |_| *index.write() += 1>{t!(sample_draw_again)}</button>
                </div>
            </div>
            <div class="stack walkthrough" aria-busy=move || sample.busy.get().to_string()>
                <p role="status">{move || with_draw(|draw, step| draw.sentence(step).into_any())}</p>
                <p class="hint" hidden=move || sample.answer.get().is_none_or(|answer| answer.output.proven)>
                    {t!(sample_unproven)}
                </p>
                {move || with_draw(|draw, step| {
                    (step == Step::Knapsack).then(|| draw.knapsacks()).into_any()
                })}
                <div class="scrolls fades" tabindex="0" role="group" aria-label=t!(sample_table_label)>
                    {move || with_draw(|draw, step| draw.table(step))}
                </div>
            </div>
        </Dialog>
    }
}

/// A sample under one rule, with a scenario's names if it has them.
struct Draw<'a> {
    sample: &'a Sample,
    choice: &'a Choice,
    projects: Vec<String>,
    groups: Vec<String>,
}

impl Draw<'_> {
    fn project_name(&self, index: usize) -> String {
        self.projects
            .get(index)
            .cloned()
            .unwrap_or_else(|| t!(sample_project, number = (index + 1).to_string()))
    }

    fn group_name(&self, index: usize) -> String {
        self.groups
            .get(index)
            .cloned()
            .unwrap_or_else(|| t!(simulation_group, number = (index + 1).to_string()))
    }

    fn is_mistake(&self, project: usize) -> bool {
        // Another selection of the same true value is no mistake.
        let falls_short =
            self.sample.best_value - self.choice.true_value > 1e-9 * self.sample.best_value.abs();
        falls_short && self.choice.funded[project] != self.sample.best[project]
    }

    fn sentence(&self, step: Step) -> String {
        let (sample, rule) = (self.sample, rule_name(self.choice.rule));
        let [got, best, budget] =
            [self.choice.true_value, sample.best_value, sample.budget].map(format::number);
        let mistakes = |funded| {
            let all = 0..sample.projects.len();
            all.filter(|&project| self.is_mistake(project) && self.choice.funded[project] == funded).count()
        };
        match (step, mistakes(true), mistakes(false)) {
            (Step::Truth, ..) => t!(sample_truth, budget, best),
            (Step::Scores, ..) => t!(sample_scores),
            (Step::Worths, ..) => t!(sample_worths, rule),
            (Step::Knapsack, 0, 0) => t!(sample_funds_best, rule, got),
            (Step::Knapsack, wrong, missed) => {
                sentences([t!(sample_funds_less, rule, got, best), t!(sample_mistakes, wrong, missed)])
            }
        }
    }

    /// The table says the same in words.
    fn knapsacks(&self) -> impl IntoView + use<> {
        let bar = |title: String, funded: &[bool], mistake: &'static str| {
            let parts = (0..funded.len()).rev().filter(|&project| funded[project]).map(|project| {
                let share = self.sample.projects[project].cost / self.sample.budget.max(f64::MIN_POSITIVE);
                let class = if self.is_mistake(project) { mistake } else { "" };
                let number = (self.projects.is_empty() && share > 0.02).then_some(project + 1);
                view! {
                    <span class=class style=format!("width:{:.3}%", 100.0 * share)>
                        {number}
                    </span>
                }
            });
            view! {
                <span class="hint">{title}</span>
                <div class="sack">{parts.collect_view()}</div>
            }
        };
        view! {
            <div class="sacks" aria-hidden="true">
                {bar(rule_short_name(self.choice.rule), &self.choice.funded, "wrong")}
                {bar(t!(chart_best), &self.sample.best, "missed")}
            </div>
        }
    }

    fn table(&self, step: Step) -> AnyView {
        let (count, groups) = (self.sample.projects.len(), self.sample.expertise.len());
        let mut order: Vec<_> = (0..count).collect();
        if self.projects.is_empty() {
            order.reverse();
        }
        if step == Step::Knapsack {
            sort_by_number(&mut order, |&project| (!self.is_mistake(project)).into());
        }
        let shown_groups = if step >= Step::Scores { groups.min(MOST_GROUPS) } else { 0 };
        let scorer = |group| {
            let expertise = format::number(self.sample.expertise[group]);
            t!(sample_column_group, group = self.group_name(group), expertise)
        };
        let mut headings = vec![t!(sample_column_value), t!(sample_column_cost), t!(sample_column_type)];
        headings.extend(
            (0..shown_groups).map(scorer).chain((step >= Step::Worths).then(|| t!(sample_column_worth))),
        );
        let largest_error =
            (0..count).flat_map(|project| self.errors(project)).fold(f64::MIN_POSITIVE, f64::max);
        let rows = order
            .into_iter()
            .take(MOST_ROWS)
            .map(|project| self.row(project, step, shown_groups, largest_error));
        let is_cut = count > MOST_ROWS || (step >= Step::Scores && groups > MOST_GROUPS);
        let view = view! {
            <table>
                <caption class="hint" hidden=!is_cut>
                    {t!(sample_table_cut, projects = MOST_ROWS, groups = MOST_GROUPS)}
                </caption>
                <thead>
                    <tr>
                        <th scope="col">{t!(sample_column_project)}</th>
                        {(step == Step::Knapsack)
                            .then(|| view! { <th scope="col">{t!(sample_column_result)}</th> })}
                        {headings
                            .into_iter()
                            .map(|text| {
                                view! {
                                    <th scope="col" class="number">
                                        <bdi>{text}</bdi>
                                    </th>
                                }
                            })
                            .collect_view()}
                    </tr>
                </thead>
                <tbody>{rows.collect_view()}</tbody>
            </table>
        };
        view.into_any()
    }

    fn errors(&self, project: usize) -> impl Iterator<Item = f64> {
        let project = &self.sample.projects[project];
        project.scores.iter().map(|score| (score - project.true_value).abs())
    }

    fn row(&self, index: usize, step: Step, groups: usize, largest_error: f64) -> impl IntoView + use<> {
        let project = &self.sample.projects[index];
        let facts = [
            format::number(project.true_value),
            format::number(project.cost),
            format::fixed(project.project_type, 1),
        ];
        let scores = project.scores.iter().zip(self.errors(index)).take(groups);
        let scores = scores.map(|(&score, error)| (format::fixed(score, 1), error / largest_error));
        let worth = (step >= Step::Worths).then(|| (format::fixed(self.choice.worths[index], 2), 0.0));
        let cells = facts.into_iter().map(|text| (text, 0.0)).chain(scores).chain(worth);
        let cells = cells.map(|(text, shade)| {
            view! {
                <td class="number" style=format!("--shade:{:.0}%", 40.0 * shade)>
                    {text}
                </td>
            }
        });
        let (class, result) = match (self.choice.funded[index], self.is_mistake(index)) {
            (true, false) => ("right", t!(sample_funded)),
            (true, true) => ("wrong", t!(sample_funded_by_mistake)),
            (false, true) => ("missed", t!(sample_missed)),
            (false, false) => ("hint", t!(sample_not_funded)),
        };
        view! {
            <tr>
                <th scope="row">
                    <bdi>{self.project_name(index)}</bdi>
                </th>
                {(step == Step::Knapsack).then(|| view! { <td class=class>{result}</td> })}
                {cells.collect_view()}
            </tr>
        }
    }
}

//! One sample, step by step: from true values to the knapsack and its mistakes.

use knapsack_engine::{
    Rule,
    simulation::{Choice, Sample},
};
use knapsack_worker::simulate::DrawSample;
use leptos::prelude::*;

use super::Lab;
use crate::{
    browser::{Computed, format},
    document::Store,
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

const STEPS: [(Step, &str); 4] = [
    (Step::Truth, "1. True values"),
    (Step::Scores, "2. Scores"),
    (Step::Worths, "3. Worths"),
    (Step::Knapsack, "4. Knapsack"),
];

#[component]
pub fn Walkthrough(
    open: RwSignal<bool>,
    sample: Computed<DrawSample>,
    index: RwSignal<u64>,
) -> impl IntoView {
    let (lab, store) = (Lab::get(), Store::get());
    let step = RwSignal::new(Step::Truth);
    let picked = RwSignal::new(None);
    let rule = Memo::new(move |_| picked.get().unwrap_or_else(|| lab.settings.read().rules()[0]));
    let tab = move |(own, name): (Step, &'static str)| {
        view! { <button aria-pressed=move || (step.get() == own).to_string() on:click=move |_| step.set(own)>{name}</button> }
    };
    let option = move |&own: &Rule| view! { <option value=own.id() prop:selected=move || rule.get() == own>{own.name()}</option> };
    let with_draw = move |show: fn(&Draw, Step) -> AnyView| {
        let answer = sample.answer.get()?;
        let (settings, sample) = (&answer.job.settings, &answer.output);
        let choice = sample.choices.iter().find(|choice| choice.rule == rule.get())?;
        let (mut projects, mut groups) = (Vec::new(), Vec::new());
        if settings.own_beta().is_some() {
            let scenario = store.scenario();
            let scored = scenario.projects.iter().filter(|project| !project.scores.is_empty());
            projects.extend(scored.map(|project| project.name.clone()));
            if scenario.groups.len() == sample.expertise.len() {
                groups.extend(scenario.groups.iter().map(|group| group.name.clone()));
            }
        }
        Some(show(&Draw { sample, choice, projects, groups }, step.get()))
    };
    view! {
        <Dialog open wide=true title=Signal::derive(move || format!("Sample {} at {}", index.get() + 1, lab.place()))>
            <div class="spread">
                <div class="buttons" role="group" aria-label="Steps">{STEPS.map(tab)}</div>
                <div class="buttons">
                    <select aria-label="Rule" on:change=move |event| picked.set(event_target_value(&event).parse().ok())>
                        {Rule::ALL.iter().map(option).collect_view()}
                    </select>
                    <button on:click=move |_| *index.write() += 1>"Draw again"</button>
                </div>
            </div>
            <div class="stack walkthrough" aria-busy=move || sample.busy.get().to_string()>
                <p role="status">{move || with_draw(|draw, step| draw.sentence(step).into_any())}</p>
                <p class="hint" hidden=move || sample.answer.get().is_none_or(|answer| answer.output.proven)>
                    "Some selections here are the best found in a fixed amount of work, not proven best."
                </p>
                {move || with_draw(|draw, step| (step == Step::Knapsack).then(|| draw.knapsacks()).into_any())}
                <div class="scrolls fades" tabindex="0" role="group" aria-label="The projects in this sample">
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

fn name(names: &[String], kind: &str, index: usize) -> String {
    names.get(index).cloned().unwrap_or_else(|| format!("{kind} {}", index + 1))
}

impl Draw<'_> {
    fn is_mistake(&self, project: usize) -> bool {
        // Another selection of the same true value is no mistake.
        let falls_short =
            self.sample.best_value - self.choice.true_value > 1e-9 * self.sample.best_value.abs();
        falls_short && self.choice.funded[project] != self.sample.best[project]
    }

    fn sentence(&self, step: Step) -> String {
        let (sample, rule) = (self.sample, self.choice.rule.name());
        let [got, best, budget] =
            [self.choice.true_value, sample.best_value, sample.budget].map(format::number);
        let mistakes = |funded| {
            let all = 0..sample.projects.len();
            all.filter(|&project| self.is_mistake(project) && self.choice.funded[project] == funded).count()
        };
        match (step, mistakes(true), mistakes(false)) {
            (Step::Truth, ..) => format!(
                "Each project has a true value that no group can see, a cost and a type. With the budget of \
                 {budget}, someone who knew the true values could fund {best}."
            ),
            (Step::Scores, ..) => "Each group scores each project. The further the project's type is from the \
                                   group's expertise, the larger the error can be. Darker cells are further off."
                .to_owned(),
            (Step::Worths, ..) => format!(
                "“{rule}” turns each project's scores into one worth. The knapsack sees only these worths and the costs."
            ),
            (Step::Knapsack, 0, 0) => format!("“{rule}” funds a true value of {got}, the best possible."),
            (Step::Knapsack, wrong, missed) => format!(
                "“{rule}” funds a true value of {got}, where {best} was possible. It funds {} by mistake and misses {}.",
                format::count(wrong, "project"),
                format::count(missed, "project"),
            ),
        }
    }

    /// The table says the same in words.
    fn knapsacks(&self) -> impl IntoView + use<> {
        let bar = |title: &'static str, funded: &[bool], mistake: &'static str| {
            let parts = (0..funded.len()).rev().filter(|&project| funded[project]).map(|project| {
                let share = self.sample.projects[project].cost / self.sample.budget.max(f64::MIN_POSITIVE);
                let class = if self.is_mistake(project) { mistake } else { "" };
                let number = (self.projects.is_empty() && share > 0.02).then_some(project + 1);
                view! { <span class=class style=format!("width:{:.3}%", 100.0 * share)>{number}</span> }
            });
            view! { <span class="hint">{title}</span> <div class="sack">{parts.collect_view()}</div> }
        };
        view! {
            <div class="sacks" aria-hidden="true">
                {bar(self.choice.rule.short_name(), &self.choice.funded, "wrong")}
                {bar("Best possible", &self.sample.best, "missed")}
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
            order.sort_by_key(|&project| !self.is_mistake(project));
        }
        let shown_groups = if step >= Step::Scores { groups.min(MOST_GROUPS) } else { 0 };
        let scorer = |group| {
            format!(
                "{} at\u{a0}{}",
                name(&self.groups, "Group", group),
                format::number(self.sample.expertise[group])
            )
        };
        let mut headings = ["True value", "Cost", "Type"].map(String::from).to_vec();
        headings
            .extend((0..shown_groups).map(scorer).chain((step >= Step::Worths).then(|| "Worth".to_owned())));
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
                    {format!("The table shows up to {MOST_ROWS} projects and {MOST_GROUPS} groups; the rule uses all.")}
                </caption>
                <thead>
                    <tr>
                        <th scope="col">"Project"</th>
                        {(step == Step::Knapsack).then(|| view! { <th scope="col">"Result"</th> })}
                        {headings.into_iter().map(|text| view! { <th scope="col" class="number"><bdi>{text}</bdi></th> }).collect_view()}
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
        let cells = cells.map(|(text, shade)| view! { <td class="number" style=format!("--shade:{:.0}%", 40.0 * shade)>{text}</td> });
        let (class, result) = match (self.choice.funded[index], self.is_mistake(index)) {
            (true, false) => ("right", "✓ Funded"),
            (true, true) => ("wrong", "✕ Funded by mistake"),
            (false, true) => ("missed", "○ Missed"),
            (false, false) => ("hint", "Not funded"),
        };
        view! {
            <tr>
                <th scope="row"><bdi>{name(&self.projects, "Project", index)}</bdi></th>
                {(step == Step::Knapsack).then(|| view! { <td class=class>{result}</td> })}
                {cells.collect_view()}
            </tr>
        }
    }
}

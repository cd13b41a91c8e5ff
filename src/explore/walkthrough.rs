//! One sample, step by step: from true values to the knapsack and its mistakes.

use knapsack_engine::{
    Method,
    simulation::{Choice, Sample},
    sort_by_number,
};
use knapsack_messages::{sentences, t};
use knapsack_wording::method_name;
use leptos::prelude::*;

use super::{
    Lab,
    names::Names,
    town::{Fate, MethodChoice, bars, mistakes},
};
use crate::{browser::format, lessons::OpenScenario, widgets::Dialog};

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
pub fn Walkthrough(open: RwSignal<bool>) -> impl IntoView {
    let (lab, open_scenario) = (Lab::get(), OpenScenario::get());
    let (sample, index, step) = (lab.town, lab.town_number, RwSignal::new(Step::Truth));
    let tab = move |(own, name): Tab| {
        view! {
            <button aria-pressed=move || (step.get() == own).to_string() on:click=move |_| step.set(own)>
                {name()}
            </button>
        }
    };
    let with_draw = move |show: fn(&Draw, Step) -> AnyView| {
        let answer = sample.answer.get()?;
        let (sample, choice) = (&answer.output, answer.output.choice(lab.method())?);
        let names = Names::of(open_scenario, &answer.job.settings, sample.expertise.len());
        Some(show(&Draw { sample, fates: Fate::of_all(sample, &choice), choice, names }, step.get()))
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
                    <MethodChoice label=t!(sample_rule) with_every_rule=true />
                    <button on:click=move |_| *index.write() += 1>{t!(explore_town_another)}</button>
                </div>
            </div>
            <div class="stack walkthrough" aria-busy=move || sample.busy.get().to_string()>
                <p role="status">{move || with_draw(|draw, step| draw.sentence(step).into_any())}</p>
                <p class="hint" hidden=move || sample.answer.get().is_none_or(|answer| answer.output.proven)>
                    {t!(sample_unproven)}
                </p>
                {move || with_draw(|draw, step| {
                    (step == Step::Knapsack).then(|| bars(draw.sample, &draw.fates)).into_any()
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
    choice: Choice<Method>,
    fates: Vec<Fate>,
    names: Names,
}

impl Draw<'_> {
    fn project_name(&self, index: usize) -> String {
        self.names
            .projects
            .get(index)
            .cloned()
            .unwrap_or_else(|| t!(sample_project, number = (index + 1).to_string()))
    }

    fn group_name(&self, index: usize) -> String {
        self.names
            .groups
            .get(index)
            .cloned()
            .unwrap_or_else(|| t!(simulation_group, number = (index + 1).to_string()))
    }

    fn sentence(&self, step: Step) -> String {
        let (sample, rule) = (self.sample, method_name(self.choice.rule));
        let [got, best, budget] =
            [self.choice.true_value, sample.best_value, sample.budget].map(format::number);
        match (step, mistakes(&self.fates)) {
            (Step::Truth, _) => t!(sample_truth, budget, best),
            (Step::Scores, _) => t!(sample_scores),
            (Step::Worths, _) if self.choice.rule.is_knapsack() => t!(sample_worths, rule),
            (Step::Worths, _) => t!(sample_support, rule),
            (Step::Knapsack, None) => t!(sample_funds_best, rule, got),
            (Step::Knapsack, Some(mistakes)) => sentences([t!(sample_funds_less, rule, got, best), mistakes]),
        }
    }

    fn table(&self, step: Step) -> AnyView {
        let (count, groups) = (self.sample.projects.len(), self.sample.expertise.len());
        let mut order: Vec<_> = (0..count).collect();
        if self.names.projects.is_empty() {
            order.reverse();
        }
        if step == Step::Knapsack {
            sort_by_number(&mut order, |&project| (!self.fates[project].is_mistake()).into());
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
        let (class, result) = (
            self.fates[index].class(),
            match self.fates[index] {
                Fate::Funded => t!(sample_funded),
                Fate::FundedByMistake => t!(sample_funded_by_mistake),
                Fate::Missed => t!(sample_missed),
                Fate::LeftOut => t!(sample_not_funded),
            },
        );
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

//! The slides with results: the knapsack, and what other rules would do.

use knapsack_engine::{Decision, Method, Project, Scenario, sort_by_number};
use knapsack_messages::{list, sentences, series, t};
use knapsack_wording::{method_name, method_short_name};
use knapsack_worker::workshop::Compare;
use knapsack_workshop::Outcomes;
use leptos::prelude::*;

use crate::{
    browser::{Computed, format},
    decide::{Desk, FirstRounds, headline},
    widgets::BudgetBar,
};

/// The funded projects that are named on the slide.
const NAMED: usize = 14;
const NAMED_BELOW_WARNING: usize = 9;
/// The rounds of Equal Shares that fit a slide.
const ROUNDS: usize = 5;
/// With more different results than this, the projects that differ are counted, so that all rows fit.
const NAMING_ROWS: usize = 5;
/// So they are if naming them would take more letters than this.
const NAMING_LETTERS: usize = 400;

fn no_result(is_busy: bool) -> AnyView {
    let text = if is_busy { t!(present_busy) } else { t!(present_no_result) };
    view! { <h2>{text}</h2> }.into_any()
}

pub fn knapsack(desk: Desk) -> impl IntoView {
    move || {
        let (answer, is_busy) = (desk.result.answer.get(), desk.result.busy.get());
        let Some((answer, Ok(decision))) =
            answer.as_ref().filter(|_| !is_busy).map(|answer| (answer, &answer.output))
        else {
            return no_result(is_busy);
        };
        let scenario = &answer.job.scenario;
        let money = |amount| format::money(amount, &scenario.currency);
        let funded: Vec<&Project> = scenario
            .projects
            .iter()
            .zip(&decision.funded)
            .filter(|(_, funded)| **funded)
            .map(|(project, _)| project)
            .collect();
        let warning = format::wording(scenario).warning(decision);
        let named = if warning.is_some() { NAMED_BELOW_WARNING } else { NAMED };
        let line = |(place, project): (usize, &&Project)| {
            view! {
                <li style=format!("--place:{place}")>
                    <bdi>{project.name.clone()}</bdi>
                    <span class="number">{money(project.cost)}</span>
                </li>
            }
        };
        let more = (funded.len() > named).then(|| {
            let text = t!(present_more_projects, count = funded.len() - named);
            view! { <li style=format!("--place:{named}")>{text}</li> }
        });
        let remark = match decision {
            Decision { bound: Some(_), .. } => t!(present_unproven),
            Decision { tied: Some(true), .. } => t!(present_tied),
            _ => String::new(),
        };
        let (spent, left) = (money(decision.cost), money(decision.left.amount));
        let thin = format::wording(scenario).thinly_judged().unwrap_or_default();
        let outcome =
            sentences([t!(present_spent, spent, left, rule = method_name(decision.method)), remark, thin]);
        view! {
            <h2>{headline(decision)}</h2>
            <div class="filling stack" style=format!("--count:{}", funded.len().clamp(1, named + 1))>
                <BudgetBar
                    budget=scenario.budget
                    costs={funded.iter().map(|project| project.cost).collect()}
                />
                <p>{outcome}</p>
                {warning.map(|text| view! { <p class="callout warning">{text}</p> })}
                <ul class="slide-list">
                    {funded.iter().take(named).enumerate().map(line).collect_view()} {more}
                </ul>
            </div>
        }
        .into_any()
    }
}

/// Everyone's share, and the first rounds.
pub fn shares(desk: Desk) -> impl IntoView {
    let share = move || {
        desk.worded(|wording, decision| Some(wording.share_in_brief(decision.shares.as_ref()?)))
            .filter(|_| !desk.result.busy.get())
    };
    view! {
        <h2>{t!(shares_title)}</h2>
        <p class="slide-shares">{share}</p>
        <div class="slide-shares">
            <FirstRounds most=ROUNDS />
        </div>
    }
}

/// Draws the outcomes once they are current.
pub fn with_outcomes(
    outcomes: Computed<Compare>,
    draw: impl Fn(&Scenario, &Outcomes) -> Option<AnyView> + Send + 'static,
) -> impl IntoView {
    move || {
        let (answer, is_busy) = (outcomes.answer.get(), outcomes.busy.get());
        answer
            .filter(|_| !is_busy)
            .and_then(|answer| draw(&answer.job.0, &answer.output))
            .unwrap_or_else(|| no_result(is_busy))
    }
}

/// Gathers rules that agree, in the order of first appearance.
pub fn grouped_by<'a, K: PartialEq>(
    rules: &'a [Decision],
    key: impl Fn(&'a Decision) -> K,
) -> Vec<(K, Vec<&'a Decision>)> {
    let mut camps: Vec<(K, Vec<&Decision>)> = Vec::new();
    for decision in rules {
        let key = key(decision);
        match camps.iter_mut().find(|camp| camp.0 == key) {
            Some(camp) => camp.1.push(decision),
            None => camps.push((key, vec![decision])),
        }
    }
    camps
}

/// The result under the scenario's own method, if it has one.
pub fn our_decision<'a>(scenario: &Scenario, outcomes: &'a Outcomes) -> Option<&'a Decision> {
    outcomes.rules.iter().find(|decision| decision.method == Method::of(scenario))
}

pub fn rule_names(camp: &[&Decision]) -> String {
    series(&camp.iter().map(|decision| method_short_name(decision.method)).collect::<Vec<_>>())
}

pub fn rules(outcomes: Computed<Compare>) -> impl IntoView {
    with_outcomes(outcomes, |scenario, outcomes| {
        let ours = our_decision(scenario, outcomes)?;
        let (overlooks, ours) = (ours.overlooked.is_some(), &ours.funded);
        let mut camps = grouped_by(&outcomes.rules, |decision| &decision.funded);
        sort_by_number(&mut camps, |camp| if camp.0 == ours { f64::MIN } else { -(camp.1.len() as f64) });
        let wording = format::wording(scenario);
        let names = |these: &[bool], those: &[bool]| -> Vec<String> {
            let places = (0..these.len()).filter(|&place| these[place] && !those[place]);
            places.map(|place| wording.project(place)).collect()
        };
        let changes = camps.iter().flat_map(|(funded, _)| [names(funded, ours), names(ours, funded)]);
        let names_fit = camps.len() <= NAMING_ROWS
            && changes.map(|names| list(&names, 2).chars().count()).sum::<usize>() <= NAMING_LETTERS;
        let adds = |names: &[String]| match names.len() {
            0 => None,
            _ if names_fit => Some(t!(present_adds_named, projects = list(names, 2))),
            count => Some(t!(present_adds_counted, count)),
        };
        let drops = |names: &[String]| match names.len() {
            0 => None,
            _ if names_fit => Some(t!(present_drops_named, projects = list(names, 2))),
            count => Some(t!(present_drops_counted, count)),
        };
        let row = |(funded, camp): &(&Vec<bool>, Vec<&Decision>)| {
            view! {
                <tr>
                    <th>{rule_names(camp)}</th>
                    <td>
                        {(*funded == ours).then(|| t!(present_our_result))}
                        <b>{adds(&names(funded, ours))}</b> " " {drops(&names(ours, funded))}
                    </td>
                </tr>
            }
        };
        let caveat = wording.shared_assumption(&outcomes.rules).filter(|_| overlooks);
        let title = match camps[0].1.len() {
            _ if overlooks => t!(present_other_rules),
            1 => t!(present_no_rule_agrees),
            same => t!(present_rules_agree, same, count = outcomes.rules.len()),
        };
        Some(
            view! {
                <h2>{title}</h2>
                {caveat.clone().map(|text| view! { <p class="callout warning">{text}</p> })}
                <table
                    class="slide-rules"
                    style=format!("--rows:{}", camps.len() + 2 * usize::from(caveat.is_some()))
                >
                    <tbody>{camps.iter().map(row).collect_view()}</tbody>
                </table>
            }
            .into_any(),
        )
    })
}

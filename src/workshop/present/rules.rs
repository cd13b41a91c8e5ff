//! The slide with what other rules would fund.

use knapsack_engine::{Decision, Method, Scenario, sort_by_number};
use knapsack_messages::{list, series, t};
use knapsack_wording::method_short_name;
use knapsack_worker::workshop::Compare;
use knapsack_workshop::{Outcomes, dots};
use leptos::prelude::*;

use super::{
    pages::{self, LINE, PAGE, Pages},
    results::with_outcomes,
};
use crate::browser::{Computed, format};

/// The projects that differ are counted if naming them all would take more letters than this.
const NAMING_LETTERS: usize = 500;

/// Gathers rules that agree, in the order of first appearance.
pub fn camps<'a>(
    rules: &'a [Decision],
    agree: &dyn Fn(&Decision, &Decision) -> bool,
) -> Vec<Vec<&'a Decision>> {
    let mut camps: Vec<Vec<&Decision>> = Vec::new();
    for decision in rules {
        match camps.iter_mut().find(|camp| agree(camp[0], decision)) {
            Some(camp) => camp.push(decision),
            None => camps.push(vec![decision]),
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

pub fn slide(outcomes: Computed<Compare>, names_rules: RwSignal<bool>) -> AnyView {
    let pages = Pages::new();
    let draw = move |scenario: &Scenario, outcomes: &Outcomes| {
        let ours = our_decision(scenario, outcomes)?;
        let (overlooks, ours) = (ours.overlooked.is_some() && !dots::are_all_clouds(scenario), &ours.funded);
        let mut camps = camps(&outcomes.rules, &|one, other| one.funded == other.funded);
        sort_by_number(
            &mut camps,
            |camp| if camp[0].funded == *ours { f64::MIN } else { -(camp.len() as f64) },
        );
        let wording = format::wording(scenario);
        let names = |these: &[bool], those: &[bool]| -> Vec<String> {
            let places = (0..these.len()).filter(|&place| these[place] && !those[place]);
            places.map(|place| wording.project(place)).collect()
        };
        let changes = |camp: &[&Decision]| [names(&camp[0].funded, ours), names(ours, &camp[0].funded)];
        let all_changes = camps.iter().flat_map(|camp| changes(camp));
        let names_fit =
            all_changes.map(|names| pages::letters(&list(&names, 2))).sum::<usize>() <= NAMING_LETTERS;
        let worded = |camp: &Vec<&Decision>| {
            let [added, dropped] = changes(camp);
            let is_ours = camp[0].funded == *ours;
            let who = match is_ours {
                _ if names_rules.get() => rule_names(camp),
                true => t!(present_our_rule_and, others = camp.len() - 1),
                false => t!(present_some_rules, count = camp.len()),
            };
            let adds = match added.len() {
                0 => String::new(),
                _ if names_fit => t!(present_adds_named, projects = list(&added, 2)),
                count => t!(present_adds_counted, count),
            };
            let drops = match dropped.len() {
                _ if is_ours => t!(present_our_result),
                0 => String::new(),
                _ if names_fit => t!(present_drops_named, projects = list(&dropped, 2)),
                count => t!(present_drops_counted, count),
            };
            [who, adds, drops]
        };
        let rows: Vec<_> = camps.iter().map(worded).collect();
        let caveat = wording.shared_assumption(&outcomes.rules).filter(|_| overlooks);
        let weights: Vec<_> = rows.iter().map(|row| pages::row(&row.concat(), LINE / 2)).collect();
        let page = pages.turn(&pages::split(&weights, caveat.as_deref().map_or(0, pages::small), PAGE));
        let row = |[who, adds, drops]: [String; 3]| {
            view! {
                <tr>
                    <th>{who}</th>
                    <td>
                        <b>{adds}</b>
                        " "
                        {drops}
                    </td>
                </tr>
            }
        };
        let title = match camps[0].len() {
            _ if overlooks => t!(present_other_rules),
            1 => t!(present_no_rule_agrees),
            same => t!(present_rules_agree, same, count = outcomes.rules.len()),
        };
        let view = view! {
            <h2>{page.heading(title)}</h2>
            <p class="hint">{t!(present_rules_are)}</p>
            {caveat.filter(|_| page.number == 0).map(|text| view! { <p class="callout warning">{text}</p> })}
            <table class="slide-rules">
                <tbody>{page.of(&rows).iter().cloned().map(row).collect_view()}</tbody>
            </table>
        };
        Some(view.into_any())
    };
    with_outcomes(outcomes, Box::new(draw))
}

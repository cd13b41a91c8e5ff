//! The twelve rules, on the map of the paper's Figure 4, each worked through one example.

mod cities;
mod notes;

use knapsack_engine::{
    Decision, ExhaustiveRule, Method, Money, Project, Rule, Scale, Scenario, cities::CityMethod,
};
use knapsack_messages::t;
use knapsack_wording::{in_plain_words, method_short_name, rule_name};
use leptos::prelude::*;

use super::{decided, expert, parts::Outcome};
use crate::{
    browser::{dom, format, route::Route},
    simulation::{Swatch, mathematics},
};

const BUDGET: u64 = 3;
const GROUPS: [(&str, f64); 5] = [("A", 2.0), ("B", 3.0), ("C", 5.0), ("D", 6.0), ("E", 9.0)];

struct Proposal {
    /// Ties are settled by lots drawn from this, so it is the same in every language.
    id: &'static str,
    name: fn() -> String,
    cost: u64,
    project_type: f64,
    scores: [f64; 5],
}

const PROJECTS: [Proposal; 3] = [
    Proposal {
        id: "Playground",
        name: || t!(learn_project_playground),
        cost: 2,
        project_type: 1.0,
        scores: [8.0, 10.0, 3.0, 4.0, 2.0],
    },
    Proposal {
        id: "Garden",
        name: || t!(learn_project_garden),
        cost: 1,
        project_type: 4.5,
        scores: [2.0, 3.0, 4.0, 3.0, 2.0],
    },
    Proposal {
        id: "Footbridge",
        name: || t!(learn_project_footbridge),
        cost: 2,
        project_type: 8.0,
        scores: [2.0, 4.0, 6.0, 8.0, 6.0],
    },
];

fn example(rule: Rule) -> Scenario {
    let mut scenario = Scenario::new(Money::whole(BUDGET));
    (scenario.rule, scenario.scale) = (rule, Some(Scale { worst: 0.0, best: 10.0 }));
    scenario.groups = GROUPS.map(|(_, expertise)| expert(expertise)).to_vec();
    for Proposal { id, cost, project_type, scores, .. } in PROJECTS {
        let mut project = Project::new(id, Money::whole(cost)).scored(scores);
        project.project_type = Some(project_type);
        scenario.projects.push(project);
    }
    scenario
}

/// Whether every group's score goes into the worth.
fn all_decide(rule: Rule) -> bool {
    use ExhaustiveRule::*;
    match rule.exhaustive() {
        Mean | MinVariance | Borda | YesNo | MinMax | ZScore | StdDev => true,
        Median | Trimmed | Winsorized | Individual | Delegation => false,
    }
}

#[component]
pub fn Rules() -> impl IntoView {
    let route = Route::get();
    let chosen = Memo::new(move |_| {
        route.setting("rule").and_then(|id| id.parse().ok()).unwrap_or(Method::Knapsack(Rule::Mean))
    });
    let rule = Memo::new(move |_| if let Method::Knapsack(rule) = chosen.get() { rule } else { Rule::Mean });
    let city = Memo::new(move |_| if let Method::City(method) = chosen.get() { Some(method) } else { None });
    let chip = move |own: Method| {
        let choose = move |_| {
            route.replace(&format!("#/learn?step=rules&rule={own}"));
            dom::reveal("#rule-title");
        };
        view! {
            <button class="chip" aria-pressed=move || (chosen.get() == own).to_string() on:click=choose>
                <Swatch rule=own />
                {method_short_name(own)}
            </button>
        }
    };
    let quarter = move |all: bool, disclosed: bool| {
        let members =
            Rule::ALL.iter().filter(|&&own| all_decide(own) == all && own.uses_expertise() == disclosed);
        let chips = members.map(|&own| chip(Method::Knapsack(own)));
        view! {
            <td>
                <div class="chips">{chips.collect_view()}</div>
            </td>
        }
    };
    let heading = |scope, words, term| {
        view! {
            <th scope=scope>
                <b>{words}</b>
                <span class="hint">{term}</span>
            </th>
        }
    };
    view! {
        <div class="step">
            <section class="card stack step-story" aria-labelledby="step-title">
                <h1 id="step-title" tabindex="-1">
                    {t!(learn_rules_title)}
                </h1>
                <p>{t!(learn_rules_introduction)}</p>
                <table class="rule-map">
                    <thead>
                        <tr>
                            <td></td>
                            {heading("col", t!(learn_rules_some), t!(learn_rules_some_term))}
                            {heading("col", t!(learn_rules_all), t!(learn_rules_all_term))}
                        </tr>
                    </thead>
                    <tbody>
                        <tr>
                            {heading("row", t!(learn_rules_scores), t!(learn_rules_scores_term))}
                            {quarter(false, false)} {quarter(true, false)}
                        </tr>
                        <tr>
                            {heading("row", t!(learn_rules_expertise), t!(learn_rules_expertise_term))}
                            {quarter(false, true)} {quarter(true, true)}
                        </tr>
                    </tbody>
                </table>
                <p>{t!(learn_cities)}</p>
                <div class="chips">{CityMethod::ALL.map(Method::City).map(chip)}</div>
            </section>
            {move || match city.get() {
                Some(method) => view! { <cities::CityDetails method /> }.into_any(),
                None => view! { <Details rule /> }.into_any(),
            }}
            <div class="step-outcome">
                <div class="buttons">
                    <a class="button primary" href="#/decide">
                        {t!(learn_rules_decide)}
                    </a>
                    <a class="button" href="#/explore">
                        {t!(learn_rules_explore)}
                    </a>
                    <a class="button narrow-only" href="#/experiment">
                        {t!(learn_experiment)}
                    </a>
                </div>
            </div>
        </div>
    }
}

#[component]
fn Details(rule: Memo<Rule>) -> impl IntoView {
    let decision = decided(move || example(rule.get()));
    let working = move || {
        let decision = decision.get()?;
        Some(notes::working(decision.rule, &format::number(decision.worth[0]?)))
    };
    let headings = move || {
        let has_places = rule.get().uses_expertise();
        let scorers = GROUPS.map(|(name, at)| {
            if has_places { t!(learn_rules_group_at, group = name, expertise = at) } else { name.to_owned() }
        });
        let facts =
            [t!(learn_column_cost), t!(learn_column_type)].into_iter().take(1 + usize::from(has_places));
        let names = facts.chain(scorers).chain([t!(learn_column_worth)]);
        names
            .map(|name| {
                view! {
                    <th scope="col" class="number">
                        {name}
                    </th>
                }
            })
            .collect_view()
    };
    let key = move || match rule.get().uses_expertise() {
        true => {
            t!(learn_rules_key_expertise)
        }
        false => t!(learn_rules_key),
    };
    view! {
        <section class="card stack step-activity" aria-labelledby="rule-title">
            <div role="status">
                <h2 id="rule-title">{move || rule_name(rule.get())}</h2>
                <p>{move || in_plain_words(rule.get())}</p>
            </div>
            <p class="callout">
                <b>{t!(learn_rules_use)}</b>
                {move || notes::advice(rule.get())}
            </p>
            <h3>{t!(learn_rules_example, budget = BUDGET)}</h3>
            <p class="hint">{key}</p>
            <div class="scrolls" tabindex="0" role="group" aria-label=t!(learn_rules_table)>
                <table class="worked">
                    <thead>
                        <tr>
                            <th scope="col">{t!(learn_column_project)}</th>
                            {headings}
                            <th scope="col">{t!(learn_column_result)}</th>
                        </tr>
                    </thead>
                    <tbody>{move || decision.get().map(|decision| rows(&decision))}</tbody>
                </table>
            </div>
            <p class="working">
                <b>{t!(learn_rules_working)} " "</b>
                {working}
            </p>
            <h3>{t!(learn_rules_formula)}</h3>
            <p class="formula">{move || mathematics(notes::formula(rule.get()))}</p>
            <p class="hint">{move || mathematics(notes::symbols(rule.get()))}</p>
        </section>
    }
}

fn rows(decision: &Decision) -> impl IntoView + use<> {
    let rows =
        PROJECTS.into_iter().enumerate().map(|(index, Proposal { name, cost, project_type, scores, .. })| {
            let facts =
                [cost as f64, project_type].into_iter().take(1 + usize::from(decision.rule.uses_expertise()));
            let numbers = facts.chain(scores).chain(decision.worth[index]);
            view! {
                <tr>
                    <th scope="row">{name()}</th>
                    {numbers
                        .map(|number| view! { <td class="number">{format::number(number)}</td> })
                        .collect_view()}
                    <Outcome funded=decision.funded[index] />
                </tr>
            }
        });
    rows.collect_view()
}

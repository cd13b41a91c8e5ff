//! The twelve rules, on the map of the paper's Figure 4, each worked through one example.

mod notes;

use knapsack_engine::{Decision, Money, Project, Rule, Scale, Scenario};
use knapsack_wording::in_plain_words;
use leptos::prelude::*;

use self::notes::{notes, symbols};
use super::{decided, expert, parts::Outcome};
use crate::{
    browser::{dom, format, route::Route},
    simulation::Swatch,
};

const BUDGET: u64 = 3;
const GROUPS: [(&str, f64); 5] = [("A", 2.0), ("B", 3.0), ("C", 5.0), ("D", 6.0), ("E", 9.0)];
/// Name, cost, type and scores.
const PROJECTS: [(&str, u64, f64, [f64; 5]); 3] = [
    ("Playground", 2, 1.0, [8.0, 10.0, 3.0, 4.0, 2.0]),
    ("Garden", 1, 4.5, [2.0, 3.0, 4.0, 3.0, 2.0]),
    ("Footbridge", 2, 8.0, [2.0, 4.0, 6.0, 8.0, 6.0]),
];

fn example(rule: Rule) -> Scenario {
    let mut scenario = Scenario::new(Money::whole(BUDGET));
    (scenario.rule, scenario.scale) = (rule, Some(Scale { worst: 0.0, best: 10.0 }));
    scenario.groups = GROUPS.map(|(name, expertise)| expert(name, expertise)).to_vec();
    for (name, cost, project_type, scores) in PROJECTS {
        let mut project = Project::new(name, Money::whole(cost)).scored(scores);
        project.project_type = Some(project_type);
        scenario.projects.push(project);
    }
    scenario
}

/// Whether every group's score goes into the worth.
fn all_decide(rule: Rule) -> bool {
    rule.is_indirect() || matches!(rule, Rule::Mean | Rule::MinVariance)
}

#[component]
pub fn Rules() -> impl IntoView {
    let route = Route::get();
    let rule = Memo::new(move |_| route.setting("rule").and_then(|id| id.parse().ok()).unwrap_or(Rule::Mean));
    let quarter = move |all: bool, disclosed: bool| {
        let members =
            Rule::ALL.iter().filter(|&&own| all_decide(own) == all && own.uses_expertise() == disclosed);
        let chips = members.map(|&own| {
            let choose = move |_| {
                route.replace(&format!("#/learn?step=rules&rule={own}"));
                dom::reveal("#rule-title");
            };
            view! {
                <button class="chip" aria-pressed=move || (rule.get() == own).to_string() on:click=choose>
                    <Swatch rule=own />
                    {own.short_name()}
                </button>
            }
        });
        view! { <td><div class="chips">{chips.collect_view()}</div></td> }
    };
    let heading =
        |scope, words, term| view! { <th scope=scope><b>{words}</b> <span class="hint">{term}</span></th> };
    view! {
        <div class="step">
            <section class="card stack step-story" aria-labelledby="step-title">
                <h1 id="step-title" tabindex="-1">"The twelve rules"</h1>
                <p>
                    "The rules differ in whether every group’s score counts, and in whether the groups must disclose "
                    "their expertise as well as their scores. Choose one to see how it works."
                </p>
                <table class="rule-map">
                    <thead>
                        <tr>
                            <td></td>
                            {heading("col", "Some decide", "representative")}
                            {heading("col", "All decide", "direct")}
                        </tr>
                    </thead>
                    <tbody>
                        <tr>{heading("row", "Scores only", "privacy")} {quarter(false, false)} {quarter(true, false)}</tr>
                        <tr>{heading("row", "Expertise too", "transparency")} {quarter(false, true)} {quarter(true, true)}</tr>
                    </tbody>
                </table>
            </section>
            <Details rule />
            <div class="step-outcome">
                <div class="buttons">
                    <a class="button primary" href="#/decide">"Decide a budget of your own"</a>
                    <a class="button" href="#/explore">"Explore the model"</a>
                    <a class="button narrow-only" href="#/experiment">"Class experiment"</a>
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
        let worth = format::number(decision.worth[0]?);
        // The only full stops between digits are decimal points.
        let pieces = notes(decision.rule).working.split(". ").map(format::editable).collect::<Vec<_>>();
        Some(format!("{} = {worth}.", pieces.join(". ")))
    };
    let headings = move || {
        let has_places = rule.get().uses_expertise();
        let scorers = GROUPS
            .map(|(name, at)| if has_places { format!("{name} at\u{a0}{at}") } else { name.to_owned() });
        let facts = ["Cost", "Type"].into_iter().take(1 + usize::from(has_places)).map(String::from);
        let names = facts.chain(scorers).chain(["Worth".to_owned()]);
        names.map(|name| view! { <th scope="col" class="number">{name}</th> }).collect_view()
    };
    let key = move || match rule.get().uses_expertise() {
        true => {
            "Five groups, A to E, score out of 10. “A at 2” is A’s expertise, on the same line as the projects’ types."
        }
        false => "Five groups, A to E, score out of 10. Only a worth above zero is funded.",
    };
    view! {
        <section class="card stack step-activity" aria-labelledby="rule-title">
            <div role="status">
                <h2 id="rule-title">{move || rule.get().name()}</h2>
                <p>{move || in_plain_words(rule.get())}</p>
            </div>
            <p class="callout"><b>"Use it when"</b> {move || notes(rule.get()).advice}</p>
            <h3>"An invented example, with a budget of " {BUDGET}</h3>
            <p class="hint">{key}</p>
            <div class="scrolls" tabindex="0" role="group" aria-label="The example's projects">
                <table class="worked">
                    <thead>
                        <tr>
                            <th scope="col">"Project"</th>
                            {headings}
                            <th scope="col">"Result"</th>
                        </tr>
                    </thead>
                    <tbody>{move || decision.get().map(|decision| rows(&decision))}</tbody>
                </table>
            </div>
            <p class="working"><b>"The playground's worth. "</b> {working}</p>
            <h3>"Formula"</h3>
            <p class="formula">"worth = " <span inner_html=move || notes(rule.get()).formula></span></p>
            <p class="hint" inner_html=move || symbols(rule.get())></p>
        </section>
    }
}

fn rows(decision: &Decision) -> impl IntoView + use<> {
    let rows = PROJECTS.into_iter().enumerate().map(|(index, (name, cost, project_type, scores))| {
        let facts = [cost as f64, project_type].into_iter().take(1 + usize::from(decision.rule.uses_expertise()));
        let numbers = facts.chain(scores).chain(decision.worth[index]);
        view! {
            <tr>
                <th scope="row">{name}</th>
                {numbers.map(|number| view! { <td class="number">{format::number(number)}</td> }).collect_view()}
                <Outcome funded=decision.funded[index] />
            </tr>
        }
    });
    rows.collect_view()
}

//! The result beside what the city really funded.

use knapsack_engine::{Scenario, ScoreMeaning};
use knapsack_worker::city::{CompareWithCity, Comparison, Totals};
use leptos::prelude::*;

use crate::{
    browser::{computed, format},
    decide::Desk,
    document::Store,
};

/// The differing projects that are listed, on each side.
const LISTED: usize = 300;

#[component]
pub fn CityComparison() -> impl IntoView {
    let (store, result) = (Store::get(), Desk::get().result);
    let comparison = computed(move || {
        let answer = result.answer.get()?;
        let scenario = Some(&answer.job.scenario).filter(|scenario| scenario.city_method.is_some())?.clone();
        Some(CompareWithCity { scenario, funded: answer.output.as_ref().ok()?.funded.clone() })
    });
    let is_shown =
        Memo::new(move |_| store.scenario().city_method.is_some() && comparison.answer.with(Option::is_some));
    let part = move |show: fn(&CompareWithCity, &Comparison) -> AnyView| {
        move || comparison.answer.get().and_then(|answer| Some(show(&answer.job, answer.output.as_ref()?)))
    };
    let is_benefit = move || store.scenario().score_meaning == ScoreMeaning::Benefit;
    let switch = move |_| {
        let other = if is_benefit() { ScoreMeaning::PerCost } else { ScoreMeaning::Benefit };
        store.edit(|scenario| scenario.score_meaning = other);
    };
    view! {
        <Show when=move || is_shown.get()>
            <section class="card stack" aria-labelledby="city" aria-busy=move || (result.busy.get() || comparison.busy.get()).to_string()>
                <h2 id="city" tabindex="-1">"What the city funded"</h2>
                <div class="city fades">
                    <div class="stack">{part(totals)}</div>
                    <div class="stack">
                        <h3>"What a score means changes the comparison"</h3>
                        {part(meaning)}
                        <div class="buttons">
                            <button on:click=switch>
                                {move || if is_benefit() { "Count scores as value for money" } else { "Count scores as a project’s whole value" }}
                            </button>
                        </div>
                    </div>
                    {part(differences)}
                </div>
            </section>
        </Show>
    }
}

fn method(scenario: &Scenario) -> String {
    match scenario.city_method.as_deref().unwrap_or_default() {
        "greedy" => "it went down the list by votes and funded each project that still fitted".into(),
        "greedy-no-skip" => "it went down the list by votes until a project did not fit".into(),
        name if name.starts_with("greedy") => {
            "it went down the list by votes, with conditions of its own".into()
        }
        name if name.starts_with("equalshares") => {
            "the method of equal shares, which gives each voter an equal part of the budget".into()
        }
        "unknown" | "" => "the file does not say which".into(),
        name => format!("the file calls it “{}”", format::name(name)),
    }
}

fn differ(totals: &Totals) -> String {
    if totals.differences == 0 { "no project".into() } else { format::count(totals.differences, "project") }
}

fn totals(job: &CompareWithCity, comparison: &Comparison) -> AnyView {
    let scenario = &job.scenario;
    let row = |label: String, value: &dyn Fn(&Totals) -> String| {
        view! { <tr><th scope="row">{label}</th><td class="number">{value(&comparison.city)}</td><td class="number">{value(&comparison.ours)}</td></tr> }
    };
    let overspent =
        (comparison.city.cost > scenario.budget).then_some(" It also spent more than this budget.");
    let scores = match (format::wording(scenario).votes_title(), scenario.counted_turnout()) {
        (Some(title), Some(turnout)) => {
            let count = |score: f64| format::fixed(score * f64::from(turnout.voters), 0);
            [
                row(format!("{title} for these projects"), &|totals| count(totals.score)),
                row(format!("{title} behind each part of the budget, on average"), &|totals| {
                    count(totals.score_per_money)
                }),
            ]
        }
        _ => [
            row("Total score".into(), &|totals| format::fixed(totals.score, 3)),
            row("Average score that the budget buys".into(), &|totals| {
                format::fixed(totals.score_per_money, 3)
            }),
        ],
    };
    view! {
        <p>
            <strong>{format!("The two differ on {}. ", differ(&comparison.ours))}</strong>
            {format!("The city used another method: {}.", method(scenario))} {overspent}
            " A difference does not show that it chose badly."
        </p>
        <table>
            <thead><tr><td></td><th scope="col" class="number">"The city"</th><th scope="col" class="number">"This result"</th></tr></thead>
            <tbody>
                {row("Projects funded".into(), &|totals| format::fixed(totals.projects as f64, 0))}
                {row("Money spent".into(), &|totals| format::money(totals.cost, &scenario.currency))}
                {scores}
            </tbody>
        </table>
    }
    .into_any()
}

fn meaning(job: &CompareWithCity, comparison: &Comparison) -> AnyView {
    let (now, other) = match job.scenario.score_meaning {
        ScoreMeaning::Benefit => (
            "Here a score counts as a project’s whole value, however large the project. That favours many cheap projects, and a high total score.",
            "as value for money, as ranking by votes in effect does",
        ),
        ScoreMeaning::PerCost => (
            "Here a score counts as value for money, as it in effect does in a ranking by votes. That favours popular projects whatever they cost, not a high total score.",
            "as a project’s whole value",
        ),
    };
    let otherwise = comparison.otherwise.as_ref().map(|totals| {
        let funded = format::count(totals.projects, "project");
        view! { <p>{format!("Counting it {other}, the same rule funds {funded} and differs from the city on {}.", differ(totals))}</p> }
    });
    view! { <p>{now}</p> {otherwise} }.into_any()
}

fn differences(job: &CompareWithCity, comparison: &Comparison) -> AnyView {
    let scenario = &job.scenario;
    let wording = format::wording(scenario);
    let side = |label: &'static str, ours: bool| {
        let is_listed = |place: &usize| {
            job.funded[*place] == ours && (scenario.projects[*place].city_funded == Some(true)) != ours
        };
        let places: Vec<usize> = (0..job.funded.len()).filter(is_listed).collect();
        let item = |&place: &usize| {
            let project = &scenario.projects[place];
            let score =
                || format!("score {}", comparison.scores[place].map_or("none".into(), format::number));
            let support = wording.support(place).unwrap_or_else(score);
            let cost = format::money(project.cost, &scenario.currency);
            view! { <li><span><bdi>{project.name.clone()}</bdi> <span class="hint">" · " {support}</span></span> <span class="number">{cost}</span></li> }
        };
        let more = (places.len() > LISTED)
            .then(|| view! { <li class="hint">{format!("and {} more", places.len() - LISTED)}</li> });
        view! {
            <div class="field" hidden=places.is_empty()>
                <h3>{format!("{label} ({})", places.len())}</h3>
                <ul class="funded" tabindex="0" aria-label=label>{places.iter().take(LISTED).map(item).collect_view()} {more}</ul>
            </div>
        }
    };
    (side("Funded only by the city", false), side("Funded only in this result", true)).into_any()
}

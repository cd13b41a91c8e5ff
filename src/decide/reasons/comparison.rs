//! Does the rule matter? Projects against all twelve rules, and the cities' methods.

use knapsack_engine::{DecideError, Decision, Method, cities::CityMethod, explanation::Comparison};
use knapsack_messages::t;
use knapsack_wording::{Wording, method_short_name};
use knapsack_worker::reasons::{Finding, Question};
use leptos::prelude::*;

use super::{
    blocks::{FIRST_ROWS, show_all},
    inquiry::Inquiry,
};
use crate::{browser::format, document::Store};

/// With more projects the table scrolls, and those that depend on the rule come first.
const AT_A_GLANCE: usize = 12;

/// Makes a view from the rules' results, and from those that have none.
type Showing<'a> = dyn Fn(&Wording, &Comparison, &[Decision], &[(Method, DecideError)]) -> AnyView + 'a;

/// A line parts the paper's rules from the cities' methods.
fn column_class(method: Method, chosen: Method) -> &'static str {
    match (method == Method::City(CityMethod::ALL[0]), method == chosen) {
        (true, true) => "cities chosen",
        (true, false) => "cities",
        (false, true) => "chosen",
        (false, false) => "",
    }
}

#[component]
pub fn RuleComparison() -> impl IntoView {
    let store = Store::get();
    let inquiry = Inquiry::new(Box::new(|scenario, result| {
        let others_may_decide =
            matches!(result, Ok(_) | Err(DecideError::Unavailable(_) | DecideError::Unsuited(..)));
        (others_may_decide && !scenario.projects.is_empty()).then_some(Question::Rules)
    }));
    let read = move |read: &Showing| {
        inquiry.read(|job, finding| match finding {
            Finding::Rules(comparison, decisions, refused) if !decisions.is_empty() => {
                Some(read(&format::wording(&job.scenario), comparison, decisions, refused))
            }
            _ => None,
        })
    };
    let count = Memo::new(move |_| {
        inquiry.read(|job, finding| {
            matches!(finding, Finding::Rules(each, ..) if each.rules > 0).then(|| job.scenario.projects.len())
        })
    });
    let (chosen, shown) = (Memo::new(move |_| Method::of(&store.scenario())), RwSignal::new(FIRST_ROWS));
    // The heading row is built once, so that a rule's button keeps the focus when it changes the result.
    let title = move |rule: Method| {
        view! {
            <th scope="col" class=move || column_class(rule, chosen.get())>
                <button
                    class="quiet"
                    aria-pressed=move || (chosen.get() == rule).to_string()
                    on:click=move |_| store.edit(|scenario| rule.apply(scenario))
                >
                    <span>{method_short_name(rule)}</span>
                </button>
            </th>
        }
    };
    let summary = move || {
        read(&|wording, comparison, decisions, _| {
            view! { <p class="hint">{wording.comparison(comparison, decisions)}</p> }.into_any()
        })
    };
    view! {
        <section
            class="card stack comparison"
            aria-labelledby="comparison"
            aria-busy=move || inquiry.is_busy().to_string()
        >
            <div class="field">
                <h2 id="comparison">{t!(compare_title)}</h2>
                <div class="fades">{move || summary().unwrap_or_else(|| inquiry.stand_in())}</div>
            </div>
            <div
                class="scrolls fades"
                tabindex="0"
                role="group"
                aria-label=t!(compare_caption)
                hidden=move || count.get().is_none()
            >
                <table>
                    <thead>
                        <tr>
                            <th scope="col">{t!(compare_choose)}</th>
                            {Method::all().map(title).collect_view()}
                            <th scope="col" class="number">
                                {t!(col_rules)}
                            </th>
                        </tr>
                    </thead>
                    {move || read(
                        &|wording, comparison, decisions, _| parts(
                            wording,
                            comparison,
                            decisions,
                            chosen.get(),
                            shown.get(),
                        ),
                    )}
                </table>
            </div>
            {move || count.get().filter(|&count| count > FIRST_ROWS).map(|count| show_all(shown, count))}
            <p class="hint fades">
                {move || read(
                    &|wording, _, decisions, refused| {
                        wording.comparison_remarks(decisions, refused).into_any()
                    },
                )}
            </p>
        </section>
    }
}

fn parts(
    wording: &Wording,
    comparison: &Comparison,
    decisions: &[Decision],
    chosen: Method,
    mut room: usize,
) -> AnyView {
    let [always, sometimes, never] = comparison.always_sometimes_never();
    let mut parts =
        [(t!(compare_always), always), (t!(compare_sometimes), sometimes), (t!(compare_never), never)];
    if comparison.funded_by.len() > AT_A_GLANCE {
        parts.swap(0, 1);
    }
    let row = |&project: &usize| {
        let under = |rule: Method| {
            let decision = decisions.iter().find(|decision| decision.method == rule);
            mark(decision.map(|decision| decision.funded[project]), column_class(rule, chosen))
        };
        view! {
            <tr>
                <th scope="row">
                    <bdi title=wording.name(project)>{wording.name(project)}</bdi>
                </th>
                {Method::all().map(under).collect_view()}
                <td class="number hint">
                    {t!(compare_count, count = comparison.funded_by[project], rules = comparison.rules)}
                </td>
            </tr>
        }
    };
    let part = |(title, mut projects): (String, Vec<usize>)| {
        projects.truncate(room);
        room -= projects.len();
        (!projects.is_empty()).then(|| {
            view! {
                <tbody>
                    <tr class="part">
                        <th scope="rowgroup" colspan=(Method::all().count() + 2).to_string()>
                            {title}
                        </th>
                    </tr>
                    {projects.iter().map(row).collect_view()}
                </tbody>
            }
        })
    };
    parts.into_iter().filter_map(part).collect_view().into_any()
}

fn mark(funded: Option<bool>, class: &'static str) -> AnyView {
    let (shape, words) = match funded {
        Some(true) => ("dot", t!(compare_funded)),
        Some(false) => ("speck", t!(compare_not_funded)),
        None => ("", t!(compare_no_result)),
    };
    view! {
        <td class=class>
            <span class=shape role="img" aria-label=words></span>
        </td>
    }
    .into_any()
}

//! The rules in order at the chosen point.

use knapsack_engine::{Method, simulation::Standing};
use knapsack_messages::{list, t};
use knapsack_wording::method_short_name;
use leptos::prelude::*;

use super::Lab;
use crate::simulation::{NOTATION, Swatch, nearest, of_best, place, with_margin};

/// A ranking, with the point that it belongs to: the results on show may be older than the settings.
#[derive(Clone, Default, PartialEq)]
struct Ranked {
    place: String,
    /// What sets its variant apart, if there are several.
    case: Option<String>,
    standings: Vec<Standing<Method>>,
}

impl Ranked {
    fn at_focus(lab: Lab) -> Option<Self> {
        let (results, focus) = (lab.simulation.results.get()?, lab.focus.get());
        let (point, variant) = (nearest(&results.xs, focus.x), results.variants.get(focus.variant)?);
        Some(Self {
            place: place(&results.settings, results.xs[point]),
            case: NOTATION.variant(&results, focus.variant),
            standings: variant.standings[point].clone(),
        })
    }

    fn title(&self) -> String {
        match &self.case {
            Some(case) => t!(explore_ranking_title_in_case, place = self.place, case),
            None => t!(explore_ranking_title, place = self.place),
        }
    }

    /// It calls a rule better only where the paired difference is beyond sampling error.
    fn sentence(&self) -> String {
        let Some((first, others)) = self.standings.split_first() else { return String::new() };
        let rule = method_short_name(first.rule);
        let rivals = others.iter().filter(|other| !other.beaten_by.contains(&first.rule));
        let rivals: Vec<_> = rivals.map(|other| method_short_name(other.rule)).collect();
        match (others.len(), rivals.len()) {
            (0, _) => t!(explore_ranking_only_rule, rule, share = of_best(first.share)),
            (_, 0) => t!(explore_ranking_clear, rule),
            _ => t!(explore_ranking_too_close, rules = list(&[vec![rule], rivals].concat(), 3)),
        }
    }

    /// The names of the rules above this place that it is not clearly behind.
    fn rivals_above(&self, index: usize) -> Vec<String> {
        let beaten_by = &self.standings[index].beaten_by;
        let rivals = self.standings[..index].iter().filter(|other| !beaten_by.contains(&other.rule));
        rivals.map(|other| method_short_name(other.rule)).collect()
    }

    fn row(&self, index: usize) -> impl IntoView + use<> {
        let standing = &self.standings[index];
        let rivals = self.rivals_above(index);
        let mark = (!rivals.is_empty()).then(|| {
            let words = t!(explore_ranking_not_behind, rules = list(&rivals, 12));
            view! {
                " "
                <span role="img" title=words.clone() aria-label=words>
                    "≈"
                </span>
            }
        });
        let (mean, margin) = with_margin(standing.performance, false);
        view! {
            <tr>
                <th scope="row">
                    <Swatch rule=standing.rule />
                    {method_short_name(standing.rule)}
                    {mark}
                </th>
                <td class="number">{mean} " " <small>{margin}</small></td>
                <td class="number">{of_best(standing.share)}</td>
            </tr>
        }
    }
}

#[component]
pub fn Ranking() -> impl IntoView {
    let lab = Lab::get();
    let ranked = Memo::new(move |_| Ranked::at_focus(lab).unwrap_or_default());
    let has_mark = move || {
        ranked.with(|ranked| (0..ranked.standings.len()).any(|index| !ranked.rivals_above(index).is_empty()))
    };
    let rows = move || {
        ranked.with(|ranked| (0..ranked.standings.len()).map(|index| ranked.row(index)).collect_view())
    };
    view! {
        <section
            class="card ranking"
            aria-labelledby="ranking-title"
            aria-busy=move || lab.simulation.status.get().stale.to_string()
        >
            <h2 id="ranking-title">{move || ranked.read().title()}</h2>
            <p class="hint fades">{move || ranked.read().sentence()}</p>
            <table class="fades">
                <thead>
                    <tr>
                        <th scope="col">{t!(explore_ranking_rule)}</th>
                        <th scope="col" class="number">
                            {t!(explore_ranking_value)}
                        </th>
                        <th scope="col" class="number">
                            {t!(explore_ranking_share)}
                        </th>
                    </tr>
                </thead>
                <tbody>{rows}</tbody>
            </table>
            <p class="hint" style:visibility=move || if has_mark() { "visible" } else { "hidden" }>
                {t!(explore_ranking_key)}
            </p>
        </section>
    }
}

//! The rules in order at the chosen point.

use knapsack_engine::simulation::Standing;
use leptos::prelude::*;

use super::Lab;
use crate::{
    browser::format,
    simulation::{NOTATION, Swatch, nearest, of_best, place, with_margin},
};

/// A ranking, with the point that it belongs to: the results on show may be older than the settings.
#[derive(Clone, Default, PartialEq)]
pub struct Ranked {
    pub place: String,
    pub standings: Vec<Standing>,
}

impl Ranked {
    pub fn at_focus(lab: Lab) -> Option<Self> {
        let (results, focus) = (lab.simulation.results.get()?, lab.focus.get());
        let (point, variant) = (nearest(&results.xs, focus.x), results.variants.get(focus.variant)?);
        let mut place = place(&results.settings, results.xs[point]);
        if !variant.label.is_empty() {
            place += &format!(" with {}", NOTATION.label(&variant.label));
        }
        Some(Self { place, standings: variant.rankings[point].clone() })
    }

    /// It calls a rule better only where the paired difference is beyond sampling error.
    pub fn sentence(&self) -> String {
        let Some((first, others)) = self.standings.split_first() else { return String::new() };
        let name = first.rule.short_name();
        let rivals = others.iter().filter(|other| !other.beaten_by.contains(&first.rule));
        let rivals: Vec<_> = rivals.map(|other| other.rule.short_name().to_owned()).collect();
        match (others.len(), rivals.len()) {
            (0, _) => {
                format!("{name} funds {} of the best possible value.", of_best(first.share))
            }
            (_, 0) => format!("{name} is clearly the best of these rules."),
            _ => format!(
                "Too close to call between {}.",
                format::list(&[vec![name.to_owned()], rivals].concat(), 3)
            ),
        }
    }

    /// The names of the rules above this place that it is not clearly behind.
    fn rivals_above(&self, index: usize) -> Vec<String> {
        let beaten_by = &self.standings[index].beaten_by;
        let rivals = self.standings[..index].iter().filter(|other| !beaten_by.contains(&other.rule));
        rivals.map(|other| other.rule.short_name().to_owned()).collect()
    }

    fn row(&self, index: usize) -> impl IntoView + use<> {
        let standing = &self.standings[index];
        let rivals = self.rivals_above(index);
        let mark = (!rivals.is_empty()).then(|| {
            let words = format!("not clearly behind {}", format::list(&rivals, 12));
            view! { " " <span role="img" title=words.clone() aria-label=words>"≈"</span> }
        });
        let (mean, margin) = with_margin(standing.performance, false);
        view! {
            <tr>
                <th scope="row"><Swatch rule=standing.rule /> {standing.rule.short_name()} {mark}</th>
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
        <section class="card ranking" aria-labelledby="ranking-title" aria-busy=move || lab.simulation.status.get().stale.to_string()>
            <h2 id="ranking-title">"Ranking at " {move || ranked.read().place.clone()}</h2>
            <p class="hint fades">{move || ranked.read().sentence()}</p>
            <table class="fades">
                <thead>
                    <tr>
                        <th scope="col">"Rule"</th>
                        <th scope="col" class="number">"True value"</th>
                        <th scope="col" class="number">"Of best"</th>
                    </tr>
                </thead>
                <tbody>{rows}</tbody>
            </table>
            <p class="hint" style:visibility=move || if has_mark() { "visible" } else { "hidden" }>"≈ marks a rule that is within sampling error of one above it."</p>
        </section>
    }
}

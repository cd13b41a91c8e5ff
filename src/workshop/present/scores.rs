//! The slide with each group's scores.

use knapsack_engine::{Group, Scale, Scenario};
use knapsack_messages::{sentences, t};
use leptos::prelude::*;

use super::pages::{self, LINE, PAGE, Page, Pages, letters};
use crate::{
    browser::format,
    document::{Field, Property, Store, Value},
};

/// More columns than this cannot be read from afar.
const COLUMNS: usize = 8;
/// The letters that the columns' titles share on a line of a projector, and of a phone.
const TITLES: (usize, usize) = (76, 44);

/// The projects on this page of a table that has a row of numbers for each.
pub fn table_page(scenario: &Scenario, pages: Pages, taken: usize) -> Page {
    // On a phone the numbers have a line of their own, and on a projector a row takes the whole width.
    let weights: Vec<_> =
        scenario.projects.iter().map(|project| pages::row(&project.name, 0) + LINE).collect();
    pages.turn(&pages::split(&weights, 0, PAGE.saturating_sub(3 * LINE + taken).max(PAGE / 2)))
}

/// Whether each name fits over its column, in three lines and with no word broken.
fn names_fit(groups: &[Group], room: usize) -> bool {
    let each = room / groups.len().max(1);
    let fits = |name: &str| letters(name) <= 3 * each && name.split(' ').all(|word| letters(word) <= each);
    groups.iter().all(|group| fits(&group.name))
}

pub fn slide(store: Store) -> impl IntoView {
    let pages = Pages::new();
    move || {
        let scenario = store.scenario();
        let groups = &scenario.groups[..scenario.groups.len().min(COLUMNS)];
        let drafts = store.document().with(|document| document.drafts.clone());
        let cell = |row: usize, column: usize| {
            let (project, group) = (&scenario.projects[row], &groups[column]);
            let is_read = !drafts.contains_key(&Field::of_cell(Property::Score, &project.id, &group.id));
            let score = project.scores.get(column).filter(|_| is_read);
            let text = match Property::Score.read(&scenario, (row, column)) {
                _ if !is_read => "?".into(),
                Value::Number(Some(number)) => format::number(number),
                _ => "–".into(),
            };
            let share =
                scenario.scale.zip(score).and_then(|(scale, score)| scale.share(score)).unwrap_or(0.0);
            view! { <td style=format!("--tint:{:.0}%", 40.0 * share * share)>{text}</td> }
        };
        let row = |row: usize| {
            view! {
                <tr>
                    <th dir="auto">{scenario.projects[row].name.clone()}</th>
                    {(0..groups.len()).map(|column| cell(row, column)).collect_view()}
                </tr>
            }
        };
        // Names that do not fit give way to numbers, and stand in a key below.
        let class = match (names_fit(groups, TITLES.0), names_fit(groups, TITLES.1)) {
            (false, _) => "slide-table keyed",
            (true, false) => "slide-table keyed-if-narrow",
            (true, true) => "slide-table",
        };
        let named = |(group, number): (&Group, usize)| {
            view! {
                <b>{format::number(number as f64)}</b>
                <bdi>{group.name.clone()}</bdi>
            }
        };
        let names = || groups.iter().zip(1..).map(named);
        let key_letters = groups.iter().map(|group| letters(&group.name)).sum::<usize>();
        let page = table_page(&scenario, pages, key_letters * 2 / 3);
        let more = (scenario.groups.len() > groups.len())
            .then(|| t!(present_first_groups, shown = groups.len(), count = scenario.groups.len()));
        let heading = match scenario.counted_turnout() {
            Some(turnout) if turnout.gave_points => t!(present_points),
            Some(_) => t!(present_votes),
            None => t!(present_scores),
        };
        view! {
            <h2>{page.heading(heading)}</h2>
            <table class=class style=format!("--columns:{}", groups.len().max(1))>
                <thead>
                    <tr>
                        <th>{t!(present_column_project)}</th>
                        {names().map(|name| view! { <th>{name}</th> }).collect_view()}
                    </tr>
                </thead>
                <tbody>{page.rows.clone().map(row).collect_view()}</tbody>
            </table>
            <p class="hint slide-key">{names().map(|name| view! { <span>{name}</span> }).collect_view()}</p>
            <p class="hint">{sentences(scenario.scale.map(scale_ends).into_iter().chain(more))}</p>
        }
    }
}

fn scale_ends(scale: Scale) -> String {
    let [worst, best] = [scale.worst, scale.best].map(format::number);
    if scale.worst < scale.best {
        t!(present_scale_rising, worst, best)
    } else {
        t!(present_scale_falling, worst, best)
    }
}

//! The numbers and the chart as files.

use knapsack_charts::internal::{Options, Picture};
use leptos::prelude::*;

use super::Lab;
use crate::{
    browser::{format, transfer},
    simulation::{Phase, png},
    widgets::{Menu, Notices},
};

#[derive(Clone, Copy)]
enum Kind {
    Csv,
    Svg,
    Png,
}

#[component]
pub fn Download() -> impl IntoView {
    let (lab, notices) = (Lab::get(), Notices::get());
    let item = move |kind: Kind, name: &'static str, hint: &'static str| {
        view! { <button on:click=move |_| save(lab, notices, kind)>{name} <span class="hint">{hint}</span></button> }
    };
    view! {
        <Menu label="Download">
            {item(Kind::Csv, "Numbers as CSV", "Every rule at every point")}
            {item(Kind::Svg, "Chart as SVG", "For a paper, with its settings and seed")}
            {item(Kind::Png, "Chart as PNG", "For a slide, with its settings and seed")}
        </Menu>
    }
}

fn save(lab: Lab, notices: Notices, kind: Kind) {
    let status = lab.simulation.status.get_untracked();
    let Some(results) = lab.simulation.results.get_untracked().filter(|_| !status.stale) else {
        return notices
            .warn("There are no numbers for these settings yet. Wait for the curves, and try again.");
    };
    if status.phase != Phase::Done {
        notices.confirm(format!(
            "The file holds the {} drawn so far.",
            format::count(results.samples as usize, "sample")
        ));
    }
    let figure = results.settings.figure().map(|figure| format!("-{}", figure.id));
    let name = format!("performance{}", figure.unwrap_or_default());
    let mut options = Options::default();
    options.whole_range = lab.choices.read_untracked().whole_range;
    let slide = || Picture::slide(&results, &options);
    match kind {
        Kind::Csv => {
            transfer::download(notices, &format!("{name}.csv"), "text/csv", results.csv().as_bytes())
        }
        Kind::Svg => {
            transfer::download(notices, &format!("{name}.svg"), "image/svg+xml", slide().svg().as_bytes())
        }
        Kind::Png => {
            let slide = slide();
            leptos::task::spawn_local(async move {
                match png(&slide).await {
                    Some(bytes) => transfer::download(notices, &format!("{name}.png"), "image/png", &bytes),
                    None => {
                        notices.warn("The browser would not make the picture. Download it as SVG instead.")
                    }
                }
            });
        }
    }
}

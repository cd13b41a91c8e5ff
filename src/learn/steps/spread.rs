//! Finding β_opt, on the exact curve for two projects.

use leptos::prelude::*;

use super::{Attempt, Step, settings};
use crate::{
    browser::format,
    simulation::{ExpertiseLine, Figure, Marks, Simulation, TableButton, nearest},
    widgets::Slider,
};

pub const STEP: Step = Step {
    short_title: "The best spread",
    title: "Spread the expertise",
    story: "You may put together a panel of three groups. One stands in the middle of the line, and the others \
            stand a distance β to each side. Two projects of any type compete for one place, and each is judged \
            by its nearest expert, as in delegation.",
    question: "Which panel picks the better project most often?",
    answers: &[
        "All three in the middle",
        "Spread out, but short of the ends",
        "One in the middle and one at each end",
    ],
    right: 1,
    task: "Move β until the chance is as high as you can get it, then check.",
    moral: "The panel does best when each group stands in the middle of its own third of the line, so that no \
            project is far from an expert. The chart marks this spread as βopt. Variety helps, up to a point.",
    activity,
};

fn activity(attempt: Attempt) -> AnyView {
    let is_done = attempt.is_done;
    let beta = RwSignal::new(0.0);
    attempt.demonstrate(move || beta.set(3.3));
    // With values 0 and 1, performance is the chance of funding the better project.
    let exact = || {
        settings(&[
            ("method", "exact"),
            ("rules", "delegation"),
            ("beta", "0:10:0.1"),
            ("values", "0:1"),
            ("y", "share"),
        ])
    };
    let simulation = Simulation::follow(move || Some(exact()), || 1);
    let line = move || {
        let groups = exact().expertise(0, beta.get());
        view! { <ExpertiseLine types=(0.0, 10.0) reach=(-5.0, 15.0) groups projects=Vec::new() /> }
    };
    let sentence = move || {
        let results = simulation.results.get()?;
        let chance =
            |beta| Some(format::percent(results.curves.first()?.points[nearest(&results.xs, beta)].mean, 1));
        let mut sentence =
            format!("This panel picks the better project {} of the time.", chance(beta.get())?);
        if let Some(best) = results.variants.first()?.beta_opt.filter(|_| is_done.get()) {
            sentence += &format!(" Near β = {} it is {}.", format::fixed(best, 1), chance(best)?);
        }
        Some(sentence)
    };
    let marks = Signal::derive(move || Marks {
        marker: Some((beta.get(), "your panel".to_owned())),
        optimum: true,
        y_title: Some("Picks the better project, %"),
        ..Marks::default()
    });
    let (as_table, is_over) = (RwSignal::new(false), Memo::new(move |_| is_done.get()));
    let curve = move || {
        view! {
            <Figure simulation marks as_table />
            <div><TableButton as_table on_table=move |on| as_table.set(on) /></div>
        }
    };
    let view = view! {
        <div class="line-box">{line}</div>
        <Slider label="Spread of expertise, β" range=(0.0, 10.0, 0.1) value=beta words=|beta| format::fixed(beta, 1) />
        <div class="spread">
            <p class="finding" role="status">{sentence}</p>
            <button class:primary=move || !is_done.get() on:click=move |_| is_done.set(true)>"Check my β"</button>
        </div>
        {move || is_over.get().then(curve)}
    };
    view.into_any()
}

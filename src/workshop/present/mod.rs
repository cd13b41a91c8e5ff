//! The decision, slide by slide, for a projector.

mod glimpse;
mod inputs;
mod results;
mod slides;
mod truth;

use knapsack_messages::t;
use knapsack_worker::workshop::Compare;
use leptos::prelude::*;
use slides::{Part, Slide};

use super::issuing::keep_issuing;
use crate::{
    browser::{computed, dom, route::Route},
    decide::{BeforeBallots, Desk},
    document::Store,
    widgets::{Dialog, Stage},
};

#[component]
pub fn Present() -> impl IntoView {
    let (store, route) = (Store::get(), Route::get());
    let open = RwSignal::new(untrack(|| route.setting("present")).is_some());
    if open.get_untracked() {
        route.replace("#/decide");
    }
    let slides = Memo::new(move |_| if open.get() { slides::of(&store.scenario()) } else { Vec::new() });
    // By content and not by number, since slides come and go as ballots arrive.
    let current = RwSignal::new(Slide::FIRST);
    let step = Callback::new(move |by: isize| {
        let slides = slides.get_untracked();
        let place = slides.iter().position(|slide| *slide == current.get_untracked()).unwrap_or(0);
        if let Some(slide) = place.checked_add_signed(by).and_then(|place| slides.get(place)) {
            current.set(*slide);
        }
    });
    let asks_way = RwSignal::new(false);
    let begin = Callback::new(move |()| {
        asks_way.set(false);
        current.set(Slide::FIRST);
        open.set(true);
    });
    // The slides hand out ballots, which must not go before the question is answered.
    let start = move |_| match store.scenario() {
        scenario if slides::collects(&scenario) && scenario.workshop.is_none() => asks_way.set(true),
        _ => begin.run(()),
    };
    view! {
        <button on:click=start>{t!(present_button)}</button>
        <Dialog open=asks_way title=t!(ways_title) wide=true>
            <BeforeBallots on_answer=begin />
        </Dialog>
        <Stage open label=t!(present_label) on_step=step>
            <Deck slides current step />
        </Stage>
    }
}

#[component]
fn Deck(slides: Memo<Vec<Slide>>, current: RwSignal<Slide>, step: Callback<isize>) -> impl IntoView {
    let (store, desk) = (Store::get(), Desk::get());
    if untrack(|| slides::collects(&store.scenario())) {
        keep_issuing(store);
    }
    let outcomes = computed(move || Some(Compare(store.ready()?, store.ballots())));
    let slide = move || {
        let Slide { part, page } = current.get();
        match part {
            Part::Projects => inputs::projects(store, page).into_any(),
            Part::Ballots => inputs::ballots(store, page).into_any(),
            Part::Clouds => view! { <glimpse::Glimpse page /> }.into_any(),
            Part::Answers => view! { <inputs::Answers step /> }.into_any(),
            Part::Scores => inputs::scores(store, page).into_any(),
            Part::Knapsack => results::knapsack(desk).into_any(),
            Part::Shares => results::shares(desk).into_any(),
            Part::Rules => results::rules(outcomes).into_any(),
            Part::Truth => truth::slide(outcomes, page).into_any(),
        }
    };
    let parts =
        Memo::new(move |_| slides.get().into_iter().filter(|slide| slide.page == 0).collect::<Vec<_>>());
    let tab = move |slide: Slide| {
        let is_current = move || (current.get().part == slide.part).then_some("step");
        view! {
            <button class="quiet" aria-current=is_current on:click=move |_| current.set(slide)>
                {slide.part.name()}
            </button>
        }
    };
    // A slide's button goes with the slide, and the keys must keep working.
    Effect::new(move || {
        current.track();
        dom::after_render(|| {
            if dom::focus_is_lost() {
                dom::focus_soon(".stage-body");
            }
        });
    });
    view! {
        <div class="slide" aria-live="polite" tabindex="0">
            {slide}
        </div>
        <nav class="slide-parts" aria-label=t!(present_slides)>
            <button class="quiet" aria-label=t!(present_previous) on:click=move |_| step.run(-1)>
                "←"
            </button>
            <For each=move || parts.get() key=|slide| slide.part as u8 children=tab />
            <button class="quiet" aria-label=t!(present_next) on:click=move |_| step.run(1)>
                "→"
            </button>
        </nav>
    }
}

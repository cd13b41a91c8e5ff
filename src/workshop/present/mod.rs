//! The decision, slide by slide, for a projector.

mod clicker;
mod crowd;
mod fit;
mod glimpse;
mod inputs;
mod pages;
mod projects;
mod reasons;
mod results;
mod rules;
mod scores;
mod slides;
mod truth;

use clicker::Clicker;
use knapsack_messages::t;
use knapsack_worker::{reasons::Topic, workshop::Compare};
use knapsack_workshop::rehearsal;
use leptos::{html, prelude::*};
use slides::{Part, Slide};

use super::issuing::keep_issuing;
use crate::{
    browser::{computed, route::Route},
    decide::{BeforeBallots, Desk, Inquiry},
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
    let clicker = Clicker::new();
    let step = Callback::new(move |by: isize| {
        if clicker.offer(by) {
            return;
        }
        if let Some(slide) = current.get_untracked().neighbour(&slides.read_untracked(), by) {
            clicker.arrive(by);
            current.set(slide);
        }
    });
    let asks_way = RwSignal::new(false);
    let begin = Callback::new(move |()| {
        asks_way.set(false);
        clicker.arrive(1);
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
            <Deck slides current step clicker />
        </Stage>
    }
}

#[component]
fn Deck(
    slides: Memo<Vec<Slide>>,
    current: RwSignal<Slide>,
    step: Callback<isize>,
    clicker: Clicker,
) -> impl IntoView {
    let (store, desk) = (Store::get(), Desk::get());
    provide_context(clicker);
    if untrack(|| slides::collects(&store.scenario())) {
        keep_issuing(store);
    }
    // Not earlier, as every ballot that comes in would start it again.
    let is_revealing = Memo::new(move |_| current.get().part > Part::Answers);
    let outcomes =
        computed(move || Some(Compare(store.ready().filter(|_| is_revealing.get())?, store.ballots())));
    let names_rules = RwSignal::new(false);
    // The place of the project whose reasons lie over the slide.
    let asked = RwSignal::new(None);
    let inquiry = Inquiry::about(move |scenario| {
        let Slide { part, page } = current.get();
        match asked.get().or((part == Part::Why).then_some(page)) {
            Some(place) => (place < scenario.projects.len()).then_some(Topic::Why(place)),
            None => (part == Part::Shares).then_some(Topic::Rounds),
        }
    });
    let slide = move || {
        let Slide { part, page } = current.get();
        match part {
            Part::Projects => projects::slide(store).into_any(),
            Part::Ballots => inputs::ballots(store, page).into_any(),
            Part::Clouds => view! { <glimpse::Glimpse page /> }.into_any(),
            Part::Answers => view! { <inputs::Answers step /> }.into_any(),
            Part::Crowd if page == 0 => crowd::alone(outcomes),
            Part::Crowd => crowd::curve(outcomes),
            Part::Scores => scores::slide(store).into_any(),
            Part::Knapsack => results::slide(desk, asked, names_rules).into_any(),
            Part::Shares => reasons::shares(inquiry).into_any(),
            Part::Rules => rules::slide(outcomes, names_rules),
            Part::Truth if page == 0 => truth::true_values(outcomes),
            Part::Truth => truth::achieved(outcomes, names_rules),
            Part::Why => reasons::why(inquiry, page, names_rules).into_any(),
        }
    };
    let parts =
        Memo::new(move |_| slides.get().into_iter().filter(|slide| slide.page == 0).collect::<Vec<_>>());
    let tab = move |slide: Slide| {
        let is_current = move || (current.get().part == slide.part).then_some("step");
        let go = move |_| {
            asked.set(None);
            clicker.arrive(1);
            current.set(slide);
        };
        view! {
            <button class="quiet" aria-current=is_current on:click=go>
                {slide.part.name()}
            </button>
        }
    };
    let frame = NodeRef::<html::Div>::new();
    fit::keep_fitting(frame);
    view! {
        <div class="slide-facts">
            {move || facts(store)}
            <button
                class="quiet"
                hidden=move || !current.get().part.speaks_of_rules()
                aria-pressed=move || names_rules.get().to_string()
                on:click=move |_| names_rules.update(|is_on| *is_on = !*is_on)
            >
                {t!(present_name_rules)}
            </button>
        </div>
        <div class="slide" node_ref=frame aria-live="polite" tabindex="0">
            // Hidden and not dropped, so that it is on the same page afterwards.
            <div hidden=move || asked.get().is_some()>{slide}</div>
            {move || asked.get().map(|place| reasons::over_slide(inquiry, place, asked, names_rules))}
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

/// What stands above every slide: whether the ballots are simulated, and how many there are.
fn facts(store: Store) -> impl IntoView {
    let scenario = store.scenario();
    let simulated = rehearsal::is_simulated(&scenario)
        .then(|| t!(rehearsal_badge, real = rehearsal::real_ballots(&scenario)));
    let ballots = scenario.ballot_count().map(|count| t!(counting_total, count = count.ballots()));
    view! {
        <strong>{simulated}</strong>
        <span>{ballots}</span>
    }
}

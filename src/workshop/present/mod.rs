//! The decision, slide by slide, for a projector.

mod clicker;
mod crowd;
mod fit;
mod glimpse;
mod inputs;
mod live;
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
use knapsack_workshop::{rehearsal, typed_groups};
use leptos::{html, prelude::*};
use slides::{Part, Slide};

use super::{
    counting::TypedScores,
    issuing::keep_issuing,
    room::{Actions, Moved, Room},
    task::TaskChoice,
};
use crate::{
    browser::{computed, route::Route},
    decide::{BeforeBallots, Desk, Inquiry},
    document::Store,
    widgets::{Dialog, Stage},
};

/// The projects that the slide on a second round lists.
const MOVES: usize = 7;

#[component]
pub fn Present() -> impl IntoView {
    let (store, route, room) = (Store::get(), Route::get(), Room::get());
    let open = RwSignal::new(untrack(|| route.setting("present")).is_some());
    if open.get_untracked() {
        route.replace("#/decide");
    }
    let slides = Memo::new(move |_| if open.get() { slides::of(store, room) } else { Vec::new() });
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
    let first = StoredValue::new(Slide::FIRST);
    let begin = Callback::new(move |()| {
        asks_way.set(false);
        clicker.arrive(1);
        current.set(first.get_value());
        open.set(true);
        if first.get_value() == Slide::WALL {
            room.open();
        }
    });
    // The slides hand out ballots, which must not go before the question is answered.
    let start = move |slide: Slide| {
        first.set_value(slide);
        let scenario = untrack(|| store.scenario());
        let hands_out = slide == Slide::WALL || slides::collects(&scenario);
        if hands_out && scenario.workshop.is_none() { asks_way.set(true) } else { begin.run(()) }
    };
    Effect::new(move |before: Option<()>| {
        room.wall_calls.track();
        if before.is_some() {
            untrack(|| start(Slide::WALL));
        }
    });
    live::follow_vote(current);
    view! {
        <button on:click=move |_| start(Slide::FIRST)>{t!(present_button)}</button>
        <Dialog open=asks_way title=t!(ways_title) wide=true>
            <TaskChoice />
            <TypedScores />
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
    let (store, desk, room) = (Store::get(), Desk::get(), Room::get());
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
            Part::Ballots if room.is_offered.get() => live::wall(room),
            Part::Ballots => inputs::ballots(store, page).into_any(),
            Part::Clouds => view! { <glimpse::Glimpse page /> }.into_any(),
            Part::Answers => view! { <inputs::Answers step /> }.into_any(),
            Part::Crowd if page == 0 => crowd::alone(outcomes),
            Part::Crowd => crowd::curve(outcomes),
            Part::Scores => scores::slide(store).into_any(),
            Part::Knapsack => results::slide(desk, asked, names_rules).into_any(),
            Part::Moved => view! { <Moved most=MOVES /> }.into_any(),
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
        <Show when=move || room.exists() && matches!(current.get().part, Part::Knapsack | Part::Moved)>
            <Actions />
        </Show>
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
    let ballots = scenario.ballot_count().map(|count| match typed_groups(&scenario).len() {
        0 => t!(counting_total, count = count.ballots()),
        groups => t!(present_ballots_and_typed, count = count.ballots(), groups),
    });
    view! {
        <strong>{simulated}</strong>
        <span>{ballots}</span>
    }
}

//! The page on which a voter fills in a ballot, made for a phone.

mod finish;
mod question;
mod voter;

use knapsack_workshop::{Blank, Refusal};
use leptos::prelude::*;
use voter::Voter;

use super::wording;
use crate::browser::{dom, format, route::Route, transfer};

#[component]
pub fn BallotPage() -> impl IntoView {
    document().set_title("Ballot · Collective Knapsack");
    let route = Route::get();
    let blank = Memo::new(move |_| {
        route.setting("form").map_or(Err(Refusal::Absent), |_| Blank::find(&route.hash()))
    });
    view! {
        <main class="ballot">
            {move || match blank.get() {
                Ok(blank) => view! { <Steps blank /> }.into_any(),
                Err(refusal) => view! { <NoBallot refusal /> }.into_any(),
            }}
        </main>
    }
}

#[component]
fn Steps(blank: Blank) -> impl IntoView {
    let (title, group, count) = (blank.title.clone(), blank.group_name.clone(), blank.items.len());
    let voter = Voter::new(blank);
    let step = Memo::new(move |_| voter.draft.with(|draft| draft.step.min(count + 1)));
    view! {
        <header>
            <p class="spread hint"><bdi>{title}</bdi> <b><bdi>{group}</bdi></b></p>
            <progress aria-label="Your way through the ballot" max=count + 1 value=step></progress>
        </header>
        {move || voter.trouble.get().map(|trouble| view! { <p class="callout warning" role="alert">{trouble}</p> })}
        {move || match step.get() {
            0 => untrack(|| welcome(voter)).into_any(),
            step if step <= count => view! { <question::Question voter step /> }.into_any(),
            _ => view! { <finish::Finish voter /> }.into_any(),
        }}
    }
}

fn welcome(voter: Voter) -> impl IntoView {
    let blank = voter.blank.read_value();
    let budget = format::money(blank.budget, &blank.currency);
    view! {
        <h1 tabindex="-1">"Your ballot for " <bdi>{blank.group_name.clone()}</bdi></h1>
        <p>{format!("The budget is {budget}, and you have {} to score.", format::count(blank.items.len(), "project"))}</p>
        <p>{format!("{} {}.", wording::question(&blank), wording::ends(blank.scale))}</p>
        <p>"If you do not know enough about one, choose “Can’t judge”. That is not a low score."</p>
        <p>"At the end you get a code to hand in. Until then nothing leaves this device."</p>
        <div class="ballot-moves"><button class="primary" on:click=move |_| voter.go_to(1)>"Start"</button></div>
    }
}

/// Also the way in for a ballot that came as a file.
#[component]
fn NoBallot(refusal: Refusal) -> impl IntoView {
    let route = Route::get();
    let problem = RwSignal::new(
        (refusal != Refusal::Absent).then(|| format!("This ballot cannot be opened. {refusal}")),
    );
    let open = move |event: web_sys::Event| {
        let Some(file) = transfer::chosen_files(&event).pop() else { return };
        leptos::task::spawn_local(async move {
            match Blank::find(&transfer::text_of(&file).await.unwrap_or_default()) {
                Ok(blank) => {
                    route.push(&blank.link(""));
                    dom::focus_soon(".ballot h1");
                }
                Err(Refusal::Absent) => {
                    _ = problem.try_set(Some(
                        "That file holds no ballot. Choose the one from the facilitator.".into(),
                    ))
                }
                Err(refusal) => _ = problem.try_set(Some(format!("That file cannot be opened. {refusal}"))),
            }
        });
    };
    view! {
        <h1>"Open your ballot"</h1>
        {move || problem.get().map(|problem| view! { <p class="callout problem" role="alert">{problem}</p> })}
        <p>"Scan the code or follow the link that the facilitator gave you."</p>
        <label class="field">"Or, if you were sent a ballot file, choose it" <input type="file" on:change=open /></label>
    }
}

//! The way into the ready-made class experiment.

use knapsack_workshop::dots;
use leptos::prelude::*;

use crate::{
    browser::{dom, route::Route},
    library::Library,
    widgets::Header,
};

#[component]
pub fn ExperimentPage() -> impl IntoView {
    let (route, library) = (Route::get(), Library::get());
    let start = move |_| {
        library.start(dots::experiment(dom::random().into()).into());
        route.push("#/decide?present");
    };
    view! {
        <Header title="Class experiment" />
        <main class="page experiment">
            <section class="card stack">
                <h1>"A class experiment: clouds of dots"</h1>
                <p>
                    "Can a class judge better than any part of it? Eight clouds of dots are for sale, and the class has "
                    "20 coins to buy as many dots as it can. It takes about 15 minutes, a projector, and phones or paper."
                </p>
                <ol class="stack">
                    <li>"The front, middle and back rows each scan their ballot from the screen."</li>
                    <li>"Each cloud appears for a second and a half, too short to count. Everyone enters a guess."</li>
                    <li>"Students hand in by showing their code to your camera, or by sending it."</li>
                    <li>"The reveal: how many dots each rule bought, beside each group alone and the best possible."</li>
                </ol>
                <p class="hint">
                    "The numbers are drawn anew each time, and stay hidden until the reveal. The rules that trust experts assume "
                    "that nearer rows see better: the reveal shows whether they did. Your other scenarios are kept."
                </p>
                <div><button class="primary" on:click=start>"Start the experiment"</button></div>
            </section>
        </main>
    }
}

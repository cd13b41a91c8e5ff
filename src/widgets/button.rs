//! A plain button. One copy of its code serves them all, which keeps the download small.

use leptos::prelude::*;

pub fn button(class: &'static str, label: String, press: impl Fn() + 'static) -> AnyView {
    draw(class, label, Box::new(press))
}

fn draw(class: &'static str, label: String, press: Box<dyn Fn()>) -> AnyView {
    view! {
        <button type="button" class=class on:click=move |_| press()>
            {label}
        </button>
    }
    .into_any()
}

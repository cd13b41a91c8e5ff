//! The language in use.

use std::cell::Cell;

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};

use crate::{Argument, english_number, markup, pseudo};

/// The messages' language, and how numbers in them are written.
#[derive(Clone, Copy, Debug)]
pub struct Language {
    /// Whether English is disguised with accents and longer words, to show what a translation would miss or break.
    pub is_pseudo: bool,
    /// Writes a number.
    pub number: fn(f64) -> String,
}

impl Language {
    /// What a thread starts with.
    pub const ENGLISH: Self = Self { is_pseudo: false, number: english_number };

    /// Makes this the language of the current thread.
    pub fn speak(self) {
        CURRENT.set(self);
    }
}

/// The messages that a program carries. In a browser, each loads its own before it says anything.
#[derive(Clone, Copy)]
pub struct Messages(&'static str);

impl Messages {
    /// Every one.
    pub const fn all() -> Self {
        Self(include_str!(concat!(env!("OUT_DIR"), "/en.ftl")))
    }

    /// Those of Decide and Present.
    pub const fn of_app() -> Self {
        Self(include_str!(concat!(env!("OUT_DIR"), "/en-app.ftl")))
    }

    /// The few that a voter's phone needs.
    pub const fn of_ballot() -> Self {
        Self(include_str!(concat!(env!("OUT_DIR"), "/en-ballot.ftl")))
    }

    /// Makes them the current thread's.
    pub fn load(self) {
        LOADED.set(self);
    }
}

/// Naming them all here would put them into every download.
const AT_FIRST: Messages = if cfg!(target_arch = "wasm32") { Messages("") } else { Messages::all() };

thread_local! {
    static CURRENT: Cell<Language> = const { Cell::new(Language::ENGLISH) };
    static LOADED: Cell<Messages> = const { Cell::new(AT_FIRST) };
    static ENGLISH: FluentBundle<FluentResource> = bundle(LOADED.get().0);
}

fn bundle(text: &str) -> FluentBundle<FluentResource> {
    let mut bundle = FluentBundle::new("en".parse().into_iter().collect());
    // The build has refused any message that does not parse.
    let resource = FluentResource::try_new(text.to_owned()).unwrap_or_else(|(readable, _)| readable);
    bundle.add_resource_overriding(resource);
    // Fluent would isolate every argument, and the marks would end up in terminals and spreadsheets.
    bundle.set_use_isolating(false);
    bundle.set_transform(Some(|text| {
        let marked = markup::marked(text);
        if CURRENT.get().is_pseudo { pseudo::disguised(&marked).into() } else { marked }
    }));
    bundle.set_formatter(Some(|value, _| match value {
        FluentValue::Number(argument) => Some(number(argument.value)),
        _ => None,
    }));
    bundle
}

/// What [`t!`](crate::t) calls, once the compiler has checked the id and the arguments.
pub fn say(id: &'static str, arguments: &[(&'static str, &dyn Argument)]) -> String {
    let arguments: FluentArgs = arguments.iter().map(|(name, argument)| (*name, argument.value())).collect();
    ENGLISH.with(|bundle| match bundle.get_message(id).and_then(|message| message.value()) {
        Some(pattern) => bundle.format_pattern(pattern, Some(&arguments), &mut Vec::new()).into_owned(),
        None => id.to_owned(),
    })
}

pub(crate) fn number(value: f64) -> String {
    (CURRENT.get().number)(value)
}

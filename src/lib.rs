//! The Collective Knapsack page, and the ballot, which is a small program of its own. Not a stable interface.

// Only the two ways to start are reachable from outside, and Leptos's macros write `pub` themselves.
#![allow(unreachable_pub)]

mod app;
mod ballot;
mod browser;
mod decide;
mod document;
mod explore;
mod learn;
mod library;
mod simulation;
mod widgets;
mod workshop;

use browser::{crash, format};
use knapsack_messages::Messages;

/// Shows every page but the ballot.
pub fn start_app() {
    crash::report_panics(crash::open_work);
    Messages::all().load();
    format::language().speak();
    leptos::mount::mount_to_body(app::App);
}

/// Shows the ballot.
pub fn start_ballot() {
    crash::report_panics(|| None);
    Messages::of_ballot().load();
    format::language().speak();
    leptos::mount::mount_to_body(ballot::BallotPage);
}

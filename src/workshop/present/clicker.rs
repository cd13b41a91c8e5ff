//! Lets a slide take a step for itself, since "next" and "back" are all that a clicker can say.

use std::sync::Arc;

use leptos::prelude::*;

type Taker = Arc<dyn Fn(isize) -> bool + Send + Sync>;

#[derive(Clone, Copy)]
pub struct Clicker {
    takers: StoredValue<Vec<Taker>>,
    came_back: StoredValue<bool>,
}

impl Clicker {
    pub fn new() -> Self {
        Self { takers: StoredValue::new(Vec::new()), came_back: StoredValue::new(false) }
    }

    /// Offers a step to what is on screen, the latest to ask first. Tells whether it was taken.
    pub fn offer(self, by: isize) -> bool {
        self.takers.get_value().iter().rev().any(|take| take(by))
    }

    /// Notes the direction of the step that leads to the next thing shown.
    pub fn arrive(self, by: isize) {
        self.came_back.set_value(by < 0);
    }

    pub fn came_back(self) -> bool {
        self.came_back.get_value()
    }
}

/// While the calling view lives, `take` gets each step first, as 1 or −1. If it returns true, the deck stays put.
pub fn on_step(take: impl Fn(isize) -> bool + Send + Sync + 'static) {
    register(Arc::new(take));
}

fn register(taker: Taker) {
    let takers = expect_context::<Clicker>().takers;
    takers.write_value().push(taker.clone());
    on_cleanup(move || _ = takers.try_update_value(|all| all.retain(|other| !Arc::ptr_eq(other, &taker))));
}

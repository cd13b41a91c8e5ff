//! A pause in a loop that can be cut short.

use std::time::Duration;

use futures_channel::oneshot;
use leptos::{ev, prelude::*};

use super::dom;

#[derive(Clone, Copy)]
pub struct Alarm {
    sleeper: StoredValue<Option<oneshot::Sender<()>>>,
    /// Whether it rang while the loop was at work.
    has_rung: StoredValue<bool>,
}

impl Alarm {
    /// It also rings when the device wakes or finds a network.
    pub fn new() -> Self {
        let alarm = Self { sleeper: StoredValue::new(None), has_rung: StoredValue::new(false) };
        for name in ["visibilitychange", "online", "pageshow"] {
            dom::on_window(ev::Custom::<web_sys::Event>::new(name), move |_| alarm.ring());
        }
        alarm
    }

    pub fn ring(self) {
        self.has_rung.try_set_value(true);
        self.wake();
    }

    fn wake(self) {
        if let Some(sleeper) = self.sleeper.try_update_value(Option::take).flatten() {
            let _ = sleeper.send(());
        }
    }

    pub async fn sleep(self, time: Duration) {
        if !self.has_rung.get_value() {
            let (sleeper, woken) = oneshot::channel();
            self.sleeper.set_value(Some(sleeper));
            let timer = set_timeout_with_handle(move || self.wake(), time);
            let _ = woken.await;
            timer.iter().for_each(TimeoutHandle::clear);
        }
        self.has_rung.set_value(false);
    }
}

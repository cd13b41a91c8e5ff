//! The limit on how long a search may go on.

/// Counts steps of work, and asks the caller at fixed intervals whether to stop.
///
/// Steps are counted alike on every machine, so a `stop` that counts its calls is a reproducible work limit. A step
/// is about the work of merging one state into a list. The small factors by which callers count other work are rough
/// estimates of that, and move only the moment at which a search is stopped.
pub(crate) struct Effort<'a> {
    stop: &'a mut dyn FnMut() -> bool,
    /// Hears what share of the work is done, with the share that it last heard.
    listener: Option<(&'a mut dyn FnMut(f64), f64)>,
    unasked: usize,
    stopped: bool,
}

impl<'a> Effort<'a> {
    /// The steps between two questions: about a tenth of a millisecond.
    pub(super) const INTERVAL: usize = 1 << 14;

    pub(crate) fn new(stop: &'a mut dyn FnMut() -> bool) -> Self {
        Self { stop, listener: None, unasked: 0, stopped: false }
    }

    pub(crate) fn reporting(stop: &'a mut dyn FnMut() -> bool, progress: &'a mut dyn FnMut(f64)) -> Self {
        Self { listener: Some((progress, 0.0)), ..Self::new(stop) }
    }

    /// Passes on the share of the work that is done, whenever it has grown by a hundredth.
    pub(crate) fn report(&mut self, done: f64) {
        if let Some((progress, last)) = self.listener.as_mut().filter(|(_, last)| done >= last + 0.01) {
            *last = done.min(1.0);
            progress(*last);
        }
    }

    /// Records work, and tells whether more may be done.
    pub(crate) fn spend(&mut self, steps: usize) -> bool {
        self.unasked = self.unasked.saturating_add(steps);
        while self.unasked >= Self::INTERVAL && !self.stopped {
            self.unasked -= Self::INTERVAL;
            self.stopped = (self.stop)();
        }
        !self.stopped
    }

    pub(crate) fn stopped(&self) -> bool {
        self.stopped
    }
}

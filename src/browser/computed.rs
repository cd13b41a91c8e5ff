//! A value that a worker keeps up to date.

use std::{rc::Rc, sync::Arc};

use knapsack_worker::Job;
use leptos::prelude::*;

use super::worker::{Worker, WorkerError};

/// A job's output beside the job, so that a view never pairs an answer with another question.
pub struct Answer<J: Job> {
    pub job: J,
    pub output: J::Output,
}

pub struct Computed<J: Job> {
    /// The latest answer. It stays while the next is computed, so mark it with `aria-busy` from `busy`.
    pub answer: RwSignal<Option<Arc<Answer<J>>>>,
    pub busy: RwSignal<bool>,
    pub error: RwSignal<Option<WorkerError>>,
    /// The share of the running job that is done, if it reports that.
    pub progress: RwSignal<f64>,
    again: Trigger,
    worker: StoredValue<Worker, LocalStorage>,
}

impl<J: Job> Clone for Computed<J> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<J: Job> Copy for Computed<J> {}

impl<J: Job> Computed<J> {
    pub fn retry(self) {
        self.again.notify();
    }

    /// Gives up the running job. The answer goes too, since it is to an earlier question.
    pub fn cancel(self)
    where
        J: Job<Output: Send + Sync> + Send + Sync,
    {
        self.worker.with_value(Worker::cancel);
        self.error.set(Some(WorkerError::Cancelled));
        self.answer.set(None);
        self.busy.set(false);
    }
}

/// Runs `job()` in a worker of its own whenever the signals it reads change. `None` clears the answer.
pub fn computed<J>(job: impl Fn() -> Option<J> + 'static) -> Computed<J>
where
    J: Job<Output: Send + Sync> + Send + Sync,
{
    let worker = Worker::new(J::PROGRAM);
    let state = Computed {
        worker: StoredValue::new_local(worker.clone()),
        answer: RwSignal::new(None),
        busy: RwSignal::new(true),
        error: RwSignal::new(None),
        progress: RwSignal::new(0.0),
        again: Trigger::new(),
    };
    Effect::new(move || {
        state.again.track();
        let job = job();
        state.busy.set(job.is_some());
        state.error.set(None);
        state.progress.set(0.0);
        let Some(job) = job else {
            worker.cancel();
            return state.answer.set(None);
        };
        let running = worker.run_with_progress(&job, Rc::new(move |share| _ = state.progress.try_set(share)));
        leptos::task::spawn_local(async move {
            let result = running.await;
            if !matches!(result, Err(WorkerError::Cancelled)) {
                state.error.try_set(result.as_ref().err().copied());
                state.answer.try_set(result.ok().map(|output| Arc::new(Answer { job, output })));
                state.busy.try_set(false);
            }
        });
    });
    state
}

//! A question that a worker answers once the result is in, and the answer in words.

use knapsack_engine::{DecideError, Decision, Scenario};
use knapsack_messages::t;
use knapsack_wording::Block;
use knapsack_worker::reasons::{Explain, Finding, Question, Topic};
use leptos::prelude::*;

use super::blocks;
use crate::{
    browser::{Computed, computed, format},
    decide::Desk,
    widgets::retry,
};

#[derive(Clone, Copy)]
pub struct Inquiry {
    desk: Desk,
    computed: Computed<Explain>,
}

/// What to ask, if anything, about a scenario and its result.
type Asking = dyn Fn(&Scenario, &Result<Decision, DecideError>) -> Option<Question>;

impl Inquiry {
    /// It follows the result and not the edits, so that it never competes with the result for a core.
    pub fn new(question: Box<Asking>) -> Self {
        let desk = Desk::get();
        let job = move || {
            let answer = desk.result.answer.get()?;
            let scenario = answer.job.scenario.clone();
            Some(Explain {
                question: question(&scenario, &answer.output)?,
                scenario,
                ballots: answer.job.ballots.clone(),
            })
        };
        Self { desk, computed: computed(job) }
    }

    /// A question about the decision, while there is one.
    pub fn about(topic: impl Fn(&Scenario) -> Option<Topic> + 'static) -> Self {
        Self::new(Box::new(move |scenario, result| {
            let topic = topic(scenario)?;
            Some(Question::About(result.as_ref().ok()?.clone(), topic))
        }))
    }

    /// Whether the answer is missing or about to be replaced.
    pub fn is_busy(self) -> bool {
        self.computed.busy.get() || self.desk.result.busy.get()
    }

    /// Reads the latest finding, with the scenario and question that it belongs to.
    pub fn read<T>(self, read: impl FnOnce(&Explain, &Finding) -> Option<T>) -> Option<T> {
        let answer = self.computed.answer.get()?;
        read(&answer.job, answer.output.as_ref().ok()?)
    }

    /// What to show in place of a finding.
    pub fn stand_in(self) -> AnyView {
        let computed = self.computed;
        if let Some(error) = computed.error.get() {
            return retry(error, move || computed.retry());
        }
        let text = if self.is_busy() { t!(result_working) } else { t!(questions_no_result) };
        view! { <p class="hint">{text}</p> }.into_any()
    }
}

fn worded(job: &Explain, finding: &Finding) -> Option<Vec<Block>> {
    let wording = format::wording(&job.scenario);
    match (finding, &job.question) {
        (Finding::Advice(advice), _) => Some(wording.advice(advice)),
        (Finding::Why(reason, sum), Question::About(decision, _)) => {
            Some(wording.why(decision, reason, sum.as_ref()))
        }
        (Finding::Rounds(rounds), Question::About(decision, _)) => Some(wording.shares(decision, rounds)),
        (Finding::Groups(portions, disputes), Question::About(decision, _)) => {
            Some(wording.portions(decision, portions.as_ref(), disputes))
        }
        (Finding::Closeness(closeness), Question::About(decision, _)) => {
            Some(wording.closeness(decision, closeness))
        }
        _ => None,
    }
}

#[component]
pub fn Reply(inquiry: Inquiry) -> impl IntoView {
    view! {
        <div aria-busy=move || inquiry.is_busy().to_string()>
            <div class="stack fades prose">
                {move || inquiry.read(worded).map_or_else(|| inquiry.stand_in(), blocks::on_screen)}
            </div>
        </div>
    }
}

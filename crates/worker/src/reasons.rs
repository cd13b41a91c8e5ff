//! Explaining a decision.

use std::sync::Arc;

use knapsack_engine::{
    DecideError, Decision, Rule, Scenario, decide,
    explanation::{
        Advice, Arithmetic, Closeness, Comparison, ConditionCosts, Dispute, Explainer, Fare, Knowledge,
        Reason, advise,
    },
};
use serde::{Deserialize, Serialize};

use crate::{Context, Job, Request};

/// The time limits for one answer, for each of the twelve rules, and for the reasons in a record.
const SECONDS: f64 = 5.0;
const SECONDS_A_RULE: f64 = 1.5;
const SECONDS_FOR_RECORD: f64 = 30.0;

/// One question about a scenario. All questions share a job, which keeps the download small.
#[derive(Serialize, Deserialize)]
pub struct Explain {
    /// What it is about.
    pub scenario: Arc<Scenario>,
    /// What is asked.
    pub question: Question,
}

/// What can be asked.
#[derive(Serialize, Deserialize)]
#[allow(clippy::large_enum_variant, reason = "there is one at a time")]
pub enum Question {
    /// What does each rule fund?
    Rules,
    /// Which rule should groups that know this much use?
    Advice(Knowledge),
    /// Something about the result that is on screen.
    About(Decision, Topic),
}

/// What can be asked about a decision.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub enum Topic {
    /// Why is the project at this place funded, or not?
    Why(usize),
    /// What do the conditions cost?
    Conditions,
    /// How does each group fare?
    Groups,
    /// How close was it?
    Closeness,
    /// What belongs in the printed record?
    Record,
}

/// The answer to a question.
#[derive(Serialize, Deserialize)]
#[expect(missing_docs, reason = "each variant answers the question or topic of its name")]
pub enum Finding {
    Rules(Comparison, Vec<Decision>),
    Advice(Advice),
    Why(Reason, Option<Arithmetic>),
    Conditions(ConditionCosts),
    Groups(Vec<Fare>, Vec<Dispute>),
    Closeness(Closeness),
    Record(Vec<Reason>, ConditionCosts),
}

impl Job for Explain {
    const NAME: &'static str = "explain";
    type Output = Result<Finding, DecideError>;

    fn run(self, context: &Context) -> Self::Output {
        let scenario = &*self.scenario;
        match self.question {
            Question::Rules => {
                let under = |&rule| decide(scenario, rule, &mut context.deadline(SECONDS_A_RULE)).ok();
                let decisions: Vec<Decision> = Rule::ALL.iter().filter_map(under).collect();
                Ok(Finding::Rules(Comparison::new(scenario, &decisions), decisions))
            }
            Question::Advice(knowledge) => {
                Ok(Finding::Advice(advise(scenario, knowledge, &mut context.deadline(SECONDS))))
            }
            Question::About(decision, topic) => about(scenario, &decision, topic, context),
        }
    }
}

fn about(
    scenario: &Scenario,
    decision: &Decision,
    topic: Topic,
    context: &Context,
) -> Result<Finding, DecideError> {
    let explainer = Explainer::new(scenario, decision)?;
    let stop = &mut context.deadline(SECONDS);
    Ok(match topic {
        Topic::Why(project) => Finding::Why(
            explainer.reasons(&[project], stop).remove(0),
            explainer.arithmetic(&[project]).remove(0),
        ),
        Topic::Conditions => Finding::Conditions(explainer.condition_costs(stop)),
        Topic::Groups => Finding::Groups(explainer.fares(stop), explainer.disputes()),
        Topic::Closeness => Finding::Closeness(explainer.closeness(stop)),
        Topic::Record => {
            let costs = explainer.condition_costs(stop);
            let projects: Vec<usize> = (0..scenario.projects.len()).collect();
            Finding::Record(explainer.reasons(&projects, &mut context.deadline(SECONDS_FOR_RECORD)), costs)
        }
    })
}

/// Runs the request if it is one of this module's jobs.
pub fn answer(request: &Request) -> Option<Vec<u8>> {
    request.try_as::<Explain>()
}

//! Explaining a decision.

use std::sync::Arc;

use knapsack_engine::{
    DecideError, Decision, Method, Scenario, Way,
    explanation::{
        Advice, Arithmetic, Backing, Closeness, Comparison, ConditionCosts, Dispute, Explainer, Knowledge,
        Portions, Reason, advise,
    },
};
use serde::{Deserialize, Serialize};

use crate::{Ballots, Context, Job, Request, illustration::illustration};

/// The time limits for one answer, for each of the twelve rules, and for the reasons in a record.
const SECONDS: f64 = 5.0;
const SECONDS_A_RULE: f64 = 1.5;
const SECONDS_FOR_RECORD: f64 = 30.0;

/// One question about a scenario. All questions share a job, which keeps the download small.
#[derive(Serialize, Deserialize)]
pub struct Explain {
    /// What it is about.
    pub scenario: Arc<Scenario>,
    /// Its ballots, if they were taken out.
    pub ballots: Ballots,
    /// What is asked.
    pub question: Question,
}

/// What can be asked.
#[derive(Serialize, Deserialize)]
#[allow(clippy::large_enum_variant, reason = "there is one at a time")]
pub enum Question {
    /// What does each method fund?
    Rules,
    /// What does each way of sharing fund? Invented scores stand in while there are none.
    Ways,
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
    /// How were the shares spent?
    Rounds,
    /// Who gets what?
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
    Rules(Comparison, Vec<Decision>, Vec<(Method, DecideError)>),
    Ways { decisions: Vec<Option<Decision>>, is_invented: bool },
    Rounds(Vec<Backing>),
    Advice(Advice),
    Why(Reason, Option<Arithmetic>),
    Conditions(ConditionCosts),
    Groups(Option<Portions>, Vec<Dispute>),
    Closeness(Closeness),
    Record(Vec<Reason>, ConditionCosts, Vec<Backing>),
}

impl Job for Explain {
    const NAME: &'static str = "explain";
    type Output = Result<Finding, DecideError>;

    fn run(self, context: &Context) -> Self::Output {
        let scenario = &*self.ballots.put_into(self.scenario);
        match self.question {
            Question::Rules => Ok(rules(scenario, context)),
            Question::Ways => {
                let is_invented = scenario.projects.iter().all(|project| project.scores.is_empty());
                let scenario = if is_invented { &illustration(scenario) } else { scenario };
                let decisions = Way::ALL.map(|way| way.decide(scenario, &mut context.deadline(SECONDS)).ok());
                Ok(Finding::Ways { decisions: decisions.into(), is_invented })
            }
            Question::Advice(knowledge) => {
                Ok(Finding::Advice(advise(scenario, knowledge, &mut context.deadline(SECONDS))))
            }
            Question::About(decision, topic) => about(scenario, &decision, topic, context),
        }
    }
}

fn rules(scenario: &Scenario, context: &Context) -> Finding {
    let (mut decisions, mut refused) = (Vec::new(), Vec::new());
    for method in Method::all() {
        // A knapsack that is cut short still has a result, and a count has none.
        let seconds = if method.is_knapsack() { SECONDS_A_RULE } else { SECONDS };
        match method.decide(scenario, &mut context.deadline(seconds)) {
            Ok(decision) => decisions.push(decision),
            Err(error) => refused.push((method, error)),
        }
    }
    Finding::Rules(Comparison::new(scenario, &decisions), decisions, refused)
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
        Topic::Rounds => Finding::Rounds(explainer.rounds(stop)),
        Topic::Groups => Finding::Groups(explainer.portions(stop), explainer.disputes()),
        Topic::Closeness => Finding::Closeness(explainer.closeness(stop)),
        Topic::Record => {
            let costs = explainer.condition_costs(stop);
            let projects: Vec<usize> = (0..scenario.projects.len()).collect();
            let stop = &mut context.deadline(SECONDS_FOR_RECORD);
            let rounds = explainer.rounds(stop);
            Finding::Record(explainer.reasons(&projects, stop), costs, rounds)
        }
    })
}

/// Runs the request if it is one of this module's jobs.
pub fn answer(request: &Request) -> Option<Vec<u8>> {
    request.try_as::<Explain>()
}

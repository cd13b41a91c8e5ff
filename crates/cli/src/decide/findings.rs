//! Asking the engine what the flags call for.

use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use knapsack_engine::{
    DecideError, Decision, Method, Scenario,
    explanation::{
        Advice, Arithmetic, Backing, Closeness, Comparison, ConditionCosts, Dispute, Explainer, Fare,
        Portions, Reason, advise,
    },
};
use knapsack_messages::t;
use knapsack_wording::method_name;

use super::args::{Args, Topic, twelve};
use crate::Failure;

/// A step that takes longer than this shows a progress bar, if standard error is a terminal.
const NOTICEABLE: Duration = Duration::from_millis(500);

pub(super) struct Findings {
    pub(super) results: Vec<Explained>,
    /// The methods that lack what they need, or cannot keep to the conditions.
    pub(super) unavailable: Vec<(Method, DecideError)>,
    pub(super) as_city: bool,
    /// Whether any reason was asked for.
    pub(super) has_reasons: bool,
    /// With the decisions that it compares.
    pub(super) comparison: Option<(Comparison, Vec<Decision>)>,
    pub(super) advice: Option<Advice>,
}

pub(super) struct Explained {
    pub(super) decision: Decision,
    pub(super) projects: Vec<(Reason, Option<Arithmetic>)>,
    pub(super) conditions: Option<ConditionCosts>,
    pub(super) groups: Option<Groups>,
    pub(super) closeness: Option<Closeness>,
    pub(super) rounds: Option<Vec<Backing>>,
}

pub(super) struct Groups {
    /// Only the JSON has them.
    pub(super) fares: Vec<Fare>,
    pub(super) portions: Option<Portions>,
    pub(super) disputes: Vec<Dispute>,
}

impl Findings {
    pub(super) fn new(scenario: &Scenario, args: &Args) -> Result<Self, Failure> {
        let asked = asked_about(scenario, args)?;
        let shown =
            Some(args.methods()).filter(|listed| !listed.is_empty()).unwrap_or(vec![Method::of(scenario)]);
        let mut compared: Vec<Method> = twelve().filter(|_| args.explains(Topic::Rules)).collect();
        compared.extend(shown.iter().filter(|method| !(method.is_knapsack() && args.explains(Topic::Rules))));
        let compares = compared.len() > 1;
        let (mut decisions, mut unavailable) = (Vec::new(), Vec::new());
        for method in compared {
            match method.decide(scenario, &mut timer(args, method_name(method))) {
                Ok(decision) => decisions.push(decision),
                Err(error @ (DecideError::Unavailable(_) | DecideError::Unsuited(..))) => {
                    unavailable.push((method, error))
                }
                Err(error) => return Err(error.into()),
            }
        }
        let is_shown = |decision: &&Decision| shown.contains(&decision.method);
        if !decisions.iter().any(|decision| is_shown(&decision))
            && let Some((_, error)) = unavailable.iter().find(|(method, _)| shown.contains(method))
        {
            return Err(error.clone().into());
        }
        let shown = decisions.iter().filter(is_shown);
        Ok(Self {
            results: shown
                .map(|decision| explain(scenario, decision, &asked, args))
                .collect::<Result<_, _>>()?,
            unavailable,
            as_city: args.as_city,
            has_reasons: !asked.is_empty() || args.explain.is_some(),
            comparison: compares.then(|| (Comparison::new(scenario, &decisions), decisions)),
            advice: args
                .advise
                .map(|knowledge| advise(scenario, knowledge, &mut timer(args, t!(command_step_advice)))),
        })
    }
}

fn explain(
    scenario: &Scenario,
    decision: &Decision,
    asked: &[usize],
    args: &Args,
) -> Result<Explained, DecideError> {
    let mut explained = Explained {
        decision: decision.clone(),
        projects: Vec::new(),
        conditions: None,
        groups: None,
        closeness: None,
        rounds: None,
    };
    if asked.is_empty() && args.explain.is_none() {
        return Ok(explained);
    }
    let explainer = Explainer::new(scenario, decision)?;
    let reasons = explainer.reasons(asked, &mut timer(args, t!(command_step_reasons)));
    explained.projects = reasons.into_iter().zip(explainer.arithmetic(asked)).collect();
    explained.conditions = (args.explains(Topic::Conditions) && !scenario.constraints.is_empty())
        .then(|| explainer.condition_costs(&mut timer(args, t!(command_step_conditions))));
    explained.groups = args.explains(Topic::Groups).then(|| Groups {
        fares: if args.json {
            explainer.fares(&mut timer(args, t!(command_step_groups)))
        } else {
            Vec::new()
        },
        portions: explainer.portions(&mut timer(args, t!(command_step_groups))),
        disputes: explainer.disputes(),
    });
    explained.rounds = (args.explains(Topic::Rounds) && decision.shares.is_some())
        .then(|| explainer.rounds(&mut timer(args, t!(command_step_reasons))));
    explained.closeness = args
        .explains(Topic::Closeness)
        .then(|| explainer.closeness(&mut timer(args, t!(command_step_closeness))));
    Ok(explained)
}

/// The projects whose reasons are wanted, in the order of the input. A shared name means all that have it.
fn asked_about(scenario: &Scenario, args: &Args) -> Result<Vec<usize>, Failure> {
    let projects = &scenario.projects;
    let mut asked = vec![args.explains(Topic::Projects); projects.len()];
    for text in &args.why {
        let lower_case = text.to_lowercase();
        let by_name =
            || (0..projects.len()).filter(|&i| projects[i].name.to_lowercase() == lower_case).collect();
        let found: Vec<usize> = scenario.project_index(text).map_or_else(by_name, |index| vec![index]);
        if found.is_empty() {
            let like = projects.iter().find(|project| project.name.to_lowercase().contains(&lower_case));
            let complaint = match like.or(projects.first()) {
                Some(example) => t!(command_why_unknown_example, text, example = example.id),
                None => t!(command_why_unknown, text),
            };
            return Err(complaint.into());
        }
        for index in found {
            asked[index] = true;
        }
    }
    Ok((0..projects.len()).filter(|&index| asked[index]).collect())
}

/// Turns true at the time limit, and meanwhile shows how much of the time is gone.
fn timer(args: &Args, step: String) -> impl FnMut() -> bool + use<> {
    let (start, limit, mut bar) = (Instant::now(), args.time_limit, None);
    move || {
        let elapsed = start.elapsed();
        if elapsed > NOTICEABLE {
            let bar = bar.get_or_insert_with(|| {
                let used = t!(command_time_used, percent = "{percent}%");
                let style = ProgressStyle::with_template(&format!("{{msg}} {{wide_bar}} {used}"));
                let style = style.unwrap_or_else(|_| ProgressStyle::default_bar());
                ProgressBar::new(1000)
                    .with_style(style)
                    .with_message(step.clone())
                    .with_finish(ProgressFinish::AndClear)
            });
            bar.set_position((1000.0 * elapsed.div_duration_f64(limit)) as u64);
        }
        elapsed >= limit
    }
}

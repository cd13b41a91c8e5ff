//! Which rule to use: the paper's advice, with a simulation of the scenario to choose where that leaves a choice.

use serde::{Deserialize, Serialize};

use crate::{
    Money, Rule, Scenario,
    simulation::{Note, Results, Run, Settings, disagreement},
};

const SAMPLES: &str = "4000";
/// Costs differ much when the dearest project costs more than this many of the cheapest.
const UNEVEN_COSTS: f64 = 3.0;

/// What the groups can and will give.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Knowledge {
    /// They can rank the projects, but not value them.
    Ranks,
    /// They give scores. Who is expert in what is unknown, or not disclosed.
    Scores,
    /// They also disclose expertise, which is roughly known. It is simulated as wrong for half the projects.
    RoughExpertise,
    /// They also disclose expertise, which is known almost surely.
    SureExpertise,
    /// They give scores, and their interests differ: a project can help one and harm another. All their disagreement
    /// is simulated as real.
    OwnInterests,
}

/// A rule to use, and the evidence for it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Advice {
    /// What it assumes of the groups.
    pub knowledge: Knowledge,
    /// The recommended rule.
    pub rule: Rule,
    /// The share of the best possible value that it and its rivals fund in simulation, best first. Empty if the
    /// scenario cannot be simulated, has no disagreement to fit the noise to, or was stopped.
    pub performance: Vec<(Rule, f64)>,
    /// The samples behind those shares.
    pub samples: u64,
    /// What the simulation assumes.
    pub notes: Vec<Note>,
    /// Whether the dearest project costs over three times the cheapest, so that `borda` can lose a cheap favourite.
    pub uneven_costs: bool,
}

/// Recommends a rule. The paper's first choice gives way to its second only if that is better beyond sampling error.
///
/// ```
/// use knapsack_engine::explanation::{Knowledge, advise};
/// use knapsack_engine::{Group, Money, Project, Rule, Scenario};
///
/// let mut scenario = Scenario::new(Money::whole(100));
/// scenario.groups = vec![Group::new("Parents"), Group::new("Seniors")];
/// scenario.projects = vec![
///     Project::new("Pool", Money::whole(90)).scored([9.0, 7.0]),
///     Project::new("Benches", Money::whole(20)).scored([2.0, 8.0]),
/// ];
/// let advice = advise(&scenario, Knowledge::Ranks, &mut || false);
/// assert_eq!((advice.rule, advice.uneven_costs), (Rule::Borda, true));
/// ```
pub fn advise(scenario: &Scenario, knowledge: Knowledge, stop: &mut dyn FnMut() -> bool) -> Advice {
    let (first, second, rules) = match knowledge {
        Knowledge::Ranks => (Rule::Borda, None, "borda,mean"),
        Knowledge::Scores => (Rule::Mean, Some(Rule::Median), "mean,median"),
        Knowledge::RoughExpertise => (Rule::MinVariance, None, "min-variance,mean,median"),
        Knowledge::SureExpertise => {
            (Rule::MinVariance, Some(Rule::Delegation), "min-variance,delegation,mean")
        }
        Knowledge::OwnInterests => (Rule::Mean, None, "mean,median,delegation"),
    };
    let results = simulate(scenario, rules, knowledge, stop);
    let mut notes = results.as_ref().map_or(Vec::new(), |results| results.settings.notes());
    notes.retain(|&note| note != Note::DisagreementAsError || knowledge != Knowledge::OwnInterests);
    let variants = results.iter().flat_map(|results| &results.variants);
    let standings = variants.flat_map(|variant| &variant.rankings).flatten();
    let beats_first = |rule: &Rule| {
        standings.clone().any(|standing| standing.rule == first && standing.beaten_by.contains(rule))
    };
    let costs = || scenario.projects.iter().map(|project| project.cost).filter(|&cost| cost > Money::ZERO);
    let range = costs().min().zip(costs().max());
    Advice {
        knowledge,
        rule: second.filter(beats_first).unwrap_or(first),
        performance: standings.map(|standing| (standing.rule, standing.share.mean)).collect(),
        samples: results.as_ref().map_or(0, |results| results.samples),
        notes,
        uneven_costs: range.is_some_and(|(low, high)| high.to_f64() > UNEVEN_COSTS * low.to_f64()),
    }
}

/// The rules at the groups' own spread of expertise.
fn simulate(
    scenario: &Scenario,
    rules: &str,
    knowledge: Knowledge,
    stop: &mut dyn FnMut() -> bool,
) -> Option<Results> {
    let mut settings = Settings::for_scenario(scenario).ok()?;
    settings.notes().contains(&Note::DisagreementAsError).then_some(())?;
    let beta = settings.own_beta()?.to_string();
    let disagreement = disagreement(scenario).to_string();
    let errors: &[(&str, &str)] = match knowledge {
        Knowledge::RoughExpertise => &[("info-error", "0.5")],
        Knowledge::OwnInterests => &[("noise", "0"), ("impact", "normal"), ("impact-size", &disagreement)],
        Knowledge::Ranks | Knowledge::Scores | Knowledge::SureExpertise => &[],
    };
    for (name, text) in [("rules", rules), ("beta", &beta), ("samples", SAMPLES)].iter().chain(errors) {
        settings.set(name, text).ok()?;
    }
    let mut run = Run::new(&settings);
    while let Some(unit) = run.next_unit().filter(|_| !stop()) {
        run.add(unit.compute());
    }
    run.results()
}

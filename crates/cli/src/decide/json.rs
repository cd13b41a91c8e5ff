//! Findings as JSON. Users script against these keys, so they are spelled out here and not derived from types.

use knapsack_engine::{
    Decision, Scenario, Way,
    cities::{Shares, TurnEnd},
    explanation::{
        Advice, Arithmetic, Cause, Chances, Change, Closeness, Comparison, ConditionCosts, Counted, Outcome,
        Outlook, Portions, Reason,
    },
};
use knapsack_wording::{Block, Wording};
use serde_json::{Map, Value, json};

use super::findings::{Explained, Findings, Groups};

struct Writer<'a> {
    scenario: &'a Scenario,
    wording: &'a Wording<'a>,
}

pub(super) fn findings(scenario: &Scenario, wording: &Wording, findings: &Findings) -> Value {
    let writer = Writer { scenario, wording };
    let unavailable = findings
        .unavailable
        .iter()
        .map(|(method, why)| json!({"rule": method.id(), "reason": why.to_string()}));
    let mut all = json!({
        "budget": scenario.budget.to_string(),
        "seed": scenario.seed,
        "results": Value::from_iter(findings.results.iter().map(|result| writer.result(result, findings))),
        "unavailable": Value::from_iter(unavailable),
    });
    insert(
        &mut all,
        "comparison",
        findings
            .comparison
            .as_ref()
            .map(|(comparison, decisions)| writer.comparison(comparison, decisions, findings.has_reasons)),
    );
    insert(&mut all, "advice", findings.advice.as_ref().map(|advice| writer.advice(advice)));
    all
}

fn insert(object: &mut Value, key: &str, value: Option<impl Into<Value>>) {
    if let Some(value) = value {
        object[key] = value.into();
    }
}

/// The sentences of an explanation. Its tables hold nothing that the data does not.
fn sentences(blocks: &[Block]) -> Value {
    let sentences = blocks.iter().flat_map(|block| match block {
        Block::Paragraph(text) | Block::Aside(text) => std::slice::from_ref(text),
        Block::List(items) => items,
        Block::Heading(_) | Block::Table(_) | Block::Picture(..) => &[],
    });
    sentences.cloned().collect()
}

impl Writer<'_> {
    fn id(&self, project: usize) -> &str {
        &self.scenario.projects[project].id
    }

    fn ids(&self, projects: &[usize]) -> Value {
        projects.iter().map(|&project| self.id(project)).collect()
    }

    fn marked(&self, marks: &[bool]) -> Value {
        (0..marks.len()).filter(|&project| marks[project]).map(|project| self.id(project)).collect()
    }

    fn by_id(&self, value: impl Fn(usize) -> Value) -> Map<String, Value> {
        (0..self.scenario.projects.len())
            .map(|project| (self.id(project).to_owned(), value(project)))
            .collect()
    }

    fn group(&self, group: usize) -> &str {
        &self.scenario.groups[group].name
    }

    fn result(&self, explained: &Explained, findings: &Findings) -> Value {
        let Explained { decision, projects, conditions, groups, closeness, .. } = explained;
        let mut result = json!({
            "rule": decision.method.id(),
            "funded": self.marked(&decision.funded),
            "cost": decision.cost.to_string(),
            "objective": decision.objective,
            "optimal": decision.method.is_knapsack().then_some(decision.optimal),
            "tied": decision.tied,
            "worth": self.by_id(|project| decision.worth[project].into()),
        });
        let reason = |(reason, arithmetic): &(Reason, Option<Arithmetic>)| {
            self.reason(decision, reason, arithmetic.as_ref())
        };
        if let Some(shares) = &decision.shares {
            self.shares(shares, &mut result);
        }
        insert(&mut result, "warning", self.warning(decision).filter(|_| findings.has_reasons));
        insert(&mut result, "city", findings.as_city.then(|| self.city(decision)));
        insert(&mut result, "bound", decision.bound);
        insert(&mut result, "added", self.scenario.spend_rest.then(|| self.marked(&decision.added)));
        insert(
            &mut result,
            "reasons",
            (!projects.is_empty()).then(|| Value::from_iter(projects.iter().map(reason))),
        );
        insert(&mut result, "conditions", conditions.as_ref().map(|costs| self.conditions(decision, costs)));
        insert(&mut result, "groups", groups.as_ref().map(|groups| self.groups(decision, groups)));
        insert(
            &mut result,
            "closeness",
            closeness.as_ref().map(|closeness| self.closeness(decision, closeness)),
        );
        result
    }

    fn shares(&self, shares: &Shares, result: &mut Value) {
        let rounds = shares.rounds.iter().map(|round| {
            json!({"project": self.id(round.project), "effective_support": round.effective, "price": round.price})
        });
        result["share"] = shares.share.into();
        result["rounds"] = rounds.collect();
        let compared = |[own, other]: [f64; 2]| json!({"prefer": own, "prefer_greedy": other, "replaced": shares.gave_way()});
        insert(result, "compared", shares.preferring.map(compared));
    }

    fn warning(&self, decision: &Decision) -> Option<Value> {
        let overlooked = decision.overlooked.as_ref()?;
        let ids = |projects: &[(usize, f64)]| {
            Value::from_iter(projects.iter().map(|&(project, _)| self.id(project)))
        };
        Some(json!({
            "favourites": ids(&overlooked.favourites),
            "less_liked": ids(&overlooked.instead),
            "funded_by": overlooked.greedy_funds.then_some("greedy"),
            "text": [self.wording.warning(decision)],
        }))
    }

    fn city(&self, decision: &Decision) -> Value {
        let winners = self.wording.city_winners();
        json!({
            "rule": self.scenario.city_method,
            "funded": winners.as_ref().map(|winners| self.marked(winners)),
            "matches": winners.map(|winners| winners == decision.funded),
            "text": sentences(&self.wording.city(decision)),
        })
    }

    fn change(&self, change: &Change) -> Value {
        json!({"added": self.ids(&change.added), "dropped": self.ids(&change.dropped), "gain": change.gain})
    }

    fn outcome(&self, outcome: &Outcome) -> Value {
        match outcome {
            Outcome::Solved(change) => self.change(change),
            Outcome::Impossible => "impossible".into(),
            Outcome::Unknown => Value::Null,
        }
    }

    fn reason(&self, decision: &Decision, reason: &Reason, arithmetic: Option<&Arithmetic>) -> Value {
        let (cause, conditions, change) = match &reason.cause {
            Cause::Chosen(change) => ("chosen", None, Some(change)),
            Cause::WonLot(change) => ("won-lot", None, Some(change)),
            Cause::Required(conditions) => ("required", Some(conditions), None),
            Cause::Free => ("free", None, None),
            Cause::Rest => ("rest", None, None),
            Cause::TooDear => ("too-dear", None, None),
            Cause::Unscored => ("unscored", None, None),
            Cause::NoWorth => ("no-worth", None, None),
            Cause::RuledOut(conditions) => ("ruled-out", Some(conditions), None),
            Cause::HeldBack(conditions, change) => ("held-back", Some(conditions), Some(change)),
            Cause::LostLot(change) => ("lost-lot", None, Some(change)),
            Cause::Outweighed(change) => ("outweighed", None, Some(change)),
            Cause::Counted(Counted::Unsupported) => ("unsupported", None, None),
            Cause::Counted(Counted::Paid(..)) => ("paid", None, None),
            Cause::Counted(Counted::Short(_)) => ("short", None, None),
            Cause::Counted(Counted::InTurn(turn, _)) => match turn.end {
                TurnEnd::Funded => ("in-turn", None, None),
                TurnEnd::NoRoom => ("no-room", None, None),
                TurnEnd::Stopped(_) => ("stopped", None, None),
                TurnEnd::Barred(condition) => ("ruled-out", Some(&vec![condition]), None),
            },
            _ => ("unknown", None, None),
        };
        let mut value = json!({"project": self.id(reason.project), "funded": decision.funded[reason.project], "cause": cause});
        let threshold =
            reason.threshold.map(|at| json!({"cost": at.cost.to_string(), "or_less": at.or_less}));
        insert(&mut value, "conditions", conditions.cloned());
        insert(&mut value, "otherwise", change.map(|change| self.change(change)));
        insert(&mut value, "threshold", threshold);
        if let Cause::Counted(Counted::Paid(_, backing) | Counted::Short(backing)) = &reason.cause {
            let spent =
                backing.spent.iter().map(|&(winner, amount)| (self.id(winner).to_owned(), amount.into()));
            value["supporters"] = json!({
                "weight": backing.weight, "held": backing.held, "left": backing.left, "spent": Map::from_iter(spent),
            });
        }
        insert(&mut value, "arithmetic", arithmetic.map(|arithmetic| self.arithmetic(arithmetic)));
        value["text"] = sentences(&self.wording.why(decision, reason, arithmetic));
        value
    }

    fn arithmetic(&self, arithmetic: &Arithmetic) -> Value {
        let scores = arithmetic.contributions.iter().map(|part| {
            let mut score = json!({"group": self.group(part.group), "score": part.score, "value": part.value, "share": part.share});
            insert(&mut score, "uncertainty", part.uncertainty);
            score
        });
        json!({"scores": Value::from_iter(scores), "mean": arithmetic.mean, "factor": arithmetic.factor})
    }

    fn conditions(&self, decision: &Decision, costs: &ConditionCosts) -> Value {
        json!({
            "without_all": self.outcome(&costs.together),
            "without_each": Value::from_iter(costs.each.iter().map(|outcome| self.outcome(outcome))),
            "text": sentences(&self.wording.conditions(decision, costs)),
        })
    }

    fn groups(&self, decision: &Decision, Groups { fares, portions, disputes }: &Groups) -> Value {
        let each = fares.iter().enumerate().map(|(group, fare)| {
            json!({
                "group": self.group(group), "received": fare.received, "best": fare.best, "share": fare.share(),
                "favourites": self.ids(&fare.favourites), "lost": self.ids(&fare.lost),
            })
        });
        let disputed = disputes.iter().map(|dispute| {
            json!({
                "project": self.id(dispute.project), "spread": dispute.spread,
                "keenest": self.group(dispute.keenest), "coolest": self.group(dispute.coolest),
            })
        });
        json!({
            "fares": Value::from_iter(each),
            "disputed": Value::from_iter(disputed),
            "who_gets_what": portions.as_ref().map(|portions| self.portions(portions)),
            "text": sentences(&self.wording.portions(decision, portions.as_ref(), disputes)),
        })
    }

    fn portions(&self, portions: &Portions) -> Value {
        let groups = self.scenario.groups.iter().zip(&portions.groups).map(|(group, portion)| {
            json!({"group": group.name, "weight": group.weight, "money": portion.money, "left_out": portion.left_out})
        });
        let rivals = portions.rivals.iter().map(|rival| {
            let way = match rival.way {
                Way::MostGood => "benefit",
                Way::ForTheMoney => "per-cost",
                Way::SupportFirst => "greedy",
                Way::EqualShare => "equal-shares",
            };
            let [own, other] = rival.preferring;
            json!({"other": way, "prefer": own, "prefer_other": other, "other_left_out": rival.left_out})
        });
        json!({
            "weight": portions.holders.weight,
            "left_out": portions.left_out,
            "groups": Value::from_iter(groups),
            "compared": Value::from_iter(rivals),
        })
    }

    fn closeness(&self, decision: &Decision, closeness: &Closeness) -> Value {
        let chance = |chances: &Chances, project| {
            let outlook = match chances.outlook(project) {
                Outlook::Safe => "safe",
                Outlook::Borderline => "borderline",
                Outlook::Unlikely => "unlikely",
            };
            json!({"chance": chances.of(project), "outlook": outlook})
        };
        let chances = closeness.chances.as_ref().ok();
        let groups = closeness.without_groups.iter().enumerate();
        let groups = groups
            .map(|(group, outcome)| json!({"group": self.group(group), "change": self.outcome(outcome)}));
        let budgets = closeness.budgets.iter();
        let budgets = budgets
            .map(|(budget, outcome)| json!({"budget": budget.to_string(), "change": self.outcome(outcome)}));
        json!({
            "draws": chances.map_or(0, |chances| chances.draws),
            "chances": chances.map(|chances| self.by_id(|project| chance(chances, project))),
            "without_group": Value::from_iter(groups),
            "budgets": Value::from_iter(budgets),
            "text": sentences(&self.wording.closeness(decision, closeness)),
        })
    }

    fn comparison(&self, comparison: &Comparison, decisions: &[Decision], has_reasons: bool) -> Value {
        let shared = self.wording.shared_assumption(decisions).filter(|_| has_reasons);
        let [always, _, never] = comparison.always_sometimes_never();
        json!({
            "rules": comparison.rules,
            "funded_by": self.by_id(|project| comparison.funded_by[project].into()),
            "always": self.ids(&always),
            "never": self.ids(&never),
            "by_mean_score": self.marked(&comparison.by_mean_score),
            "text": [self.wording.agreement(comparison, decisions, shared)],
        })
    }

    fn advice(&self, advice: &Advice) -> Value {
        let shares =
            advice.performance.iter().map(|(rule, share)| (rule.id().to_owned(), Value::from(*share)));
        json!({
            "rule": advice.rule.id(),
            "performance": Map::from_iter(shares),
            "samples": advice.samples,
            "text": sentences(&self.wording.advice(advice)),
        })
    }
}

//! Why a project is funded or not under a city's method, which is told by the method's own steps.

use serde::{Deserialize, Serialize};

use super::{Cause, Explainer, Reason};
use crate::{
    cities::{CityMethod, Electorate, Purse, Ranking, Shares, Turn, TurnEnd},
    knapsack::Effort,
    order,
};

/// The step of a city's method that decided a project.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Counted {
    /// Nobody supports it.
    Unsupported,
    /// Its turn in going down the list, with the projects that were funded before that.
    InTurn(Turn, Vec<usize>),
    /// Its supporters paid for it in the round at this place.
    Paid(usize, Backing),
    /// Its supporters had too little left.
    Short(Backing),
}

/// The money of a project's supporters, up to the round that funded it or else to the end.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Backing {
    /// Their weight.
    pub weight: f64,
    /// What they started with.
    pub held: f64,
    /// What they still had.
    pub left: f64,
    /// The winners that they had paid for, and how much, from the most down.
    pub spent: Vec<(usize, f64)>,
}

/// Who paid what in the count that stands.
struct Ledger<'a> {
    electorate: &'a Electorate,
    shares: &'a Shares,
    /// For each answer, the rounds in which a unit of its weight paid, and how much.
    payments: Vec<Vec<(usize, f64)>>,
}

impl<'a> Ledger<'a> {
    fn new(electorate: &'a Electorate, shares: &'a Shares) -> Self {
        let mut money = vec![shares.share; electorate.weights.len()];
        let mut payments = vec![Vec::new(); money.len()];
        for (place, round) in shares.rounds.iter().enumerate() {
            for &(answer, support) in &electorate.supporters[round.project] {
                let paid = money[answer].min(round.price * support);
                money[answer] -= paid;
                payments[answer].extend((paid > 0.0).then_some((place, paid)));
            }
        }
        Self { electorate, shares, payments }
    }

    fn backing(&self, project: usize, rounds: usize, effort: &mut Effort) -> Option<Backing> {
        let (mut weight, mut spent) = (0.0, vec![0.0; rounds]);
        for &(answer, _) in &self.electorate.supporters[project] {
            let (payments, behind) = (&self.payments[answer], self.electorate.weights[answer]);
            effort.spend(payments.len()).then_some(())?;
            weight += behind;
            for &(round, paid) in payments.iter().take_while(|(round, _)| *round < rounds) {
                spent[round] += behind * paid;
            }
        }
        let held = weight * self.shares.share;
        let most_first =
            order::sorted((0..rounds).filter(|&round| spent[round] > 0.0), &|round| -spent[round]);
        Some(Backing {
            weight,
            held,
            left: (held - spent.iter().sum::<f64>()).max(0.0),
            spent: most_first
                .into_iter()
                .map(|round| (self.shares.rounds[round].project, spent[round]))
                .collect(),
        })
    }
}

impl Explainer<'_> {
    /// For Equal Shares, the money behind each round. It ends early if `stop` says so.
    #[doc(hidden)]
    pub fn rounds(&self, stop: &mut dyn FnMut() -> bool) -> Vec<Backing> {
        let effort = &mut Effort::new(stop);
        let Some(ledger) = self.ledger() else { return Vec::new() };
        let rounds = ledger.shares.rounds.iter().enumerate();
        rounds.map_while(|(place, round)| ledger.backing(round.project, place, effort)).collect()
    }

    fn ledger(&self) -> Option<Ledger<'_>> {
        Some(Ledger::new(self.instance.electorate.as_ref()?, self.decision.shares.as_ref()?))
    }

    pub(super) fn counted_reasons(
        &self,
        method: CityMethod,
        projects: &[usize],
        effort: &mut Effort,
    ) -> Vec<Reason> {
        let problem = &self.instance.problem;
        let ledger = self.ledger().filter(|ledger| !ledger.shares.gave_way());
        let (mut purse, mut turns) = (Purse::new(problem), Vec::new());
        match (&mut purse, &ledger) {
            (Some(purse), Some(ledger)) => {
                ledger.shares.rounds.iter().for_each(|round| purse.fund(round.project))
            }
            (Some(purse), None) => {
                turns =
                    Ranking::new(&self.instance, problem).go_down(purse, method == CityMethod::GreedyStop);
            }
            (None, _) => {}
        }
        let mut cause = |project: usize| {
            if self.decision.added[project] {
                Cause::Rest
            } else if problem.costs[project] > problem.budget {
                Cause::TooDear
            } else if let Some(index) = self.fixed_by(project) {
                (if self.decision.funded[project] { Cause::Required } else { Cause::RuledOut })(vec![index])
            } else if self.decision.worth[project].is_none() {
                Cause::Unscored
            } else if let Some(ledger) = &ledger {
                by_shares(project, ledger, purse.as_ref(), effort).unwrap_or(Cause::Unknown)
            } else {
                by_turn(project, &turns)
            }
        };
        let reason = |&project: &usize| Reason {
            project,
            cause: cause(project),
            threshold: None,
            loses_anyway: false,
        };
        projects.iter().map(reason).collect()
    }
}

fn by_turn(project: usize, turns: &[Turn]) -> Cause {
    let Some(at) = turns.iter().position(|turn| turn.project == project) else {
        return Cause::Counted(Counted::Unsupported);
    };
    let before = turns[..at].iter().filter(|turn| turn.end == TurnEnd::Funded).map(|turn| turn.project);
    Cause::Counted(Counted::InTurn(turns[at].clone(), before.collect()))
}

/// `purse` is that at the end of the count.
fn by_shares(project: usize, ledger: &Ledger, purse: Option<&Purse>, effort: &mut Effort) -> Option<Cause> {
    let rounds = &ledger.shares.rounds;
    Some(match (rounds.iter().position(|round| round.project == project), purse?.barred_by(project)) {
        (Some(place), _) => Cause::Counted(Counted::Paid(place, ledger.backing(project, place, effort)?)),
        _ if ledger.electorate.supporters[project].is_empty() => Cause::Counted(Counted::Unsupported),
        (None, Some(condition)) => Cause::RuledOut(vec![condition]),
        (None, None) => Cause::Counted(Counted::Short(ledger.backing(project, rounds.len(), effort)?)),
    })
}

//! A result and its reasons under a city's method.

use knapsack_engine::{
    Decision,
    cities::{CityMethod, Turn, TurnEnd},
    explanation::Counted,
};
use knapsack_messages::{sentences, t};

use crate::Wording;

impl Wording<'_> {
    /// How it was counted, in a sentence or two.
    pub(crate) fn counted_verdict(&self, method: CityMethod, decision: &Decision) -> String {
        let how = match &decision.shares {
            Some(shares) => self.share_in_brief(shares),
            None if method == CityMethod::GreedyStop => t!(counted_greedy_stop),
            None => t!(counted_greedy),
        };
        let seed = self.scenario.seed.to_string();
        let tie = match decision.tied {
            Some(true) => t!(counted_tied, seed),
            Some(false) => String::new(),
            None => t!(counted_tie_unknown, seed),
        };
        sentences([how, tie])
    }

    /// Why money is left that could pay for a project that no condition keeps out, if it is.
    pub(crate) fn counted_leftover(&self, decision: &Decision) -> Option<String> {
        let amount = self.money(decision.left.amount);
        Some(match (decision.left.rest_would_fund, &decision.shares) {
            (true, Some(_)) => t!(counted_left_shares, amount),
            (true, None) => t!(counted_left_stopped, amount),
            (false, _) => {
                t!(counted_left_unsupported, amount, project = self.project(*decision.left.no_worth.first()?))
            }
        })
    }

    /// The step that decided a project.
    pub(crate) fn counted_cause(&self, decision: &Decision, project: usize, counted: &Counted) -> String {
        match counted {
            Counted::Unsupported => t!(turn_unsupported),
            Counted::InTurn(turn, before) => self.turn(turn, before),
            Counted::Paid(round, backing) => self.paid(decision, project, *round, backing),
            Counted::Short(backing) => self.short(decision, project, backing),
        }
    }

    fn turn(&self, turn: &Turn, before: &[usize]) -> String {
        let (place, left) = (turn.place, self.money(turn.left));
        let cost = self.money(self.scenario.projects[turn.project].cost);
        let end = match turn.end {
            TurnEnd::Funded => t!(turn_funded, place, left, cost),
            TurnEnd::NoRoom => sentences([
                t!(turn_no_room, place, left, cost),
                if before.is_empty() {
                    t!(turn_went_to_required)
                } else {
                    t!(turn_went_to, projects = self.projects(before))
                },
            ]),
            TurnEnd::Barred(condition) => self.citing(t!(why_ruled_out, count = 1), &[condition]),
            TurnEnd::Stopped(other) => t!(turn_stopped, project = self.project(other)),
        };
        let lot = turn.by_lot.then(|| t!(turn_by_lot, seed = self.scenario.seed.to_string()));
        sentences([end, lot.unwrap_or_default()])
    }
}

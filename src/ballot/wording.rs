//! What the ballot on a phone, the one on paper and the facilitator's form all say alike.

use knapsack_engine::{Scale, Way, ballots::Task};
use knapsack_formats::internal::typed;
use knapsack_messages::{sentences, t};
use knapsack_workshop::{Blank, Sureness};

use crate::browser::format;

pub fn task(blank: &Blank) -> String {
    match blank.task {
        Task::Score if blank.counts_dots => t!(ballot_task_dots),
        Task::Score => t!(ballot_task_score),
        Task::Tick(most) => t!(ballot_task_tick, most),
        Task::Spend => t!(ballot_task_spend),
        Task::Rank => t!(ballot_task_rank),
    }
}

/// What a mark should mean.
pub fn question(blank: &Blank) -> String {
    let Scale { worst, best } = blank.scale;
    let budget = t!(ballot_budget, budget = format::money(blank.budget, &blank.currency));
    let meaning = match (blank.task, blank.way) {
        (Task::Score, _) if blank.counts_dots => return t!(ballot_question_dots, worst, best),
        (Task::Score, Way::MostGood) => t!(ballot_question_benefit),
        (Task::Score, Way::ForTheMoney) => t!(ballot_question_per_cost),
        (Task::Score, Way::SupportFirst) => t!(ballot_question_support),
        (Task::Score, Way::EqualShare) => t!(ballot_question_shares, worst),
        (Task::Tick(_), _) => t!(ballot_question_tick),
        (Task::Spend, _) => t!(ballot_question_spend),
        (Task::Rank, Way::MostGood) => t!(ballot_question_rank_benefit),
        (Task::Rank, _) => t!(ballot_question_rank),
    };
    let ends = match blank.task {
        Task::Score if worst < best => Some(t!(ballot_scale_rising, worst, best)),
        Task::Score => Some(t!(ballot_scale_falling, worst, best)),
        Task::Tick(_) | Task::Spend | Task::Rank => None,
    };
    sentences([budget, meaning].into_iter().chain(ends))
}

pub fn sureness(sureness: Sureness) -> String {
    match sureness {
        Sureness::Sure => t!(ballot_sure),
        Sureness::Fairly => t!(ballot_fairly_sure),
        Sureness::Guessing => t!(ballot_guess),
    }
}

/// Reads a typed score, or says why not. Nothing typed is no score.
pub fn read_score(text: &str, blank: &Blank) -> Result<Option<f64>, String> {
    let Scale { worst, best } = blank.scale;
    match typed::number(text, format::decimal_mark()) {
        Ok(score) if score.is_none_or(|score| blank.scale.share(score).is_some()) => Ok(score),
        _ if blank.counts_dots => Err(t!(ballot_off_scale_dots, worst, best)),
        _ => Err(t!(ballot_off_scale, worst, best)),
    }
}

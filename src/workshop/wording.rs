//! What the ballot on a phone, the one on paper and the facilitator's form all say alike.

use knapsack_engine::{Scale, Scenario, Way, ballots::Addition};
use knapsack_formats::internal::typed;
use knapsack_messages::{sentences, t};
use knapsack_wording::cell_error;
use knapsack_workshop::{Blank, Fate, Received, Refusal, Sureness};

use crate::browser::format;

pub fn question(blank: &Blank) -> String {
    match blank.way {
        Way::MostGood => t!(ballot_question_benefit),
        Way::ForTheMoney => t!(ballot_question_per_cost),
        Way::SupportFirst => t!(ballot_question_support),
        Way::EqualShare => t!(ballot_question_shares, worst = blank.scale.worst),
    }
}

pub fn ends(Scale { worst, best }: Scale) -> String {
    if worst < best { t!(ballot_scale_rising, worst, best) } else { t!(ballot_scale_falling, worst, best) }
}

pub fn sureness(sureness: Sureness) -> String {
    match sureness {
        Sureness::Sure => t!(ballot_sure),
        Sureness::Fairly => t!(ballot_fairly_sure),
        Sureness::Guessing => t!(ballot_guess),
    }
}

/// Reads a typed score, or says why not. Nothing typed is no score.
pub fn read_score(text: &str, scale: Scale) -> Result<Option<f64>, String> {
    match typed::number(text, format::decimal_mark()).map_err(|error| cell_error(&error))? {
        Some(score) if scale.share(score).is_none() => {
            Err(t!(ballot_off_scale, worst = scale.worst, best = scale.best))
        }
        score => Ok(score),
    }
}

/// The cause and the remedy.
pub fn refusal(refusal: Refusal) -> String {
    match refusal {
        Refusal::Damaged => t!(intake_damaged),
        Refusal::Newer(version) => t!(intake_newer, version = version.to_string()),
        Refusal::Absent => t!(intake_absent),
        Refusal::NotFilledIn => t!(intake_not_filled_in),
        Refusal::Foreign => t!(intake_foreign),
        Refusal::NoScores => t!(intake_no_scores),
    }
}

pub fn received(received: &Received, scenario: &Scenario) -> String {
    let receipt = received.receipt.to_string();
    let (group, terms) = match &received.fate {
        Fate::Counted(group, terms) => (group, terms),
        Fate::SetAside => return t!(intake_stays_removed, receipt),
        Fate::Retired => return t!(intake_retired, receipt),
        Fate::Orphaned => return t!(intake_orphaned, receipt),
    };
    let first = match received.addition {
        Addition::New => t!(intake_counted, group),
        Addition::Corrected => t!(intake_corrected, group),
        Addition::Duplicate => return sentences([t!(intake_duplicate, group), t!(intake_receipt, receipt)]),
        Addition::Outdated => return t!(intake_outdated, group),
    };
    let converted = terms.map(|terms| format::wording(scenario).converted(terms, 1));
    let missed = (received.missed > 0).then(|| t!(intake_missed, count = received.missed));
    sentences([first, t!(intake_receipt, receipt)].into_iter().chain(converted).chain(missed))
}

/// What to say of the typed scores that ballots took the place of. Nothing if there are none.
pub fn replaced(count: usize) -> String {
    if count == 0 { String::new() } else { t!(intake_replaced, count) }
}

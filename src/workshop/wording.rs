//! What the facilitator is told of a ballot.

use knapsack_engine::{Scenario, ballots::Addition};
use knapsack_messages::{sentences, t};
use knapsack_workshop::{Fate, Received, Refusal};

use crate::browser::format;

/// The cause and the remedy.
pub fn refusal(refusal: Refusal) -> String {
    match refusal {
        Refusal::Damaged => t!(ballot_damaged),
        Refusal::Newer(version) => t!(ballot_newer, version = version.to_string()),
        Refusal::Absent => t!(intake_absent),
        Refusal::NotFilledIn => t!(intake_not_filled_in),
        Refusal::Foreign => t!(intake_foreign),
        Refusal::NoScores => t!(intake_no_scores),
        Refusal::TooLarge => t!(intake_too_large),
        Refusal::OffScale => t!(intake_off_scale),
        Refusal::TooManyTicks(most) => t!(intake_too_many_ticks, most),
        Refusal::OverBudget => t!(intake_over_budget),
        Refusal::NotAsked => t!(intake_not_asked),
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
    let excess = received.is_past_limit.then(|| t!(intake_past_limit));
    sentences([first, t!(intake_receipt, receipt)].into_iter().chain(converted).chain(missed).chain(excess))
}

/// What to say of the typed scores that ballots took the place of. Nothing if there are none.
pub fn replaced(count: usize) -> String {
    if count == 0 { String::new() } else { t!(intake_replaced, count) }
}

//! What the ballot on a phone, the one on paper and the facilitator's form all say alike.

use knapsack_engine::{Scale, ScoreMeaning};
use knapsack_formats::internal::typed;
use knapsack_workshop::{Blank, Counted, Receipt, Sureness};

use crate::browser::format;

pub fn question(blank: &Blank) -> &'static str {
    match blank.meaning {
        ScoreMeaning::Benefit => "Score each project as a whole, whatever it costs.",
        ScoreMeaning::PerCost => "Score how well each project spends its money.",
    }
}

pub fn ends(scale: Scale) -> String {
    let [worst, best] = [scale.worst, scale.best].map(format::number);
    if scale.worst < scale.best {
        format!("From {worst} to {best}, more is better")
    } else {
        format!("{worst} is worst, {best} is best")
    }
}

pub fn sureness(sureness: Sureness) -> &'static str {
    match sureness {
        Sureness::Sure => "Sure",
        Sureness::Fairly => "Fairly sure",
        Sureness::Guessing => "A guess",
    }
}

/// Reads a typed score, or says why not. Nothing typed is no score.
pub fn read_score(text: &str, scale: Scale) -> Result<Option<f64>, String> {
    match typed::number(text, format::decimal_mark()).map_err(format::sentence)? {
        Some(score) if scale.share(score).is_none() => Err(format!(
            "Write a score from {} to {}.",
            format::number(scale.worst),
            format::number(scale.best)
        )),
        score => Ok(score),
    }
}

pub fn receipt(receipt: &Receipt) -> String {
    let group = format::name(&receipt.group);
    let mut text = match receipt.counted {
        Counted::New => format!("Counted a ballot for {group}."),
        Counted::Corrected => format!("A corrected ballot for {group} replaces its first version."),
        Counted::Duplicate => return format!("This ballot for {group} is already in. It counts once."),
        Counted::Outdated => {
            return format!("This ballot for {group} has been corrected since. The correction counts.");
        }
    };
    if receipt.replaced > 0 {
        let scores = format::count(receipt.replaced, "score");
        text += &format!(
            " It replaces {scores} in the table. To undo that, remove the group’s ballots in Collect scores."
        );
    }
    match receipt.missed {
        0 => text,
        missed => format!(
            "{text} It has no score for {} added since it was handed out.",
            format::count(missed, "project")
        ),
    }
}

//! Taking what the server carried into the log. Anyone on the network may have written it.

use knapsack_engine::{
    Scenario,
    ballots::{BallotId, Log},
};
use serde::Deserialize;

use super::{number_of, sender_of};
use crate::{Blank, Received, Refusal, Reply, receive};

/// One ballot of the server's page.
#[derive(Clone, Debug, Default, Deserialize)]
pub struct Delivery {
    /// Tells senders apart.
    pub voter: String,
    /// Counts the sender's corrections.
    pub revision: u32,
    /// What the sender wrote.
    pub body: String,
    /// On a ticket: its group's number.
    pub label: Option<String>,
    /// Whether that ticket has been voided.
    #[serde(default)]
    pub void: bool,
}

/// Sets aside the ballot of what the server calls `voter`, whether it is in or comes later, by any way.
pub fn void(log: &mut Log, voter: &str) {
    if let Some(sender) = sender_of(voter) {
        log.set_aside(
            &BallotId { number: number_of(sender), group: String::new(), sender: Some(sender) },
            true,
        );
    }
}

/// Adds a ballot as its sender's, whatever it says of itself. `published` are the ballots that the room has handed out.
///
/// # Errors
/// If it is no valid answer to any of those. Nothing is then counted for it.
pub fn deliver(
    log: &mut Log,
    scenario: &Scenario,
    published: &[Blank],
    delivery: &Delivery,
) -> Result<Received, Refusal> {
    if delivery.void {
        void(log, &delivery.voter);
    }
    let sender = sender_of(&delivery.voter).ok_or(Refusal::Damaged)?;
    let longest = published.iter().map(|blank| blank.items.len()).max().unwrap_or(0);
    let reply = Reply::read_sent(&delivery.body, longest)?;
    // A ballot that was right when it was sent stays so, though a cost has been corrected since.
    let verdicts =
        published.iter().filter(|blank| blank.is_answered_by(&reply)).map(|blank| blank.allows(&reply));
    verdicts.reduce(Result::or).unwrap_or(Err(Refusal::NotAsked))?;
    let group = match &delivery.label {
        Some(label) => label.parse().map_err(|_| Refusal::Foreign)?,
        None => reply.group,
    };
    let (id, revision) = (number_of(sender), delivery.revision);
    receive(log, scenario, &Reply { id, revision, group, sender: Some(sender), ..reply })
}

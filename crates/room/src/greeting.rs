//! What the server prints when it starts. The facilitator's link is the only secret that it ever prints.

use std::path::Path;

use crate::addresses::{Kind, Reach};

/// Each address has a line to itself, for copying and for programs.
pub(crate) fn greeting(reach: &Reach, host_key: &str, data: &Path) -> String {
    let addresses = reach.addresses();
    // A container's or a VPN's address would only mislead beside a likelier one.
    let has_likely = addresses.iter().any(|address| address.kind < Kind::Virtual);
    let shown = addresses.iter().filter(|address| !has_likely || address.kind < Kind::Virtual);
    let for_phones: String = shown.map(|address| format!("{}vote\n", address.url)).collect();
    format!(
        "The facilitator's link. Keep it to yourself: whoever has it can open rooms.\n\
         {}#/decide?host={host_key}\n\n\
         The address for phones:\n{for_phones}\n\
         {}\n\
         Rooms are kept in {}. Press Ctrl+C to stop.\n",
        reach.own_url(),
        exposure(reach),
        data.display(),
    )
}

fn exposure(reach: &Reach) -> String {
    let (address, port) = (reach.listening, reach.listening.port());
    if !address.ip().is_loopback() {
        format!(
            "Listening on {address}, which is open to the network.\n\
             On plain http, anyone on that network can read or change the traffic: this is no secret ballot."
        )
    } else if reach.public_url.is_some() {
        format!("Listening on {address}, for a proxy on this computer.")
    } else {
        format!(
            "Listening on {address}, which only this computer can reach.\n\
             To let phones in, start it with --listen 0.0.0.0:{port}"
        )
    }
}

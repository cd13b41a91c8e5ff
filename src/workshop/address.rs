//! The address that ballot links point at.

use knapsack_engine::Scenario;
use knapsack_workshop::Blank;
use web_sys::Url;

use super::qr::READABLE;
use crate::browser::route::site_address;

/// The one that the facilitator has set, or else this page's own. A file can name any, so it is checked here.
pub fn of(scenario: &Scenario) -> String {
    let set = scenario.workshop.as_ref().and_then(|workshop| read(&workshop.address).ok());
    set.filter(|address| !address.is_empty()).unwrap_or_else(site_address)
}

/// Reads a typed address. Nothing typed stays nothing.
pub fn read(text: &str) -> Result<String, &'static str> {
    if text.trim().is_empty() {
        return Ok(String::new());
    }
    let url = Url::new(text.trim()).ok().filter(|url| matches!(url.protocol().as_str(), "http:" | "https:"));
    let url = url.ok_or("Write the whole address, starting with https:// or http://.")?;
    url.set_hash("");
    Ok(url.href())
}

/// What this address is, if phones cannot open it.
pub fn out_of_reach(address: &str) -> Option<&'static str> {
    let url = Url::new(address).ok()?;
    let host = url.hostname();
    if url.protocol() == "file:" {
        Some("a file on this computer")
    } else if matches!(host.as_str(), "localhost" | "[::1]" | "0.0.0.0")
        || host.ends_with(".localhost")
        || host.starts_with("127.")
    {
        Some("this computer only (localhost)")
    } else {
        None
    }
}

/// The link for a ballot's QR code, without the descriptions if they make it too long. It may still be.
pub fn for_qr(blank: &Blank, address: &str) -> String {
    let link = blank.link(address);
    if link.len() <= READABLE {
        return link;
    }
    let mut brief = blank.clone();
    brief.items.iter_mut().for_each(|item| item.description.clear());
    brief.link(address)
}

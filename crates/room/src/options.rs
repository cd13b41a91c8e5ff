//! What the server is told when it starts.

use std::env;
use std::net::SocketAddr;
use std::path::PathBuf;

use anyhow::bail;
use axum::http::Uri;
use clap::{Parser, value_parser};

/// As long as 128 bits in hex.
const MIN_KEY_LENGTH: usize = 32;

#[derive(Parser)]
#[command(
    version,
    about,
    after_help = "The host key, which lets a facilitator open rooms, is KNAPSACK_ROOM_KEY if that is set. \
                  Otherwise it is made at the first start, and kept in the data file."
)]
pub(crate) struct Options {
    /// Where to listen. 0.0.0.0:8080 is open to every network that this computer is on
    #[arg(long, value_name = "ADDRESS:PORT", default_value = "127.0.0.1:8080")]
    pub(crate) listen: SocketAddr,
    /// The file that keeps the rooms
    #[arg(long, value_name = "FILE", default_value = "knapsack-room.sqlite")]
    pub(crate) data: PathBuf,
    /// The site's address as others see it, behind a proxy
    #[arg(long, value_name = "URL", value_parser = public_url)]
    pub(crate) public_url: Option<String>,
    /// Serve this folder, instead of the site inside the program
    #[arg(long, value_name = "DIR")]
    pub(crate) site: Option<PathBuf>,
    /// The most rooms at one time
    #[arg(long, value_name = "N", default_value_t = 500, value_parser = value_parser!(u32).range(1..))]
    pub(crate) max_rooms: u32,
    /// The largest size of the data file
    #[arg(long, value_name = "N", default_value_t = 4096, value_parser = value_parser!(u32).range(1..))]
    pub(crate) max_megabytes: u32,
    /// Erase a room this many days after its facilitator last used it
    #[arg(long, value_name = "N", default_value_t = 30, value_parser = value_parser!(u32).range(1..))]
    pub(crate) keep_days: u32,
}

fn public_url(text: &str) -> Result<String, &'static str> {
    let is_web_address = text.parse::<Uri>().is_ok_and(|uri| {
        matches!(uri.scheme_str(), Some("http" | "https")) && uri.host().is_some_and(|host| !host.is_empty())
    });
    if !is_web_address || text.contains(['?', '#']) {
        return Err("give an address such as https://example.org/budget/, without ? or #");
    }
    Ok(format!("{}/", text.trim_end_matches('/')))
}

/// The host key in the environment, if there is one. It is not a flag, because other users can see those.
pub(crate) fn given_host_key() -> anyhow::Result<Option<String>> {
    let Some(key) = env::var_os("KNAPSACK_ROOM_KEY") else { return Ok(None) };
    // It has to pass unchanged through a link and a header.
    let is_plain = |sign: char| sign.is_ascii_alphanumeric() || matches!(sign, '-' | '_');
    match key.into_string() {
        Ok(key) if key.len() >= MIN_KEY_LENGTH && key.chars().all(is_plain) => Ok(Some(key)),
        _ => bail!(
            "KNAPSACK_ROOM_KEY needs at least {MIN_KEY_LENGTH} signs, and only letters, digits, - and _. \
             Make one with 'openssl rand -hex 16', or unset it to have one made."
        ),
    }
}

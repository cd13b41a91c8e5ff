//! Serves the site, and carries ballots from phones to the facilitator's page.
//!
//! It is a mailbox: it never reads a ballot or counts one. `docs/room-server.md` is its reference.

mod addresses;
mod api;
mod connections;
mod content;
mod greeting;
mod guesses;
mod options;
mod refusal;
mod room;
mod rooms;
mod secrets;
mod signals;
mod site;
mod store;

use std::io::{self, Write};
use std::process::ExitCode;
use std::thread::JoinHandle;
use std::time::Duration;

use clap::Parser;
use tokio::runtime::Runtime;

use crate::addresses::Reach;
use crate::guesses::Guesses;
use crate::options::Options;
use crate::rooms::Rooms;
use crate::site::Site;

const BETWEEN_TIDYINGS: Duration = Duration::from_secs(60);

fn main() -> ExitCode {
    match run(Options::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            let _ = writeln!(io::stderr(), "error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run(options: Options) -> anyhow::Result<()> {
    let runtime = Runtime::new()?;
    let writer_thread = runtime.block_on(serve(options))?;
    // This ends the connections, and so the writer, which folds its log into the data file.
    drop(runtime);
    let _ = writer_thread.join();
    Ok(())
}

/// Serves until it is told to stop.
async fn serve(options: Options) -> anyhow::Result<JoinHandle<()>> {
    let stop = signals::listen()?;
    let given_key = options::given_host_key()?;
    let site = Site::load(options.site.as_deref())?;
    let listener = connections::listen(options.listen)?;
    let reach = Reach { listening: listener.local_addr()?, public_url: options.public_url };

    let db = store::open(&options.data, options.max_megabytes)?;
    let host_key = match given_key {
        Some(key) => key,
        None => store::kept_key(&db, "host")?,
    };
    let pass_key = store::kept_key(&db, "pass")?;
    let stored = store::rooms::all(&db)?;
    let (writer, writer_thread) = store::Writer::start(db)?;
    let rooms = Rooms::new(writer, stored, options.max_rooms, options.keep_days);
    rooms.tidy().await;
    tokio::spawn(keep_tidy(rooms.clone()));

    let greeting = greeting::greeting(&reach, &host_key, &std::path::absolute(&options.data)?);
    let host_key_hash = secrets::hash(&host_key);
    let server = api::Server { site, rooms, reach, guesses: Guesses::new(), host_key_hash, pass_key };
    tokio::spawn(connections::serve(listener, api::router(server)));
    // It serves even if nobody reads its output.
    let _ = io::stdout().write_all(greeting.as_bytes());
    stop.await;
    Ok(writer_thread)
}

async fn keep_tidy(rooms: Rooms) {
    loop {
        tokio::time::sleep(BETWEEN_TIDYINGS).await;
        rooms.tidy().await;
    }
}

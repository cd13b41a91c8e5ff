//! The one thread that uses the data file. Jobs run in order, and none is answered before its commit.
//!
//! The jobs that arrive during one commit share the next, so a crowd does not wait for the disk one by one.

use std::io::{self, Write};
use std::thread;
use std::time::{Duration, Instant};

use rusqlite::Connection;
use tokio::sync::{mpsc, oneshot};

use crate::refusal::Refusal;

/// Bounds how long the first job of a batch waits for the last.
const BATCH: usize = 256;
const BETWEEN_WARNINGS: Duration = Duration::from_secs(60);

#[derive(Clone)]
pub(crate) struct Writer(mpsc::Sender<Box<dyn Job>>);

impl Writer {
    /// The thread closes the file and ends once every `Writer` is dropped.
    pub(crate) fn start(db: Connection) -> io::Result<(Self, thread::JoinHandle<()>)> {
        let (sender, receiver) = mpsc::channel(4 * BATCH);
        Ok((Self(sender), thread::Builder::new().spawn(move || serve(db, receiver))?))
    }

    /// Runs `work`, all or nothing, and perhaps again if its batch fails. Once it is on disk, `then` runs on the
    /// same thread, so in the order of the commits, and even if the caller has gone.
    pub(crate) async fn run<T: Send + 'static, U: Send + 'static>(
        &self,
        work: impl Fn(&Connection) -> Result<T, Refusal> + Send + 'static,
        then: impl FnOnce(&Connection, T) -> Result<U, Refusal> + Send + 'static,
    ) -> Result<U, Refusal> {
        let (reply, answer) = oneshot::channel();
        let job = Box::new(Pending { work, then, outcome: Err(Refusal::Fault), reply });
        self.0.send(job).await.map_err(|_| Refusal::Fault)?;
        answer.await.map_err(|_| Refusal::Fault)?
    }
}

trait Job: Send {
    fn attempt(&mut self, db: &Connection) -> Result<(), Refusal>;
    fn finish(self: Box<Self>, db: &Connection, commit: Result<(), Refusal>);
}

struct Pending<Work, Then, T, U> {
    work: Work,
    then: Then,
    outcome: Result<T, Refusal>,
    reply: oneshot::Sender<Result<U, Refusal>>,
}

impl<Work, Then, T: Send, U: Send> Job for Pending<Work, Then, T, U>
where
    Work: Fn(&Connection) -> Result<T, Refusal> + Send,
    Then: FnOnce(&Connection, T) -> Result<U, Refusal> + Send,
{
    fn attempt(&mut self, db: &Connection) -> Result<(), Refusal> {
        self.outcome = (self.work)(db);
        self.outcome.as_ref().map(|_| ()).map_err(|refusal| *refusal)
    }

    fn finish(self: Box<Self>, db: &Connection, commit: Result<(), Refusal>) {
        let Self { then, outcome, reply, .. } = *self;
        // A sender that has hung up will send again.
        let _ = reply.send(commit.and(outcome).and_then(|value| then(db, value)));
    }
}

fn serve(mut db: Connection, mut jobs: mpsc::Receiver<Box<dyn Job>>) {
    let mut batch = Vec::new();
    let mut last_warning: Option<Instant> = None;
    while jobs.blocking_recv_many(&mut batch, BATCH) > 0 {
        if commit(&mut db, &mut batch).is_ok() {
            for job in batch.drain(..) {
                job.finish(&db, Ok(()));
            }
            continue;
        }
        // After a checkpoint the log is written over from its start, which needs no more space.
        let _ = db.query_row("PRAGMA wal_checkpoint(RESTART)", [], |_| Ok(()));
        // One by one, so that reading, and whatever still fits, goes on when the disk is full.
        for mut job in batch.drain(..) {
            let outcome = commit(&mut db, std::slice::from_mut(&mut job));
            if let Err(refusal) = outcome
                && last_warning.is_none_or(|last| last.elapsed() > BETWEEN_WARNINGS)
            {
                last_warning = Some(Instant::now());
                let _ = writeln!(io::stderr(), "warning: the data file failed a request: {refusal}");
            }
            job.finish(&db, outcome);
        }
    }
}

fn commit(db: &mut Connection, batch: &mut [Box<dyn Job>]) -> Result<(), Refusal> {
    let mut transaction = db.transaction()?;
    for job in batch {
        let savepoint = transaction.savepoint()?;
        match job.attempt(&savepoint) {
            Ok(()) => savepoint.commit()?,
            // SQLite may have rolled back the whole transaction.
            Err(failure @ (Refusal::DiskFull | Refusal::Fault)) => return Err(failure),
            // This undoes the refused job alone.
            Err(_) => savepoint.finish()?,
        }
    }
    Ok(transaction.commit()?)
}

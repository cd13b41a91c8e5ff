//! The jobs that the page hands to its workers. Internal to the site: not a stable interface.
//!
//! A job is a value that crosses to a worker as bytes, runs there, and comes back as its output.

mod ballots;
pub mod decide;
pub mod files;
mod illustration;
pub mod reasons;
pub mod simulate;
pub mod workshop;

pub use ballots::Ballots;
use serde::{Serialize, de::DeserializeOwned};

/// The two worker programs. Reading files needs large libraries, so that one loads only when it is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Program {
    /// Decides, explains and simulates.
    Compute,
    /// Reads and writes tables, elections and QR codes.
    Files,
}

/// Work that may take longer than a frame.
pub trait Job: Serialize + DeserializeOwned + 'static {
    /// Tells this job from the others in its program.
    const NAME: &'static str;
    /// The program that runs it.
    const PROGRAM: Program = Program::Compute;
    /// What comes back.
    type Output: Serialize + DeserializeOwned + 'static;

    /// Does the work, in the worker.
    fn run(self, context: &Context) -> Self::Output;
}

/// What a running job can ask of its worker. The program supplies it, so jobs run the same in a browser and in tests.
pub struct Context {
    report: Box<dyn Fn(f64)>,
    now: fn() -> f64,
}

impl Context {
    /// `report` receives the job's progress, and `now` tells the time in milliseconds from any fixed moment.
    pub fn new(report: impl Fn(f64) + 'static, now: fn() -> f64) -> Self {
        Self { report: Box::new(report), now }
    }

    /// Tells the page what share of the job is done, from 0 to 1.
    pub fn progress(&self, share: f64) {
        (self.report)(share);
    }

    /// A function that turns true once `seconds` have passed.
    pub fn deadline(&self, seconds: f64) -> impl FnMut() -> bool + use<> {
        let now = self.now;
        let end = now() + seconds * 1000.0;
        move || now() >= end
    }
}

/// A job as the bytes that [`answer`] takes.
pub fn encode<J: Job>(job: &J) -> Option<Vec<u8>> {
    postcard::to_stdvec(&(J::NAME, job)).ok()
}

/// A job that has arrived, for each module to try in turn.
pub struct Request<'a> {
    name: &'a str,
    body: &'a [u8],
    context: Context,
}

impl Request<'_> {
    /// Runs the job if it is a `J`.
    fn try_as<J: Job>(&self) -> Option<Vec<u8>> {
        let job: J = postcard::from_bytes(Some(self.body).filter(|_| self.name == J::NAME)?).ok()?;
        postcard::to_stdvec(&job.run(&self.context)).ok()
    }
}

/// Runs a request if it knows the job.
pub type Module = fn(&Request) -> Option<Vec<u8>>;

/// Bytes that are no job of this program. It holds the job's name, if they have one.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[error("the job {0} could not be read")]
pub struct Unreadable(pub String);

/// Runs an encoded job with the first of `modules` that knows it.
///
/// # Errors
/// If no module knows the job's name, or its bytes are damaged.
pub fn answer(job: &[u8], context: Context, modules: &[Module]) -> Result<Vec<u8>, Unreadable> {
    let (name, body) = postcard::take_from_bytes(job).map_err(|_| Unreadable(String::new()))?;
    let request = Request { name, body, context };
    modules.iter().find_map(|module| module(&request)).ok_or_else(|| Unreadable(name.to_owned()))
}

//! The jobs that the page hands to its workers. Internal to the site: not a stable interface.
//!
//! A job is a value that crosses to a worker as bytes, runs there, and comes back as its output.

pub mod city;
pub mod decide;
pub mod files;
pub mod reasons;
pub mod simulate;
pub mod workshop;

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

/// What a running job can ask of its worker.
pub struct Context(js_sys::Function);

impl Context {
    /// Tells the page what share of the job is done, from 0 to 1.
    pub fn progress(&self, share: f64) {
        // Progress is a courtesy: failing to report it must not fail the job.
        let _ = self.0.call1(&wasm_bindgen::JsValue::NULL, &share.into());
    }

    /// A function that turns true once `seconds` have passed.
    pub fn deadline(&self, seconds: f64) -> impl FnMut() -> bool + use<> {
        let end = js_sys::Date::now() + seconds * 1000.0;
        move || js_sys::Date::now() >= end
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

/// Runs an encoded job with the first of `modules` that knows it.
pub fn answer(
    job: &[u8],
    progress: js_sys::Function,
    modules: &[Module],
) -> Result<Vec<u8>, wasm_bindgen::JsError> {
    let (name, body) = postcard::take_from_bytes(job)?;
    let request = Request { name, body, context: Context(progress) };
    let output = modules.iter().find_map(|module| module(&request));
    output.ok_or_else(|| wasm_bindgen::JsError::new(&format!("the job {name} could not be read")))
}

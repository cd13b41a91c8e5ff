//! Reading and writing files.

use std::sync::Arc;

use knapsack_engine::{Decision, Scenario};
use knapsack_formats::{
    Options, export,
    internal::{Preview, preview, template},
    link,
};
use serde::{Deserialize, Serialize};

use crate::{Context, Job, Program, Request};

/// Reads a file of any kind.
#[derive(Clone, Serialize, Deserialize)]
pub struct Read {
    /// The file's name.
    pub name: String,
    /// Its content.
    pub bytes: Arc<serde_bytes::ByteBuf>,
    /// What the user says about it.
    pub options: Options,
}

impl Read {
    /// Reads a file of which nothing more is known.
    pub fn new(name: String, bytes: Vec<u8>) -> Self {
        Self { name, bytes: Arc::new(bytes.into()), options: Options::default() }
    }
}

impl Job for Read {
    const NAME: &'static str = "read";
    const PROGRAM: Program = Program::Files;
    type Output = Preview;

    fn run(self, context: &Context) -> Preview {
        preview(&self.name, &self.bytes, &self.options, &mut |share| context.progress(share.into()))
    }
}

/// Writes a spreadsheet.
#[derive(Serialize, Deserialize)]
pub enum Write {
    /// A scenario and its result, if it has one, as CSV.
    Csv(Arc<Scenario>, Option<Decision>),
    /// The same as a workbook.
    Xlsx(Arc<Scenario>, Option<Decision>),
    /// A workbook to fill in.
    Template,
}

impl Job for Write {
    const NAME: &'static str = "write";
    const PROGRAM: Program = Program::Files;
    type Output = Result<serde_bytes::ByteBuf, String>;

    fn run(self, _: &Context) -> Self::Output {
        let bytes = match self {
            Self::Csv(scenario, decision) => Ok(export::csv(&scenario, decision.as_slice())),
            Self::Xlsx(scenario, decision) => export::xlsx(&scenario, decision.as_slice()),
            Self::Template => template(),
        };
        bytes.map(Into::into).map_err(|error| error.to_string())
    }
}

/// Packs a scenario for a link, unless it is past the limit.
#[derive(Serialize, Deserialize)]
pub struct Pack(pub Arc<Scenario>);

impl Job for Pack {
    const NAME: &'static str = "pack";
    const PROGRAM: Program = Program::Files;
    type Output = Option<String>;

    fn run(self, _: &Context) -> Self::Output {
        link::encode(&self.0).ok()
    }
}

/// Runs the request if it is one of this module's jobs.
pub fn answer(request: &Request) -> Option<Vec<u8>> {
    request.try_as::<Read>().or_else(|| request.try_as::<Write>()).or_else(|| request.try_as::<Pack>())
}

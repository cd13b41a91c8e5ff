//! Reading and writing files.

use std::sync::Arc;

use knapsack_engine::{Decision, Scenario};
use knapsack_formats::{
    Options, export,
    internal::{Preview, Written, election, preview, template},
    link,
};
use knapsack_messages::Language;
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
    /// Stands for the page's language, in which columns without a header are named.
    is_pseudo: bool,
}

impl Read {
    /// Reads a file of which nothing more is known. An election is read as the city ran it.
    pub fn new(name: String, bytes: Vec<u8>, language: Language) -> Self {
        let mut options = Options::default();
        options.as_city = true;
        Self { name, bytes: Arc::new(bytes.into()), options, is_pseudo: language.is_pseudo }
    }
}

impl Job for Read {
    const NAME: &'static str = "read";
    const PROGRAM: Program = Program::Files;
    type Output = Preview;

    fn run(self, context: &Context) -> Preview {
        speak(self.is_pseudo);
        preview(&self.name, &self.bytes, &self.options, &mut |share| context.progress(share.into()))
    }
}

/// A spreadsheet to write.
#[derive(Serialize, Deserialize)]
pub enum Write {
    /// A scenario and its result, if it has one, as CSV.
    Csv(Arc<Scenario>, Option<Decision>),
    /// The same as a workbook.
    Xlsx(Arc<Scenario>, Option<Decision>),
    /// A workbook to fill in.
    Template,
}

impl Write {
    /// The job that writes it with this language's words.
    pub fn in_language(self, language: Language) -> Writing {
        Writing { spreadsheet: self, is_pseudo: language.is_pseudo }
    }
}

/// Writes a spreadsheet, or says why it cannot.
#[derive(Serialize, Deserialize)]
pub struct Writing {
    spreadsheet: Write,
    is_pseudo: bool,
}

impl Job for Writing {
    const NAME: &'static str = "write";
    const PROGRAM: Program = Program::Files;
    type Output = Result<serde_bytes::ByteBuf, String>;

    fn run(self, _: &Context) -> Self::Output {
        speak(self.is_pseudo);
        let bytes = match self.spreadsheet {
            Write::Csv(scenario, decision) => Ok(export::csv(&scenario, decision.as_slice())),
            Write::Xlsx(scenario, decision) => export::xlsx(&scenario, decision.as_slice()),
            Write::Template => template(),
        };
        bytes.map(Into::into).map_err(|error| error.message())
    }
}

/// Writes a Pabulib file, if there are ballots.
#[derive(Serialize, Deserialize)]
pub struct WriteElection {
    /// With its ballots.
    pub scenario: Scenario,
    /// Its result, if it has one.
    pub decision: Option<Decision>,
    /// Stands for the page's language.
    pub is_pseudo: bool,
}

impl Job for WriteElection {
    const NAME: &'static str = "write-election";
    const PROGRAM: Program = Program::Files;
    type Output = Option<Written>;

    fn run(self, _: &Context) -> Self::Output {
        speak(self.is_pseudo);
        election(&self.scenario, self.decision.as_ref())
    }
}

/// Packs a scenario for a link, unless it needs more room.
#[derive(Serialize, Deserialize)]
pub struct Pack {
    /// With its ballots.
    pub scenario: Scenario,
    /// The most letters.
    pub room: usize,
}

/// The end of a link.
#[derive(Debug, Serialize, Deserialize)]
pub struct Packed {
    /// The scenario.
    pub text: String,
    /// Whether an election's single voters were left out to make it fit.
    pub lacks_voters: bool,
}

impl Job for Pack {
    const NAME: &'static str = "pack";
    const PROGRAM: Program = Program::Files;
    type Output = Option<Packed>;

    fn run(mut self, _: &Context) -> Self::Output {
        let encode = |scenario: &Scenario| link::encode(scenario).ok().filter(|text| text.len() <= self.room);
        let log = self.scenario.log();
        // Each different answer takes more than a letter, so a city's need not be tried.
        if let Some(text) = (log.len() <= self.room).then(|| encode(&self.scenario)).flatten() {
            let has_voters = || link::decode(&text).is_ok_and(|opened| opened.scenario.log().has_voters());
            return Some(Packed { lacks_voters: log.has_voters() && !has_voters(), text });
        }
        if !log.has_voters() {
            return None;
        }
        self.scenario.forget_log();
        Some(Packed { text: encode(&self.scenario)?, lacks_voters: true })
    }
}

fn speak(is_pseudo: bool) {
    Language { is_pseudo, ..Language::ENGLISH }.speak();
}

/// Runs the request if it is one of this module's jobs.
pub fn answer(request: &Request) -> Option<Vec<u8>> {
    request
        .try_as::<Read>()
        .or_else(|| request.try_as::<Writing>())
        .or_else(|| request.try_as::<WriteElection>())
        .or_else(|| request.try_as::<Pack>())
}

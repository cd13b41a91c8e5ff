//! Opening a file of any kind. Its content tells the kind; its name only settles what the content leaves open.

use std::{collections::BTreeMap, fs::File, io::Read, path::Path};

use knapsack_engine::{
    Money, Scale, Scenario,
    ballots::{Log, Responses},
};
use serde::{Deserialize, Serialize};

use crate::{
    Election, Limit, Listing, Notice, Problem, ReadError,
    fault::{Fault, OtherFormat},
    json,
    notice::Remark,
    pabulib,
    records::unix_lines,
    table::{self, Choices, Found, Layout, Report, Role},
    text,
    typed::DecimalMark,
    workbook::Workbook,
};

/// What the user says about a file. Each setting overrides the file, or what would be guessed from it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Options {
    /// The budget. A score table usually has none of its own.
    pub budget: Option<Money>,
    /// The range of the scores.
    pub scale: Option<Scale>,
    /// The column that forms the groups of an election or a form, or `none` for one group of all.
    pub group_by: Option<String>,
    /// The name of the workbook's sheet to read.
    pub sheet: Option<String>,
    /// How to read a table's numbers that could mean two things, such as `1,200`.
    pub decimal_mark: Option<DecimalMark>,
    /// Whether an election gets the city's own rule, threshold and caps.
    #[doc(hidden)]
    pub as_city: bool,
    /// Whether a table's projects run across the top.
    #[doc(hidden)]
    pub swapped: Option<bool>,
    /// What a table's columns hold, by `Column::index`.
    #[doc(hidden)]
    pub roles: BTreeMap<u32, Role>,
    /// The rest of what the user says about a table.
    #[doc(hidden)]
    pub choices: Choices,
}

/// A file that was read.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Opened {
    /// What it holds.
    pub scenario: Scenario,
    /// What the user should be told about how it was read.
    pub notices: Vec<Notice>,
    /// For a Pabulib file, its voters.
    pub election: Option<Election>,
    /// The notices as data.
    #[doc(hidden)]
    pub remarks: Vec<Remark>,
}

impl Opened {
    pub(crate) fn new(
        scenario: Scenario,
        remarks: Vec<impl Into<Remark>>,
        election: Option<Election>,
    ) -> Self {
        let mut opened = Self { scenario, notices: Vec::new(), election, remarks: Vec::new() };
        opened.append(remarks);
        opened
    }

    /// Adds remarks, and their notices.
    pub(crate) fn append(&mut self, remarks: impl IntoIterator<Item = impl Into<Remark>>) {
        for remark in remarks {
            let remark = remark.into();
            self.notices.push(remark.notice());
            self.remarks.push(remark);
        }
    }

    /// Puts remarks before the others.
    fn prepend(&mut self, remarks: Vec<Remark>) {
        self.notices.splice(..0, remarks.iter().map(Remark::notice));
        self.remarks.splice(..0, remarks);
    }
}

/// A file as far as it could be read, for a user who may want to change the [`Options`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Preview {
    /// For a table, how it was taken, even if it then could not be read.
    pub layout: Option<Layout>,
    /// What [`open`] gives, but with a blank or zero for whatever the [`Layout`] lacks, and before responses are counted.
    pub opened: Result<Opened, ReadError>,
    /// Those of a form.
    pub responses: Option<Responses>,
}

impl Preview {
    /// The first thing that only the user can put right, other than a missing budget.
    pub fn obstacle(&self) -> Option<ReadError> {
        let layout = self.layout.as_ref()?;
        let undecided = layout.doubts.iter().find(|doubt| doubt.taken.is_none()).map(|doubt| {
            let answers = doubt.answers.iter().map(|(answer, _)| format!("\"{answer}\""));
            Fault::Undecided(doubt.label.clone(), answers.collect()).into()
        });
        undecided.or_else(|| Some(layout.unread.first()?.error.clone()))
    }

    /// What [`open`] gives.
    ///
    /// # Errors
    /// As [`open`].
    pub fn finish(self) -> Result<Opened, ReadError> {
        let obstacle = self.obstacle();
        let mut opened = self.opened?;
        obstacle.map_or(Ok(()), Err)?;
        if self.layout.is_some_and(|layout| layout.lacks_budget) {
            return Err(Problem::NoBudget.into());
        }
        if let Some(responses) = self.responses {
            let mut log = Log::default();
            log.add_responses(&responses, None);
            opened.scenario.recount(&log);
            opened.scenario.put_log(log);
        }
        Ok(opened)
    }
}

/// Reads a scenario file, a score table or a Pabulib election.
///
/// # Errors
/// If the file is of another kind, damaged or past a [`Limit`], or lacks a budget or a cost. [`Problem`] lists the causes.
pub fn open(name: &str, bytes: &[u8], options: &Options) -> Result<Opened, ReadError> {
    preview(name, bytes, options, &mut |_| {}).finish()
}

/// Like [`open`], from disk. A file past the size limit is refused without being loaded.
///
/// # Errors
/// As [`open`], or [`Problem::Io`] if the file cannot be read from disk.
pub fn open_path(path: &Path, options: &Options) -> Result<Opened, ReadError> {
    preview_path(path, options)?.finish()
}

/// Like [`preview`], from disk.
///
/// # Errors
/// If the file cannot be read from disk, or is past the size limit.
pub fn preview_path(path: &Path, options: &Options) -> Result<Preview, ReadError> {
    let failed = |error: std::io::Error| Problem::Io(error.to_string());
    let file = File::open(path).map_err(failed)?;
    Limit::File.check(file.metadata().map_err(failed)?.len())?;
    let mut bytes = Vec::new();
    // A pipe does not know its length.
    file.take(Limit::File.most() as u64 + 1).read_to_end(&mut bytes).map_err(failed)?;
    Ok(preview(&path.file_name().unwrap_or_default().to_string_lossy(), &bytes, options, &mut |_| {}))
}

/// Like [`open`], and tells how a table was taken. `progress` hears what share of a long file has been read.
pub fn preview(name: &str, bytes: &[u8], options: &Options, progress: &mut dyn FnMut(f32)) -> Preview {
    let (stem, extension) = name.rsplit_once('.').unwrap_or((name, ""));
    let (mut report, mut is_table, mut responses) = (Report::default(), false, None);
    let content = read(&extension.to_lowercase(), bytes, options, progress, &mut report, &mut is_table);
    let Report { layout, mut remarks, released } = report;
    let opened = content.and_then(|content| {
        let mut opened = match content {
            Content::Other(opened) => opened,
            Content::Table(Found { mut scenario, responses: found, .. }) => {
                if scenario.title.is_empty() {
                    stem.clone_into(&mut scenario.title);
                }
                responses = found;
                remarks.extend(layout.doubts.iter().cloned().map(Remark::Doubt));
                Opened { scenario, notices: released, election: None, remarks: Vec::new() }
            }
        };
        if options.group_by.is_some() && opened.election.is_none() && responses.is_none() {
            return Err(Problem::NoVoters.into());
        }
        let scenario = &mut opened.scenario;
        scenario.budget = options.budget.unwrap_or(scenario.budget);
        scenario.scale = options.scale.or(scenario.scale);
        let off_scale = off_scale(scenario, responses.as_ref());
        opened.prepend(remarks);
        if !off_scale.is_empty() {
            opened.append([Notice::OffScale(off_scale)]);
        }
        Ok(opened)
    });
    Preview { layout: is_table.then_some(layout), opened, responses }
}

enum Content {
    Table(Found),
    Other(Opened),
}

fn read(
    extension: &str,
    bytes: &[u8],
    options: &Options,
    progress: &mut dyn FnMut(f32),
    report: &mut Report,
    is_table: &mut bool,
) -> Result<Content, ReadError> {
    Limit::File.check(bytes.len())?;
    if let Some(workbook) = Workbook::open(bytes)? {
        *is_table = true;
        return table::from_workbook(workbook, options, report, progress).map(Content::Table);
    }
    if let Some((_, kind)) = OTHER_KINDS.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err((*kind).into());
    }
    let decoded = text::decode(bytes, options.choices.encoding.as_deref(), report)?;
    let text = unix_lines(text::trim(&decoded));
    let start = text.trim_start().chars().take(20).collect::<String>().to_lowercase();
    let is_named_table = ["csv", "tsv"].contains(&extension);
    if start.is_empty() {
        Err(Problem::Empty.into())
    } else if ["<!doctype", "<html", "<?xml", "<table"].iter().any(|tag| start.starts_with(tag)) {
        Err(OtherFormat::Markup.into())
    } else if extension == "json" || (start.starts_with('{') && !is_named_table) {
        json::read(&text).map(Content::Other)
    } else if extension == "pb" || pabulib::is_election(&text) {
        pabulib::read(&text, options, progress).map(Content::Other)
    } else {
        *is_table = true;
        table::from_text(&text, options, report, progress).map(Content::Table)
    }
}

const OTHER_KINDS: [(&[u8], OtherFormat); 5] = [
    (b"%PDF", OtherFormat::Pdf),
    (b"\x89PNG", OtherFormat::Picture),
    (b"\xff\xd8\xff", OtherFormat::Picture),
    (b"\x1f\x8b", OtherFormat::Gzip),
    (b"{\\rtf", OtherFormat::RichText),
];

fn off_scale(scenario: &Scenario, responses: Option<&Responses>) -> Listing {
    let mut projects = Listing::default();
    let Some(Scale { worst, best }) = scenario.scale else { return projects };
    let scale = worst.min(best)..=worst.max(best);
    for project in &scenario.projects {
        if project.scores.iter().any(|(_, score)| !scale.contains(&score)) {
            projects.quote(&project.name);
        }
    }
    for responses in responses.iter().filter(|responses| responses.kind.terms().is_some()) {
        let off =
            responses.rows.iter().flat_map(|row| &row.marks).filter(|(_, score)| !scale.contains(score));
        off.filter_map(|(project, _)| responses.projects[*project as usize].as_ref())
            .for_each(|id| projects.quote(id));
    }
    projects
}

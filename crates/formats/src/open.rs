//! Opening a file of any kind. Its content tells the kind; its name only settles what the content leaves open.

use std::{collections::BTreeMap, fs::File, io::Read, path::Path};

use knapsack_engine::{Money, Scale, Scenario};
use serde::{Deserialize, Serialize};

use crate::{
    Election, Limit, Listing, Notice, Problem, ReadError,
    fault::OtherFormat,
    json,
    notice::Remark,
    pabulib,
    records::unix_lines,
    table::{self, Layout, Role},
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
    /// The voter column that forms an election's groups, or `none` for one group of all.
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
    /// The notices as data, in the same order.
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

    /// Puts notices before the others.
    pub(crate) fn prepend(&mut self, notices: Vec<Notice>) {
        self.remarks.splice(..0, notices.iter().cloned().map(Remark::Plain));
        self.notices.splice(..0, notices);
    }
}

/// A file as far as it could be read, for a user who may want to change the [`Options`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Preview {
    /// For a table, how it was taken, even if it then could not be read.
    pub layout: Option<Layout>,
    /// What [`open`] gives, except that a budget or cost that the [`Layout`] lacks is zero.
    pub opened: Result<Opened, ReadError>,
}

/// Reads a scenario file, a score table or a Pabulib election.
///
/// # Errors
/// If the file is of another kind, damaged or past a [`Limit`], or lacks a budget or a cost. [`Problem`] lists the causes.
pub fn open(name: &str, bytes: &[u8], options: &Options) -> Result<Opened, ReadError> {
    let Preview { layout, opened } = preview(name, bytes, options, &mut |_| {});
    let opened = opened?;
    let layout = layout.unwrap_or_default();
    match layout.lacks_costs.into_iter().next() {
        Some((_, refusal)) => Err(refusal),
        None if layout.lacks_budget => Err(Problem::NoBudget.into()),
        None => Ok(opened),
    }
}

/// Like [`open`], from disk. A file past the size limit is refused without being loaded.
///
/// # Errors
/// As [`open`], or [`Problem::Io`] if the file cannot be read from disk.
pub fn open_path(path: &Path, options: &Options) -> Result<Opened, ReadError> {
    let failed = |error: std::io::Error| Problem::Io(error.to_string());
    let file = File::open(path).map_err(failed)?;
    Limit::File.check(file.metadata().map_err(failed)?.len())?;
    let mut bytes = Vec::new();
    // A pipe does not know its length.
    file.take(Limit::File.most() as u64 + 1).read_to_end(&mut bytes).map_err(failed)?;
    open(&path.file_name().unwrap_or_default().to_string_lossy(), &bytes, options)
}

/// Like [`open`], and tells how a table was taken. `progress` hears what share of a long file has been read.
pub fn preview(name: &str, bytes: &[u8], options: &Options, progress: &mut dyn FnMut(f32)) -> Preview {
    let (stem, extension) = name.rsplit_once('.').unwrap_or((name, ""));
    let (mut layout, mut notices) = (None, Vec::new());
    let opened = read(&extension.to_lowercase(), bytes, options, progress, &mut layout, &mut notices);
    let opened = opened.and_then(|mut opened| {
        if options.group_by.is_some() && opened.election.is_none() {
            return Err(Problem::NoVoters.into());
        }
        let scenario = &mut opened.scenario;
        if layout.is_some() {
            scenario.title = stem.to_owned();
        }
        scenario.budget = options.budget.unwrap_or(scenario.budget);
        scenario.scale = options.scale.or(scenario.scale);
        let off_scale = off_scale(scenario);
        opened.prepend(notices);
        if !off_scale.is_empty() {
            opened.append([Notice::OffScale(off_scale)]);
        }
        Ok(opened)
    });
    Preview { layout, opened }
}

fn read(
    extension: &str,
    bytes: &[u8],
    options: &Options,
    progress: &mut dyn FnMut(f32),
    layout: &mut Option<Layout>,
    notices: &mut Vec<Notice>,
) -> Result<Opened, ReadError> {
    Limit::File.check(bytes.len())?;
    if let Some(workbook) = Workbook::open(bytes)? {
        return table::from_workbook(workbook, options, layout, progress);
    }
    if let Some((_, kind)) = OTHER_KINDS.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err((*kind).into());
    }
    let decoded = text::decode(bytes, notices)?;
    let text = unix_lines(text::trim(&decoded));
    let start = text.trim_start().chars().take(20).collect::<String>().to_lowercase();
    let is_table = ["csv", "tsv"].contains(&extension);
    if start.is_empty() {
        Err(Problem::Empty.into())
    } else if ["<!doctype", "<html", "<?xml", "<table"].iter().any(|tag| start.starts_with(tag)) {
        Err(OtherFormat::Markup.into())
    } else if extension == "json" || (start.starts_with('{') && !is_table) {
        json::read(&text)
    } else if extension == "pb" || pabulib::is_election(&text) {
        pabulib::read(&text, options, progress)
    } else {
        table::from_text(&text, options, layout, progress)
    }
}

const OTHER_KINDS: [(&[u8], OtherFormat); 5] = [
    (b"%PDF", OtherFormat::Pdf),
    (b"\x89PNG", OtherFormat::Picture),
    (b"\xff\xd8\xff", OtherFormat::Picture),
    (b"\x1f\x8b", OtherFormat::Gzip),
    (b"{\\rtf", OtherFormat::RichText),
];

fn off_scale(scenario: &Scenario) -> Listing {
    let mut projects = Listing::default();
    let Some(Scale { worst, best }) = scenario.scale else { return projects };
    let scale = worst.min(best)..=worst.max(best);
    for project in &scenario.projects {
        if project.scores.iter().any(|(_, score)| !scale.contains(&score)) {
            projects.quote(&project.name);
        }
    }
    projects
}

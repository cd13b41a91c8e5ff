//! Pabulib elections: three sections of separated values, META, PROJECTS and VOTES.

mod grouping;
mod projects;
mod tally;

use std::collections::BTreeMap;

use csv::StringRecord;
use knapsack_engine::{Money, Scenario};
use serde::{Deserialize, Serialize};

use self::{projects::Projects, tally::Tally};
use crate::{
    Limit, Listing, Notice, Opened, Options, Place, Problem, ReadError,
    error::excerpt,
    numeral::{Numeral, trim},
    records::{Record, Records},
    table::grouping_reading,
    typed::CellError,
};

/// What a Pabulib file says about its voters. Each group's weight is its number of voters.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Election {
    /// `approval`, `choose-1`, `cumulative`, `scoring` or `ordinal`.
    pub vote_type: String,
    /// The number of voters.
    pub voters: usize,
    /// The columns that they can be grouped by.
    pub columns: Vec<String>,
    /// The one that they were grouped by, if any.
    pub grouped_by: Option<String>,
}

const SEPARATORS: [char; 3] = [';', '\t', ','];

pub(crate) fn is_election(text: &str) -> bool {
    let first = text.trim_start().lines().next().unwrap_or_default();
    trim(first.trim_end_matches(SEPARATORS)).trim_matches('"').eq_ignore_ascii_case("META")
}

/// The name of the section that this row opens. A spreadsheet pads it with empty cells.
fn title(cells: &StringRecord) -> Option<&'static str> {
    let first = trim(cells.get(0)?);
    let title = ["META", "PROJECTS", "VOTES"].into_iter().find(|title| title.eq_ignore_ascii_case(first))?;
    cells.iter().skip(1).all(|cell| trim(cell).is_empty()).then_some(title)
}

/// A section's column names, in lower case.
struct Columns(Vec<String>, usize);

impl Columns {
    fn new(record: &Record) -> Self {
        Self(record.cells.iter().map(|name| trim(name).to_lowercase()).collect(), record.line)
    }

    fn find(&self, name: &str) -> Option<usize> {
        self.0.iter().position(|column| column == name)
    }

    fn require(&self, name: &str) -> Result<usize, ReadError> {
        self.find(name)
            .ok_or_else(|| Problem::Missing(format!("the column \"{name}\"")).at(Place::Line(self.1)))
    }

    /// A row with too many cells has an unquoted separator, and its later cells are under the wrong columns.
    fn check(&self, record: &Record) -> Result<(), ReadError> {
        let (found, expected) = (record.cells.len(), self.0.len());
        if record.cells.iter().skip(expected).all(|cell| trim(cell).is_empty()) {
            return Ok(());
        }
        Err(Problem::RowLength { found, expected }.at(Place::Line(record.line)))
    }
}

fn cell<'r>(record: &Record<'r>, column: Option<usize>) -> &'r str {
    column.and_then(|column| record.cells.get(column)).map_or("", trim)
}

fn field(line: usize, name: &str) -> Place {
    Place::Field(line, format!("\"{name}\""))
}

/// The META section: each key's value and line.
#[derive(Default)]
struct Meta(BTreeMap<String, (String, usize)>);

impl Meta {
    /// More keys than this are not kept; a real file has some thirty.
    const MOST: usize = 1000;

    fn add(&mut self, record: &Record) {
        let parts: Vec<&str> =
            record.cells.iter().skip(1).map(trim).filter(|part| !part.is_empty()).collect();
        if !parts.is_empty() && self.0.len() < Self::MOST {
            self.0.insert(cell(record, Some(0)).to_lowercase(), (parts.join("; "), record.line));
        }
    }

    fn text(&self, key: &str) -> &str {
        self.0.get(key).map_or("", |(value, _)| value)
    }

    fn require(&self, key: &str) -> Result<(&str, Place), ReadError> {
        let (value, line) =
            self.0.get(key).ok_or_else(|| Problem::Missing(format!("\"{key}\" in the META section")))?;
        Ok((value, field(*line, key)))
    }

    /// The keys that cap spending on a part of the projects, such as `budget_per_category`.
    fn caps(&self) -> Listing {
        let mut caps = Listing::default();
        self.0.keys().filter(|key| key.starts_with("budget_per_")).for_each(|key| caps.quote(key));
        caps
    }

    fn check_count(&self, key: &str, what: &str, found: usize, notices: &mut Vec<Notice>) {
        let stated = self.text(key).parse().ok().filter(|stated| *stated != found);
        notices.extend(stated.map(|stated| Notice::Count { what: what.into(), stated, found }));
    }
}

/// Reads amounts, and remembers what the user should be told about them.
#[derive(Default)]
struct Amounts {
    guessed: Listing,
    rounded: Listing,
}

impl Amounts {
    fn read(&mut self, text: &str, column: &str, options: &Options) -> Result<Money, Problem> {
        let unreadable = |error: CellError| Problem::value(text, error.for_amount());
        let numeral = Numeral::parse(text).map_err(unreadable)?;
        let is_guess = numeral.is_ambiguous() && options.decimal_mark.is_none();
        let mark = options.decimal_mark.unwrap_or(grouping_reading(text));
        let (amount, rounded) = numeral.value(mark).amount().map_err(unreadable)?;
        if is_guess {
            self.guessed.push(format!("{} in \"{column}\" as {amount}", excerpt(text)));
        }
        if rounded {
            self.rounded.push(excerpt(text));
        }
        Ok(amount)
    }
}

/// Unless the user chose it, a column that is blank for every voter does not form the groups.
pub(crate) fn read(
    text: &str,
    options: &Options,
    progress: &mut dyn FnMut(f32),
) -> Result<Opened, ReadError> {
    let mut opened = read_grouped(text, options, progress)?;
    for column in ["district", "none"].into_iter().filter(|_| options.group_by.is_none()) {
        let is_blank = matches!(&opened.scenario.groups[..], [only] if only.name == grouping::UNKNOWN);
        let mut columns = opened.election.iter().flat_map(|election| &election.columns);
        if is_blank && (column == "none" || columns.any(|other| other == column)) {
            opened =
                read_grouped(text, &Options { group_by: Some(column.into()), ..options.clone() }, progress)?;
        }
    }
    Ok(opened)
}

fn read_grouped(text: &str, options: &Options, progress: &mut dyn FnMut(f32)) -> Result<Opened, ReadError> {
    // The first separator in the file follows "META" or "key", and so is not part of any text.
    let separator = text.chars().find(|letter| SEPARATORS.contains(letter)).filter(|_| is_election(text));
    let mut records = Records::new(text, separator.unwrap_or(';') as u8);
    let (mut meta, mut amounts, mut projects) = (Meta::default(), Amounts::default(), Projects::default());
    let (mut section, mut columns, mut tally) = ("", None::<Columns>, None::<Tally>);
    while let Some(record) = records.next() {
        if record.cells.iter().all(|cell| trim(cell).is_empty()) {
            continue;
        }
        if let Some(title) = title(record.cells) {
            if tally.is_some() {
                return Err(
                    Problem::unexpected(title, "one election, with VOTES last").at(Place::Line(record.line))
                );
            }
            (section, columns) = (title, None);
            continue;
        }
        match (section, &columns, &mut tally) {
            ("", ..) => {}
            ("META", ..) => meta.add(&record),
            (_, Some(columns), Some(tally)) => {
                columns.check(&record)?;
                tally.add(&record, &projects)?;
                if record.row % 8192 == 0 {
                    progress(record.progress);
                }
            }
            (_, Some(columns), None) => projects.add(columns, &record, &mut amounts, options)?,
            (_, None, _) => {
                let header = columns.insert(Columns::new(&record));
                if section == "VOTES" {
                    let voters = text
                        .lines()
                        .skip(record.line)
                        .filter(|line| !line.trim_matches(SEPARATORS).is_empty());
                    Limit::Voters.check(voters.take(Limit::Voters.most() + 1).count())?;
                    tally = Some(Tally::new(&meta, header, options)?);
                }
            }
        }
    }
    let missing = |name: &str| Problem::Missing(format!("the {name} section of a Pabulib file"));
    if meta.0.is_empty() || projects.len() == 0 {
        return Err(missing(if meta.0.is_empty() { "META" } else { "PROJECTS" }).into());
    }
    finish(&meta, projects, tally.ok_or_else(|| missing("VOTES"))?, amounts, options)
}

fn finish(
    meta: &Meta,
    projects: Projects,
    tally: Tally,
    mut amounts: Amounts,
    options: &Options,
) -> Result<Opened, ReadError> {
    let mut scenario = Scenario::new(match options.budget {
        Some(budget) => budget,
        None => {
            let (budget, place) = meta.require("budget")?;
            amounts.read(budget, "budget", options).map_err(|problem| problem.at(place))?
        }
    });
    let mut notices = Vec::new();
    scenario.projects = projects.finish(&mut notices);
    let election = tally.finish(&mut scenario, &mut notices);
    scenario.title = meta.text("description").into();
    scenario.currency = meta.text("currency").into();
    let score = match election.vote_type.as_str() {
        "approval" | "choose-1" => "A score is the share of voters who chose the project: 0.25 is a quarter.",
        _ => "Scores are mean points per voter.",
    };
    scenario.note = format!("A Pabulib election. {score} {}", meta.text("acknowledgments")).trim_end().into();
    if scenario.projects.iter().any(|project| project.city_funded.is_some()) {
        scenario.city_method =
            Some(Some(meta.text("rule")).filter(|rule| !rule.is_empty()).unwrap_or("unknown").into());
    }
    meta.check_count("num_projects", "projects", scenario.projects.len(), &mut notices);
    meta.check_count("num_votes", "voters", election.voters, &mut notices);
    meta.caps().report(Notice::Caps, &mut notices);
    amounts.guessed.report(Notice::Notation, &mut notices);
    amounts.rounded.report(Notice::Rounded, &mut notices);
    Ok(Opened { scenario, notices, election: Some(election) })
}

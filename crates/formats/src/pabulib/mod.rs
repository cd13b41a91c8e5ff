//! Pabulib elections: three sections of separated values, META, PROJECTS and VOTES.

mod city;
mod grouping;
mod meta;
mod profiles;
mod projects;
mod votes;

use csv::StringRecord;
use knapsack_engine::{Money, Scenario, Turnout, ballots::Kind};
use knapsack_messages::{sentences, t};
use serde::{Deserialize, Serialize};

pub use self::grouping::regroup;
use self::{meta::Meta, projects::Projects, votes::Votes};
use crate::{
    Limit, Listing, Notice, Opened, Options, Place, Problem, ReadError,
    error::excerpt,
    fault::{Expected, Fault},
    listing::Listed,
    notice::Remark,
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

/// The key by which a file that was saved here names the voter column that formed its groups.
pub(crate) const GROUP_BY: &str = "group_by";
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
        self.find(name).ok_or_else(|| Fault::MissingColumn(name.into()).at(Place::Line(self.1)))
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
            self.guessed.push(Listed::UnderKey {
                text: excerpt(text),
                key: column.into(),
                taken: amount.to_string(),
            });
        }
        if rounded {
            self.rounded.push(Listed::Number(excerpt(text)));
        }
        Ok(amount)
    }
}

pub(crate) fn read(
    text: &str,
    options: &Options,
    progress: &mut dyn FnMut(f32),
) -> Result<Opened, ReadError> {
    // The first separator in the file follows "META" or "key", and so is not part of any text.
    let separator = text.chars().find(|letter| SEPARATORS.contains(letter)).filter(|_| is_election(text));
    let mut records = Records::new(text, separator.unwrap_or(';') as u8);
    let (mut meta, mut amounts, mut projects) = (Meta::default(), Amounts::default(), Projects::default());
    let (mut section, mut columns, mut votes) = ("", None::<Columns>, None::<Votes>);
    while let Some(record) = records.next() {
        if record.cells.iter().all(|cell| trim(cell).is_empty()) {
            continue;
        }
        if let Some(title) = title(record.cells) {
            if votes.is_some() {
                return Err(Fault::unexpected(title, Expected::OneElection).at(Place::Line(record.line)));
            }
            (section, columns) = (title, None);
            continue;
        }
        match (section, &columns, &mut votes) {
            ("", ..) => {}
            ("META", ..) => meta.add(&record),
            (_, Some(columns), Some(votes)) => {
                columns.check(&record)?;
                votes.add(&record, &projects)?;
                if record.row % 8192 == 0 {
                    progress(record.progress);
                }
            }
            (_, Some(columns), None) => projects.add(columns, &record, &mut amounts, options)?,
            (_, None, _) => {
                let header = columns.insert(Columns::new(&record));
                if section == "VOTES" {
                    let own = Some(meta.text(GROUP_BY))
                        .filter(|name| !name.is_empty() && header.find(name).is_some());
                    votes = Some(Votes::new(&meta, header, options.group_by.as_deref().or(own))?);
                    let voters = text
                        .lines()
                        .skip(record.line)
                        .filter(|line| !line.trim_matches(SEPARATORS).is_empty());
                    Limit::Voters.check(voters.take(Limit::Voters.most() + 1).count())?;
                }
            }
        }
    }
    let missing = |name: &str| Fault::MissingSection(name.into());
    if meta.is_empty() || projects.len() == 0 {
        return Err(missing(if meta.is_empty() { "META" } else { "PROJECTS" }).into());
    }
    finish(&meta, projects, votes.ok_or_else(|| missing("VOTES"))?, amounts, options)
}

fn finish(
    meta: &Meta,
    mut projects: Projects,
    mut votes: Votes,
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
    let stated = std::mem::take(&mut projects.stated);
    scenario.projects = projects.finish(&mut notices);
    let mut on_grouping = Vec::new();
    std::mem::take(&mut votes.unlisted).report(Notice::UnlistedProjects, &mut notices);
    let election = add_voters(&mut scenario, votes, options, &mut on_grouping)?;
    scenario.title = meta.text("description").into();
    scenario.currency = meta.text("currency").into();
    scenario.note = sentences([t!(voters_note), meta.text("acknowledgments").into()]);
    if scenario.projects.iter().any(|project| project.city_funded.is_some()) {
        scenario.city_method = Some(meta.rule().into());
    }
    let mut remarks: Vec<Remark> = notices.into_iter().map(Remark::Plain).collect();
    meta.check_counts(scenario.projects.len(), election.voters, &mut remarks);
    if options.as_city {
        city::apply(meta, &stated, &mut scenario, &mut remarks);
    } else {
        city::remark(meta, &scenario, &mut remarks);
    }
    amounts.guessed.report(Notice::Notation, &mut remarks);
    amounts.rounded.report(Notice::Rounded, &mut remarks);
    remarks.extend(on_grouping.into_iter().map(Remark::Plain));
    Ok(Opened::new(scenario, remarks, Some(election)))
}

/// Gives the scenario its ballots, its groups and their scores.
fn add_voters(
    scenario: &mut Scenario,
    mut votes: Votes,
    options: &Options,
    notices: &mut Vec<Notice>,
) -> Result<Election, ReadError> {
    let projects = scenario.projects.len();
    let spreads = votes.profiles.spreads(projects);
    let column = match options.group_by {
        None if votes.profiles.chosen.is_none() => {
            grouping::usual(&votes.profiles, &spreads, projects, notices)
        }
        _ => votes.profiles.chosen,
    };
    let grouped_by = column.map(|column| votes.profiles.name(column).to_owned());
    if let Some(column) = column.filter(|&column| spreads[column].merges_lists) {
        Limit::check_shape(projects, spreads[column].groups)?;
        notices.insert(0, Notice::MergedLists(excerpt(votes.profiles.name(column))));
    }
    let is_kept = |&place: &usize| {
        let spread = &spreads[place];
        Some(place) == column || (spread.is_harmless && Limit::check_shape(projects, spread.groups).is_ok())
    };
    let kept: Vec<usize> = (0..spreads.len()).filter(is_kept).collect();
    let voters = votes.voters.len();
    scenario.turnout = Some(Turnout { voters: voters as u32, gave_points: votes.kind != Kind::Approval });
    let (vote_type, columns) = (votes.vote_type.clone(), votes.profiles.choices.clone());
    let log = votes.into_log(&scenario.projects, &kept);
    regroup(scenario, &log, grouped_by.as_deref())?;
    scenario.put_log(log);
    Ok(Election { vote_type, voters, columns, grouped_by })
}

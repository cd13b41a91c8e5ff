//! The flags of `knapsack decide`.

use std::{path::PathBuf, time::Duration};

use clap::{
    ValueEnum,
    builder::{PossibleValuesParser, TypedValueParser},
};
use knapsack_engine::{Rule, explanation::Knowledge};

use super::output::Output;
use crate::{
    budget::Budget,
    reading::{Reading, choice},
};

const EXAMPLES: &str = "\
Examples:
  knapsack decide scores.csv --budget 200000
  knapsack decide reviews.xlsx --budget 10 --scale 5:1 --output funded.xlsx
  knapsack decide election.pb --group-by age --rule all
  knapsack decide riverside.json --why \"Skate park\"
  knapsack decide riverside.json --explain --json

A score table has a row for each project and a column for each group:
  project,cost,Parents,Seniors
  School crossing,60000,10,8
  Skate park,95000,5,

Exit status: 0; 1 for bad input or conditions that cannot be met; 2 for a wrong call.";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// A scenario (.json), a score table (.csv, .tsv, .txt, .xlsx, .xls, .ods) or a Pabulib election (.pb)
    pub(super) file: PathBuf,

    /// How scores become worths; all compares every rule [default: the file's, or mean]
    #[arg(long, value_name = "ID", value_parser = rule_ids(), ignore_case = true)]
    pub(super) rule: Option<Rules>,
    /// The most to spend; for a table without costs, how many projects to fund
    #[arg(long, value_name = "AMOUNT", allow_negative_numbers = true)]
    pub(super) budget: Option<Budget>,
    /// The seed of the lot that settles ties [default: the file's, or 1]
    #[arg(long, value_name = "N")]
    pub(super) seed: Option<u64>,
    /// Spend what the rule leaves on other projects, by their mean score
    #[arg(long)]
    pub(super) spend_rest: bool,
    /// How long each rule, and each explanation, may take
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds, allow_negative_numbers = true)]
    pub(super) time_limit: Duration,

    #[command(flatten)]
    pub(super) reading: Reading,

    /// Say why a project, by id or name, is funded or not; may be repeated
    #[arg(long, value_name = "PROJECT", help_heading = "Reasons")]
    pub(super) why: Vec<String>,
    /// Explain the result: every topic, or those listed as in --explain=groups,closeness
    #[arg(long, value_name = "TOPIC", num_args = 0.., require_equals = true, value_delimiter = ',', help_heading = "Reasons")]
    pub(super) explain: Option<Vec<Topic>>,
    /// Recommend a rule, given what the groups can and will give
    #[arg(long, value_name = "WHAT", value_parser = choice(KNOWLEDGE), help_heading = "Reasons")]
    pub(super) advise: Option<Knowledge>,

    /// Print JSON instead of text
    #[arg(long, help_heading = "Writing")]
    pub(super) json: bool,
    /// Also save the scores and result (.csv, .xlsx), or the scenario with these flags applied (.json)
    #[arg(long, value_name = "FILE", value_parser = Output::parse, help_heading = "Writing")]
    pub(super) output: Option<Output>,
}

const KNOWLEDGE: &[(&str, Knowledge)] = &[
    ("ranks", Knowledge::Ranks),
    ("scores", Knowledge::Scores),
    ("rough-expertise", Knowledge::RoughExpertise),
    ("sure-expertise", Knowledge::SureExpertise),
];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Rules {
    One(Rule),
    All,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub(super) enum Topic {
    Projects,
    Conditions,
    Groups,
    Closeness,
    Rules,
}

impl Args {
    pub(super) fn explains(&self, topic: Topic) -> bool {
        self.explain.as_ref().is_some_and(|topics| topics.is_empty() || topics.contains(&topic))
    }
}

fn rule_ids() -> impl TypedValueParser<Value = Rules> {
    let ids = Rule::ALL.iter().map(|rule| rule.id()).chain(["all"]);
    PossibleValuesParser::new(ids).map(|id| id.parse().map_or(Rules::All, Rules::One))
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    seconds.ok_or("write a number of seconds, such as 30 or 0.5")
}

//! The flags of `knapsack decide`.

use std::{collections::HashSet, path::PathBuf, time::Duration};

use clap::{
    ValueEnum,
    builder::{PossibleValuesParser, TypedValueParser},
};
use knapsack_engine::{Method, Money, Rule, explanation::Knowledge};
use knapsack_messages::t;

use super::output::Output;
use crate::{
    budget::Budget,
    reading::{Reading, choice},
};

const EXAMPLES: &str = "\
Examples:
  knapsack decide scores.csv --budget 200000
  knapsack decide reviews.xlsx --budget 10 --scale 5:1 --output funded.xlsx
  knapsack decide responses.csv --costs-from costs.csv --budget 200000
  knapsack decide election.pb --group-by age --rule all
  knapsack decide election.pb --as-city
  knapsack decide riverside.json --rule mean,greedy,equal-shares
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
    /// A scenario (.json), a table or a form's export (.csv, .tsv, .txt, .xlsx, .xls, .ods) or a Pabulib election (.pb)
    pub(super) file: PathBuf,

    /// How to decide; a list compares several, and all is the paper's twelve [default: the file's, or mean]
    #[arg(long, value_name = "ID", value_parser = rule_ids(), value_delimiter = ',', ignore_case = true)]
    rule: Vec<Rules>,
    /// Count a Pabulib election with the city's own rule, threshold and caps
    #[arg(long)]
    pub(super) as_city: bool,
    /// How much equal-shares raises the share for each count [default: the file's, or 1% of the first share]
    #[arg(long, value_name = "AMOUNT", value_parser = share_step, allow_negative_numbers = true)]
    pub(super) share_step: Option<Money>,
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
    /// Also save the scores and result (.csv, .xlsx), the ballots and result (.pb), or the scenario with these flags applied (.json)
    #[arg(long, value_name = "FILE", value_parser = Output::parse, help_heading = "Writing")]
    pub(super) output: Option<Output>,
}

const KNOWLEDGE: &[(&str, Knowledge)] = &[
    ("ranks", Knowledge::Ranks),
    ("scores", Knowledge::Scores),
    ("rough-expertise", Knowledge::RoughExpertise),
    ("sure-expertise", Knowledge::SureExpertise),
    ("own-interests", Knowledge::OwnInterests),
];

#[derive(Clone, Copy, PartialEq)]
enum Rules {
    One(Method),
    All,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub(super) enum Topic {
    Projects,
    Conditions,
    Groups,
    Closeness,
    Rules,
    Rounds,
}

impl Args {
    /// The methods that `--rule` lists, each once.
    pub(super) fn methods(&self) -> Vec<Method> {
        let each = |rules: &Rules| match *rules {
            Rules::One(method) => vec![method],
            Rules::All => twelve().collect(),
        };
        let mut seen = HashSet::new();
        self.rule.iter().flat_map(each).filter(|method| seen.insert(*method)).collect()
    }

    pub(super) fn explains(&self, topic: Topic) -> bool {
        self.explain.as_ref().is_some_and(|topics| topics.is_empty() || topics.contains(&topic))
    }
}

pub(super) fn twelve() -> impl Iterator<Item = Method> {
    Rule::ALL.iter().copied().map(Method::Knapsack)
}

fn share_step(text: &str) -> Result<Money, String> {
    text.parse().ok().filter(|step| *step > Money::ZERO).ok_or_else(|| t!(command_share_step_zero))
}

fn rule_ids() -> impl TypedValueParser<Value = Rules> {
    let ids = Method::all().map(Method::id).chain(["all"]);
    PossibleValuesParser::new(ids).map(|id| id.parse().map_or(Rules::All, Rules::One))
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    seconds.ok_or("write a number of seconds, such as 30 or 0.5")
}

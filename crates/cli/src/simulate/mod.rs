//! `knapsack simulate`.

mod flags;
mod table;
mod threads;

use std::{
    fs,
    io::Write,
    num::NonZero,
    path::{Path, PathBuf},
    thread,
};

use clap::error::ErrorKind;
use flags::Flags;
use knapsack_engine::simulation::{SettingError, Settings};
use knapsack_messages::{sentences, t};
use knapsack_wording::{
    money_error,
    simulation::{note, scenario_refusal, setting_fault, setting_refusal},
};

use crate::{
    Failure,
    budget::Budget,
    notice,
    reading::{Reading, check_not_input},
};

const EXAMPLES: &str = "\
A LIST is numbers or first:last:step ranges between commas, such as 0,2,4 or 0:10:0.5.
Lists for settings other than the horizontal axis give a curve for each of their values.

Examples:
  knapsack simulate --figure 6b --samples 500000 --svg 6b.svg
  knapsack simulate --rules mean,median,borda --groups 3,9 --beta 0:10:2
  knapsack simulate --x noise --beta 4 --y share --csv > noise.csv
  knapsack simulate --rules mean,median,delegation --map info-error
  knapsack simulate --rules median --x members --inner mean,median,none --beta 4
  knapsack simulate --rules mean,greedy,equal-shares --costs decreasing --samples 4000
  knapsack simulate scores.csv --budget 200000";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
#[command(mut_group("Reading", |flags| flags.requires("file")), mut_group("table", |flags| flags.requires("file")))]
pub(crate) struct Args {
    /// Simulate this scenario, score table or Pabulib election instead of the paper's projects
    file: Option<PathBuf>,
    /// Print CSV, with a row for each rule and point, instead of a table
    #[arg(long)]
    csv: bool,
    /// Also draw the chart to this file
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
    /// Threads to use, which changes no number [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
    #[command(flatten)]
    flags: Flags,
    /// With a FILE, --budget is an amount, and this is the budget as a share of all costs
    #[arg(long, value_name = "LIST", requires = "file", help_heading = "Reading")]
    budget_share: Option<String>,
    #[command(flatten)]
    reading: Reading,
}

pub(crate) fn run(args: &Args, out: &mut dyn Write) -> Result<(), Failure> {
    let settings = settings(args)?;
    for text in settings.notes().into_iter().map(note) {
        notice(t!(command_note, text));
    }
    if let Some(path) = &args.svg {
        args.file.iter().try_for_each(|input| check_not_input(input, path, "--svg"))?;
        // Better to fail before a long run than after it. An old chart stays until the new one is ready.
        fs::File::options().create(true).append(true).open(path).map_err(|error| unwritable(path, &error))?;
    }
    let cores = || thread::available_parallelism().map_or(1, NonZero::get);
    let results = threads::complete(&settings, args.threads.map_or_else(cores, usize::from))?;
    if results.unproven > 0 {
        let text = t!(command_simulate_unproven, count = results.unproven, samples = results.samples);
        notice(t!(command_note, text));
    }
    if let Some(path) = &args.svg {
        fs::write(path, knapsack_charts::svg(&results)).map_err(|error| unwritable(path, &error))?;
    }
    Ok(if args.csv { out.write_all(results.csv().as_bytes()) } else { table::write(&results, out) }?)
}

fn unwritable(path: &Path, error: &std::io::Error) -> String {
    t!(command_simulate_unwritable, file = path.display().to_string(), reason = error.to_string())
}

fn settings(args: &Args) -> Result<Settings, Failure> {
    let mut pairs = args.flags.pairs();
    let mut settings = Settings::default();
    if let Some(file) = &args.file {
        // With a file, the budget is an amount, as it is when deciding.
        let amount = pairs.extract_if(.., |(name, _)| *name == "budget").next();
        let amount = amount.map(|(_, text)| amount_of(text)).transpose()?;
        settings = Settings::for_scenario(&args.reading.open(file, amount.as_ref(), false)?)
            .map_err(scenario_refusal)?;
    }
    pairs.extend(args.budget_share.as_deref().map(|share| ("budget", share)));
    let refusals = settings.set_all(&pairs);
    if !refusals.is_empty() {
        let line = |SettingError { name, text, fault, .. }: &SettingError| {
            let share = if name == "budget" && args.file.is_some() { "-share" } else { "" };
            setting_refusal(&format!("--{name}{share}"), text, setting_fault(fault))
        };
        return Err(wrong_call(&refusals.iter().map(line).collect::<Vec<_>>()));
    }
    for (name, _) in pairs.iter().filter(|(name, _)| !settings.uses(name)) {
        let flag = format!("--{name}");
        let text = match settings.is_exact() {
            true => t!(command_simulate_no_effect, flag),
            false => t!(command_simulate_needs_members, flag),
        };
        notice(t!(command_note, text));
    }
    Ok(settings)
}

fn amount_of(text: &str) -> Result<Budget, Failure> {
    text.parse().map_err(|error| {
        let refusal = setting_refusal("--budget", text, money_error(error));
        wrong_call(&[sentences([refusal, t!(command_simulate_budget_is_amount)])])
    })
}

/// A line for each fault. clap heads the first one itself.
fn wrong_call(faults: &[String]) -> Failure {
    let mut lines = faults.to_vec();
    for line in lines.iter_mut().skip(1) {
        *line = t!(command_error, text = *line);
    }
    clap::Error::raw(ErrorKind::ValueValidation, lines.join("\n")).into()
}

//! Opening a file, with the flags that say how to read it.

use std::path::Path;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use knapsack_engine::{Scale, Scenario, ScoreMeaning, limits};
use knapsack_formats::{DecimalMark, Notice, Options, Problem, internal::Remark, open_path};
use knapsack_messages::{sentences, t};
use knapsack_wording::read_error;

use crate::{Failure, budget::Budget, notice};

#[derive(clap::Args)]
pub(crate) struct Reading {
    /// Whether a score is a project's whole benefit, or its value for money [default: the file's, or benefit]
    #[arg(long, value_name = "MEANING", value_parser = choice(&[("benefit", ScoreMeaning::Benefit), ("per-cost", ScoreMeaning::PerCost)]), help_heading = "Reading")]
    score_meaning: Option<ScoreMeaning>,
    /// The range of the scores, such as 0:10, or 5:1 where 1 is best
    #[arg(long, value_name = "WORST:BEST", value_parser = scale, allow_hyphen_values = true, help_heading = "Reading")]
    scale: Option<Scale>,
    /// The voter column that forms an election's groups, or none for one group
    #[arg(long, value_name = "COLUMN", help_heading = "Reading")]
    group_by: Option<String>,
    /// The sheet of a workbook to read
    #[arg(long, value_name = "NAME", help_heading = "Reading")]
    sheet: Option<String>,
    /// How to read a table's numbers that could mean two things, such as 1,200
    #[arg(long, value_name = "MARK", value_parser = choice(&[("point", DecimalMark::Point), ("comma", DecimalMark::Comma)]), help_heading = "Reading")]
    decimal_mark: Option<DecimalMark>,
}

impl Reading {
    /// The file's scenario with these flags applied. Notices go to standard error.
    pub(crate) fn open(
        &self,
        file: &Path,
        budget: Option<&Budget>,
        as_city: bool,
    ) -> Result<Scenario, Failure> {
        let mut options = Options::default();
        options.as_city = as_city;
        (options.budget, options.scale, options.decimal_mark) =
            (budget.map(Budget::take), self.scale, self.decimal_mark);
        options.group_by.clone_from(&self.group_by);
        options.sheet.clone_from(&self.sheet);
        let opened = open_path(file, &options).map_err(|error| {
            let reason = match error.problem {
                Problem::NoBudget => t!(command_reading_no_budget),
                _ => read_error(&error),
            };
            t!(command_reading_refused, file = file.display().to_string(), reason)
        })?;
        if as_city && opened.election.is_none() {
            return Err(t!(command_not_an_election, file = file.display().to_string()).into());
        }
        for remark in &opened.remarks {
            let advice = match remark {
                Remark::Plain(Notice::Notation(_)) => t!(command_reading_use_decimal_mark),
                Remark::Plain(Notice::Sheet(..)) => t!(command_reading_use_sheet),
                _ => String::new(),
            };
            notice(t!(command_note, text = sentences([knapsack_wording::notice(remark), advice])));
        }
        let mut scenario = opened.scenario;
        scenario.score_meaning = self.score_meaning.unwrap_or(scenario.score_meaning);
        Ok(scenario)
    }
}

/// What is written holds less than the user's own file may, so it never takes that file's place.
pub(crate) fn check_not_input(input: &Path, output: &Path, flag: &str) -> Result<(), Failure> {
    if output.canonicalize().is_ok_and(|output| input.canonicalize().is_ok_and(|input| input == output)) {
        return Err(t!(command_reading_is_input, file = output.display().to_string(), flag).into());
    }
    Ok(())
}

/// A parser for one of some named values, which clap lists in the help and suggests after a typing error.
pub(crate) fn choice<T: Copy + Send + Sync>(
    values: &'static [(&'static str, T)],
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(values.iter().map(|(name, _)| *name)).try_map(|text| {
        values.iter().find(|(name, _)| *name == text).map(|(_, value)| *value).ok_or("no such value")
    })
}

fn scale(text: &str) -> Result<Scale, String> {
    let number = |text: &str| text.trim().parse::<f64>().ok().filter(|end| end.abs() <= limits::NUMBER);
    let ends = text.split_once(':').and_then(|(worst, best)| number(worst).zip(number(best)));
    match ends.ok_or_else(|| t!(command_reading_scale_form))? {
        (worst, best) if worst == best => Err(t!(command_reading_scale_same)),
        (worst, best) => Ok(Scale { worst, best }),
    }
}

//! Opening a file, with the flags that say how to read it.

mod table;

use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use knapsack_engine::{
    Scale, Scenario, ScoreMeaning,
    ballots::{Responses, Weighting},
    limits,
};
use knapsack_formats::{
    DecimalMark, Limit, Options, Problem, ReadError,
    internal::{ProjectList, Remark, preview_path},
};
use knapsack_messages::{sentences, t};
use knapsack_wording::{intake, read_error};

use crate::{Failure, budget::Budget, notice};

// Clap lists a group's flags by itself only where none are flattened in.
#[derive(clap::Args)]
#[group(args = ["score_meaning", "scale", "group_by", "sheet", "decimal_mark", "costs_from", "add_to"])]
pub(crate) struct Reading {
    /// Whether a score is a project's whole benefit, or its value for money [default: the file's, or benefit]
    #[arg(long, value_name = "MEANING", value_parser = choice(&[("benefit", ScoreMeaning::Benefit), ("per-cost", ScoreMeaning::PerCost)]), help_heading = "Reading")]
    score_meaning: Option<ScoreMeaning>,
    /// The range of the scores, such as 0:10, or 5:1 where 1 is best
    #[arg(long, value_name = "WORST:BEST", value_parser = scale, allow_hyphen_values = true, help_heading = "Reading")]
    scale: Option<Scale>,
    /// The column that forms the groups of an election or a form, or none for one group
    #[arg(long, value_name = "COLUMN", help_heading = "Reading")]
    group_by: Option<String>,
    /// The sheet of a workbook to read
    #[arg(long, value_name = "NAME", help_heading = "Reading")]
    sheet: Option<String>,
    /// How to read a table's numbers that could mean two things, such as 1,200
    #[arg(long, value_name = "MARK", value_parser = choice(&[("point", DecimalMark::Point), ("comma", DecimalMark::Comma)]), help_heading = "Reading")]
    decimal_mark: Option<DecimalMark>,
    /// Take the costs from this table or scenario, matching projects by name
    #[arg(long, value_name = "FILE", help_heading = "Reading")]
    costs_from: Option<PathBuf>,
    /// Add a form's responses to this scenario, counting nobody twice
    #[arg(long, value_name = "SCENARIO", conflicts_with = "costs_from", help_heading = "Reading")]
    add_to: Option<PathBuf>,
    /// Whether the responses are another export of a form that the scenario has [default: as their times and answers show]
    #[arg(long, value_name = "ANSWER", requires = "add_to", value_parser = choice(&[("yes", true), ("no", false)]), help_heading = "Reading")]
    same_form: Option<bool>,
    #[command(flatten)]
    table: table::Flags,
}

fn refusal(file: &Path, reason: String) -> Failure {
    t!(command_reading_refused, file = file.display().to_string(), reason).into()
}

fn refused(file: &Path, error: &ReadError) -> Failure {
    let reason =
        if error.problem == Problem::NoBudget { t!(command_reading_no_budget) } else { read_error(error) };
    refusal(file, reason)
}

impl Reading {
    /// The file's scenario with these flags applied. How it was read goes to standard error.
    pub(crate) fn open(
        &self,
        file: &Path,
        budget: Option<&Budget>,
        as_city: bool,
    ) -> Result<Scenario, Failure> {
        let mut options = Options::default();
        (options.budget, options.decimal_mark) = (budget.map(Budget::take), self.decimal_mark);
        let other = self.add_to.as_ref().or(self.costs_from.as_ref());
        let (list, target) = other.map(|other| self.list(other, &options)).transpose()?.unzip();
        self.table.apply(&mut options);
        (options.as_city, options.scale, options.choices.list) = (as_city, self.scale, list);
        options.group_by.clone_from(&self.group_by);
        options.sheet.clone_from(&self.sheet);

        let mut preview = preview_path(file, &options).map_err(|error| refused(file, &error))?;
        let layout = preview.layout.clone().unwrap_or_default();
        if preview.layout.is_none() && (other.is_some() || self.table.is_given()) {
            preview.opened.map_err(|error| refused(file, &error))?;
            return Err(refusal(file, t!(command_reading_not_a_table)));
        }
        if !layout.statement.is_empty() {
            notice(t!(command_read, text = sentences(layout.statement.clone())));
        }
        if let Some(error) = preview.obstacle().filter(|_| preview.opened.is_ok()) {
            return Err(refusal(file, sentences([read_error(&error), table::remedy(&error, &layout)])));
        }
        let responses = preview.responses.take_if(|_| self.add_to.is_some());
        let opened = preview.finish().map_err(|error| match table::advice_on(&error) {
            Some(advice) => refusal(file, sentences([read_error(&error), advice])),
            None => refused(file, &error),
        })?;
        if as_city && opened.election.is_none() {
            return Err(t!(command_not_an_election, file = file.display().to_string()).into());
        }
        opened.remarks.iter().for_each(|remark| table::tell(remark, &layout));
        let mut scenario = opened.scenario;
        if let Some((target, responses)) = target.zip(responses) {
            scenario = target;
            scenario.budget = options.budget.unwrap_or(scenario.budget);
            self.add(&mut scenario, responses).map_err(|error| refused(file, &error))?;
        }
        scenario.score_meaning = self.score_meaning.unwrap_or(scenario.score_meaning);
        Ok(scenario)
    }

    /// The projects of the file that lends its costs or takes the responses, and its scenario.
    fn list(&self, file: &Path, options: &Options) -> Result<(ProjectList, Scenario), Failure> {
        let mut options = options.clone();
        self.table.apply_to_list(&mut options);
        let preview = preview_path(file, &options).map_err(|error| refused(file, &error))?;
        if let Some(unread) =
            preview.layout.iter().flat_map(|layout| &layout.unread).find(|it| !it.text.is_empty())
        {
            return Err(refused(file, &unread.error));
        }
        let name = file.file_name().unwrap_or_default().to_string_lossy().into_owned();
        let (layout, takes_responses) = (preview.layout.clone(), self.add_to.is_some());
        let opened = if takes_responses { preview.finish() } else { preview.opened };
        let opened = opened.map_err(|error| refused(file, &error))?;
        for remark in opened.remarks.iter().filter(|remark| Remark::bears_on_costs(remark)) {
            notice(t!(
                command_note,
                text = t!(command_reading_refused, file = name, reason = knapsack_wording::notice(remark))
            ));
        }
        let list = match layout.filter(|_| !takes_responses) {
            Some(layout) => ProjectList::of_table(name, &opened.scenario, &layout)
                .map_err(|error| refused(file, &error))?,
            None => ProjectList::of(name, &opened.scenario, takes_responses),
        };
        Ok((list, opened.scenario))
    }

    fn add(&self, scenario: &mut Scenario, mut responses: Responses) -> Result<(), ReadError> {
        let mut log = scenario.take_log();
        let groups = responses.fit(scenario, &log);
        if scenario.projects.iter().all(|project| project.scores.is_empty()) {
            scenario.counting.weighting.get_or_insert(Weighting::EachPerson);
        }
        scenario.groups.extend(groups);
        Limit::Groups.check(scenario.groups.len())?;
        Limit::Cells.check(scenario.groups.len() * scenario.projects.len())?;
        let taken = log.add_responses(&responses, self.same_form);
        let advice = match taken.is_same_form {
            Some(true) => t!(command_reading_same_form),
            Some(false) => t!(command_reading_other_form),
            None => String::new(),
        };
        let replaced = scenario.recount(&log);
        let replaced = if replaced > 0 { t!(forms_replaced, count = replaced) } else { String::new() };
        notice(t!(command_note, text = sentences([intake(taken), replaced, advice])));
        scenario.put_log(log);
        Ok(())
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

//! A flag for every setting of the simulation.

use clap::{Arg, ArgMatches, Command, FromArgMatches};
use knapsack_engine::simulation::{Setting, Settings};

/// The first setting that few need. It and those after it have a heading of their own.
const FIRST_UNUSUAL: &str = "values";

/// The settings that were given, as typed.
pub(super) struct Flags(Vec<(&'static str, String)>);

impl Flags {
    pub(super) fn pairs(&self) -> Vec<(&str, &str)> {
        self.0.iter().map(|(name, text)| (*name, text.as_str())).collect()
    }
}

impl clap::Args for Flags {
    fn augment_args(command: Command) -> Command {
        let defaults = Settings::default();
        let mut heading = "Settings";
        command.args(Setting::ALL.iter().map(|setting| {
            if setting.name == FIRST_UNUSUAL {
                heading = "More of the model";
            }
            let default = defaults.get(setting.name).unwrap_or_default();
            let flag = Arg::new(setting.name)
                .long(setting.name)
                .value_name(setting.form)
                .help(format!("{} [default: {default}]", setting.help))
                .help_heading(heading);
            match setting.form {
                "yes|no" => flag.num_args(0..=1).default_missing_value("yes"),
                // A range such as -5:5 is a value, not another flag.
                _ => flag.allow_hyphen_values(true),
            }
        }))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Flags {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let given =
            |setting: &Setting| Some((setting.name, matches.get_one::<String>(setting.name)?.clone()));
        Ok(Self(Setting::ALL.iter().filter_map(given).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|flags| *self = flags)
    }
}

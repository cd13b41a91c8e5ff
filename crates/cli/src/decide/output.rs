//! The file that `--output` saves.

use std::{fs, path::PathBuf};

use knapsack_engine::{Decision, Scenario};
use knapsack_formats::{export, internal::election, json};
use knapsack_messages::{sentences, t};

use crate::{Failure, notice};

#[derive(Clone)]
pub(super) struct Output {
    pub(super) path: PathBuf,
    kind: Kind,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Csv,
    Workbook,
    Scenario,
    Election,
}

impl Output {
    pub(super) fn parse(text: &str) -> Result<Self, &'static str> {
        let path = PathBuf::from(text);
        let kind = match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
            Some("csv") => Kind::Csv,
            Some("xlsx") => Kind::Workbook,
            Some("json") => Kind::Scenario,
            Some("pb") => Kind::Election,
            _ => return Err("end the name in .csv, .xlsx, .json or .pb"),
        };
        Ok(Self { path, kind })
    }

    pub(super) fn check_holds(&self, results: usize) -> Result<(), Failure> {
        if self.kind == Kind::Election && results > 1 { Err(t!(command_one_result).into()) } else { Ok(()) }
    }

    pub(super) fn save(&self, scenario: &Scenario, decisions: &[Decision]) -> Result<(), Failure> {
        let file = self.path.display().to_string();
        let mut losses = String::new();
        let bytes = match self.kind {
            Kind::Csv => export::csv(scenario, decisions),
            Kind::Workbook => {
                export::xlsx(scenario, decisions).map_err(|error| format!("{file}: {}", error.message()))?
            }
            Kind::Scenario => json::write(scenario).into_bytes(),
            Kind::Election => {
                let written = election(scenario, decisions.first()).ok_or_else(|| t!(command_no_ballots))?;
                losses = written.losses;
                written.text.into_bytes()
            }
        };
        fs::write(&self.path, bytes)
            .map_err(|error| t!(command_not_saved, file, cause = error.to_string()))?;
        notice(match self.kind {
            Kind::Scenario => t!(command_saved_scenario, file),
            Kind::Election => sentences([t!(command_saved_election, file), losses]),
            Kind::Csv | Kind::Workbook => t!(command_saved_result, file),
        });
        Ok(())
    }
}

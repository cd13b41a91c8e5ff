//! A scenario with ballots as a Pabulib file.

mod losses;
mod votes;

use std::collections::HashSet;

use knapsack_engine::{Constraint, Decision, Method, Scenario, cities::CityRule};
use serde::{Deserialize, Serialize};

use self::votes::Votes;
use crate::pabulib::GROUP_BY;

/// A Pabulib file.
#[derive(Debug, Serialize, Deserialize)]
pub struct Written {
    /// Its content.
    pub text: String,
    /// What of the scenario it cannot hold, in sentences, or nothing.
    pub losses: String,
}

/// The projects, the ballots that count and the result, if there is one. None without ballots.
pub fn election(scenario: &Scenario, decision: Option<&Decision>) -> Option<Written> {
    let log = scenario.log();
    let votes = Votes::of(scenario, &log)?;
    let method = decision.map_or(Method::of(scenario), |decision| decision.method);
    let (rule, ids) = (rule_name(scenario, method), ids(scenario));
    let is_renumbered = scenario.projects.iter().zip(&ids).any(|(project, id)| project.id != *id);
    let losses = losses::sentences(scenario, &votes, rule.is_some(), is_renumbered);
    let mut file = File(csv::WriterBuilder::new().delimiter(b';').flexible(true).from_writer(Vec::new()));
    file.meta(scenario, &votes, rule.unwrap_or("unknown"), &losses);
    file.projects(scenario, &votes, &ids, decision);
    file.votes(&votes, &ids);
    Some(Written { text: String::from_utf8(file.0.into_inner().ok()?).ok()?, losses })
}

/// Pabulib's name for exactly this method, if it has one.
fn rule_name(scenario: &Scenario, method: Method) -> Option<&'static str> {
    CityRule::DEFINED
        .map(|(name, ..)| name)
        .into_iter()
        .find(|name| CityRule::named(name).is_met_by(method, scenario))
}

/// The projects' own ids, or else 1, 2, 3 if one of them would be misread in a list of votes.
fn ids(scenario: &Scenario) -> Vec<String> {
    let is_plain = |id: &String| {
        !id.is_empty()
            && id.trim() == id
            && !id.contains(|letter| [',', ';', '"'].contains(&letter) || breaks_line(letter))
            && !["meta", "projects", "votes", "none"].contains(&&*id.to_lowercase())
    };
    let own: Vec<String> = scenario.projects.iter().map(|project| project.id.clone()).collect();
    if own.iter().all(is_plain) { own } else { (1..=own.len()).map(|number| number.to_string()).collect() }
}

/// Other programs split the file into lines before they look at quotes.
fn breaks_line(letter: char) -> bool {
    letter.is_control() || ['\u{2028}', '\u{2029}'].contains(&letter)
}

/// The conditions that the format has a key for: the first threshold, and the first cap on each category.
fn held_conditions(scenario: &Scenario) -> impl Iterator<Item = &Constraint> {
    let mut seen = HashSet::new();
    scenario.constraints.iter().filter(move |constraint| match constraint {
        Constraint::Threshold(_) => seen.insert(None),
        Constraint::Category { category, min: None, max: Some(_) } => {
            !category.is_empty() && !category.contains(',') && seen.insert(Some(category))
        }
        _ => false,
    })
}

struct File(csv::Writer<Vec<u8>>);

impl File {
    fn row<T: AsRef<str>>(&mut self, cells: impl IntoIterator<Item = T>) {
        // Writing to memory cannot fail.
        let _ = self.0.write_record(cells.into_iter().map(|cell| cell.as_ref().replace(breaks_line, " ")));
    }

    fn meta(&mut self, scenario: &Scenario, votes: &Votes, rule: &str, losses: &str) {
        let (mut least, mut categories, mut caps) = (String::new(), Vec::new(), Vec::new());
        for constraint in held_conditions(scenario) {
            match constraint {
                Constraint::Threshold(votes) => least = votes.to_string(),
                Constraint::Category { category, max, .. } => {
                    categories.push(category.as_str());
                    caps.extend(max.map(|max| super::unambiguous(max.to_string())));
                }
                _ => {}
            }
        }
        let fields = [
            ("description", scenario.title.clone()),
            ("num_projects", scenario.projects.len().to_string()),
            ("num_votes", votes.voters().to_string()),
            ("budget", super::unambiguous(scenario.budget.to_string())),
            ("currency", scenario.currency.clone()),
            ("vote_type", votes.vote_type.into()),
            ("rule", rule.into()),
            ("default_score", if votes.unmarked == 0.0 { String::new() } else { votes.unmarked.to_string() }),
            ("min_project_score_threshold", least),
            ("categories", categories.join(",")),
            ("budget_per_category", caps.join(",")),
            (GROUP_BY, votes.grouped_by.clone().unwrap_or_default()),
            (
                "acknowledgments",
                scenario.note.trim_start_matches(&knapsack_messages::t!(voters_note)).trim().into(),
            ),
            ("comment", losses.into()),
        ];
        self.row(["META"]);
        self.row(["key", "value"]);
        fields.iter().filter(|(_, value)| !value.is_empty()).for_each(|(key, value)| self.row([*key, value]));
    }

    fn projects(&mut self, scenario: &Scenario, votes: &Votes, ids: &[String], decision: Option<&Decision>) {
        let (projects, totals) = (&scenario.projects, votes.totals(ids.len()));
        let columns: [(&str, &dyn Fn(usize) -> String); 8] = [
            ("project_id", &|at| ids[at].clone()),
            ("cost", &|at| super::unambiguous(projects[at].cost.to_string())),
            ("votes", &|at| totals[at].0.to_string()),
            ("score", &|at| {
                if votes.vote_type == "approval" { String::new() } else { totals[at].1.to_string() }
            }),
            ("name", &|at| projects[at].name.clone()),
            ("category", &|at| projects[at].category.clone()),
            ("description", &|at| projects[at].description.clone()),
            ("selected", &|at| decision.map_or(String::new(), |it| u8::from(it.funded[at]).to_string())),
        ];
        let used: Vec<_> =
            columns.iter().filter(|(_, cell)| (0..ids.len()).any(|at| !cell(at).is_empty())).collect();
        self.row(["PROJECTS"]);
        self.row(used.iter().map(|(name, _)| name));
        (0..ids.len()).for_each(|at| self.row(used.iter().map(|(_, cell)| cell(at))));
    }

    /// The points come last, so that an empty ballot can do without their cell, which pabutools cannot read empty.
    fn votes(&mut self, votes: &Votes, ids: &[String]) {
        let has_points = votes.vote_type == "scoring";
        let columns = votes.columns.iter().map(String::as_str);
        self.row(["VOTES"]);
        self.row(
            ["voter_id"].into_iter().chain(columns).chain(["vote"]).chain(has_points.then_some("points")),
        );
        let mut number = 0_u64;
        for ballot in &votes.ballots {
            let vote: Vec<&str> = ballot.marks.iter().map(|&(project, _)| &*ids[project]).collect();
            let points: Vec<String> = ballot.marks.iter().map(|(_, points)| points.to_string()).collect();
            let mut cells = [&[String::new()], &*ballot.profile, &[vote.join(",")]].concat();
            cells.extend((has_points && !points.is_empty()).then(|| points.join(",")));
            for _ in 0..ballot.voters {
                number += 1;
                cells[0] = number.to_string();
                self.row(&cells);
            }
        }
    }
}

//! Real elections and a real panel, read from `../shared/data` beside the checkout.

use std::{collections::BTreeMap, io::Write, path::PathBuf};

use knapsack_engine::{Constraint, Money, Rule, Scale, Scenario, decide};
use knapsack_formats::{Options, open_path};

pub(crate) fn folder(name: &str) -> Option<PathBuf> {
    let path = PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("../../../shared/data").join(name);
    if !path.exists() {
        assert!(std::env::var_os("CI").is_none_or(|ci| ci.is_empty()), "CI needs ../shared/data/{name}");
        // Not `eprintln!`, whose output a passing test hides.
        let _ = writeln!(std::io::stderr(), "skipped: the public data in ../shared/data/{name} is absent");
    }
    path.exists().then_some(path)
}

fn best_total(scenario: &Scenario) -> f64 {
    decide(scenario, Rule::Mean, &mut || false).unwrap().objective
}

#[test]
fn every_election_gives_its_expected_counts_and_total() {
    let Some(folder) = folder("pabulib") else { return };
    let expected = std::fs::read_to_string(folder.join("EXPECTED.tsv")).unwrap();
    assert_eq!(expected.lines().skip(1).count(), 42);
    for line in expected.lines().skip(1) {
        let [file, vote_type, projects, voters, budget, total, _] = line.split('\t').collect::<Vec<_>>()[..]
        else {
            panic!("{line}")
        };
        let opened = open_path(&folder.join(file), &Options::default())
            .unwrap_or_else(|error| panic!("{file}: {error}"));
        let (scenario, election) = (opened.scenario, opened.election.unwrap());
        assert_eq!(
            (&*election.vote_type, scenario.projects.len(), election.voters, scenario.budget),
            (vote_type, projects.parse().unwrap(), voters.parse().unwrap(), budget.parse().unwrap()),
            "{file}"
        );
        assert!((best_total(&scenario) / total.parse::<f64>().unwrap() - 1.0).abs() < 1e-10, "{file}");
    }
}

#[test]
fn the_mean_does_not_depend_on_how_voters_are_grouped() {
    let Some(folder) = folder("pabulib") else { return };
    for column in ["age", "sex", "voting_method", "none"] {
        let mut options = Options::default();
        options.group_by = Some(column.into());
        let opened = open_path(&folder.join("Poland_Warszawa_2019_Sielce.pb"), &options).unwrap();
        assert!((best_total(&opened.scenario) - 5.95830437804).abs() < 1e-10, "{column}");
    }
}

#[test]
fn the_wide_and_the_long_panel_are_the_same() {
    let Some(folder) = folder("scores") else { return };
    let mut options = Options::default();
    options.budget = Some(Money::whole(10));
    options.scale = Some(Scale { worst: 5.0, best: 1.0 });
    let [wide, long] = ["wide", "long"].map(|shape| {
        let scenario =
            open_path(&folder.join(format!("grant-reviews-{shape}.csv")), &options).unwrap().scenario;
        assert!((best_total(&scenario) - 44.633).abs() < 0.0005);
        let funded = decide(&scenario, Rule::Mean, &mut || false).unwrap().funded;
        let projects = scenario
            .projects
            .into_iter()
            .zip(funded)
            .map(|(project, funded)| (project.id, (project.scores, funded)));
        (scenario.groups, projects.collect::<BTreeMap<_, _>>())
    });
    assert_eq!((wide.0.len(), wide.1.len()), (26, 72));
    assert_eq!(wide, long);
}

#[test]
fn conditions_on_categories_that_share_projects_give_the_optimum_of_another_solver() {
    let Some(folder) = folder("pabulib") else { return };
    let path = folder.join("Poland_Warszawa_2024_Targowek.pb");
    let mut scenario = open_path(&path, &Options::default()).unwrap().scenario;
    assert_eq!(scenario.projects.iter().filter(|project| project.is_in("education")).count(), 41);
    let limit = |category: &str, min: Option<u64>, max: Option<u64>| Constraint::Category {
        category: category.into(),
        min: min.map(Money::whole),
        max: max.map(Money::whole),
    };
    scenario.constraints = vec![
        limit("education", Some(2_450_000), None),
        limit("sport", None, Some(735_000)),
        limit("public space", None, Some(2_400_000)),
    ];
    // HiGHS funds 29,361 votes, from 4,510 voters.
    assert_eq!((best_total(&scenario) * 4510.0).round(), 29_361.0);
}

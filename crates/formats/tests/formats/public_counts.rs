//! The cities' methods on real elections, against another program's results and the cities' own.

use knapsack_engine::{
    Constraint, Decision, Method, Money, Scenario, Way,
    cities::{CityMethod, CityRule},
    explanation::{Explainer, Portions},
};
use knapsack_formats::{Options, open_path};

use crate::public_data::folder;

fn election(file: &str, as_city: bool) -> Option<Scenario> {
    let mut options = Options::default();
    options.as_city = as_city;
    Some(open_path(&folder("pabulib")?.join(file), &options).unwrap().scenario)
}

fn counted(scenario: &Scenario, method: Method) -> Decision {
    method.decide(scenario, &mut || false).unwrap()
}

fn portions(scenario: &Scenario, decision: &Decision, has_rivals: bool) -> Portions {
    Explainer::new(scenario, decision).unwrap().portions(&mut || !has_rivals).unwrap()
}

fn winners(scenario: &Scenario, decision: &Decision) -> String {
    let marks = scenario.projects.iter().zip(&decision.funded).filter(|(_, funded)| **funded);
    let mut ids: Vec<&str> = marks.map(|(project, _)| &*project.id).collect();
    ids.sort_unstable();
    ids.join(",")
}

/// The table marks any lot that was drawn. Where ours says that it decided nothing, other lots must bear that out.
fn assert_drew_lots(scenario: &Scenario, decision: &Decision) {
    let with_seed = |seed| {
        let mut scenario = scenario.clone();
        scenario.seed = seed;
        counted(&scenario, decision.method)
    };
    let others: Vec<Decision> = (2..10).map(with_seed).collect();
    assert!(others.iter().any(|other| other.funded != decision.funded || other.shares != decision.shares));
    assert_eq!(decision.tied, Some(others.iter().any(|other| other.funded != decision.funded)));
}

#[test]
fn every_row_of_the_table_of_methods_is_met() {
    let Some(folder) = folder("pabulib") else { return };
    let expected = std::fs::read_to_string(folder.join("METHODS.tsv")).unwrap();
    assert_eq!(expected.lines().skip(1).count(), 38);
    for line in expected.lines().skip(1) {
        let row: Vec<&str> = line.split('\t').collect();
        let scenario = election(row[0], false).unwrap();
        for (method, column) in [(CityMethod::Greedy, 1), (CityMethod::EqualShares, 3)] {
            let decision = counted(&scenario, Method::City(method));
            if row[column] == "lot" {
                assert_drew_lots(&scenario, &decision);
                continue;
            }
            assert_eq!(
                (&*winners(&scenario, &decision), decision.tied),
                (row[column], Some(false)),
                "{}",
                row[0]
            );
            assert_eq!(
                portions(&scenario, &decision, false).left_out.to_string(),
                row[column + 1],
                "{}",
                row[0]
            );
            if let Some(shares) = decision.shares {
                assert!((shares.share - row[5].parse::<f64>().unwrap()).abs() < 1e-4, "{}", row[0]);
            }
        }
    }
}

#[test]
fn three_cities_have_their_published_values() {
    for (file, count, cost, share, left_out) in [
        ("Poland_Wieliczka_2023_Green_Budget.pb", 30, "995079", 315.837, [1172.0, 1820.0]),
        ("Poland_Swiecie_2023.pb", 17, "1040337", 661.115, [4.0, 232.0]),
        ("Netherlands_Assen_2024.pb", 9, "76700", 2033.476, [5.0, 0.0]),
    ] {
        let Some(scenario) = election(file, true) else { return };
        let decision = counted(&scenario, Method::of(&scenario));
        let (shares, portions) = (decision.shares.as_ref().unwrap(), portions(&scenario, &decision, true));
        let greedy = portions.rivals.iter().find(|rival| rival.way == Way::SupportFirst).unwrap();
        assert_eq!((shares.rounds.len(), &*decision.cost.to_string()), (count, cost));
        assert!((shares.share - share).abs() < 5e-4, "{file}: {}", shares.share);
        assert_eq!([portions.left_out, greedy.left_out], left_out);
        if file.contains("Wieliczka") {
            let rounds = shares
                .rounds
                .iter()
                .map(|it| format!("{} {:.2}", scenario.projects[it.project].id, it.effective));
            let first = ["24 720.00", "41 658.00", "40 583.00", "74 539.86", "19 478.06", "6 450.11"];
            assert_eq!(rounds.take(6).collect::<Vec<_>>(), first);
            assert_eq!((shares.preferring, greedy.preferring), (Some([1615.0, 873.0]), [1615.0, 873.0]));
        }
    }
}

#[test]
fn every_election_that_names_a_defined_rule_has_the_citys_winners() {
    let Some(folder) = folder("pabulib") else { return };
    let expected = std::fs::read_to_string(folder.join("EXPECTED.tsv")).unwrap();
    let mut checked = 0;
    for file in expected.lines().skip(1).filter_map(|line| line.split('\t').next()) {
        let mut scenario = election(file, true).unwrap();
        // Two older files lack part of the city's terms, and match once that is added.
        match file {
            // The city removed this project, which the file shows only by a cost of 0.
            "legacy_poland_gdynia_2020_grabowek-large.pb" => {
                scenario.constraints.push(Constraint::Exclude("5".into()))
            }
            // The file has the budget of all three sizes of project. This size's winners cost 8,485,000.
            "legacy_poland_wroclaw_2015_up-to-150.pb" => scenario.budget = Money::whole(8_485_000),
            _ => {}
        }
        let theirs: Vec<bool> =
            scenario.projects.iter().map(|project| project.city_funded == Some(true)).collect();
        if CityRule::of(&scenario).unwrap().is_defined && theirs.contains(&true) {
            assert_eq!(counted(&scenario, Method::of(&scenario)).funded, theirs, "{file}");
            checked += 1;
        }
    }
    assert!(checked >= 15, "{checked}");
}

//! Stating a table's reading, and the flags that change it.

use std::fs;

use serde_json::json;
use tempfile::TempDir;

use crate::{TABLE, decide, decide_text};

const FORM: &str = "Timestamp,Useful? [Pool],Useful? [Trees],Useful? [Benches]\n\
    2026-03-01 09:01,5,2,2\n2026-03-01 09:02,4,3,1\n";

#[test]
fn the_reading_is_stated_in_one_line() {
    assert_eq!(
        decide_text(TABLE, "--budget 100").errors,
        "read: Each row is a project, named under \"project\". Costs: \"cost\". Scores: \"Parents\" and \"Seniors\".\n"
    );
}

#[test]
fn a_doubt_names_the_flags_that_settle_it() {
    let table = "Project,Cost,For,Against\nPool,80,40,35\nTrees,80,30,5\n";
    let doubted = decide_text(table, "--budget 100 --json");
    assert_eq!(doubted.json()["results"][0]["funded"], json!(["Pool"]));
    assert!(
        doubted.errors.contains("Settle it with --column Against=skip or --column Against=against"),
        "{}",
        doubted.errors
    );
    let settled = decide_text(table, "--budget 100 --json --column Against=against");
    assert_eq!(settled.json()["results"][0]["worth"], json!({"Pool": 5.0, "Trees": 25.0}));
    assert!(!settled.errors.contains("doubt"), "{}", settled.errors);
}

#[test]
fn several_grids_stop_the_command_until_one_is_named() {
    let form = "Timestamp,Useful [A],Useful [B],Urgent [A],Urgent [B]\n2026-03-01 09:01,5,2,1,4\n";
    decide_text(form, "--budget 1").refuses(1, "--question Useful, --question Urgent or --question all");
    assert_eq!(
        decide_text(form, "--budget 1 --json --question urgent").json()["results"][0]["funded"],
        json!(["B"])
    );
}

#[test]
fn each_part_of_a_reading_has_a_flag() {
    for (table, flags, worth) in [
        ("Name,A,B\nAna,1,2\nBo,3,4\n", "--rows respondents", json!({"A": 2.0, "B": 3.0})),
        ("project,X\nname,Y\nA,1\nB,2\n", "--header 2", json!({"A": 1.0, "B": 2.0})),
        ("project,X\nA,1\nB,2\n", "--read-as ranks", json!({"A": 2.0, "B": 1.0})),
        ("project,X\nA,Good\nB,Poor\n", "--word good=9 --word Poor=0", json!({"A": 9.0, "B": 0.0})),
        ("project,judge,X,Y\nA,Ana,1,4\nA,Bo,1,4\n", "--weight Y=2", json!({"A": 3.0})),
        ("project,X,Y\nA,1,4\n", "--column C=skip", json!({"A": 1.0})),
    ] {
        assert_eq!(
            decide_text(table, &format!("--budget 1 --json {flags}")).json()["results"][0]["worth"],
            worth,
            "{flags}"
        );
    }
    decide_text(TABLE, "--budget 1 --column Kids=skip").refuses(1, "no column \"Kids\"");
    decide_text(TABLE, "--budget 1 --column Parents=ignore").refuses(2, "project, cost, scores");
}

#[test]
fn a_form_takes_its_costs_from_a_list_and_a_later_export_is_added_to_it() {
    let folder = TempDir::new().unwrap();
    let (form, later) = (folder.path().join("form.csv"), folder.path().join("later.csv"));
    fs::write(&form, FORM).unwrap();
    fs::write(&later, format!("{FORM}2026-03-01 09:03,3,4,3\n")).unwrap();
    fs::write(folder.path().join("costs.csv"), "project,cost\nLido,80\nTrees,50\nBenches,40\n").unwrap();
    decide(&form, "--budget 100 --costs-from costs.csv").refuses(1, "--match Pool=Lido");
    // The means are 4.5, 2.5 and 1.5, so the pool beats the other two together.
    let first =
        decide(&form, "--budget 100 --costs-from costs.csv --match Pool=Lido --json --output ours.json");
    assert_eq!(first.json()["results"][0]["funded"], json!(["Pool"]));
    // Now they are 4, 3 and 2.
    let second = decide(&later, "--add-to ours.json --json");
    assert_eq!(second.json()["results"][0]["worth"], json!({"Pool": 4.0, "Trees": 3.0, "Benches": 2.0}));
    assert!(second.errors.contains("1 response is new. 2 were in already"), "{}", second.errors);
}

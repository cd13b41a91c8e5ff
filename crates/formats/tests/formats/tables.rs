//! Finding the table in a file, and what its rows and columns are.

use knapsack_engine::{Money, Scale};
use knapsack_formats::{
    Options,
    internal::{Role, Sample, preview},
    open,
};

use crate::support::*;

const TWO: &str = "A,B / Park 10: 3,4 / Pool 20: 5,7";

#[test]
fn a_clean_table_needs_no_notice() {
    let opened = table("project,cost,Parents,Seniors / School crossing,60000,10,8 / Skate park,95000,5,");
    assert_eq!(
        outline(&opened.scenario),
        "Parents,Seniors / School crossing 60000: 10,8 / Skate park 95000: 5,_"
    );
    assert_eq!(notices(&opened), "");
}

#[test]
fn headers_are_found_in_any_language_case_and_order() {
    for (name, cost) in [
        ("PROJECT", "Cost"),
        ("title", "price"),
        ("Proposal", "Amount (EUR)"),
        ("Projekt", "Kosten"),
        ("Intitulé", "Coût estimé"),
        ("Proyecto", "Importe"),
        ("Progetto", "Costo"),
        ("Nazwa", "Koszt"),
        ("Naam", "Bedrag"),
        ("Название", "Стоимость"),
    ] {
        assert_eq!(read(&format!("A;{cost};B;{name} / 3;10;4;Park / 5;20;7;Pool")), TWO, "{name}");
    }
}

#[test]
fn the_separator_is_the_one_that_makes_a_table() {
    assert_eq!(read("name;cost;A / Trees, shrubs, benches;100,50;7"), "A / Trees, shrubs, benches 100.5: 7");
    assert_eq!(read("name\tcost\tA / a;b,c|d\t1,5\t7"), "A / a;b,c|d 1.5: 7");
    assert_eq!(read("name|cost|A|B / Park|10|3|4 / Pool|20|5|7"), TWO);
    assert_eq!(read("sep=; / name;cost;A;B / Park;10;3;4 / Pool;20;5;7"), TWO);
}

#[test]
fn titles_totals_and_averages_are_skipped_with_a_notice() {
    let opened = table(
        "Our vote 2026 /  / name,cost,A,B,Average / Park,10,3,4,3.5 / Pool,20,5,7,6 / Total,30,8,11,9.5",
    );
    assert_eq!(outline(&opened.scenario), TWO);
    assert_says(&notices(&opened), &["\"Our vote 2026\"", "\"Total\"", "\"Average\""]);
}

#[test]
fn margins_of_every_usual_kind_are_no_projects_or_groups() {
    for text in [
        "#,name,cost,A,B / 1,Park,10,3,4 / 2,Pool,20,5,7",
        ",name,cost,A,B / 0,Park,10,3,4 / 1,Pool,20,5,7",
        "name,cost,A,B,, / Park,10,3,4,, / ,,,,, / Pool,20,5,7,, / ,,,,,",
        "name,cost,A,B / Park,10,3,4 / Pool,20,5,7 / ,30,8,11",
        "name,cost,A,B / Park,10,3,4 / Pool,20,5,7 /  / Source: the council",
        "name,cost,A,B / Park,10,3,4 / name,cost,A,B / Pool,20,5,7",
        "name,cost,A,B / North / Park,10,3,4 / Subtotal,10,, / South / Pool,20,5,7 / Subtotal,20,,",
        "name,cost,A,B,Notes,Rank,Sum / Park,10,3,4,nice,2,7 / Pool,20,5,7,,1,12",
        "name,cost,Scores, / ,,A,B / Park,10,3,4 / Pool,20,5,7",
        "Projekt;Kosten;A;B;Durchschnitt / Park;10;3;4;3,5 / Pool;20;5;7;6 / Gesamt;30;;;",
    ] {
        assert_eq!(read(text), TWO, "{text}");
    }
}

#[test]
fn a_project_or_group_that_only_sounds_like_a_margin_is_kept() {
    assert_eq!(
        read("name,cost,Project managers,Cost cutters / Total renovation,10,3,4 / Pool,20,5,7"),
        "Project managers,Cost cutters / Total renovation 10: 3,4 / Pool 20: 5,7"
    );
}

#[test]
fn an_unlabelled_total_is_pointed_out() {
    let opened = table("name,cost,A,B,Z / P,10,3,4,7 / Q,20,5,7,12 / R,5,1,2,3 / Alles,35,9,13,22");
    assert_says(&notices(&opened), &["\"Alles\"", "sum of the others", "\"Z\"", "may be something else"]);
}

#[test]
fn rows_with_one_name_are_told_apart() {
    let opened = table("name,cost,A / Park,10,3 / Park,20,5");
    assert_eq!(outline(&opened.scenario), "A / Park 10: 3 / Park (2) 20: 5");
    assert_ne!(opened.scenario.projects[0].id, opened.scenario.projects[1].id);
    assert_says(&notices(&opened), &["\"Park\""]);
}

#[test]
fn optional_columns_are_read() {
    let scenario =
        table("id,name,type,category,description,cost,A / 007,Park,2.5,Green,\"Trees,\nmostly\",10,3")
            .scenario;
    let park = &scenario.projects[0];
    assert_eq!((&*park.id, &*park.category, &*park.description), ("007", "Green", "Trees,\nmostly"));
    assert_eq!((park.project_type, outline(&scenario)), (Some(2.5), "A / Park 10: 3".into()));
}

#[test]
fn without_costs_each_project_costs_one() {
    let opened = table("name,A / Park,3");
    assert_eq!(outline(&opened.scenario), "A / Park 1: 3");
    assert_says(&notices(&opened), &["how many to fund"]);
}

#[test]
fn long_tables_give_what_wide_ones_do() {
    for text in [
        "project,cost,group,score / Park,10,A,3 / Park,10,B,4 / Pool,20,A,5 / Pool,20,B,7",
        "reviewer,score,project,cost / A,3,Park,10 / A,5,Pool,20 / B,4,Park,10 / B,7,Pool,20",
        "project,cost,group,score / Park,10,A,3 / ,,B,4 / Pool,20,A,5 / ,,B,7",
    ] {
        assert_eq!(read(text), TWO, "{text}");
    }
    let twice = table("project,group,score / Park,A,3 / Park,A,4 / Park,B,1");
    assert_eq!(outline(&twice.scenario), "A,B / Park 1: 3.5,1");
    assert_says(&notices(&twice), &["more than once", "\"Park\""]);
    assert_says(
        &refusal("project,cost,group,score / Park,10,A,3 / Park,11,B,4"),
        &["Row 3", "another cost in row 2"],
    );
}

#[test]
fn a_long_table_sees_through_encodings_and_points_out_other_slips() {
    let text = "project,group,score / Café,Aînés,3 / Cafe\u{301}\0,B,4 / Pool,ai\u{302}nés,5 / Pool,Ｂ,7";
    assert_eq!(read(text), "Aînés,B / Café 1: 3,4 / Pool 1: 5,7");
    let slips = table("project,group,score / Park,A,3 / park,B,4 / Pool,A.,5 / Pool,B,7");
    assert_says(&notices(&slips), &["look alike", "\"Park\", \"park\"", "\"A\", \"A.\""]);
}

#[test]
fn numbers_are_not_taken_for_names_silently() {
    assert_says(&notices(&table("cost,A,B / 10,3,4 / 20,5,7")), &["\"A\" were taken as the projects' names"]);
}

#[test]
fn projects_across_the_top_are_swapped() {
    let opened = table("project,Park,Pool / cost,10,20 / A,3,5 / B,4,7");
    assert_eq!(outline(&opened.scenario), TWO);
    assert_says(&notices(&opened), &["swapped"]);
    // The place is the one in the user's file, not in the swapped table.
    assert_says(&refusal("project,Park,Pool / cost,10,tbc / A,3,5"), &["Row 2, column C"]);

    let mut options = options();
    options.swapped = Some(true);
    assert_eq!(
        outline(&table_with(",Park,Pool / A,3,5 / B,4,7", &options).scenario),
        "A,B / Park 1: 3,4 / Pool 1: 5,7"
    );
}

#[test]
fn a_slipped_row_is_never_read_silently() {
    assert_says(&refusal("name,cost,A / Park,12,000,3 / Pool,950,4"), &["Row 2", "4 cells", "quotes"]);
    assert_says(&notices(&table("name,cost,A,B / Park,10,3 / Pool,20,5,7")), &["slipped", "2"]);
}

#[test]
fn a_stray_quote_swallows_no_rows() {
    assert_eq!(
        read("name,cost,A / \"Green\" streets,10,3 / \"Pool,20,5"),
        "A / \"Green\" streets 10: 3 / \"Pool 20: 5"
    );
}

#[test]
fn the_budget_comes_from_the_options_or_else_the_table() {
    let text = "Budget,\"25,000\" / name,cost,A / Park,10,3";
    assert_eq!(table_with(text, &Options::default()).scenario.budget, Money::whole(25_000));
    assert_eq!(table(text).scenario.budget, Money::whole(100));
    let error = open("table.csv", b"name,cost,A\nPark,10,3", &Options::default()).unwrap_err();
    assert_says(&error.to_string(), &["no budget"]);
}

#[test]
fn the_user_overrules_roles_and_is_told_of_scores_off_the_scale() {
    let mut options = options();
    options.roles = [(1, Role::Skip), (2, Role::Cost), (4, Role::Scores)].into();
    options.scale = Some(Scale { worst: 5.0, best: 1.0 });
    let opened = table_with("name,cost,Ask,A,Total / Park,10,11,3,4 / Pool,20,21,5,7", &options);
    assert_eq!(outline(&opened.scenario), "A,Total / Park 11: 3,4 / Pool 21: 5,7");
    assert_says(&notices(&opened), &["outside the scale", "\"Pool\""]);
}

#[test]
fn a_preview_shows_the_layout_of_a_table_that_cannot_be_read() {
    let preview =
        preview("table.csv", b"name,cost,A\nPark,1.5,3\nPool,tbc,", &Options::default(), &mut |_| {});
    assert_says(&preview.obstacle().unwrap().to_string(), &["Row 3, column B", "tbc"]);
    assert!(preview.clone().finish().is_err());
    let columns = preview.layout.unwrap().columns;
    assert_eq!(
        columns.iter().map(|column| column.role).collect::<Vec<_>>(),
        [Role::Name, Role::Cost, Role::Scores]
    );
    assert_eq!(columns[1].samples, [Sample::Number(1.5), Sample::Unreadable("tbc".into())]);
}

#[test]
fn other_files_are_refused_by_kind() {
    for (bytes, cause) in [
        (&b""[..], "empty"),
        (b"%PDF-1.7", "PDF"),
        (b"<html><table>", "web page"),
        (b"Dear all,\nsee you soon.", "no header row"),
        (b"Park,10,3\nPool,20,5", "no header row"),
        (b"name,cost,A\n", "no projects"),
    ] {
        assert_says(&refusal_of("file.csv", bytes).to_lowercase(), &[&cause.to_lowercase()]);
    }
}

#[test]
fn a_category_with_a_comma_is_a_list_if_a_part_of_it_stands_elsewhere() {
    let opened =
        table("name;category;cost;A / Pool;Sport, Youth;1;1 / Pitch;Sport;1;1 / Stage;Arts, culture;1;1");
    let lists: Vec<Vec<_>> =
        opened.scenario.projects.iter().map(|project| project.categories().collect()).collect();
    assert_eq!(lists, [vec!["Sport", "Youth"], vec!["Sport"], vec!["Arts, culture"]]);
    assert_says(&notices(&opened), &["lists of several categories: \"Sport, Youth\"."]);
}

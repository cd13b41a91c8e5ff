//! Input past a limit is refused by the limit's name, and input at it is read.

use knapsack_engine::{Money, Scenario};
use knapsack_formats::{Limit, Problem, ReadError, link, open, open_path};

use crate::support::*;

#[track_caller]
fn assert_past<T>(result: Result<T, ReadError>, limit: Limit) {
    assert_eq!(result.err().map(|error| error.problem), Some(Problem::PastLimit(limit)));
}

fn each(count: usize, item: impl Fn(usize) -> String, separator: &str) -> String {
    (0..count).map(item).collect::<Vec<_>>().join(separator)
}

/// The same shape as a wide table, a long table, a scenario file and an election. Most scores are blank.
fn shaped(projects: usize, groups: usize) -> [String; 4] {
    let rows = projects.max(groups);
    [
        format!(
            "name,cost,{}\n{}",
            each(groups, |g| format!("G{g}"), ","),
            each(projects, |p| format!("P{p},5,3"), "\n")
        ),
        format!(
            "project,group,score\n{}",
            each(rows, |row| format!("P{},G{},3", row % projects, row % groups), "\n")
        ),
        format!(
            r#"{{"format":"collective-knapsack","version":1,"budget":1,"groups":[{}],"projects":[{}]}}"#,
            each(groups, |g| format!(r#"{{"name":"G{g}"}}"#), ","),
            each(projects, |p| format!(r#"{{"name":"P{p}","cost":5}}"#), ",")
        ),
        format!(
            "META\nkey;value\nvote_type;approval\nPROJECTS\nproject_id;cost\n{}\nVOTES\nvoter_id;vote;district\n{}",
            each(projects, |p| format!("{p};5"), "\n"),
            each(groups, |g| format!("{g};0;G{g}"), "\n")
        ),
    ]
}

#[test]
fn every_reader_holds_projects_groups_and_cells_to_their_limits() {
    for (projects, groups, limit) in
        [(10_001, 1, Limit::Projects), (1, 1001, Limit::Groups), (2001, 1000, Limit::Cells)]
    {
        for text in shaped(projects, groups) {
            // An election would avoid a grouping that was not asked for.
            let mut options = options();
            options.group_by = text.starts_with("META").then(|| "district".into());
            assert_past(open("file", text.as_bytes(), &options), limit);
        }
    }
    for (projects, groups) in [(10_000, 2), (2, 1000)] {
        for text in shaped(projects, groups) {
            let scenario = open("file", text.as_bytes(), &options()).unwrap().scenario;
            assert_eq!((scenario.projects.len(), scenario.groups.len()), (projects, groups));
        }
    }
}

#[test]
fn a_long_table_is_counted_to_its_end_before_it_is_loaded() {
    use knapsack_formats::internal::preview;
    let read = |projects: usize| {
        let rows = each(21_000, |row| format!("P{},G{},3", row * projects / 21_000, row % 3), "\n");
        let text = format!("project,group,score\n{rows}\nproject,group,score\nAll,Total,9");
        let mut stages = 0;
        let opened = preview("file", text.as_bytes(), &options(), &mut |_| stages += 1).opened;
        (opened, stages)
    };
    let (refused, stages) = read(10_001);
    assert_past(refused, Limit::Projects);
    assert_eq!(stages, 1);
    assert_eq!(read(10_000).0.unwrap().scenario.projects.len(), 10_000);
}

#[test]
fn too_many_voters_are_refused_before_any_is_read() {
    // Reading the first voter would give another error, as the row is too long.
    let text = shaped(1, 1)[3].clone() + ";x\n" + &"1;0\n".repeat(2_000_000);
    assert_past(open("city.pb", text.as_bytes(), &options()), Limit::Voters);
}

#[test]
fn a_huge_file_is_refused_by_its_size() {
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("huge.csv");
    // A sparse file, which takes no room on disk.
    std::fs::File::create(&path).unwrap().set_len(100_000_001).unwrap();
    let result = open_path(&path, &options());
    std::fs::remove_file(path).unwrap();
    assert_past(result, Limit::File);
}

#[test]
fn a_workbook_is_refused_by_its_stated_size_and_may_not_understate_it() {
    let stating = |size: u32| {
        let mut bytes = fixture("scores.xlsx");
        let entry = bytes.windows(4).position(|start| start == b"PK\x01\x02").unwrap();
        bytes[entry + 24..entry + 28].copy_from_slice(&size.to_le_bytes());
        bytes
    };
    assert_past(open("file", &stating(100_000_001), &options()), Limit::Unpacked);
    assert_says(&refusal_of("file", &stating(1)), &["damaged"]);
}

#[test]
fn a_small_workbook_cannot_describe_a_huge_one() {
    let repeated = r#"<table:table-row table:number-rows-repeated="1000000"><table:table-cell office:value-type="float"
        office:value="1" table:number-columns-repeated="1000"/></table:table-row></table:table>"#;
    let ods =
        with_part(&fixture("scores.ods"), "content.xml", |xml| replace(xml, "</table:table>", repeated));
    assert_past(open("file", &ods, &options()), Limit::Unpacked);

    // The rectangle up to this one cell has 17 billion.
    let corner =
        r#"<row r="1048576"><c r="XFD1048576" t="inlineStr"><is><t>stray</t></is></c></row></sheetData>"#;
    let xlsx = with_part(&fixture("scores.xlsx"), "xl/worksheets/sheet2.xml", |xml| {
        replace(xml, "</sheetData>", corner)
    });
    assert_eq!(open("file", &xlsx, &options()).unwrap().scenario.projects.len(), 2);
}

#[test]
fn a_link_is_held_to_its_limit_when_made_and_when_unpacked() {
    use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
    let mut scenario = Scenario::new(Money::ZERO);
    scenario.note = " ".repeat(5_000_001);
    assert_past(link::encode(&scenario), Limit::Link);
    let packed = miniz_oxide::deflate::compress_to_vec_zlib(scenario.note.as_bytes(), 1);
    assert_past(link::decode(&URL_SAFE_NO_PAD.encode(packed)), Limit::Link);
}

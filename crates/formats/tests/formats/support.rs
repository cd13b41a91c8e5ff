use std::path::PathBuf;

use knapsack_engine::{Money, Scenario};
use knapsack_formats::{
    Opened, Options,
    internal::{Choice, Preview, Setting, preview},
    open,
};
use proptest::test_runner::{Config, RngSeed};

pub(crate) fn options() -> Options {
    let mut options = Options::default();
    options.budget = Some(Money::whole(100));
    options
}

/// Opens a table in which " / " stands for a line end.
pub(crate) fn table(text: &str) -> Opened {
    table_with(text, &options())
}

pub(crate) fn table_with(text: &str, options: &Options) -> Opened {
    let opened = open("table.csv", text.replace(" / ", "\n").as_bytes(), options);
    opened.unwrap_or_else(|error| panic!("{text}: {error}"))
}

pub(crate) fn refusal(text: &str) -> String {
    refusal_of("table.csv", text.replace(" / ", "\n").as_bytes())
}

pub(crate) fn refusal_of(name: &str, bytes: &[u8]) -> String {
    match open(name, bytes, &options()) {
        Ok(opened) => panic!("read as {}", outline(&opened.scenario)),
        Err(error) => error.to_string(),
    }
}

/// The groups, then each project's name, cost and scores: `A,B / Park 10: 3,_`.
pub(crate) fn outline(scenario: &Scenario) -> String {
    let groups: Vec<&str> = scenario.groups.iter().map(|group| &*group.name).collect();
    let projects = scenario.projects.iter().map(|project| {
        let score = |group| project.scores.get(group).map_or("_".into(), |score| score.to_string());
        let scores: Vec<String> = (0..groups.len()).map(score).collect();
        format!(" / {} {}: {}", project.name, project.cost, scores.join(","))
    });
    groups.join(",") + &projects.collect::<String>()
}

pub(crate) fn read(text: &str) -> String {
    outline(&table(text).scenario)
}

pub(crate) fn notices(opened: &Opened) -> String {
    opened.notices.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
}

#[track_caller]
pub(crate) fn assert_says(message: &str, parts: &[&str]) {
    for part in parts {
        assert!(message.contains(part), "{part:?} is not in {message:?}");
    }
}

pub(crate) fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("tests/files").join(name)).unwrap()
}

pub(crate) fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        max_shrink_iters: 100,
        ..Config::default()
    }
}

/// A zip archive of these parts.
pub(crate) fn archive(parts: &[(&str, &[u8])]) -> Vec<u8> {
    let mut writer = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, content) in parts {
        writer.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        std::io::Write::write_all(&mut writer, content).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

/// An archive's parts, unpacked.
pub(crate) fn parts(archive: &[u8]) -> Vec<(String, Vec<u8>)> {
    let mut archive = zip::ZipArchive::new(std::io::Cursor::new(archive)).unwrap();
    let count = archive.len();
    let part = |index| {
        let (mut part, mut content) = (archive.by_index(index).unwrap(), Vec::new());
        std::io::Read::read_to_end(&mut part, &mut content).unwrap();
        (String::from_utf8_lossy(part.name_raw()).into_owned(), content)
    };
    (0..count).map(part).collect()
}

/// An archive with one of its parts changed.
pub(crate) fn with_part(original: &[u8], name: &str, change: impl FnOnce(&mut Vec<u8>)) -> Vec<u8> {
    let mut parts = parts(original);
    change(&mut parts.iter_mut().find(|(other, _)| other == name).unwrap().1);
    archive(&parts.iter().map(|(name, content)| (&**name, &**content)).collect::<Vec<_>>())
}

pub(crate) fn replace(bytes: &mut Vec<u8>, from: &str, to: &str) {
    let text = str::from_utf8(bytes).unwrap();
    assert!(text.contains(from), "{from} is not in {text}");
    *bytes = text.replacen(from, to, 1).into();
}

/// Options with a budget and these choices.
pub(crate) fn choosing(choices: impl IntoIterator<Item = Choice>) -> Options {
    let mut options = options();
    choices.into_iter().for_each(|choice| options.choose(choice));
    options
}

pub(crate) fn previewed(text: &str, options: &Options) -> Preview {
    preview("table.csv", text.replace(" / ", "\n").as_bytes(), options, &mut |_| {})
}

/// The doubts about a table, each with the answer that was taken.
pub(crate) fn doubts(text: &str) -> String {
    previewed(text, &options()).layout.unwrap().doubts.iter().map(Setting::told).collect::<Vec<_>>().join(" ")
}

//! The files in `tests/tables`, as they are and as other programs would save them.

use std::{fs, path::PathBuf};

use knapsack_engine::{Rule, decide};
use knapsack_formats::{
    Options,
    internal::{Setting, preview},
};

struct Specimen {
    name: String,
    bytes: Vec<u8>,
    options: Options,
    funded: Vec<String>,
    cost: String,
    worths: Vec<f64>,
    cause: String,
}

fn specimens(folder: &str) -> Vec<Specimen> {
    let folder = PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("tests/tables").join(folder);
    let specimen = |line: &str| {
        let [name, budget, funded, cost, worths, cause] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let mut options = Options::default();
        options.budget = Some(budget.parse().unwrap());
        Specimen {
            name: name.into(),
            bytes: fs::read(folder.join(name)).unwrap(),
            options,
            funded: funded.split_terminator(", ").map(str::to_lowercase).collect(),
            cost: cost.into(),
            worths: worths.split_terminator(", ").map(|worth| worth.parse().unwrap()).collect(),
            cause: cause.to_lowercase(),
        }
    };
    fs::read_to_string(folder.join("EXPECTED.tsv")).unwrap().lines().skip(1).map(specimen).collect()
}

impl Specimen {
    /// Says how reading these bytes falls short of what is expected, if it does.
    fn fault(&self, bytes: &[u8]) -> Option<String> {
        let preview = preview(&self.name, bytes, &self.options, &mut |_| {});
        let mut said: String =
            preview.layout.iter().flat_map(|layout| &layout.doubts).map(Setting::told).collect();
        let is_list = preview.responses.as_ref().is_some_and(|responses| responses.kind.terms().is_none());
        let found = preview.finish().map_err(|error| said += &error.to_string()).ok().map(|opened| {
            let decision = decide(&opened.scenario, Rule::Mean, &mut || false).unwrap();
            let projects = opened.scenario.projects.iter().zip(&decision.funded);
            let funded: Vec<String> =
                projects.filter(|(_, funded)| **funded).map(|(it, _)| it.name.to_lowercase()).collect();
            (
                funded,
                decision.cost.to_string(),
                decision.worth.iter().map(|worth| worth.unwrap_or(f64::NAN)).collect::<Vec<_>>(),
            )
        });
        let is_right = found.clone().is_some_and(|(funded, cost, mut worths)| {
            let mut expected = self.worths.clone();
            // A tick list does not tell the order of its projects.
            if is_list {
                worths.sort_by(f64::total_cmp);
                expected.sort_by(f64::total_cmp);
            }
            // One file has "Pond" only as "Pond - north".
            let is_funded =
                |name: &String| funded.iter().any(|it| it == name || it.starts_with(&format!("{name} - ")));
            funded.len() == self.funded.len()
                && self.funded.iter().all(is_funded)
                && cost == self.cost
                && (expected.is_empty() || is_near(&worths, &expected))
        });
        let is_told = !self.cause.is_empty() && said.to_lowercase().contains(&self.cause);
        (!is_right && !is_told).then(|| format!("{}: {found:?} {said}", self.name))
    }
}

fn is_near(found: &[f64], expected: &[f64]) -> bool {
    found.len() == expected.len() && found.iter().zip(expected).all(|(one, other)| (one - other).abs() < 1e-4)
}

#[test]
fn every_file_gives_its_expected_result() {
    for (folder, count) in [("kinds", 64), ("further", 44)] {
        let specimens = specimens(folder);
        assert_eq!(specimens.len(), count);
        let faults: Vec<String> = specimens.iter().filter_map(|it| it.fault(&it.bytes)).collect();
        assert!(faults.is_empty(), "{faults:#?}");
    }
}

fn separated(text: &str, separator: u8) -> String {
    let header = text.lines().next().unwrap();
    let own = *b"\t;,".iter().find(|byte| header.contains(char::from(**byte))).unwrap();
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(own)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let mut writer = csv::WriterBuilder::new().delimiter(separator).flexible(true).from_writer(Vec::new());
    reader.records().for_each(|record| writer.write_record(&record.unwrap()).unwrap());
    String::from_utf8(writer.into_inner().unwrap()).unwrap()
}

#[test]
fn separators_encodings_and_letter_case_change_nothing() {
    let mut faults = Vec::new();
    for specimen in specimens("kinds").iter().filter(|it| it.name.ends_with("sv")) {
        let text = str::from_utf8(&specimen.bytes).unwrap();
        let mut variants: Vec<Vec<u8>> = b",;\t|".map(|separator| separated(text, separator).into()).into();
        variants.extend([text.to_uppercase().into(), text.to_lowercase().into()]);
        variants.push(format!("\u{feff}{}", text.replace('\n', "\r\n")).into());
        variants.push(format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect());
        let (western, _, is_lossy) = encoding_rs::WINDOWS_1252.encode(text);
        variants.extend((!is_lossy).then(|| western.into_owned()));
        let fault =
            |(at, bytes): (usize, &Vec<u8>)| Some(format!("variant {at} of {}", specimen.fault(bytes)?));
        faults.extend(variants.iter().enumerate().filter_map(fault));
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

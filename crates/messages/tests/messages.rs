//! What a message does with its arguments, and that the messages and the code agree.

use std::{collections::HashSet, fs, path::Path};

use knapsack_messages::{Language, alternatives, english_number, list, quoted, spans, t};

fn names(names: &[&str]) -> Vec<String> {
    names.iter().map(|name| name.to_string()).collect()
}

#[test]
fn lists_have_one_conjunction() {
    let abc = names(&["A", "B", "C"]);
    assert_eq!([0, 1, 2, 3].map(|length| list(&abc[..length], 3)), ["", "A", "A and B", "A, B and C"]);
    assert_eq!(list(&abc, 2), "A, B and 1 more");
    assert_eq!(alternatives(&abc), "A, B or C");
}

#[test]
fn a_number_chooses_the_plural() {
    assert_eq!(
        [1, 0, 1200].map(|count| t!(count_projects, count)),
        ["1 project", "0 projects", "1,200 projects"]
    );
}

#[test]
fn a_number_too_large_for_the_plural_rules_takes_the_default_form() {
    assert_eq!(t!(count_projects, count = 1e20), "100,000,000,000,000,016,384 projects");
}

#[test]
fn english_numbers_are_grouped_and_rounded() {
    let numbers = [0.0, 100.0, -1234.5, 4.0625, 0.003_124, 0.9999, 1_234_567.891].map(english_number);
    assert_eq!(numbers, ["0", "100", "-1,234.5", "4.063", "0.00312", "1", "1,234,567.89"]);
}

#[test]
fn a_tag_marks_words_but_a_name_cannot() {
    let text = t!(not_found_advice);
    let tagged: Vec<_> = spans(&text).filter_map(|span| Some((span.tag?, span.words))).collect();
    assert_eq!(tagged, [("link", "go to the start page")]);
    let text = quoted("<link>x</link> \u{fdd0}link\u{fdd1}y\u{fdd2} { $name }");
    let all: Vec<_> = spans(&text).map(|span| (span.tag, span.words)).collect();
    assert_eq!(all, [(None, "“<link>x</link> linky { $name }”")]);
}

#[test]
fn a_name_that_runs_from_right_to_left_is_isolated_once() {
    assert_eq!(list(&[quoted("גן"), "B".into()], 3), "“\u{2068}גן\u{2069}” and B");
}

#[test]
fn the_pseudo_language_leaves_only_arguments_and_tags_plain() {
    Language { is_pseudo: true, ..Language::ENGLISH }.speak();
    assert_eq!(t!(list_and, others = "Park", last = "Pool"), "Park ááñđ Pool");
    assert!(spans(&t!(not_found_advice)).any(|span| span.tag == Some("link")));
}

/// The text of every file with this ending in a folder and below.
fn texts(folder: &Path, ending: &str) -> std::io::Result<String> {
    let mut all = String::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() && !path.ends_with("tests") {
            all += &texts(&path, ending)?;
        } else if path.to_string_lossy().ends_with(ending) && !path.ends_with("loader.ftl") {
            all += &fs::read_to_string(path)?;
        }
    }
    Ok(all)
}

#[test]
fn every_message_is_used() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let code = texts(&root.join("src"), ".rs").unwrap() + &texts(&root.join("crates"), ".rs").unwrap();
    let id = |text: &'_ str| text.trim_start().split([',', ')', ' ', '\n']).next().unwrap().to_owned();
    let used: HashSet<String> = code.split("t!(").skip(1).map(id).collect();
    let messages = texts(&root.join("locales/en"), ".ftl").unwrap();
    let ids: Vec<String> =
        messages.lines().filter(|line| line.starts_with(char::is_alphabetic)).map(id).collect();
    assert!(ids.len() > 20);
    assert_eq!(ids.iter().filter(|id| !used.contains(*id)).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn the_ballot_carries_every_message_that_it_uses() {
    knapsack_messages::Messages::of_ballot().load();
    assert_carried(&["ballot"], "collect_title");
}

#[test]
fn the_start_page_carries_every_message_that_it_uses() {
    knapsack_messages::Messages::of_app().load();
    let folders =
        ["browser", "decide", "document", "lessons", "library", "simulation", "widgets", "workshop"];
    assert_carried(&folders, "learn_lesson");
}

/// That the code in these folders of the page says only messages that are loaded, as `other` is not.
#[track_caller]
fn assert_carried(folders: &[&str], other: &'static str) {
    let page = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../src");
    let code: &str =
        folders.iter().flat_map(|folder| texts(&page.join(folder), ".rs")).collect::<String>().leak();
    let calls = code.match_indices("t!(").filter(|(at, _)| !code[..*at].ends_with(char::is_alphabetic));
    let ids: Vec<&str> =
        calls.filter_map(|(at, _)| code[at + 3..].trim_start().split([',', ')']).next()).collect();
    let is_missing = |id: &&'static str| knapsack_messages::say(id, &[]) == *id;
    assert!(ids.len() > 20 && is_missing(&other));
    assert_eq!(ids.into_iter().filter(is_missing).collect::<Vec<_>>(), [""; 0]);
}

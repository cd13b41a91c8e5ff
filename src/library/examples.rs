//! Invented scenarios to start from.

use knapsack_engine::Scenario;

pub struct Example {
    pub name: &'static str,
    pub about: &'static str,
    pub make: fn() -> Option<Scenario>,
}

fn read(file: &str) -> Option<Scenario> {
    knapsack_formats::json::read(file).ok().map(|opened| opened.scenario)
}

/// The first is what a new visitor sees.
pub const EXAMPLES: &[Example] = &[
    Example {
        name: "Neighbourhood budget",
        about: "Eight projects, four groups",
        make: || read(include_str!("../../examples/riverside.json")),
    },
    Example {
        name: "Town plan",
        about: "Districts of different size, with conditions",
        make: || read(include_str!("../../examples/town.json")),
    },
    Example {
        name: "Grant panel",
        about: "Reviewers who skip some, and say how sure they are",
        make: || read(include_str!("../../examples/grants.json")),
    },
];

#[test]
fn every_file_example_opens_and_says_that_it_is_invented() {
    for example in EXAMPLES {
        assert!((example.make)().unwrap().note.contains("invented"), "{}", example.name);
    }
}

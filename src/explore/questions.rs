//! The questions that the page can open on. Each only sets the scene: its answer is read off the curves.

use knapsack_engine::{Method, Rule, cities::CityMethod, simulation::Settings};
use knapsack_messages::t;

use super::answer::{Sides, along_the_axis, experts, split};

pub struct Question {
    /// Its name in the address.
    pub id: &'static str,
    pub title: fn() -> String,
    pub scene: fn() -> String,
    pub sides: Sides,
    /// The answer in words, given its outcome.
    pub answer: fn(&str) -> String,
    pairs: &'static [(&'static str, &'static str)],
    /// Where the marker starts.
    pub at: f64,
    /// What the one town decides by at first.
    pub method: Method,
    /// The controls to show after β and the horizontal axis.
    pub controls: &'static [&'static str],
}

impl PartialEq for Question {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

/// The paper's larger noise, under which the rules differ by whole per cents.
const NOISY: (&str, &str) = ("noise", "4");
const FOUR_RULES: (&str, &str) = ("rules", "mean,median,min-variance,delegation");

/// A bare address opens on the first.
pub const QUESTIONS: &[Question] = &[
    Question {
        id: "experts",
        title: || t!(question_experts),
        scene: || t!(question_experts_scene),
        sides: experts,
        answer: |outcome| t!(question_experts_answer, outcome),
        pairs: &[FOUR_RULES, NOISY],
        at: 6.0,
        method: Method::Knapsack(Rule::Mean),
        controls: &["groups", "noise"],
    },
    Question {
        id: "groups",
        title: || t!(question_groups),
        scene: || t!(question_groups_scene),
        sides: along_the_axis,
        answer: |outcome| t!(question_groups_answer, outcome),
        pairs: &[
            ("x", "groups"),
            ("groups", "1:15:2"),
            ("rules", "mean,median,individual,delegation"),
            NOISY,
        ],
        at: 3.0,
        method: Method::Knapsack(Rule::Mean),
        controls: &["noise"],
    },
    Question {
        id: "interests",
        title: || t!(question_interests),
        scene: || t!(question_interests_scene),
        sides: experts,
        answer: |outcome| t!(question_interests_answer, outcome),
        pairs: &[FOUR_RULES, ("impact", "zero-sum"), ("impact-size", "5")],
        at: 3.0,
        method: Method::Knapsack(Rule::Delegation),
        controls: &["impact-size", "noise"],
    },
    Question {
        id: "tables",
        title: || t!(question_tables),
        scene: || t!(question_tables_scene),
        sides: |results, point| {
            split(results, point, |line| results.variant_inner(line.variant) != Some("none"))
        },
        answer: |outcome| t!(question_tables_answer, outcome),
        pairs: &[
            ("x", "members"),
            ("members", "1:9:2"),
            ("rules", "median"),
            ("inner", "mean,median,none"),
            ("member-spread", "1"),
            ("beta", "6"),
            NOISY,
        ],
        at: 5.0,
        method: Method::Knapsack(Rule::Median),
        controls: &["member-spread"],
    },
    Question {
        id: "cities",
        title: || t!(question_cities),
        scene: || t!(question_cities_scene),
        sides: |results, point| split(results, point, |line| !line.method.is_knapsack()),
        answer: |outcome| t!(question_cities_answer, outcome),
        pairs: &[
            ("rules", "mean,median,greedy,equal-shares"),
            ("costs", "decreasing"),
            ("samples", "4000"),
            NOISY,
        ],
        at: 6.0,
        method: Method::City(CityMethod::EqualShares),
        controls: &["noise", "costs"],
    },
    Question {
        id: "cutoff",
        title: || t!(question_cutoff),
        scene: || t!(question_cutoff_scene),
        sides: |results, point| split(results, point, |line| line.method == Rule::YesNo.into()),
        answer: |outcome| t!(question_cutoff_answer, outcome),
        pairs: &[("x", "cutoff"), ("rules", "mean,individual,yes-no"), NOISY],
        at: 3.0,
        method: Method::Knapsack(Rule::YesNo),
        controls: &["groups"],
    },
];

impl Question {
    pub fn settings(&self) -> Settings {
        let mut settings = Settings::default();
        let refused = settings.set_all(&[self.pairs, &[("y", "share")]].concat());
        debug_assert_eq!(refused, []);
        settings
    }
}

//! Random scenarios, written in each shape among columns that distract, are read back or doubted.

use std::{cell::Cell, collections::BTreeMap};

use knapsack_engine::{Rule, worths};
use knapsack_formats::internal::preview;
use proptest::{
    collection::vec,
    prelude::*,
    sample::{select, subsequence},
    test_runner::TestRunner,
};

use crate::support::*;

const PROJECTS: [&str; 12] = [
    "Bench",
    "Old town lights",
    "Park: new trees",
    "Pool - roof",
    "Bus 12 shelter",
    "Youth project",
    "Café",
    "Total rebuild",
    "Skate ramp (east)",
    "Plaça",
    "Web site",
    "Water for all",
];
const PEOPLE: [&str; 6] = ["Ana", "Bo", "Cy", "Dee", "Eli", "Flo"];
const WORDS: [&str; 5] = ["Strongly disagree", "Disagree", "Neutral", "Agree", "Strongly agree"];

/// A column that is about each project, and one that is about each person.
type Distraction = (&'static str, fn(usize) -> String);
const ABOUT_PROJECTS: [Distraction; 6] = [
    ("Ward", |at| (at * 17 % 40 + 3).to_string()),
    ("Year", |at| (2024 + at % 2).to_string()),
    ("Latitude", |at| format!("52.{}", 2300 + at * 13)),
    ("Status", |at| ["open", "7 or 8", ""][at % 3].into()),
    ("Eligible", |at| ["Yes", "No"][at % 2].into()),
    ("Beneficiaries", |at| (400 + at * 350).to_string()),
];
const ABOUT_PEOPLE: [Distraction; 6] = [
    ("Age", |at| (23 + at * 9).to_string()),
    ("Postcode", |at| (10_115 + at * 7).to_string()),
    ("Any comments?", |at| ["Thanks, good idea", "", "None"][at % 3].into()),
    ("How satisfied are you with this form?", |at| (at % 5 + 1).to_string()),
    ("I consent to the use of my answers", |_| "Yes".into()),
    ("Duration (in seconds)", |at| (64 + at * 31).to_string()),
];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Shape {
    Wide,
    Groups,
    Long,
    Criteria,
    Grid,
    TwoRows,
    Plain,
    Ticks,
    Ranking,
    Votes,
}

#[derive(Clone, Debug)]
struct Case {
    shape: Shape,
    projects: Vec<&'static str>,
    costs: Vec<u32>,
    /// By person and project, from 1 to 5.
    scores: Vec<Vec<u32>>,
    style: usize,
    distractions: Vec<usize>,
    /// Whether they stand before the scores.
    are_first: bool,
    separator: u8,
}

fn case() -> impl Strategy<Value = Case> {
    use Shape::*;
    let shape = select(vec![Wide, Groups, Long, Criteria, Grid, TwoRows, Plain, Ticks, Ranking, Votes]);
    let projects = subsequence(PROJECTS.to_vec(), 3..8).prop_shuffle();
    let scores = vec(vec(1_u32..=5, 8), 3..=6);
    let extras =
        (0_usize..5, subsequence((0..6).collect::<Vec<_>>(), 0..4), any::<bool>(), select(b",;\t".to_vec()));
    (shape, projects, vec(10_u32..900, 8), scores, extras).prop_map(
        |(shape, projects, costs, scores, (style, distractions, are_first, separator))| Case {
            shape,
            projects,
            costs: costs.iter().map(|cost| cost * 100).collect(),
            scores,
            style,
            distractions,
            are_first,
            separator,
        },
    )
}

fn texts<T: ToString>(items: impl IntoIterator<Item = T>) -> Vec<String> {
    items.into_iter().map(|item| item.to_string()).collect()
}

impl Case {
    fn score(&self, score: u32) -> String {
        let word = WORDS[score as usize - 1];
        [
            score.to_string(),
            format!("{score} - {word}"),
            format!("{score}/5"),
            "★".repeat(score as usize),
            word.into(),
        ][self.style]
            .clone()
    }

    fn cost(&self, project: usize) -> String {
        let cost = self.costs[project];
        [cost.to_string(), format!("€{cost}"), format!("{}k", f64::from(cost) / 1000.0)][self.style % 3]
            .clone()
    }

    fn priced(&self, project: usize) -> String {
        format!("{} (€{})", self.projects[project], self.costs[project])
    }

    /// One person's projects from the best down. Equal scores keep their order.
    fn order(&self, person: usize) -> Vec<usize> {
        let mut order: Vec<usize> = (0..self.projects.len()).collect();
        order.sort_by_key(|&project| std::cmp::Reverse(self.scores[person][project]));
        order
    }

    /// A row with its distractions, or without `at` the header.
    fn row(
        &self,
        start: Vec<String>,
        scores: Vec<String>,
        about: &[Distraction],
        at: Option<usize>,
    ) -> Vec<String> {
        let extra =
            self.distractions.iter().map(|&which| at.map_or(about[which].0.into(), about[which].1)).collect();
        if self.are_first { [start, extra, scores].concat() } else { [start, scores, extra].concat() }
    }

    fn form(&self, header: Vec<String>, answer: impl Fn(usize) -> Vec<String>) -> Vec<Vec<String>> {
        let start =
            |at: usize| texts([format!("2026-03-01 10:0{at}:00"), format!("{}@example.org", PEOPLE[at])]);
        let rows = (0..self.scores.len()).map(|at| self.row(start(at), answer(at), &ABOUT_PEOPLE, Some(at)));
        [self.row(texts(["Timestamp", "Email"]), header, &ABOUT_PEOPLE, None)]
            .into_iter()
            .chain(rows)
            .collect()
    }

    fn rows(&self) -> Vec<Vec<String>> {
        let (projects, people) = (0..self.projects.len(), 0..self.scores.len());
        let by =
            |person: usize| texts(projects.clone().map(|project| self.score(self.scores[person][project])));
        let start = |project: usize| texts([self.projects[project].into(), self.cost(project)]);
        let listed = |header: Vec<String>, cells: &dyn Fn(usize) -> Vec<Vec<String>>| {
            let rows = projects.clone().flat_map(|at| {
                cells(at).into_iter().map(move |cells| self.row(start(at), cells, &ABOUT_PROJECTS, Some(at)))
            });
            [self.row(texts(["Project", "Cost"]), header, &ABOUT_PROJECTS, None)]
                .into_iter()
                .chain(rows)
                .collect()
        };
        let names = |list: Vec<usize>, joint: &str| {
            vec![texts(list.into_iter().map(|at| self.priced(at))).join(joint)]
        };
        match self.shape {
            Shape::Wide => listed(texts(&PEOPLE[people.clone()]), &|at| {
                vec![texts(people.clone().map(|person| by(person)[at].clone()))]
            }),
            Shape::Long => listed(texts(["Reviewer", "Confidence", "Score"]), &|at| {
                people
                    .clone()
                    .map(|person| texts([PEOPLE[person], &(at % 3 + 1).to_string(), &by(person)[at]]))
                    .collect()
            }),
            Shape::Criteria => listed(texts(["Judge", "Impact", "Design"]), &|at| {
                let criteria = |score: u32| if score % 4 == 1 { [score; 2] } else { [score - 1, score + 1] };
                people
                    .clone()
                    .map(|person| {
                        [texts([PEOPLE[person]]), texts(criteria(self.scores[person][at]))].concat()
                    })
                    .collect()
            }),
            Shape::Votes => listed(texts(["Online votes", "Paper votes"]), &|at| {
                let paper = self.scores[1][at] - 1;
                vec![texts([
                    (self.scores[0][at] * 40).to_string(),
                    if paper == 0 { String::new() } else { paper.to_string() },
                ])]
            }),
            Shape::Groups => {
                let top = [
                    [texts(["Group"]), texts(&self.projects)].concat(),
                    [texts(["Cost"]), texts(projects.clone().map(|at| self.cost(at)))].concat(),
                ];
                top.into_iter()
                    .chain(people.clone().map(|person| [texts([PEOPLE[person]]), by(person)].concat()))
                    .collect()
            }
            Shape::Grid => self.form(
                texts(projects.clone().map(|at| format!("Should we fund it? [{}]", self.priced(at)))),
                by,
            ),
            Shape::Plain => self.form(texts(projects.clone().map(|at| self.priced(at))), by),
            Shape::TwoRows => {
                let mut rows = self
                    .form(texts(projects.clone().map(|at| if at == 0 { "Rate each idea" } else { "" })), by);
                let first = rows[0].iter().position(|text| text == "Rate each idea").unwrap();
                let mut labels = vec![String::new(); rows[0].len()];
                labels.splice(first..first + projects.len(), projects.clone().map(|at| self.priced(at)));
                rows.insert(1, labels);
                rows
            }
            Shape::Ticks => self.form(texts(["Which projects do you support?"]), |person| {
                names(
                    projects.clone().filter(|&at| self.scores[person][at] > 2).collect(),
                    [";", ", "][self.style % 2],
                )
            }),
            Shape::Ranking => {
                self.form(texts(["Put the projects in order"]), |person| names(self.order(person), ";"))
            }
        }
    }

    /// Each project's cost and worth, by the meaning that the manual gives each shape.
    fn expected(&self) -> BTreeMap<String, (String, i64)> {
        let count = self.projects.len();
        let worth = |project: usize| {
            let of = |person: usize| match self.shape {
                Shape::Ticks => u32::from(self.scores[person][project] > 2),
                Shape::Ranking => {
                    (count - self.order(person).iter().position(|at| *at == project).unwrap()) as u32
                }
                Shape::Votes => self.scores[0][project] * 40 + self.scores[1][project] - 1,
                _ => self.scores[person][project],
            };
            f64::from((0..self.scores.len()).map(of).sum::<u32>()) / self.scores.len() as f64
        };
        let named = (0..count).filter(|&at| worth(at) > 0.0);
        named
            .map(|at| {
                (self.projects[at].into(), (self.costs[at].to_string(), (worth(at) * 1e6).round() as i64))
            })
            .collect()
    }
}

#[test]
fn every_shape_is_read_back_or_doubted() {
    const CASES: u32 = 600;
    let excused = Cell::new(0);
    let outcome = TestRunner::new(seeded(CASES)).run(&case(), |case| {
        let mut writer = csv::WriterBuilder::new().delimiter(case.separator).from_writer(Vec::new());
        case.rows().iter().for_each(|row| writer.write_record(row).unwrap());
        let bytes = writer.into_inner().unwrap();
        let preview = preview("table.csv", &bytes, &options(), &mut |_| {});
        let is_doubted = !preview.layout.as_ref().unwrap().doubts.is_empty();
        let found = preview.finish().map(|opened| {
            let worths = worths(&opened.scenario, Rule::Mean).unwrap();
            let projects = opened.scenario.projects.into_iter().zip(worths);
            projects
                .map(|(it, worth)| {
                    (it.name, (it.cost.to_string(), (worth.unwrap_or(-1.0) * 1e6).round() as i64))
                })
                .collect()
        });
        if found != Ok(case.expected()) {
            prop_assert!(is_doubted, "{}\n{found:?}", String::from_utf8_lossy(&bytes));
            excused.set(excused.get() + 1);
        }
        Ok(())
    });
    outcome.unwrap_or_else(|error| panic!("{error}"));
    // Or doubting everything would pass.
    assert!(excused.get() < CASES / 20, "{} were doubted and not read back", excused.get());
}

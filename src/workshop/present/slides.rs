//! Which slides a scenario has.

use std::ops::Range;

use knapsack_engine::Scenario;
use knapsack_workshop::dots;

/// How much one slide holds and still reads from the back of a room.
pub const PROJECTS: usize = 16;
pub const BALLOTS: usize = 3;
pub const SCORE_ROWS: usize = 9;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Projects,
    Ballots,
    Clouds,
    Answers,
    Scores,
    Knapsack,
    Rules,
    Truth,
}

impl Part {
    pub fn name(self) -> &'static str {
        ["Projects", "Ballots", "Clouds", "Answers", "Scores", "Result", "Other rules", "The truth"]
            [self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slide {
    pub part: Part,
    pub page: usize,
}

impl Slide {
    pub const FIRST: Self = Self { part: Part::Projects, page: 0 };
}

/// Whether scores come by ballot: some were handed out, or there is no score yet.
pub fn collects(scenario: &Scenario) -> bool {
    scenario.scale.is_some()
        && (scenario.workshop.is_some() || scenario.projects.iter().all(|project| project.scores.is_empty()))
}

pub fn of(scenario: &Scenario) -> Vec<Slide> {
    let (projects, groups) = (scenario.projects.len(), scenario.groups.len());
    let knows_truth = projects > 0 && scenario.projects.iter().all(|project| project.true_value.is_some());
    let pages = [
        (Part::Projects, projects.div_ceil(PROJECTS).max(1)),
        (Part::Ballots, if collects(scenario) { groups.div_ceil(BALLOTS) } else { 0 }),
        (Part::Clouds, scenario.projects.iter().filter_map(dots::cloud).count()),
        (Part::Answers, 1),
        (Part::Scores, projects.div_ceil(SCORE_ROWS)),
        (Part::Knapsack, 1),
        (Part::Rules, 1),
        (Part::Truth, if knows_truth { projects.div_ceil(SCORE_ROWS) + 1 } else { 0 }),
    ];
    pages.into_iter().flat_map(|(part, pages)| (0..pages).map(move |page| Slide { part, page })).collect()
}

/// The places on one page of a list.
pub fn on_page(total: usize, each: usize, page: usize) -> Range<usize> {
    (page * each).min(total)..((page + 1) * each).min(total)
}

/// ` (2 of 5)` for a title, where there are several pages.
pub fn page_number(total: usize, each: usize, page: usize) -> Option<String> {
    (total > each).then(|| format!(" ({} of {})", page + 1, total.div_ceil(each)))
}

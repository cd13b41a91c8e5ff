//! Which slides a scenario has.

use std::ops::Range;

use knapsack_engine::{Scenario, cities::CityMethod};
use knapsack_messages::t;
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
    Shares,
    Rules,
    Truth,
}

impl Part {
    pub fn name(self) -> String {
        match self {
            Self::Projects => t!(present_tab_projects),
            Self::Ballots => t!(present_tab_ballots),
            Self::Clouds => t!(present_tab_clouds),
            Self::Answers => t!(present_tab_answers),
            Self::Scores => t!(present_tab_scores),
            Self::Knapsack => t!(present_tab_result),
            Self::Shares => t!(present_tab_shares),
            Self::Rules => t!(present_tab_rules),
            Self::Truth => t!(present_tab_truth),
        }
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
        (Part::Shares, usize::from(scenario.counted_by == Some(CityMethod::EqualShares))),
        (Part::Rules, 1),
        (Part::Truth, if knows_truth { projects.div_ceil(SCORE_ROWS) + 1 } else { 0 }),
    ];
    pages.into_iter().flat_map(|(part, pages)| (0..pages).map(move |page| Slide { part, page })).collect()
}

/// The places on one page of a list.
pub fn on_page(total: usize, each: usize, page: usize) -> Range<usize> {
    (page * each).min(total)..((page + 1) * each).min(total)
}

/// A heading, with its page's number where there are several.
pub fn paged(heading: String, total: usize, each: usize, page: usize) -> String {
    if total <= each {
        return heading;
    }
    t!(present_paged, heading, page = page + 1, pages = total.div_ceil(each))
}

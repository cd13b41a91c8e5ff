//! Which slides a scenario has.

use std::ops::Range;

use knapsack_engine::{Scenario, cities::CityMethod};
use knapsack_messages::t;
use knapsack_workshop::{dots, rehearsal};
use leptos::prelude::*;

use crate::{document::Store, workshop::Room};

/// The QR codes that one slide holds.
pub const BALLOTS: usize = 3;

/// In the order in which they are shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Part {
    Projects,
    Ballots,
    Clouds,
    Answers,
    Crowd,
    Scores,
    Knapsack,
    Moved,
    Shares,
    Rules,
    Truth,
    /// Last, so that a clicker reaches every project's reasons and no meeting has to go through them.
    Why,
}

impl Part {
    pub fn name(self) -> String {
        match self {
            Self::Projects => t!(present_tab_projects),
            Self::Ballots => t!(present_tab_ballots),
            Self::Clouds => t!(present_tab_clouds),
            Self::Answers => t!(present_tab_answers),
            Self::Crowd => t!(present_tab_crowd),
            Self::Scores => t!(present_tab_scores),
            Self::Knapsack => t!(present_tab_result),
            Self::Moved => t!(moved_title),
            Self::Shares => t!(present_tab_shares),
            Self::Rules => t!(present_tab_rules),
            Self::Truth => t!(present_tab_truth),
            Self::Why => t!(present_tab_why),
        }
    }

    pub fn speaks_of_rules(self) -> bool {
        matches!(self, Self::Knapsack | Self::Rules | Self::Truth | Self::Why)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Slide {
    pub part: Part,
    pub page: usize,
}

impl Slide {
    pub const FIRST: Self = Self { part: Part::Projects, page: 0 };
    pub const WALL: Self = Self { part: Part::Ballots, page: 0 };

    /// The slide after or before it, though it may itself be gone.
    pub fn neighbour(self, slides: &[Self], by: isize) -> Option<Self> {
        let mut slides = slides.iter().copied();
        if by > 0 { slides.find(|slide| *slide > self) } else { slides.rfind(|slide| *slide < self) }
    }
}

/// Whether scores come by ballot: some were handed out, or there is no score yet. A rehearsal hands out none.
pub fn collects(scenario: &Scenario) -> bool {
    scenario.scale.is_some()
        && !rehearsal::is_simulated(scenario)
        && (scenario.workshop.is_some() || scenario.projects.iter().all(|project| project.scores.is_empty()))
}

fn knows_truth(scenario: &Scenario) -> bool {
    !scenario.projects.is_empty() && scenario.projects.iter().all(|project| project.true_value.is_some())
}

/// One ballot can stand alone, and a curve takes two. An election's voters are not kept one by one.
pub fn crowd_pages(scenario: &Scenario) -> usize {
    let Some(count) = scenario.ballot_count().filter(|_| knows_truth(scenario)) else { return 0 };
    let groups = count.groups.iter().filter(|group| group.mean_points.is_none());
    groups.map(|group| group.ballots as usize).sum::<usize>().min(2)
}

/// Whether one code on the wall takes the place of a code for each group.
fn is_live(scenario: &Scenario, room: Room) -> bool {
    room.exists() || (room.is_offered.get() && collects(scenario))
}

pub fn of(store: Store, room: Room) -> Vec<Slide> {
    let scenario = &store.scenario();
    let (projects, groups) = (scenario.projects.len(), scenario.groups.len());
    let has_scores = scenario.projects.iter().any(|project| !project.scores.is_empty());
    let codes = if collects(scenario) { groups.div_ceil(BALLOTS) } else { 0 };
    let pages = [
        (Part::Projects, 1),
        (Part::Ballots, if is_live(scenario, room) { 1 } else { codes }),
        (Part::Clouds, scenario.projects.iter().filter_map(dots::count).count()),
        (Part::Answers, 1),
        (Part::Crowd, crowd_pages(scenario)),
        (Part::Scores, projects.min(1)),
        (Part::Knapsack, 1),
        (Part::Moved, usize::from(store.document().read().ballots.round() > 1)),
        (Part::Shares, usize::from(scenario.counted_by == Some(CityMethod::EqualShares))),
        (Part::Rules, 1),
        (Part::Truth, if knows_truth(scenario) { 2 } else { 0 }),
        (Part::Why, if has_scores { projects } else { 0 }),
    ];
    let pages = pages.into_iter().filter(|(part, _)| *part <= Part::Answers || !store.is_sealed.get());
    pages.flat_map(|(part, pages)| (0..pages).map(move |page| Slide { part, page })).collect()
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

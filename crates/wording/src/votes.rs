//! An election's scores and worths, as the votes that they stand for.

use knapsack_engine::{Decision, Method, Rule, limits};
use knapsack_messages::t;

use crate::{TableCell, Wording};

impl Wording<'_> {
    /// "Votes" or "Points" for an election, to head a column.
    pub fn votes_title(&self) -> Option<String> {
        let turnout = self.scenario.counted_turnout()?;
        Some(if turnout.gave_points { t!(col_points) } else { t!(col_votes) })
    }

    /// Whether a score is the share of a group that voted for the project.
    pub(crate) fn gave_votes(&self) -> bool {
        self.scenario.counted_turnout().is_some_and(|turnout| !turnout.gave_points)
    }

    /// "720 votes", "1 point".
    pub(crate) fn votes(&self, count: f64) -> String {
        let written = self.number(count);
        // The plural goes by what is written: a sum of shares may come to 0.9999999 votes.
        let count = if written == self.number(count.round()) { count.round() } else { count };
        // Fluent's plural rules panic on a number beyond 64 bits.
        let count = count.clamp(-limits::NUMBER, limits::NUMBER);
        if self.gave_votes() {
            t!(amount_votes, count, votes = written)
        } else {
            t!(amount_points, count, points = written)
        }
    }

    /// "720 votes, 10.9%", where that is the share of `voters`. Points have no such share.
    fn votes_among(&self, count: f64, voters: f64) -> Option<String> {
        Some(match self.scenario.counted_turnout()?.gave_points {
            true => self.votes(count),
            false => t!(
                amount_votes_with_share,
                votes = self.votes(count),
                share = (self.locale.percent)(count / voters, 1)
            ),
        })
    }

    /// What a project got in an election.
    pub fn support(&self, project: usize) -> Option<String> {
        let voters = self.scenario.counted_turnout()?.voters;
        self.votes_among(self.scenario.votes_for(project)?, voters.into())
    }

    /// What it got from one group.
    pub(crate) fn support_from(&self, project: usize, group: usize) -> Option<String> {
        self.votes_among(self.scenario.votes_from(project, group)?, self.scenario.groups[group].weight)
    }

    /// Whether a project's worth under this method is just its votes for each voter.
    pub fn worth_is_votes(&self, method: Method) -> bool {
        let (scenario, groups) = (self.scenario, self.scenario.groups.len());
        let takes_the_mean = match method {
            Method::Knapsack(rule) => rule == Rule::Mean || (groups == 1 && !rule.is_indirect()),
            Method::City(_) => true,
        };
        let has_no_gaps = || {
            let mut counts = scenario.projects.iter().map(|project| project.scores.iter().count());
            counts.all(|count| count == 0 || count == groups)
        };
        self.scenario.counted_turnout().is_some()
            && takes_the_mean
            && !method.is_per_cost(scenario)
            && *self.has_no_gaps.get_or_init(has_no_gaps)
    }

    /// A worth or a total of worths, in votes if that is what it is.
    pub(crate) fn worth(&self, decision: &Decision, worth: f64) -> String {
        match self.scenario.counted_turnout().filter(|_| self.worth_is_votes(decision.method)) {
            Some(turnout) => self.votes(worth * f64::from(turnout.voters)),
            None => self.number(worth),
        }
    }

    /// Empty unless this is an election.
    pub(crate) fn support_cell(&self, project: usize) -> TableCell {
        TableCell::Number(self.support(project).unwrap_or_default())
    }

    /// What heads a column of worths. Under a city's method they are the mean scores.
    pub fn worth_title(method: Method) -> String {
        if method.is_knapsack() { t!(col_worth) } else { t!(col_mean_score) }
    }

    /// Empty where it would only repeat the votes.
    pub(crate) fn worth_cell(&self, decision: &Decision, project: usize) -> TableCell {
        self.number_cell(decision.worth[project].filter(|_| !self.worth_is_votes(decision.method)))
    }
}

//! A result beside what the city really funded.

use knapsack_engine::{Decision, Method, Money, cities::CityRule};
use knapsack_messages::{sentences, t};

use crate::{
    Block, TableCell, Wording,
    block::{places, table},
    method_name,
};

impl Wording<'_> {
    /// The city's winners, if the file lists them.
    pub fn city_winners(&self) -> Option<Vec<bool>> {
        let marks = || self.scenario.projects.iter().map(|project| project.city_funded);
        marks().any(|mark| mark.is_some()).then(|| marks().map(|mark| mark == Some(true)).collect())
    }

    fn is_counted_as_city(&self, decision: &Decision) -> bool {
        let is_its = |rule: CityRule| rule.is_met_by(decision.method, self.scenario);
        CityRule::of(self.scenario).is_some_and(is_its)
    }

    /// Whether the result is the city's, in a sentence, if this is a past election.
    pub fn city_match(&self, decision: &Decision) -> Option<String> {
        self.scenario.city_method.as_ref()?;
        let Some(winners) = self.city_winners() else { return Some(t!(city_no_winners)) };
        let differing = winners.iter().zip(&decision.funded).filter(|(theirs, ours)| theirs != ours).count();
        Some(match (self.is_counted_as_city(decision), differing) {
            (true, 0) => t!(city_matches, count = winners.iter().filter(|won| **won).count()),
            (true, _) => t!(city_mismatch, differing),
            (false, 0) => t!(city_same_otherwise),
            (false, _) => t!(city_differ, differing),
        })
    }

    /// How the city counted, whether the result is the same, and where it is not. Nothing unless this is a past election.
    pub fn city(&self, decision: &Decision) -> Vec<Block> {
        let (Some(name), Some(verdict)) = (&self.scenario.city_method, self.city_match(decision)) else {
            return Vec::new();
        };
        let city_rule = CityRule::named(name);
        let rule = method_name(Method::City(city_rule.method));
        let how = match name.as_str() {
            _ if city_rule.is_defined => t!(city_rule, rule),
            "" | "unknown" => t!(city_rule_unknown, rule),
            name => t!(city_rule_special, name, rule),
        };
        let winners = self.city_winners().filter(|winners| *winners != decision.funded);
        let doubts = winners.as_ref().map(|winners| self.doubts(decision, winners));
        let mut blocks = vec![Block::Paragraph(sentences([how, verdict, doubts.unwrap_or_default()]))];
        let comment = &self.scenario.city_comment;
        blocks.extend((!comment.is_empty()).then(|| Block::Aside(t!(city_comment, comment))));
        let Some(winners) = winners else { return blocks };
        blocks.push(self.city_totals([&winners, &decision.funded]));
        for (title, is_ours) in [(t!(city_only_theirs), false), (t!(city_only_ours), true)] {
            let mut only = places(winners.len());
            only.retain(|&project| decision.funded[project] == is_ours && winners[project] != is_ours);
            blocks.push(table(
                title.clone(),
                &only,
                &[
                    (title, &|project| self.name_cell(project)),
                    (self.votes_title().unwrap_or_default(), &|project| self.support_cell(project)),
                    (t!(col_cost), &|project| self.cost_cell(project)),
                ],
            ));
        }
        blocks
    }

    /// What may lie behind a difference.
    fn doubts(&self, decision: &Decision, winners: &[bool]) -> String {
        let is_as_city = self.is_counted_as_city(decision);
        let lacks_ballots = decision.shares.as_ref().is_some_and(|shares| shares.holders.ballots == 0);
        let said = [
            (is_as_city && decision.tied == Some(true), t!(city_tie)),
            (is_as_city && lacks_ballots, t!(city_lacks_ballots)),
            (self.cost_of(winners) > self.scenario.budget, t!(city_overspent)),
            (true, t!(city_no_blame)),
        ];
        sentences(said.into_iter().filter(|(applies, _)| *applies).map(|(_, sentence)| sentence))
    }

    fn cost_of(&self, funded: &[bool]) -> Money {
        self.scenario
            .projects
            .iter()
            .zip(funded)
            .filter(|(_, funded)| **funded)
            .map(|(project, _)| project.cost)
            .sum()
    }

    fn city_totals(&self, results: [&[bool]; 2]) -> Block {
        let scenario = self.scenario;
        let sums = |of: &dyn Fn(usize) -> f64| {
            results.map(|funded| {
                self.number((0..funded.len()).filter(|&at| funded[at]).map(of).sum::<f64>().round())
            })
        };
        let mut rows = vec![
            (t!(city_projects), sums(&|_| 1.0)),
            (t!(city_spent), results.map(|funded| self.money(self.cost_of(funded)))),
        ];
        if let Some(turnout) = scenario.counted_turnout().filter(|_| scenario.budget > Money::ZERO) {
            let (points, votes) = (turnout.gave_points, |project| scenario.votes_for(project).unwrap_or(0.0));
            let part = |project: usize| scenario.projects[project].cost.to_f64() / scenario.budget.to_f64();
            rows.push((t!(city_votes, points), sums(&votes)));
            rows.push((t!(city_votes_per_money, points), sums(&|project| votes(project) * part(project))));
        }
        table(
            t!(city_totals),
            &places(rows.len()),
            &[
                (t!(city_totals), &|row| TableCell::Text(rows[row].0.clone())),
                (t!(city_theirs), &|row| TableCell::Number(rows[row].1[0].clone())),
                (t!(city_ours), &|row| TableCell::Number(rows[row].1[1].clone())),
            ],
        )
    }
}

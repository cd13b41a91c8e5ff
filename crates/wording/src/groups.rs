//! Who gets what, and where the groups disagree.

use knapsack_engine::{
    Decision,
    explanation::{Dispute, Portions},
};
use knapsack_messages::{sentences, t};

use crate::{
    Block, TableCell, Tone, Wording,
    block::{bar, picture, places},
    result::status_sentence,
    way_name,
};

impl Wording<'_> {
    /// Who is left out, each group's part of the money, who would prefer another result, and what to discuss.
    pub fn portions(
        &self,
        decision: &Decision,
        portions: Option<&Portions>,
        disputes: &[Dispute],
    ) -> Vec<Block> {
        let reservation = self.reservation(decision).map(|text| sentences([text, t!(fares_flatters)]));
        let mut blocks = Vec::from_iter(reservation.map(Block::Paragraph));
        if let Some(portions) = portions {
            let is_praise = portions.left_out == 0.0 && decision.overlooked.is_some();
            blocks.extend((!is_praise).then(|| Block::Paragraph(self.left_out(portions))));
            blocks.extend([self.parts_of_the_money(portions), self.rivals(decision, portions)]);
            let caveat = if decision.overlooked.is_none() { t!(fares_flatters) } else { String::new() };
            blocks.push(Block::Aside(sentences([self.yes_meaning(portions), t!(fares_meaning), caveat])));
        } else {
            blocks.push(Block::Paragraph(t!(fares_too_many)));
        }
        if self.scenario.groups.len() > 1 {
            blocks.push(Block::Heading(t!(dispute_title)));
            if disputes.is_empty() {
                blocks.push(Block::Paragraph(t!(dispute_none)));
            } else {
                blocks.push(Block::Paragraph(t!(dispute_opening)));
                blocks.push(Block::List(
                    disputes.iter().map(|dispute| self.dispute(decision, dispute)).collect(),
                ));
            }
        }
        blocks
    }

    fn left_out(&self, Portions { holders, left_out, .. }: &Portions) -> String {
        let (amount, share) = (self.voters(holders, *left_out), self.percent(left_out / holders.weight));
        match holders.each {
            _ if *left_out == 0.0 => t!(fares_none_left_out),
            Some(_) => t!(fares_left_out, voters = t!(amount_with_share, amount, share)),
            None => t!(fares_left_out, voters = amount),
        }
    }

    fn yes_meaning(&self, portions: &Portions) -> String {
        match self.scenario.scale {
            _ if self.scenario.turnout.is_some() && portions.holders.ballots > 0 => t!(fares_yes_is_vote),
            Some(_) => t!(fares_yes_is_score),
            None => t!(fares_yes_is_positive),
        }
    }

    /// Empty with one group, which has all of both.
    fn parts_of_the_money(&self, Portions { holders, groups, .. }: &Portions) -> Block {
        let spent: f64 = groups.iter().map(|portion| portion.money).sum();
        let sizes = |group: usize| {
            let money = if spent > 0.0 { groups[group].money / spent } else { 0.0 };
            [money, self.scenario.groups[group].weight / holders.weight]
        };
        let widest = (0..groups.len()).flat_map(sizes).fold(0.0, f64::max) * 1.05;
        let are_people = holders.each.is_some() && holders.ballots > 0;
        let row = |group: usize| {
            let (portion, [money, people]) = (&groups[group], sizes(group).map(|size| self.percent(size)));
            let said = [
                Some(if are_people {
                    t!(fares_group, money, people)
                } else {
                    t!(fares_group_by_weight, money, people)
                }),
                (portion.left_out > 0.0)
                    .then(|| t!(fares_group_left_out, voters = self.voters(holders, portion.left_out))),
                (!portion.lost.is_empty())
                    .then(|| t!(fares_group_lost, projects = self.projects(&portion.lost))),
            ];
            let [money, people] = sizes(group);
            bar(sentences(said.into_iter().flatten()), &[(Tone::Strong, money), (Tone::Mark, people)], widest)
        };
        picture(
            t!(fares_part),
            &places(if groups.len() > 1 { groups.len() } else { 0 }),
            &[(t!(col_group), &|group| self.group_cell(group)), (t!(fares_part), &row)],
            vec![
                (Tone::Strong, t!(fares_part)),
                (Tone::Mark, if are_people { t!(fares_key_people) } else { t!(fares_key_weight) }),
            ],
        )
    }

    fn rivals(&self, decision: &Decision, Portions { holders, rivals, .. }: &Portions) -> Block {
        let row = |row: usize| {
            let (rival, voters) = (&rivals[row], |weight| self.voters(holders, weight));
            let [own, other] = rival.preferring;
            let text = if rival.is_same {
                t!(fares_rival_same)
            } else {
                let left_out =
                    (rival.left_out > 0.0).then(|| t!(fares_rival_left_out, voters = voters(rival.left_out)));
                let sides = if own + other > 0.0 {
                    t!(fares_rival, own = voters(own), other = voters(other))
                } else {
                    t!(fares_rival_even)
                };
                let favourite = decision.overlooked_favourite().filter(|_| rival.funds_favourite);
                let funds = favourite.map(|project| t!(fares_rival_funds, project = self.project(project)));
                sentences([Some(sides), left_out, funds].into_iter().flatten())
            };
            let parts =
                [(Tone::Strong, own), (Tone::Muted, holders.weight - own - other), (Tone::Warning, other)];
            bar(text, &parts, holders.weight)
        };
        picture(
            t!(fares_preferred),
            &places(rivals.len()),
            &[
                (t!(fares_rivals), &|row| TableCell::Text(way_name(rivals[row].way))),
                (t!(fares_preferred), &row),
            ],
            vec![
                (Tone::Strong, t!(fares_key_own)),
                (Tone::Muted, t!(fares_key_neither)),
                (Tone::Warning, t!(fares_key_other)),
            ],
        )
    }

    fn dispute(&self, decision: &Decision, dispute: &Dispute) -> String {
        let project = dispute.project;
        let groups = [dispute.keenest, dispute.coolest];
        let [keenest, coolest] = groups.map(|group| self.group(group));
        let [high, low] =
            groups.map(|group| self.scenario.projects[project].scores.get(group).unwrap_or(0.0));
        let name = self.project(project);
        let contrast = if self.gave_votes() {
            t!(
                dispute_votes,
                project = name,
                keenest,
                coolest,
                high = self.percent(high),
                low = self.percent(low)
            )
        } else {
            t!(
                dispute_scores,
                project = name,
                keenest,
                coolest,
                high = self.number(high),
                low = self.number(low)
            )
        };
        sentences([contrast, status_sentence(decision, project)])
    }
}

//! How each group fares, and where the groups disagree.

use knapsack_engine::{
    Decision,
    explanation::{Dispute, Fare},
};

use crate::{
    Block, Cell, Wording,
    block::{places, table},
    result::status,
};

impl Wording<'_> {
    /// What each group gets, what it lost, and what to discuss.
    pub fn fares(&self, decision: &Decision, fares: &[Fare], disputes: &[Dispute]) -> Vec<Block> {
        let share = |fare: &Fare| match fare.share() {
            Some(share) => self.share_cell(share),
            None => Cell::Number(if fare.best.is_some() { "wants nothing" } else { "not known" }.into()),
        };
        let lost = |fare: &Fare| match (fare.favourites.len(), fare.lost.len()) {
            (0, _) => "It has no favourites".into(),
            (_, 0) => "None".into(),
            _ => self.projects(&fare.lost),
        };
        let mut blocks = Vec::from_iter(self.best_and_worst(fares).map(Block::Paragraph));
        blocks.push(table(
            "How each group fares",
            &places(fares.len()),
            &[
                ("Group", &|group| self.group_cell(group)),
                ("Share of its best", &|group| share(&fares[group])),
                ("Favourites that lost", &|group| Cell::Text(lost(&fares[group]))),
            ],
        ));
        let conditions = if self.scenario.constraints.is_empty() { "" } else { ", free of the conditions" };
        blocks.push(Block::Aside(format!(
            "A group's best is what it would fund with the whole budget to itself{conditions}, measured by its own \
             scores. Its favourites are the three that it scored highest, and any tied with them."
        )));
        if fares.iter().any(|fare| fare.best.is_none()) {
            blocks.push(Block::Aside(
                "Where a share is not known, the search hit its limit of time or memory.".into(),
            ));
        }
        if fares.len() > 1 {
            blocks.push(Block::Heading("Worth discussing".into()));
            if disputes.is_empty() {
                blocks.push(Block::Paragraph("No two groups gave any project different scores.".into()));
            } else {
                blocks.push(Block::Paragraph("The groups disagree most about:".into()));
                blocks.push(Block::List(
                    disputes.iter().map(|dispute| self.dispute(decision, dispute)).collect(),
                ));
            }
        }
        blocks
    }

    fn best_and_worst(&self, fares: &[Fare]) -> Option<String> {
        let shares = || fares.iter().enumerate().filter_map(|(group, fare)| Some((group, fare.share()?)));
        let (best, most) = shares().min_by(|a, b| b.1.total_cmp(&a.1))?;
        let (worst, least) = shares().min_by(|a, b| a.1.total_cmp(&b.1))?;
        let (most, least) = (self.percent(most), self.percent(least));
        Some(if fares.len() == 1 {
            format!("There is only one group. It gets {most} of the most that the budget could give it.")
        } else if shares().count() == 1 {
            format!("The group {} gets {most} of what it would have chosen alone.", self.group(best))
        } else if most == least {
            format!("Every group gets {most} of what it would have chosen alone.")
        } else {
            let (best, worst) = (self.group(best), self.group(worst));
            format!(
                "Each group gets between {least} ({worst}) and {most} ({best}) of what it would have chosen alone."
            )
        })
    }

    fn dispute(&self, decision: &Decision, dispute: &Dispute) -> String {
        let project = dispute.project;
        let groups = [dispute.keenest, dispute.coolest];
        let [keenest, coolest] = groups.map(|group| self.group(group));
        let [high, low] =
            groups.map(|group| self.scenario.projects[project].scores.get(group).unwrap_or(0.0));
        let contrast = if self.gave_votes() {
            format!("chosen by {} of {keenest} but {} of {coolest}", self.percent(high), self.percent(low))
        } else {
            format!("scored {} by {keenest} but {} by {coolest}", self.number(high), self.number(low))
        };
        format!("{}: {contrast}. {}.", self.project(project), status(decision, project))
    }
}

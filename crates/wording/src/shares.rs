//! Equal Shares, told by its own steps.

use knapsack_engine::{
    Decision, Money,
    cities::{Ending, Holders, Shares},
    explanation::Backing,
};
use knapsack_messages::{sentences, t};

use crate::{
    Block, TableCell, Tone, Wording,
    block::{bar, picture, places, table},
};

/// The winners that are listed by name, of those that a project's supporters paid for.
const WINNERS: usize = 6;

impl Wording<'_> {
    /// A weight as a number of voters or of groups if all weigh the same, and else as its part of the whole.
    pub(crate) fn voters(&self, holders: &Holders, weight: f64) -> String {
        match holders.each.map(|each| (weight / each).round()) {
            Some(count) if holders.ballots == 0 => t!(amount_groups, count),
            Some(count) => t!(amount_voters, count),
            None if holders.weight == 0.0 => t!(amount_voters, count = 0),
            None => t!(amount_of_weight, share = self.percent(weight / holders.weight)),
        }
    }

    fn rounded(&self, amount: f64) -> String {
        self.money(about(amount, amount, f64::round))
    }

    /// A share or a step as one voter has it, if all weigh the same.
    fn for_each(&self, shares: &Shares, amount: f64) -> String {
        self.rounded(amount * shares.holders.each.unwrap_or(1.0))
    }

    fn everyones_share(&self, shares: &Shares) -> String {
        let (holders, pot, share) =
            (&shares.holders, self.money(shares.pot), self.for_each(shares, shares.first));
        let said = [
            (shares.pot < self.scenario.budget).then(|| t!(shares_after_required)),
            Some(match holders.each {
                Some(_) => t!(shares_each, pot, share, voters = self.voters(holders, holders.weight)),
                None => t!(shares_by_weight, pot, share),
            }),
            (shares.share > shares.first)
                .then(|| t!(shares_raised, share = self.for_each(shares, shares.share))),
        ];
        sentences(said.into_iter().flatten())
    }

    fn compared(&self, shares: &Shares) -> Option<String> {
        let [own, other] = shares.preferring?.map(|weight| self.voters(&shares.holders, weight));
        Some(if shares.gave_way() { t!(shares_gave_way, own, other) } else { t!(shares_kept, own, other) })
    }

    /// Everyone's share, and whether its result stands.
    pub fn share_in_brief(&self, shares: &Shares) -> String {
        sentences([
            self.everyones_share(shares),
            self.compared(shares).filter(|_| shares.gave_way()).unwrap_or_default(),
        ])
    }

    /// Everyone's share, and the rounds with the money behind each. Nothing under another method.
    pub fn shares(&self, decision: &Decision, rounds: &[Backing]) -> Vec<Block> {
        let Some(shares) = &decision.shares else { return Vec::new() };
        let step = self.for_each(shares, shares.step);
        let ending = match shares.ending {
            Ending::OneCount => t!(shares_ended_one_count),
            Ending::AllFunded => t!(shares_ended_all_funded),
            Ending::Budget | Ending::Ceiling if shares.share == shares.first => String::new(),
            Ending::Budget => t!(shares_ended_budget, step),
            Ending::Ceiling => t!(shares_ended_ceiling, step),
        };
        let groups = if shares.holders.groups > 0 { t!(shares_groups_vote) } else { String::new() };
        let most = rounds.iter().map(|backing| backing.held).fold(0.0, f64::max);
        let money = |row: usize| {
            let (backing, cost) = (&rounds[row], self.scenario.projects[shares.rounds[row].project].cost);
            let (voters, left) = (self.voters(&shares.holders, backing.weight), self.rounded(backing.left));
            let text = t!(shares_round_paid, cost = self.money(cost), voters, left);
            bar(text, &parts(backing, cost.to_f64(), true), most)
        };
        let name =
            |row: usize| t!(shares_round, round = row + 1, project = self.name(shares.rounds[row].project));
        let mut blocks = vec![
            Block::Paragraph(sentences([self.everyones_share(shares), ending, groups])),
            Block::Paragraph(t!(shares_rounds)),
            picture(
                t!(shares_rounds_caption),
                &places(rounds.len()),
                &[
                    (t!(col_project), &|row| TableCell::Text(name(row))),
                    (t!(shares_money), &money),
                    (t!(shares_effective), &|row| {
                        let effective = shares.rounds[row].effective;
                        self.number_cell(Some(if effective < 10.0 { effective } else { effective.round() }))
                    }),
                ],
                key(),
            ),
        ];
        blocks.extend(self.compared(shares).map(Block::Paragraph));
        blocks
    }

    fn supporters(&self, decision: &Decision, backing: &Backing) -> String {
        decision
            .shares
            .as_ref()
            .map(|shares| self.voters(&shares.holders, backing.weight))
            .unwrap_or_default()
    }

    pub(crate) fn paid(
        &self,
        decision: &Decision,
        project: usize,
        round: usize,
        backing: &Backing,
    ) -> String {
        let cost = self.money(self.scenario.projects[project].cost);
        t!(backing_paid, voters = self.supporters(decision, backing), cost, round = round + 1)
    }

    pub(crate) fn short(&self, decision: &Decision, project: usize, backing: &Backing) -> String {
        let (cost, voters) = (self.scenario.projects[project].cost, self.supporters(decision, backing));
        let [held, left, _] = self.account(project, backing);
        if backing.held < cost.to_f64() {
            t!(backing_too_few, cost = self.money(cost), voters, held)
        } else {
            t!(backing_short, cost = self.money(cost), voters, left)
        }
    }

    /// What a project's supporters held, had left and had spent, rounded so that it adds up.
    fn account(&self, project: usize, backing: &Backing) -> [String; 3] {
        let cost = self.scenario.projects[project].cost;
        let [held, left] = [backing.held, backing.left].map(|amount| {
            let nearest = about(amount, backing.held, f64::round);
            // Too little must never read as enough.
            let is_short = amount < cost.to_f64() * (1.0 - 1e-9);
            if is_short && nearest >= cost { about(amount, backing.held, f64::floor) } else { nearest }
        });
        [held, left, held.saturating_sub(left)].map(|amount| self.money(amount))
    }

    /// Which winners a project's supporters had paid for, if any.
    pub(crate) fn spent_on(&self, project: usize, backing: &Backing, names_them: bool) -> Option<String> {
        let winners: Vec<usize> = backing.spent.iter().map(|(winner, _)| *winner).collect();
        let [held, _, spent] = self.account(project, backing);
        (!winners.is_empty()).then(|| match names_them {
            true => t!(backing_spent, held, spent, projects = self.projects(&winners)),
            false => t!(backing_spent_below, held, spent),
        })
    }

    /// The money of a project's supporters as a picture, and where it had gone.
    pub(crate) fn backing(&self, project: usize, backing: &Backing, is_paid: bool) -> Vec<Block> {
        let cost = self.scenario.projects[project].cost;
        let parts = parts(backing, cost.to_f64(), is_paid);
        let [held, left, _] = self.account(project, backing);
        let had = t!(backing_had, left, held);
        let money = bar(had, &parts, parts.iter().map(|part| part.1).sum());
        let mut blocks = vec![picture(
            t!(backing_caption),
            &[project],
            &[
                (t!(backing_whose), &|_| TableCell::Text(t!(backing_supporters))),
                (t!(shares_money), &|_| money.clone()),
            ],
            key(),
        )];
        blocks.extend(self.spent_on(project, backing, false).map(Block::Paragraph));
        let named = if backing.spent.len() > WINNERS + 1 { WINNERS } else { backing.spent.len() };
        let (named, others) = backing.spent.split_at(named);
        let mut rows: Vec<_> = named.iter().map(|&(winner, amount)| (self.name(winner), amount)).collect();
        if !others.is_empty() {
            rows.push((
                t!(backing_spent_others, count = others.len()),
                others.iter().map(|other| other.1).sum(),
            ));
        }
        blocks.push(table(
            t!(backing_spent_caption),
            &places(rows.len()),
            &[
                (t!(col_project), &|row| TableCell::Text(rows[row].0.clone())),
                (t!(backing_spent_column), &|row| TableCell::Number(self.rounded(rows[row].1))),
            ],
        ));
        blocks
    }
}

/// A computed amount, to the cent while that says something beside an amount of this `size`.
fn about(amount: f64, size: f64, round: fn(f64) -> f64) -> Money {
    let micros: u128 = match size {
        1000.0.. => 1_000_000,
        0.1.. => 10_000,
        _ => 1,
    };
    Money::from_micros((round(amount * 1e6 / micros as f64) as u128).saturating_mul(micros))
}

fn parts(backing: &Backing, cost: f64, is_paid: bool) -> [(Tone, f64); 3] {
    let spent = (Tone::Muted, backing.held - backing.left);
    if is_paid {
        [spent, (Tone::Strong, cost), (Tone::Soft, (backing.left - cost).max(0.0))]
    } else {
        [spent, (Tone::Soft, backing.left), (Tone::Warning, (cost - backing.left).max(0.0))]
    }
}

fn key() -> Vec<(Tone, String)> {
    vec![
        (Tone::Muted, t!(key_spent)),
        (Tone::Strong, t!(key_paid)),
        (Tone::Soft, t!(key_left)),
        (Tone::Warning, t!(key_missing)),
    ]
}

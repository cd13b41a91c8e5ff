//! How a project's scores became its worth.

use knapsack_engine::{
    Decision, Money, Rule, ScoreMeaning,
    explanation::{Arithmetic, Contribution},
};

use crate::{
    Block, Cell, Wording,
    block::{places, table},
};

impl Wording<'_> {
    pub(crate) fn arithmetic(
        &self,
        decision: &Decision,
        project: usize,
        arithmetic: &Arithmetic,
    ) -> Vec<Block> {
        let (rule, scenario) = (decision.rule, self.scenario);
        let heading = Block::Heading("How its worth was worked out".into());
        if rule.is_indirect() && scenario.projects[project].cost == Money::ZERO {
            return vec![
                heading,
                Block::Paragraph(
                    "This rule weighs scores against cost, so it cannot rate a free project.".into(),
                ),
            ];
        }
        let worth = self.number(decision.worth[project].unwrap_or(0.0));
        let sentence = if let Some(support) = self.support(project).filter(|_| self.worth_is_votes(rule)) {
            format!("Its worth is what the voters gave it: {support}.")
        } else if rule.is_indirect() {
            let rating = self.number(arithmetic.mean * scenario.groups.len() as f64);
            format!(
                "Its worth is {worth}: its cost times a rating of {rating}. {}",
                self.rating(rule, arithmetic)
            )
        } else if scenario.score_meaning == ScoreMeaning::PerCost {
            let mean = self.number(arithmetic.mean);
            format!(
                "Its worth is {worth}: its cost times {mean}, which is {}.",
                self.combination(rule, arithmetic)
            )
        } else {
            format!("Its worth is {worth}: {}.", self.combination(rule, arithmetic))
        };
        let mut blocks = vec![heading, Block::Paragraph(sentence)];
        blocks.extend(
            (scenario.groups.len() > 1).then(|| self.contributions(rule, project, &arithmetic.contributions)),
        );
        if let Some(scale) = scenario.scale.filter(|scale| scale.best < scale.worst) {
            let sum = self.number(scale.best + scale.worst);
            blocks.push(Block::Aside(format!(
                "On this scale lower is better, so each score is first taken away from {sum}."
            )));
        }
        let blanks = scenario.groups.len() - arithmetic.contributions.len();
        if blanks > 0 {
            blocks.push(Block::Aside(format!(
                "{} left it blank. A blank is not a zero.",
                self.count(blanks, "group")
            )));
        }
        blocks
    }

    fn is_weighted(&self, parts: &[Contribution]) -> bool {
        let weight = |part: &Contribution| self.scenario.groups[part.group].weight;
        parts.windows(2).any(|pair| weight(&pair[0]) != weight(&pair[1]))
    }

    /// What a direct rule made of the scores, as a noun phrase.
    fn combination(&self, rule: Rule, arithmetic: &Arithmetic) -> String {
        let parts = &arithmetic.contributions;
        let groups = |belongs: &dyn Fn(&Contribution) -> bool| -> Vec<usize> {
            parts.iter().filter(|part| belongs(part)).map(|part| part.group).collect()
        };
        let (kept, dropped) = (groups(&|part| part.share > 0.0), groups(&|part| part.share == 0.0));
        let pulled_in = groups(&|part| part.value != self.scenario.oriented(part.score));
        let (weighted, by_weight) =
            if self.is_weighted(parts) { ("weighted ", " by the groups' weights") } else { ("", "") };
        let average = format!("the {weighted}average of its {}", self.count(parts.len(), "score"));
        let from = self.groups(&kept);
        match rule {
            _ if self.scenario.groups.len() == 1 => "its score, as there is only one group".into(),
            _ if parts.len() == 1 => format!("its only score, from {from}"),
            Rule::Median if kept.len() == 1 => format!("the middle score{by_weight}, from {from}"),
            Rule::Median => format!("halfway between the two middle scores{by_weight}, from {from}"),
            Rule::Trimmed if !dropped.is_empty() => {
                format!("{average}, once the extremes are dropped: those of {}", self.groups(&dropped))
            }
            Rule::Trimmed if parts.len() > 2 => {
                format!("{average}, once the extremes have lost part of their weight")
            }
            Rule::Winsorized if !pulled_in.is_empty() => {
                format!("{average}, once the extremes are pulled in: those of {}", self.groups(&pulled_in))
            }
            Rule::MinVariance => "an average in which a score counts more, the less uncertain it is".into(),
            Rule::Individual => {
                format!("the score of {from}, whose expertise is the most central of those who scored it")
            }
            Rule::Delegation => format!("the score of {from}, as no group is surer about this project"),
            _ => average,
        }
    }

    /// What an indirect rule's rating is, as sentences.
    fn rating(&self, rule: Rule, arithmetic: &Arithmetic) -> String {
        let each = match rule {
            Rule::Borda => {
                "ranks the projects by value for money, and gives 0 points for last place and more for each place up"
            }
            Rule::YesNo => "gives 1 if it scores the project better than its cutoff, and otherwise 0",
            Rule::MinMax => "places it between its worst value for money, at 0, and its best, at 1",
            Rule::ZScore => {
                "says how far its value for money is above that group's average, in standard deviations"
            }
            _ => "gives its value for money, divided by the standard deviation of that group's values",
        };
        let (parts, groups) = (&arithmetic.contributions, self.scenario.groups.len());
        let sum = match (self.is_weighted(parts), parts.len() == groups) {
            (false, true) => "their sum".into(),
            (false, false) => format!("their average, times the {groups} groups"),
            (true, _) => format!("their average by the groups' weights, times the {groups} groups"),
        };
        format!("Each group {each}. The rating is {sum}.")
    }

    fn contributions(&self, rule: Rule, project: usize, parts: &[Contribution]) -> Block {
        let is_changed = rule.is_indirect() || parts.iter().any(|part| part.value != part.score);
        let is_count = self.worth_is_votes(rule);
        let weight = |part: &Contribution| match (part.share > 0.0, rule) {
            _ if is_count => Cell::Number(String::new()),
            (true, _) => self.share_cell(part.share),
            (false, Rule::Trimmed) => Cell::Number("dropped".into()),
            (false, _) => Cell::Number("not used".into()),
        };
        table(
            "Each group's part in the worth",
            &places(parts.len()),
            &[
                ("Group", &|row| self.group_cell(parts[row].group)),
                (self.votes_title().unwrap_or_default(), &|row| {
                    Cell::Number(self.support_from(project, parts[row].group).unwrap_or_default())
                }),
                ("Score", &|row| self.number_cell((!is_count).then_some(parts[row].score))),
                ("Uncertainty", &|row| self.number_cell(parts[row].uncertainty)),
                (
                    if rule == Rule::Borda && self.votes_title().is_none() { "Points" } else { "Counts as" },
                    &|row| self.number_cell(is_changed.then_some(parts[row].value)),
                ),
                ("Weight", &|row| weight(&parts[row])),
            ],
        )
    }
}

//! Which rule to use.

use knapsack_engine::{
    Rule,
    explanation::{Advice, Knowledge},
};

use crate::{
    Block, Cell, Wording,
    block::{places, table},
};

impl Wording<'_> {
    /// The recommendation, its reason, the simulation's evidence and its assumptions.
    pub fn advice(&self, advice: &Advice) -> Vec<Block> {
        let mut blocks = vec![
            Block::Heading(format!("Recommended: {}", advice.rule.name())),
            Block::Paragraph(reason(advice).into()),
        ];
        if advice.rule == Rule::Borda && advice.uneven_costs {
            blocks.push(Block::Paragraph(
                "Take care: it does badly when costs differ much, as they do here. Even rough scores would be better.".into(),
            ));
        }
        if let Err(unavailable) = advice.rule.check(self.scenario) {
            blocks.push(Block::Paragraph(unavailable.to_string()));
        }
        blocks.extend(self.evidence(advice));
        blocks.push(Block::Paragraph(
            "Agree on the rule before anyone sees the scores. Afterwards, choosing a rule is choosing the winners.".into(),
        ));
        blocks.push(Block::Aside(assumptions(advice)));
        blocks
    }

    fn evidence(&self, advice: &Advice) -> Vec<Block> {
        let rows = &advice.performance;
        if rows.is_empty() {
            return Vec::new();
        }
        let samples = self.number(advice.samples as f64);
        vec![
            Block::Paragraph(format!("In {samples} simulated decisions with these projects and groups:")),
            table(
                "The rules in simulation",
                &places(rows.len()),
                &[
                    ("Rule", &|row| Cell::Text(rows[row].0.name().into())),
                    ("Share of what error-free scores would fund", &|row| {
                        Cell::Number((self.locale.percent)(rows[row].1, 1))
                    }),
                ],
            ),
        ]
    }
}

fn reason(advice: &Advice) -> &'static str {
    match (advice.rule, advice.knowledge) {
        (Rule::Borda, _) => {
            "It is the one rule that needs only a ranking from each group, by value for money."
        }
        (Rule::Median, _) => {
            "The expertise entered for these groups is spread wide, so on most projects some group is far off. The middle score \
             ignores such a group, where an average follows it."
        }
        (Rule::Delegation, _) => {
            "You are almost sure who knows best about each project, and here asking that group alone does best."
        }
        (Rule::MinVariance, Knowledge::SureExpertise) => {
            "It listens most to the groups that know each project best, yet uses every score. Delegation, which \
             asks the expert alone, is simpler, and sound only because you are almost sure who that is."
        }
        (Rule::MinVariance, _) => {
            "It listens most to the groups that know each project best. Rough knowledge is enough: at worst it does \
             as well as the mean. Avoid delegation, which suffers when the wrong group is asked."
        }
        _ => {
            "It uses every score, and errors cancel out when the groups' expertise is alike. If some groups know \
             far less about some projects than others do, use the median."
        }
    }
}

fn assumptions(advice: &Advice) -> String {
    let mut sentences = vec![
        "The advice is from “A knapsack for collective decision-making” (Ge, Böttcher, Chou and D'Orsogna, 2024). It \
         assumes that groups score honestly and err independently."
            .to_owned(),
    ];
    if advice.performance.is_empty() {
        sentences.push(
            "This scenario was not simulated: that takes groups that disagree, and no more than the simulation's limits.".into(),
        );
    } else {
        sentences.push(match advice.knowledge {
            Knowledge::RoughExpertise => "The simulation has the experts mistaken for half the projects.",
            _ => "The simulation gives each group random errors that grow with a project's distance from its expertise.",
        }.into());
        sentences.extend(advice.notes.iter().map(ToString::to_string));
    }
    sentences.join(" ")
}

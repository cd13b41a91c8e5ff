//! Which rule to use.

use knapsack_engine::{
    ExhaustiveRule, Rule,
    explanation::{Advice, Knowledge},
};
use knapsack_messages::{sentences, t};

use crate::{
    Block, TableCell, Wording,
    block::{places, table},
    rule_name,
    simulation::note,
    unavailable,
};

impl Wording<'_> {
    /// The recommendation, its reason, the simulation's evidence and its assumptions.
    pub fn advice(&self, advice: &Advice) -> Vec<Block> {
        let mut blocks = vec![Block::Heading(t!(advice_recommended, rule = rule_name(advice.rule)))];
        blocks.extend(reason(advice).map(Block::Paragraph));
        if advice.rule == Rule::Borda && advice.uneven_costs {
            blocks.push(Block::Paragraph(t!(advice_uneven_costs)));
        }
        if let Err(lack) = advice.rule.check(self.scenario) {
            blocks.push(Block::Paragraph(unavailable(&lack)));
        }
        blocks.extend(self.evidence(advice));
        blocks.push(Block::Paragraph(t!(advice_agree_first)));
        blocks.push(Block::Aside(assumptions(advice)));
        blocks
    }

    fn evidence(&self, advice: &Advice) -> Vec<Block> {
        let rows = &advice.performance;
        if rows.is_empty() {
            return Vec::new();
        }
        vec![
            Block::Paragraph(t!(advice_evidence, samples = advice.samples)),
            table(
                t!(advice_evidence_caption),
                &places(rows.len()),
                &[
                    (t!(col_rule), &|row| TableCell::Text(rule_name(rows[row].0))),
                    (t!(advice_evidence_share), &|row| {
                        TableCell::Number((self.locale.percent)(rows[row].1, 1))
                    }),
                ],
            ),
        ]
    }
}

fn reason(advice: &Advice) -> Option<String> {
    use ExhaustiveRule::*;
    Some(match advice.rule.exhaustive() {
        Mean if advice.knowledge == Knowledge::OwnInterests => t!(advice_why_mean_interests),
        Mean => t!(advice_why_mean),
        Median => t!(advice_why_median),
        Borda => t!(advice_why_borda),
        Delegation => t!(advice_why_delegation),
        MinVariance if advice.knowledge == Knowledge::SureExpertise => t!(advice_why_min_variance_sure),
        MinVariance => t!(advice_why_min_variance),
        // The engine recommends none of these.
        Trimmed | Winsorized | Individual | YesNo | MinMax | ZScore | StdDev => return None,
    })
}

fn assumptions(advice: &Advice) -> String {
    if advice.performance.is_empty() {
        return sentences([t!(advice_source), t!(advice_not_simulated)]);
    }
    let errors = match advice.knowledge {
        Knowledge::RoughExpertise => t!(advice_experts_mistaken),
        Knowledge::OwnInterests => t!(advice_real_interests),
        _ => t!(advice_random_errors),
    };
    sentences([t!(advice_source), errors].into_iter().chain(advice.notes.iter().copied().map(note)))
}

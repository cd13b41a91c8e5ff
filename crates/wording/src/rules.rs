//! The rules, and how much the choice among them matters.

use knapsack_engine::{DecideError, Decision, Method, cities::CityMethod, explanation::Comparison};
use knapsack_messages::{list, sentences, t};

use crate::{
    Block, TableCell, Wording,
    block::{places, table},
    method_short_name,
};

/// These rules' names as a list, and their number, unless there are none.
fn listed(rules: impl Iterator<Item = Method>) -> Option<(String, usize)> {
    let names: Vec<String> = rules.map(method_short_name).collect();
    (!names.is_empty()).then(|| (list(&names, usize::MAX), names.len()))
}

/// The rules that leave money that could fund more.
fn thrifty(decisions: &[Decision]) -> impl Iterator<Item = Method> {
    decisions.iter().filter(|decision| decision.left.rest_would_fund).map(|decision| decision.method)
}

impl Wording<'_> {
    /// How much the rule matters, in a sentence or two.
    pub fn comparison(&self, comparison: &Comparison, decisions: &[Decision]) -> String {
        self.agreement(comparison, decisions, self.shared_assumption(decisions))
    }

    /// The same, where `shared` takes the place of any word on how well the rules agree.
    pub fn agreement(
        &self,
        comparison: &Comparison,
        decisions: &[Decision],
        shared: Option<String>,
    ) -> String {
        let [always, sometimes, never] = comparison.always_sometimes_never().map(|part| part.len());
        if comparison.rules == 1 {
            return t!(compare_one_rule);
        } else if sometimes == 0 {
            return shared.unwrap_or_else(|| t!(compare_same, rules = comparison.rules, count = always));
        }
        sentences([
            t!(compare_depends, count = sometimes),
            t!(compare_always_and_never, always, never),
            shared.or_else(|| self.apart_from_the_thrifty(sometimes, decisions)).unwrap_or_default(),
        ])
    }

    /// A rule that funds little makes many projects depend on the rule, though the others may agree on them.
    fn apart_from_the_thrifty(&self, depending: usize, decisions: &[Decision]) -> Option<String> {
        let others: Vec<&Decision> = decisions.iter().filter(|each| !each.left.rest_would_fund).collect();
        let differ =
            |&project: &usize| others.windows(2).any(|two| two[0].funded[project] != two[1].funded[project]);
        let differing = (0..self.scenario.projects.len()).filter(differ).count();
        if 2 * differing > depending || 2 * others.len() <= decisions.len() {
            return None;
        }
        let (rules, count) = listed(thrifty(decisions))?;
        Some(t!(compare_others_agree, rules, count, differing))
    }

    /// What the comparison leaves out. `refused` are the methods that gave no result.
    pub fn comparison_remarks(&self, decisions: &[Decision], refused: &[(Method, DecideError)]) -> String {
        let with =
            |is_it: fn(&DecideError) -> bool| refused.iter().filter(move |it| is_it(&it.1)).map(|it| it.0);
        let mut said = Vec::new();
        if let Some((rules, count)) = listed(with(|error| matches!(error, DecideError::Unavailable(_)))) {
            said.push(t!(compare_need_expertise, rules, count));
        }
        if let Some((rules, _)) = listed(with(|error| matches!(error, DecideError::Unsuited(..)))) {
            said.push(t!(compare_unsuited, rules));
        }
        if let Some((rules, count)) = listed(thrifty(decisions)) {
            said.push(t!(compare_leave_money, rules, count));
        }
        let unsettled =
            decisions.iter().filter(|decision| decision.tied.is_none()).map(|decision| decision.method);
        let cut_short = with(|error| matches!(error, DecideError::OutOfTime | DecideError::Unfinished));
        if let Some((rules, _)) = listed(unsettled.chain(cut_short)) {
            said.push(t!(compare_unsettled, rules));
        }
        sentences(said)
    }

    /// Projects against rules, which are numbered to keep the table narrow.
    pub fn rules(
        &self,
        comparison: &Comparison,
        decisions: &[Decision],
        refused: &[(Method, DecideError)],
    ) -> Vec<Block> {
        let by_score = decisions.iter().all(|decision| decision.method != Method::City(CityMethod::Greedy));
        let notes = |decision: &Decision| match decision.tied {
            Some(true) => t!(compare_by_lot),
            Some(false) => String::new(),
            None if decision.bound.is_none() => t!(compare_lot_unsettled),
            None => t!(compare_unproven),
        };
        let funded = |decision: &Decision| decision.funded.iter().filter(|funded| **funded).count() as f64;
        let summary = table(
            t!(compare_results),
            &places(decisions.len()),
            &[
                (t!(col_rule), &|row| TableCell::Text(format!("{:>2} {}", row + 1, decisions[row].method))),
                (t!(compare_funded_column), &|row| self.number_cell(Some(funded(&decisions[row])))),
                (t!(compare_spent_column), &|row| TableCell::Number(self.money(decisions[row].cost))),
                (t!(compare_note_column), &|row| TableCell::Text(notes(&decisions[row]))),
            ],
        );
        let mark = |funded: bool| if funded { "x" } else { "." };
        let marks = |project: usize| -> String {
            decisions.iter().map(|decision| format!("{:>3}", mark(decision.funded[project]))).collect()
        };
        let numbers: String = (1..=decisions.len()).map(|number| format!("{number:>3}")).collect();
        let projects = table(
            t!(compare_caption),
            &comparison.always_sometimes_never().concat(),
            &[
                (t!(col_project), &|project| self.name_cell(project)),
                (numbers, &|project| TableCell::Number(marks(project))),
                (t!(col_rules), &|project| self.number_cell(Some(comparison.funded_by[project] as f64))),
                (t!(col_by_score), &|project| {
                    TableCell::Number(
                        if by_score { mark(comparison.by_mean_score[project]) } else { "" }.into(),
                    )
                }),
            ],
        );
        let has_conditions = !self.scenario.constraints.is_empty();
        let legend = [
            Some(t!(compare_legend)),
            by_score.then(|| t!(compare_by_score)),
            (by_score && has_conditions).then(|| t!(compare_ignores_conditions)),
            Some(self.comparison_remarks(decisions, refused)),
        ];
        vec![
            Block::Paragraph(self.comparison(comparison, decisions)),
            summary,
            projects,
            Block::Aside(sentences(legend.into_iter().flatten())),
        ]
    }
}

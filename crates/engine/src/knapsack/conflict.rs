//! The fewest conditions that cannot be met together.

use super::{Effort, NoPortfolio, Problem, best_within, ladder::float};

/// The places of conditions that conflict within the budget, and whether it is proven that no fewer do.
/// All of them together must be known to conflict.
pub(crate) fn smallest(problem: &Problem, effort: &mut Effort) -> (Vec<usize>, bool) {
    let mut conflict: Vec<usize> = (0..problem.conditions.len()).collect();
    for spare in (0..conflict.len()).rev() {
        let others: Vec<usize> = conflict.iter().copied().filter(|&index| index != spare).collect();
        match meet(problem, &others, effort) {
            Err(NoPortfolio::Impossible) => conflict = others,
            Err(NoPortfolio::Stopped) => return (conflict, false),
            Ok(_) => {}
        }
    }
    // No condition of these is spare, but fewer others may conflict too.
    for size in 1..conflict.len() {
        match grow(problem, &mut Vec::new(), size, effort) {
            Ok(Some(fewer)) => return (fewer, true),
            Ok(None) => {}
            Err(_) => return (conflict, false),
        }
    }
    (conflict, true)
}

/// A conflict that consists of `chosen` and at most `more` other conditions.
fn grow(
    problem: &Problem,
    chosen: &mut Vec<usize>,
    more: usize,
    effort: &mut Effort,
) -> Result<Option<Vec<usize>>, NoPortfolio> {
    let funded = match meet(problem, chosen, effort) {
        Err(NoPortfolio::Impossible) => {
            return Ok(Some((0..problem.conditions.len()).filter(|index| chosen.contains(index)).collect()));
        }
        other => other?,
    };
    // Any conflict includes a condition that this portfolio breaks.
    for (index, condition) in problem.conditions.iter().enumerate() {
        if more > 0 && !problem.meets(condition, &funded) {
            chosen.push(index);
            let found = grow(problem, chosen, more - 1, effort)?;
            chosen.pop();
            if found.is_some() {
                return Ok(found);
            }
        }
    }
    Ok(None)
}

fn only(problem: &Problem, chosen: &[usize]) -> Problem {
    let conditions = chosen.iter().map(|&index| problem.conditions[index].clone()).collect();
    Problem {
        worths: vec![0.0; problem.costs.len()],
        costs: problem.costs.clone(),
        budget: problem.budget,
        conditions,
    }
}

/// Some portfolio that meets the chosen conditions.
fn meet(problem: &Problem, chosen: &[usize], effort: &mut Effort) -> Result<Vec<bool>, NoPortfolio> {
    if !effort.spend(problem.costs.len() + chosen.len()) {
        return Err(NoPortfolio::Stopped);
    }
    best_within(&only(problem, chosen), effort).map(|(funded, _)| funded)
}

/// The cost of the cheapest portfolio found that meets the chosen conditions, whatever the budget.
pub(crate) fn budget_needed(problem: &Problem, chosen: &[usize], effort: &mut Effort) -> Option<i128> {
    let mut cheapest = only(problem, chosen);
    cheapest.worths = problem.costs.iter().map(|&cost| -float(cost)).collect();
    cheapest.budget = problem.costs.iter().sum();
    // Reaching a category's minimum as closely as possible can be hard, and an error message should not wait for it.
    let mut questions = 0;
    let stop = &mut || {
        questions += 1;
        questions > 500 || !effort.spend(Effort::INTERVAL)
    };
    best_within(&cheapest, &mut Effort::new(stop)).ok().map(|(funded, _)| problem.cost(&funded))
}

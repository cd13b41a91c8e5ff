//! Yes or no to a question, as its curves give it.

use knapsack_engine::simulation::{Estimate, Line, Results};

/// What a question sets against each other: the best that speaks for yes, and the best that speaks for no.
pub type Sides = fn(&Results, usize) -> Option<[Estimate; 2]>;

/// `yes`, `no` or `close` at a point of the horizontal axis; nothing if a side has no curve.
pub fn outcome(sides: Sides, results: &Results, point: usize) -> Option<&'static str> {
    let [yes, no] = sides(results, point)?;
    // As in the ranking, three standard errors. They are not paired here, which errs towards a close call.
    let margin = 3.0 * yes.standard_error.hypot(no.standard_error) + 1e-9;
    Some(match yes.mean - no.mean {
        lead if lead > margin => "yes",
        lead if lead < -margin => "no",
        _ => "close",
    })
}

fn best(results: &Results, point: usize, counts: impl Fn(&Line) -> bool) -> Option<Estimate> {
    let points = results.lines().into_iter().filter(counts).map(|line| line.points[point]);
    points.max_by(|a, b| a.mean.total_cmp(&b.mean))
}

/// The curves that `speak_for_yes`, against all others.
pub fn split(
    results: &Results,
    point: usize,
    speak_for_yes: impl Fn(&Line) -> bool,
) -> Option<[Estimate; 2]> {
    Some([best(results, point, &speak_for_yes)?, best(results, point, |line| !speak_for_yes(line))?])
}

/// The end of the axis against its start.
pub fn along_the_axis(results: &Results, _: usize) -> Option<[Estimate; 2]> {
    let last = results.xs.len().checked_sub(1).filter(|&last| last > 0)?;
    Some([best(results, last, |_| true)?, best(results, 0, |_| true)?])
}

/// The rules that weigh or choose by expertise, against the others.
pub fn experts(results: &Results, point: usize) -> Option<[Estimate; 2]> {
    split(results, point, |line| line.method.rule().is_some_and(|rule| rule.uses_expertise()))
}

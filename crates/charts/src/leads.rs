//! Which rules lead along the horizontal axis, and where that is too close to call.

use std::ops::Range;

use knapsack_engine::{Method, simulation::Standing};

#[derive(Debug, PartialEq)]
pub(crate) struct Stretch {
    pub(crate) points: Range<usize>,
    /// The rules that are never beaten in it, and beat all others at both its ends. None if it is too close to call.
    pub(crate) leaders: Vec<Method>,
}

/// The axis in stretches, given the ranking at each point.
pub(crate) fn stretches(rankings: &[Vec<Standing<Method>>]) -> Vec<Stretch> {
    let unbeaten = |ranking: &Vec<Standing<Method>>| {
        ranking
            .iter()
            .filter(|standing| standing.beaten_by.is_empty())
            .map(|standing| standing.rule)
            .collect()
    };
    from_unbeaten(&rankings.iter().map(unbeaten).collect::<Vec<_>>())
}

fn from_unbeaten(unbeaten: &[Vec<Method>]) -> Vec<Stretch> {
    let (mut stretches, mut start) = (Vec::new(), 0);
    while start < unbeaten.len() {
        // The rules that stay unbeaten the longest lead, but only where no other rule keeps up with them.
        let reach = |rule: &Method| unbeaten[start..].iter().take_while(|rules| rules.contains(rule)).count();
        let longest = unbeaten[start].iter().map(reach).max().unwrap_or(1);
        let lasts = |rule: &Method| unbeaten[start].contains(rule) && reach(rule) == longest;
        let leaders: Vec<Method> = Method::all().filter(lasts).collect();
        let is_clear = |point: &usize| unbeaten[*point].len() == leaders.len();
        let points = start..start + longest;
        let first = points.clone().find(is_clear).unwrap_or(points.end);
        let end = points.clone().rfind(is_clear).map_or(points.end, |last| last + 1);
        extend(&mut stretches, start..first, Vec::new());
        extend(&mut stretches, first..end, leaders);
        extend(&mut stretches, end..points.end, Vec::new());
        start = points.end;
    }
    stretches
}

fn extend(stretches: &mut Vec<Stretch>, points: Range<usize>, leaders: Vec<Method>) {
    match stretches.last_mut() {
        _ if points.is_empty() => {}
        Some(last) if last.leaders == leaders => last.points.end = points.end,
        _ => stretches.push(Stretch { points, leaders }),
    }
}

#[test]
fn a_near_tie_goes_to_neither_rule() {
    use knapsack_engine::Rule;
    let [mean, median, borda] = [Rule::Mean, Rule::Median, Rule::Borda].map(Method::Knapsack);
    let both = || vec![mean, borda];
    let found = from_unbeaten(&[vec![mean, median], vec![mean], both(), both(), vec![borda], vec![borda]]);
    let expected = [(0..1, vec![]), (1..2, vec![mean]), (2..4, vec![]), (4..6, vec![borda])];
    assert_eq!(found, expected.map(|(points, leaders)| Stretch { points, leaders }));
}

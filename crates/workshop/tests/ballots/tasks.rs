//! Ticks and places, from the draft to the scores.

use knapsack_engine::{
    Rule, Scale, Scenario, ScoreMeaning,
    ballots::{Log, Task},
    worths,
};
use knapsack_workshop::{Answer, Blank, Draft, Marking, Refusal, Reply, receive};

use crate::village;

pub(crate) fn asking(task: Task) -> Scenario {
    let mut scenario = village();
    scenario.counting.task = task;
    scenario
}

/// A draft on which these projects were tapped in turn.
pub(crate) fn tapped(task: Task, id: u32, taps: &[usize]) -> Draft {
    let mut draft = Draft::new(id);
    taps.iter().for_each(|&number| draft.toggle(number, Marking::of(task)));
    draft
}

/// Hands in a ballot for each list of taps, by link and code, and gives South's scores.
fn counted(scenario: &mut Scenario, ballots: &[&[usize]]) -> Vec<f64> {
    let blank = Blank::find(&Blank::new(scenario, "South").unwrap().link("")).unwrap();
    let mut log = Log::default();
    for (id, taps) in (1..).zip(ballots) {
        let code = tapped(blank.task, id, taps).reply(&blank).code();
        receive(&mut log, scenario, &Reply::find_all(&code).remove(0).unwrap()).unwrap();
    }
    scenario.recount(&log);
    scenario.put_log(log);
    scenario.projects.iter().map(|project| project.scores.get(1).unwrap()).collect()
}

#[test]
fn a_tick_is_the_best_score_and_no_tick_the_worst() {
    let ballots: [&[usize]; 4] = [&[0], &[0, 1], &[1, 2, 2], &[0]];
    assert_eq!(counted(&mut asking(Task::Tick(2)), &ballots), [7.5, 5.0, 0.0]);
    let mut grades = asking(Task::Tick(2));
    grades.scale = Some(Scale { worst: 5.0, best: 1.0 });
    assert_eq!(counted(&mut grades, &ballots), [2.0, 3.0, 5.0]);
    let first = &grades.workshop.unwrap().ballots[0];
    assert_eq!(first.marks.iter().map(|mark| mark.score).collect::<Vec<_>>(), [1.0, 5.0, 5.0]);
}

#[test]
fn places_step_down_evenly_and_close_up() {
    let mut scenario = asking(Task::Rank);
    scenario.scale = Some(Scale { worst: 0.0, best: 6.0 });
    assert_eq!(counted(&mut scenario.clone(), &[&[2, 0, 1]]), [4.0, 2.0, 6.0]);
    assert_eq!(counted(&mut scenario, &[&[2, 0, 1, 2]]), [6.0, 4.0, 0.0]);
    let blank = Blank::new(&scenario, "South").unwrap();
    let mut draft = tapped(Task::Rank, 1, &[2, 0, 1]);
    draft.move_up(1, &blank);
    draft.move_up(2, &blank);
    assert_eq!([0, 1, 2].map(|number| draft.place(number, &blank)), [Some(3), Some(2), Some(1)]);
}

#[test]
fn a_ranking_reaches_borda_in_the_order_given() {
    for meaning in [ScoreMeaning::Benefit, ScoreMeaning::PerCost] {
        let mut scenario = asking(Task::Rank);
        scenario.score_meaning = meaning;
        counted(&mut scenario, &[&[0, 1, 2]]);
        // By score for the money, Trees (6.67 for 50) would pass Pool (10 for 80).
        // Borda's worth is points × cost × the number of groups.
        let expected = [2.0 * 80.0 * 2.0, 50.0 * 2.0, 0.0].map(Some);
        assert_eq!(worths(&scenario, Rule::Borda).unwrap(), expected);
    }
}

#[test]
fn limits_are_checked_to_the_last_tick_and_coin() {
    let allows = |task, budget, taps: &[usize]| {
        let mut scenario = asking(task);
        scenario.budget = knapsack_engine::Money::whole(budget);
        let blank = Blank::new(&scenario, "South").unwrap();
        blank.allows(&tapped(task, 1, taps).reply(&blank))
    };
    assert_eq!(allows(Task::Tick(2), 1, &[0, 1]), Ok(()));
    assert_eq!(allows(Task::Tick(2), 1, &[0, 1, 2]), Err(Refusal::TooManyTicks(2)));
    assert_eq!(allows(Task::Spend, 90, &[1, 2]), Ok(()));
    assert_eq!(allows(Task::Spend, 89, &[1, 2]), Err(Refusal::OverBudget));
}

#[test]
fn marks_that_no_ballot_has_are_refused() {
    for (task, marks) in [
        (Task::Spend, [1.0, 2.0, 1.0]),
        (Task::Rank, [1.0, 1.0, 2.0]),
        (Task::Rank, [1.0, 2.0, 4.0]),
        (Task::Rank, [0.0, 1.0, 2.0]),
        (Task::Rank, [1.0, 2.5, 3.0]),
    ] {
        let mut reply = Draft::new(1).reply(&Blank::new(&asking(task), "South").unwrap());
        reply.answers = (0..).zip(marks.map(|mark| Answer { score: Some(mark), sureness: None })).collect();
        assert_eq!(Reply::find_all(&reply.code()), [Err(Refusal::OffScale)], "{marks:?}");
    }
}

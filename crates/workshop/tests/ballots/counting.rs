//! From filled ballots to the groups' scores.

use knapsack_engine::{
    Money, Project, Rule, Scale, Scenario, ScoreMeaning,
    ballots::{Addition, BallotId, Log, Terms, Weighting},
    explanation::{Explainer, Outlook},
};
use knapsack_workshop::{Answer, Blank, Draft, Fate, Received, Refusal, Reply, Sureness, issue, receive};

use crate::{reply, scored, village};

/// A scenario with its log taken out, as the page holds it.
struct Room {
    scenario: Scenario,
    log: Log,
}

impl Room {
    fn new() -> Self {
        Self { scenario: village(), log: Log::default() }
    }

    /// Also tells how many typed scores gave way.
    fn take(&mut self, reply: &Reply) -> (Received, usize) {
        let received = receive(&mut self.log, &self.scenario, reply).unwrap();
        (received, self.scenario.recount(&self.log))
    }

    fn vote(&mut self, id: u32, scores: [f64; 3]) -> Received {
        self.take(&scored(&self.scenario, id, scores)).0
    }

    fn set_aside(&mut self, number: u32, is_set_aside: bool) {
        self.log.set_aside(&BallotId::new(number, "South"), is_set_aside);
        self.scenario.recount(&self.log);
    }

    fn edit(&mut self, change: impl FnOnce(&mut Scenario, &Log)) {
        change(&mut self.scenario, &self.log);
        self.scenario.recount(&self.log);
    }

    fn south(&self) -> Vec<Option<f64>> {
        let column = self.scenario.group_index("South").unwrap();
        self.scenario.projects.iter().map(|project| project.scores.get(column)).collect()
    }

    fn counted(&self) -> u32 {
        self.scenario.ballot_count().unwrap().ballots()
    }
}

const PERCENT: Scale = Scale { worst: 0.0, best: 100.0 };

#[test]
fn typed_scores_come_back_once_the_last_ballot_is_removed() {
    let mut room = Room::new();
    for (project, score) in [(0, 9.0), (1, 4.0)] {
        room.scenario.projects[project].scores.set(1, Some(score));
    }
    room.scenario.projects[1].uncertainty.set(1, Some(0.5));
    let before = room.scenario.clone();
    let first = reply(&before, 1, &[(None, None), (Some(2.0), None)]);
    assert_eq!(room.take(&first).1, 2);
    assert_eq!(room.south(), [None, Some(2.0), None]);
    assert_eq!(room.take(&scored(&before, 2, [1.0, 6.0, 3.0])).1, 0);
    room.set_aside(1, true);
    assert_eq!(room.south(), [Some(1.0), Some(6.0), Some(3.0)]);
    room.set_aside(2, true);
    assert_eq!((&room.scenario.projects, &room.scenario.workshop), (&before.projects, &before.workshop));

    // Nothing is kept of what is removed, or the saved file would name it.
    room.set_aside(1, false);
    let kept = |scenario: &Scenario| scenario.workshop.as_ref().unwrap().replaced.len();
    room.scenario.remove_project("Pool");
    assert_eq!(kept(&room.scenario), 1);
    room.scenario.remove_group("South");
    assert_eq!(kept(&room.scenario), 0);
}

#[test]
fn ballots_of_one_group_are_averaged() {
    use Sureness::*;
    let mut room = Room::new();
    room.take(&reply(&village(), 1, &[(Some(6.0), Some(Fairly)), (Some(2.0), Some(Sure)), (None, None)]));
    assert_eq!(room.scenario.projects[0].uncertainty.get(1), Some(1.5));
    room.take(&reply(&village(), 2, &[(Some(7.0), None), (Some(8.0), Some(Sure)), (Some(0.0), None)]));
    assert_eq!(room.south(), [Some(6.5), Some(5.0), Some(0.0)]);
    // Pool: the stated variance 1.5² beats the observed 0.5. Trees: the observed 18 beats the stated 0.5².
    let uncertainty: Vec<_> =
        room.scenario.projects.iter().map(|project| project.uncertainty.get(1)).collect();
    assert_eq!(uncertainty, [Some((2.25f64 / 2.0).sqrt()), Some(3.0), None]);

    room.set_aside(2, true);
    assert_eq!(room.south(), [Some(6.0), Some(2.0), None]);
    room.set_aside(1, true);
    assert_eq!(room.scenario.projects, village().projects);
}

#[test]
fn a_ballot_counts_once_and_in_its_latest_version() {
    use Addition::*;
    let mut room = Room::new();
    let blank = Blank::new(&room.scenario, "South").unwrap();
    let mut draft = Draft::new(5);
    draft.set(0, Some(Answer { score: Some(3.0), sureness: None }));
    draft.set(1, Some(Answer { score: Some(4.0), sureness: None }));
    let first = draft.reply(&blank);
    draft.note_shown();
    draft.set(0, Some(Answer { score: Some(9.0), sureness: None }));
    draft.set(1, None);
    let second = draft.reply(&blank);
    let added = [&first, &first, &second, &first, &second].map(|reply| room.take(reply).0.addition);
    assert_eq!(added, [New, Duplicate, Corrected, Outdated, Duplicate]);
    assert_eq!((room.south(), room.counted(), room.log.len()), (vec![Some(9.0), None, None], 1, 2));
}

#[test]
fn a_removed_ballot_stays_removed_until_it_is_restored() {
    let mut room = Room::new();
    room.vote(1, [2.0; 3]);
    room.vote(2, [8.0; 3]);
    room.set_aside(2, true);
    assert_eq!(room.vote(2, [8.0; 3]).fate, Fate::SetAside);
    let corrected = Reply { revision: 1, ..scored(&village(), 2, [4.0; 3]) };
    assert_eq!(room.take(&corrected).0.fate, Fate::SetAside);
    assert_eq!((room.south()[0], room.counted()), (Some(2.0), 1));
    room.set_aside(2, false);
    assert_eq!((room.south()[0], room.counted()), (Some(3.0), 2));
}

#[test]
fn an_earlier_scenario_gets_the_ballots_that_came_since() {
    let mut room = Room::new();
    room.scenario.projects[0].scores.set(1, Some(1.0));
    let earlier = room.scenario.clone();
    room.edit(|scenario, _| scenario.projects[0].cost = Money::whole(8000));
    (0..14).for_each(|id| _ = room.vote(id, [f64::from(id % 2), 5.0, 7.0]));
    room.edit(|scenario, _| *scenario = earlier);
    assert_eq!((room.south(), room.counted()), (vec![Some(0.5), Some(5.0), Some(7.0)], 14));
    assert_eq!(room.scenario.projects[0].cost, Money::whole(80));
}

#[test]
fn eight_of_ten_and_eighty_of_a_hundred_make_eighty() {
    let mut room = Room::new();
    room.scenario.projects[0].scores.set(0, Some(6.0));
    room.scenario.groups[0].cutoff = Some(4.0);
    room.take(&reply(&village(), 1, &[(Some(8.0), Some(Sureness::Sure))]));
    room.edit(|scenario, log| scenario.rescale(PERCENT, log));
    assert_eq!(room.scenario.projects[0].uncertainty.get(1), Some(5.0));
    room.vote(2, [80.0, 10.0, 20.0]);
    assert_eq!(room.scenario.projects[0].scores.iter().collect::<Vec<_>>(), [(0, 60.0), (1, 80.0)]);
    assert_eq!((room.scenario.groups[0].cutoff, room.scenario.typed_over()), (Some(40.0), vec![]));

    // A late ballot on the old scale, and then the scale turned round: 5 is worst and 1 is best.
    let old = Terms::of(&village());
    assert_eq!(
        room.take(&scored(&village(), 3, [5.0, 1.0, 2.0])).0.fate,
        Fate::Counted("South".into(), Some(old))
    );
    assert_eq!(room.scenario.ballot_count().unwrap().converted, [(old, 2)]);
    room.edit(|scenario, _| scenario.scale = Some(Scale { worst: 5.0, best: 1.0 }));
    assert!((room.south()[0].unwrap() - (5.0 - 4.0 * 0.7)).abs() < 1e-12);
    room.edit(|scenario, _| scenario.scale = None);
    assert_eq!(room.south()[0], Some(7.0));
}

#[test]
fn ballots_on_retired_terms_do_not_count_however_late_they_come() {
    let mut room = Room::new();
    room.vote(1, [9.0; 3]);
    room.edit(|scenario, _| {
        scenario.counting.retired.push(Terms::of(scenario));
        scenario.score_meaning = ScoreMeaning::PerCost;
    });
    assert_eq!(room.take(&scored(&village(), 2, [9.0; 3])).0.fate, Fate::Retired);
    room.vote(3, [1.0; 3]);
    assert_eq!((room.south()[0], room.counted()), (Some(1.0), 1));
    assert_eq!(room.scenario.ballot_count().unwrap().retired, [(Terms::of(&village()), 2)]);
}

#[test]
fn a_project_that_one_of_thirty_judged_is_not_safe() {
    let mut room = Room::new();
    let sure = |score| (Some(score), Some(Sureness::Sure));
    (0..29).for_each(|id| _ = room.take(&reply(&village(), id, &[sure(1.0), sure(6.0), sure(1.0)])));
    room.scenario.projects.push(Project::new("Lamp", Money::whole(5)));
    issue(&mut room.scenario, 0);
    room.take(&reply(&room.scenario, 29, &[sure(1.0), sure(6.0), sure(1.0), sure(10.0)]));
    assert_eq!(room.scenario.thinly_judged(), [(3, 1)]);
    let decision = knapsack_engine::decide(&room.scenario, Rule::Mean, &mut || false).unwrap();
    let explainer = Explainer::new(&room.scenario, &decision).unwrap();
    let chances = explainer.closeness(&mut || false).chances.unwrap();
    assert_eq!(
        [1, 3].map(|project| (chances.of(project), chances.outlook(project))),
        [(1.0, Outlook::Safe), (1.0, Outlook::Borderline)]
    );
}

#[test]
fn where_each_person_counts_the_same_the_weights_follow_the_ballots() {
    let mut room = Room::new();
    room.edit(|scenario, _| scenario.counting.weighting = Some(Weighting::EachPerson));
    (0..12).for_each(|id| _ = room.vote(id, [10.0; 3]));
    (0..4).for_each(|id| _ = room.take(&Reply { group: 0, ..scored(&village(), id, [2.0; 3]) }));
    // (12 × 10 + 4 × 2) / 16, where each group counting the same would give 6.
    assert_eq!(knapsack_engine::worths(&room.scenario, Rule::Mean).unwrap()[0], Some(8.0));
}

#[test]
fn a_score_typed_over_the_ballots_stands_until_they_say_something_new() {
    let mut room = Room::new();
    room.vote(1, [2.0, 4.0, 6.0]);
    room.edit(|scenario, _| scenario.projects[0].scores.set(1, Some(9.0)));
    room.take(&reply(&village(), 2, &[(None, None), (Some(6.0), None)]));
    room.edit(|scenario, log| scenario.rescale(PERCENT, log));
    assert_eq!(room.south(), [Some(90.0), Some(50.0), Some(60.0)]);
    assert_eq!(room.scenario.typed_over(), [(0, 1, 20.0)]);
    room.vote(3, [40.0, 50.0, 60.0]);
    assert_eq!((room.south()[0], room.scenario.typed_over()), (Some(30.0), vec![]));
}

#[test]
fn ballots_outlive_renaming_reordering_adding_and_removing() {
    let mut room = Room::new();
    let ballot = scored(&village(), 1, [1.0, 2.0, 3.0]);
    let scenario = &mut room.scenario;
    scenario.projects.reverse();
    scenario.projects[0].name = "Seats".into();
    scenario.remove_project("Trees");
    scenario.projects.insert(0, Project::new("Lamp", Money::whole(5)).scored([7.0, 8.0]));
    scenario.groups[1].name = "Harbour".into();
    issue(scenario, 78);
    let (received, _) = room.take(&ballot);
    assert_eq!((received.fate, received.missed), (Fate::Counted("Harbour".into(), None), 1));
    assert_eq!(room.south(), [Some(8.0), Some(3.0), Some(1.0)]);
}

#[test]
fn the_ballots_of_a_removed_group_are_kept_for_its_return() {
    let mut room = Room::new();
    room.vote(1, [2.0; 3]);
    room.edit(|scenario, _| scenario.remove_group("South"));
    assert_eq!(room.take(&scored(&village(), 2, [4.0; 3])).0.fate, Fate::Orphaned);
    assert_eq!(
        (room.counted(), &room.scenario.ballot_count().unwrap().orphaned[..]),
        (0, &[("South".into(), 2)][..])
    );
    room.edit(|scenario, _| scenario.groups.insert(1, village().groups[1].clone()));
    assert_eq!(room.south(), [Some(3.0); 3]);
}

#[test]
fn cannot_judge_clears_a_typed_score() {
    let mut room = Room::new();
    room.scenario.projects[1].scores.set(1, Some(5.0));
    room.take(&reply(&village(), 1, &[(Some(1.0), None)]));
    assert_eq!(room.south(), [Some(1.0), None, None]);
}

#[test]
fn two_logs_merge_without_counting_anyone_twice() {
    let mut one = Room::new();
    one.vote(1, [0.0; 3]);
    let mut other = Room { scenario: one.scenario.clone(), log: one.log.clone() };
    one.vote(2, [3.0; 3]);
    one.set_aside(1, true);
    other.vote(2, [3.0; 3]);
    other.vote(3, [5.0; 3]);
    other.log.merge(&one.log, 1);
    other.edit(|_, _| {});
    assert_eq!((other.south()[0], other.counted()), (Some(4.0), 2));
}

#[test]
fn a_refused_ballot_changes_nothing() {
    let ballot = scored(&village(), 1, [1.0, 2.0, 3.0]);
    let refusal = |scenario: &Scenario, ballot: &Reply| {
        let mut log = Log::default();
        let refusal = receive(&mut log, scenario, ballot).unwrap_err();
        assert_eq!(log, Log::default());
        refusal
    };
    assert_eq!(refusal(&Scenario::new(Money::ZERO), &ballot), Refusal::Foreign);
    assert_eq!(refusal(&village(), &Reply { workshop: 76, ..ballot.clone() }), Refusal::Foreign);
    assert_eq!(refusal(&village(), &Reply { group: 2, ..ballot.clone() }), Refusal::Foreign);
    assert_eq!(refusal(&village(), &reply(&village(), 1, &[])), Refusal::NoScores);
}

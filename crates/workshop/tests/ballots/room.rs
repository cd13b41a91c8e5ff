//! Ballots that come through a live room.

use knapsack_engine::{
    Money, Scale, Scenario,
    ballots::{Addition, Log, Task},
};
use knapsack_workshop::{
    Blank, Fate, Refusal, Reply, receive,
    room::{Announcement, Delivery, Seat, deliver, moves, void},
};

use crate::{
    scored,
    tasks::{asking, tapped},
};

/// From `printf KTR7MP:00000000000000000000000000000001 | sha256sum`.
const VOTER: &str = "76942a0211c07545bbba575006613905";

struct Hall {
    scenario: Scenario,
    log: Log,
    published: Vec<Blank>,
}

impl Hall {
    fn new(task: Task) -> Self {
        let scenario = asking(task);
        let published = vec![Blank::for_room(&scenario, 1).unwrap().outline()];
        Self { scenario, log: Log::default(), published }
    }

    fn send(&self, seat: &mut Seat, group: usize, taps: &[usize]) -> Delivery {
        let blank =
            Blank::find(&Blank::for_room(&self.scenario, self.log.round()).unwrap().link("")).unwrap();
        seat.group = Some(group);
        seat.send(&tapped(blank.task, 0, taps), &blank);
        let sent = seat.pending().unwrap();
        Delivery {
            voter: VOTER.into(),
            revision: sent.revision,
            body: sent.code.clone(),
            ..Delivery::default()
        }
    }

    fn take(&mut self, delivery: &Delivery) -> Result<Addition, Refusal> {
        let received = deliver(&mut self.log, &self.scenario, &self.published, delivery);
        self.scenario.recount(&self.log);
        received.map(|received| received.addition)
    }

    fn ballots(&self) -> [u32; 2] {
        ["North", "South"]
            .map(|group| self.scenario.ballot_count().map_or(0, |count| count.ballots_of(group)))
    }
}

fn seat() -> Seat {
    Seat::new("KTR7MP", None, 1)
}

fn from(voter: u8, delivery: &Delivery) -> Delivery {
    Delivery { voter: format!("{voter:016x}{:016x}", 0), ..delivery.clone() }
}

#[test]
fn a_ballot_that_comes_both_ways_counts_once_under_one_receipt() {
    let (mut hall, mut seat) = (Hall::new(Task::Spend), seat());
    let delivery = hall.send(&mut seat, 0, &[0]);
    let shown = Reply::find_all(&delivery.body).remove(0).unwrap();
    assert_eq!(receive(&mut hall.log, &hall.scenario, &shown).unwrap().receipt, seat.receipt().unwrap());
    assert_eq!(hall.take(&delivery), Ok(Addition::Duplicate));
    assert_eq!(hall.ballots(), [1, 0]);
}

#[test]
fn one_sender_is_one_ballot_whatever_it_says_of_itself() {
    let (mut hall, mut seat) = (Hall::new(Task::Spend), seat());
    let first = hall.send(&mut seat, 0, &[0]);
    hall.take(&first).unwrap();
    let as_another = hall.send(&mut Seat::new("KTR7MP", None, 2), 1, &[1]);
    assert_eq!(hall.take(&Delivery { revision: 1, ..as_another }), Ok(Addition::Corrected));
    assert_eq!(hall.take(&first), Ok(Addition::Outdated));
    assert_eq!(hall.ballots(), [0, 1]);
    // Nor does a copy replace the ballot that it was copied from. These two even share a receipt.
    assert_eq!([1, 2].map(|voter| hall.take(&from(voter, &first))), [Ok(Addition::New); 2]);
    assert_eq!(hall.ballots(), [2, 1]);
    hall.scenario.put_log(hall.log.clone());
    assert_eq!(hall.scenario.log(), hall.log);
}

#[test]
fn a_ticket_sets_the_group_and_a_void_one_counts_by_no_way() {
    let mut hall = Hall::new(Task::Spend);
    let delivery = Delivery { label: Some("1".into()), ..hall.send(&mut seat(), 0, &[0]) };
    hall.take(&delivery).unwrap();
    assert_eq!(hall.ballots(), [0, 1]);
    hall.take(&Delivery { void: true, ..delivery.clone() }).unwrap();
    assert_eq!(hall.ballots(), [0, 0]);

    let mut hall = Hall::new(Task::Spend);
    void(&mut hall.log, VOTER);
    let shown = Reply::find_all(&delivery.body).remove(0).unwrap();
    assert_eq!(receive(&mut hall.log, &hall.scenario, &shown).unwrap().fate, Fate::SetAside);
    hall.scenario.recount(&hall.log);
    assert_eq!(hall.ballots(), [0, 0]);
}

#[test]
fn what_is_no_valid_answer_is_refused_with_its_reason() {
    let mut hall = Hall::new(Task::Tick(1));
    let good = hall.send(&mut seat(), 0, &[0]);
    let mut long = Reply::find_all(&good.body).remove(0).unwrap();
    long.answers = (0..9000).map(|number| (number, Default::default())).collect();
    let mut short = Reply::find_all(&good.body).remove(0).unwrap();
    short.answers.pop();
    for (body, refusal) in [
        ("<img src=x onerror=alert(1)>".into(), Refusal::Absent),
        (good.body[..good.body.len() - 2].to_owned(), Refusal::Damaged),
        (long.code(), Refusal::TooLarge),
        (short.code(), Refusal::NotAsked),
        (scored(&asking(Task::Score), 1, [10.0; 3]).code(), Refusal::NotAsked),
        (hall.send(&mut seat(), 0, &[0, 1]).body, Refusal::TooManyTicks(1)),
        (hall.send(&mut seat(), 7, &[0]).body, Refusal::Foreign),
        (hall.send(&mut seat(), 0, &[]).body, Refusal::NoScores),
    ] {
        assert_eq!(hall.take(&Delivery { body, ..good.clone() }), Err(refusal));
    }
    assert!(hall.log.is_empty());

    let mut hall = Hall::new(Task::Score);
    let mut stretched = scored(&hall.scenario, 1, [1000.0, 0.0, 0.0]);
    assert_eq!(hall.take(&Delivery { body: stretched.code(), ..good.clone() }), Err(Refusal::OffScale));
    stretched.scale = Scale { worst: 0.0, best: 1000.0 };
    assert_eq!(hall.take(&Delivery { body: stretched.code(), ..good }), Err(Refusal::NotAsked));
}

#[test]
fn a_corrected_cost_does_not_spoil_a_ballot_that_was_right() {
    let (mut hall, mut seat) = (Hall::new(Task::Spend), seat());
    let delivery = hall.send(&mut seat, 0, &[1, 2]);
    let sent = seat.sent.unwrap();
    hall.scenario.projects[1].name = "Limes".into();
    assert!(!sent.is_outdated_by(&Blank::for_room(&hall.scenario, 2).unwrap()));
    hall.scenario.projects[1].cost = Money::whole(70);
    let dearer = Blank::for_room(&hall.scenario, 1).unwrap();
    assert!(sent.is_outdated_by(&dearer));
    hall.published.push(dearer.outline());
    assert_eq!(hall.take(&delivery), Ok(Addition::New));
    hall.published.remove(0);
    assert_eq!(hall.take(&delivery), Err(Refusal::OverBudget));
}

#[test]
fn a_second_round_keeps_the_ballots_of_those_who_do_not_vote_again() {
    let (mut hall, mut seat) = (Hall::new(Task::Spend), seat());
    let first = hall.send(&mut seat, 0, &[0]);
    for delivery in [&first, &from(1, &first)] {
        hall.take(delivery).unwrap();
    }
    assert_eq!((hall.log.round(), hall.log.before_this_round()), (1, None));
    let before = hall.log.clone();
    hall.log.begin_round(2);
    hall.log.merge(&hall.log.clone(), 0);
    let second = hall.send(&mut seat, 0, &[1]);
    hall.take(&second).unwrap();
    let north: Vec<_> = hall.scenario.projects.iter().map(|project| project.scores.get(0).unwrap()).collect();
    assert_eq!(north, [5.0, 5.0, 0.0]);
    assert_eq!((hall.log.round(), hall.log.voters_this_round(), hall.log.len()), (2, 1, 4));
    assert_eq!(hall.log.before_this_round(), Some(before));
}

#[test]
fn the_outbox_is_pending_until_its_own_revision_is_stored() {
    let (hall, mut seat) = (Hall::new(Task::Spend), seat());
    hall.send(&mut seat, 0, &[0]);
    hall.send(&mut seat, 0, &[1]);
    seat.stored = Some(0);
    let mut seat = Seat::read(&seat.write()).unwrap();
    assert_eq!(seat.pending().unwrap().revision, 1);
    seat.stored = Some(1);
    assert_eq!(seat.pending(), None);
}

#[test]
fn a_result_names_winners_and_losers() {
    let text = Announcement::new(&asking(Task::Spend), &[false, true, true]).write();
    assert_eq!(Announcement::read(&text).unwrap().projects(false), [("Pool".into(), Money::whole(80))]);
    assert_eq!(Announcement::read(&text.replace("80", "much")), None);
}

#[test]
fn a_change_of_funding_comes_before_a_larger_change_of_score() {
    let round = |scores: [[f64; 2]; 3]| {
        let mut scenario = asking(Task::Score);
        scenario.groups[1].weight = 3.0;
        for (project, scores) in scenario.projects.iter_mut().zip(scores) {
            project.scores = scores.map(Some).into_iter().collect();
        }
        scenario
    };
    let (before, now) =
        (round([[0.0, 0.0], [4.0, 4.0], [3.0, 3.0]]), round([[8.0, 8.0], [0.0, 4.0], [3.0, 3.0]]));
    let moved = moves([(&before, &[false, true, true]), (&now, &[false, false, true])]);
    let seen: Vec<_> = moved.iter().map(|each| (each.project, each.scores.map(Option::unwrap))).collect();
    assert_eq!(seen, [(1, [4.0, 3.0]), (0, [0.0, 8.0])]);
}

#[test]
fn a_result_admits_to_scores_that_were_on_no_ballot() {
    let mut hall = Hall::new(Task::Spend);
    hall.take(&hall.send(&mut seat(), 0, &[0])).unwrap();
    assert!(!Announcement::new(&hall.scenario, &[]).has_typed);
    for group in [0, 1] {
        let mut scenario = hall.scenario.clone();
        scenario.projects[1].scores.set(group, Some(9.0));
        assert!(Announcement::new(&scenario, &[]).has_typed);
    }
}

#[test]
fn a_result_names_a_winner_that_few_ballots_judged() {
    let mut hall = Hall::new(Task::Score);
    for (voter, trees) in [(1, None), (2, None), (3, Some(10.0))] {
        let reply = crate::reply(&hall.scenario, 0, &[(Some(5.0), None), (trees, None)]);
        hall.take(&from(voter, &Delivery { body: reply.code(), ..Delivery::default() })).unwrap();
    }
    assert_eq!(Announcement::new(&hall.scenario, &[false, true, false]).thinly_judged, ["Trees"]);
}

#[test]
fn a_voter_whose_group_was_removed_votes_for_the_only_one_left() {
    let mut hall = Hall::new(Task::Spend);
    hall.scenario.remove_group("North");
    hall.take(&hall.send(&mut seat(), 0, &[0])).unwrap();
    assert_eq!(hall.ballots(), [0, 1]);
}

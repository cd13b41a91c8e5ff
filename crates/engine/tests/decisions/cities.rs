//! The cities' methods, on cases worked by hand.

use knapsack_engine::{
    Constraint, DecideError, Decision, Mark, Method, Money, Scale, Scenario, ScoreMeaning, Way,
    ballots::{BallotId, Kind, Log, Terms},
    cities::{
        CityMethod::{self, EqualShares, Greedy, GreedyStop},
        Completion, Ending, TurnEnd,
    },
    explanation::{Cause, Counted, Explainer},
    lot_order,
};

use crate::{BLANK, close, table};

fn counted(scenario: &Scenario, method: CityMethod) -> Decision {
    Method::City(method).decide(scenario, &mut || false).unwrap()
}

fn ids(scenario: &Scenario, projects: impl IntoIterator<Item = usize>) -> String {
    projects.into_iter().map(|project| &*scenario.projects[project].id).collect()
}

fn funded(scenario: &Scenario, method: CityMethod) -> String {
    let marks = counted(scenario, method).funded;
    ids(scenario, (0..marks.len()).filter(|&project| marks[project]))
}

fn cause(scenario: &Scenario, method: CityMethod, project: usize) -> Cause {
    let decision = counted(scenario, method);
    Explainer::new(scenario, &decision).unwrap().reasons(&[project], &mut || false).remove(0).cause
}

/// Six in the north support A, B and C, and four in the south D.
fn north_and_south() -> Scenario {
    let (north, south) = (&[1.0, 0.0], &[0.0, 1.0]);
    let mut scenario = table("100", &[("45", north), ("30", north), ("25", north), ("35", south)]);
    (scenario.groups[0].weight, scenario.groups[1].weight) = (6.0, 4.0);
    scenario
}

#[test]
fn a_minority_gets_its_share_only_under_equal_shares() {
    let scenario = north_and_south();
    assert_eq!(funded(&scenario, Greedy), "ABC");
    let shares = counted(&scenario, EqualShares).shares.unwrap();
    assert_eq!(ids(&scenario, shares.rounds.iter().map(|round| round.project)), "CBD");
    // At 16.7 the north has 100.2, and pays for A too.
    assert!(close(shares.first, 10.0) && close(shares.share, 16.6) && shares.ending == Ending::Budget);
}

#[test]
fn supporters_pay_in_step_with_their_scores() {
    let mut scenario = table("100", &[("60", &[9.0, 3.0]), ("40", &[8.0, 1.0]), ("30", &[0.0, 8.0])]);
    assert_eq!([funded(&scenario, Greedy), funded(&scenario, EqualShares)], ["AB", "AC"]);
    scenario.share_terms.completion = Completion::OneCount;
    // At a price of 5 the groups pay 45 and 15 for A. That leaves them 5 and 35, and then 5 and 5.
    assert!(close(counted(&scenario, EqualShares).shares.unwrap().rounds[0].price, 5.0));
    let Cause::Counted(Counted::Paid(1, c)) = cause(&scenario, EqualShares, 2) else { panic!() };
    assert_eq!((c.weight, c.held, c.left, c.spent), (1.0, 50.0, 35.0, vec![(0, 15.0)]));
    let Cause::Counted(Counted::Short(b)) = cause(&scenario, EqualShares, 1) else { panic!() };
    assert_eq!((b.weight, b.held, b.left, b.spent), (2.0, 100.0, 10.0, vec![(0, 60.0), (2, 30.0)]));
}

#[test]
fn what_a_score_means_changes_nothing() {
    let mut scenario = north_and_south();
    let before = CityMethod::ALL.map(|method| counted(&scenario, method));
    scenario.score_meaning = ScoreMeaning::PerCost;
    assert_eq!(CityMethod::ALL.map(|method| counted(&scenario, method)), before);
    assert_eq!((&before[0].worth[..], before[0].optimal), (&[0.6, 0.6, 0.6, 0.4].map(Some)[..], false));
}

#[test]
fn only_a_project_that_is_in_the_running_stops_the_count() {
    let rows = [("999999999", &[9.0][..]), ("60", &[8.0]), ("50", &[7.0]), ("30", &[6.0]), ("5", &[0.0])];
    let mut scenario = table("100", &rows);
    assert_eq!([funded(&scenario, Greedy), funded(&scenario, GreedyStop)], ["BD", "B"]);
    let Cause::Counted(Counted::InTurn(turn, before)) = cause(&scenario, GreedyStop, 3) else { panic!() };
    assert_eq!(
        (turn.place, turn.left, turn.end, before),
        (3, Money::whole(40), TurnEnd::Stopped(2), vec![1])
    );
    assert_eq!(cause(&scenario, GreedyStop, 4), Cause::Counted(Counted::Unsupported));
    assert!(counted(&scenario, GreedyStop).left.rest_would_fund);
    scenario.spend_rest = true;
    assert_eq!(counted(&scenario, GreedyStop).added, [false, false, false, true, false]);
    (scenario.spend_rest, scenario.constraints) = (false, vec![Constraint::Exclude("C".into())]);
    assert_eq!(funded(&scenario, GreedyStop), "BD");
}

#[test]
fn support_starts_at_the_scales_worst() {
    // Everything is affordable, and only A is scored better than the worst.
    for (worst, best, scores) in [(1.0, 5.0, [2.0, 1.0]), (5.0, 1.0, [4.0, 5.0]), (-5.0, 5.0, [-4.0, -5.0])] {
        let mut scenario = table("100", &[("10", &scores[..1]), ("10", &scores[1..]), ("10", &[BLANK])]);
        scenario.scale = Some(Scale { worst, best });
        assert_eq!(CityMethod::ALL.map(|method| funded(&scenario, method)), ["A"; 3], "{worst}");
    }
}

#[test]
fn a_result_is_tied_only_if_the_lot_decides_it() {
    for seed in 1..6 {
        let mut scenario = table("10", &[("10", &[3.0]), ("10", &[3.0])]);
        scenario.seed = seed;
        for method in CityMethod::ALL {
            assert_eq!(funded(&scenario, method), ids(&scenario, [lot_order(&scenario)[0]]));
            assert_eq!(counted(&scenario, method).tied, Some(true));
        }
        scenario.budget = Money::whole(20);
        assert_eq!(CityMethod::ALL.map(|method| counted(&scenario, method).tied), [Some(false); 3]);
        // B can never fit after C, but stops the count before A if it is drawn first.
        let mut scenario = table("10", &[("2", &[3.0]), ("9", &[3.0]), ("5", &[4.0])]);
        scenario.seed = seed;
        assert_eq!(
            [Greedy, GreedyStop].map(|method| counted(&scenario, method).tied),
            [Some(false), Some(true)]
        );
    }
}

#[test]
fn what_must_be_funded_is_paid_for_before_the_sharing() {
    let mut scenario = north_and_south();
    scenario.constraints = vec![Constraint::MustFund("A".into())];
    // Of the other 55 the north has 33, which pays for C. A south with 35 comes before a north with 55.
    let decision = counted(&scenario, EqualShares);
    assert_eq!((funded(&scenario, EqualShares), decision.shares.unwrap().first), ("AC".into(), 5.5));
    scenario.constraints.extend(["B", "D"].map(|id| Constraint::MustFund(id.into())));
    let Err(DecideError::Conflict(conflict)) = Method::City(Greedy).decide(&scenario, &mut || false) else {
        panic!()
    };
    assert_eq!(conflict.budget_needed, Some(Money::whole(110)));
}

#[test]
fn a_project_that_would_break_a_limit_is_passed_over() {
    let mut scenario = table("100", &[("30", &[9.0]), ("30", &[8.0]), ("30", &[7.0]), ("0", &[1.0])]);
    scenario.projects[..2].iter_mut().for_each(|project| project.category = "Sport".into());
    let cap = Constraint::Category {
        category: "Sport".into(),
        min: Some(Money::ZERO),
        max: Some(Money::whole(59)),
    };
    for (constraint, winners) in [
        (cap, "ACD"),
        (Constraint::AtMostOne(vec!["B".into(), "C".into()]), "ABD"),
        (Constraint::Threshold(8), "AB"),
    ] {
        scenario.constraints = vec![constraint];
        assert_eq!(CityMethod::ALL.map(|method| funded(&scenario, method)), [winners; 3]);
        assert_eq!(crate::funded(&scenario, scenario.rule), winners);
    }
}

#[test]
fn a_condition_that_calls_for_a_project_is_refused_by_its_place() {
    let mut scenario = north_and_south();
    let least = Constraint::Category { category: String::new(), min: Some(Money::whole(1)), max: None };
    for constraint in [Constraint::Requires { project: "A".into(), needs: "B".into() }, least] {
        scenario.constraints = vec![Constraint::Exclude("D".into()), constraint];
        for method in CityMethod::ALL {
            assert_eq!(
                Method::City(method).decide(&scenario, &mut || false),
                Err(DecideError::Unsuited(method, 1))
            );
        }
    }
}

#[test]
fn the_share_stops_rising_when_all_is_funded_or_at_twenty_times_the_first() {
    // The second group has 1 of the 100, and needs 10 or 21.
    for (cost, ending, share) in [("10", Ending::AllFunded, 10.0), ("21", Ending::Ceiling, 20.0)] {
        let mut scenario = table("100", &[("5", &[1.0, 0.0]), (cost, &[0.0, 1.0])]);
        scenario.groups[0].weight = 99.0;
        let shares = counted(&scenario, EqualShares).shares.unwrap();
        assert!(shares.ending == ending && close(shares.share, share), "{shares:?}");
    }
}

#[test]
fn the_tolerance_never_lets_a_result_overrun_the_budget() {
    let scenario = table("1000000", &[("500000", &[2.0]), ("500000.000001", &[1.0])]);
    assert_eq!(funded(&scenario, EqualShares), "A");
}

#[test]
fn a_count_that_is_cut_short_has_no_result_and_a_whole_one_reports_its_progress() {
    let mut scenario = north_and_south();
    scenario.share_terms.step = Some("0.001".parse().unwrap());
    assert_eq!(Method::City(EqualShares).decide(&scenario, &mut || true), Err(DecideError::Unfinished));
    let mut heard = Vec::new();
    Method::City(EqualShares)
        .decide_reporting(&scenario, &mut || false, &mut |done| heard.push(done))
        .unwrap();
    assert!(heard.len() > 1 && heard.is_sorted() && heard.iter().all(|done| *done <= 1.0), "{heard:?}");
}

#[test]
fn the_comparison_takes_most_support_first_only_if_more_prefer_it() {
    // The north's six get three projects from it in place of two, and the south's four none in place of one.
    let mut scenario = north_and_south();
    scenario.share_terms.completion = Completion::RaiseAndCompare;
    assert_eq!(counted(&scenario, EqualShares).shares.unwrap().preferring, Some([4.0, 6.0]));
    assert_eq!(funded(&scenario, EqualShares), "ABC");
    let Cause::Counted(Counted::InTurn(turn, _)) = cause(&scenario, EqualShares, 3) else { panic!() };
    assert_eq!((turn.end, turn.left), (TurnEnd::NoRoom, Money::ZERO));
}

/// One group of four ballots: three give A and B a 10, and one gives C a 10.
fn with_ballots() -> Scenario {
    let mut scenario = table("100", &[("50", &[BLANK]), ("45", &[BLANK]), ("25", &[BLANK])]);
    scenario.scale = Some(Scale { worst: 0.0, best: 10.0 });
    let mut log = Log::default();
    for (number, scores) in
        (0..).zip([[10.0, 10.0, 0.0], [10.0, 10.0, 0.0], [10.0, 10.0, 0.0], [0.0, 0.0, 10.0]])
    {
        let marks: Vec<Mark> =
            ["A", "B", "C"].into_iter().zip(scores).map(|(id, score)| Mark::new(id, score, None)).collect();
        log.cast(
            BallotId::new(number, "G1"),
            0,
            Kind::Scores(Terms::of(&scenario)),
            &["A", "B", "C"],
            &marks,
        );
    }
    scenario.recount(&log);
    scenario.put_log(log);
    scenario
}

#[test]
fn each_ballot_has_its_part_of_its_groups_share() {
    let mut scenario = with_ballots();
    let holders = counted(&scenario, EqualShares).shares.unwrap().holders;
    assert_eq!((funded(&scenario, EqualShares), holders.ballots, holders.each), ("BC".into(), 4, Some(0.25)));
    // The same means, from one voter.
    scenario.take_log();
    scenario.forget_log();
    assert_eq!(funded(&scenario, EqualShares), "AB");
}

#[test]
fn a_ballot_that_is_set_aside_has_no_share_and_a_typed_score_stands_for_all() {
    let mut scenario = with_ballots();
    scenario.projects[2].scores.set(0, Some(0.0));
    assert_eq!(funded(&scenario, EqualShares), "AB");
    let mut scenario = with_ballots();
    let mut log = scenario.take_log();
    log.set_aside(&BallotId::new(3, "G1"), true);
    scenario.recount(&log);
    scenario.put_log(log);
    assert_eq!(counted(&scenario, EqualShares).shares.unwrap().holders.ballots, 3);
    assert_eq!(funded(&scenario, EqualShares), "AB");
}

#[test]
fn chances_under_equal_shares_come_from_drawing_the_ballots_again() {
    let scenario = with_ballots();
    let decision = counted(&scenario, EqualShares);
    let chances = Explainer::new(&scenario, &decision).unwrap().closeness(&mut || false).chances.unwrap();
    // C wins whenever its one supporter is drawn at all: 1 − (3/4)⁴.
    assert!(chances.resampled && (chances.of(2) - 0.684).abs() < 0.05, "{chances:?}");
}

#[test]
fn who_gets_what_is_told_under_any_method() {
    let mut scenario = north_and_south();
    // The south also gives B half of the north's support: 2 of the 8 behind it.
    (scenario.groups[1].cutoff, scenario.projects[1].scores) =
        (Some(0.5), [Some(1.0), Some(0.5)].into_iter().collect());
    let decision = counted(&scenario, Greedy);
    let portions = Explainer::new(&scenario, &decision).unwrap().portions(&mut || false).unwrap();
    assert_eq!((portions.left_out, portions.groups[0].money, portions.groups[1].money), (4.0, 92.5, 7.5));
    assert_eq!(portions.groups[1].lost, [3]);
    let rivals: Vec<_> =
        portions.rivals.iter().map(|it| (it.way, it.is_same, it.preferring, it.left_out)).collect();
    assert_eq!(
        rivals,
        [
            (Way::MostGood, true, [0.0, 0.0], 4.0),
            (Way::ForTheMoney, true, [0.0, 0.0], 4.0),
            (Way::EqualShare, false, [6.0, 4.0], 0.0),
        ]
    );
}

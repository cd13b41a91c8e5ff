//! The explanations of a decision as a whole: arithmetic, conditions, groups, closeness, rules and advice.

use knapsack_engine::{
    Money, Rule, Scenario, ScoreMeaning,
    explanation::{Comparison, Explainer, Knowledge, NoChances, Outcome, Outlook, advise},
};

use crate::{
    BLANK, close, decided,
    random::{self, allowed, solve, total},
    reasons::leads_to,
    table,
};

#[test]
fn the_arithmetic_shown_gives_the_worth() {
    for (scenario, decision) in random::decided(1000) {
        let projects: Vec<usize> = (0..scenario.projects.len()).collect();
        let all = Explainer::new(&scenario, &decision).unwrap().arithmetic(&projects);
        for ((arithmetic, worth), project) in all.iter().zip(&decision.worth).zip(&scenario.projects) {
            assert_eq!(arithmetic.is_some(), worth.is_some());
            let Some(arithmetic) = arithmetic else { continue };
            let parts = || arithmetic.contributions.iter();
            assert!(parts().map(|part| (part.group, part.score)).eq(project.scores.iter()));
            assert!(close(parts().map(|part| part.share).sum(), 1.0));
            assert!(close(parts().map(|part| part.share * part.value).sum(), arithmetic.mean));
            assert!(close(arithmetic.mean * arithmetic.factor, worth.unwrap()), "seed {}", scenario.seed);
        }
    }
}

#[test]
fn every_trial_has_its_stated_outcome() {
    let mut changed = 0;
    for (scenario, decision) in random::decided(300) {
        let mut check = |outcome: &Outcome, change: &dyn Fn(&mut Scenario)| {
            let mut other = scenario.clone();
            change(&mut other);
            match outcome {
                Outcome::Solved(change) => {
                    assert!(leads_to(&other, &decision, change), "seed {}", other.seed)
                }
                Outcome::Impossible => assert!(allowed(&other).is_empty(), "seed {}", other.seed),
                Outcome::Unknown => panic!("seed {}", other.seed),
            }
            changed += usize::from(outcome.change().is_some_and(|change| !change.is_empty()));
        };
        let explainer = Explainer::new(&scenario, &decision).unwrap();
        let costs = explainer.condition_costs(&mut || false);
        check(&costs.together, &|other| other.constraints.clear());
        for (index, outcome) in costs.each.iter().enumerate() {
            check(outcome, &|other| _ = other.constraints.remove(index));
        }
        let closeness = explainer.closeness(&mut || false);
        for (group, outcome) in scenario.groups.iter().zip(closeness.without_groups) {
            check(&outcome, &|other| other.remove_group(&group.id));
        }
        for (budget, outcome) in closeness.budgets {
            check(&outcome, &|other| other.budget = budget);
        }
    }
    assert!(changed > 300, "{changed}");
}

#[test]
fn other_budgets_are_rounded_away_from_the_budget() {
    for (budget, others) in
        [("200", "150 180 220 250"), ("2", "1 3"), ("0.5", "0.37 0.45 0.55 0.63"), ("0", "")]
    {
        let scenario = table(budget, &[("1", &[1.0])]);
        let decision = decided(&scenario, Rule::Mean);
        let tried = Explainer::new(&scenario, &decision).unwrap().closeness(&mut || false).budgets;
        assert_eq!(tried.iter().map(|(budget, _)| budget.to_string()).collect::<Vec<_>>().join(" "), others);
    }
}

#[test]
fn a_group_is_measured_against_its_own_best_portfolio() {
    for (scenario, decision) in random::decided(600) {
        let mut free = scenario.clone();
        free.constraints.clear();
        let affordable = allowed(&free);
        for (group, fare) in
            Explainer::new(&scenario, &decision).unwrap().fares(&mut || false).iter().enumerate()
        {
            let per_cost = scenario.score_meaning == ScoreMeaning::PerCost;
            let values = scenario.projects.iter().map(|project| {
                Some(project.scores.get(group)? * if per_cost { project.cost.to_f64() } else { 1.0 })
            });
            let values: Vec<_> = values.collect();
            let best = affordable.iter().map(|funded| total(&values, funded)).fold(0.0, f64::max);
            assert!(close(fare.best.unwrap(), best), "seed {}", scenario.seed);
            assert!(close(fare.received, total(&values, &decision.funded)), "seed {}", scenario.seed);
        }
    }
}

#[test]
fn favourites_and_disputes_match_a_hand_calculation() {
    // The means are 5, 7.5, 7, 3 and 4.5, so B and C are funded.
    let scenario = table(
        "2",
        &[
            ("1", &[10.0, 0.0]),
            ("1", &[6.0, 9.0]),
            ("1", &[7.0, 7.0]),
            ("1", &[6.0, 0.0]),
            ("1", &[5.0, 4.0]),
        ],
    );
    let decision = decided(&scenario, Rule::Mean);
    let explainer = Explainer::new(&scenario, &decision).unwrap();
    let fares = explainer.fares(&mut || false);
    assert_eq!(
        (fares[0].share(), &fares[0].favourites, &fares[0].lost),
        (Some(13.0 / 17.0), &vec![0, 2, 1, 3], &vec![0, 3])
    );
    assert_eq!((fares[1].share(), &fares[1].lost), (Some(1.0), &vec![4]));
    let disputes = explainer.disputes();
    assert_eq!(
        disputes.iter().map(|d| (d.project, d.keenest, d.coolest)).collect::<Vec<_>>(),
        [(0, 0, 1), (3, 0, 1)]
    );
    assert!(close(disputes[0].spread, 50_f64.sqrt()));
}

fn chances(scenario: &Scenario) -> Result<knapsack_engine::explanation::Chances, NoChances> {
    Explainer::new(scenario, &solve(scenario).unwrap()).unwrap().closeness(&mut || false).chances
}

#[test]
fn chances_match_the_normal_distribution() {
    // A leads by 2 with an error of √(1.2² + 1.6²) = 2, and Φ(1) = 0.841. Sampling adds ±0.012.
    let mut stated = table("1", &[("1", &[102.0]), ("1", &[100.0])]);
    assert_eq!(chances(&stated), Err(NoChances::NoUncertainty));
    stated.projects[0].uncertainty.set(0, Some(1.2));
    stated.projects[1].uncertainty.set(0, Some(1.6));
    let found = chances(&stated).unwrap();
    assert!((found.of(0) - 0.841).abs() < 0.04 && found.stated && !found.observed, "{found:?}");
    assert_eq!([found.outlook(0), found.outlook(1)], [Outlook::Safe, Outlook::Unlikely]);

    // A's scores have a variance of 8, and so their mean 4. B's one score gets that typical 8, and Φ(2 / √12) = 0.718.
    let mut observed = table("1", &[("1", &[100.0, 104.0]), ("1", &[100.0, BLANK])]);
    let found = chances(&observed).unwrap();
    assert!((found.of(0) - 0.718).abs() < 0.045 && found.observed && !found.stated, "{found:?}");
    assert_eq!(found.outlook(1), Outlook::Borderline);
    observed.projects.reverse();
    assert_eq!(chances(&observed).unwrap().of(1), found.of(0));
}

#[test]
fn rules_are_compared_with_going_down_the_mean_scores() {
    // Going down the list takes A, skips B and C, and takes D. The knapsack takes B and C.
    let scenario = table(
        "10",
        &[("6", &[9.0]), ("5", &[8.0]), ("5", &[7.0]), ("3", &[1.0]), ("0", &[2.0]), ("1", &[-1.0])],
    );
    let mut poorer = scenario.clone();
    poorer.budget = Money::whole(5);
    let comparison =
        Comparison::new(&scenario, &[decided(&scenario, Rule::Mean), decided(&poorer, Rule::Mean)]);
    assert_eq!(comparison.by_mean_score, [true, false, false, true, true, false]);
    assert_eq!(comparison.always_sometimes_never(), [vec![1, 4], vec![2], vec![0, 3, 5]]);
}

#[test]
fn advice_follows_the_paper() {
    let panel = |expertise: [f64; 5]| {
        let scores: Vec<[f64; 5]> =
            (0..12).map(|n| [-3.0, -1.0, 0.0, 1.0, 3.0].map(|off| off + f64::from(n + 5))).collect();
        let mut scenario = table("6", &scores.iter().map(|row| ("1", &row[..])).collect::<Vec<_>>());
        scenario.groups.iter_mut().zip(expertise).for_each(|(group, at)| group.expertise = Some(at));
        scenario.projects.iter_mut().for_each(|project| project.project_type = Some(1.0));
        scenario
    };
    let (alike, wide) = (panel([4.9, 5.0, 5.0, 5.0, 5.1]), panel([0.0, 1.5, 2.0, 10.0, 10.0]));
    let rule = |scenario, knowledge| advise(scenario, knowledge, &mut || false).rule;
    assert_eq!(rule(&alike, Knowledge::Scores), Rule::Mean);
    assert_eq!(rule(&wide, Knowledge::Scores), Rule::Median);
    assert_eq!(rule(&wide, Knowledge::Ranks), Rule::Borda);
    assert_eq!(rule(&wide, Knowledge::RoughExpertise), Rule::MinVariance);
    let sure = advise(&wide, Knowledge::SureExpertise, &mut || false);
    assert_eq!(
        (sure.rule, sure.performance[0].0, sure.samples),
        (Rule::MinVariance, Rule::MinVariance, 4000)
    );

    let alone = advise(&table("1", &[("1", &[1.0]), ("4", &[2.0])]), Knowledge::Scores, &mut || false);
    assert!(alone.rule == Rule::Mean && alone.performance.is_empty() && alone.uneven_costs);
}

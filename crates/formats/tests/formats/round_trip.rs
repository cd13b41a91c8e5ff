//! Saving and opening loses nothing.

use knapsack_engine::{
    Ballot, Constraint, Group, Mark, Money, Project, Rule, Scale, Scenario, ScoreMeaning, Scores, Workshop,
    decide,
};
use knapsack_formats::{export, json, link, open};
use proptest::{collection::vec, option, prelude::*, sample::select};

use crate::support::*;

/// Names that a reader could mistake for something else.
const AWKWARD: [&str; 30] = [
    "Total",
    "cost",
    "project",
    "Budget",
    "Average",
    "funded",
    "Score: x",
    "id",
    "group",
    "score",
    "type",
    "=1+1",
    "'=1",
    "@x",
    "-",
    "n/a",
    "007",
    "1,200",
    "5 €",
    "a;b",
    "\"q\"",
    "# 1",
    "sep=;",
    "META",
    "{",
    "Łódź",
    "مدرسة",
    "a\tb",
    "x_x000D_",
    "Unnamed: 0",
];

fn name() -> impl Strategy<Value = String> {
    prop_oneof![select(&AWKWARD[..]).prop_map(String::from), "[!-~é]([ -~é\n]{0,6}[!-~])?"]
}

fn number() -> impl Strategy<Value = f64> {
    prop_oneof![
        (-10..=10).prop_map(f64::from),
        (0..9000).prop_map(|n| f64::from(n) / 1000.0),
        -1e15..1e15,
        0.0..1e-9
    ]
}

fn amount() -> impl Strategy<Value = Money> {
    let micros = prop_oneof![
        (0..20u128).prop_map(|n| n * 1_000_000),
        (0..99_999u128).prop_map(|n| n * 1000),
        0..=Money::MAX.micros()
    ];
    micros.prop_map(Money::from_micros)
}

prop_compose! {
    fn group()(name in name(), expertise in option::of(number()), weight in 1e-3..1e6, cutoff in option::of(number())) -> Group {
        let mut group = Group::new(name);
        (group.expertise, group.weight, group.cutoff) = (expertise, weight, cutoff);
        group
    }
}

prop_compose! {
    fn project(groups: usize)(
        (name, category, description) in (name(), option::of(name()), option::of(name())),
        cost in amount(),
        scores in vec(option::of(number()), groups),
        uncertainty in vec(option::of(0.0..5.0), groups),
        others in (option::of(number()), option::of(number()), any::<Option<bool>>()),
    ) -> Project {
        let mut project = Project::new(name, cost);
        (project.category, project.description) = (category.unwrap_or_default(), description.unwrap_or_default());
        (project.scores, project.uncertainty) = (Scores::from_iter(scores), Scores::from_iter(uncertainty));
        (project.project_type, project.true_value, project.city_funded) = others;
        project
    }
}

fn distinct<T>(items: &mut Vec<T>, name: fn(&T) -> String) {
    let mut seen = std::collections::HashSet::new();
    items.retain(|item| seen.insert(name(item)));
}

prop_compose! {
    fn scenario()(groups in vec(group(), 1..4).prop_map(|mut groups| {
        distinct(&mut groups, |group| group.name.clone());
        groups
    }))(
        projects in vec(project(groups.len()), 1..6),
        groups in Just(groups),
        (title, note, currency) in (any::<String>(), any::<String>(), select(&["", "EUR", "$", "hours"][..])),
        (budget, bound, seed, rule) in (amount(), option::of(amount()), any::<u64>(), select(Rule::ALL)),
        [has_ids, has_scale, per_cost, spend_rest, has_ballots] in any::<[bool; 5]>(),
    ) -> Scenario {
        let mut scenario = Scenario::new(budget);
        (scenario.title, scenario.note, scenario.currency) = (title, note, currency.into());
        (scenario.seed, scenario.rule, scenario.spend_rest) = (seed, rule, spend_rest);
        scenario.scale = has_scale.then_some(Scale { worst: 5.0, best: 0.5 });
        scenario.score_meaning = if per_cost { ScoreMeaning::PerCost } else { ScoreMeaning::Benefit };
        (scenario.groups, scenario.projects) = (groups, projects);
        if has_ids {
            scenario.projects.iter_mut().zip(1..).for_each(|(project, number)| project.id = format!("p{number}"));
            scenario.groups.iter_mut().zip(1..).for_each(|(group, number)| group.id = format!("g{number}"));
        }
        distinct(&mut scenario.projects, |project| project.id.clone());
        let (first, last) = (scenario.projects[0].id.clone(), scenario.projects.last().unwrap().id.clone());
        scenario.constraints = vec![
            Constraint::MustFund(first.clone()),
            Constraint::Exclude(last.clone()),
            Constraint::AtMostOne(vec![first.clone(), last.clone()]),
            Constraint::Requires { project: last.clone(), needs: first.clone() },
            Constraint::Category { category: scenario.projects[0].category.clone(), min: bound, max: Some(budget) },
        ];
        scenario.workshop = has_ballots.then(|| {
            let (mut workshop, mut ballot) = (Workshop::default(), Ballot::default());
            (ballot.id, ballot.revision, ballot.group) = (u32::MAX, 2, scenario.groups[0].id.clone());
            ballot.marks = vec![Mark::new(last, 7.5, Some(0.5))];
            workshop.replaced = vec![(ballot.group.clone(), Mark::new(&first, 2.0, None))];
            (workshop.id, workshop.projects) = (seed as u32, vec!["removed".into(), first]);
            (workshop.groups, workshop.ballots) = (vec![ballot.group.clone()], vec![ballot]);
            workshop
        });
        scenario
    }
}

/// What a table holds of a scenario.
fn tabled(scenario: &Scenario) -> impl PartialEq + std::fmt::Debug + use<> {
    let details = |project: &Project| {
        (project.id.clone(), project.project_type, project.category.clone(), project.description.clone())
    };
    (outline(scenario), scenario.projects.iter().map(details).collect::<Vec<_>>())
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn files_and_links_give_the_same_scenario(scenario in scenario()) {
        let opened = json::read(&json::write(&scenario)).unwrap();
        prop_assert_eq!(notices(&opened), "");
        prop_assert_eq!(&opened.scenario, &scenario);
        prop_assert_eq!(link::decode(&link::encode(&scenario).unwrap()).unwrap().scenario, scenario);
    }

    #[test]
    fn results_give_the_same_projects_costs_and_scores(mut scenario in scenario()) {
        scenario.constraints.clear();
        let decisions = [decide(&scenario, Rule::Mean, &mut || false).unwrap()];
        let csv = export::csv(&scenario, &decisions);
        for bytes in [&csv, &export::xlsx(&scenario, &decisions).unwrap()] {
            let opened = open("result.csv", bytes, &options()).map(|opened| tabled(&opened.scenario));
            prop_assert_eq!(opened, Ok(tabled(&scenario)), "{}", String::from_utf8_lossy(&csv));
        }
    }
}

//! The batched code against the plain code, sample by sample.

use super::{lanes::*, *};
use crate::{
    Group, Money, Project, Scenario, ScoreMeaning,
    simulation::{Sample, Settings, plain},
};

const BATCHES: u64 = 3;

/// Every rule must give each project the same worth in both precisions, and fund the same true value.
fn agrees(mut settings: Settings, flags: &str) {
    let words: Vec<_> = flags.split_whitespace().filter_map(|pair| pair.split_once('=')).collect();
    assert_eq!(settings.set_all(&words), []);
    let mut near_ties = 0;
    for beta in [0.0, 1.7, 9.0] {
        let model = Model::new(&settings, settings.point(0, beta));
        assert!(suits(&model), "{flags}");
        let mut batch = Batch::new(&model);
        for first in (0..BATCHES).map(|batch| batch * LANES as u64) {
            batch.draw(&model, first);
            assert_eq!(batch.decide(&model, Truth::new(&model)), 0);
            for (lane, draws) in batch.draws.samples.iter().enumerate() {
                let place = format!("{flags}, β = {beta}, sample {}", first + lane as u64);
                let sample = plain::sample(&model, draws, Rule::ALL);
                if has_near_tie(&sample) {
                    near_ties += 1;
                    continue;
                }
                for choice in &sample.choices {
                    let place = format!("{}, {place}", choice.rule);
                    assert_in_proportion(&worths(&batch, &model, choice.rule, lane), &choice.worths, &place);
                }
                let values =
                    settings.methods().iter().map(|&method| sample.choice(method).unwrap().true_value);
                let expected = values.chain([sample.best_value]);
                for (column, (found, expected)) in batch.results.iter().zip(expected).enumerate() {
                    let off = f64::from(found.as_array()[lane]) - expected / model.tick();
                    assert!(off.abs() <= model.projects() as f64, "column {column}, {place}: {off} ticks");
                }
            }
        }
    }
    assert!(near_ties <= 3, "{flags}: too few samples were compared");
}

/// Whether a group has two qualities that only double precision can rank.
fn has_near_tie(sample: &Sample) -> bool {
    (0..sample.expertise.len()).any(|group| {
        let mut qualities: Vec<_> =
            sample.projects.iter().map(|project| project.scores[group] / project.cost).collect();
        qualities.sort_by(f64::total_cmp);
        qualities.windows(2).any(|pair| (1e-12..2e-7).contains(&(pair[1] / pair[0] - 1.0).abs()))
    })
}

fn worths(batch: &Batch, model: &Model, rule: Rule, lane: usize) -> Vec<f64> {
    let mut worths = vec![0.0; model.projects()];
    for (rating, &project) in batch.ratings.of(rule).iter().zip(&batch.draws.order) {
        let factor = if rule.is_indirect() { model.costs[project] } else { model.value_factor(project) };
        worths[project] = f64::from(rating.as_array()[lane]) * factor;
    }
    worths
}

fn assert_in_proportion(found: &[f64], expected: &[f64], place: &str) {
    let size = |worths: &[f64]| worths.iter().fold(1e-300, |size, worth| worth.abs().max(size));
    for (a, b) in found.iter().zip(expected) {
        assert!((a / size(found) - b / size(expected)).abs() < 1e-4, "{place}: {found:?} and {expected:?}");
    }
}

#[test]
fn the_papers_projects() {
    for costs in ["uniform", "decreasing", "increasing"] {
        for flags in [
            "",
            "groups=9 projects=29",
            "groups=1 projects=1",
            "groups=2 projects=7 budget=0.3",
            "groups=6 projects=12 trim=0.3 weight-power=0.7 cutoff=6 info-error=0.4",
            "projects=11 noise=0",
            "projects=14 noise=4 spend-rest=yes budget=0.8",
            "projects=10 groups=4 expertise=random centre=2 types=-3:8",
            "projects=10 error-floor=0.5 error-power=1.5 values=-4:9 budget-per-group=0.05",
            "projects=10 groups=4 impact=zero-sum impact-size=3",
            "projects=10 groups=5 impact=normal impact-size=2 noise=0",
            "projects=10 impact=harm impact-size=4 spend-rest=yes",
            "projects=10 members=4 member-spread=2",
            "projects=10 members=4 member-spread=2 inner=median impact=zero-sum",
            "projects=10 members=5 member-spread=1 inner=median expertise=random",
            "projects=10 members=3 member-spread=0.7 inner=none expertise=random impact=normal info-error=0.5",
            "projects=12 noise=3 rules=all,greedy,greedy-stop,equal-shares",
        ] {
            agrees(Settings::default(), &format!("costs={costs} {flags}"));
        }
    }
}

#[test]
fn equal_scores_from_impacts_alone() {
    // Equal totals of worth are common here, and only whole worths are equal in both precisions.
    let mut settings = Settings::default();
    let pairs =
        [("noise", "0"), ("impact", "benefit"), ("impact-size", "3"), ("rules", "median,borda,yes-no")];
    assert_eq!(settings.set_all(&pairs), []);
    let model = Model::new(&settings, settings.point(0, 2.0));
    assert_eq!(tallies(std::slice::from_ref(&model), 3..70), [plain::tally(&model, 3..70)]);
}

#[test]
fn many_projects() {
    agrees(Settings::default(), "projects=130");
}

#[test]
fn a_users_scenario() {
    for weights in [[1.0; 5], [3.0, 1.0, 2.0, 1.0, 1.0], [5200.0, 310.0, 12_000.0, 0.5, 7000.0]] {
        for meaning in [ScoreMeaning::Benefit, ScoreMeaning::PerCost] {
            let mut scenario = Scenario::new(Money::whole(150_000));
            scenario.score_meaning = meaning;
            for (index, weight) in weights.into_iter().enumerate() {
                let mut group = Group::new(format!("Group {index}"));
                (group.weight, group.cutoff) = (weight, Some(index as f64));
                group.expertise = Some([1.0, 9.0, 4.0, 5.5, 2.0][index]);
                scenario.groups.push(group);
            }
            for (index, cost) in
                [61_234, 0, 95_001, 12_500, 40_377, 33_000, 0, 200_000, 7_919].into_iter().enumerate()
            {
                let scores = [0, 1, 2, 3, 4].map(|group| ((index * 7 + group * group * 3) % 11) as f64 - 2.0);
                let mut project = Project::new(format!("Project {index}"), Money::whole(cost)).scored(scores);
                project.project_type = (index % 3 == 0).then_some(index as f64 + 0.3);
                scenario.projects.push(project);
            }
            for flags in [
                "",
                "spend-rest=yes info-error=0.3",
                "impact=normal",
                "groups=4",
                "members=2 inner=none member-spread=0.3",
                "rules=all,greedy,equal-shares",
            ] {
                agrees(Settings::for_scenario(&scenario).unwrap(), flags);
            }
        }
    }
}

#[test]
fn numbers_beyond_single_precision_take_the_plain_path() {
    for (name, text) in [("values", "1000000000:1000000029"), ("noise", "1e14"), ("types", "0:1e15")] {
        let mut settings = Settings::default();
        settings.set(name, text).unwrap();
        assert!(!suits(&Model::new(&settings, settings.point(0, 1.0))), "{name}");
    }
}

#[test]
fn the_network_sorts() {
    // A network that sorts every list of zeros and ones sorts every list.
    for count in 0..=11 {
        let network = sorting_network(count);
        for list in 0..1u32 << count {
            let mut values: Vec<_> = (0..count).map(|bit| Reals::splat((list >> bit & 1) as f32)).collect();
            sort(&mut values, &network);
            assert!(values.is_sorted_by_key(|value| value.as_array()[0]), "{count}, {list:b}");
        }
    }
}

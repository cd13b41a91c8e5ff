//! Every row of three tables made by other programs: two samplers, of which `bench/baseline.py` is one, and a
//! numerical integration.

use super::{first, simulate};

fn rows<const COLUMNS: usize>(csv: &str) -> Vec<[&str; COLUMNS]> {
    csv.lines().skip(1).map(|line| line.split(',').collect::<Vec<_>>().try_into().unwrap()).collect()
}

#[test]
fn sampled_performance() {
    let rows = rows::<8>(include_str!("performance.csv"));
    assert_eq!(rows.len(), 460);
    for point in rows.chunk_by(|a, b| a[1..6] == b[1..6]) {
        let [_, groups, costs, noise, error, beta, ..] = point[0];
        let results =
            simulate(&format!("groups={groups} costs={costs} noise={noise} info-error={error} beta={beta}"));
        for row @ &[rule, .., performance, standard_error] in point {
            let found = results.curves.iter().find(|curve| curve.rule.id() == rule).unwrap().points[0];
            let theirs: f64 = standard_error.parse().unwrap();
            let allowed = 5.0 * found.standard_error.hypot(theirs) + 0.002;
            assert!(
                (found.mean - performance.parse::<f64>().unwrap()).abs() <= allowed,
                "{row:?}: {found:?}"
            );
            // Their 100,000 samples against our 20,000.
            let ours = found.standard_error / 5f64.sqrt();
            assert!((ours - theirs).abs() <= 0.15 * theirs + 0.0002, "{row:?}: {found:?}");
        }
    }
}

#[test]
fn two_tiers_and_the_cities_methods() {
    let rows = rows(include_str!("more-performance.csv"));
    assert_eq!(rows.len(), 54);
    for row @ [rule, groups, members, inner, spread, costs, beta, performance, standard_error] in rows {
        let people = format!("groups={groups} members={members} inner={inner} member-spread={spread}");
        let results = simulate(&format!("rules={rule} {people} costs={costs} beta={beta} samples=10000"));
        let found = results.lines()[0].points[0];
        let allowed = 5.0 * found.standard_error.hypot(standard_error.parse().unwrap()) + 0.002;
        assert!((found.mean - performance.parse::<f64>().unwrap()).abs() <= allowed, "{row:?}: {found:?}");
    }
}

#[test]
fn two_projects() {
    let rows = rows(include_str!("two-projects.csv"));
    assert_eq!(rows.len(), 45);
    for row @ [rule, groups, beta, performance] in rows {
        let found = first(&format!("method=exact rules={rule} groups={groups} beta={beta}"));
        assert!((found.mean - performance.parse::<f64>().unwrap()).abs() <= 0.001, "{row:?}: {found:?}");
    }
}

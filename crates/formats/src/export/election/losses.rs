//! What a Pabulib file cannot hold.

use knapsack_engine::Scenario;
use knapsack_messages::t;

use super::{Votes, held_conditions};

/// A sentence for each thing that this scenario has and the file lacks.
pub(super) fn sentences(scenario: &Scenario, votes: &Votes, names_rule: bool, is_renumbered: bool) -> String {
    let Some(count) = scenario.ballot_count() else { return String::new() };
    let ballots = |id: &str| f64::from(count.ballots_of(id));
    let voting = scenario.groups.iter().filter(|group| ballots(&group.id) > 0.0);
    let weights: Vec<f64> = voting.map(|group| group.weight / ballots(&group.id)).collect();
    let judged = count.judged(scenario);
    let has_typed = !scenario.typed_over().is_empty()
        || scenario.projects.iter().zip(judged).any(|(project, judged)| {
            project.scores.iter().any(|(group, _)| {
                judged == 0 || scenario.groups.get(group).is_some_and(|group| ballots(&group.id) == 0.0)
            })
        });
    let is_any_uncounted =
        count.set_aside + count.displaced > 0 || !count.retired.is_empty() || !count.orphaned.is_empty();
    let knows_expertise = scenario.groups.iter().any(|group| group.expertise.is_some())
        || scenario
            .projects
            .iter()
            .any(|project| project.project_type.is_some() || !project.uncertainty.is_empty());
    let lower_is_better = scenario.scale.is_some_and(|scale| scale.best < scale.worst);
    let lost = [
        (weights.windows(2).any(|two| (two[0] / two[1] - 1.0).abs() > 1e-9), t!(pabulib_lacks_weights)),
        (has_typed, t!(pabulib_lacks_typed)),
        (votes.has_blanks, t!(pabulib_lacks_blanks)),
        (scenario.scale.is_some(), t!(pabulib_lacks_scale, lower_is_better)),
        (knows_expertise, t!(pabulib_lacks_expertise)),
        (is_any_uncounted, t!(pabulib_lacks_uncounted)),
        (held_conditions(scenario).count() < scenario.constraints.len(), t!(pabulib_lacks_conditions)),
        (!names_rule, t!(pabulib_lacks_rule)),
        (is_renumbered, t!(pabulib_lacks_ids)),
    ];
    knapsack_messages::sentences(
        lost.into_iter().filter(|(is_lost, _)| *is_lost).map(|(_, sentence)| sentence),
    )
}

//! The class experiment with a simulated class, to rehearse it alone.

use knapsack_engine::{Ballot, Mark, Scenario};
use knapsack_messages::t;
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

use crate::{dots, issue};

/// The simulated ballots.
pub const STUDENTS: u32 = 30;
/// The groups' ids are what marks a rehearsal: they are saved, and no edit changes them.
const GROUPS: [&str; 3] = ["simulated:front", "simulated:middle", "simulated:back"];
/// The standard deviation of a guess in each group, as a share of the true number. Assumed, not measured.
const NOISE: [f64; 3] = [0.2, 0.25, 0.3];
/// The mean and the standard deviation of the factor by which a student misjudges every cloud. Assumed too.
const HABIT: (f64, f64) = (0.9, 0.15);

/// The experiment of this `seed`, with the guesses already counted.
pub fn experiment(seed: u64) -> Scenario {
    let mut scenario = dots::experiment(seed);
    (scenario.title, scenario.note) = (t!(rehearsal_title), t!(rehearsal_note, count = STUDENTS));
    for (group, id) in scenario.groups.iter_mut().zip(GROUPS) {
        group.id = id.into();
    }
    issue(&mut scenario, seed as u32);
    // Another stream than the clouds', so that the errors do not depend on the numbers.
    let random = &mut Xoshiro256PlusPlus::seed_from_u64(!seed);
    let ballots = (0..STUDENTS).map(|number| guesses(&scenario, number, random)).collect();
    scenario.workshop.get_or_insert_default().ballots = ballots;
    let log = scenario.take_log();
    scenario.clear_scores();
    scenario.recount(&log);
    scenario.put_log(log);
    scenario
}

fn guesses(scenario: &Scenario, number: u32, random: &mut Xoshiro256PlusPlus) -> Ballot {
    // The sum of twelve uniform numbers has variance 1, and is close enough to normal.
    let mut normal = || (0..12).map(|_| random.random_range(-0.5..0.5)).sum::<f64>();
    let (row, habit) = (number as usize % GROUPS.len(), HABIT.0 + HABIT.1 * normal());
    let mut ballot = Ballot::default();
    (ballot.id, ballot.group) = (number, GROUPS[row].into());
    for cloud in &scenario.projects {
        let guess = cloud.true_value.unwrap_or(0.0) * habit * (1.0 + NOISE[row] * normal());
        ballot.marks.push(Mark::new(&cloud.id, guess.round().clamp(1.0, dots::MOST), None));
    }
    ballot
}

/// Whether simulated ballots are among the scenario's.
pub fn is_simulated(scenario: &Scenario) -> bool {
    scenario.groups.iter().any(|group| GROUPS.contains(&&*group.id))
}

/// How many ballots were handed in to a rehearsal on top of the simulated ones, whether they count or not.
pub fn real_ballots(scenario: &Scenario) -> u32 {
    let Some(count) = scenario.ballot_count().filter(|_| is_simulated(scenario)) else { return 0 };
    let retired = count.retired.iter().map(|(_, ballots)| ballots);
    let uncounted: u32 = retired.chain(count.orphaned.iter().map(|(_, ballots)| ballots)).sum();
    (count.ballots() + count.set_aside + uncounted).saturating_sub(STUDENTS)
}

//! Ballots, from the blank to the scores.
#![cfg(test)]

mod codes;
mod counting;
mod room;
mod tasks;

use knapsack_engine::{Group, Money, Project, Scale, Scenario};
use knapsack_workshop::{Answer, Blank, Draft, Reply, Sureness, issue};

fn village() -> Scenario {
    let mut scenario = Scenario::new(Money::whole(100));
    scenario.title = "Plaça".into();
    scenario.scale = Some(Scale { worst: 0.0, best: 10.0 });
    scenario.groups = ["North", "South"].map(Group::new).into();
    scenario.projects = [("Pool", 80), ("Trees", 50), ("Benches", 40)]
        .map(|(name, cost)| Project::new(name, Money::whole(cost)))
        .into();
    issue(&mut scenario, 77);
    scenario
}

fn reply(scenario: &Scenario, id: u32, answers: &[(Option<f64>, Option<Sureness>)]) -> Reply {
    let mut draft = Draft::new(id);
    for (number, &(score, sureness)) in answers.iter().enumerate() {
        draft.set(number, Some(Answer { score, sureness }));
    }
    draft.reply(&Blank::new(scenario, "South").unwrap())
}

fn scored(scenario: &Scenario, id: u32, scores: [f64; 3]) -> Reply {
    reply(scenario, id, &scores.map(|score| (Some(score), None)))
}

//! The model behind Collective Knapsack: scenarios, rules, the knapsack and the simulation.

pub mod limits;
mod money;
mod rules;
mod scenario;
pub mod simulation;

pub use money::{Money, MoneyError};
pub use rules::{Rule, UnknownRule};
pub use scenario::{
    Ballot, Constraint, Group, Mark, Project, Scale, Scenario, ScoreMeaning, Scores, Workshop,
};

//! The Collective Knapsack page.

fn main() {}

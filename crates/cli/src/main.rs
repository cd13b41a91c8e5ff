//! The `knapsack` command.

fn main() {}

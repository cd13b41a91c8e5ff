//! A voter's ballot.

fn main() {
    collective_knapsack::start_ballot();
}

//! The page.

fn main() {
    collective_knapsack::start_app();
}

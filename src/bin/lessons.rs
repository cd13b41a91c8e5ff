//! Explore and Learn, which the page loads when one is first opened.

fn main() {
    collective_knapsack::start_lessons();
}

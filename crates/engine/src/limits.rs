//! The largest inputs that are accepted. Below them, time and memory grow in step with the input.

/// Projects in a scenario.
pub const PROJECTS: usize = 10_000;
/// Groups in a scenario.
pub const GROUPS: usize = 1_000;
/// Projects × groups in a scenario.
pub const CELLS: usize = 2_000_000;
/// The size of a score, weight, position, cutoff or uncertainty, so that sums of squares stay finite.
pub const NUMBER: f64 = 1e15;

//! The Monte Carlo simulation.

//! The jobs that the page hands to its workers.

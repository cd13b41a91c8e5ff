//! Tests of the real program, over loopback.
#![cfg(unix)]
// Clippy's allowance for tests does not reach their helpers.
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod api;
mod connections;
mod durability;
mod guessing;
mod limits;
mod privacy;
mod site;
mod starting;
mod support;
mod tickets;

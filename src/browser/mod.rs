//! Glue between the app and the browser.

pub mod crash;
pub mod dom;
pub mod format;
pub mod persistence;
pub mod route;
pub mod transfer;
pub mod worker;

mod computed;

pub use computed::{Computed, computed};

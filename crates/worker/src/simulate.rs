//! Drawing samples.

use crate::Request;

/// Runs the request if it is one of this module's jobs.
pub fn answer(_request: &Request) -> Option<Vec<u8>> {
    None
}

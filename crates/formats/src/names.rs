//! Telling apart things that share a name.

use std::collections::{HashMap, HashSet};

use crate::Listing;

/// Numbers each repeat, as in "Park (2)", avoiding every name in the list. Returns the names that repeated.
pub(crate) fn tell_apart(names: &mut [&mut String]) -> Listing {
    let taken: HashSet<String> = names.iter().map(|name| (**name).clone()).collect();
    let mut last_number = HashMap::new();
    let mut repeated = Listing::default();
    for name in names {
        let number = last_number.entry((**name).clone()).or_insert(0_usize);
        *number += 1;
        if *number > 1 {
            repeated.quote(name);
            while taken.contains(&format!("{name} ({number})")) {
                *number += 1;
            }
            **name = format!("{name} ({number})");
        }
    }
    repeated
}

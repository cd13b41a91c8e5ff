//! Pabulib elections.
#![no_main]

use knapsack_formats::{Options, open};
use knapsack_fuzz::check;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for as_city in [false, true] {
        let mut options = Options::default();
        options.as_city = as_city;
        check(open("election.pb", bytes, &options));
    }
});

//! Scenario links, and the scenario files inside them.
#![no_main]

use data_encoding::BASE64URL_NOPAD;
use knapsack_formats::link::decode;
use knapsack_fuzz::check;
use miniz_oxide::deflate::compress_to_vec_zlib;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    check(decode(&String::from_utf8_lossy(bytes)));
    // The checksum would stop nearly every change, so the bytes also go into a sound link.
    check(decode(&BASE64URL_NOPAD.encode(&compress_to_vec_zlib(bytes, 0))));
});

//! Which names are the same, and telling apart things that share one.

use std::{
    borrow::Cow,
    collections::{HashMap, HashSet},
};

use unicode_normalization::UnicodeNormalization;

use crate::Listing;

/// One spelling for names that differ only in how they are encoded or spaced, as when typed on a Mac and a PC.
pub(crate) fn spelling(name: &str) -> Cow<'_, str> {
    if name.is_ascii() && !name.contains("  ") {
        return name.into();
    }
    name.nfkc().collect::<String>().split_whitespace().collect::<Vec<_>>().join(" ").into()
}

/// Only the letters and digits, without case or accents.
pub(crate) fn letters(name: &str) -> String {
    name.nfkd().filter(|letter| letter.is_alphanumeric()).collect::<String>().to_lowercase()
}

/// Sorts "2" before "10", and the unknown last.
pub(crate) fn sort_key(name: &str) -> (bool, u64, String) {
    let digits = name.split(|letter: char| !letter.is_ascii_digit()).next().unwrap_or_default();
    (name.is_empty(), digits.parse().unwrap_or(u64::MAX), name.to_lowercase() + name)
}

/// The names that differ from an earlier one only in case, accents or punctuation.
pub(crate) fn lookalikes<'a>(names: impl Iterator<Item = &'a str>) -> Listing {
    let (mut first_of, mut found) = (HashMap::new(), Listing::default());
    for name in names {
        let letters = letters(name);
        let first = *first_of.entry(letters.clone()).or_insert(name);
        // "1.12" and "11.2" are two numbers, however alike.
        if first != name && letters.contains(char::is_alphabetic) {
            found.quote(first);
            found.quote(name);
        }
    }
    found
}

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

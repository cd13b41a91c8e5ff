//! Looking a word up in several lists at once.

use std::collections::HashMap;

/// No stem is longer, in bytes.
const LONGEST_STEM: usize = 16;

/// Up to 32 lists of words. In a list, a closing `*` stands for any ending.
#[derive(Default)]
pub(super) struct Vocabulary {
    whole: HashMap<&'static str, u32>,
    stems: HashMap<&'static str, u32>,
}

impl Vocabulary {
    /// Each list comes with its number.
    pub(super) fn new(lists: impl IntoIterator<Item = (u32, &'static str)>) -> Self {
        let mut vocabulary = Self::default();
        for (number, list) in lists {
            for word in list.split_whitespace() {
                let entry = match word.strip_suffix('*') {
                    Some(stem) => vocabulary.stems.entry(stem),
                    None => vocabulary.whole.entry(word),
                };
                *entry.or_default() |= 1 << number;
            }
        }
        vocabulary
    }

    /// A bit for each list that has the word.
    pub(super) fn lists(&self, word: &str) -> u32 {
        let stems = (1..=word.len().min(LONGEST_STEM)).filter_map(|end| self.stems.get(word.get(..end)?));
        stems.chain(self.whole.get(word)).fold(0, |all, lists| all | lists)
    }
}

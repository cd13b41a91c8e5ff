//! All that is said about a table while it is read.

use knapsack_messages::{list, t};

use super::{Choice, Field, Layout, Role, Setting, Unread};
use crate::{Notice, ReadError, error::excerpt, notice::Remark};

/// With more unreadable cells than this, the table was misunderstood, and marking them helps nobody.
const MOST_UNREAD: usize = 10_000;
/// More questions than this would not be read.
const MOST_DOUBTS: usize = 12;

#[derive(Clone, Default)]
pub(crate) struct Report {
    pub(crate) layout: Layout,
    pub(crate) remarks: Vec<Remark>,
    /// Notices that programs may look for, though a doubt now says the same.
    pub(crate) released: Vec<Notice>,
}

impl Report {
    /// Adds a sentence to the statement of the reading.
    pub(super) fn state(&mut self, sentence: String) {
        self.layout.statement.push(sentence);
    }

    /// Adds a notice, and the choice that would undo what it tells of.
    pub(super) fn note(&mut self, text: String, otherwise: Option<Choice>) {
        self.remarks.push(Remark::Worded { text, otherwise });
    }

    /// Adds a question whose first answer was taken.
    pub(super) fn doubt(&mut self, question: String, answers: impl IntoIterator<Item = (String, Choice)>) {
        if self.layout.doubts.len() < MOST_DOUBTS {
            self.layout.doubts.push(Setting::new(question, answers));
        }
    }

    /// The same about one column's role.
    pub(super) fn doubt_role(&mut self, question: String, field: &Field, roles: [(String, Role); 2]) {
        self.doubt(question, roles.map(|(label, role)| (label, Choice::Role(field.index, role))));
    }

    pub(super) fn unread(&mut self, unread: Unread) -> Result<(), ReadError> {
        self.layout.unread.push(unread);
        if self.layout.unread.len() > MOST_UNREAD {
            Err(self.layout.unread.swap_remove(0).error)
        } else {
            Ok(())
        }
    }
}

/// The first few of some names, in quotes.
pub(super) fn some<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    list(&names.into_iter().map(|name| t!(remark_item_name, name = excerpt(name))).collect::<Vec<_>>(), 5)
}

//! Cells that name several projects, as a tick list or a ranking does.

use std::collections::HashSet;

use crate::{names::letters, numeral::trim, sheet::FilledCell, table::Field};

/// How the names in a column's cells are parted.
#[derive(Clone, Copy)]
pub(super) struct Parting {
    joint: Option<&'static str>,
    /// Whether each name ends in a price in brackets, so that no comma before that parts anything.
    is_priced: bool,
}

impl Parting {
    pub(super) const NONE: Self = Self { joint: None, is_priced: false };

    pub(super) fn of(field: &Field) -> Self {
        let uses =
            |joint: &str| field.cells.iter().filter(|cell| pieces(&cell.text, joint).len() > 1).count();
        // A line break may be one respondent's own.
        let is_used = |joint: &&str| uses(joint) > if *joint == "\n" { uses(";") } else { 0 };
        let is_bare_comma =
            |cell: &&FilledCell| cell.text.contains(',') && !cell.text.contains(char::is_numeric);
        let joint = ["\n", ";", "|", ", "].into_iter().find(is_used);
        let priced = field.judged().filter(|cell| ends_in_price(&cell.text)).count();
        Self {
            joint: joint.or(field.cells.iter().any(is_bare_comma).then_some(",")),
            is_priced: priced * 3 > field.profile.filled * 2,
        }
    }

    /// The names in a cell. `known` are the [`letters`] of listed ones, which may have a comma of their own.
    pub(super) fn names<'t>(self, text: &'t str, known: &HashSet<String>) -> Vec<&'t str> {
        let Some(joint) = self.joint else { return vec![text] };
        let (pieces, mut names, mut at) = (pieces(text, joint), Vec::new(), 0);
        while let Some(&(start, _)) = pieces.get(at) {
            let piece = |at: usize| trim(&text[pieces[at].0..pieces[at].1]);
            let is_listed = |last: &usize| known.contains(&letters(&text[start..pieces[*last].1]));
            // "Trees, shrubs and benches" is one name.
            let goes_on = |next: &usize| {
                piece(at).starts_with(char::is_uppercase) && piece(*next).starts_with(char::is_lowercase)
            };
            let last = match joint.starts_with(',') {
                true => {
                    (at..pieces.len().min(at + 4)).rev().find(|last| !known.is_empty() && is_listed(last))
                }
                false => Some(at),
            };
            let last = last.or_else(|| {
                (at..pieces.len().min(at + 4)).find(|last| self.is_priced && ends_in_price(piece(*last)))
            });
            let last = last.or_else(|| (at + 1..pieces.len()).take_while(goes_on).last()).unwrap_or(at);
            names.push(trim(&text[start..pieces[last].1]));
            at = last + 1;
        }
        names.retain(|name| !name.is_empty());
        names
    }

    /// Whether the column's cells are drawn from a few names, as against free remarks.
    pub(super) fn is_list(self, field: &Field) -> bool {
        let names: Vec<&str> =
            field.judged().flat_map(|cell| self.names(&cell.text, &HashSet::new())).collect();
        let distinct = names.iter().collect::<HashSet<_>>().len();
        self.joint.is_some() && names.len() > field.profile.filled && distinct * 4 <= names.len() * 3
    }
}

fn ends_in_price(text: &str) -> bool {
    text.strip_suffix(')')
        .and_then(|text| text.rsplit_once('('))
        .is_some_and(|(_, price)| price.contains(char::is_numeric))
}

/// Where each piece starts and ends. A joint in brackets parts nothing.
fn pieces(text: &str, joint: &str) -> Vec<(usize, usize)> {
    let (mut pieces, mut start, mut depth) = (Vec::new(), 0, 0_u32);
    for (at, letter) in text.char_indices() {
        match letter {
            '(' if text[at..].chars().take(200).any(|letter| letter == ')') => depth += 1,
            ')' => depth = depth.saturating_sub(1),
            _ if depth == 0 && at >= start && text[at..].starts_with(joint) => {
                pieces.push((start, at));
                start = at + joint.len();
            }
            _ => {}
        }
    }
    pieces.push((start, text.len()));
    pieces
}

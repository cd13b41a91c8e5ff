//! Comparing a column's numbers with those of the others.

use std::collections::HashMap;

use crate::{
    sheet::FilledCell,
    table::{
        Field,
        hints::Hint,
        numbers::rough,
        profile::Profile,
        verbal,
        words::{Heading, words},
        written::Written,
    },
};

/// Columns are compared over this many rows.
pub(super) const COMPARED: usize = 50;

/// The highest score of a typical column, where there are several to compare.
#[derive(Clone, Copy)]
pub(in crate::table) struct Usual(Option<f64>);

impl Usual {
    pub(in crate::table) fn of(fields: &[Field]) -> Self {
        let may_be_scores = |field: &&Field| {
            matches!(
                field.heading,
                None | Some(Heading::Score | Heading::Cost | Heading::Budget | Heading::Total)
            ) && !is_register(field)
        };
        Self::among(fields.iter().filter(may_be_scores))
    }

    pub(in crate::table) fn among<'f>(fields: impl Iterator<Item = &'f Field<'f>>) -> Self {
        let high = |field: &Field| match field.has_numbers() {
            true => Some(size(field)).filter(|size| *size > 0.0),
            false => field.is_verbal().then_some(5.0),
        };
        let mut highs: Vec<f64> = fields.filter_map(high).collect();
        highs.sort_by(f64::total_cmp);
        Self((highs.len() > 1).then(|| highs[(highs.len() - 1) / 2]))
    }

    pub(in crate::table) fn is_passed_by(self, field: &Field, factor: f64) -> bool {
        self.0.is_some_and(|usual| size(field) > usual.max(1.0) * factor)
    }

    /// As scores of 1 to 5 are by a column of thousands.
    pub(in crate::table) fn is_dwarfed_by(self, field: &Field) -> bool {
        self.is_up_to(100.0) && self.is_passed_by(field, 50.0) && size(field) > 100.0
    }

    pub(in crate::table) fn is_up_to(self, most: f64) -> bool {
        self.0.is_some_and(|usual| usual <= most)
    }
}

/// Its largest number. A lone one far above a short scale is a slip, and says nothing about the column.
pub(super) fn size(field: &Field) -> f64 {
    let Profile { numbers, low, high, second, .. } = field.profile;
    match numbers {
        0 => 0.0,
        4.. if (1.0..=10.0).contains(&second) && high > second * 5.0 => second,
        _ => high.abs().max(low.abs()),
    }
}

/// Whether its header is one of a register: an id, a ward, a year, a coordinate.
pub(super) fn is_register(field: &Field) -> bool {
    // X and Y may be groups, but then they are neither large nor finely divided.
    let is_letter =
        field.header.len() == 1 && size(field) <= 1000.0 && field.judged().all(|cell| cell.text.len() < 6);
    (!is_letter
        && !field.hints.has(Hint::Ordinal)
        && [Hint::Place, Hint::Record, Hint::Time].into_iter().any(|hint| field.hints.is(hint)))
        || words(&field.header).last().is_some_and(|word| ["id", "code", "uuid"].contains(&&**word))
}

/// A cell's likely score in any of its forms.
fn likely(cell: &FilledCell) -> Option<f64> {
    rough(cell).or_else(|| match Written::parse(&cell.text)? {
        Written::Phrase(phrase) => Some(verbal::numbers(&[phrase]).0[0]),
        written => written.number(),
    })
}

/// Whether a column is the sum of some others in every row, or with `or_mean` their mean, and not by their all being equal.
pub(in crate::table) fn is_derived(field: &Field, parts: &[&Field], or_mean: bool) -> bool {
    let values = |field: &Field| -> Vec<(u32, f64)> {
        field.cells.iter().take(COMPARED).filter_map(|cell| Some((cell.row, likely(cell)?))).collect()
    };
    let mut rows: HashMap<u32, Vec<f64>> = HashMap::new();
    for (row, value) in parts.iter().flat_map(|field| values(field)) {
        rows.entry(row).or_default().push(value);
    }
    let pairs: Vec<_> =
        values(field).into_iter().filter_map(|(row, value)| Some((value, rows.get(&row)?))).collect();
    let holds = |of: fn(&[f64]) -> f64| pairs.iter().all(|(value, parts)| (value - of(parts)).abs() < 0.051);
    let varied = pairs.iter().filter(|(_, parts)| parts.iter().any(|part| *part != parts[0])).count();
    (pairs.iter().filter(|(value, parts)| parts.len() > 1 && *value != 0.0).count() > 1
        && holds(|parts| parts.iter().sum()))
        || (or_mean && varied > 1 && holds(|parts| parts.iter().sum::<f64>() / parts.len() as f64))
}

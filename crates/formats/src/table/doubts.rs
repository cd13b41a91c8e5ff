//! Telling the user which columns were left out, and which were taken on weak evidence.

use std::collections::{BTreeMap, HashMap};

use super::{
    Field, Role,
    numbers::{is_number, rough},
    words::{Heading, currency_in},
};
use crate::{Listing, Notice, error::excerpt};

/// Columns are compared over this many rows.
const COMPARED: usize = 50;

fn values<'f>(field: &'f Field) -> impl Iterator<Item = (u32, f64)> + 'f {
    field.cells.iter().take(COMPARED).filter_map(|cell| Some((cell.row, rough(cell)?)))
}

/// Whether the last group is the sum or the mean of the others in every row, and not by their all being equal.
fn last_is_derived(groups: &[&Field]) -> bool {
    let [others @ .., last] = groups else { return false };
    let mut rows: HashMap<u32, Vec<f64>> = HashMap::new();
    for (row, value) in others.iter().flat_map(|field| values(field)) {
        rows.entry(row).or_default().push(value);
    }
    let pairs: Vec<_> = values(last).filter_map(|(row, value)| Some((value, rows.get(&row)?))).collect();
    let holds = |of: fn(&[f64]) -> f64| pairs.iter().all(|(value, parts)| (value - of(parts)).abs() < 0.051);
    pairs.iter().filter(|(_, parts)| parts.iter().any(|part| *part != parts[0])).count() >= 2
        && (holds(|parts| parts.iter().sum())
            || holds(|parts| parts.iter().sum::<f64>() / parts.len() as f64))
}

/// Also leaves out a "Media" column that proves to be the mean, as the word has both senses.
pub(super) fn review(fields: &mut [Field], chosen: &BTreeMap<u32, Role>, notices: &mut Vec<Notice>) {
    let groups: Vec<&Field> = fields.iter().filter(|field| field.role == Role::Scores).collect();
    let derived = groups.last().filter(|_| last_is_derived(&groups)).map(|field| field.index);
    let size = |field: &Field| values(field).map(|(_, value)| value.abs()).fold(0.0, f64::max);
    let mut sizes: Vec<f64> = groups.iter().map(|field| size(field)).filter(|size| *size > 0.0).collect();
    sizes.sort_by(f64::total_cmp);
    let usual = sizes.get(sizes.len().saturating_sub(1) / 2).copied().unwrap_or_default();
    let costs =
        fields.iter().filter(|field| matches!(field.heading, Some(Heading::Cost | Heading::Budget))).count();

    let (mut skipped, mut doubtful) = (Listing::default(), Listing::default());
    for field in fields.iter_mut().filter(|field| !chosen.contains_key(&field.index) && !field.is_guarded) {
        let is_derived = derived == Some(field.index);
        if is_derived && field.heading == Some(Heading::Doubtful) {
            field.role = Role::Skip;
        }
        let is_odd = matches!(field.heading, Some(Heading::Doubtful | Heading::Total | Heading::Worth));
        match field.role {
            Role::Skip if !field.cells.is_empty() => skipped.quote(&field.header),
            Role::Scores if is_derived || is_odd || field.is_unnamed || size(field) > usual * 50.0 => {
                doubtful.quote(&field.header);
            }
            Role::Name
                if field.heading.is_none()
                    && !field.is_unnamed
                    && field.cells.iter().all(|cell| is_number(cell)) =>
            {
                notices.push(Notice::NameColumn(excerpt(&field.header)));
            }
            Role::Cost => {
                // "Cost (thousands)" needs a budget in thousands too.
                let has_unit = field.header.contains(['(', '[']) && currency_in(&field.header).is_none();
                if costs != 1 || field.heading.is_none() || has_unit {
                    notices.push(Notice::CostColumn(excerpt(&field.header)));
                }
            }
            _ => {}
        }
    }
    skipped.report(Notice::SkippedColumns, notices);
    doubtful.report(Notice::DoubtfulGroups, notices);
}

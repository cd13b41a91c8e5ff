//! Sorting by a number. One copy of the sort serves the whole engine, which keeps the download small.

/// The indices below `count`, from the lowest key to the highest. Equal keys keep their order.
pub(crate) fn ascending(count: usize, key: &dyn Fn(usize) -> f64) -> Vec<usize> {
    sorted(0..count, key)
}

/// The same for some of the indices.
pub(crate) fn sorted(indices: impl IntoIterator<Item = usize>, key: &dyn Fn(usize) -> f64) -> Vec<usize> {
    // Adding zero turns −0 into 0.
    sort(indices.into_iter().map(|index| (key(index) + 0.0, index)).collect())
}

fn sort(mut keyed: Vec<(f64, usize)>) -> Vec<usize> {
    keyed.sort_by(|a, b| a.0.total_cmp(&b.0));
    keyed.into_iter().map(|(_, index)| index).collect()
}

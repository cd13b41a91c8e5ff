//! Sorting by a number. One copy of the sort serves the engine and the page, which keeps the download small.

/// The indices below `count`, from the lowest key to the highest. Equal keys keep their order.
pub(crate) fn ascending(count: usize, key: &dyn Fn(usize) -> f64) -> Vec<usize> {
    sorted(0..count, key)
}

/// The same for some of the indices.
pub(crate) fn sorted(indices: impl IntoIterator<Item = usize>, key: &dyn Fn(usize) -> f64) -> Vec<usize> {
    // Adding zero turns −0 into 0.
    sort(indices.into_iter().map(|index| (key(index) + 0.0, index)).collect())
}

/// Sorts from the lowest key to the highest. Equal keys keep their order.
pub fn sort_by_number<T>(items: &mut [T], key: impl Fn(&T) -> f64) {
    let mut order = ascending(items.len(), &|index| key(&items[index]));
    for place in 0..order.len() {
        // An item that stood before this place has been swapped to where `order` now says.
        while order[place] < place {
            order[place] = order[order[place]];
        }
        items.swap(place, order[place]);
    }
}

fn sort(mut keyed: Vec<(f64, usize)>) -> Vec<usize> {
    keyed.sort_by(|a, b| a.0.total_cmp(&b.0));
    keyed.into_iter().map(|(_, index)| index).collect()
}

#[test]
fn every_list_is_sorted_as_the_standard_library_sorts_it() {
    for digits in 0..4_u32.pow(6) {
        let mut items: Vec<(u32, u32)> = (0..6).map(|place| (digits / 4_u32.pow(place) % 4, place)).collect();
        let mut expected = items.clone();
        expected.sort_by_key(|item| item.0);
        sort_by_number(&mut items, |item| item.0.into());
        assert_eq!(items, expected);
    }
}

//! Telling a list of categories, `Parks, Sport`, from one name with a comma, `Arts, culture and heritage`.

use std::collections::{HashMap, HashSet};

use knapsack_engine::Project;

use crate::{Listing, records::list};

/// A cell is a list if one of its parts also stands in a different cell. Gives the cells that were taken as lists.
pub(super) fn split_lists(projects: &mut [Project]) -> Listing {
    let cells: HashSet<String> = projects.iter().map(|project| project.category.clone()).collect();
    let mut uses: HashMap<&str, usize> = HashMap::new();
    for cell in &cells {
        for part in list(cell).collect::<HashSet<_>>() {
            *uses.entry(part).or_default() += 1;
        }
    }
    let mut lists = Listing::default();
    for project in projects {
        let cell = &project.category;
        if cell.contains(", ") && list(cell).any(|part| uses.get(part).is_some_and(|&uses| uses > 1)) {
            lists.quote(cell);
            project.category = list(cell).collect::<Vec<_>>().join(",");
        }
    }
    lists
}

//! The categories that a project is in.

use super::Project;

impl Project {
    /// The names in [`Project::category`]: `education,sport` is two, and `Parks, trees` is one.
    pub fn categories(&self) -> impl Iterator<Item = &str> {
        let text = self.category.as_str();
        let commas = text.match_indices(',').map(|(place, _)| place);
        let ends = commas.filter(|&place| !text[place + 1..].starts_with(' ')).chain([text.len()]);
        let names = ends.scan(0, |start, end| Some(&text[std::mem::replace(start, end + 1)..end]));
        names.filter(|name| !name.is_empty())
    }

    /// Whether a condition on this category binds the project. One on its whole list does too.
    pub fn is_in(&self, category: &str) -> bool {
        self.category == category || self.categories().any(|name| name == category)
    }
}

#[test]
fn only_a_comma_without_a_space_parts_two_names() {
    let mut project = Project::new("Pool", crate::Money::ZERO);
    assert_eq!(project.categories().count(), 0);
    project.category = "Parks, trees,sport,".into();
    assert_eq!(project.categories().collect::<Vec<_>>(), ["Parks, trees", "sport"]);
    let binds =
        ["sport", "Parks, trees", "Parks, trees,sport,", "Parks", "spor", ""].map(|name| project.is_in(name));
    assert_eq!(binds, [true, true, true, false, false, false]);
}

//! A document as a scenario file.
//!
//! An entry that is missing or cannot be read is written as `{"unfinished": "tbc"}` in place of its number. So no reader
//! takes a stale value for it: this page marks the cell again, and any other refuses the file at that place.

use knapsack_engine::Scenario;
use knapsack_formats::{DecimalMark, internal::Remark, json};
use serde_json::{Value, json};

use super::{Document, Field, Property};

const KEY: &str = "unfinished";

/// The keys of numbers, at the top of the file, in its scale, in a group, in a project, and by group in a project.
const OF_SCENARIO: [(Property, &str); 3] =
    [(Property::Budget, "budget"), (Property::Seed, "seed"), (Property::ShareStep, "share_step")];
const OF_SCALE: [(Property, &str); 2] = [(Property::Worst, "worst"), (Property::Best, "best")];
const OF_GROUP: [(Property, &str); 3] =
    [(Property::Weight, "weight"), (Property::Cutoff, "cutoff"), (Property::Expertise, "expertise")];
const OF_PROJECT: [(Property, &str); 3] =
    [(Property::Cost, "cost"), (Property::Type, "type"), (Property::TrueValue, "true_value")];
const OF_CELL: [(Property, &str); 2] = [(Property::Score, "scores"), (Property::Uncertainty, "uncertainty")];

/// Text that was taken out of a file, and where it stood.
struct Unfinished {
    property: Property,
    project: Option<usize>,
    group: Option<String>,
    text: String,
}

impl Document {
    pub fn to_file(&self) -> String {
        let finished = json::write(&self.whole());
        let Some(Ok(mut file)) = (!self.drafts.is_empty()).then(|| serde_json::from_str::<Value>(&finished))
        else {
            return finished;
        };
        for (field, draft) in &self.drafts {
            if let Some(slot) = slot(&mut file, &self.scenario, field) {
                *slot = json!({ KEY: draft.text });
            }
        }
        format!("{file:#}\n")
    }

    /// Opens a file that has unfinished entries. Gives nothing for any other, or if something else is wrong with it.
    pub fn from_unfinished_file(text: &str, mark: DecimalMark) -> Option<(Self, Vec<Remark>)> {
        let mut file: Value = serde_json::from_str(text.trim_start_matches('\u{feff}')).ok()?;
        let entries = Some(take_unfinished(&mut file)).filter(|entries| !entries.is_empty())?;
        let opened = json::read(&file.to_string()).ok()?;
        let mut document = Self::from(opened.scenario);
        for Unfinished { property, project, group, text } in entries {
            let scenario = &document.scenario;
            let project = project.map(|row| scenario.projects[row].id.clone());
            let group = match group {
                Some(name) => Some(scenario.groups.iter().find(|group| group.name == name)?.id.clone()),
                None => None,
            };
            document.enter(&Field { property, project, group }, &text, mark);
        }
        Some((document, opened.remarks))
    }
}

/// Where a field's number stands in the file. A name that cannot be used has no such place, and the earlier one stays.
fn slot<'a>(file: &'a mut Value, scenario: &Scenario, field: &Field) -> Option<&'a mut Value> {
    let (row, column) = field.place(scenario)?;
    let key_in =
        |keys: &[(Property, &'static str)]| keys.iter().find(|key| key.0 == field.property).map(|key| key.1);
    Some(if let Some(key) = key_in(&OF_SCENARIO) {
        &mut file[key]
    } else if let Some(key) = key_in(&OF_SCALE) {
        &mut file["scale"][key]
    } else if let Some(key) = key_in(&OF_GROUP) {
        &mut file["groups"][column][key]
    } else if let Some(key) = key_in(&OF_PROJECT) {
        &mut file["projects"][row][key]
    } else {
        &mut file["projects"][row][key_in(&OF_CELL)?][&scenario.groups[column].name]
    })
}

/// Takes the text out of a value if it is unfinished, and leaves `stand_in`, which the draft will cover.
fn take(value: Option<&mut Value>, stand_in: u8) -> Option<String> {
    let value = value?;
    let text = value.get(KEY)?.as_str()?.to_owned();
    *value = stand_in.into();
    Some(text)
}

fn items<'a>(file: &'a mut Value, key: &str) -> impl Iterator<Item = &'a mut Value> + use<'a> {
    file.get_mut(key).and_then(Value::as_array_mut).into_iter().flatten()
}

fn take_unfinished(file: &mut Value) -> Vec<Unfinished> {
    let mut found = Vec::new();
    let mut note = |property, project, group: Option<&str>, text: Option<String>| {
        found.extend(text.map(|text| Unfinished { property, project, group: group.map(String::from), text }));
    };
    for (property, key) in OF_SCENARIO {
        // A step must be above zero.
        note(property, None, None, take(file.get_mut(key), u8::from(property == Property::ShareStep)));
    }
    for ((property, key), (_, other_key)) in OF_SCALE.into_iter().zip(OF_SCALE.into_iter().rev()) {
        // The two ends must differ.
        let stand_in = u8::from(file["scale"][other_key].as_f64() == Some(0.0));
        note(
            property,
            None,
            None,
            take(file.get_mut("scale").and_then(|scale| scale.get_mut(key)), stand_in),
        );
    }
    for group in items(file, "groups") {
        let name = group["name"].as_str().map(String::from);
        for (property, key) in OF_GROUP {
            note(property, None, name.as_deref(), take(group.get_mut(key), 1));
        }
    }
    for (row, project) in items(file, "projects").enumerate() {
        for (property, key) in OF_PROJECT {
            note(property, Some(row), None, take(project.get_mut(key), 0));
        }
        for (property, key) in OF_CELL {
            for (name, cell) in project.get_mut(key).and_then(Value::as_object_mut).into_iter().flatten() {
                note(property, Some(row), Some(name), take(Some(cell), 0));
            }
        }
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_unreadable_entry_is_never_saved_as_a_number_and_comes_back_as_typed() {
        let fields = [
            OF_SCENARIO.map(|(property, _)| Field::of_scenario(property)).to_vec(),
            OF_SCALE.map(|(property, _)| Field::of_scenario(property)).to_vec(),
            OF_GROUP.map(|(property, _)| Field::of_group(property, "g1")).to_vec(),
            OF_PROJECT.map(|(property, _)| Field::of_project(property, "p1")).to_vec(),
            OF_CELL.map(|(property, _)| Field::of_cell(property, "p1", "g1")).to_vec(),
        ];
        for field in fields.concat() {
            let mut document = Document::empty();
            document.enter(&Field::of_scenario(Property::Budget), "10", DecimalMark::Point);
            document.enter(&Field::of_project(Property::Cost, "p1"), "5", DecimalMark::Point);
            document.enter(&field, "tbc", DecimalMark::Point);
            let file = document.to_file();
            let refusal = json::read(&file).unwrap_err().to_string();
            assert!(refusal.contains(KEY) && refusal.contains("Line"), "{refusal}");
            let (opened, notices) = Document::from_unfinished_file(&file, DecimalMark::Point).unwrap();
            assert_eq!((opened.drafts, notices), (document.drafts, Vec::new()));
        }
    }

    #[test]
    fn a_missing_cost_of_an_unscored_project_still_holds_nothing_up() {
        let mut document = Document::empty();
        document.enter(&Field::of_scenario(Property::Budget), "10", DecimalMark::Point);
        let (opened, _) = Document::from_unfinished_file(&document.to_file(), DecimalMark::Point).unwrap();
        assert_eq!((opened.drafts.len(), opened.problems().count()), (1, 0));
    }

    #[test]
    fn json_of_another_shape_is_left_to_the_usual_reader() {
        let odd =
            r#"{"budget": {"unfinished": ""}, "scale": 3, "groups": [7], "projects": [[], {"scores": 1}]}"#;
        for text in ["[]", "3", r#"{"unfinished": 1}"#, odd] {
            assert!(Document::from_unfinished_file(text, DecimalMark::Point).is_none(), "{text}");
        }
    }
}

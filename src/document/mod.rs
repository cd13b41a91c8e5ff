//! The open scenario, with any text that could not be read into it yet.

pub mod categories;
mod fault;
mod field;
mod file;
mod store;

use std::{collections::BTreeMap, sync::Arc};

pub use fault::FieldFault;
pub use field::{Field, Property, Value, read_amount, rounding_notice};
use knapsack_engine::{
    Group, Money, Project, Scale, Scenario,
    ballots::{Log, Weighting},
    limits,
};
use knapsack_formats::DecimalMark;
use knapsack_messages::t;
pub use store::Store;

/// What a new scenario has, and what is offered where one has none.
pub const USUAL_SCALE: Scale = Scale { worst: 0.0, best: 10.0 };

/// Text that stays in its field because it could not be read.
#[derive(Clone, Debug, PartialEq)]
pub struct FieldDraft {
    pub text: String,
    pub fault: FieldFault,
}

/// Under a draft the scenario keeps an older value, which must not be used: see [`Document::problems`].
#[derive(Clone, Debug)]
pub struct Document {
    /// Without its ballots, so that no edit copies them. Its scores are derived from them.
    pub scenario: Arc<Scenario>,
    pub drafts: BTreeMap<Field, FieldDraft>,
    pub ballots: Log,
    /// Counts the edits, undoing included. A ballot is no edit.
    pub revision: u32,
}

impl From<Scenario> for Document {
    fn from(mut scenario: Scenario) -> Self {
        let ballots = scenario.take_log();
        Self { scenario: Arc::new(scenario), drafts: BTreeMap::new(), ballots, revision: 0 }
    }
}

impl Document {
    /// One group, one project, and a budget yet to be entered.
    pub fn empty() -> Self {
        let mut scenario = Scenario::new(Money::ZERO);
        scenario.title = t!(default_title);
        scenario.scale = Some(USUAL_SCALE);
        let mut document = Self::from(scenario);
        document.enter(&Field::of_scenario(Property::Budget), "", DecimalMark::Point);
        document.add_groups(1);
        document.add_projects(1);
        document
    }

    /// With the texts of its stored drafts, whose faults are found anew. Nothing if one belongs to no field.
    pub fn with_drafts(scenario: Scenario, texts: impl IntoIterator<Item = (Field, String)>) -> Option<Self> {
        let mut document = Self::from(scenario);
        let mut scratch = document.scenario.clone();
        for (field, text) in texts {
            let place = field.place(&document.scenario)?;
            let fault = field.property.fault_of(Arc::make_mut(&mut scratch), place, &text);
            document.drafts.insert(field, FieldDraft { text, fault });
        }
        Some(document)
    }

    pub fn scenario_mut(&mut self) -> &mut Scenario {
        Arc::make_mut(&mut self.scenario)
    }

    /// The scenario with its ballots, as a file or a link holds it.
    pub fn whole(&self) -> Scenario {
        let mut scenario = (*self.scenario).clone();
        scenario.put_log(self.ballots.clone());
        scenario
    }

    /// Brings the scores in step with the ballots. Tells how many typed ones gave way.
    fn recount(&mut self) -> usize {
        if !self.scenario.needs_recount(&self.ballots) {
            return 0;
        }
        Arc::make_mut(&mut self.scenario).recount(&self.ballots)
    }

    /// The same with the ballots of another tab.
    pub fn with_ballots(&self, ballots: Log) -> Self {
        let mut document = self.clone();
        if ballots != self.ballots {
            document.scenario_mut().recount(&ballots);
            document.ballots = ballots;
        }
        document
    }

    /// Whether it is the same but for its revision.
    pub fn has_content_of(&self, other: &Self) -> bool {
        self.scenario == other.scenario && self.drafts == other.drafts && self.ballots == other.ballots
    }

    pub fn retitled(&self, title: String) -> Self {
        let mut document = Self { revision: self.revision.wrapping_add(1), ..self.clone() };
        document.scenario_mut().title = title;
        document
    }

    /// Reads `text` into a field, or keeps it as a draft.
    pub fn enter(&mut self, field: &Field, text: &str, mark: DecimalMark) {
        if let Some(place) = field.place(&self.scenario) {
            self.enter_at(field, place, text, mark);
        }
    }

    /// The same for a caller that knows the places of the project and the group.
    pub fn enter_at(&mut self, field: &Field, place: (usize, usize), text: &str, mark: DecimalMark) {
        if matches!(field.property, Property::Worst | Property::Best) {
            return self.enter_scale(field, text, mark);
        }
        if field.property == Property::Weight && self.scenario.counting.weighting.is_some() {
            // Or the next ballot would write over it.
            self.scenario_mut().counting.weighting = Some(Weighting::EachGroup);
        }
        match field.property.write(self.scenario_mut(), place, text, mark) {
            Ok(()) => _ = self.drafts.remove(field),
            Err(fault) => _ = self.drafts.insert(field.clone(), FieldDraft { text: text.to_owned(), fault }),
        }
    }

    /// The two ends are read together: turning 1–5 into 5–1 passes through a moment when they are equal.
    fn enter_scale(&mut self, field: &Field, text: &str, mark: DecimalMark) {
        let mut ends = Vec::new();
        for property in [Property::Worst, Property::Best] {
            let end = Field::of_scenario(property);
            let draft = self.drafts.remove(&end).map(|draft| draft.text);
            let typed = if end == *field { Some(text.to_owned()) } else { draft };
            let number = match (&typed, property.read(&self.scenario, (0, 0))) {
                (None, Value::Number(Some(number))) => Ok(number),
                (typed, _) => field::scale_end(typed.as_deref().unwrap_or_default(), mark),
            };
            match number {
                Ok(number) => ends.push(number),
                Err(fault) => {
                    _ = self.drafts.insert(end, FieldDraft { text: typed.unwrap_or_default(), fault })
                }
            }
        }
        if let [worst, best] = ends[..]
            && worst != best
        {
            self.scenario_mut().scale = Some(Scale { worst, best });
        } else if ends.len() == 2 {
            self.drafts.insert(
                field.clone(),
                FieldDraft { text: text.to_owned(), fault: FieldFault::SameScaleEnds },
            );
        }
    }

    /// Whether there is room for this many more projects and groups, or else the limit in the way.
    pub fn room_for(&self, projects: usize, groups: usize) -> Result<(), String> {
        let (projects, groups) =
            (self.scenario.projects.len() + projects, self.scenario.groups.len() + groups);
        if projects > limits::PROJECTS {
            Err(t!(full_of_projects, most = limits::PROJECTS))
        } else if groups > limits::GROUPS {
            Err(t!(full_of_groups, most = limits::GROUPS))
        } else if projects * groups > limits::CELLS {
            Err(t!(full_of_scores, most = limits::CELLS))
        } else {
            Ok(())
        }
    }

    /// Adds projects whose costs are yet to be entered.
    pub fn add_projects(&mut self, count: usize) {
        for id in self.scenario.new_project_ids(count) {
            let row = self.scenario.projects.len();
            let mut project = Project::new(t!(default_project, number = (row + 1).to_string()), Money::ZERO);
            project.id.clone_from(&id);
            self.scenario_mut().projects.push(project);
            self.enter_at(&Field::of_project(Property::Cost, &id), (row, 0), "", DecimalMark::Point);
        }
    }

    pub fn add_groups(&mut self, count: usize) {
        for id in self.scenario.new_group_ids(count) {
            let groups = &mut self.scenario_mut().groups;
            let mut names = (groups.len() + 1..).map(|number| t!(default_group, number = number.to_string()));
            let name = names.find(|name| groups.iter().all(|group| group.name != *name));
            let mut group = Group::new(name.unwrap_or_default());
            group.id = id;
            groups.push(group);
        }
    }

    /// The drafts that stand in the way of a result. A missing cost does not, until the project could be funded.
    pub fn problems(&self) -> impl Iterator<Item = (&Field, &FieldDraft)> {
        let scenario = &self.scenario;
        self.drafts.iter().filter(|(field, draft)| {
            let is_unscored =
                || field.place(scenario).is_some_and(|(row, _)| scenario.projects[row].scores.is_empty());
            !(field.property == Property::Cost
                && draft.text.is_empty()
                && scenario.constraints.is_empty()
                && is_unscored())
        })
    }

    /// Forgets the drafts of removed projects and groups.
    fn prune(&mut self) {
        let scenario = &self.scenario;
        self.drafts.retain(|field, _| field.place(scenario).is_some());
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn enter(document: &mut Document, field: &Field, text: &str) {
        document.enter(field, text, DecimalMark::Point);
    }

    #[test]
    fn a_missing_cost_matters_once_the_project_is_scored() {
        let mut document = Document::empty();
        enter(&mut document, &Field::of_scenario(Property::Budget), "10");
        assert_eq!(document.problems().count(), 0);
        enter(&mut document, &Field::of_cell(Property::Score, "p1", "g1"), "4,5");
        assert_eq!(document.scenario.projects[0].scores.get(0), Some(4.5));
        assert_eq!(
            document.problems().map(|(field, _)| field.property).collect::<Vec<_>>(),
            [Property::Cost]
        );
    }

    #[test]
    fn three_decimals_in_an_amount_are_not_guessed() {
        use DecimalMark::{Comma, Point};
        assert!(read_amount("70.000", Point).unwrap_err().message().contains("Write 70000"));
        assert!(read_amount("70,000", Comma).unwrap_err().message().contains("Write 70000"));
        for (text, mark, amount) in [
            ("70,000", Point, "70000"),
            ("70.000", Comma, "70000"),
            ("1.1250", Point, "1.125"),
            ("0.125", Point, "0.125"),
        ] {
            assert_eq!(read_amount(text, mark), Ok(amount.parse().ok()));
        }
    }

    #[test]
    fn a_stored_draft_gets_its_fault_back_and_changes_no_value() {
        let mut document = Document::empty();
        document.add_groups(1);
        let thousands = FieldFault::TwoMeanings(Money::whole(70_000));
        for (field, text, fault) in [
            (Field::of_scenario(Property::Budget), "70.000", thousands),
            (Field::of_scenario(Property::Budget), "70,000", thousands),
            (Field::of_scenario(Property::Worst), "10", FieldFault::SameScaleEnds),
            (Field::of_scenario(Property::Best), "", FieldFault::NoScaleEnd),
            (Field::of_project(Property::Cost, "p1"), "", FieldFault::NoCost),
            (Field::of_group(Property::GroupName, "g2"), "Since renamed", FieldFault::GroupNameTaken),
        ] {
            let scenario = (*document.scenario).clone();
            let opened = Document::with_drafts(scenario, [(field.clone(), text.to_owned())]).unwrap();
            assert_eq!(opened.drafts[&field], FieldDraft { text: text.to_owned(), fault });
            assert_eq!(opened.scenario, document.scenario);
        }
    }

    #[test]
    fn a_scale_can_be_turned_round() {
        let mut document = Document::empty();
        enter(&mut document, &Field::of_scenario(Property::Worst), "10");
        assert_eq!(document.drafts[&Field::of_scenario(Property::Worst)].text, "10");
        enter(&mut document, &Field::of_scenario(Property::Best), "0");
        assert_eq!(document.scenario.scale, Some(Scale { worst: 10.0, best: 0.0 }));
        assert!(!document.drafts.contains_key(&Field::of_scenario(Property::Worst)));
    }

    #[test]
    fn values_that_no_file_could_hold_stay_drafts() {
        let mut document = Document::empty();
        document.add_groups(1);
        let before = document.scenario.clone();
        for (field, text) in [
            (Field::of_group(Property::Weight, "g1"), "0"),
            (Field::of_group(Property::GroupName, "g2"), " Group 1"),
            (Field::of_cell(Property::Uncertainty, "p1", "g1"), "-1"),
            (Field::of_project(Property::Cost, "p1"), "-500"),
            (Field::of_scenario(Property::Seed), "1.5"),
        ] {
            enter(&mut document, &field, text);
            assert_eq!(document.drafts[&field].text, text);
        }
        assert_eq!(document.scenario, before);
    }
}

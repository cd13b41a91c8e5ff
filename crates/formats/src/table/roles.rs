//! Guessing which columns name the projects and the reviewers, and which may hold scores.

use std::collections::HashSet;

use knapsack_messages::t;

use super::{
    Choice, Field, Report, Role, Shape, cost_column, field::is_export, hints::Hint, score_columns::Usual,
    statement::shape_name, words::Heading,
};
use crate::{Options, sheet::FilledCell};

struct Guess<'f, 'a> {
    fields: &'f [Field<'a>],
    roles: Vec<Option<Role>>,
}

/// The number of different pairs of the two columns' texts.
fn pairs(key: &Field, field: &Field) -> usize {
    let pairs = field.cells.iter().map(|cell| (key.text(cell.row), &cell.text));
    pairs.filter(|(key, _)| !key.is_empty()).collect::<HashSet<_>>().len()
}

impl<'f, 'a> Guess<'f, 'a> {
    fn holder(&self, role: Role) -> Option<usize> {
        self.roles.iter().position(|held| *held == Some(role))
    }

    fn free(&self, test: impl Fn(&Field) -> bool) -> impl Iterator<Item = usize> {
        (0..self.fields.len()).filter(move |&at| self.roles[at].is_none() && test(&self.fields[at]))
    }

    /// Gives a role that is not yet taken to the first free column that passes the test.
    fn give(&mut self, role: Role, test: impl Fn(&Field) -> bool) {
        let found = self.holder(role).is_none().then(|| self.free(test).next()).flatten();
        if let Some(at) = found {
            self.roles[at] = Some(role);
        }
    }

    fn give_all(&mut self, role: Role, test: impl Fn(&Field) -> bool) {
        for at in self.free(test).collect::<Vec<_>>() {
            self.roles[at] = Some(role);
        }
    }

    /// The column that tells projects apart.
    fn key(&mut self) {
        let is_plain = |field: &Field| field.heading.is_none() && field.has_names() && !field.names_person();
        let is_person = |field: &Field| field.is(Heading::Name) || field.names_person();
        let has_reviewers = self.fields.iter().any(|field| is_person(field) && field.repeats());
        let is_dated = self.fields.first().is_some_and(Field::has_dates);
        self.give(Role::Name, |field| field.is(Heading::Project));
        self.give(Role::Name, |field| field.is(Heading::Name) && field.mentions_subject());
        self.give(Role::Name, |field| field.is(Heading::Name) && field.hints.has(Hint::Title));
        if has_reviewers || is_dated {
            // On a judging form, "Name" is the judge's.
            self.give(Role::Name, |field| is_plain(field) && field.mentions_subject() && field.repeats());
        }
        self.give(Role::Name, |field| field.is(Heading::Name));
        self.give(Role::Name, |field| is_plain(field) && field.hints.has(Hint::Title));
        self.give(Role::Name, |field| is_plain(field) && field.mentions(Heading::Project));
        self.give(Role::Name, |field| is_plain(field) && field.hints.is(Hint::Subject));
        if has_reviewers {
            self.give(Role::Name, |field| is_plain(field) && field.repeats() && field.distinct() > 1);
        }
        let rows = self.fields.iter().map(|field| field.cells.len()).max().unwrap_or_default();
        let is_own = |field: &Field| is_plain(field) && field.distinct() * 2 > field.cells.len();
        self.give(Role::Name, |field| {
            is_own(field) && field.cells.len() * 2 > rows && !field.hints.is(Hint::Place)
        });
        self.give(Role::Name, is_own);
        self.give(Role::Name, |field| field.hints.is(Hint::Subject) && !field.is_text());
        self.give(Role::Name, |field| field.is(Heading::Id));
        self.give(Role::Name, |field| field.is(Heading::Description));
        self.give(Role::Name, |field| field.heading.is_none() && field.has_names());
        self.give(Role::Name, |field| {
            !field.is(Heading::Reviewer) && !field.is(Heading::Group) && !field.has_dates()
        });
        self.give(Role::Name, |_| true);
    }

    /// Whether each row is a review. Finds the column that says whose, if there is one.
    fn reviews(&mut self, is_certain: bool, report: &mut Report) -> bool {
        let Some(key) = self.holder(Role::Name).map(|at| &self.fields[at]) else { return is_certain };
        let rows = self.fields.iter().map(|field| field.cells.len()).max().unwrap_or_default();
        let repeats = is_certain || key.distinct() * 4 <= rows * 3;
        let scores = self.free(|field| field.is(Heading::Score)).count();
        let numeric = self.free(|field| field.heading.is_none() && field.has_numbers()).count();
        for heading in [Heading::Group, Heading::Reviewer] {
            let is_alone = self.free(|field| field.is(heading)).count() == 1;
            let is_long =
                |field: &Field| (repeats || (scores == 1 && numeric == 0)) && (is_alone || field.is_text());
            self.give(Role::Group, |field| field.is(heading) && is_long(field));
        }
        if self.holder(Role::Group).is_some() || !repeats {
            return is_certain || self.holder(Role::Group).is_some();
        }
        let varies = |field: &Field| pairs(key, field) > key.distinct();
        let is_other =
            |field: &Field| matches!(field.heading, None | Some(Heading::Name)) && field.has_names();
        self.give(Role::Group, |field| field.names_person() && !field.has_emails() && varies(field));
        self.give(Role::Group, |field| field.mentions(Heading::Name) && field.has_names() && varies(field));
        self.give(Role::Group, |field| field.has_emails() && varies(field));
        if scores + numeric == 1 {
            self.give(Role::Group, |field| is_other(field) && varies(field));
        }
        if is_certain || self.holder(Role::Group).is_some() {
            return true;
        }
        let cost = self.holder(Role::Cost).map(|at| &self.fields[at]);
        let is_long =
            rows > 3 && key.distinct() * 2 <= rows && cost.is_none_or(|cost| cost.is_constant_for(key));
        if is_long {
            self.give(Role::Group, |field| {
                is_other(field) && field.repeats() && pairs(key, field) == field.cells.len()
            });
            let answers =
                [Shape::Reviews, Shape::Projects].map(|shape| (shape_name(shape), Choice::Shape(shape)));
            report.doubt(t!(doubt_repeated_names, header = key.quoted()), answers);
        }
        is_long
    }

    /// In reviews, a "Cost" that is small and differs from judge to judge is a criterion.
    fn free_criterion(&mut self, report: &mut Report) {
        let (Some(key), Some(at)) = (self.holder(Role::Name), self.holder(Role::Cost)) else { return };
        let (key, cost) = (&self.fields[key], &self.fields[at]);
        let is_small = cost.profile.high <= 10.0 && !Usual::of(self.fields).is_passed_by(cost, 2.0);
        let has_criteria = self.free(|field| field.heading.is_none() && field.has_numbers()).next().is_some();
        if !cost.is_settled && is_small && has_criteria && !cost.is_constant_for(key) {
            let roles = [(t!(answer_scores), Role::Scores), (t!(answer_cost), Role::Cost)];
            report.doubt_role(t!(doubt_cost, header = cost.quoted()), cost, roles);
            self.roles[at] = Some(Role::Scores);
        }
    }

    fn details(&mut self, is_long: bool) {
        let key = self.holder(Role::Name);
        let projects = key.map_or(0, |at| self.fields[at].distinct());
        // In a long table, an id or a name that differs in every row belongs to the review.
        let is_of_project =
            |field: &Field| !is_long || field.distinct() < field.cells.len() || field.distinct() <= projects;
        self.give(Role::Id, |field| field.is(Heading::Id) && is_of_project(field));
        let title =
            self.free(|field| field.is(Heading::Name) && (!is_long || field.distinct() == projects)).next();
        if let (Some(key), Some(title)) = (key.filter(|at| self.fields[*at].is(Heading::Project)), title) {
            // Beside "project", "name" may be the proposer's. It is the project's where the former holds codes.
            let is_code = |cell: &FilledCell| {
                cell.text.len() <= 16 && cell.text.contains(|letter: char| letter.is_ascii_digit())
            };
            if !self.fields[key].is_settled && self.fields[key].judged().all(is_code) {
                self.roles[key] = Some(if self.holder(Role::Id).is_none() { Role::Id } else { Role::Skip });
                self.roles[title] = Some(Role::Name);
            }
        }
        self.give(Role::Type, |field| field.is(Heading::Type) && !field.is_text());
        self.give(Role::Category, |field| field.is(Heading::Category) && !field.mentions(Heading::Id));
        self.give(Role::Category, |field| field.is(Heading::Category) || field.is(Heading::Type));
        self.give(Role::Description, |field| field.is(Heading::Description));
    }

    /// Every column that may hold scores. [`score_columns`](super::score_columns) narrows them down.
    fn scores(&mut self) {
        use Heading::{Doubtful, Group, Reviewer, Score};
        let key = self.holder(Role::Name).map_or(0, |at| self.fields[at].index);
        self.give_all(Role::Skip, |field| {
            let is_unnamed = field.is_unnamed || field.header.starts_with("Unnamed: ");
            let may_count =
                is_unnamed || (field.index < key && field.cells.len() > 2 && field.heading.is_none());
            let counts_rows = field.profile.low <= 1.0 && field.is_serial();
            (may_count && counts_rows) || (is_unnamed && !field.has_numbers())
        });
        let may_be_group =
            |field: &Field| matches!(field.heading, None | Some(Doubtful | Score | Reviewer | Group));
        self.give_all(Role::Scores, |field| {
            may_be_group(field) && (field.is_numeric() || field.is_coded() || field.has_false_dates())
        });
        self.give(Role::Scores, |field| field.is(Score));
    }
}

/// Gives every column a role, unless the user has, and tells whether each row is a review.
pub(super) fn assign(fields: &mut [Field], is_swapped: bool, options: &Options, report: &mut Report) -> bool {
    let roles = fields.iter().map(|field| field.is_settled.then_some(field.role)).collect();
    let mut guess = Guess { roles, fields };
    if is_swapped {
        guess.give(Role::Name, |_| true);
    }
    if guess.holder(Role::Cost).is_none()
        && let Some(at) = cost_column::find(fields, &guess.free(|_| true).collect::<Vec<_>>(), report)
    {
        guess.roles[at] = Some(Role::Cost);
    }
    guess.key();
    let is_long = match options.choices.shape {
        _ if guess.holder(Role::Group).is_some() => true,
        Some(Shape::Projects | Shape::Groups) => false,
        shape => !is_export(fields) && guess.reviews(shape == Some(Shape::Reviews), report),
    };
    if is_long {
        guess.free_criterion(report);
    }
    guess.details(is_long);
    guess.scores();
    let roles = guess.roles;
    for (field, role) in fields.iter_mut().zip(roles) {
        field.role = role.unwrap_or(Role::Skip);
    }
    is_long
}

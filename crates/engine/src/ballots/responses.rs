//! A form's responses as ballots. Adding a later export of the same form counts nobody twice.
//!
//! Nothing that names a person is kept, so a response is known again by its time of sending, its place and its answer.

use std::collections::{BTreeMap, HashMap, HashSet};

use serde::{Deserialize, Serialize};

use super::{Answer, BallotId, Cast, Entry, Kind, Log, Question, Standing};
use crate::{Group, Scenario};

/// A response's sender is this in its top 20 bits, its form's number in the next 12, and its stamp in the rest.
const FROM_FORM: u64 = 0xf0f0f << 44;
const FORMS: u64 = 1 << 12;

/// One export of a form.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Responses {
    /// What the form asked.
    pub kind: Kind,
    /// The id of each project on it, or nothing for one that is left out.
    pub projects: Vec<Option<String>>,
    /// The ids of the respondents' groups.
    pub groups: Vec<String>,
    /// Whether a question formed them. Otherwise there is one, of all.
    pub is_grouped: bool,
    /// In the export's order.
    pub rows: Vec<Response>,
    /// Whether the stamps come from times of sending, and not just from the rows' places.
    pub is_dated: bool,
}

/// One person's answer.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Response {
    /// The same in every export, and different from that of each other row.
    pub stamp: u32,
    /// A place in [`Responses::groups`].
    pub group: usize,
    /// Rising places in [`Responses::projects`], each with its score, its place, or 1 for a tick.
    pub marks: Vec<(u32, f64)>,
}

/// What an export added to the log.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Intake {
    /// Responses that were not in yet.
    pub new: usize,
    /// Those that were.
    pub known: usize,
    /// Those that replace an earlier version.
    pub changed: usize,
    /// Earlier ones that the export no longer has, and that were set aside.
    pub withdrawn: usize,
    /// Those that were left out, as the export is older than one that no longer had them.
    pub outdated: usize,
    /// Whether it was taken as another export of a form that is in. Nothing if no form is.
    pub is_same_form: Option<bool>,
}

impl Responses {
    /// Puts an export in the terms of a scenario that it is added to, and gives the groups that the scenario lacks.
    pub fn fit(&mut self, scenario: &Scenario, log: &Log) -> Vec<Group> {
        if let Kind::Scores(terms) = &mut self.kind {
            terms.scale = terms.scale.filter(|scale| scenario.scale.is_some() || scale.best < scale.worst);
        }
        // Respondents of no group join the scenario's only one, unless they would displace its typed scores.
        let is_free = !log.is_empty() || scenario.projects.iter().all(|project| project.scores.is_empty());
        let only =
            scenario.groups.first().filter(|_| scenario.groups.len() == 1 && is_free && !self.is_grouped);
        let mut ids = scenario.new_group_ids(self.groups.len()).into_iter();
        let mut added = Vec::new();
        for name in &mut self.groups {
            let is_named = |group: &&Group| {
                [&group.name, &group.id].iter().any(|it| it.to_lowercase() == name.to_lowercase())
            };
            *name = match scenario.groups.iter().find(is_named).or(only) {
                Some(group) => group.id.clone(),
                None => {
                    let id = ids.next().unwrap_or_default();
                    added.push(Group { id: id.clone(), ..Group::new(&**name) });
                    id
                }
            };
        }
        added
    }
}

impl BallotId {
    /// Whether it is a response to a form, which never said what a score means.
    pub(super) fn is_from_form(&self) -> bool {
        form_of(self).is_some()
    }
}

fn form_of(id: &BallotId) -> Option<u64> {
    id.sender.filter(|sender| sender >> 44 == FROM_FORM >> 44).map(|sender| (sender >> 32) % FORMS)
}

fn low_half(number: u64) -> u32 {
    u32::try_from(number % (1 << 32)).unwrap_or_default()
}

fn stamp_of(id: &BallotId) -> u32 {
    id.sender.map_or(0, low_half)
}

fn same_marks(one: &Answer, other: &Answer) -> bool {
    one.projects == other.projects && one.values == other.values
}

fn marks_key(answer: &Answer) -> Vec<u64> {
    let marks = answer.projects.iter().zip(&answer.values);
    marks.flat_map(|(project, value)| [u64::from(*project), value.to_bits()]).collect()
}

/// The rows of an export, beside the ballots of one earlier form.
struct Comparison<'a> {
    rows: &'a [(u32, Answer)],
    earlier: &'a [Standing<'a>],
    by_stamp: HashMap<u32, usize>,
}

impl<'a> Comparison<'a> {
    fn new(rows: &'a [(u32, Answer)], earlier: &'a [Standing<'a>]) -> Self {
        Self { rows, earlier, by_stamp: earlier.iter().map(|it| stamp_of(&it.cast.id)).zip(0..).collect() }
    }

    /// For each row, the earlier ballot with both its stamp and its marks.
    fn identical(&self) -> Vec<Option<usize>> {
        let twin = |(stamp, answer): &(u32, Answer)| {
            self.by_stamp.get(stamp).copied().filter(|&at| same_marks(&self.earlier[at].cast.answer, answer))
        };
        self.rows.iter().map(twin).collect()
    }

    /// How many rows speak for its being the same form, and whether that is enough.
    fn evidence(&self, is_dated: bool) -> (bool, usize) {
        let shorter = self.rows.len().min(self.earlier.len());
        let stamped =
            self.rows.iter().filter(|(stamp, _)| is_dated && self.by_stamp.contains_key(stamp)).count();
        let pairs = self.rows.iter().zip(self.earlier);
        let in_step = pairs.filter(|((_, answer), old)| same_marks(&old.cast.answer, answer)).count();
        // A workbook and a CSV write times differently, so the stamps of one form may all differ.
        let is_enough = match is_dated {
            true => stamped * 2 >= shorter.max(1) || (in_step == shorter && shorter > 2),
            false => in_step * 3 >= shorter * 2,
        };
        (is_enough, stamped.max(in_step))
    }

    /// For each row, the earlier ballot that it is: by stamp and marks, else by its marks, else by its stamp.
    fn pairs(&self) -> Vec<Option<usize>> {
        let mut pairs = self.identical();
        let mut taken: HashSet<usize> = pairs.iter().flatten().copied().collect();
        let mut alike: HashMap<Vec<u64>, Vec<usize>> = HashMap::new();
        for at in (0..self.earlier.len()).rev().filter(|at| !taken.contains(at)) {
            alike.entry(marks_key(&self.earlier[at].cast.answer)).or_default().push(at);
        }
        for (pair, (_, answer)) in pairs.iter_mut().zip(self.rows).filter(|(pair, _)| pair.is_none()) {
            *pair = alike.get_mut(&marks_key(answer)).and_then(Vec::pop);
            taken.extend(*pair);
        }
        for (pair, (stamp, _)) in pairs.iter_mut().zip(self.rows).filter(|(pair, _)| pair.is_none()) {
            *pair = self.by_stamp.get(stamp).copied().filter(|at| taken.insert(*at));
        }
        pairs
    }
}

impl Log {
    fn by_form(&self) -> BTreeMap<u64, Vec<Standing<'_>>> {
        let mut forms: BTreeMap<u64, Vec<Standing>> = BTreeMap::new();
        for standing in self.standings() {
            if let Some(form) = form_of(&standing.cast.id) {
                forms.entry(form).or_default().push(standing);
            }
        }
        forms
    }

    /// The number of each form that has responses which are not set aside, and how many.
    pub fn forms(&self) -> Vec<(u64, usize)> {
        let counted = |(form, ballots): (u64, Vec<Standing>)| {
            (form, ballots.iter().filter(|it| !it.is_set_aside).count())
        };
        self.by_form().into_iter().map(counted).filter(|(_, count)| *count > 0).collect()
    }

    /// Sets all of a form's responses aside.
    pub fn set_form_aside(&mut self, form: u64) {
        let before = self.clone();
        for ballot in before.by_form().remove(&form).unwrap_or_default().iter().filter(|it| !it.is_set_aside)
        {
            self.push(Entry::SetAside(ballot.cast.id.clone()));
        }
    }

    /// Adds an export. Unless `is_same_form` says whether it is one of a form that is in, its rows tell.
    pub fn add_responses(&mut self, responses: &Responses, is_same_form: Option<bool>) -> Intake {
        let rows = self.answers(responses);
        let before = self.clone();
        let mut forms = before.by_form();
        let fresh = forms.keys().last().map_or(0, |last| (last + 1) % FORMS);
        // A form that was removed as a whole can be added afresh.
        forms.retain(|_, ballots| ballots.len() == 1 || ballots.iter().any(|it| !it.is_set_aside));
        let compared = forms.iter().map(|(form, earlier)| (*form, Comparison::new(&rows, earlier)));
        let nearest = compared.max_by_key(|(_, comparison)| comparison.evidence(responses.is_dated));
        let is_same_form = nearest
            .as_ref()
            .map(|(_, comparison)| is_same_form.unwrap_or(comparison.evidence(responses.is_dated).0));
        let (form, earlier, pairs) = match &nearest {
            Some((form, it)) if is_same_form == Some(true) => (*form, it.earlier, it.pairs()),
            // Exports of overlapping days share a few rows.
            Some((_, it)) if responses.is_dated => (fresh, it.earlier, it.identical()),
            _ => (fresh, &[][..], vec![None; rows.len()]),
        };

        let paired: HashSet<usize> = pairs.iter().flatten().copied().collect();
        let gone = earlier.iter().enumerate().filter(|(at, old)| !paired.contains(at) && !old.is_set_aside);
        let gone: Vec<&BallotId> = gone.map(|(_, old)| &old.cast.id).collect();
        // An edited response comes back with a new time, so an export that lacks more than it brings is an older one.
        // What it has among the known rows was edited or deleted since.
        let is_older = gone.len() > rows.len() - paired.len();
        let known_rows =
            pairs.iter().rposition(Option::is_some).filter(|_| is_older && is_same_form == Some(true));

        let mut intake = Intake { is_same_form, ..Intake::default() };
        let mut stamps: HashSet<u32> =
            forms.get(&form).into_iter().flatten().map(|it| stamp_of(&it.cast.id)).collect();
        for (at, (((stamp, answer), row), pair)) in rows.iter().zip(&responses.rows).zip(&pairs).enumerate() {
            let group = responses.groups[row.group].clone();
            let (id, revision) = match pair.map(|at| earlier[at].cast) {
                Some(old) if old.answer == *answer && old.id.group == group => {
                    intake.known += 1;
                    continue;
                }
                Some(old) => {
                    intake.changed += 1;
                    (BallotId { group, ..old.id.clone() }, old.revision.saturating_add(1))
                }
                None if known_rows.is_some_and(|last| at < last) => {
                    intake.outdated += 1;
                    continue;
                }
                None => {
                    intake.new += 1;
                    let mut stamp = *stamp;
                    while !stamps.insert(stamp) {
                        stamp = stamp.wrapping_add(1);
                    }
                    let number = stamp ^ low_half(form * 0x9e37_79b9);
                    (BallotId { number, group, sender: Some(FROM_FORM | form << 32 | u64::from(stamp)) }, 0)
                }
            };
            self.push(Entry::Cast(Cast { id, revision, answer: answer.clone() }));
        }

        if is_same_form == Some(true) && !is_older {
            intake.withdrawn = gone.len();
            gone.into_iter().for_each(|id| self.push(Entry::SetAside(id.clone())));
        }
        intake
    }

    /// Lists the export's projects and question, and gives each row's stamp and answer in this log's terms.
    fn answers(&mut self, responses: &Responses) -> Vec<(u32, Answer)> {
        let records = self.records_mut();
        let mut known: HashMap<String, u32> = records.projects.iter().cloned().zip(0..).collect();
        let mut place_of = |id: &String| {
            *known.entry(id.clone()).or_insert_with(|| {
                records.projects.push(id.clone());
                low_half(records.projects.len() as u64 - 1)
            })
        };
        let places: Vec<Option<u32>> =
            responses.projects.iter().map(|id| id.as_ref().map(&mut place_of)).collect();
        let mut projects: Vec<u32> = places.iter().flatten().copied().collect();
        crate::sort_by_number(&mut projects, |&place| place.into());
        projects.dedup();
        let question = records.place_of(Question { kind: responses.kind, projects, unmarked: 0.0 });
        let answer = |row: &Response| {
            let mut marks: Vec<(u32, f64)> = row
                .marks
                .iter()
                .filter_map(|&(project, value)| Some((places[project as usize]?, value)))
                .collect();
            crate::sort_by_number(&mut marks, |(project, _)| f64::from(*project));
            let (projects, values) = marks.into_iter().unzip();
            (row.stamp, Answer { question, projects, values, uncertainty: Vec::new() })
        };
        responses.rows.iter().map(answer).collect()
    }
}

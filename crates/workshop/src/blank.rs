//! A ballot as it is handed out.

use std::collections::{HashMap, HashSet};

use data_encoding::BASE64URL_NOPAD;
use knapsack_engine::{Group, Money, Scale, Scenario, ScoreMeaning, Way, ballots::Task, limits};
use serde::{Deserialize, Serialize};

use crate::{
    Marking, Refusal, Reply, dots,
    envelope::{self, FIRST, SECOND, Short, Tail},
};

pub(crate) const MARKER: &str = "#/ballot?form=";

/// Gives every project and group a number for ballots to know it by, whatever happens to its name or place.
///
/// `id` tells this scenario's ballots from others; a scenario that has one keeps it.
pub fn issue(scenario: &mut Scenario, id: u32) {
    let is_first = scenario.workshop.is_none();
    let workshop = scenario.workshop.get_or_insert_default();
    if is_first {
        workshop.id = id;
    }
    append_new(&mut workshop.projects, scenario.projects.iter().map(|project| &project.id));
    append_new(&mut workshop.groups, scenario.groups.iter().map(|group| &group.id));
}

fn append_new<'a>(issued: &mut Vec<String>, ids: impl Iterator<Item = &'a String>) {
    let known: HashSet<String> = issued.iter().cloned().collect();
    issued.extend(ids.filter(|id| !known.contains(*id)).cloned());
}

/// All that a voter is told. It has no place for scores or true values.
#[derive(Clone, Debug, PartialEq)]
#[expect(missing_docs, reason = "the fields are those of the scenario")]
pub struct Blank {
    pub workshop: u32,
    /// The group's number, from [`issue`].
    pub group: usize,
    pub group_name: String,
    pub title: String,
    pub currency: String,
    pub budget: Money,
    pub scale: Scale,
    pub meaning: ScoreMeaning,
    /// How the money will be shared out, which the ballot's question is worded to match.
    pub way: Way,
    /// In the order of their numbers, so that a sheet printed earlier still matches the form it is typed into.
    pub items: Vec<Item>,
    pub task: Task,
    /// Whether every project is a cloud, so that a score is a guess at its dots.
    pub counts_dots: bool,
    /// In a live room: the round, counted from 1.
    pub round: u32,
    /// In a live room: the number and name of each group that a voter can pick.
    pub groups: Vec<(usize, String)>,
}

/// A project on a ballot.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[expect(missing_docs, reason = "the fields are those of the project")]
pub struct Item {
    /// The project's number, from [`issue`].
    pub number: usize,
    pub name: String,
    pub cost: Money,
    pub description: String,
}

/// The byte that follows a [`Wire`] where no knapsack is filled. Version 0.1 ignores it, and asks by `per_cost`.
const SUPPORT_FIRST: u8 = 1;
const EQUAL_SHARE: u8 = 2;

/// Format 1. Its fields and their order stay for good.
#[derive(Serialize, Deserialize)]
struct Wire {
    workshop: u32,
    group: usize,
    group_name: String,
    title: String,
    currency: String,
    budget: String,
    scale: (Short, Short),
    per_cost: bool,
    /// Number, name, cost and description.
    items: Vec<(usize, String, String, String)>,
}

/// What format 2 adds. Its fields and their order stay for good, and so do those of its enums.
#[derive(Serialize, Deserialize)]
struct More {
    way: Way,
    task: Task,
    counts_dots: bool,
    round: u32,
    groups: Vec<(usize, String)>,
}

impl Blank {
    /// The ballot of the group with this id, once ballots are issued and the scenario has a scale.
    pub fn new(scenario: &Scenario, group: &str) -> Option<Self> {
        let workshop = scenario.workshop.as_ref()?;
        let projects: HashMap<_, _> =
            scenario.projects.iter().map(|project| (&project.id, project)).collect();
        let items = workshop.projects.iter().enumerate().filter_map(|(number, id)| {
            let project = projects.get(id)?;
            Some(Item {
                number,
                name: project.name.clone(),
                cost: project.cost,
                description: project.description.clone(),
            })
        });
        Some(Self {
            workshop: workshop.id,
            group: workshop.groups.iter().position(|id| id == group)?,
            group_name: scenario.groups[scenario.group_index(group)?].name.clone(),
            title: scenario.title.clone(),
            currency: scenario.currency.clone(),
            budget: scenario.budget,
            scale: scenario.scale?,
            meaning: scenario.score_meaning,
            way: Way::of(scenario),
            items: items.collect(),
            task: scenario.counting.task,
            counts_dots: dots::are_all_clouds(scenario),
            round: 1,
            groups: Vec::new(),
        })
    }

    /// The one ballot that a live room hands to every group.
    pub fn for_room(scenario: &Scenario, round: u32) -> Option<Self> {
        let issued = &scenario.workshop.as_ref()?.groups;
        let numbered =
            |group: &Group| Some((issued.iter().position(|id| *id == group.id)?, group.name.clone()));
        let groups = scenario.groups.iter().map(numbered).collect::<Option<_>>()?;
        Some(Self { round, groups, ..Self::new(scenario, &scenario.groups.first()?.id)? })
    }

    /// All that decides whether a reply is valid, without the words.
    pub fn outline(&self) -> Self {
        let item = |item: &Item| Item { name: String::new(), description: String::new(), ..*item };
        let (items, [title, group_name]) = (self.items.iter().map(item).collect(), Default::default());
        Self { items, title, group_name, group: 0, round: 1, groups: Vec::new(), ..self.clone() }
    }

    /// What the ticked projects with these numbers cost.
    pub fn cost_of(&self, is_ticked: impl Fn(usize) -> bool) -> Money {
        self.items.iter().filter(|item| is_ticked(item.number)).map(|item| item.cost).sum()
    }

    /// Checks a reply against the number of ticks or the budget that this ballot allows.
    ///
    /// # Errors
    /// If it is past that.
    pub fn allows(&self, reply: &Reply) -> Result<(), Refusal> {
        let marked = reply.answers.iter().filter(|(_, answer)| answer.score.is_some());
        let ticked: HashSet<usize> = marked.map(|(number, _)| *number).collect();
        match self.task {
            _ if reply.marking != Marking::Ticks => Ok(()),
            Task::Tick(most) if ticked.len() > most as usize => Err(Refusal::TooManyTicks(most)),
            Task::Spend if self.cost_of(|number| ticked.contains(&number)) > self.budget => {
                Err(Refusal::OverBudget)
            }
            Task::Score | Task::Tick(_) | Task::Spend | Task::Rank => Ok(()),
        }
    }

    /// Whether a reply is to this very ballot: its projects, its kind and its scale.
    pub fn is_answered_by(&self, reply: &Reply) -> bool {
        (reply.workshop, reply.scale, reply.marking) == (self.workshop, self.scale, Marking::of(self.task))
            && reply.meaning == Some(self.meaning)
            && reply.answers.iter().map(|(number, _)| *number).eq(self.items.iter().map(|item| item.number))
    }

    /// The link that opens this ballot on the site at `address`.
    pub fn link(&self, address: &str) -> String {
        let item =
            |item: &Item| (item.number, item.name.clone(), item.cost.to_string(), item.description.clone());
        let wire = Wire {
            workshop: self.workshop,
            group: self.group,
            group_name: self.group_name.clone(),
            title: self.title.clone(),
            currency: self.currency.clone(),
            budget: self.budget.to_string(),
            scale: (Short::new(self.scale.worst), Short::new(self.scale.best)),
            per_cost: self.meaning == ScoreMeaning::PerCost,
            items: self.items.iter().map(item).collect(),
        };
        let Self { way, task, counts_dots, round, .. } = *self;
        let sealed = match way {
            _ if task != Task::Score || counts_dots || !self.groups.is_empty() => envelope::seal(
                SECOND,
                &(wire, More { way, task, counts_dots, round, groups: self.groups.clone() }),
            ),
            Way::MostGood | Way::ForTheMoney => envelope::seal(FIRST, &wire),
            Way::SupportFirst => envelope::seal(FIRST, &(wire, SUPPORT_FIRST)),
            Way::EqualShare => envelope::seal(FIRST, &(wire, EQUAL_SHARE)),
        };
        // Messengers take a closing - or _ for punctuation, so a letter ends the link.
        format!("{address}{MARKER}{}z", BASE64URL_NOPAD.encode(&sealed))
    }

    /// Reads the first ballot link in a text.
    pub fn find(text: &str) -> Result<Self, Refusal> {
        let after = text.split_once(MARKER).ok_or(Refusal::Absent)?.1;
        let mut runs = after.split(|letter: char| !(letter.is_ascii_alphanumeric() || "-_".contains(letter)));
        let code = runs.next().and_then(|run| run.strip_suffix('z')).ok_or(Refusal::Damaged)?;
        let bytes = BASE64URL_NOPAD.decode(code.as_bytes()).map_err(|_| Refusal::Damaged)?;
        let (wire, tail): (Wire, _) = envelope::open(&bytes, envelope::LARGEST)?;
        let plain = |way| More { way, task: Task::Score, counts_dots: false, round: 1, groups: Vec::new() };
        let More { way, task, counts_dots, round, groups } = match tail {
            Tail::Second(more) => more,
            Tail::First(Some(SUPPORT_FIRST)) => plain(Way::SupportFirst),
            Tail::First(Some(EQUAL_SHARE)) => plain(Way::EqualShare),
            Tail::First(_) if wire.per_cost => plain(Way::ForTheMoney),
            Tail::First(_) => plain(Way::MostGood),
        };
        let money = |text: &str| text.parse().map_err(|_| Refusal::Damaged);
        let item = |(number, name, cost, description): (_, _, String, _)| {
            Ok(Item { number, name, cost: money(&cost)?, description })
        };
        let scale = Scale { worst: wire.scale.0.get()?, best: wire.scale.1.get()? };
        if wire.items.len() > limits::PROJECTS || scale.worst == scale.best {
            return Err(Refusal::Damaged);
        }
        Ok(Self {
            workshop: wire.workshop,
            group: wire.group,
            group_name: wire.group_name,
            title: wire.title,
            currency: wire.currency,
            budget: money(&wire.budget)?,
            scale,
            meaning: if wire.per_cost { ScoreMeaning::PerCost } else { ScoreMeaning::Benefit },
            way,
            task,
            counts_dots,
            round,
            groups,
            items: wire.items.into_iter().map(item).collect::<Result<_, _>>()?,
        })
    }
}

//! The log of ballots and the choices about counting them, which version 2 of the file adds.

use std::collections::HashSet;

use knapsack_engine::{
    ballots::{Answer, BallotId, Cast, Counting, Entry, Grouping, Kind, Log, Question, Records, Task, Terms},
    limits,
};
use serde::{Deserialize, Serialize};

use super::{
    node::{Document, Node, Object, Read},
    read::{scale, score_meaning},
    write::{self, Field, ids, lines, members, number, object, quoted, text},
};
use crate::{Limit, ReadError, fault::Expected};

/// An entry as it is written. A city has tens of thousands, so serde reads each in one go.
#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Written {
    #[serde(skip_serializing_if = "Option::is_none")]
    group: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    id: Option<u32>,
    /// In hex, as JavaScript would round so large a number.
    #[serde(skip_serializing_if = "Option::is_none")]
    sender: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    round: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    revision: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    set_aside: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    question: Option<usize>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    projects: Vec<u32>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    values: Vec<f64>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    uncertainty: Vec<Option<f64>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    voters: Vec<(u32, u32)>,
}

impl Written {
    fn new(entry: &Entry) -> Self {
        let of_answer = |Answer { question, projects, values, uncertainty }| {
            let question = (question > 0).then_some(question);
            Self { question, projects, values, uncertainty, ..Self::default() }
        };
        let with_id = |id: &BallotId, rest| {
            let sender = id.sender.map(|sender| format!("{sender:016x}"));
            Self { group: Some(id.group.clone()), id: Some(id.number), sender, ..rest }
        };
        match entry {
            Entry::Cast(Cast { id, revision, answer }) => {
                with_id(id, Self { revision: Some(*revision), ..of_answer(answer.clone()) })
            }
            Entry::Alike(answer, voters) => Self { voters: voters.clone(), ..of_answer(answer.clone()) },
            Entry::SetAside(id) => with_id(id, Self { set_aside: Some(true), ..Self::default() }),
            Entry::Restored(id) => with_id(id, Self { set_aside: Some(false), ..Self::default() }),
            Entry::Round(number) => Self { round: Some(*number), ..Self::default() },
        }
    }

    /// Nothing if it names a place that its list lacks, or does not fit its question.
    fn entry(self, records: &Records) -> Option<Entry> {
        let sender = self.sender.map(|hex| u64::from_str_radix(&hex, 16)).transpose().ok()?;
        let id = self.group.zip(self.id).map(|(group, number)| BallotId { number, group, sender });
        if let Some(number) = self.round {
            return (number > 1 && id.is_none() && self.projects.is_empty()).then_some(Entry::Round(number));
        }
        if let Some(is_set_aside) = self.set_aside {
            return id.map(if is_set_aside { Entry::SetAside } else { Entry::Restored });
        }
        let (projects, values, uncertainty) = (self.projects, self.values, self.uncertainty);
        let answer = Answer { question: self.question.unwrap_or(0), projects, values, uncertainty };
        let kind = records.questions.get(answer.question)?.kind;
        let is_number = |number: &f64| number.abs() <= limits::NUMBER;
        let may_lack_values = matches!(kind, Kind::Approval | Kind::Ranking(_));
        let is_sound = answer.projects.iter().all(|&place| (place as usize) < records.projects.len())
            && (answer.values.len() == answer.projects.len()
                || (may_lack_values && answer.values.is_empty()))
            && answer.values.iter().all(is_number)
            && [0, answer.projects.len()].contains(&answer.uncertainty.len())
            && answer.uncertainty.iter().flatten().all(|size| is_number(size) && *size >= 0.0);
        let is_voter =
            |&(profile, many): &(u32, u32)| (profile as usize) < records.profiles.len() && many > 0;
        let can_be_cast = match kind {
            Kind::Scores(_) => true,
            Kind::Approval => answer.values.len() == answer.projects.len(),
            Kind::Ranking(longest) => {
                answer.values.len() == answer.projects.len()
                    && answer.values.iter().all(|place| (1.0..=f64::from(longest)).contains(place))
            }
            Kind::Points => false,
        };
        match (id, kind.terms(), self.voters.is_empty()) {
            _ if !is_sound => None,
            (Some(id), _, true) if can_be_cast => {
                Some(Entry::Cast(Cast { id, revision: self.revision.unwrap_or(0), answer }))
            }
            (None, None, false) if self.voters.iter().all(is_voter) => {
                Some(Entry::Alike(answer, self.voters))
            }
            _ => None,
        }
    }
}

/// The value of a file's `ballot_log`.
pub fn write_log(log: &Log) -> String {
    let records = log.records();
    // Plain data, written to memory, leaves the writer nothing to fail on.
    let entry = |entry| serde_json::to_string(&Written::new(entry)).unwrap_or_default();
    let fields = [
        ("projects", ids(&records.projects)),
        ("questions", lines(records.questions.iter().map(write_question).collect())),
        ("columns", ids(&records.columns).filter(|_| log.has_voters())),
        ("profiles", lines(records.profiles.iter().filter_map(|values| ids(values)).collect())),
        ("entries", lines(records.entries.iter().map(entry).collect())),
    ];
    format!("{{{}}}", members(&fields).join(", "))
}

fn write_question(question: &Question) -> String {
    let (kind, longest) = match question.kind {
        Kind::Scores(_) => ("scores", None),
        Kind::Approval => ("approval", None),
        Kind::Points => ("points", None),
        Kind::Ranking(longest) => ("ranking", Some(longest.to_string())),
    };
    let mut fields = vec![("kind", text(kind)), ("longest", longest)];
    fields.extend(question.kind.terms().into_iter().flat_map(write_terms));
    fields.push(("unmarked", number(question.unmarked).filter(|_| question.unmarked != 0.0)));
    fields.push(("projects", serde_json::to_string(&question.projects).ok()));
    object(&fields)
}

fn write_terms(terms: Terms) -> [Field; 2] {
    [("score_meaning", write::score_meaning(terms.meaning)), ("scale", terms.scale.map(write::scale))]
}

/// The value of a file's `counting`, unless there is nothing to say.
pub(super) fn write_counting(counting: &Counting) -> Option<String> {
    let Counting { grouping: Grouping { column, ids }, retired, task, .. } = counting;
    let group =
        |(value, id): &(String, String)| object(&[("value", Some(quoted(value))), ("id", Some(quoted(id)))]);
    let (task, most) = match task {
        Task::Score => ("", None),
        Task::Tick(most) => ("tick", Some(most.to_string())),
        Task::Spend => ("spend", None),
        Task::Rank => ("rank", None),
    };
    let fields = [
        ("task", text(task)),
        ("most", most),
        ("group_by", column.as_deref().map(quoted)),
        ("groups", lines(ids.iter().map(group).collect())),
        ("retired", lines(retired.iter().map(|terms| object(&write_terms(*terms))).collect())),
    ];
    fields.iter().any(|(_, value)| value.is_some()).then(|| object(&fields))
}

/// Reads what [`write_log`] wrote.
///
/// # Errors
/// If it is damaged, or past a limit.
pub fn read_log(text: &str) -> Result<Log, ReadError> {
    log(&Document::new(text).root()?)
}

pub(super) fn log(node: &Node) -> Read<Log> {
    let mut log = node.object()?;
    let texts = |nodes: Vec<Node>| nodes.iter().map(Node::text).collect::<Read<Vec<_>>>();
    let mut records = Records {
        projects: texts(log.list("projects", Limit::Cells)?)?,
        columns: texts(log.list("columns", Limit::Groups)?)?,
        ..Records::default()
    };
    for node in log.list("questions", Limit::Projects)? {
        records.questions.push(question(&node, records.projects.len())?);
    }
    for node in log.list("profiles", Limit::Voters)? {
        let values = node.parse().filter(|values: &Vec<String>| values.len() == records.columns.len());
        records.profiles.push(values.ok_or_else(|| node.expected(Expected::Logged))?);
    }
    // Columns that describe nobody are not saved.
    if records.profiles.is_empty() {
        records.columns.clear();
    }
    for node in log.list("entries", Limit::Voters)? {
        let entry = node.parse().and_then(|written: Written| written.entry(&records));
        records.entries.push(entry.ok_or_else(|| node.expected(Expected::Logged))?);
    }
    check_size(&records)?;
    Ok(records.into())
}

/// A log also names the projects and groups that have been removed, so it may have twice as many as a scenario.
fn check_size(records: &Records) -> Read<()> {
    let (mut groups, mut voters) = (HashSet::new(), 0_u64);
    for entry in &records.entries {
        match entry {
            Entry::Cast(cast) => _ = groups.insert(&cast.id.group),
            Entry::Alike(_, alike) => voters += alike.iter().map(|&(_, many)| u64::from(many)).sum::<u64>(),
            Entry::SetAside(_) | Entry::Restored(_) | Entry::Round(_) => {}
        }
    }
    Limit::Voters.check(voters)?;
    Limit::Projects.check(records.projects.len() / 2)?;
    Limit::Groups.check(groups.len() / 2)
}

fn question(node: &Node, projects: usize) -> Read<Question> {
    let mut entry = node.object()?;
    let named = entry.required("kind")?;
    let kind = match &*named.text()? {
        "scores" => Kind::Scores(terms(&mut entry)?),
        "approval" => Kind::Approval,
        "points" => Kind::Points,
        "ranking" => Kind::Ranking(entry.required("longest")?.whole()?),
        _ => return Err(named.expected(Expected::one_of(["scores", "approval", "points", "ranking"]))),
    };
    let list = entry.required("projects")?;
    let is_sound = |places: &Vec<u32>| {
        places.is_sorted_by(|one, next| one < next)
            && places.last().is_none_or(|&last| (last as usize) < projects)
    };
    let places = list.parse().filter(is_sound);
    let unmarked = entry.optional("unmarked", Node::number)?.unwrap_or_default();
    Ok(Question { kind, projects: places.ok_or_else(|| list.expected(Expected::Logged))?, unmarked })
}

fn terms(entry: &mut Object) -> Read<Terms> {
    let meaning = entry.optional("score_meaning", score_meaning)?.unwrap_or_default();
    Ok(Terms { scale: entry.optional("scale", scale)?, meaning })
}

fn most_ticks(node: &Node) -> Read<u32> {
    let most = node.whole()?;
    if most > 0 { Ok(most) } else { Err(node.expected(Expected::Positive)) }
}

pub(super) fn read_counting(node: &Node, counting: &mut Counting) -> Read<()> {
    let mut entry = node.object()?;
    if let Some(named) = entry.take("task") {
        counting.task = match &*named.text()? {
            "score" => Task::Score,
            "tick" => Task::Tick(most_ticks(&entry.required("most")?)?),
            "spend" => Task::Spend,
            "rank" => Task::Rank,
            _ => return Err(named.expected(Expected::one_of(["score", "tick", "spend", "rank"]))),
        };
    }
    counting.grouping.column = entry.optional("group_by", Node::text)?;
    for node in entry.list("groups", Limit::Groups)? {
        let mut group = node.object()?;
        counting.grouping.ids.push((group.required("value")?.text()?, group.required("id")?.text()?));
    }
    for node in entry.list("retired", Limit::Groups)? {
        counting.retired.push(terms(&mut node.object()?)?);
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use crate::{Options, json, open};

    fn assert_is_saved_whole(text: &str) {
        let scenario = open("file", text.as_bytes(), &Options::default()).unwrap().scenario;
        assert_eq!(json::read(&json::write(&scenario)).unwrap().scenario, scenario);
    }

    const ROOM: &str = include_str!("../../tests/files/version-2-room.json");

    #[test]
    fn a_log_without_entries_is_read_as_it_is_saved() {
        assert_is_saved_whole(&ROOM.replace("\"entries\"", "\"unknown\""));
        assert_is_saved_whole(
            "META\nkey;value\nbudget;9\nvote_type;approval\nPROJECTS\nproject_id;cost\n1;5\nVOTES\nvoter_id;vote\n",
        );
    }

    #[test]
    fn columns_without_voters_are_read_as_they_are_saved() {
        assert_is_saved_whole(&ROOM.replace("\"entries\"", "\"columns\": [\"age\"], \"entries\""));
    }
}
